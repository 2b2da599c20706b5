# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --install" on a mock of Armbian, and the example for its R58X-Pro.

# shellcheck source=selftests/tool/support/boards.sh
. "$TOP/selftests/tool/support/boards.sh"

installs() {
	map --install --chip pcf8576 --bus i2c7 "$@"
}

installs_on_armbian() {
	local before after

	while IFS='|' read -r before after; do
		echo "$before"
		armbian "$before"
		installs >output 2>&1
		cmp <(printf '%b' "${after//@/vklcd-glass}") root/boot/armbianEnv.txt
		grep -q '^  user_overlays=.*vklcd-glass' output
	done <<-'EOF'
		|user_overlays=@\n
		verbosity=1\noverlays=i2c7\n|verbosity=1\noverlays=i2c7\nuser_overlays=@\n
		rootdev=UUID=0a-1b|rootdev=UUID=0a-1b\nuser_overlays=@\n
		user_overlays=\na=0x25:u,0x26:u\n|user_overlays=@\na=0x25:u,0x26:u\n
		a=1\nuser_overlays=fan spi-lcd|a=1\nuser_overlays=fan spi-lcd @\n
		user_overlays=fan \r\na=1\r\n|user_overlays=fan @\na=1\r\n
		#user_overlays=fan\n\n|#user_overlays=fan\n\nuser_overlays=@\n
		my_user_overlays=fan\n|my_user_overlays=fan\nuser_overlays=@\n
		user_overlays=a\n \tuser_overlays=b\n|user_overlays=a\n \tuser_overlays=b @\n
		user_overlays=vklcd-glass2 my-vklcd-glass\n|user_overlays=@2 my-@ @\n
		user_overlays=a\tvklcd-glass b\n|user_overlays=a\t@ b\n
	EOF
	contains "$(<output)" 'take it out of that row'
	fdtoverlay -i base.dtb -o merged.dtb root/boot/overlay-user/vklcd-glass.dtbo
	has_chip_on /i2c@ff160000
	same 'armbianEnv.txt boot.scr overlay-user vklcd-glass.dtbo' \
		"$(find root/boot -mindepth 1 -printf '%f\n' | sort | xargs)"
}

# The stand-in for the board is another with its RK3588, first without Armbian's node.
example_replaces_armbians_node() {
	local gpio0=/pinctrl/gpio@fd8a0000 command node phandle

	command=$(grep -o 'dtc .*r58x-pro.dtso' "$TOP"/Documentation/*/*/vklcd/wiring.rst)
	ln -s "$TOP/dt-bindings" .
	# shellcheck disable=SC2086 # A command and its arguments
	silent $command
	on_board $ROCK_5 gpio0=$gpio0
	fdtoverlay -i base.dtb -o merged.dtb r58x-pro.dtbo
	phandle=$(fdtget base.dtb $gpio0 phandle)
	same "$phandle 20 0 $phandle 21 0" \
		"$(fdtget merged.dtb /i2c-lcd sda-gpios /i2c-lcd scl-gpios | xargs)"

	dtc -q -o armbian.dtbo "$TOP/selftests/packaging/armbians-node.dts"
	fdtoverlay -i base.dtb -o armbian.dtb armbian.dtbo
	boot armbian.dtb
	fdtoverlay -i armbian.dtb -o merged.dtb r58x-pro.dtbo
	for node in /lcd_vk2c21 /segment-lcd; do
		fails 1 "$node: this node is written for Armbian's" vklcd list
		same disabled "$(fdtget merged.dtb $node status)"
	done
	boot merged.dtb
	mock_display lcd /i2c-lcd/display@38 vinka,vk2c21 0-18 4
	same 'lcd          vk2c21   6 digits' "$(vklcd list 2>&1)"
}

armbian_replaces_only_its_own() {
	armbian 'a=1\n'
	chmod 600 root/boot/armbianEnv.txt
	installs >/dev/null
	same 600 "$(stat -c %a root/boot/armbianEnv.txt)"
	rm vklcd-glass.dts
	changes_nothing 'installed already' installs
	installs --force --address 39 >/dev/null
	dtc -q -O dtb vklcd-glass.dts | cmp - root/boot/overlay-user/vklcd-glass.dtbo
	holds root/boot/armbianEnv.txt $'a=1\nuser_overlays=vklcd-glass'
	rm vklcd-glass.dts
	dtc -q -o root/boot/overlay-user/fan.dtbo <<<'/dts-v1/; / { fan; };'
	changes_nothing "is no display's" installs --force -o fan.dts
}

