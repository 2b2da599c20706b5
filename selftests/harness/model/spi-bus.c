// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with two chips on it. Like a real one it clocks at the
 * rate that it is given, and leaves the CPU alone until the transfer is over.
 * Around /CS the chips see exactly the delays that the device has asked for,
 * with none of the CPU's own time added.
 *
 *   controller early     it sets the clock's polarity before /CS falls
 *   controller late      it does so when the transfer starts
 *   controller pi5       late; it cannot clock with no device selected, and its
 *                        divider, from 200 MHz, keeps only 16 bits. It drops the last
 *                        two clocks of a transfer that receives nothing
 *   controller aux       early, but without SPI_CPHA, as SPI1 and SPI2 of a BCM2835
 *   controller half      early, and cannot send and receive at once
 *   demand-mode-3        the chip does not accept a /WR that rests low
 *   neighbour            another device makes a transfer in mode 0
 *   max-transfer BYTES   the controller's limit; 0 for none
 *   listen 0|1           whether the chips decode; that takes CPU time, which spoils a benchmark
 */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "model.h"

#define NR_CHIPS	2
#define PI5_CLOCK_HZ	200000000

struct spi_bus {
	struct spi_controller *controller;
	struct model *models[NR_CHIPS];
	bool sclk;
	bool selected;
	unsigned int max_transfer;
	unsigned int listening;
};

static struct model *model_of(struct spi_device *spi)
{
	struct spi_bus *bus = spi_controller_get_devdata(spi->controller);
	u32 chip_select = 0;

	of_property_read_u32(spi->dev.of_node, "reg", &chip_select);

	return bus->models[chip_select];
}

static void move_pin(struct model *model, enum pin pin, bool level, u64 ns)
{
	struct spi_bus *bus = model->front_end;

	if (!bus->listening)
		return;

	raw_spin_lock_irq(&model->lock);
	wire_pin(model, pin, level, ns);
	raw_spin_unlock_irq(&model->lock);
}

/* Make it seem that @pin last moved just @delay before @ns. */
static void backdate(struct model *model, enum pin pin, u64 ns, struct spi_delay *delay)
{
	model->changed_ns[pin] = max(model->changed_ns[pin], ns - spi_delay_to_ns(delay, NULL));
}

static void spi_bus_set_cs(struct spi_device *spi, bool level)
{
	struct spi_bus *bus = spi_controller_get_devdata(spi->controller);
	struct model *model = model_of(spi);
	u64 ns = ktime_get_raw_ns();

	if (level) {
		backdate(model, PIN_WR, ns, &spi->cs_hold);
	} else {
		move_pin(model, PIN_WR, bus->sclk, ns);
		model->changed_ns[PIN_WR] = 0;
		backdate(model, PIN_CS, ns, &spi->cs_inactive);
	}

	bus->selected = !level;
	move_pin(model, PIN_CS, level, ns);
}

static int spi_bus_set_polarity(struct spi_controller *controller, struct spi_message *message)
{
	struct spi_bus *bus = spi_controller_get_devdata(controller);

	bus->sclk = message->spi->mode & SPI_CPOL;

	return 0;
}

/* The rate that @hz really gives. Only "controller pi5" sets max_speed_hz, and has a divider. */
static u32 spi_bus_rate(struct spi_controller *controller, u32 hz)
{
	u16 divider = round_up(DIV_ROUND_UP(PI5_CLOCK_HZ, hz), 2);

	return controller->max_speed_hz ? PI5_CLOCK_HZ / max_t(u16, divider, 2) : hz;
}

