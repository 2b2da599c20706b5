/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's pure files need of this kernel header, to build in user space */

#define EXPORT_SYMBOL_NS_GPL(symbol, namespace)	extern typeof(symbol) symbol
