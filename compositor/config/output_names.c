#include "compositor/config/output_names.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "util/count.h"

/* An output is named by one of these and a number: the kernel's connectors, and wlroots' own. */
static const char *const connectors[] = {
	"Component-", "Composite-", "DIN-",     "DP-",     "DPI-",    "DSI-",     "DVI-A-",
	"DVI-D-",     "DVI-I-",     "eDP-",     "HDMI-A-", "HDMI-B-", "LVDS-",    "SPI-",
	"SVIDEO-",    "TV-",        "Unknown-", "USB-",    "VGA-",    "Virtual-", "Writeback-",
};
static const char *const simulated[] = {"HEADLESS-", "WL-", "X11-"};

static const char *find_kind(const char *name, const char *const *kinds, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		size_t length = strlen(kinds[i]);
		if (strncasecmp(name, kinds[i], length) == 0 && name[length] > '0' &&
		    !name[length + strspn(name + length, "0123456789")]) {
			return kinds[i];
		}
	}
	return NULL;
}

static const char *find_any_kind(const char *name)
{
	const char *kind = find_kind(name, connectors, COUNT(connectors));
	return kind ? kind : find_kind(name, simulated, COUNT(simulated));
}

void output_names_spell(char *name)
{
	const char *kind = find_any_kind(name);
	for (size_t i = 0; kind && kind[i]; i++) {
		name[i] = kind[i];
	}
}

static bool parse_name(const char *text, void *field)
{
	bool valid = setting_name.parse(text, field);
	output_names_spell(field);
	return valid;
}

const struct value_type output_names_type = {parse_name, "shorter than 128 bytes"};

static bool is_listed(const char *list, const char *name)
{
	for (size_t length; (length = ini_file_next_word(&list)) > 0; list += length) {
		if (length == strlen(name) && strncasecmp(list, name, length) == 0) {
			return true;
		}
	}
	return false;
}

void output_names_add(char *list, size_t size, const char *name)
{
	size_t used = strlen(list);
	if (!is_listed(list, name)) {
		snprintf(list + used, size - used, "%s%s", used ? ", " : "", name);
	}
}

void output_names_add_connectors(char *list, size_t size)
{
	glob_t found = {0};
	glob("/sys/class/drm/card*-*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		output_names_add(list, size, strchr(found.gl_pathv[i], '-') + 1);
	}
	globfree(&found);
}

void output_names_review(const char *name, struct ini_file_place place, const char *present,
                         bool running, struct warnings *warnings)
{
	if (is_listed(present, name)) {
		return;
	}
	if (!find_any_kind(name)) {
		warnings_add(
			warnings, SEVERITY_WARNING, place,
			"no output can be named \"%s\"; `fanlightctl displays` lists names, such as %s", name,
			*present ? present : "HDMI-A-1, DP-2, eDP-1");
	} else if (*present && (running || !find_kind(name, simulated, COUNT(simulated)))) {
		warnings_add(warnings, SEVERITY_NOTE, place, "there is no output %s now, only %s", name,
		             present);
	}
}
