# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The first series: fixes to linedisp and charlcd, which stand without the driver.
# shellcheck source=scripts/series/edit.sh
. "$TOP/scripts/series/edit.sh"

fix_linedisp_lock() {
	local function

	echo '#include <linux/mutex_types.h>' | insert_before $linedisp.h '#include <linux/timer'
	echo ' * @lock: protects @message, @scroll_rate and the arming of @timer from sysfs' |
		insert_before $linedisp.h ' \* @timer:'
	printf '\t%s\n' '/* The timer does not take this; it is stopped before each change. */' \
		'struct mutex lock;' | insert_before $linedisp.h $'\t.* timer;'
	echo '#include <linux/mutex.h>' | insert_before $linedisp.c '#include <linux/slab'

	for function in linedisp_attach linedisp_register; do
		in_function $linedisp.c $function '/memset/a\	mutex_init(\&linedisp->lock);'
	done
	# The first blank line of a function is the one after its declarations.
	for function in message_{show,store} scroll_step_ms_{show,store}; do
		in_function $linedisp.c "$function" \
			'/^{/,/^$/s/^$/\n\tguard(mutex)(\&linedisp->lock);\n/'
	done

	commit <<-EOF
		auxdisplay: line-display: Lock the message and timer

		sysfs serializes only the users of one open file. Two programs that write
		"message" at once can both free the old string, a reader can print one that
		has been freed, and a write to "scroll_step_ms" can restart the timer after
		another writer has stopped it to swap the string.

		Take a mutex in those attributes. The timer needs none, as it is stopped
		and waited for under the mutex before anything that it reads is changed.

		Fixes: 0cad855fbd08 ("auxdisplay: img-ascii-lcd: driver for simple ASCII LCD displays")
	EOF
}

fix_linedisp_empty_message() {
	in_function $linedisp.c message_show 's/->message)/->message ?: "")/'
	commit <<-EOF
		auxdisplay: line-display: Read an empty message back as empty

		Writing a lone newline clears the display and leaves no string, after which
		"message" reads "(null)". A program that saves the message and puts it back
		then shows that word.

		Fixes: afcb5a811ff3 ("auxdisplay: img-ascii-lcd: Fix lock-up when displaying empty string")
	EOF
}

fix_charlcd_display_on() {
	rewrite drivers/auxdisplay/charlcd.c sed "/case '[Dd]':/,/break/{
		/oldflags/d
		/->display(/s/\t//
	}"
	commit <<-EOF
		auxdisplay: charlcd: Always pass on display on and off

		The core drops these escapes if its own flag says that they change nothing.
		A display that has another way to be turned off, such as a sysfs attribute,
		then cannot be turned on through /dev/lcd. Repeating either command is
		harmless on the existing drivers.
	EOF
}

fix_linedisp_lock
fix_linedisp_empty_message
fix_charlcd_display_on
