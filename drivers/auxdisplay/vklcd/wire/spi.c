// SPDX-License-Identifier: GPL-2.0
/* Three-wire Vinka segment-LCD controllers on an SPI controller: SCLK is /WR, MOSI is DATA */

#include <linux/array_size.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../core/property.h"
#include "match.h"
#include "wire.h"

/* The shortest frame: a command, or an address with one nibble */
#define VKLCD_SPI_MIN_BYTES	2
/* The largest even value of a 16-bit clock divider */
#define VKLCD_SPI_MAX_DIVIDER	65534

/**
 * struct vklcd_spi - one chip on SPI
 * @wire: the chip
 * @buffer: the frame. It has its own allocation, because it may be mapped for DMA.
 * @discard: receives what MISO carries during a frame, or is NULL if nothing can be received
 * @lead_in: send a dummy byte before asserting /CS, to bring SCLK to its idle level
 */
struct vklcd_spi {
	struct vklcd_wire wire;
	u8 *buffer;
	u8 *discard;
	bool lead_in;
};

static int vklcd_spi_send(struct vklcd_wire *wire, const struct vklcd_bits *frame)
{
	struct vklcd_spi *priv = container_of(wire, struct vklcd_spi, wire);
	struct spi_device *spi = to_spi_device(wire->lcd.dev);
	struct spi_transfer transfers[] = {
		{ .tx_buf = priv->buffer, .len = 1, .cs_off = true },
		{ .tx_buf = priv->buffer, .len = DIV_ROUND_UP(frame->count, 8) },
	};
	struct spi_transfer *last = &transfers[1];
	int ret;

	memcpy(priv->buffer, frame->bytes, last->len);
	last->rx_buf = priv->discard;

	/* Both transfers are in one message, so that no other device comes between them. */
	if (priv->lead_in)
		ret = spi_sync_transfer(spi, transfers, ARRAY_SIZE(transfers));
	else
		ret = spi_sync_transfer(spi, last, 1);

	if (last->effective_speed_hz > spi->max_speed_hz)
		dev_warn_once(&spi->dev, "the controller runs at %u Hz, not %u\n",
			      last->effective_speed_hz, spi->max_speed_hz);

	return ret;
}

static const struct vklcd_transport vklcd_spi_transport = {
	.send = vklcd_spi_send,
	.rate_property = "spi-max-frequency",
	.whole_bytes = true,
};