static int spi_bus_transfer_one(struct spi_controller *controller, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct spi_bus *bus = spi_controller_get_devdata(controller);
	u32 hz = spi_bus_rate(controller, transfer->speed_hz);
	u64 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
	unsigned int bits = transfer->len * 8;
	struct model *model = model_of(spi);
	bool rest = spi->mode & SPI_CPOL;
	const u8 *bytes = transfer->tx_buf;
	u64 ns = ktime_get_raw_ns();
	int ret = 0;

	if (!bus->selected && controller->flags & SPI_CONTROLLER_GPIO_SS)
		return -ETIMEDOUT;
	if (rest != !!(spi->mode & SPI_CPHA))
		model_violation(model, "DATA changes as /WR rises");

	if (controller->flags & SPI_CONTROLLER_GPIO_SS && !transfer->rx_buf)
		bits -= 2;
	if (model->fault.failures) {
		model->fault.failures--;
		bits /= 2;
		ret = -EIO;
	}

	transfer->effective_speed_hz = hz;
	if (bus->selected)
		backdate(model, PIN_CS, ns, &spi->cs_setup);
	if (bus->sclk != rest && rest) {
		move_pin(model, PIN_WR, true, ns);
		ns += half_ns;
	}
	bus->sclk = rest;

	usleep_range(DIV_ROUND_UP_ULL((2 * bits + 1) * half_ns, NSEC_PER_USEC),
		     DIV_ROUND_UP_ULL((2 * bits + 1) * half_ns, NSEC_PER_USEC) + 1);

	for (unsigned int i = 0; i < bits; i++, ns += 2 * half_ns) {
		move_pin(model, PIN_WR, false, ns);
		move_pin(model, PIN_DATA, bytes[i / 8] >> (7 - i % 8) & 1, ns);
		move_pin(model, PIN_WR, true, ns + half_ns);
	}
	if (!rest)
		move_pin(model, PIN_WR, false, ns);

	/* The controller cut the frame, so the model must not count that as a violation. */
	if (ret)
		model->rx.deaf = true;

	return ret;
}

/* Tests unbind the displays before this, since the driver examines its controller in probe. */
static void spi_bus_set_kind(struct spi_bus *bus, const char *kind)
{
	struct spi_controller *controller = bus->controller;
	bool pi5 = !strcmp(kind, "pi5"), aux = !strcmp(kind, "aux");

	controller->prepare_message = pi5 || !strcmp(kind, "late") ? NULL : spi_bus_set_polarity;
	controller->mode_bits = aux ? SPI_CPOL : SPI_CPOL | SPI_CPHA;
	controller->flags = pi5 ? SPI_CONTROLLER_GPIO_SS : 0;
	if (!strcmp(kind, "half"))
		controller->flags = SPI_CONTROLLER_HALF_DUPLEX;
	controller->max_speed_hz = pi5 ? PI5_CLOCK_HZ : 0;
	bus->sclk = false;
	for (unsigned int i = 0; i < NR_CHIPS; i++)
		bus->models[i]->wr_may_rest_low = pi5 || aux;
}

static size_t spi_bus_max_transfer_size(struct spi_device *spi)
{
	struct spi_bus *bus = spi_controller_get_devdata(spi->controller);

	return bus->max_transfer ?: SIZE_MAX;
}

static int spi_bus_control(struct model *model, const char *line)
{
	struct spi_bus *bus = model->front_end;
	char kind[8];

	if (sscanf(line, "controller %7s", kind) == 1)
		spi_bus_set_kind(bus, kind);
	else if (!strcmp(line, "demand-mode-3"))
		model->wr_may_rest_low = false;
	else if (!strcmp(line, "neighbour"))
		bus->sclk = false;
	else if (sscanf(line, "max-transfer %u", &bus->max_transfer) != 1 &&
		 sscanf(line, "listen %u", &bus->listening) != 1)
		return -ENOENT;

	return 0;
}

int spi_bus_probe(struct device *dev)
{
	static const char *const names[NR_CHIPS] = { "spi0", "spi1" };
	struct spi_controller *controller;
	struct spi_bus *bus;

	controller = __devm_spi_alloc_controller(dev, sizeof(*bus), false);
	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	bus->listening = 1;
	for (unsigned int i = 0; i < NR_CHIPS; i++) {
		bus->models[i] = devm_model_create(dev, names[i], "vk1072c");
		if (!bus->models[i])
			return -ENOMEM;

		bus->models[i]->padded = true;
		bus->models[i]->front_end = bus;
		bus->models[i]->control = spi_bus_control;
	}

	bus->controller = controller;
	spi_bus_set_kind(bus, "early");
	controller->dev.of_node = dev->of_node;
	controller->num_chipselect = NR_CHIPS;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->set_cs = spi_bus_set_cs;
	controller->transfer_one = spi_bus_transfer_one;
	controller->max_transfer_size = spi_bus_max_transfer_size;

	return devm_spi_register_controller(dev, controller);
}
