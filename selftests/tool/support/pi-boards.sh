# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mock base trees of Raspberry Pi's boards. Each has the paths, labels and cell counts that
# Raspberry Pi's kernel gives the nodes that a display can use, and nothing else.

# shellcheck disable=SC2034 # The suites use it.
pi_boards=(zero-2-w 3-b 4-b 5-b cm5)

PI_BUS='#address-cells = <1>; #size-cells = <0>;'
PI_OFF='status = "disabled";'
PI_GPIO='gpio-controller; #gpio-cells = <2>; interrupt-controller; #interrupt-cells = <2>;'
PI_SPI="$PI_BUS $PI_OFF spidev0: spidev@0 { reg = <0>; }; spidev1: spidev@1 { reg = <1>; };"
PI_SUPPLIES='vdd_3v3_reg: fixedregulator_3v3 { }; vdd_5v0_reg: fixedregulator_5v0 { };'

# pi_up_to_4 COMPATIBLE ADDRESS_CELLS MORE_NODES
pi_up_to_4() {
	cat <<-EOF
		/dts-v1/;
		/ {
			compatible = $1;
			#address-cells = <$2>; #size-cells = <1>;
			soc: soc {
				clocks: cprman@7e101000 { #clock-cells = <1>; };
				gpio: gpio@7e200000 { $PI_GPIO };
				spi: spi0: spi@7e204000 { $PI_SPI };
				i2c0if: i2c@7e205000 { $PI_BUS $PI_OFF };
				pwm: pwm@7e20c000 { #pwm-cells = <3>; };
				i2c1: i2c_arm: i2c@7e804000 { $PI_BUS $PI_OFF };
				i2c0mux: i2c0mux { $PI_BUS $PI_OFF
					i2c0: i2c_vc: i2c_csi_dsi0: i2c@0 { reg = <0>; $PI_BUS };
					i2c_csi_dsi: i2c@1 { reg = <1>; $PI_BUS };
				};
				$3
			};
			clocks { clk_osc: clk-osc { #clock-cells = <0>; }; };
			$PI_SUPPLIES
		};
	EOF
}

# pi_5 BOARD MORE_LABELS_OF_I2C0 MORE_NODES. Its I2C buses have no #address-cells.
pi_5() {
	cat <<-EOF
		/dts-v1/;
		/ {
			compatible = "raspberrypi,$1", "brcm,bcm2712";
			#address-cells = <2>; #size-cells = <2>;
			clocks: clocks { clk_osc: clk-osc { #clock-cells = <0>; }; };
			soc: soc@107c000000 { gio: gpio@7d508500 { $PI_GPIO }; $PI_SUPPLIES };
			axi { pcie@1000120000 { rp1: rp1 {
				rp1_clocks: clocks@18000 { #clock-cells = <1>; };
				spi0: rp1_spi0: spi@50000 { $PI_SPI };
				$2 i2c0: i2c_vc: rp1_i2c0: i2c@70000 { $PI_OFF };
				i2c1: i2c_arm: rp1_i2c1: i2c@74000 { $PI_OFF };
				pwm: pwm0: rp1_pwm0: pwm@98000 { #pwm-cells = <3>; };
				gpio: rp1_gpio: gpio@d0000 { $PI_GPIO };
				$3
			}; }; };
			i2c0if: i2c0if { };
			i2c0mux: i2c0mux { };
		};
	EOF
}

# pi_board NAME: the source of its tree
pi_board() {
	local expander='firmware { expgpio: expgpio { gpio-controller; #gpio-cells = <2>; }; };'

	case $1 in
	zero-2-w) pi_up_to_4 '"raspberrypi,model-zero-2-w", "brcm,bcm2837"' 1 '' ;;
	3-b) pi_up_to_4 '"raspberrypi,3-model-b", "brcm,bcm2837"' 1 "$expander" ;;
	4-b)
		pi_up_to_4 '"raspberrypi,4-model-b", "brcm,bcm2711"' 2 \
			"$expander i2c4: i2c@7e205800 { $PI_BUS $PI_OFF };"
		;;
	5-b) pi_5 5-model-b '' "i2c4: i2c_csi_dsi: i2c_csi_dsi1: rp1_i2c4: i2c@80000 { $PI_OFF };" ;;
	cm5) pi_5 5-compute-module 'i2c_csi_dsi: i2c_csi_dsi1:' '' ;;
	esac
}
