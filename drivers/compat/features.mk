# SPDX-License-Identifier: GPL-2.0
# Stands in for Kconfig in an out-of-tree build: turns on what this kernel can support.
#
#   VKLCD_LINEDISP=kernel  use the kernel's linedisp rather than the private one
#   VKLCD_CHARLCD=kernel   likewise for charlcd
#   VKLCD_KSRC=DIR         the kernel's source, which either choice needs if KDIR has only headers
#
# The private ones are the default because users can crash the kernel's (architecture.rst).

vklcd-aux := $(or $(VKLCD_KSRC),$(srctree))/drivers/auxdisplay
vklcd-header-has = $(shell grep -qs '$(2)' $(vklcd-aux)/$(1) && echo y)

vklcd-linedisp := $(or $(VKLCD_LINEDISP),compat)
vklcd-charlcd := $(or $(VKLCD_CHARLCD),compat)

CONFIG_VKLCD := m
CONFIG_VKLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
CONFIG_VKLCD_I2C := $(if $(CONFIG_I2C),m)
CONFIG_VKLCD_SPI := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_VKLCD_CHARLCD := y
CONFIG_VKLCD_DEBUG := y
CONFIG_VKLCD_READ_BACK := y
CONFIG_VKLCD_TEXT := y
CONFIG_VKLCD_TIMER := y
CONFIG_VKLCD_WIRE := y
CONFIG_VKLCD_GPIO_PROXY := $(CONFIG_GPIO_SHARED)
CONFIG_VKLCD_IRQ := $(if $(CONFIG_GPIOLIB_IRQCHIP),y)
CONFIG_VKLCD_LEDS := $(if $(CONFIG_LEDS_CLASS),y)
CONFIG_VKLCD_TONE := $(if $(CONFIG_INPUT),y)
CONFIG_VKLCD_WATCHDOG := $(if $(CONFIG_WATCHDOG_CORE),y)

vklcd-options := CHARLCD DEBUG GPIO_PROXY IRQ LEDS READ_BACK TEXT TONE WATCHDOG
vklcd-flags := $(foreach o,$(vklcd-options),$(if $(CONFIG_VKLCD_$(o)),-DCONFIG_VKLCD_$(o)=1))
vklcd-missing := $(strip $(foreach o,GPIO I2C SPI IRQ LEDS TONE WATCHDOG,\
	$(if $(CONFIG_VKLCD_$(o)),,$(o))))

# A kernel's linedisp needs drivers/compat/linedisp-adapter, unless it has the series' operations.
ifeq ($(vklcd-linedisp),kernel)
vklcd-linedisp-adapter := $(if $(call vklcd-header-has,line-display.h,set_scroll_rate),,y)
endif

ifeq ($(vklcd-charlcd),kernel)
vklcd-flags += $(if $(call vklcd-header-has,charlcd.h,charlcd_alloc.void),-DVKLCD_CHARLCD_ALLOC_VOID)
vklcd-flags += $(if $(call vklcd-header-has,charlcd.h,charlcd_free),,-DVKLCD_CHARLCD_NO_FREE)
endif

# $(call vklcd-check-core,NAME,CHOICE,HEADER,WHAT THE HEADER MUST HAVE)
define vklcd-check-core
$(if $(filter-out kernel compat,$(2)),$(error VKLCD_$(1) must be kernel or compat))
$(if $(filter kernel,$(2)),\
	$(if $(CONFIG_$(1)),,$(error VKLCD_$(1)=kernel: this kernel has no CONFIG_$(1)))\
	$(if $(wildcard $(vklcd-aux)/$(3)),,\
		$(error VKLCD_$(1)=kernel needs the kernel's source; set VKLCD_KSRC))\
	$(if $(call vklcd-header-has,$(3),$(4)),,\
		$(error VKLCD_$(1)=kernel: this kernel's is too old)))
endef

# Kbuild reads this file in several passes. Only the compiling one sets need-modorder.
ifdef need-modorder
vklcd-checked := $(call vklcd-check-core,LINEDISP,$(vklcd-linedisp),line-display.h,linedisp_ops)
vklcd-checked += $(call vklcd-check-core,CHARLCD,$(vklcd-charlcd),charlcd.h,charlcd_ops)
$(info vklcd: linedisp: $(if $(filter kernel,$(vklcd-linedisp)),the kernel's,drivers/compat's))
$(info vklcd: /dev/lcd: $(if $(filter kernel,$(vklcd-charlcd)),the kernel's,drivers/compat's) charlcd)
$(if $(vklcd-missing),$(info vklcd: left out for want of their subsystems: $(vklcd-missing)))
endif
