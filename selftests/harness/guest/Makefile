# SPDX-License-Identifier: GPL-2.0
# The programs that run in the guest. They are static, because that starts fastest.
#
#   make O=DIR TRIPLET=TARGET LIBFDT=UNPACKED-PACKAGE demo
#   make O=DIR TRIPLET=TARGET LIBFDT=UNPACKED-PACKAGE SELFTESTS=FOLDER-OF-THE-HARNESS tests|zero

CC := $(TRIPLET)-gcc
HOSTCC := gcc
CFLAGS := -O1 -pthread -D_GNU_SOURCE -Wall -Werror -Wno-missing-field-initializers -I.
BIN := $(O)/root/usr/local/bin

fdt_libraries := $(LIBFDT)/usr/lib/$(TRIPLET)
tests := ../../driver/guest
headers := $(wildcard *.h)
library := $(patsubst %.c,%.o,$(wildcard *.c))

tests: demo $(patsubst $(tests)/%.c,$(BIN)/test-%,$(wildcard $(tests)/*.c)) \
	$(addprefix $(BIN)/,bench follow watchdog-test) $(O)/root/selftests/guest.sh

demo: $(O)/describe $(addprefix $(BIN)/,at-terminal await-tick describe draw user vklcd)

zero: $(addprefix $(BIN)/,bench describe test-stock vklcd) $(O)/root/selftests/guest.sh

define link
@mkdir -p $(@D)
$(CC) $(CFLAGS) $(1) -static -s -o $@ $(filter %.c %.o,$^)
endef

%.o: %.c $(headers)
	$(CC) $(CFLAGS) -Wextra -c -o $@ $<

$(BIN)/test-%: $(tests)/%.c $(library) $(headers)
	$(call link,-isystem $(SELFTESTS))

$(BIN)/test-rows: ../../driver/reading-live/stage.c $(addprefix ../../driver/reading/,invent.c meaning.c reader.c)

$(BIN)/bench: $(wildcard ../../bench/*.[ch]) $(library)
	$(call link,-Wextra)

$(BIN)/follow: $(wildcard ../../driver/reading-live/*.[ch] ../../driver/reading/*.h) \
		$(addprefix ../../driver/reading/,invent.c meaning.c reader.c) $(library)
	$(call link,-O2 -Wextra)

$(BIN)/describe: ../describe.c $(library)
	$(call link,-Wextra)

$(BIN)/await-tick: ../await-tick.c $(library)
	$(call link,-Wextra)

$(BIN)/draw: ../../demo/draw.c $(BIN)/vklcd
	$(CC) -O2 -D_GNU_SOURCE -Wall -Wextra -Werror -I../../../tools -static -s -o $@ $< \
		$(O)/tool/libvklcd.a $(fdt_libraries)/libfdt.a

$(BIN)/at-terminal $(BIN)/user: $(BIN)/%: ../../tool/%.c
	$(call link,-Wextra)

$(BIN)/vklcd: FORCE
	$(MAKE) -C ../../../tools O=$(O)/tool CC=$(CC) CFLAGS='-O2 -Werror' \
		CPPFLAGS=-I$(LIBFDT)/usr/include LDFLAGS='-static -s -L$(fdt_libraries)' \
		AR=$(TRIPLET)-ar all $(O)/tool/libvklcd.a
	install -D -C $(O)/tool/vklcd $@

$(BIN)/watchdog-test: $(SELFTESTS)/watchdog/watchdog-test.c
	$(call link,-Wno-error)

$(O)/root/selftests/guest.sh: guest.sh
	install -D -m 644 $< $@

$(O)/describe: ../describe.c $(wildcard *.c) $(headers)
	$(HOSTCC) $(CFLAGS) -Wextra -o $@ $(filter %.c,$^)

.PHONY: tests demo zero FORCE
.SECONDARY:
