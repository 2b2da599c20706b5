# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd preview": its files, refusals and pictures. The suite "tool-guest" compares it with the
# real driver.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs cpp jq libxml2-utils

# A PDC-6X1's RAM with 123.456 on it, as another library for that module leaves it
PDC_123456=afad7ce5c76000000000000000000000

# ram_of [ARGUMENT]...
ram_of() {
	vklcd preview --json "$@" | jq -r .ram
}

# overlay [PROPERTIES]: the source of an overlay with the PDC-6X1
overlay() {
	glass_pdc-6x1 >glass
	bare_overlay glass "${1-} $(glass_node pdc-6x1)"
}

takes_each_kind_of_file() {
	local file

	cp "$TOP/dt-bindings/glass/pdc-6x1.dtsi" own.dtsi
	overlay >'a "b".dts'
	dtc -q -o own.dtbo 'a "b".dts'
	fdtoverlay -i "$work/board.dtb" -o own.dtb own.dtbo
	dtc -q -O dts -o board.dts own.dtb
	sed '1,2d' 'a "b".dts' >nodes.dtsi
	sed 's/$/\r/' own.dtsi >dos.dtsi
	mkdir folder
	cp own.dtsi folder/inner.dtsi
	bare_overlay glass '/include/ "inner.dtsi"' >folder/includes.dts
	{ echo '#define FIRST 10' && bare_overlay glass $'#include "inner.dtsi"\n'; } |
		sed 's/<&gpio 10/<\&gpio FIRST/' >folder/preprocessed.dts
	# As a Raspberry Pi's overlay does, this adds the glass in a fragment of its own.
	{ bare_overlay glass | sed 's/display {/lcd: &/' &&
		echo "/ { fragment@9 { target = <&lcd>; __overlay__ { $(<own.dtsi) }; }; };"; } >two.dts

	for file in pdc-6x1 vklcd-PDC-6X1 own.dtsi dos.dtsi 'a "b".dts' own.dtbo own.dtb board.dts \
		nodes.dtsi folder/{includes,preprocessed}.dts two.dts; do
		echo "$file"
		# shellcheck disable=SC2016 # The inner shell expands it.
		silent sh -c 'vklcd preview "$0" >/dev/null' "$file"
		same $PDC_123456 "$(ram_of "$file" 123.456)"
	done
	same $PDC_123456 "$(PATH=$work/bin "$work/bin/vklcd" preview -j pdc-6x1 123.456 |
		jq -r .ram)"
	PATH=$work/bin fails 1 'package device-tree-compiler' vklcd preview own.dtsi

	sed -i '/Chip:/d' own.dtsi
	fails 0 'taken to be for the ht1621' vklcd preview own.dtsi
	grep -v Chip: "$TOP/dt-bindings/glass/dm8ba10.dtsi" >own.dtsi
	fails 0 'taken to be for the vk0384' vklcd preview own.dtsi
	sed '/Chip:/d; s/<11 /<50 /g' "$TOP/dt-bindings/glass/vkl060-demo.dtsi" >own.dtsi
	fails 0 'taken to be for the ht16c23' vklcd preview own.dtsi
}

finds_included_files() {
	local include

	mkdir -p elsewhere linux/{arch/dts,include/dt-bindings/gpio}
	cp "$TOP/dt-bindings/glass/pdc-6x1.dtsi" linux/arch/dts/glass.dtsi
	cp "$TOP/dt-bindings/glass/t1t2.dtsi" elsewhere/glass.dtsi
	echo '#define TREES_OWN_COMMONS 4' >linux/include/dt-bindings/gpio/own.h
	cd elsewhere || return
	for include in '/include/' '#include'; do
		echo "$include \"glass.dtsi\"" >../linux/arch/dts/board.dtsi
		same $PDC_123456 "$(ram_of ../linux/arch/dts/board.dtsi 123.456)"
	done
	printf '#include <dt-bindings/gpio/own.h>\nvinka,commons = <TREES_OWN_COMMONS>;\n' |
		cat - ../linux/arch/dts/glass.dtsi >../linux/arch/dts/board.dtsi
	same $PDC_123456 "$(ram_of ../linux/arch/dts/board.dtsi 123.456)"

	printf '#define A 1\n\na = <A>,;\n' >typo.dtsi
	fails 1 'typo.dtsi:3' vklcd preview typo.dtsi
	printf '/*\n& more\n*/\n' | cat - ../linux/arch/dts/glass.dtsi >remark.dtsi
	same $PDC_123456 "$(ram_of remark.dtsi 123.456)"
	overlay | sed '1,2d; s/^/  /' >indented.dtsi
	same $PDC_123456 "$(ram_of indented.dtsi 123.456)"
}

