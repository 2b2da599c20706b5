# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For tests that run the manual's examples.

# manual_code PAGE LANGUAGE: the page's code block in that language
manual_code() {
	sed -n "/^\.\. code-block:: $2\$/,/^[^ ]/s/^    //p" \
		"$TOP/Documentation/admin-guide/auxdisplay/vklcd/$1"
}
