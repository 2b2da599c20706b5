/* SPDX-License-Identifier: GPL-2.0 */
/* What a driver has logged about a device */
#ifndef VKLCD_DISPLAY_KERNEL_LOG_H
#define VKLCD_DISPLAY_KERNEL_LOG_H

char **kernel_messages(const char *driver, const char *device);

#endif
