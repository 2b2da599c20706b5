# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Lays out in $guest what the command's tests add to the guest's root.

# shellcheck source=selftests/tool/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

guest=$work/guest
files=$guest/tool

# Debian's udev, with its libraries and none of its rules
udev_files() (
	dir=$CACHE/tool-udev
	lock tool-udev
	if [ ! -d "$dir" ]; then
		say "Downloading udev for the guest"
		"$TOP/scripts/foreign-packages" unpack bookworm arm64 "$work/udev" udev libacl1 \
			libblkid1 libcap2 libkmod2 libselinux1 libpcre2-8-0 libzstd1 liblzma5 \
			libssl3 || exit
		mkdir -p "$dir.part"/usr/{bin,lib}
		cp -a "$work"/udev/{,usr/}lib/aarch64-linux-gnu/*.so.* "$dir.part/usr/lib" &&
			cp "$work/udev/bin/udevadm" "$dir.part/usr/bin" &&
			ln -sf udevadm "$dir.part/usr/bin/udevd" &&
			mv "$dir.part" "$dir" || exit
	fi
	cp -a "$dir/." "$guest"
)

mkdir -p "$files" "$guest"/{run,usr/local/bin,etc/udev/rules.d}
programs=$("$TOP/selftests/harness/guest/build" demo) || die "cannot build"
cp "$programs"/root/usr/local/bin/{describe,user,vklcd} "$guest/usr/local/bin"
udev_files || die "cannot get udev"

cp -r "$TOP"/selftests/tool/{guest,scenario.sh} "$files"
cp "$TOP/tools/system/60-vklcd.rules" "$guest/etc/udev/rules.d"
printf '%s\n' root:x:0: vklcd:x:900:member users:x:1000: >"$guest/etc/group"
printf '%s::/tmp:/bin/sh\n' root:x:0:0 member:x:1000:1000 guest:x:1001:1000 >"$guest/etc/passwd"

# Emulated bit-banging is slow, so only the first glass is on GPIOs; bare_overlay reads $bus.
for name in "${real_glasses[@]}"; do
	"glass_$name" >"$files/$name.glass"
	bare_overlay "$files/$name.glass" >"$files/$name-bare.dts"
	bare_overlay "$files/$name.glass" "$(glass_node "$name")" >"$files/$name.dts"
	bus=spi
done
unset bus
sed 's/label =/vinka,buzzer; &/' "$files/pdc-6x1.dts" >"$files/buzzer.dts"
