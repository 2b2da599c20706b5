# SPDX-License-Identifier: GPL-2.0
# Builds into $(O) what the tests on the mock run. ../run calls this on a copy of the sources.

flags := -Wall -Wextra -Werror
programs := $(addprefix $(O)/bin/,reap unpack-dtb user vklcd)

ifdef MUSL_CC
# The sanitizers' libraries are glibc's.
tested_cc := $(MUSL_CC)
tested_cflags := -O2 $(flags)
else
tested_cc := gcc
tested_cflags := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined \
	-fno-sanitize-recover=all $(flags)
leak_rule := $(O)/leak-rule.o
# As a shared library beside ASan, UBSan ignores its log_path.
tested_ldflags := -static-libasan -static-libubsan -Wl,--wrap=main $(leak_rule)
programs += $(O)/bin/misbehave $(O)/bin/no-ptrace
endif

$(shell mkdir -p $(O)/bin)
vpath user.c ..

all: $(programs) $(O)/faults.so $(O)/board.dtb

$(O)/bin/vklcd: $(leak_rule) FORCE
	$(if $(filter-out FORCE,$?),rm -f $(O)/tools/vklcd)
	$(MAKE) -C ../../../tools O=$(O)/tools CC=$(tested_cc) CFLAGS='$(tested_cflags)' \
		LDFLAGS='$(tested_ldflags)'
	cp $(O)/tools/vklcd $@

# The optimiser would remove its faults.
$(O)/bin/misbehave: misbehave.c $(leak_rule) Makefile
	$(tested_cc) $(tested_cflags) -O0 $(tested_ldflags) -o $@ $<

$(O)/bin/%: %.c Makefile
	gcc -O2 $(flags) -o $@ $< -lfdt

$(O)/leak-rule.o: leak-rule.c Makefile
	gcc $(flags) -c -o $@ $<

$(O)/faults.so: faults.c Makefile
	$(tested_cc) $(flags) -D_GNU_SOURCE -shared -fPIC -o $@ $<

$(O)/board.dtb: board.dts
	dtc -@ -o $@ $<

.PHONY: all FORCE
