/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Models of the LCD controllers, written from their datasheets. They see only
 * pins, and share no code or header with the driver.
 */

#ifndef MODEL_H
#define MODEL_H

#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#define MODEL_RAM_SIZE		112
#define MODEL_LOG_SIZE		(256 * 1024)
#define MODEL_MAX_EDGES		8192
#define MODEL_NOMINAL_RC_HZ	32000

enum pin { PIN_CS, PIN_WR, PIN_DATA, PIN_RD, PIN_IRQ, PIN_SCL, PIN_SDA, NR_PINS };

/* What the board does with the pin that is either VLCD or a SEG */
enum vlcd { VLCD_RESISTOR, VLCD_VDD, VLCD_OUTPUT, VLCD_SEGMENT, NR_VLCD_USES };

/* How a part differs from the VK1072, which has the fewest commands */
/* The address pointer goes from the end of RAM to its start. */
#define PART_WRAPS		BIT(0)
/* Tone, time base, watchdog and the reading of RAM */
#define PART_EXTRAS		BIT(1)
#define PART_EXTERNAL_CLOCK	BIT(2)
/* Choosing a pitch starts the tone. */
#define PART_NO_TONE_ON		BIT(3)
/* The datasheet limits how long a phase of /WR may last. */
#define PART_LONGEST_PHASE	BIT(4)
/* The commands that turn the extras off */
#define PART_EXTRAS_OFF		BIT(5)

struct part {
	const char *name;
	const char *segs;
	unsigned int commons;
	unsigned int addresses;
	unsigned int flags;
	/* An I2C part's command set, and its address while any address pin is low */
	const struct i2c_commands *i2c;
	u8 i2c_address;
};

/* All that a loss of power takes away, apart from RAM */
struct settings {
	bool oscillator;
	bool lcd;
	bool test_mode;
	bool external_clock;
	unsigned int bias;
	unsigned int commons;

	unsigned int pitch_hz;
	bool tone;
	unsigned int rate;
	bool timer_output;
	bool watchdog_output;
	bool irq_output;

	unsigned int blink_ms;
	unsigned int all_pixels;
	unsigned int frame_rate;
	unsigned int power_mode;
	bool frame_inversion;
	bool high_address;

	/* PCF parts. The chip takes data only while @selected is its own subaddress. */
	unsigned int selected;
	bool input_bank;
	bool output_bank;
	bool blink_banks;
	bool power_saving;

	/* HT16C parts. @pointer counts bytes, and @vlcd has the datasheet's bits DE, VE and DA. */
	unsigned int pointer;
	u8 vlcd;
};

struct time_base {
	struct hrtimer timer;
	u64 next_edge_ns;
	bool low;
	unsigned int periods;
	bool expired;
	bool timer_cleared;
	bool watchdog_cleared;
};

/* A frame on its way in */
struct receiver {
	bool active;
	/* The chip ignores the rest of the frame. */
	bool deaf;
	/* The host's own hardware failed, so the frame may end anywhere. */
	bool may_be_cut;
	u64 start_ns;
	unsigned int bits;
	unsigned int shift;
	unsigned int id;
	unsigned int address;
	unsigned int first_address;
	/* Commands, nibbles or I2C bytes so far; in a read, bits */
	unsigned int units;
	bool data_follows;
	/* I2C: the first byte after the address, and in a read the byte that is going out */
	u8 command;
	bool reading;
	u8 reply;
	/* The chip drives DATA with @output, or pulls SDA low. */
	bool drives;
	bool output;
	char text[3 * MODEL_RAM_SIZE];
	unsigned int text_len;
};

/* What has happened since the last "clear" or "part" */
struct counters {
	u64 frames;
	u64 clocks;
	u64 bytes;
	u64 pin_calls;
	u64 idle_calls;
	u64 violations;
	u64 late_phases;
	u64 ticks;
	u64 expiries;
	u64 feeds;
	u64 blink_restarts;
	u64 shortest_phase_ns;
	u64 last_frame_ns;
	u64 busy_ns;
};

/* Ways in which a real chip might differ from what chips.rst infers; control.c explains each. */
enum quirk {
	QUIRK_NONE, QUIRK_REVERSED_NIBBLES, QUIRK_DEAD_COM3, QUIRK_KEEPS_PADDING,
	QUIRK_SETUP_BLANKS, QUIRK_BLINK_RESTARTS, QUIRK_NO_TONE_ON, QUIRK_NO_TONE_OFF,
	QUIRK_PITCH_STARTS, QUIRK_TICK_PULSES, QUIRK_RATE_RESTARTS, QUIRK_NO_CLEAR,
	QUIRK_FLAG_PULSES, QUIRK_FLAG_STICKS, NR_QUIRKS
};

/* What the test asked to go wrong */
struct faults {
	enum quirk quirk;
	unsigned int cut_after_bits;
	unsigned int stalls;
	bool stalled;
	unsigned int nacks;
	unsigned int nack_byte;
	unsigned int acks_first;
	unsigned int failures;
	unsigned int stuck_irq;
	/* A VKL chip that has been without power does nothing until a soft reset. */
	bool hung;
};

struct edge {
	u64 ns;
	u8 pin;
	bool level;
};

struct model {
	struct list_head list;
	const char *name;
	/* The front end's own commands: -ENOENT for one that it does not know */
	int (*control)(struct model *model, const char *line);
	/* Print the front end's own rows of "state". */
	void (*show)(struct seq_file *file, const struct model *model);
	void (*irq_changed)(struct model *model);
	void *front_end;

