// SPDX-License-Identifier: GPL-2.0
/*
 * Makes LeakSanitizer check a program only if its main() returns. By then each function has had
 * its chance to free what it allocated. A call of exit(), as after an error, takes that chance from
 * its callers, and whether their pointers can still be found depends on the optimiser.
 *
 * Link with -Wl,--wrap=main.
 */

#include <sanitizer/lsan_interface.h>
#include <stdbool.h>

static bool main_has_returned;

int __wrap_main(int argc, char **argv)
{
	typeof(__wrap_main) __real_main;
	int status = __real_main(argc, argv);

	main_has_returned = true;
	return status;
}

int __lsan_is_turned_off(void)
{
	return !main_has_returned;
}
