# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How the command explains that it finds no display.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

explains_missing_nodes() {
	VKLCD_ROOT=$PWD fails 1 'no device tree' vklcd list
	mock_tree <<<'/dts-v1/; /plugin/; &{/} { other { compatible = "holtek,ht16k33"; }; };'
	fails 1 'No overlay is loaded' vklcd show 1
	exits_with 1 vklcd list --json >output
	holds output '[]'
	mock_tree <<<'/dts-v1/; /plugin/;
		&{/} { off { compatible = "x,y", "holtek,ht1621"; status = "disabled"; }; };
		&i2c1 { lcd { compatible = "vinka,vkl076"; }; };
		&spi0 { status = "okay"; lcd { compatible = "vinka,vk0256"; }; };'
	fails 1 '/off: the node is disabled' vklcd list
	fails 1 '/soc/i2c/lcd: its bus /soc/i2c is disabled' vklcd list
	fails 1 '/soc/spi/lcd: the kernel made no device' vklcd list
}

explains_modules_and_probes() {
	mock_tree <<<'/dts-v1/; /plugin/;
		&{/} { lcd { compatible = "vinka,vkl076"; }; good { compatible = "vinka,vk0256"; }; };'
	mock_device i2c /lcd
	fails 1 "vklcd-i2c is not installed for kernel $(uname -r)" vklcd info
	mkdir -p "root/lib/modules/$(uname -r)"
	echo 'updates/dkms/vklcd-i2c.ko.xz:' >"root/lib/modules/$(uname -r)/modules.dep"
	fails 1 'sudo modprobe vklcd-i2c' vklcd info
	mkdir -p root/sys/bus/i2c/drivers/vklcd-i2c root/sys/kernel/debug
	fails 1 'Run this with sudo' vklcd info
	: >root/dev/kmsg
	fails 1 "spelling of 'compatible'" vklcd info
	printf '3,1,1,-;vklcd-i2c %s\n' 'lcd: old' 'lcd: error -ENXIO: no chip answers' \
		'lcd: probe with driver vklcd-i2c failed with error -6' 'lcd2: other' >root/dev/kmsg
	fails 1 $'the probe failed.\n  vklcd-i2c lcd: error -ENXIO: no chip answers' vklcd info
	printf 'x\ty\nlcd\ti2c: supplier vdd not ready\n' >root/sys/kernel/debug/devices_deferred
	fails 1 $'another device.\n  i2c: supplier vdd not ready' vklcd info

	mock_display good /good vinka,vk0256 0-31 8
	fails 0 '/lcd: the probe waits' vklcd list
	vklcd list >output 2>&1
	exits_with 1 grep /good output
}

# The node has the properties of that in Armbian's tree for the Mekotronics R58X-Pro.
explains_armbians_node() {
	local node='compatible = "vinka,vk2c21"; clock-frequency = <100000>;
		sda-gpios = <&gpio 20 0>; scl-gpios = <&gpio 21 0>;' advice

	mock_tree <<<"/dts-v1/; /plugin/; &{/} { lcd_vk2c21 { $node }; };"
	mock_device platform /lcd_vk2c21
	for advice in "/lcd_vk2c21: this node is written for Armbian's" '"i2c-gpio" bus' \
		'reg = <0x38>' mekotronics-r58x-pro.dtso; do
		fails 1 "$advice" vklcd list
	done
	mkdir -p root/sys/bus/platform/drivers/other
	ln -s ../../drivers/other "$device/driver"
	fails 1 'The driver other has it now' vklcd list

	mock_tree <<<"/dts-v1/; /plugin/; &{/} { lcd_vk2c21 { $node status = \"disabled\"; }; };
		&i2c1 { status = \"okay\"; lcd@38 { ${node%%;*}; reg = <0x38>; }; };"
	fails 1 'lcd@38: the kernel made no device' vklcd list
	mock_display lcd /soc/i2c/lcd@38 vinka,vk2c21 0-19 4
	same 'lcd          vk2c21   glass not described' "$(vklcd list 2>&1)"
}

scenario "no display: the device tree is at fault" explains_missing_nodes
scenario "no display: the module or the probe is" explains_modules_and_probes
scenario "no display: the node is for Armbian's driver" explains_armbians_node
