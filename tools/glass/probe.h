/* SPDX-License-Identifier: GPL-2.0 */
/* Running the driver's own parser and drawing code on a display's node */
#ifndef VKLCD_GLASS_PROBE_H
#define VKLCD_GLASS_PROBE_H

#include "chips.h"
#include "dt/tree.h"
#include "glass.h"

struct probe;

/*
 * Both always return a probe, for free_probe(), which must not outlive the node. probe_running()
 * takes the SEGs and commons of a bound display; probe_chip() derives them as the driver would.
 */
struct probe *probe_running(struct tree_node *node, uint64_t segs, int commons);
struct probe *probe_chip(struct tree_node *node, const struct chip *chip);
void free_probe(struct probe **probe);

/* The message that the driver would log, or NULL. After an error, call no function below. */
const char *probe_error(const struct probe *probe);
const char *probe_warning(const struct probe *probe);

uint64_t probe_segs(const struct probe *probe);
int probe_commons(const struct probe *probe);
/* The size of RAM in nibbles; only after probe_chip() */
int probe_addresses(const struct probe *probe);
const char *probe_default_message(const struct probe *probe, int line);
/* Fills an empty @glass. The names of LEDs start with that of their @display. */
void probe_get_glass(const struct probe *probe, const char *display, struct glass *glass);

void probe_show(struct probe *probe, int line, const char *message);
void probe_set_icon(struct probe *probe, const struct icon *icon, int level);
void probe_get_ram(const struct probe *probe, struct image *ram);

#endif
