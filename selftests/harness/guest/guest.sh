# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Shell functions for the guest: loading the driver, running tests, and checks after them.

# run_tests PROGRAM...: all of them, even after a failure
run_tests() {
	failures=0
	for program; do
		"$program" || failures=1
	done
	return $failures
}

load_driver_for_fixed_displays() {
	describe chips | while read -r socket chip; do
		model "$socket" part "$chip"
	done
	load_driver "$@"
}

extras_without_gpiomon() {
	test-extras -T gpiomon_at_all_eight_rates
}

kunit() {
	insmod /modules/vklcd-kunit.ko || return
	dmesg | sed -n 's/^\[[^]]*\]  *\(\(not \)\?ok [0-9].*\|.*\(FAILED\|Expected\).*\)/\1/p' >/tmp/kunit
	grep -v '^ok [0-9]* vklcd-' /tmp/kunit
	[ "$(grep -c '^ok [0-9]* vklcd-' /tmp/kunit)" -eq 3 ]
}

# Four messages are allowed. The kernel notes an out-of-tree module, each new input device,
# and the option panic_print, which older guests need. And the driver is right to warn of
# slow phases on the expander's HT1622: QEMU's CPUs take turns, which can stall a frame.
log_is_quiet() {
	if dmesg | grep -i -e vklcd -e deprecated |
		grep -v -e 'taints kernel' -e 'tainting kernel' -e '] input: ' -e panic_print \
			-e 'display-expander: cannot keep /WR phases'; then
		echo 'not ok 1 the log has nothing from the driver'
		return 1
	fi
	echo 'ok 1 the log has nothing from the driver'
}

# kmemleak's reports, but for gpiolib's own: it leaks consumers' names when a GPIO chip goes.
leaks_outside_gpiolib() {
	awk '
		function judge() {
			if (report ~ /comm "gpiomon".*(kstrdup_and_replace|desc_set_label)/)
				known++
			else
				printf "%s", report
			report = ""
		}
		/^unreferenced/ { judge() }
		{ report = report $0 "\n" }
		END { judge(); print "# gpiolib lost " known + 0 " names" >"/dev/console" }
	' /sys/kernel/debug/kmemleak
}

# Boot with kmemleak=on. kmemleak reports only what is 5 s old and unchanged between two scans.
no_leaks() {
	remove_overlays
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak && echo scan >/sys/kernel/debug/kmemleak || return
	if leaks_outside_gpiolib | head -n 60 | grep .; then
		echo 'not ok 1 kmemleak finds nothing'
		return 1
	fi
	echo 'ok 1 kmemleak finds nothing'
}

export_coverage() {
	remove_overlays
	unload_driver
	mkdir /tmp/gcov
	find /sys/kernel/debug/gcov -name '*.gcda' | while read -r file; do
		# Several folders have a device.c, so the name keeps the folder's.
		folder=${file%/*}
		cat "$file" >"/tmp/gcov/${folder##*/}-${file##*/}"
	done
	export_files -C /tmp/gcov .
}