# with_fragment BASE TEXT: a display below BASE, and then TEXT
with_fragment() {
	cat <<-EOF >late.dts
		/dts-v1/; /plugin/;
		$1 { lcd: display { compatible = "holtek,ht1621"; digits { first: digit@0 {
			reg = <0>; segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>; }; }; }; };
		$2
	EOF
}

takes_later_fragments() {
	local text

	for text in '&lcd { X };' '&{/display} { X };' '&{/} { display { X }; };' \
		'/ { fragment@9 { target = <&lcd>; __overlay__ { X }; }; };'; do
		with_fragment '&{/}' "${text/X/vinka,commons = <2>;}"
		fails 1 'beyond the 2 commons' vklcd preview late.dts
	done
	for text in '&{/display/digits/digit@0} { X };' \
		'/ { fragment@9 { target = <&first>; __overlay__ { X }; }; };'; do
		with_fragment '&{/}' "${text/X/dot = <40 0>;}"
		fails 1 'SEG40' vklcd preview late.dts
	done
	with_fragment '&spi0' '&spi0 { display { vinka,commons = <2>; }; };'
	fails 1 'beyond the 2 commons' vklcd preview late.dts
	with_fragment '&spi0' '&spi1 { display { vinka,commons = <2>; }; };
		&{/display2} { vinka,commons = <2>; };'
	same 4 "$(vklcd preview -j late.dts | jq .commons)"
}

follows_the_kernel_around_the_driver() {
	local label

	for label in '' a/b .. 'a\\tb' 12345678901234567890123456789012; do
		overlay | sed "s|\"lcd\"|\"$label\"|" >label.dts
		fails 1 'label: must be a file name of 1 to 31 bytes' vklcd preview label.dts
	done
	overlay 'status = "Okay";' >off.dts
	fails 0 'the kernel skips it' vklcd preview off.dts
	overlay | sed 's/function =/max-brightness = <2>; &/' >short.dts
	fails 0 'will end at max-brightness, not at 3' vklcd preview short.dts
	echo 'leds { a { reg = <0 0>; function = "x"; }; b { reg = <0 1>; function = "x"; }; };' \
		>twins.dtsi
	same '[0,1]' "$(vklcd preview -j -i x_1=1 twins.dtsi | jq -c '[.icons[].level]')"
	# Icons may share pixels, so a glass may have more icons than any chip has pixels.
	echo "leds { $(printf 'n%d { reg = <0 0>; function = "x"; }; ' {1..500}) };" >many.dtsi
	contains "$(vklcd preview many.dtsi)" x_499
	contains "$(vklcd preview --svg many.dtsi)" x_499
}

# Whatever a release has shipped, installed or written still previews, with nothing to warn of.
takes_every_overlay() {
	local file

	make -s -C "$TOP/dt-bindings" O="$PWD/today"
	make -s -C "$TOP/selftests/released/version-1/dt-bindings" O="$PWD/first"
	for file in today/*.dtbo first/*.dtbo "$TOP"/selftests/released/version-*/*.dts; do
		echo "$file"
		vklcd preview --json "$file" 2>errors >/dev/null
		same '' "$(<errors)"
	done
	fails 1 'describes no glass' vklcd preview today/vklcd-vk1072c.dtbo
}

