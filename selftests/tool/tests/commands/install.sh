# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "make install" and "make uninstall" in tools.

needs binutils systemd

installs_and_uninstalls() {
	local make=(make -s -C "$TOP/tools" O="$PWD/out" PREFIX="$PWD/usr" CFLAGS=-O0)

	"${make[@]}" install
	same 9 "$(find usr -type f | wc -l)"
	grep -F "\"$(usr/bin/vklcd --version)\"" usr/share/man/man1/vklcd.1
	same 'libfdt.so.1 libc.so.6' \
		"$(objdump -p usr/bin/vklcd | awk '/NEEDED/ && !/ld-linux/ { print $2 }' | xargs)"
	grep "^ExecReload=$PWD/usr/bin/vklcd run --check" usr/lib/systemd/system/vklcd.service
	grep "^ExecStart=$PWD/usr/bin/vklcd clock" usr/lib/systemd/system/vklcd-clock.service
	grep "^ExecStart=$PWD/usr/bin/vklcd sensor" usr/lib/systemd/system/vklcd-sensor@.service
	same '' "$(systemd-analyze verify --man=no usr/lib/systemd/system/*.service 2>&1 |
		grep vklcd || true)"
	mkdir -p image/etc
	systemd-sysusers --root="$PWD/image" --dry-run "$PWD/usr/lib/sysusers.d/vklcd.conf" 2>&1 |
		grep "group '\?vklcd"
	"${make[@]}" uninstall
	same '' "$(find usr -type f)"
}

scenario "install, the units, the group, and uninstall" installs_and_uninstalls
