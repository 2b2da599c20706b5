#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# in-sandbox.sh make|deb SHARED KDIR
# In the sandbox: install from a clone of SHARED/origin, as a user would, for the
# arm64 kernel of KDIR. The modules and an overlay go to SHARED/make or SHARED/deb.
# Then install the earlier release in SHARED/old, and upgrade it.
# shellcheck source=selftests/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

way=$1 shared=$2 kdir=$3
kernel=${kdir##*/linux-headers-}
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
old_version=0.1.0 old_name=$(<"$shared/old-name")
enabled=/etc/systemd/system/multi-user.target.wants/vklcd-sensor@1.service
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-

# What an installation could leave behind. DKMS keeps a signing key for all its modules.
traces() {
	find /run/changes /lib/modules/ /var/lib/dkms -path /run/changes/tmp -prune -o \
		-ipath '*vklcd*' -print
	find /usr/local /boot
	getent group vklcd
}

# DKMS 3.2 runs depmod only for a kernel that has a modules.dep, as an installed one does.
add_kernel() {
	mkdir -p "/lib/modules/$1" && ln -s "$kdir" "/lib/modules/$1/build" &&
		echo 'kernel/other.ko:' >"/lib/modules/$1/modules.dep"
}

# Whatever this host runs, the installer must not go and fetch its headers.
pretend_to_run() {
	mkdir -p "$WORK/bin"
	cat >"$WORK/bin/uname" <<-EOF
		#!/bin/sh
		[ "\$*" = -r ] && echo $1 || exec /bin/uname "\$@"
	EOF
	printf '#!/bin/sh\nexit 100\n' >"$WORK/bin/apt-cache"
	chmod +x "$WORK"/bin/{uname,apt-cache}
	PATH=$WORK/bin:$PATH
}

# versions PREFIX: what DKMS, its source, the command and the man page say, each on a line
versions() {
	dkms status vklcd | sed -n "s|^vklcd/\(.*\), $kernel, .*: installed$|\1|p"
	basename -a /usr/src/vklcd-* /var/lib/dkms/vklcd/[0-9]* | sed 's/^vklcd-//'
	"$1/bin/vklcd" --version | sed 's/^vklcd //'
	zcat -f "$1"/share/man/man1/vklcd.1* | sed -n 's/^\.TH .*"vklcd \([^"]*\)".*/\1/p'
}

# all_are VERSION COUNT COMMAND...: it prints the version that many times, and nothing else.
all_are() {
	same "$2 $1" "$("${@:3}" | uniq -c | xargs)"
}

# has_one_version PREFIX
has_one_version() {
	all_are "$version" 5 versions "$1" &&
		all_are "$version" 4 modinfo -k "$kernel" -F version vklcd-{core,gpio,i2c,spi}
}

# installed PREFIX BOOT
installed() {
	local file

	has_one_version "$1" && getent group vklcd || return
	same "$("$WORK"/clone/dt-bindings/generate names)" \
		"$(basename -s .dtbo "$2"/overlays/vklcd-* | LC_ALL=C sort)" || return
	for file in "$1"/share/man/man1/vklcd.1* "$1"/share/vklcd/overlays/README \
		"${1%/usr}"/lib/udev/rules.d/60-vklcd.rules \
		"${1%/usr}"/lib/systemd/system/vklcd{,-clock,-sensor@}.service; do
		same "644 root" "$(stat -c '%a %U' "$file")" || return
	done
	same "" "$(find /etc/systemd -name 'vklcd*')"
}

# The module that udev would load for each kind of device
loads_by_alias() {
	same "vklcd_gpio" "$(modprobe -S "$kernel" -R 'of:NdisplayT(null)Cvinka,vk1072c' |
		grep -m1 gpio)" &&
		same vklcd_i2c "$(modprobe -S "$kernel" -R i2c:vkl076)" &&
		same vklcd_spi "$(modprobe -S "$kernel" -R spi:ht1621)"
}

# hand_over BOOT
hand_over() {
	local module

	mkdir "$shared/$way" && cp "$1/overlays/vklcd-pdc-6x1.dtbo" "$shared/$way" || return
	for module in vklcd-{core,gpio,i2c,spi}; do
		xz -dcf "$(modinfo -k "$kernel" -n "$module")" >"$shared/$way/$module.ko" || return
	done
}

unchanged() {
	diff <(echo "$before") <(traces)
}

refuses_and_changes_nothing() {
	refused "$@" && unchanged
}

# The way that overlays.rst shows
own_overlay_compiles() {
	sed -n '/^    \/dts-v1\/;/,/^    };/p' \
		Documentation/admin-guide/auxdisplay/vklcd/overlays.rst >"$WORK/mine.dts" &&
		dtc -q -i "$1/share/vklcd" -o "$WORK/mine.dtbo" "$WORK/mine.dts" &&
		same "10 3" "$(fdtget "$WORK/mine.dtbo" \
			/fragment@0/__overlay__/display/digits/digit@0 segments | cut -d' ' -f1,2)"
}

