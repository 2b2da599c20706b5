# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mock systems, and what a kernel update does to each. The stand-ins keep their state in
# /run/mock: installed/PACKAGE and archive/PACKAGE=VERSION are folders, with the files
# "version", "depends", "paths", "headers" (a kernel's release) and "removes".

boot=/boot/firmware
tree=/sys/firmware/devicetree/base

# A Pi 4 with no kernel yet. The host's own hooks and vklcd are deleted, in the sandbox only.
empty_system() {
	local tool

	rm -rf /etc/kernel /etc/flash-kernel /etc/fstab /var/lib/vklcd /usr/src/vklcd-* \
		/usr/{,local/}{share,libexec}/vklcd
	sed -i '/^vklcd:/d' /etc/group /etc/gshadow
	mkdir -p /run/mock/{installed,archive} /etc/kernel/postinst.d "$tree/chosen"
	for tool in gcc libc6-dev libfdt-dev make device-tree-compiler; do
		package installed "$tool" 1
	done
	package archive dkms 1
	echo aarch64 >/run/mock/machine
	echo arm64 >/run/mock/architecture
	board "4 Model B Rev 1.5"
}

board() {
	printf 'Raspberry Pi %s\0' "$1" >"$tree/model"
}

# package installed|archive NAME VERSION [FILE=TEXT]...
package() {
	local folder=/run/mock/$1/$2 field

	[ "$1" = installed ] || folder+="=$3"
	mkdir -p "$folder"
	for field in "version=$3" "${@:4}"; do
		echo "${field#*=}" >"$folder/${field%%=*}"
	done
}

is_installed() {
	test -d "/run/mock/installed/$1"
}

# kernel RELEASE [PACKAGE VERSION]: it is installed, without headers.
kernel() {
	mkdir -p "/lib/modules/$1/kernel"
	package installed "${2:-linux-image-$1}" "${3:-1}" "paths=/lib/modules/$1"
}

running() {
	kernel "$@"
	echo "$1" >/run/mock/release
}

headers() {
	mkdir -p "/lib/modules/$1/build"
	touch "/lib/modules/$1/build/Makefile"
}

# os_files PREFIX [KERNEL]: what the firmware needs to boot with that os_prefix
os_files() {
	mkdir -p "$boot/$1overlays"
	touch "$boot/$1"{"${2:-kernel8.img}",bcm2711-rpi-4-b.dtb,overlays/{README,dwc2.dtbo}}
}

# debian_kernel RELEASE FLAVOUR DEPENDS: a package for each release, and a meta-package
debian_kernel() {
	running "$1"
	package installed "linux-image-$2" 1 "depends=$3"
	package archive "linux-headers-$1" 1 "headers=$1"
	package archive "linux-headers-$2" 1
}

pi_os() {
	local release=6.12.47+rpt-rpi-v8

	debian_kernel $release rpi-v8 "linux-image-$release (= 1)"
	os_files ""
	echo dtparam=audio=on >"$boot/config.txt"
	if [ "$boot" != /boot ]; then
		echo "The file has moved to /boot/firmware/config.txt" >/boot/config.txt
		ln -s firmware/overlays /boot/overlays
	fi
}

pi_os_32_bit() {
	pi_os
	echo armhf >/run/mock/architecture
	kernel 6.12.47+rpt-rpi-v7
	headers 6.12.47+rpt-rpi-v7
	touch "$boot/kernel7.img"
	package archive linux-headers-6.12.47+rpt-rpi-v8 1 removes=gcc
}

# Ubuntu 25.10 and later, which boots from current/ and tries a new kernel from new/
ubuntu() {
	local release=6.17.0-1003-raspi

	debian_kernel $release raspi "linux-image-$release, linux-firmware"
	mkdir -p /etc/flash-kernel/dtbs
	os_files current/ vmlinuz
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' kernel=vmlinuz \
		>"$boot/config.txt"
}

# flash-kernel fills new/ from the kernel's package and /etc/flash-kernel/dtbs, and calls no hook.
flash_kernel() {
	rm -rf "${boot:?}"/{old,new}
	os_files new/ vmlinuz
	find /etc/flash-kernel/dtbs -name '*.dtbo' -exec cp {} "$boot/new/overlays" \;
}

new_kernel_has_booted() {
	mv "$boot/current" "$boot/old"
	mv "$boot/new" "$boot/current"
}

# dpkg runs flash-kernel as a trigger, after the kernel's hooks.
update_ubuntu() {
	kernel_hooks postinst
	flash_kernel
	new_kernel_has_booted
}

# Armbian has one package name for all releases, and its hooks make the overlays' folder anew.
armbian() {
	local release=6.12.44-current-bcm2711 hook

	running $release linux-image-current-bcm2711 25.8.1
	package archive linux-headers-current-bcm2711 25.8.1 headers=$release
	os_files "" vmlinuz
	echo kernel=vmlinuz >"$boot/config.txt"
	mkdir /etc/kernel/postrm.d
	for hook in postinst.d/zzz-copy-new-files postrm.d/zzz-remove-old-files; do
		printf '#!/bin/sh\ncd %s && rm -r overlays && mkdir overlays && touch %s\n' \
			"$boot" "overlays/README overlays/dwc2.dtbo" >"/etc/kernel/$hook"
		chmod +x "/etc/kernel/$hook"
	done
}

# kernel_hooks postinst|postrm
kernel_hooks() {
	run-parts --exit-on-error --arg=6.99.0 --arg=/boot/vmlinuz-6.99.0 "/etc/kernel/$1.d"
}
