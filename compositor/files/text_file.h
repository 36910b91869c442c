/* Loads a small text file in any Unicode encoding and with any line ending. */
#pragma once

#include <stddef.h>

#define TEXT_FILE_MAX_SIZE ((size_t)1024 * 1024)

/*
 * Returns the text, which the caller frees, with "\n" line ends and no byte-order mark. UTF-16 and
 * UTF-32 become UTF-8; other bytes pass unchecked, so that a legacy code page in a comment does no
 * harm. Returns NULL with the cause written to `cause`.
 */
char *text_file_load(const char *path, char *cause, size_t size);
