# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the files of tests/map share. "user" is the scripted user of user.c.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs jq

# The display's glass as glasses.sh prints one
described_parts() {
	vklcd info --json | jq -r '
		def names: {
			"7": "a b c d e f g",
			"14": "a b c d e f g1 g2 h i j k l m",
			"16": "a1 b c d1 e f g1 g2 h i j k l m a2 d2"
		}[length | tostring] | split(" ");
		(.lines[].digits[] | .number as $n |
			(.segments | [., names] | transpose[]), [.dot, "."],
			(.colon[] | [., ":"]) | select(.[0]) | [.[0], "\($n)\(.[1])"]),
		(.lines[] | .digits[0].number as $n | [.sign, ["minus", "plus"]] | transpose[] |
			select(.[0]) | [.[0], "\($n) \(.[1])"]),
		(.lines as $lines | .icons[] | . as $icon | .dots | to_entries[] | [.value,
			if $icon.levels > 1 then "gauge \($icon.name) \(.key + 1)"
			elif $icon.units == [] then "icon \($icon.name)"
			else $icon.units[] | "\($lines[.line].digits[0].number) unit \(.text)"
			end]) |
		"\(.[0][0]) \(.[0][1]) \(.[1])"'
}

overlay_is_right() {
	mock_chip glass <vklcd-glass.dts
	diff <(tail -n +2 glass | sort) <(described_parts | sort)
}

answer() {
	user "$@" glass "$lcd/ram" vklcd map --force
}

# maps MOST_ANSWERS [USER OPTIONS]: map the file "glass", and check the overlay. A further call
# starts from the overlay of the last, so the display then has a wrong glass to begin with.
maps() {
	local answers

	[ -d root ] || mock_chip glass < <(bare_overlay glass)
	answers=$(answer "${@:2}")
	overlay_is_right
	echo "$answers" >>"$work/case/answers"
	[ "$answers" -le "$1" ] || same "at most $1 answers" "$answers"
}

maps_named() {
	"glass_$1" >glass
	maps "${@:2}"
	same "" "$(dtc -o /dev/null vklcd-glass.dts 2>&1)"
}

# typed LINE...: what the mapper prints when these answers are all of its input
typed() {
	printf '%s\n' "$@" | exits_with 1 vklcd map 2>&1
}

saved() {
	tail -n +2 vklcd-glass.dts.answers | paste -sd,
}

# The tree but for its glass, with phandles as the paths they lead to
wiring() {
	dtc -q -s -I dtb -O dts mock.dtb | awk '
		/^\t*(digits[-0-9]*|leds|__symbols__) \{/ { end = $0; sub(/[^\t].*/, "};", end) }
		end == "" && NF
		$0 == end { end = "" }'
}
