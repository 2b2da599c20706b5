# SPDX-License-Identifier: GPL-2.0
# Some overlays of version 3, as they were after the preprocessor. Of its modules,
# vklcd-spi has only sonoff-elite here.

all: $(patsubst %.dts,$(O)/%.dtbo,$(wildcard *.dts))

$(O)/%.dtbo: %.dts
	@mkdir -p $(@D)
	dtc -q -o $@ $<

.PHONY: all
