# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A mock of sysfs in the case's folder, and ways to run the command on it.

# shellcheck source=selftests/tool/glasses.sh
. "$TOP/selftests/tool/glasses.sh"

# run-case sets this folder, which has what the Makefile builds.
declare work

# The C library's words for EIO
export EIO_TEXT='Input/output error'
[ -z "${MUSL_CC-}" ] || EIO_TEXT='I/O error'

# with_faults COMMAND...: runs it with faults.c preloaded.
with_faults() {
	LD_PRELOAD=$work/faults.so "$@"
}

# exits_with STATUSES COMMAND...: its status is one of those, which are as in "0|1".
exits_with() {
	local status=0

	"${@:2}" || status=$?
	[[ $status =~ ^($1)$ ]] || same "status $1" "status $status" >&2
}

# mock_tree: a new root whose device tree has the overlay on standard input.
# $base_tree may name another base than board.dts.
mock_tree() {
	export VKLCD_ROOT=$PWD/root
	tree=$VKLCD_ROOT/sys/firmware/devicetree/base
	dtc -q -o mock.dtbo -
	fdtoverlay -i "${base_tree:-$work/board.dtb}" -o mock.dtb mock.dtbo
	rm -rf root
	mkdir -p "${tree%/*}" root/sys/class/vklcd root/dev
	unpack-dtb mock.dtb "$tree"
}

# mock_device BUS NODE: sets $device.
mock_device() {
	device=$VKLCD_ROOT/sys/bus/$1/devices/${2##*/}
	mkdir -p "$device"
	ln -s "$tree$2" "$device/of_node"
}

# mock_display NAME NODE COMPATIBLE SEGS COMMONS: sets $lcd. Its attributes are plain files.
mock_display() {
	local addresses=$((${4##*[-,]} + 1)) setting zeros line=0 node

	[[ $3 == vinka,vkl* ]] || addresses=$(((addresses > 32 ? addresses : 32) * ($5 == 8 ? 2 : 1)))
	printf -v zeros '%0*d' "$addresses" 0
	mock_device platform "$2"
	lcd=$device/vklcd/$1
	mkdir -p "$lcd"
	ln -s "$device" "$lcd/device"
	ln -s "$lcd" "$VKLCD_ROOT/sys/class/vklcd/$1"
	for setting in "chip=${3#*,}" "segs=$4" "commons=$5" enable=1 align=auto sync= \
		all_pixels=normal blink_period_ms=0 "ram=$zeros" "blink_mask=${zeros//0/f}"; do
		echo "${setting#*=}" >"$lcd/${setting%%=*}"
	done
	for node in "$tree$2"/digits*; do
		[ -d "$node" ] || break
		mkdir "$lcd/line$line"
		echo >"$lcd/line$line/message"
		line=$((line + 1))
	done
}

# mock_chip GLASS_FILE: its chip as the display "lcd", from the overlay on standard input
mock_chip() {
	local compatible segs commons node

	read -r compatible segs commons _ <"$1"
	mock_tree
	node=$(find "$tree" -type d -name 'display*')
	mock_display lcd "${node#"$tree"}" "$compatible" "$segs" "$commons"
}

# mock_bare NAME: a display whose node does not describe its glass, which is NAME in glasses.sh.
# The file "glass" says what each pixel really lights.
mock_bare() {
	"glass_$1" >glass
	mock_chip glass < <(bare_overlay glass)
}

# mock_real NAME: as mock_bare, but the node describes the glass.
mock_real() {
	"glass_$1" >glass
	mock_chip glass < <(bare_overlay glass "$(glass_node "$1")")
}

# mock_digits SKETCH [NODES]: a line like "-18.8:8", where 1 is half a digit and - is a sign.
mock_digits() {
	local sketch=${1#-} node='' i=0 segments

	[[ $1 != -* ]] || node='sign = <31 0>;'
	while [ -n "$sketch" ]; do
		segments=$(printf "$i %s " {0..6})
		[[ $sketch != 1* ]] || segments="255 255 $i 1 $i 2 $(printf '255 %.0s' {1..8})"
		node+="digit@$i { reg = <$i>; segments = <$segments>;"
		[[ $sketch != ?.* ]] || node+="dot = <$i 7>;"
		[[ $sketch != ?:* ]] || node+="colon = <$i 7>;"
		node+='};'
		sketch=${sketch#?} && sketch=${sketch#[.:]} i=$((i + 1))
	done
	echo 'vinka,vk0256 0-31 8' >glass
	mock_chip glass < <(bare_overlay glass "digits { $node }; ${2-}")
}

line_has() {
	holds "$lcd/line0/message" "$1"
}

# put_files FILE=TEXT...: TEXT may have printf's escapes.
put_files() {
	local pair

	for pair; do
		mkdir -p "$(dirname "${pair%%=*}")"
		printf '%b\n' "${pair#*=}" >"${pair%%=*}"
	done
}

# padded HEX: adds zeros, up to the 32 addresses of an HT1621.
padded() {
	printf '%-32s' "$1" | tr ' ' 0
}

mock_led() {
	led=$device/leds/$1
	mkdir -p "$led"
	echo 0 >"$led/brightness"
	echo "${2:-[none] timer}" >"$led/trigger"
}

snapshot() {
	find root/sys/bus -type f -exec cksum {} + | sort
}

# start COMMAND...: as a job at a terminal, with its own process group. Sets $job.
start() {
	set -m
	env --default-signal "$@" <&0 &
	job=$!
	set +m
}

# job_state_is PATTERN: the letter that ps shows. A job that is gone counts as Z.
job_state_is() {
	local state=Z

	read -r _ _ state _ 2>/dev/null <"/proc/$job/stat" || state=Z
	[[ $state =~ $1 ]]
}

job_exits_with() {
	eventually job_state_is Z
	exits_with "$1" wait "$job"
}
