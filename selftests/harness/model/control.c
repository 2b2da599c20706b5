// SPDX-License-Identifier: GPL-2.0
/*
 * A model's files in debugfs:
 *
 *   state    "key value" lines: glass, RAM, settings and counters
 *   log      frames, violations, and changes of the glass and the tone
 *   vcd      the pins' edges as a value change dump
 *   control  one command a write; see run_command()
 */

#include <linux/debugfs.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "model.h"

static const char *const pin_names[NR_PINS] = { "cs", "wr", "data", "rd", "irq", "scl", "sda" };
static const char *const vlcd_names[NR_VLCD_USES] = { "resistor", "vdd", "output", "segment" };

static const char *const quirk_names[NR_QUIRKS] = {
	"none", "reversed-nibbles", "dead-com3", "keeps-padding", "setup-blanks", "blink-restarts",
	"no-tone-on", "no-tone-off", "pitch-starts", "tick-pulses", "rate-restarts", "no-clear",
	"flag-pulses", "flag-sticks",
};

static void show_settings(struct seq_file *file, const struct model *model)
{
	const struct settings *set = &model->set;

	seq_printf(file, "powered %d\nlcd %d\noscillator %d\ntest_mode %d\nexternal_clock %d\n",
		   model->powered, set->lcd, set->oscillator, set->test_mode, set->external_clock);
	seq_printf(file, "bias %u\ncommons %u\ntone %u\n", set->bias, set->commons,
		   model_tone_hz(model));

	if (model->part->i2c) {
		seq_printf(file, "blink_ms %u\n", set->blink_ms);
		model->part->i2c->show(file, model);
	} else {
		seq_printf(file, "tick_hz %u\nwatchdog_ms %u\nirq_output %d\n",
			   set->timer_output ? 1 << set->rate : 0,
			   set->watchdog_output ? 4000 >> set->rate : 0, set->irq_output);
	}
}

