/* SPDX-License-Identifier: GPL-2.0 */

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

/* A firmware node is one of the command's own tree. */
#define fwnode_handle	tree_node
