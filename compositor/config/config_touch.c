#include "compositor/config/config_touch.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/output_names.h"
#include "util/count.h"

#define MAX_SECTIONS 256
#define MAX_FACTOR 100

static bool parse_calibration(const char *text, void *field)
{
	struct calibration *calibration = field;
	double (*matrix)[3] = calibration->matrix;
	for (int i = 0; i < 6; i++) {
		char number[32];
		int end = 0;
		if (sscanf(text, "%31[^ ,]%n", number, &end) != 1 ||
		    !setting_parse_number(number, -MAX_FACTOR, MAX_FACTOR, &matrix[i / 3][i % 3])) {
			return false;
		}
		text += end + strspn(text + end, " ,");
	}
	calibration->given = true;
	/* X11's matrices have a third row. A flat one would put every touch on one line. */
	return (!*text || strcmp(text, "0 0 1") == 0) &&
	       matrix[0][0] * matrix[1][1] != matrix[0][1] * matrix[1][0];
}

static const struct value_type calibration = {
	parse_calibration, "six numbers that keep x and y apart, such as 1 0 0 0 1 0"};

static const struct setting settings[] = {
	{"touch", "output", &output_names_type, offsetof(struct touch_config, output)},
	{"touch", "calibration", &calibration, offsetof(struct touch_config, calibration)},
	{0},
};

struct section {
	char name[CONFIG_NAME_SIZE];
	struct touch_config config;
	struct ini_file_place places[COUNT(settings)];
};

/* Devices' names have runs of blanks, and blanks at their ends, which nobody would type. */
static void trim(const char *text, char name[CONFIG_NAME_SIZE])
{
	size_t length = 0;
	for (text += strspn(text, " \""); *text && length < CONFIG_NAME_SIZE - 1; text++) {
		const char *next = text + strspn(text, " \"");
		if (next == text || (*next && next == text + 1)) {
			name[length++] = *text;
		}
	}
	name[length] = '\0';
}

static struct section *find(const struct wl_array *sections, const char *text)
{
	char name[CONFIG_NAME_SIZE];
	trim(text, name);
	struct section *section;
	wl_array_for_each (section, sections) {
		if (strcasecmp(section->name, name) == 0) {
			return section;
		}
	}
	return NULL;
}

bool config_touch_add(struct wl_array *sections, const struct ini_file_entry *entry, char *cause,
                      size_t size)
{
	struct section fresh = {0};
	trim(entry->section + strlen("touch"), fresh.name);
	if (!*fresh.name) {
		snprintf(cause, size,
		         "name the device, as in [touch ILITEK ILITEK-TP]; `fanlightctl touchscreens` "
		         "lists names and paths");
		return false;
	}
	struct section *section = find(sections, fresh.name);
	if (!section && sections->size < MAX_SECTIONS * sizeof(fresh) &&
	    (section = wl_array_add(sections, sizeof(fresh)))) {
		*section = fresh;
	}
	if (!section) {
		snprintf(cause, size, "a config holds at most %d touch devices", MAX_SECTIONS);
		return false;
	}
	struct ini_file_entry unnamed = *entry;
	unnamed.section = "touch";
	return !entry->key ||
	       setting_store(settings, &unnamed, &section->config, section->places, cause, size);
}

void config_touch_review(const struct wl_array *sections, const char *present, bool running,
                         struct warnings *warnings)
{
	const struct section *section;
	wl_array_for_each (section, sections) {
		if (*section->config.output) {
			output_names_review(section->config.output,
			                    section->places[setting_find(settings, NULL, "output") - settings],
			                    present, running, warnings);
		}
	}
}

struct touch_config config_touch_find(const struct wl_array *sections, const char *name,
                                      const char *path)
{
	const struct section *named = find(sections, name), *exact = find(sections, path);
	struct touch_config config = named ? named->config : (struct touch_config){0};
	if (exact && *exact->config.output) {
		memcpy(config.output, exact->config.output, sizeof(config.output));
	}
	if (exact && exact->config.calibration.given) {
		config.calibration = exact->config.calibration;
	}
	return config;
}
