# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How "vklcd map" writes its files.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

guards_the_output() {
	mock_bare pdc-6x1
	echo mine >vklcd-glass.dts
	fails 1 'vklcd-glass.dts exists' vklcd map </dev/null
	fails 1 'not finished' vklcd map --force </dev/null
	holds vklcd-glass.dts mine
	fails 1 'cannot write nowhere/x' vklcd map -o nowhere/x </dev/null
	fails 1 'not a plain file' vklcd map --force -o root </dev/null
}

refuses_a_name_that_config_txt_cannot_take() {
	local name

	mock_bare pdc-6x1
	mkdir 'a, b'
	for name in a,b.dts a=b.dts a:b.dts 'a#b.dts' 'a b.dts' $'a\tb.dts' $'a\nb.dts' .dts a,b; do
		fails 1 'cannot be named in config.txt' vklcd map -o "a, b/$name" <<<4
		same '' "$(ls -A 'a, b')"
	done
	for name in 'a, b/x.dts' _a+b.c é.dts; do
		fails 1 'not finished' vklcd map -o "$name" </dev/null
	done
}

# With this order of calls, a power cut leaves either the answers or the overlay, and whole.
syncs_what_it_saves() {
	mock_bare clock4
	mkdir folder
	DISK_LOG=$PWD/log with_faults user glass "$lcd/ram" vklcd map -o folder/x >/dev/null
	diff - <(tail -n 7 log | sed -E 's/\.[[:alnum:]]{6}$/.new/') <<-EOF
		fsync x.answers.new
		rename x.answers
		fsync folder
		fsync x.new
		rename x
		fsync folder
		unlink x.answers
	EOF
}

failed_sync_keeps_the_old_file() {
	mock_bare clock4
	typed 4 >/dev/null
	SYNC_ERROR=1 fails 1 "cannot write vklcd-glass.dts.answers: $EIO_TEXT" \
		with_faults vklcd map --restart </dev/null
	same 4 "$(saved)"
	same vklcd-glass.dts.answers "$(echo vklcd-glass*)"
}

scenario "the output is checked before the first question" guards_the_output
scenario "a name that a dtoverlay= line cannot take is refused" \
	refuses_a_name_that_config_txt_cannot_take
scenario "a file is synced before its rename, and the folder after" syncs_what_it_saves
scenario "a sync that fails keeps the old file" failed_sync_keeps_the_old_file