/* Make @delay at least @ns. A longer delay from firmware, as for a slow level shifter, is kept. */
static void vklcd_spi_set_min_delay(struct spi_delay *delay, u16 ns)
{
	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static bool vklcd_spi_driver_is(struct spi_controller *controller, const char *prefix)
{
	return str_has_prefix(dev_driver_string(controller->dev.parent), prefix);
}

/* Whether the controller may switch to a device's SPI mode only after its /CS has fallen */
static bool vklcd_spi_sets_mode_late(struct spi_device *spi)
{
	struct spi_controller *controller = spi->controller;

	/*
	 * With prepare_message(), or with its own transfer_one_message() in place of
	 * transfer_one(), the controller's driver can set the mode before /CS falls.
	 */
	if (controller->prepare_message || !controller->transfer_one)
		return false;

	if (spi_get_csgpiod(spi, 0))
		return true;

	/*
	 * The DesignWare controller asserts its native /CS only when the transfer starts,
	 * regardless of set_cs(), so the mode is set by then.
	 */
	return controller->set_cs && !vklcd_spi_driver_is(controller, "dw_spi");
}

/* Whether the controller can safely send a byte with no device selected */
static bool vklcd_spi_can_send_without_cs(struct spi_controller *controller)
{
	/* After a runtime resume, a chip select may be asserted until the SPI core next sets it. */
	if (controller->auto_runtime_pm)
		return false;

	/*
	 * A controller with SPI_CONTROLLER_GPIO_SS may stall if no chip select is asserted.
	 * spi-gpio sets the flag too, but never stalls.
	 */
	return !(controller->flags & SPI_CONTROLLER_GPIO_SS) ||
	       vklcd_spi_driver_is(controller, "spi_gpio");
}

/*
 * /WR idles high and the chip latches DATA on its rising edge, which is SPI mode 3. If SCLK is
 * low and the controller sets the mode only after asserting /CS, SCLK rises inside the frame
 * and clocks in a stray bit. A dummy byte sent before asserting /CS prevents that. Where that
 * is unsafe, or the controller lacks mode 3, fall back to mode 0. It also latches on the rising
 * edge, and switching to it can only make SCLK fall. The datasheets do not document it, so
 * firmware may insist on mode 3.
 */
static void vklcd_spi_choose_mode(struct vklcd_spi *priv, struct spi_device *spi)
{
	/* spi->mode cannot tell what firmware asked for, as it keeps an earlier probe's choice. */
	bool forced = device_property_read_bool(&spi->dev, "spi-cpol") &&
		      device_property_read_bool(&spi->dev, "spi-cpha");

	spi->mode &= ~SPI_MODE_X_MASK;
	if (!forced && (spi->controller->mode_bits & SPI_MODE_3) != SPI_MODE_3)
		return;

	spi->mode |= SPI_MODE_3;
	if (!vklcd_spi_sets_mode_late(spi))
		return;

	if (vklcd_spi_can_send_without_cs(spi->controller))
		priv->lead_in = true;
	else if (!forced)
		spi->mode &= ~SPI_MODE_X_MASK;
}

static bool vklcd_spi_is_full_duplex(struct spi_device *spi)
{
	return !(spi->controller->flags & (SPI_CONTROLLER_HALF_DUPLEX | SPI_CONTROLLER_NO_RX)) &&
	       !(spi->mode & (SPI_3WIRE | SPI_NO_RX));
}

/*
 * Set the SPI clock rate, but not below the controller's minimum: the clock divider could
 * overflow, and give a far faster clock than was asked for.
 */
static void vklcd_spi_choose_rate(struct vklcd_spi *priv, struct spi_device *spi)
{
	struct spi_controller *controller = spi->controller;
	u32 slowest_hz = controller->min_speed_hz;

	if (!slowest_hz)
		slowest_hz = controller->max_speed_hz / VKLCD_SPI_MAX_DIVIDER;
	/*
	 * Both min_speed_hz and the quotient above may have been rounded down, to just below
	 * the true minimum. Add 1 Hz so that the divider cannot overflow.
	 */
	slowest_hz++;

	spi->max_speed_hz = NSEC_PER_SEC / (2 * priv->wire.phase_ns);

	/* Raise the rate to that minimum only if the chip supports the result even at 3 V. */
	if (spi->max_speed_hz < slowest_hz && slowest_hz < VKLCD_DEFAULT_HZ) {
		dev_warn(&spi->dev, "spi-max-frequency: using %u Hz, the controller's slowest\n",
			 slowest_hz);
		spi->max_speed_hz = slowest_hz;
	}
}

static int vklcd_spi_probe(struct spi_device *spi)
{
	size_t max_bytes = min_t(size_t, spi_max_transfer_size(spi), VKLCD_WIRE_MAX_BYTES);
	struct device *dev = &spi->dev;
	struct vklcd_spi *priv;
	int ret;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->buffer = devm_kmalloc(dev, VKLCD_WIRE_MAX_BYTES, GFP_KERNEL);
	if (!priv->buffer)
		return -ENOMEM;

	/*
	 * A controller that only transmits may report the end of a transfer, and /CS then rises,
	 * before the last bits have left. It cannot do so if it has to receive them too.
	 */
	if (vklcd_spi_is_full_duplex(spi)) {
		priv->discard = devm_kmalloc(dev, VKLCD_WIRE_MAX_BYTES, GFP_KERNEL);
		if (!priv->discard)
			return -ENOMEM;
	}

	ret = devm_vklcd_wire_init(&priv->wire, dev, &vklcd_spi_transport);
	if (ret)
		return ret;

	/* Reading needs /RD as a second clock, which an SPI controller does not have. */
	if (priv->wire.has_rd)
		return vklcd_property_refuse(dev, "rd-gpios");

	if (max_bytes < VKLCD_SPI_MIN_BYTES)
		return dev_err_probe(dev, -EINVAL, "the controller's transfers are too short\n");
	priv->wire.lcd.costs.max_count = 1 + 2 * (max_bytes - VKLCD_SPI_MIN_BYTES);
	priv->wire.lcd.bus = spi->controller;

	vklcd_spi_choose_mode(priv, spi);
	vklcd_spi_choose_rate(priv, spi);
	spi->bits_per_word = 8;
	vklcd_spi_set_min_delay(&spi->cs_setup, VKLCD_WIRE_CS_SETUP_NS);
	vklcd_spi_set_min_delay(&spi->cs_hold, VKLCD_WIRE_CS_HOLD_NS);
	vklcd_spi_set_min_delay(&spi->cs_inactive, VKLCD_WIRE_CS_HIGH_NS);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "the controller lacks mode %u or 8-bit words\n",
				     (unsigned int)(spi->mode & SPI_MODE_X_MASK));

	return devm_vklcd_wire_register(&priv->wire);
}

static void vklcd_spi_shutdown(struct spi_device *spi)
{
	vklcd_shutdown(&spi->dev);
}

MODULE_DEVICE_TABLE(of, vklcd_wire_of_match);

/* An SPI device's modalias has the part's name, not its compatible, so autoloading needs this. */
#define VKLCD_CHIP(_set, _name, ...)	{ .name = _name VKLCD_SKIP(_set) }
static const struct spi_device_id vklcd_spi_ids[] = {
#include "chips.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, vklcd_spi_ids);

static struct spi_driver vklcd_spi_driver = {
	.driver = {
		.name = "vklcd-spi",
		.of_match_table = vklcd_wire_of_match,
		.pm = pm_sleep_ptr(&vklcd_pm_ops),
	},
	.id_table = vklcd_spi_ids,
	.probe = vklcd_spi_probe,
	.shutdown = vklcd_spi_shutdown,
};
module_spi_driver(vklcd_spi_driver);

MODULE_DESCRIPTION("Vinka segment-LCD controllers: three wires on SPI");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("VKLCD");
