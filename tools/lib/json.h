/* SPDX-License-Identifier: GPL-2.0 */
/* JSON on standard output */
#ifndef VKLCD_LIB_JSON_H
#define VKLCD_LIB_JSON_H

/* The key is NULL for an element of an array, and for the outermost value. */
void json_open(const char *key, char bracket);
void json_close(char bracket);
void json_string(const char *key, const char *text);
void json_number(const char *key, int number);
void json_word(const char *key, const char *word);

#endif
