/* What is fuzzed. Each takes any bytes, and aborts on a fault. XDG_RUNTIME_DIR must be set. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Requests from several clients, mixed with input, hot-plug, grants and the clock. */
void fuzz_requests(const uint8_t *bytes, size_t size);

/* The shell's requests, amid apps that open windows, ask for permissions and hang. */
void fuzz_shell(const uint8_t *bytes, size_t size);

/* Bytes on the control socket, with windows open. */
void fuzz_control(const uint8_t *bytes, size_t size);

/* The same bytes as a config, a manifest, a grants file and a script's command line. */
void fuzz_files(const uint8_t *bytes, size_t size);

/* Answers and signals from logind and systemd, amid locks, idleness and hot-plug. */
void fuzz_login(const uint8_t *bytes, size_t size);

/* What the shell hears from UPower and logind. */
void fuzz_system_bus(const uint8_t *bytes, size_t size);

/* The index files of icon themes that inherit from each other. */
void fuzz_icons(const uint8_t *bytes, size_t size);

/* Arguments of the notification service's Notify call. */
void fuzz_notify(const uint8_t *bytes, size_t size);

/* An X11 program's properties, messages and drags. Its session lasts until fuzz_x11_finish(). */
void fuzz_x11(const uint8_t *bytes, size_t size);
void fuzz_x11_finish(void);