takes_texts_and_icons() {
	same '[["21.5°C",false],["1234",true]] [["celsius",1]]' \
		"$(vklcd preview -j sonoff-elite 21.5°C 12345 | jq -rc \
			'"\([.lines[] | [.shown, .scrolls]]) \([.icons[] | select(.level > 0) | [.name, .level]])"')"
	fails 0 'line 1 scrolls' vklcd preview sonoff-elite -1 12345
	same '[2,3]' "$(vklcd preview -j -i battery=3 --icon=Signal=50% temp-hum |
		jq -c '[.icons[2,3].level]')"
	overlay | sed 's/function =/default-state = "on"; &/' >lit.dts
	same 3 "$(vklcd preview -j lit.dts | jq .icons[0].level)"
	same 0-5,13-19,26-30 "$(echo 'compatible = "vinka,vk1072c";' >c.dtsi &&
		vklcd preview -j c.dtsi | jq -r .segs)"

	same "$(vklcd preview -j c.dtsi)" "$(VKLCD_DISPLAY=lcd vklcd preview -j c.dtsi)"
	VKLCD_DISPLAY=lcd fails 1 "no display with the label 'lcd'" vklcd preview -d lcd c.dtsi

	fails 2 'name a GLASS' vklcd preview
	fails 2 'the glass has 1 line' vklcd preview pdc-6x1 1 2
	fails 2 NAME=LEVEL vklcd preview -i battery pdc-6x1
	fails 2 'from 0 to 3' vklcd preview -i battery=4 pdc-6x1
	fails 1 "the nearest is 'battery'" vklcd preview -i batery=1 pdc-6x1
	fails 2 'do not go together' vklcd preview -j -s pdc-6x1
	fails 1 "the nearest is 'pdc-6x1'" vklcd preview pdc6x1
}

lists_the_modules() {
	local file

	for file in "$TOP"/dt-bindings/glass/*.dtsi; do
		echo "$(basename "$file" .dtsi) $(sed -n 's/^ \* Chip: //p' "$file")" \
			"$(sed -n 's/^ \* Glass: //p' "$file")"
	done | sort >wanted
	exits_with 2 vklcd preview >list 2>errors
	tr -s ' ' <list | sort | diff wanted -
	diff - errors <<-EOF
		vklcd: name a GLASS: a module such as pdc-6x1, or a file
		Try 'vklcd preview --help'.
	EOF

	exits_with 1 vklcd preview absent >output 2>errors
	tail -n +2 errors | diff list -
	exits_with 2 vklcd preview --svg >>output 2>/dev/null
	test ! -s output
}

warns_of_what_the_binding_lacks() {
	local name

	overlay 'vinka,bais = <2>; dot = <1 1>;' | sed 's/dot = <4/dots = <4/; s/^leds/led/' >typos.dts
	for name in "/display: warning: the binding has no property 'vinka,bais' here; the nearest is 'vinka,bias'" \
		"no property 'dot' here" "digit@2: warning: the binding has no property 'dots'" \
		"no node 'led' here; the nearest is 'leds'"; do
		fails 0 "$name" vklcd preview typos.dts
	done
	overlay | sed 's/ht1621/ht1612/' >chip.dts
	fails 1 "no chip 'holtek,ht1612'; the nearest is 'holtek,ht1621'" vklcd preview chip.dts
	echo 'compatible = "vinka,vkl067";' >chip.dtsi
	fails 1 "the nearest is 'vinka,vkl076'" vklcd preview chip.dtsi
	echo '/* Chip: vk1024c */ leds { a { reg = <9 0>; }; };' >chip.dtsi
	fails 1 "no chip 'vk1024c'" vklcd preview chip.dtsi
	overlay 'wakeup-source;' >far.dts
	same "no property 'wakeup-source' here" \
		"$(vklcd preview far.dts 2>&1 | grep -o 'no property.*')"
	overlay | sed 's/holtek,ht1621/vinka,vk1024b/' >tolerated.dts
	fails 0 'has no pin on this chip' vklcd preview tolerated.dts
}

