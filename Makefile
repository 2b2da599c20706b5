# SPDX-License-Identifier: GPL-2.0
# What people run. The kernel's build reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: all modules tools overlays install uninstall deb demo test test-all fresh lint bench \
	soak late-release coverage vcd patches clean help

all: modules tools overlays ## Build the modules, the vklcd command and the overlays

modules: ## Build the modules [KDIR= ARCH= CROSS_COMPILE=]
	@test -d '$(KDIR)' || { echo 'No kernel headers in $(KDIR): install them or set KDIR' >&2; \
		exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

tools: ## Build the vklcd command
	$(MAKE) -C tools

overlays: ## Build the Raspberry Pi overlays
	$(MAKE) -C dt-bindings

install: ## Install everything, the modules through DKMS (as root)
	@scripts/install

uninstall: ## Remove all that install put in place (as root)
	@scripts/install --remove

deb: ## Build Debian packages into build/deb
	@scripts/make-deb

demo: ## Drive an emulated display from a shell in QEMU [CHIP= GLASS=]
	@selftests/demo/run "$$CHIP" "$$GLASS"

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
	find . -path ./.git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.o.d' -o -name '*.gcno' \) \
		-exec rm -f {} +

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{ printf "%-13s %s\n", $$1, $$2 }'