	/* Protects everything below. Edges come from any context. */
	raw_spinlock_t lock;
	const struct part *part;
	/* The size of RAM with the present number of COMs, and the addresses whose SEG has a pin */
	unsigned int addresses;
	DECLARE_BITMAP(bonded, MODEL_RAM_SIZE);
	/* 3 or 5; with 0 no timing is judged */
	unsigned int volts;
	unsigned int rc_hz;
	/* Frames come from SPI, and so are padded to whole bytes. */
	bool padded;
	/* PCF parts: the levels of the pin SA0, and of A2 to A0 */
	unsigned int sa0;
	unsigned int subaddress;
	enum vlcd vlcd;
	/* The SPI controller cannot raise its clock before /CS falls. */
	bool wr_may_rest_low;
	/* Violations are not counted, since the host is only feeling the wires. */
	bool unjudged;
	bool supplied;
	bool unplugged;
	bool powered;
	u64 power_on_ns;

	bool level[NR_PINS];
	u64 changed_ns[NR_PINS];
	bool host_drives_data;
	bool host_sda;
	u64 manual_edge_ns;

	u8 ram[MODEL_RAM_SIZE];
	DECLARE_BITMAP(written, MODEL_RAM_SIZE);
	struct settings set;
	struct time_base base;
	struct receiver rx;
	struct counters count;
	struct faults fault;

	char last_glass[MODEL_RAM_SIZE + 1];
	unsigned int last_tone_hz;
	char *log;
	size_t log_len;
	struct edge *edges;
	unsigned int nr_edges;
};

/* A command set of the I2C parts */
struct i2c_commands {
	void (*defaults)(struct model *model);
	/* Take a byte that follows the address. Returns whether the chip acknowledges. */
	bool (*take)(struct model *model, u8 byte);
	/* The next byte of a read. Without it, the chip does not answer one. */
	u8 (*give)(struct model *model);
	/* Print the settings that only this set has. */
	void (*show)(struct seq_file *file, const struct model *model);
	/* After a frame that found it without power, the chip hangs until a reset. */
	bool can_hang;
};

extern const struct i2c_commands vkl_commands, pcf_commands, ht16c21_commands, ht16c22_commands;

/* chip.c; all but the first with the lock held */
const struct part *part_by_name(const char *name);
void model_observe(struct model *model);
void model_clear(struct model *model);
void model_hex(const struct model *model, const u8 *nibbles, char *hex);
void model_glass(const struct model *model, char *hex);
unsigned int model_tone_hz(const struct model *model);
void model_store(struct model *model, unsigned int address, u8 nibble);
void model_turn_on(struct model *model);
void model_start_frame(struct model *model, u64 now);
void model_end_frame(struct model *model, u64 now);
void model_record_edge(struct model *model, enum pin pin, bool level, u64 now);
__printf(2, 3) void model_note(struct model *model, const char *format, ...);
__printf(2, 3) void model_log(struct model *model, const char *format, ...);
__printf(2, 3) void model_violation(struct model *model, const char *format, ...);

/* wire-pins.c, wire-commands.c, time-base.c and i2c-pins.c; with the lock held */
void wire_pin(struct model *model, enum pin pin, bool level, u64 now);
void wire_pin_now(struct model *model, enum pin pin, bool level, u64 now);
void wire_data_direction(struct model *model, bool host_drives);
bool wire_data_level(const struct model *model);
void wire_command(struct model *model, u8 command);
void time_base_init(struct model *model);
void time_base_clear(struct model *model);
void time_base_update(struct model *model);
void i2c_chip_pins(struct model *model, bool scl, bool sda, u64 now);
u8 i2c_address_of(const struct model *model);
void i2c_stray(struct model *model, unsigned int bytes);

/* ht16c.c; with the lock held */
void ht16c_defaults(struct model *model);
void ht16c_set_commons(struct model *model, unsigned int commons);
void ht16c_set_system(struct model *model, bool oscillator, bool lcd);
void ht16c_set_blink(struct model *model, u8 code);
void ht16c_set_vlcd(struct model *model, u8 bits);
void ht16c_set_pointer(struct model *model, u8 pointer);
void ht16c_write(struct model *model, u8 byte);
u8 ht16c_read(struct model *model);
void ht16c_show(struct seq_file *file, const struct model *model);

/* power.c; with the lock held */
void model_fit(struct model *model, const struct part *part);
void model_power(struct model *model, bool on);
void model_forget_ram(struct model *model);

/* supply.c */
int supply_probe(struct device *dev);
void supply_add_model(struct model *model);
void supply_remove_model(struct model *model);
void supply_add_file(struct dentry *dir);
bool supply_is_on(void);

/* socket.c */
extern struct dentry *model_debugfs;
struct model *devm_model_create(struct device *dev, const char *name, const char *part);

/* control.c */
void model_add_files(struct model *model, struct dentry *dir);

/* The front ends, and two more sets of files in debugfs */
int tap_probe(struct device *dev);
int tap_init(void);
void tap_exit(void);
int pins_probe(struct device *dev);
int breadboard_probe(struct device *dev);
int i2c_bus_probe(struct device *dev);
int spi_bus_probe(struct device *dev);
void hold_add_file(struct dentry *dir);
void overlay_add_files(struct dentry *dir);

#endif
