# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd view".

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs libxml2-utils

views() {
	mock_real pdc-6x1
	padded afad7cf5c760 >"$lcd/ram"
	diff - <(vklcd view) <<-'EOF'
		+===========================================+
		:         ---    ---           ---    ---   :
		:     |      |      |  |   |  |      |      :
		:         ---    ---    ---    ---    ---   :
		:     |  |          |      |      |  |   |  :
		:         ---    --- o         ---    ---   :
		+===========================================+
		[#  ] battery
	EOF
	contains "$(vklcd view --raw)" $'COM0 .#.# #.## .#.. ....'
	echo off >"$lcd/all_pixels"
	contains "$(vklcd view | tr -d ' :=+\n')" '[]battery(all_pixelsisoff)'
	echo 0 >"$lcd/enable"
	same '[]battery(enableis0)' "$(vklcd view | tr -d ' :=+\n')"
}

# marks NIBBLE: prints the marks after digit 2, top to bottom, when SEG7 has that value.
marks() {
	padded "0000000$1" >"$lcd/ram"
	vklcd view | sed -n '2,6p' | cut -c15 | tr -d '\n'
}

views_a_shared_colon() {
	mock_real clock4
	same '    o' "$(marks 2)"
	same ' o o ' "$(marks 6)"
	same ' o   ' "$(marks 4)"
}

watches() {
	mock_real pdc-6x1
	vklcd view --watch >drawings &
	eventually grep -F '[   ] battery' drawings
	padded 000000101 | dd of="$lcd/ram" conv=notrunc status=none
	eventually grep -F '[## ] battery' drawings
	kill $!
	wait $!
	same 2 "$(grep -c battery drawings)"
}

readme_picture_is_current() {
	mock_real pdc-6x1
	padded afad7cf5d760 >"$lcd/ram"
	vklcd view --svg >picture.svg
	# 27 segments, a point and two bars
	same 30 "$(xmllint --xpath 'count(//*[@class="lit"])' picture.svg)"
	diff "$TOP/Documentation/images/pdc-6x1.svg" picture.svg
}

scenario "view" views
scenario "view tells a point from a colon that shares it" views_a_shared_colon
scenario "view --watch draws each change once" watches
scenario "the README's picture is what view --svg draws" readme_picture_is_current
