# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Segment LCD controllers on three wires

maintainers:
  - The vklcd developers <vklcd@vklcd.invalid>

description: |
  These chips have the commands of the HT1621, and its three wires: /CS, /WR
  and DATA. Those are wired either to GPIOs or to an SPI controller.

  Several chips on GPIOs may have the same wr-gpios and data-gpios. Those that
  do may also share rd-gpios. Each needs its own cs-gpios.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht1621
          - holtek,ht1622
          - holtek,ht1623
          - titanmec,tm1622
          - vinka,vk0192
          - vinka,vk0256
          - vinka,vk0256c
          - vinka,vk0384
          - vinka,vk1024b
          - vinka,vk1056b
          - vinka,vk1072b
          - vinka,vk1072c
          - vinka,vk1088b
          - vinka,vk1128c
      - items:
          - enum:
              - titanmec,tm1621
              - vinka,vk1621
          - const: holtek,ht1621
      - items:
          - const: vinka,vk0256b
          - const: vinka,vk0256
      - items:
          - enum:
              - vinka,vk1056c
              - vinka,vk1056q
          - const: vinka,vk1056b
      - items:
          - const: vinka,vk1072d
          - const: vinka,vk1072c

  reg:
    description: The SPI chip select. Absent on GPIOs.
    maxItems: 1

  vdd-supply: true

  clocks:
    description: An external oscillator, used in place of the chip's own.
    maxItems: 1

  cs-gpios:
    description: /CS; active low, unless an inverter is in between.
    maxItems: 1

  wr-gpios:
    description: /WR; active low, unless an inverter is in between.
    maxItems: 1

  data-gpios:
    description: DATA; active high, unless an inverter is in between.
    maxItems: 1

  rd-gpios:
    description: /RD; active low. With it, the chip's RAM can be read.
    maxItems: 1

  irq-gpios:
    description:
      /IRQ; active low and open drain. This is a GPIO rather than an interrupt
      because its level is the state of the time base or of the watchdog flag.
    maxItems: 1

  clock-frequency:
    description:
      The highest rate of /WR on GPIOs. The chips take 150 kHz at 3 V and
      300 kHz at 5 V.
    minimum: 1000
    maximum: 300000
    default: 150000

  spi-max-frequency:
    minimum: 1000
    maximum: 300000
    default: 150000

  spi-cpha:
    description:
      Together with spi-cpol, the chip needs SPI mode 3, in which /WR rests high
      as in the datasheets. Otherwise mode 0 may be used too.

  spi-cpol: true

  timeout-sec:
    description: The watchdog's timeout, until software sets another.
    minimum: 1
    maximum: 4294967
    default: 30

  gpio-controller: true

  '#gpio-cells':
    description: Line 0 is the time base and line 1 the watchdog flag.
    const: 2

  interrupt-controller: true

  '#interrupt-cells':
    description: The line, as for GPIOs, and the trigger type.
    const: 2

  vinka,bias:
    description: The bias that the glass is made for; 2 is 1/2 and 3 is 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3]
    default: 3

  vinka,commons:
    description: How many COM lines the glass has.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4]
    default: 4

  vinka,buzzer:
    description: A piezo sounder is fitted between BZ and /BZ.
    type: boolean

  vinka,watchdog:
    description:
      The board uses /IRQ as a watchdog output. Without irq-gpios, that pin is
      wired to the board's reset.
    type: boolean

required:
  - compatible

dependencies:
  gpio-controller: [irq-gpios, '#gpio-cells']
  interrupt-controller: [irq-gpios, '#interrupt-cells']
  timeout-sec:
    - vinka,watchdog
  '#gpio-cells': [gpio-controller]
  '#interrupt-cells': [interrupt-controller]

allOf:
  - $ref: segment-lcd-glass.yaml#

  # On SPI, or on GPIOs
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        clock-frequency: false
        cs-gpios: false
        data-gpios: false
        rd-gpios: false
        wr-gpios: false
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      required:
        - cs-gpios
        - data-gpios
        - wr-gpios

  # No clock input, and no /RD, /IRQ or BZ pins
  - if:
      properties:
        compatible:
          contains:
            enum:
              - vinka,vk1024b
              - vinka,vk1056b
              - vinka,vk1072b
              - vinka,vk1072c
              - vinka,vk1088b
    then:
      properties:
        clocks: false
        irq-gpios: false
        rd-gpios: false
        vinka,buzzer: false
        vinka,watchdog: false

  - if:
      properties:
        compatible:
          contains:
            const: vinka,vk0384
    then:
      properties:
        clocks: false

  # Always 8 commons at 1/4 bias
  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - holtek,ht1623
              - titanmec,tm1622
              - vinka,vk0192
              - vinka,vk0256
              - vinka,vk0256c
              - vinka,vk0384
    then:
      properties:
        vinka,bias: false
        vinka,commons: false

  # A phase of /WR may last 125 us at most
  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - holtek,ht1623
              - titanmec,tm1622
    then:
      properties:
        clock-frequency:
          minimum: 5000
        spi-max-frequency:
          minimum: 5000

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/leds/common.h>

    display {
        compatible = "vinka,vk1072d", "vinka,vk1072c";
        label = "front";
        cs-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;
        wr-gpios = <&gpio 11 GPIO_ACTIVE_LOW>;
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;
            sign = <0 1>;

            /* Half a digit, which can only show a 1 */
            digit@0 {
                reg = <0>;
                segments = <0xff 0xff>, <0 2>, <0 2>, <0xff 0xff>, <0xff 0xff>,
                           <0xff 0xff>, <0xff 0xff>;
                dot = <0 0>;
                colon = <0 0>, <0 3>;
            };

            digit@1 {
                reg = <1>;
                segments = <2 3>, <2 2>, <2 1>, <3 0>, <3 1>, <3 3>, <3 2>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@d,0 {
                reg = <13 0>;
                function = LED_FUNCTION_ALARM;
            };

            led@e,0 {
                reg = <14 0>, <14 1>, <14 2>;
                function = LED_FUNCTION_CHARGING;
            };

            led@f,0 {
                reg = <15 0>, <15 1>;
                max-brightness = <1>;
                vinka,unit = "mV";
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "vinka,vk0256";
            reg = <0>;
            spi-max-frequency = <150000>;
            vdd-supply = <&vdd_3v3>;
            clocks = <&clk_32k>;
            irq-gpios = <&gpio 25 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
            gpio-controller;
            #gpio-cells = <2>;
            interrupt-controller;
            #interrupt-cells = <2>;
            vinka,buzzer;
            vinka,watchdog;
            timeout-sec = <60>;
        };
    };
