// SPDX-License-Identifier: GPL-2.0
/* Lines and strings of device-tree source */

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#include "dts.h"

void dts_start_overlay(FILE *out)
{
	fputs("/*\n"
	      " * A display and its glass, written by 'vklcd map'. Load it instead of the\n"
	      " * overlay that the display had. Each pair is <SEG COM>, and <0xff 0xff> is\n"
	      " * a segment that the glass lacks.\n"
	      " */\n\n"
	      "/dts-v1/;\n"
	      "/plugin/;\n", out);
}

void dts_indent(FILE *out, int depth)
{
	while (depth--)
		fputc('\t', out);
}

void dts_line(FILE *out, int depth, const char *pattern, ...)
{
	va_list args;

	dts_indent(out, depth);
	va_start(args, pattern);
	vfprintf(out, pattern, args);
	va_end(args);
	fputc('\n', out);
}

/* Writes a property with each of the strings that start in the first @size bytes of @texts. */
void dts_strings(FILE *out, int depth, const char *name, const char *texts, size_t size)
{
	dts_indent(out, depth);
	fprintf(out, "%s = \"", name);
	for (size_t at = 0; at < size; at++) {
		if (!texts[at])
			fputs(at + 1 < size ? "\", \"" : "", out);
		else if (iscntrl((unsigned char)texts[at]))
			fprintf(out, "\\x%02x", texts[at]);
		else
			fprintf(out, "%s%c", strchr("\"\\", texts[at]) ? "\\" : "", texts[at]);
	}
	fputs("\";\n", out);
}
