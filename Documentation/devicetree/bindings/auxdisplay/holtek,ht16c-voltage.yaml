# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16c-voltage.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The VLCD pin of Holtek HT16C2x segment LCD controllers

maintainers:
  - The vklcd developers <vklcd@vklcd.invalid>

description: |
  The pin of these chips' last SEG is also VLCD, which has the glass's voltage.

select: false

properties:
  vinka,vlcd:
    description: |
      What the board does with that pin.
        resistor: It has a resistor to VDD, which sets the voltage.
        vdd:      It is tied to VDD.
        output:   It is left open, or only measured. The chip sets the voltage.
        segment:  It is a SEG of the glass. The chip sets the voltage.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [resistor, vdd, output, segment]
    default: resistor

  contrast:
    description:
      The voltage that the chip sets, from about half of VDD to all of it.
      Higher is darker.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 15

if:
  required:
    - contrast
then:
  properties:
    vinka,vlcd:
      enum: [output, segment]
  required:
    - vinka,vlcd

additionalProperties: true