# The way that boards.rst shows: armbian-add-overlay gives dtc no folder to search.
own_overlay_compiles_on_armbian() {
	local include

	include=$(grep '^    /include/' Documentation/admin-guide/auxdisplay/vklcd/boards.rst) &&
		sed "s|.*/include/.*|$include|" "$WORK/mine.dts" >"$WORK/armbian.dts" &&
		(cd "$WORK" && dtc -q -I dts -O dtb -o armbian.dtbo armbian.dts) &&
		cmp "$WORK"/{mine,armbian}.dtbo
}

# use_old_release PREFIX BOOT: it is in place, and gets a user's overlay, service and member.
use_old_release() {
	all_are "$old_version" 5 versions "$1" &&
		cp "$2/overlays/vklcd-pdc-6x1.dtbo" "$WORK/mine.dtbo" &&
		"$1/libexec/vklcd/install-overlays" add-file "$WORK/mine.dtbo" &&
		mkdir -p "${enabled%/*}" && usermod -aG vklcd nobody &&
		ln -s "${1%/usr}/lib/systemd/system/vklcd-sensor@.service" "$enabled"
}

# upgraded PREFIX BOOT: the user's things are kept. They are then taken away again.
upgraded() {
	cmp "$WORK/mine.dtbo" "$2/overlays/mine.dtbo" &&
		contains "$(id -nG nobody)" vklcd && test -e "$enabled" && rm "$enabled" &&
		"$1/libexec/vklcd/install-overlays" remove-file mine.dtbo && installed "$@"
}

through_make() {
	mkdir -p /boot/firmware/overlays && touch /boot/firmware/overlays/{README,other.dtbo}
	before=$(traces)
	pretend_to_run "$kernel"

	check "an unknown option is refused" \
		refuses_and_changes_nothing usage scripts/install --purge
	check "make uninstall with nothing installed does no harm" make uninstall
	check "without headers, make install says so" \
		refuses_and_changes_nothing "no kernel headers" make install

	add_kernel 5.15.0-old
	add_kernel "$kernel"
	output=$(umask 077 && make install 2>&1)
	check "make install succeeds, under a strict umask" contains "$output" "==> Done"
	check "it leaves the old kernel out" contains "$output" "5.15.0-old is left out"
	check "it leaves the clone as it was" same "" "$(git status --porcelain --ignored)"
	check "everything is in place" installed /usr/local /boot/firmware
	check "the modules load by alias" loads_by_alias
	check "a user's overlay can include a glass" own_overlay_compiles /usr/local
	check "it can do so by the glass's whole path" own_overlay_compiles_on_armbian
	check "the modules and the overlay can be read" hand_over /boot/firmware
	check "make uninstall succeeds" make uninstall
	check "nothing is left, and nothing else is gone" unchanged

	check "$old_version ($old_name) installs" make -C "$WORK/old" install
	check "it is put to use" use_old_release /usr/local /boot/firmware
	check "make install succeeds over it" make install
	check "only $version is in place, and what the user added" \
		upgraded /usr/local /boot/firmware
	check "make uninstall succeeds after the upgrade" make uninstall
	check "nothing of either release is left" unchanged
}

through_deb() {
	# Where older Raspberry Pi OS has them, and no directory for overlays yet
	touch /boot/config.txt
	add_kernel "$kernel"

	check "make deb succeeds" env -u ARCH -u CROSS_COMPILE make deb
	check "lintian finds nothing" silent lintian --allow-root --fail-on error,warning \
		build/deb/*.changes
	check "the packages install" dpkg -i build/deb/vklcd{,-dkms}_*.deb
	# shellcheck disable=SC2016 # The variable is dpkg's.
	check "both have the version" \
		all_are "$version" 2 dpkg-query -W -f '${Version}\n' vklcd vklcd-dkms
	check "everything is in place" installed /usr /boot
	check "the modules load by alias" loads_by_alias
	check "the modules and the overlay can be read" hand_over /boot
	check "make install will not write over them" refused "as a package" make install
	mkdir -p "${enabled%/*}"
	ln -s /lib/systemd/system/vklcd-sensor@.service "$enabled"
	check "the packages can be purged" dpkg --purge vklcd vklcd-dkms
	# Debian never deletes a system group.
	check "only the group is left" same vklcd "$(traces | grep vklcd | cut -d: -f1)"

	check "$old_version ($old_name) is packaged" \
		env -u ARCH -u CROSS_COMPILE make -C "$WORK/old" deb
	check "its packages install" dpkg -i "$WORK"/old/build/deb/vklcd{,-dkms}_*.deb
	check "they are put to use" use_old_release /usr /boot
	check "the new ones install over them, as newer" \
		dpkg -i --refuse-downgrade --skip-same-version build/deb/vklcd{,-dkms}_*.deb
	check "only $version is in place, and what the user added" upgraded /usr /boot
	check "the packages can be purged after the upgrade" dpkg --purge vklcd vklcd-dkms
	check "nothing of either release is left but the group" \
		same vklcd "$(traces | grep vklcd | cut -d: -f1)"
}

# The origin belongs to whoever runs the tests.
git config --global safe.directory "*"
git clone -q "file://$shared/origin" "$WORK/clone" && cd "$WORK/clone" || exit
cp -r "$shared/old" "$WORK/old" || exit
"through_$way"
finish
