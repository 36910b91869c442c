/* The environment of every test, which is the same on every machine. */
#pragma once

/*
 * Drops every inherited variable but those that find programs or steer a test run, and hides the
 * machine's fonts, locale, time zone, themes, desktop entries and buses. Puts the built programs
 * first on PATH.
 */
bool environment_isolate(void);
