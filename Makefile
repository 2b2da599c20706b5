# SPDX-License-Identifier: GPL-2.0
# What people run. The kernel's build reads Kbuild instead.

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

# Yocto's module class sets KERNEL_SRC, names no target, and has a compiler with no C library.
ifdef KERNEL_SRC
.DEFAULT_GOAL := modules
endif

# $(call absolute,PATH): unlike $(abspath), this takes a path with blanks.
absolute = $(if $(filter-out /%,$(firstword $(1))),$(CURDIR)/)$(1)
bad-path = $(strip $(filter-out /%,$(1)) $(word 2,$(1)) \
	$(foreach mark,& | \ " ' ` $$ %,$(findstring $(mark),$(1))))

destdir := $(call absolute,$(DESTDIR))
prefix := $(if $(filter undefined,$(origin PREFIX)),/usr/local,$(PREFIX))
modules-root := $(call absolute,$(or $(INSTALL_MOD_PATH),$(DESTDIR)))
manual := Documentation/admin-guide/auxdisplay/vklcd
helpers := install-hook install-overlays install-prefixes
built-by-kbuild := -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
	-o -name '.*.cmd' -o -name '.*.o.d' -o -name '*.gcno' \)

# Here O= is the kernel's build folder, so the command and the overlays are told their own.
vklcd-out := ../build
places := DESTDIR="$(destdir)" PREFIX="$(prefix)"
in-tools := -C tools O="$(vklcd-out)/tools" $(places)
in-overlays := -C dt-bindings O="$(vklcd-out)/overlays" $(places)

.PHONY: all modules modules_install kernel-headers tools overlays install uninstall good-places \
	deb demo test test-all fresh lint bench soak late-release coverage vcd patches clean help

# In "make -j modules modules_install", the second must wait. Each is still parallel in itself.
.NOTPARALLEL:

all: modules tools overlays ## Build the modules, the vklcd command and the overlays

modules: kernel-headers ## Build the modules [KDIR= O= ARCH= CROSS_COMPILE=]
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

modules_install: kernel-headers good-places ## Install them without DKMS [INSTALL_MOD_PATH=]
	@test -e '$(or $(MO),.)/modules.order' || { echo 'Build the modules first' >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' INSTALL_MOD_PATH='$(modules-root)' modules_install

kernel-headers:
	@test -d '$(KDIR)' || { echo 'No kernel headers in $(KDIR): install them or set KDIR' >&2; \
		exit 1; }

tools: ## Build the vklcd command [CROSS_COMPILE=]
	$(MAKE) $(in-tools)

overlays: ## Build the Raspberry Pi overlays
	$(MAKE) $(in-overlays)

# PREFIX and BINDIR go into the command and the units. A relative folder would land beside DESTDIR,
# not in it. Some shells leave the ~ of NAME=~/x as it is.
good-places:
	$(foreach name,PREFIX BINDIR MANDIR COMPLETIONDIR UDEVDIR UNITDIR SYSUSERSDIR,\
		$(if $(call bad-path,$($(name))),\
			$(error $(name) must be an absolute path without blanks, quotes or &|\$$%)))
	$(if $(filter ~%,$(DESTDIR) $(INSTALL_MOD_PATH)),$(error Write $$HOME in place of ~))

install: ## Install everything (as root), or only files and no driver [DESTDIR= PREFIX=]
uninstall: ## Remove all that install put in place [DESTDIR= PREFIX=]

ifeq ($(DESTDIR)$(filter-out /usr/local /usr/local/,$(prefix)),)
install:
	@scripts/install

uninstall:
	@scripts/install --remove
else
root := $(destdir)$(prefix)

install: good-places
	$(MAKE) $(in-tools) install
	$(MAKE) $(in-overlays) install
	install -D -t "$(root)/libexec/vklcd" $(helpers:%=scripts/%)
	install -D -m 644 -t "$(root)/share/doc/vklcd" $(manual)/*.rst
	@echo "Installed into $(root), without the driver: see \"make modules_install\""

uninstall: good-places
	$(MAKE) $(in-tools) uninstall
	$(MAKE) $(in-overlays) uninstall
	rm -f $(helpers:%="$(root)/libexec/vklcd/%")
	for page in $(manual)/*.rst; do rm -f "$(root)/share/doc/vklcd/$${page##*/}"; done
	for folder in libexec share share/doc; do \
		[ ! -d "$(root)/$$folder/vklcd" ] || \
			find "$(root)/$$folder/vklcd" -type d -empty -delete; \
	done
endif

# These run the command on this machine, and choose their own cross compilers.
demo test test-all lint bench soak late-release coverage vcd: override CROSS_COMPILE :=

deb: ## Build Debian packages into build/deb
	@scripts/make-deb

demo: ## Drive an emulated display from a shell in QEMU [CHIP= GLASS= FAULT=]
	@selftests/demo/run "$$CHIP" "$$GLASS" "$$FAULT"

test: ## Run the quick tests, which build no kernel, or else those named [SUITES=]
	@set -f; selftests/run $$SUITES

test-all: ## Run every test
	@selftests/run '*'

fresh: ## Run demo and test on newly installed Debian systems [RELEASES= SUITES=]
	@set -f; selftests/fresh $$RELEASES

lint: ## Run checkpatch, sparse, W=1, shellcheck, yamllint and Sphinx
	@scripts/lint

bench: ## Measure clocks, time, CPU and memory in QEMU
	@selftests/bench/run

soak: ## Rebind 1,000 times under a million operations [SEED=]
	@selftests/driver/soak "$$SEED"

late-release: ## Unbind on a kernel with DEBUG_KOBJECT_RELEASE
	@selftests/driver/late-release

coverage: ## Measure the driver's line coverage in the guest
	@selftests/run 'debug-*'

vcd: ## Record the driver's traffic into build/vcd
	@selftests/driver/record-vcd build/vcd

patches: ## Write the mainline series into build/patches
	@scripts/make-patches

clean: ## Remove what was built in this directory
	rm -rf build Module.symvers modules.order
	find . -maxdepth 1 $(built-by-kbuild) -delete
	find drivers $(wildcard selftests) $(built-by-kbuild) -delete

help: ## List these targets
	@sed -n 's/^\([a-z_-]*\):.*## /\1:/p' Makefile | \
		awk -F: '{ printf "%-16s %s\n", $$1, $$2 }'
