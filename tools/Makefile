# SPDX-License-Identifier: GPL-2.0
# Builds the vklcd command, which needs a C compiler, libfdt and dtc. It shares the driver's reader
# of glass maps, text layout and chip tables; the folder "kernel" stands in for their headers.

# Only the command line sets O, since in the environment it may be a kernel's.
O := ../build/tools
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
DATADIR ?= $(PREFIX)/share/vklcd
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UDEVDIR ?= $(PREFIX)/lib/udev/rules.d
UNITDIR ?= $(PREFIX)/lib/systemd/system
SYSUSERSDIR ?= $(PREFIX)/lib/sysusers.d

units := vklcd.service vklcd-clock.service vklcd-sensor@.service
driver := ../drivers/auxdisplay/vklcd
version := $(or $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../dkms.conf 2>/dev/null),unknown)

ifneq ($(CROSS_COMPILE),)
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
ifeq ($(origin AR),default)
AR := $(CROSS_COMPILE)ar
endif
endif

# An "install" that names no compiler keeps that of the build before it, which may be a cross one,
# and those of its flags that it does not name either.
ifeq ($(origin CC) $(MAKECMDGOALS),default install)
$(foreach name,CC CPPFLAGS CFLAGS LDFLAGS,$(if $(wildcard $(O)/$(name).setting),\
	$(if $(filter default undefined,$(origin $(name))),\
		$(eval $(name) := $$(shell cat $(O)/$(name).setting)))))
endif

DTC ?= dtc
CFLAGS ?= -O2 -g
own_flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 -I.
compile := $(CC) $(own_flags) $(CPPFLAGS) $(CFLAGS)

sources := $(sort $(wildcard *.c */*.c))
shared := $(patsubst $(driver)/%.c,%.o,$(wildcard $(driver)/glass/*.c)) \
	core/drive.o core/glass-map.o core/property.o
objects := $(sources:%.c=$(O)/%.o) $(addprefix $(O)/driver/,$(shared))
headers := $(wildcard */*.h kernel/linux/*.h $(driver)/*/*.h)
glasses := $(sort $(wildcard ../dt-bindings/glass/*.dtsi))

all: $(O)/vklcd

$(O)/vklcd: $(objects) $(O)/LDFLAGS.setting
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(objects) -lfdt

# NAME.setting holds the variable NAME. What depends on it is made anew when the value changes.
$(O)/%.setting: FORCE
	@mkdir -p $(@D)
	@value='$(subst ','\'',$($*))'; \
		printf '%s\n' "$$value" | cmp -s - $@ || printf '%s\n' "$$value" >$@

$(objects): $(O)/CC.setting $(O)/CPPFLAGS.setting $(O)/CFLAGS.setting

# For the demo and the tests, which use a part of the command or replace one
$(O)/libvklcd.a: $(filter-out %/main.o,$(objects))
	rm -f $@
	$(AR) qcs $@ $^

$(O)/main.o $(O)/doctor/report.o: compile += -DVERSION='"$(version)"'
$(O)/main.o $(O)/doctor/report.o: $(O)/version.setting
$(O)/overlay/install.o: compile += -DPREFIX='"$(PREFIX)"'
$(O)/overlay/install.o: $(O)/PREFIX.setting
$(addprefix $(O)/glass/,chips.o kernel-calls.o layout.o probe.o text.o): \
	compile += -Ikernel -I$(driver)/..
$(O)/preview/open.o: compile += -I$(O)
$(O)/preview/open.o: $(O)/shipped.inc

$(O)/shipped.inc: preview/shipped-source $(glasses) $(wildcard $(driver)/*/*.h)
	@mkdir -p $(@D)
	preview/shipped-source $(driver) $(glasses) >$(O)/shipped.dts
	$(DTC) -q -o $(O)/shipped.dtb $(O)/shipped.dts
	od -An -v -tu1 $(O)/shipped.dtb | sed 's/[0-9][0-9]*/&,/g' >$@

# The kernel's own builds leave these two warnings off.
$(O)/driver/%.o: $(driver)/%.c $(headers) Makefile
	@mkdir -p $(@D)
	$(compile) -Ikernel -Wno-sign-compare -Wno-missing-field-initializers -c -o $@ $<

$(O)/%.o: %.c $(headers) Makefile
	@mkdir -p $(@D)
	$(compile) -c -o $@ $<

install: all
	install -D -m 755 "$(O)/vklcd" "$(DESTDIR)$(BINDIR)/vklcd"
	install -D -m 644 vklcd.1 "$(DESTDIR)$(MANDIR)/man1/vklcd.1"
	sed -i 's/@VERSION@/$(version)/' "$(DESTDIR)$(MANDIR)/man1/vklcd.1"
	install -D -m 644 system/completion.bash "$(DESTDIR)$(COMPLETIONDIR)/vklcd"
	install -D -m 644 system/60-vklcd.rules "$(DESTDIR)$(UDEVDIR)/60-vklcd.rules"
	install -D -m 644 system/sysusers.conf "$(DESTDIR)$(SYSUSERSDIR)/vklcd.conf"
	install -D -m 644 system/example.conf "$(DESTDIR)$(DATADIR)/example.conf"
	install -D -m 644 -t "$(DESTDIR)$(UNITDIR)" $(units:%=system/%)
	sed -i 's|=/usr/bin/|=$(BINDIR)/|' $(units:%="$(DESTDIR)$(UNITDIR)/%")

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/vklcd" "$(DESTDIR)$(MANDIR)/man1/vklcd.1" \
		"$(DESTDIR)$(COMPLETIONDIR)/vklcd" "$(DESTDIR)$(UDEVDIR)/60-vklcd.rules" \
		"$(DESTDIR)$(SYSUSERSDIR)/vklcd.conf" "$(DESTDIR)$(DATADIR)/example.conf" \
		$(units:%="$(DESTDIR)$(UNITDIR)/%")

clean:
	rm -f $(O)/vklcd $(O)/libvklcd.a $(O)/shipped.* $(O)/*.setting $(objects)

.PHONY: all install uninstall clean FORCE
