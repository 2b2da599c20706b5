# SPDX-License-Identifier: GPL-2.0
# Some overlays of version 2, as they were after the preprocessor

all: $(patsubst %.dts,$(O)/%.dtbo,$(wildcard *.dts))

$(O)/%.dtbo: %.dts
	@mkdir -p $(@D)
	dtc -q -o $@ $<

.PHONY: all
