# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_VKLCD)			+= vklcd-core.o
vklcd-core-y				:= core/display.o core/drive.o core/flush.o core/plan.o
vklcd-core-y				+= core/power.o core/property.o core/registry.o
vklcd-core-y				+= user/hex.o user/sysfs.o

vklcd-core-$(CONFIG_VKLCD_TEXT)		+= core/glass-map.o user/linedisp.o
vklcd-core-$(CONFIG_VKLCD_TEXT)		+= glass/canvas.o glass/digit.o glass/font.o glass/layout.o
vklcd-core-$(CONFIG_VKLCD_TEXT)		+= glass/message.o glass/rotate.o glass/unicode.o
vklcd-core-$(CONFIG_VKLCD_LEDS)		+= user/leds.o
vklcd-core-$(CONFIG_VKLCD_CHARLCD)	+= glass/reread.o user/charlcd.o user/charlcd-rows.o
vklcd-core-$(CONFIG_VKLCD_DEBUG)	+= user/debugfs.o
vklcd-core-$(CONFIG_VKLCD_READ_BACK)	+= core/read-back.o
vklcd-core-$(CONFIG_VKLCD_WIRE)		+= wire/commands.o wire/device.o
vklcd-core-$(CONFIG_VKLCD_TONE)		+= wire/tone.o
vklcd-core-$(CONFIG_VKLCD_TIMER)	+= wire/timer.o
vklcd-core-$(CONFIG_VKLCD_IRQ)		+= wire/irq.o
vklcd-core-$(CONFIG_VKLCD_WATCHDOG)	+= wire/watchdog.o

# The headers of linedisp and charlcd are private to the folder above.
CFLAGS_user/linedisp.o			:= -I$(src)/..
CFLAGS_user/charlcd.o			:= -I$(src)/..

# For the trace event's header
CFLAGS_user/debugfs.o			:= -I$(src)

obj-$(CONFIG_VKLCD_I2C)			+= vklcd-i2c.o
vklcd-i2c-y				:= i2c/frames.o i2c/i2c.o
vklcd-i2c-y				+= i2c/chain.o i2c/vkl.o
vklcd-i2c-y				+= i2c/pcf.o
vklcd-i2c-y				+= i2c/ht16c.o i2c/ht16c21.o
vklcd-i2c-y				+= i2c/ht16c22.o

obj-$(CONFIG_VKLCD_GPIO)		+= vklcd-gpio.o
vklcd-gpio-y				:= wire/gpio.o wire/gpio-frames.o wire/gpio-pins.o
vklcd-gpio-y				+= wire/gpio-pinmux.o
vklcd-gpio-$(CONFIG_VKLCD_GPIO_PROXY)	+= wire/gpio-proxy.o

obj-$(CONFIG_VKLCD_SPI)			+= vklcd-spi.o
vklcd-spi-y				:= wire/spi.o
