/* SPDX-License-Identifier: GPL-2.0 */

#define EXPORT_SYMBOL_NS_GPL(symbol, namespace)	extern typeof(symbol) symbol
