# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the files of tests/boards share. Overlays are merged into the trees of Debian's arm64 kernel.

# shellcheck disable=SC2034 # The tests use the variables.
# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

# Debian builds the first three without labels. The third has no alias for a GPIO or an I2C bus.
ROCK_4=rk3399-rock-pi-4b ROCK_5=rk3588-rock-5b PINE=sun50i-a64-pine64 VENICE=imx8mm-venice-gw72xx-0x
PINE_PIO=/soc/pinctrl@1c20800

# on_board NAME [LABEL=PATH]...: that board is running. The labels are as "dtc -@" would add them.
on_board() {
	local label

	[ -e "$work/kernel" ] || ln -s "$("$TOP/scripts/kernel" image 6.12)" "$work/kernel"
	cp "$(find "$work/kernel/" -name "$1.dtb")" base.dtb
	for label in "${@:2}"; do
		fdtput -pts base.dtb /__symbols__ "${label%=*}" "${label#*=}"
	done
	boot base.dtb
}

boot() {
	export VKLCD_ROOT=$PWD/root
	tree=$VKLCD_ROOT/sys/firmware/devicetree/base
	rm -rf root/sys
	mkdir -p "${tree%/*}" root/sys/class/vklcd
	unpack-dtb "$1" "$tree"
}

map() {
	printf 'SEG,COM0,COM1\n0,1B,1C\n1,bell,-\n' | vklcd map --table - "$@"
}

# merges OPTION...: into merged.dtb, which must keep all of the board's tree. Sets $warnings.
merges() {
	map --force "$@" 2>errors >/dev/null || { cat errors && return 1; }
	warnings=$(sed '/digit 1 is missing/d' errors)
	dtc -q -o glass.dtbo vklcd-glass.dts
	fdtoverlay -i base.dtb -o merged.dtb glass.dtbo
	same '' "$(diff <(dtc -qs -O dts base.dtb) <(dtc -qs -O dts merged.dtb) |
		grep '^<' | grep -v 'status = "disabled"' || true)"
	contains "$(vklcd preview merged.dtb 1)" bell
}

has_chip_on() {
	same okay "$(fdtget merged.dtb "$1" status)"
	same nxp,pcf8576 "$(fdtget merged.dtb "$1/display@38" compatible)"
}

# armbian SETTINGS: printf's escapes work in them.
armbian() {
	[ -d root/sys ] || on_board $ROCK_4
	rm -rf root/boot vklcd-glass.dts
	mkdir root/boot
	printf '%b' "$1" >root/boot/armbianEnv.txt
	# shellcheck disable=SC2016 # U-Boot's variable
	printf '\x27\x05\x19\x56\0for file in ${user_overlays}; do' >root/boot/boot.scr
}

boot_files() {
	find root/boot -type f -exec cksum {} + -o -print | sort
}

changes_nothing() {
	local before

	before=$(boot_files)
	fails 1 "$@"
	same "$before" "$(boot_files)"
	test ! -e vklcd-glass.dts
}
