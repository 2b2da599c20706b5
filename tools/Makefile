# SPDX-License-Identifier: GPL-2.0
# Builds the vklcd command, which needs only a C compiler and libc. It shares the driver's
# text layout and chip tables; the folder "kernel" stands in for the headers that those include.

O ?= ../build/tools
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UDEVDIR ?= $(PREFIX)/lib/udev/rules.d
UNITDIR ?= $(PREFIX)/lib/systemd/system
SYSUSERSDIR ?= $(PREFIX)/lib/sysusers.d

units := vklcd.service vklcd-clock.service vklcd-sensor@.service
driver := ../drivers/auxdisplay/vklcd

CFLAGS ?= -O2 -g
own_flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 -I.
compile := $(CC) $(own_flags) $(CPPFLAGS) $(CFLAGS)

sources := $(sort $(wildcard *.c */*.c))
shared := $(addprefix driver/,digit.o font.o layout.o message.o unicode.o)
objects := $(sources:%.c=$(O)/%.o) $(addprefix $(O)/,$(shared))
headers := $(wildcard */*.h kernel/linux/*.h $(driver)/glass/*.h $(driver)/*/chip*.h)

all: $(O)/vklcd

$(O)/vklcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/overlay/install.o: compile += -DPREFIX='"$(PREFIX)"'
$(O)/display/chips.o $(O)/glass/layout.o $(O)/glass/text.o: compile += -Ikernel -I$(driver)/..

$(O)/driver/%.o: $(driver)/glass/%.c $(headers) Makefile
	@mkdir -p $(@D)
	$(compile) -Ikernel -c -o $@ $<

$(O)/%.o: %.c $(headers) Makefile
	@mkdir -p $(@D)
	$(compile) -c -o $@ $<

install: all
	install -D -m 755 "$(O)/vklcd" "$(DESTDIR)$(BINDIR)/vklcd"
	install -D -m 644 vklcd.1 "$(DESTDIR)$(MANDIR)/man1/vklcd.1"
	install -D -m 644 system/completion.bash "$(DESTDIR)$(COMPLETIONDIR)/vklcd"
	install -D -m 644 system/60-vklcd.rules "$(DESTDIR)$(UDEVDIR)/60-vklcd.rules"
	install -D -m 644 system/sysusers.conf "$(DESTDIR)$(SYSUSERSDIR)/vklcd.conf"
	install -D -m 644 -t "$(DESTDIR)$(UNITDIR)" $(units:%=system/%)
	sed -i 's|=/usr/bin/|=$(BINDIR)/|' $(units:%="$(DESTDIR)$(UNITDIR)/%")

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/vklcd" "$(DESTDIR)$(MANDIR)/man1/vklcd.1" \
		"$(DESTDIR)$(COMPLETIONDIR)/vklcd" "$(DESTDIR)$(UDEVDIR)/60-vklcd.rules" \
		"$(DESTDIR)$(SYSUSERSDIR)/vklcd.conf" $(units:%="$(DESTDIR)$(UNITDIR)/%")

clean:
	rm -f $(O)/vklcd $(objects)

.PHONY: all install uninstall clean