armbian_refuses_what_would_not_boot() {
	armbian 'a=1\n'
	changes_nothing 'the name may have only' installs -o 'a;reset.dts'
	changes_nothing 'the name may have only' installs -o .dts
	changes_nothing 'has no i2c99' installs --bus i2c99
	changes_nothing 'has no pio;' map --install --chip ht1621 --pins pio:8,11,10
	mkdir root/boot/extlinux
	echo 'fdt /boot/board.dtb' >root/boot/extlinux/extlinux.conf
	changes_nothing 'extlinux.conf does not load user_overlays' installs
	rm -r root/boot/extlinux
	echo bootz >root/boot/boot.scr
	changes_nothing 'boot.scr does not load user_overlays' installs
	mv root/boot/boot.{scr,ini}
	changes_nothing 'boot.ini does not load user_overlays' installs
	armbian 'a=1\n\0\0'
	changes_nothing damaged installs
	armbian 'a=1\\\n'
	changes_nothing backslash installs

	armbian 'a=1\n'
	REFUSE_RENAME=armbianEnv.txt changes_nothing 'No space left' with_faults installs
	mkdir root/boot/overlay-user
	echo nxp,pcf8576 | tr '\n' '\0' >root/boot/overlay-user/vklcd-glass.dtbo
	REFUSE_RENAME=armbianEnv.txt changes_nothing 'No space left' with_faults installs --force
}

checks_the_name_for_the_steps() {
	local name

	armbian 'a=1\n'
	for name in {'a b','a;b','a&b','a|b',a\$b,'a#b','a\b','a"b',}.dts; do
		fails 1 'cannot be named in armbianEnv.txt' map -c pcf8576 -o "$name"
		test ! -e "$name"
	done
	contains "$(map -c pcf8576 -o a,b.dts 2>&1)" "armbian-add-overlay 'a,b.dts'"
	# An overlay that is merged into the tree is named nowhere.
	rm -r root/boot
	contains "$(map -c pcf8576 -o 'a, b.dts' 2>&1)" "BOARD-lcd.dtb 'a, b.dtbo'"
}

explains_the_way_on_armbian() {
	armbian 'a=1\n'
	contains "$(map -c pcf8576 -o "it's.dts" 2>&1)" "armbian-add-overlay 'it'\\''s.dts'"
	contains "$(map -c pcf8576 -o top.dtso 2>&1)" 'BOARD-lcd.dtb top.dtso.dtbo'
	echo bootz >root/boot/boot.scr
	contains "$(map -c pcf8576 -o low.dts 2>&1)" 'BOARD-lcd.dtb low.dtbo'
	touch root/boot/config.txt
	fdtput -ts base.dtb / compatible raspberrypi,4-model-b
	boot base.dtb
	contains "$(map -c pcf8576 2>&1)" dtoverlay=vklcd-glass
	# A second display's steps must not replace the first one's overlay.
	map -c pcf8576 -o ./vklcd-top.dts >steps 2>&1
	grep -x '  dtc -q -o vklcd-top.dtbo ./vklcd-top.dts' steps
	grep ' add-file vklcd-top.dtbo$' steps
	grep -x '  dtoverlay=vklcd-top' steps
}

scenario "Armbian: the overlay is named in armbianEnv.txt, however that is written" \
	installs_on_armbian
scenario "Armbian: the R58X-Pro's example takes the pins from Armbian's node" \
	example_replaces_armbians_node
scenario "Armbian: only a display's overlay is replaced" armbian_replaces_only_its_own
scenario "Armbian: a failure changes nothing" armbian_refuses_what_would_not_boot
scenario "Armbian: a name that user_overlays cannot take is refused" checks_the_name_for_the_steps
scenario "Armbian: the steps without --install, and on a Raspberry Pi" explains_the_way_on_armbian
