# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# ../run itself: it chooses cases, notices a sanitizer's report, and leaves no process behind.

# shellcheck disable=SC2016 # The inner cases expand what is in single quotes.
run=$TOP/selftests/tool/run

# write_case STEPS: the file inner.sh, with the one case "inner"
write_case() {
	printf 'steps() {\n%s\n}\nscenario inner steps\n' "$1" >inner.sh
}

chooses_cases() {
	mkdir folder
	printf 'scenario %s\n' "one touch $PWD/1" "'one more' touch $PWD/2" 'two false' >folder/a.sh
	same $'folder/a.sh: one\nfolder/a.sh: one more' "$("$run" -l -c 'on*' folder)"
	same $'ok 1 one\n1..1' "$("$run" -c one folder/a.sh)"
	same '1 folder' "$(echo ./* | tr -d ./)"
	fails 1 $'not ok 3 two\n1..3' "$run" folder
	fails 1 "is named 'on'" "$run" -c on folder
	fails 1 absent "$run" folder absent
}

refuses_broken_files() {
	printf 'scenario %s\n' 'one true' 'one false' >twice.sh
	fails 1 "two cases named 'one'" "$run" twice.sh
	printf '%s\n' 'scenario one true' 'f() {' 'scenario two true' >broken.sh
	fails 1 'cannot list the cases' "$run" broken.sh
	: >empty.sh
	fails 1 'has no case' "$run" empty.sh
}

ends_at_the_first_failure() {
	write_case $'true\nfalse\ntrue'
	fails 1 'inner.sh:3 failed' "$run" inner.sh
}

# passes STEPS
passes() {
	write_case "$1"
	fails 0 'ok 1 inner' "$run" inner.sh
}

# is_reported MESSAGE STEPS...: a case of each STEPS fails, with that in its output.
is_reported() {
	local steps

	for steps in "${@:2}"; do
		echo "$steps"
		write_case "$steps"
		fails 1 "$1" "$run" inner.sh
	done
}

# fails_the_case FAULT REPORT
fails_the_case() {
	is_reported 'got: 99' "fails 1 refused misbehave $1"
	is_reported "$2" "misbehave $1 2>/dev/null | cat || true" \
		"misbehave $1 2>/dev/null & wait" "misbehave orphan $1 2>/dev/null || true"
}

says_that_ptrace_is_forbidden() {
	write_case 'fails 1 refused misbehave leak'
	fails 1 $'checked for leaks.\nnot ok 1 LeakSanitizer works here\nok 2 inner' \
		no-ptrace "$run" inner.sh
}

# write_strays_case STEPS: first it starts a process in another session, which ignores SIGTERM.
write_strays_case() {
	write_case "(trap '' TERM; setsid sleep 600 & echo \$! >$PWD/stray); $1"
}

stray_is_gone() {
	test -s stray && test ! -e "/proc/$(<stray)"
}

# leaves_no_process STATUS STEPS
leaves_no_process() {
	write_strays_case "$2"
	fails "$1" 'ok 1 inner' "$run" inner.sh
	stray_is_gone
}

# run_leaves_no_process SIGNAL: it goes to the runner's process group, as from a terminal.
run_leaves_no_process() {
	write_strays_case 'sleep 600'
	set -m
	# The folder of a runner that is killed goes with this case's.
	TMPDIR=$PWD env --default-signal "$run" inner.sh &
	set +m
	eventually test -s stray
	kill -s "$1" -- "-$!"
	eventually stray_is_gone
}

scenario "cases are listed and chosen by name" chooses_cases
scenario "a broken file of tests is refused" refuses_broken_files
scenario "a case ends at its first failure" ends_at_the_first_failure
scenario "a refusal is no report" passes 'fails 1 refused misbehave'
scenario "memory that is held at exit() is no leak" passes 'fails 1 refused misbehave leak exit'
scenario "an overflow fails the case" fails_the_case overflow heap-buffer-overflow
scenario "undefined behaviour fails the case" fails_the_case undefined 'signed integer overflow'
scenario "a leak fails the case" fails_the_case leak 'detected memory leaks'
scenario "abort() fails the case" fails_the_case abort ABRT
scenario "a run says so if it cannot look for leaks" says_that_ptrace_is_forbidden
scenario "a case that passes leaves no process" leaves_no_process 0 true
scenario "a case that is killed leaves no process" leaves_no_process 1 'kill -s KILL $$'
scenario "an interrupted run leaves no process" run_leaves_no_process INT
scenario "a killed run leaves no process" run_leaves_no_process KILL
