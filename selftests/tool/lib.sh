# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites of the vklcd command share on the host: a temporary folder, TAP and the glasses.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"
# shellcheck source=selftests/harness/tap.sh
. "$TOP/selftests/harness/tap.sh"
# shellcheck source=selftests/tool/scenario.sh
. "$TOP/selftests/tool/scenario.sh"
# shellcheck source=selftests/tool/glasses.sh
. "$TOP/selftests/tool/glasses.sh"

export LC_ALL=C
unset VKLCD_DISPLAY VKLCD_ROOT
# A mock is many small files, which is slow on a disk.
if [ -z "${TMPDIR-}" ] && grep ' /dev/shm ' /proc/mounts | tail -n 1 | grep -qv noexec; then
	work=$(mktemp -d -p /dev/shm)
else
	work=$(mktemp -d)
fi
trap 'rm -rf "$work"' EXIT
mkdir "$work/bin"

prepare_scenario() {
	set -E
	shopt -s inherit_errexit
	cd "$(mktemp -d -p "$work")" || exit
	trap 'echo "line $LINENO failed: $BASH_COMMAND"' ERR
}