static int state_show(struct seq_file *file, void *unused)
{
	struct model *model = file->private;
	const struct counters *count = &model->count;
	char hex[MODEL_RAM_SIZE + 1];

	raw_spin_lock_irq(&model->lock);

	model_glass(model, hex);
	seq_printf(file, "part %s\nglass %s\n", model->part->name, hex);
	model_hex(model, model->ram, hex);
	seq_printf(file, "ram %s\n", hex);
	show_settings(file, model);
	seq_printf(file, "irq %d\nframes %llu\nclocks %llu\nbytes %llu\npin_calls %llu\n",
		   model->level[PIN_IRQ], count->frames, count->clocks, count->bytes,
		   count->pin_calls);
	seq_printf(file, "idle_calls %llu\nviolations %llu\nlate_phases %llu\nticks %llu\n",
		   count->idle_calls, count->violations, count->late_phases, count->ticks);
	seq_printf(file, "expiries %llu\nfeeds %llu\nshortest_phase_ns %llu\nlast_frame_ns %llu\n",
		   count->expiries, count->feeds, count->shortest_phase_ns, count->last_frame_ns);
	seq_printf(file, "busy_ns %llu\nblink_restarts %llu\n", count->busy_ns,
		   count->blink_restarts);
	if (model->show)
		model->show(file, model);

	raw_spin_unlock_irq(&model->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int log_show(struct seq_file *file, void *unused)
{
	struct model *model = file->private;

	raw_spin_lock_irq(&model->lock);
	seq_write(file, model->log, model->log_len);
	raw_spin_unlock_irq(&model->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(log);

/* The dump starts with every pin high, which is each pin's idle level. */
static int vcd_show(struct seq_file *file, void *unused)
{
	struct model *model = file->private;
	bool i2c = model->part->i2c;
	enum pin first = i2c ? PIN_SCL : PIN_CS, last = i2c ? PIN_SDA : PIN_IRQ;
	unsigned int nr_edges = READ_ONCE(model->nr_edges);
	u64 origin = model->edges[0].ns - 10 * NSEC_PER_USEC, ns = 0;

	seq_printf(file, "$timescale 1 ns $end\n$scope module %s $end\n", model->part->name);
	for (enum pin pin = first; pin <= last; pin++)
		seq_printf(file, "$var wire 1 %c %s $end\n", 'A' + pin, pin_names[pin]);
	seq_puts(file, "$upscope $end\n$enddefinitions $end\n#0\n");
	for (enum pin pin = first; pin <= last; pin++)
		seq_printf(file, "1%c\n", 'A' + pin);

	for (unsigned int i = 0; i < nr_edges; i++) {
		const struct edge *edge = &model->edges[i];

		if (edge->ns - origin > ns) {
			ns = edge->ns - origin;
			seq_printf(file, "#%llu\n", ns);
		}
		seq_printf(file, "%d%c\n", edge->level, 'A' + edge->pin);
	}
	seq_printf(file, "#%llu\n", ns + 10 * NSEC_PER_USEC);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(vcd);

/* Obey a command as if noise had made it. The host did not send it, so it is no violation. */
static void stray_command(struct model *model, unsigned int command)
{
	u64 violations = model->count.violations;
	size_t log_len = model->log_len;

	if (model->part->i2c)
		i2c_stray(model, command);
	else
		wire_command(model, command);

	model->count.violations = violations;
	model->log_len = log_len;
}

static int run_fault(struct model *model, const char *line)
{
	struct faults *fault = &model->fault;
	unsigned int a, b;

	if (!strcmp(line, "power-cycle") || !strcmp(line, "plug")) {
		model->unplugged = false;
		model_power(model, true);
	} else if (!strcmp(line, "unplug")) {
		model->unplugged = true;
		model_power(model, false);
	} else if (sscanf(line, "flip %u %x", &a, &b) == 2 && a < model->addresses) {
		model->ram[a] ^= b & 0xf;
	} else if (sscanf(line, "stray %x", &a) == 1) {
		stray_command(model, a);
	} else if (sscanf(line, "stuck-irq %u", &fault->stuck_irq) == 1) {
		time_base_update(model);
	} else if (sscanf(line, "cut %u", &fault->cut_after_bits) != 1 &&
		   sscanf(line, "stall %u", &fault->stalls) != 1 &&
		   sscanf(line, "fail %u", &fault->failures) != 1 &&
		   sscanf(line, "nack %u %u %u", &fault->nack_byte, &fault->nacks,
			  &fault->acks_first) < 2) {
		return -EINVAL;
	}

	return 0;
}

/*
 * part NAME            fit a fresh chip
 * clear                forget the log, the edges and the counters
 * volts 3|5|0          demand the datasheet's timing for that supply; 0 for none
 * rc HZ                the RC oscillator's rate, nominally 32000
 * straps SA0 A         tie a PCF part's address pins: SA0 to 0 or 1, A2 to A0 to 0 to 7
 * vlcd USE             wire an HT16C part's VLCD pin, and power it up again: resistor (as
 *                      at first), vdd, output or segment
 * supplied             take power from the board's regulator
 * edge PIN LEVEL NS    move a pin NS after the last such edge, to test the model
 *
 * power-cycle, unplug, plug
 * flip ADDRESS BITS    disturb RAM
 * stray COMMAND        obey a command that nobody sent; on I2C it may have two bytes
 * cut BITS             ignore all after that many bits, in the next frame that has more
 * stall FRAMES         hold /WR for too long in that many frames (GPIO front end)
 * fail TRANSFERS       fail that many transfers halfway (SPI front end)
 * nack BYTE TIMES [N]  refuse that byte of a transfer, after taking it in N; 0 is the address
 * stuck-irq 0|1        short /IRQ to ground
 *
 * quirk NAME           go against one inference of chips.rst:
 *   reversed-nibbles   the first bit of a nibble is the highest COM
 *   dead-com3          the fourth COM of each address stays dark
 *   keeps-padding      a nibble that /CS cuts short is stored
 *   setup-blanks       NORMAL, or a VKL part's command for its drive, turns the LCD off
 *   blink-restarts     a VKL part's blinking starts over at each blink command
 *   no-tone-on         0x09 is not TONE ON
 *   no-tone-off        0x08 is not TONE OFF
 *   pitch-starts       choosing a pitch starts the tone
 *   tick-pulses        the time base is low for only a tenth of its period
 *   rate-restarts      the time base starts over at each rate command
 *   no-clear           0x0f is not CLR WDT
 *   flag-pulses        an expired watchdog lets go of /IRQ by itself
 *   flag-sticks        CLR WDT restarts the count, but does not release /IRQ
 */
static int run_command(struct model *model, const char *line)
{
	unsigned int a, b;
	char word[16];

	if (sscanf(line, "part %15s", word) == 1 && part_by_name(word)) {
		model_fit(model, part_by_name(word));
	} else if (!strcmp(line, "clear")) {
		model_clear(model);
	} else if (!strcmp(line, "supplied")) {
		model->supplied = true;
		model_power(model, supply_is_on());
	} else if (sscanf(line, "vlcd %15s", word) == 1) {
		int use = match_string(vlcd_names, NR_VLCD_USES, word);

		if (use < 0)
			return use;
		model->vlcd = use;
		model_power(model, model->powered);
	} else if (str_has_prefix(line, "quirk ")) {
		int quirk = match_string(quirk_names, NR_QUIRKS, line + strlen("quirk "));

		if (quirk < 0)
			return quirk;
		model->fault.quirk = quirk;
	} else if (sscanf(line, "rc %u", &a) == 1 && a) {
		model->rc_hz = a;
	} else if (sscanf(line, "edge %15s %u %u", word, &a, &b) == 3) {
		int pin = match_string(pin_names, PIN_IRQ, word);

		if (pin < 0)
			return pin;
		model->manual_edge_ns = (model->manual_edge_ns ?: ktime_get_raw_ns()) + b;
		wire_pin(model, pin, a, model->manual_edge_ns);
	} else if (sscanf(line, "volts %u", &model->volts) != 1 &&
		   sscanf(line, "straps %u %u", &model->sa0, &model->subaddress) != 2) {
		return run_fault(model, line);
	}

	return 0;
}

static ssize_t control_write(struct file *file, const char __user *text, size_t count, loff_t *pos)
{
	struct model *model = file->private_data;
	char *line = memdup_user_nul(text, count);
	int ret = -ENOENT;

	if (IS_ERR(line))
		return PTR_ERR(line);

	strim(line);
	if (model->control)
		ret = model->control(model, line);

	if (ret == -ENOENT) {
		raw_spin_lock_irq(&model->lock);
		ret = run_command(model, line);
		raw_spin_unlock_irq(&model->lock);
	}

	kfree(line);

	return ret ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

void model_add_files(struct model *model, struct dentry *dir)
{
	debugfs_create_file("state", 0444, dir, model, &state_fops);
	debugfs_create_file("log", 0444, dir, model, &log_fops);
	debugfs_create_file("vcd", 0444, dir, model, &vcd_fops);
	debugfs_create_file("control", 0200, dir, model, &control_fops);
}