# properties_of SCHEMA: a display's properties in it, and in the schemas beside it that it refers to
properties_of() {
	local schema

	for schema in "${1##*/}" $(sed -n 's/^  - [$]ref: \([^/]*\)#$/\1/p' "$1"); do
		sed -n "/^properties:/,/^[a-z]/s/^  '\?\([^ ']*\)'\?:.*/\1/p" "${1%/*}/$schema"
	done | grep -vx -e compatible -e leds | sort -u
}

# warned_of COMPATIBLE: those of the names on standard input. A preview gives only so many warnings.
warned_of() {
	local names

	while mapfile -tn 20 names && [ ${#names[@]} -gt 0 ]; do
		printf '%s;\n' "compatible = \"$1\"" "${names[@]}" >names.dtsi
		exits_with '0|1' vklcd preview names.dtsi 2>&1 |
			sed -n "s/.*has no property '\([^']*\)'.*/\1/p"
	done | sort
}

# Each chip is warned of just those properties that only the other schemas have.
knows_each_property_of_the_binding() {
	local schemas schema compatible

	mapfile -t schemas < <(grep -l '^  compatible:' "$TOP"/Documentation/devicetree/bindings/*/*)
	for schema in "${schemas[@]}"; do
		properties_of "$schema"
	done | sort -u >all
	grep -x rotation all
	for schema in "${schemas[@]}"; do
		sed -n '/^  compatible:/,/^$/p' "$schema" | grep -o '[a-z]*,[a-z0-9]*$' |
			sort -u >chips
		while read -r compatible; do
			echo "$compatible"
			diff <(properties_of "$schema" | comm -23 all -) \
				<(warned_of "$compatible" <all)
		done <chips
	done
}

chooses_among_displays() {
	{ overlay && overlay | sed '1,2d; s/display {/other {/; s/"lcd"/"top"/'; } >two.dts
	fails 1 'it has 2 displays' vklcd preview two.dts
	same /other "$(vklcd preview -j -d top two.dts | jq -r .node)"
	fails 1 "no display with the label 'low'" vklcd preview -d low two.dts
	sed -i 's/"top";/& status = "disabled";/' two.dts
	same lcd "$(vklcd preview -j two.dts | jq -r .name)"
}

refuses_what_is_broken_or_huge() {
	overlay >good.dts
	dtc -q -o good.dtbo good.dts
	head -c 200 good.dtbo >short.dtbo
	fails 1 'damaged device tree' vklcd preview short.dtbo
	head -c 6 good.dtbo >short.dtbo
	fails 1 'damaged device tree' vklcd preview short.dtbo
	# The header's two versions become 15 and 2.
	{ head -c 20 good.dtbo && printf '\0\0\0\17\0\0\0\2' && tail -c +29 good.dtbo; } >old.dtbo
	fails 1 'damaged device tree' vklcd preview old.dtbo
	fails 1 'no node for a chip' vklcd preview "$work/board.dtb"
	fails 1 'over 1 MiB' vklcd preview /dev/zero
	fails 1 'neither a compiled' vklcd preview <(printf 'a\0b')
	fails 1 'cannot read missing.dts' vklcd preview missing.dts
	fails 1 'Is a directory' vklcd preview .
	sed '5s/;/,/' good.dts >typo.dts
	fails 1 'typo.dts:5' vklcd preview typo.dts
	echo '#include <no/such.h>' >header.dtsi
	fails 1 'no/such.h' vklcd preview header.dtsi

	for source in 'a = /incbin/("/dev/zero");' '#include "/dev/zero"' '/include/ "endless.dtsi"'; do
		echo "$source" >endless.dtsi
		fails 1 'vklcd: endless.dtsi: ' vklcd preview endless.dtsi
	done
	overlay "deep { $(printf 'a { %.0s' {1..20}) $(printf '}; %.0s' {1..20}) };" >deep.dts
	fails 1 'far more nodes' vklcd preview deep.dts
	overlay "$(printf "n%d { $(printf 'p%d; ' {1..200}) }; " {1..70})" >wide.dts
	fails 1 'far more nodes' vklcd preview wide.dts
}

every_glass_fits_the_screen() {
	local file name texts rows columns width height

	for file in "$TOP"/dt-bindings/glass/*.dtsi; do
		name=$(basename "$file" .dtsi)
		mapfile -t texts < <(grep -o 'line[0-9]=[^ ]*' "$file" | cut -d= -f2)
		for locale in C C.UTF-8; do
			LC_ALL=$locale vklcd preview "$name" "${texts[@]}" >picture
			read -r rows columns < <(LC_ALL=C.UTF-8 wc -lL <picture)
			echo "$name in $locale: $columns by $rows"
			((rows >= 7 && rows < 24 && columns < 80))
		done
		read -r width height < <(vklcd preview --svg "$name" "${texts[@]}" |
			xmllint --xpath 'concat(/*/@width, " ", /*/@height)' - && echo)
		echo "$name as SVG: $width by $height"
		((width < 1000 && height < 1000 && 4 * height <= 5 * width))
	done
}

units_stand_beside_their_line() {
	export LC_ALL=C.UTF-8
	diff - <(vklcd preview ts119-5 1kWh -i md=on | sed 's/^.\{51\}//') <<-'EOF'
		───────┐
		       │ kWh
		    ┃  │
		       │
		    ┃  │
		       │
		───────┘
		  md ■
	EOF
	vklcd preview --svg ts119-5 1kWh >picture.svg
	same kWh "$(xmllint --xpath '//*[name()="text"][@class="lit"]/text()' picture.svg)"
	# A part of a unit that is lit alone is no unit, and must still be seen.
	contains "$(vklcd preview ts119-5 -i kilo=on)" 'kilo ■'
	contains "$(LC_ALL=xx_XX.UTF-8 vklcd preview pdc-6x1 2>&1)" ┌
}

names_stay_text() {
	overlay | sed 's/function = "battery"/label = "<a>\\x1b[2J"; vinka,unit = "\&\\x1b"/' >odd.dts
	contains "$(vklcd preview odd.dts $'1&\e')" ': &\x1b'
	contains "$(vklcd preview odd.dts -i $'<a>\e[2J=1')" '] <a>\x1b[2J'
	vklcd preview --svg odd.dts -i $'<a>\e[2J=1' | xmllint --noout -
}

readme_preview_is_current() {
	local command

	command=$(sed -n 's|^    build/tools/\(vklcd preview [^#]*\).*|\1|p' "$TOP/README.md")
	diff <(sed -n '/^    ┌/,/^$/s/^    //p' "$TOP/README.md") <(LC_ALL=C.UTF-8 $command)
}

takes_the_newest_headers() {
	local version folder

	for version in 6 12; do
		folder=root/usr/src/linux-headers-6.$version/include/dt-bindings/gpio
		put_files "$folder/seg.h=#define SEG $version"
	done
	printf '%s\n' '#include <dt-bindings/gpio/seg.h>' 'leds { a { reg = <SEG 0>; }; };' >a.dtsi
	same '[[12,0]]' "$(VKLCD_ROOT=$PWD/root vklcd preview -j a.dtsi | jq -c '.icons[0].dots')"
}

scenario "without a GLASS, or with an unknown one, the modules are listed" lists_the_modules
scenario "a module's name, and each kind of file" takes_each_kind_of_file
scenario "included files, and the kind of a source" finds_included_files
scenario "later fragments of an overlay" takes_later_fragments
scenario "a label, a status and LEDs, as the kernel takes them" follows_the_kernel_around_the_driver
scenario "every overlay of every release" takes_every_overlay
scenario "texts and icons" takes_texts_and_icons
scenario "a name that the binding lacks is warned of" warns_of_what_the_binding_lacks
scenario "each property of the binding is known" knows_each_property_of_the_binding
scenario "a file may have several displays" chooses_among_displays
scenario "what is broken or huge is refused" refuses_what_is_broken_or_huge
scenario "every shipped glass fits 80 by 24, and its SVG a page" every_glass_fits_the_screen
scenario "a unit stands beside its line" units_stand_beside_their_line
scenario "names stay text" names_stay_text
scenario "the README's preview is current" readme_preview_is_current
scenario "the newest of the kernel's headers are used" takes_the_newest_headers
