# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # systems.sh sets the variables.
# Tests that the overlays reach the folder that the firmware reads, stay, and leave no trace.

built=$TOP/../stage/usr/local
tool=/usr/local/libexec/vklcd/install-overlays

# has_overlays PREFIX: all our overlays are in the boot partition, with that prefix.
has_overlays() {
	local file

	for file in "$built"/share/vklcd/overlays/*.dtbo; do
		cmp "$file" "$boot/$1${file##*/}"
	done
}

no_trace() {
	same "" "$(snapshot | grep vklcd)"
}

# Install first what the installer would add and never remove, so that snapshots compare equal.
with_prerequisites() {
	package installed dkms 1
	headers "$(uname -r)"
	rm -r /run/mock/archive/*
}

# reads PREFIX LINE...: with these lines as config.txt, the firmware reads overlays there.
reads() {
	printf '%s\n' "${@:2}" >"$boot/config.txt"
	same "$(dirname "$boot/$1file")" "$(scripts/install-overlays where)"
}

# serves PREFIX LINE...: likewise, and the overlays go there and come away again.
serves() {
	reads "$@"
	remember
	scripts/install-overlays add "$built/share/vklcd/overlays"
	has_overlays "$1"
	scripts/install-overlays remove "$built/share/vklcd/overlays"
	unchanged
}

own_overlay() {
	echo "/dts-v1/; /plugin/; &{/} { display { label = \"$2\"; }; };" | dtc -q -O dtb -o "$1"
}

# The files of the package "vklcd", and its scripts as dpkg calls them
install_deb() {
	cp -r "$built"/{libexec,share} /usr
	sh debian/vklcd.postinst configure
}

remove_deb() {
	sh debian/vklcd.prerm remove
	rm -r /usr/{libexec,share}/vklcd
	groupdel vklcd
}

# What the first release left: its files and their list, and overlays in overlays/ alone
first_release() {
	local list=/usr/local/share/vklcd/installed-files

	install -D -t /usr/local/share/vklcd/overlays "$built"/share/vklcd/overlays/*
	cp /usr/local/share/vklcd/overlays/vklcd-{spi,dropped}.dtbo
	install -D -t "$boot/overlays" /usr/local/share/vklcd/overlays/*.dtbo
	install -D -t /usr/src/vklcd-0.1.0 dkms.conf
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="0.1.0"/' /usr/src/vklcd-0.1.0/dkms.conf
	dkms add vklcd/0.1.0
	groupadd --system vklcd
	touch $list
	find /usr/local/share/vklcd /usr/src/vklcd-0.1.0 >$list
}

test_each_system_gets_the_overlays_and_is_left_as_it_was() {
	local system

	for system in pi_os:overlays/ ubuntu:current/overlays/ armbian:overlays/; do
		rm -rf /boot/{firmware,overlays,config.txt}
		"${system%:*}"
		with_prerequisites
		remember
		installs
		has_overlays "${system#*:}"
		make uninstall
		unchanged
	done
}

test_the_boot_partition_may_be_at_boot() {
	boot=/boot
	pi_os
	mkdir -p /boot/firmware/overlays
	serves overlays/
	os_files a/
	serves a/overlays/ os_prefix=a/
}

test_lines_are_read_as_the_firmware_reads_them() {
	pi_os
	os_files a/
	os_files b/
	reads a/overlays/ $'[all]\r' $'os_prefix=a/\r'
	reads b/overlays/ os_prefix=a/ '  os_prefix=b/  # the last one counts'
	reads a/overlays/ os_prefix=a/ '#os_prefix=b/' ' # os_prefix=b/'
	reads overlays/ os_prefix=a/ os_prefix=
	reads a/overlays/ "$(printf '%-98sb/' os_prefix=a/)"
	printf 'include config.txt\ninclude absent.txt\nos_prefix=b/' >"$boot/my own.txt"
	reads b/overlays/ os_prefix=a/ $'include my own.txt\r'
	reads a/overlays/ os_prefix=a/ '[none]' 'include my own.txt'
}

test_sections_are_for_their_boards() {
	pi_os
	os_files a/
	os_files b/
	reads a/overlays/ os_prefix=a/ '[tryboot]' os_prefix=b/
	reads a/overlays/ '[none]' os_prefix=b/ '[all]' os_prefix=a/
	reads a/overlays/ '[pi5]' '[pi4]' os_prefix=a/ '[pi400]' os_prefix=b/
	reads overlays/ '[tryboot]' '[pi4]' os_prefix=a/
	board "Compute Module 5 Rev 1.0"
	reads b/overlays/ '[pi5]' os_prefix=b/ '[pi4]' os_prefix=a/
}

test_a_section_that_only_the_firmware_can_judge_is_served_both_ways() {
	pi_os
	os_files a/
	os_files b/
	reads a/overlays/ os_prefix=a/ '[gpio4=1]' os_prefix=b/
	printf 'b/\0' >"$tree/chosen/os_prefix"
	reads b/overlays/ os_prefix=a/ '[gpio4=1]' os_prefix=b/
	installs
	has_overlays a/overlays/
}

test_prefixes_count_only_where_the_firmware_finds_their_files() {
	pi_os
	os_files a/
	os_files test-
	os_files upstream/
	serves test-overlays/ os_prefix=test-
	reads upstream/overlays/ upstream_kernel=1
	serves mine/ overlay_prefix=mine/
	serves overlays/my- overlay_prefix=overlays/my-
	reads mine/ os_prefix=a/ overlay_prefix=mine/
	install -D /dev/null "$boot/a/mine/README"
	serves a/mine/ os_prefix=a/ overlay_prefix=mine/
	rm "$boot/a/overlays/README" "$boot/test-kernel8.img"
	serves overlays/ os_prefix=a/
	reads overlays/ os_prefix=test-
}

test_Ubuntu_keeps_the_overlays_through_kernel_updates() {
	ubuntu
	flash_kernel
	installs
	test ! -e "$boot/overlays"
	new_kernel_has_booted
	has_overlays current/overlays/
	update_ubuntu
	has_overlays current/overlays/
	make uninstall
	no_trace
}

test_Armbian_keeps_the_overlays_when_a_kernel_comes_or_goes() {
	armbian
	installs
	kernel_hooks postinst
	has_overlays overlays/
	kernel_hooks postrm
	has_overlays overlays/
}

test_the_hook_never_fails_a_kernel_update() {
	pi_os
	installs
	rm -r "$boot"
	contains "$(kernel_hooks postinst 2>&1 && echo passed)" $'restore\npassed'
}

test_the_package_does_the_same() {
	ubuntu
	install_deb
	has_overlays current/overlays/
	own_overlay "$WORK/mine.dtbo" mine
	/usr/libexec/vklcd/install-overlays add-file "$WORK/mine.dtbo"
	sh debian/vklcd.prerm upgrade 2
	install_deb
	update_ubuntu
	has_overlays current/overlays/
	rm "$boot"/current/overlays/vklcd-*
	kernel_hooks postinst
	has_overlays current/overlays/
	cmp "$WORK/mine.dtbo" "$boot/current/overlays/mine.dtbo"
	/usr/libexec/vklcd/install-overlays remove-file mine.dtbo
	remove_deb
	no_trace
}

test_uninstall_finds_the_overlays_after_the_prefix_has_changed() {
	pi_os
	os_files a/
	echo os_prefix=a/ >"$boot/config.txt"
	installs
	has_overlays a/overlays/
	: >"$boot/config.txt"
	make uninstall
	no_trace
}

test_the_first_release_is_upgraded_and_uninstalled() {
	ubuntu
	with_prerequisites
	remember
	first_release
	make uninstall
	unchanged
	first_release
	installs
	has_overlays current/overlays/
	test ! -e "$boot/overlays"
	make uninstall
	unchanged
}

test_a_boot_partition_that_cannot_be_written_is_refused_first() {
	pi_os
	mount --bind -o ro "$boot" "$boot"
	changes_nothing "remount,rw" make install
	umount "$boot"
	echo overlay_prefix=../../etc/ >"$boot/config.txt"
	changes_nothing "outside" make install
	rm -r "${boot:?}"/*
	changes_nothing "mount /boot/firmware" make install
	rm /boot/config.txt
	echo "LABEL=system-boot /boot/firmware vfat defaults 0 1" >/etc/fstab
	changes_nothing "mount /boot/firmware" make install
}

test_another_board_is_installed_without_overlays() {
	running 6.12.9-board
	headers 6.12.9-board
	installs
	same "" "$(find /boot /etc/kernel -type f)"
	changes_nothing "no Raspberry Pi" $tool where
	own_overlay "$WORK/mine.dtbo" mine
	changes_nothing "no Raspberry Pi" $tool add-file "$WORK/mine.dtbo"
}

test_an_own_overlay_outlasts_kernel_updates_and_reinstalling() {
	local file="$WORK/a 'b' \$c/vklcd-glass.dtbo" label

	ubuntu
	installs
	mkdir "${file%/*}"
	for label in first second; do
		own_overlay "$file" $label
		$tool add-file "$file"
		cmp "$file" "$boot/current/overlays/vklcd-glass.dtbo"
	done
	installs
	update_ubuntu
	cmp "$file" "$boot/current/overlays/vklcd-glass.dtbo"
	make uninstall
	cmp "$file" "$boot/current/overlays/vklcd-glass.dtbo"
	installs
	update_ubuntu
	cmp "$file" "$boot/current/overlays/vklcd-glass.dtbo"
	$tool remove-file vklcd-glass.dtbo
	own_overlay "$boot/current/overlays/by-hand.dtbo" mine
	make uninstall
	no_trace
	ls "$file" "$boot/current/overlays/by-hand.dtbo"
}

test_an_own_overlay_can_be_taken_away() {
	armbian
	with_prerequisites
	installs
	remember
	own_overlay "$WORK/mine.dtbo" mine
	$tool add-file "$WORK/mine.dtbo"
	kernel_hooks postinst
	cmp "$WORK/mine.dtbo" "$boot/overlays/mine.dtbo"
	$tool remove-file mine.dtbo
	kernel_hooks postinst
	unchanged
}

map_and_install() {
	printf 'SEG,COM0,COM1\n0,1B,1C\n' |
		/usr/local/bin/vklcd map --table - --chip pcf8576 --install "$@"
}

test_the_mapper_installs_its_overlay_and_destroys_nothing() {
	local output

	pi_os
	installs
	echo dtoverlay=vklcd-clock4,cs_pin=7 >>"$boot/config.txt"
	cd "$(mktemp -d)" || return
	own_overlay "$boot/overlays/vklcd-glass.dtbo" mine
	changes_nothing "vklcd-glass.dtbo exists" map_and_install --force
	changes_nothing "comes with the driver" map_and_install -o vklcd-spi.dts
	changes_nothing "name must" map_and_install -o 'a b.dts'
	changes_nothing "cannot write" map_and_install -o absent/a.dts
	changes_nothing "device-tree-compiler" env PATH=/absent /usr/local/bin/vklcd map --install
	changes_nothing sudo setpriv --reuid 65534 /usr/local/bin/vklcd map --install \
		-o "$(mktemp -u).dts"
	rm "$boot/overlays/vklcd-glass.dtbo"
	same "" "$(ls)"

	output=$(map_and_install)
	contains "$output" $'  dtoverlay=vklcd-glass\n'
	contains "$output" 'line 2: dtoverlay=vklcd-clock4,cs_pin=7'
	dtc -q -O dtb vklcd-glass.dts | cmp - "$boot/overlays/vklcd-glass.dtbo"
	rm vklcd-glass.dts
	changes_nothing "installed already" map_and_install
	map_and_install --force --subaddress 3
	dtc -q -O dtb vklcd-glass.dts | cmp - "$boot/overlays/vklcd-glass.dtbo"
}

test_a_full_boot_partition_leaves_the_mappers_old_overlay() {
	pi_os
	mount -t tmpfs -o size=64k small "$boot/overlays"
	installs
	cd "$(mktemp -d)" || return
	map_and_install
	cp vklcd-glass.dts before
	cat /dev/zero >"$boot/overlays/filler" || true
	changes_nothing "make room" map_and_install --force --subaddress 3
	changes_nothing "make room" map_and_install -o second.dts
	cmp before vklcd-glass.dts
	[ ! -e second.dts ]
}

test_bad_requests_change_nothing() {
	local name

	pi_os
	installs
	cd "$WORK" || return
	for name in dwc2.dtbo vklcd-spi.dtbo a,b.dtbo mine.dts mine.dtbo; do
		own_overlay $name mine
	done
	echo "/dts-v1/; /plugin/;" >source.dtbo
	head -c 60 mine.dtbo >short.dtbo
	changes_nothing "cannot read" $tool add-file absent.dtbo
	changes_nothing "not a compiled overlay" $tool add-file source.dtbo
	changes_nothing "not a compiled overlay" $tool add-file short.dtbo
	changes_nothing "name must" $tool add-file mine.dts
	changes_nothing "name must" $tool add-file a,b.dtbo
	changes_nothing "another name" $tool add-file dwc2.dtbo
	changes_nothing "another name" $tool add-file vklcd-spi.dtbo
	changes_nothing "was not added" $tool remove-file dwc2.dtbo
	changes_nothing "was not added" $tool remove-file vklcd-spi.dtbo
	changes_nothing "no overlays" $tool add /etc/kernel
	changes_nothing usage $tool add-file
	changes_nothing usage $tool where else
	changes_nothing sudo setpriv --reuid 65534 $tool add-file mine.dtbo
}

# spi_warnings LINE...: how many warnings of SPI an installation gives with this config.txt
spi_warnings() {
	printf '%s\n' "$@" >"$boot/config.txt"
	scripts/install-overlays add "$built/share/vklcd/overlays" >"$WORK/output" 2>&1
	grep -c 'has dtparam=spi=on' "$WORK/output" || true
}

test_warns_if_spi_is_on() {
	pi_os
	same 1 "$(spi_warnings dtparam=spi=on)"
	same 1 "$(spi_warnings $'dtparam=i2c_arm=on,spi,audio=on\r')"
	echo dtparam=spi=on >"$boot/usercfg.txt"
	same 1 "$(spi_warnings 'include usercfg.txt')"
	same 0 "$(spi_warnings '#dtparam=spi=on' dtparam=spi_dma4=on)"
	same 0 "$(spi_warnings dtparam=spi=on dtparam=spi=off)"
	same 0 "$(spi_warnings '[none]' dtparam=spi=on)"
}
