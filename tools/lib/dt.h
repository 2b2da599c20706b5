/* SPDX-License-Identifier: GPL-2.0 */
/* The running device tree, where a node is a directory and a property a file */
#ifndef VKLCD_LIB_DT_H
#define VKLCD_LIB_DT_H

#include <stdbool.h>
#include <stdint.h>

const char *dt_root(void);
const char *dt_path(const char *node);
uint32_t dt_cell(const char *value, int index);
bool dt_u32(const char *node, const char *name, uint32_t *value);
bool dt_status_is_okay(const char *status);
bool dt_is_enabled(const char *node);
char *dt_parent(const char *node);
bool dt_is_below(const char *node, const char *ancestor);
char **dt_children(const char *node);
char *dt_find(const char *node, bool (*match)(const char *node, void *data), void *data);
char *dt_by_phandle(uint32_t phandle);
bool dt_has_label(const char *node, const char *label);
char *dt_label(const char *node);

#endif
