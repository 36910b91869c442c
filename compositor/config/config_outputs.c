#include "compositor/config/config_outputs.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wlr/types/wlr_output.h>

#include "compositor/config/hours.h"
#include "compositor/config/output_names.h"
#include "policy/base/limit.h"
#include "util/count.h"

#define MAX_SECTIONS 256
#define MAX_CUTOUT 1000
#define RATE_TOLERANCE 1000 /* mHz; 60 means 59.94 too */

static bool parse_enabled(const char *text, void *disabled)
{
	bool enabled = false, valid = setting_boolean.parse(text, &enabled);
	*(bool *)disabled = !enabled;
	return valid;
}

static bool parse_mode(const char *text, void *field)
{
	struct output_mode *mode = field;
	char width[16], by[4], height[16], rate[16] = "0";
	double hertz = 0;
	int end = 0;
	sscanf(text, "%15[0-9] %3[^0-9 ] %15[0-9] %n@ %15[0-9.,] %n", width, by, height, &end, rate,
	       &end);
	bool valid = end > 0 && (!text[end] || strcasecmp(text + end, "Hz") == 0) &&
	             (strcasecmp(by, "x") == 0 || strcmp(by, "\u00D7") == 0 || strcmp(by, "*") == 0) &&
	             setting_parse_whole(width, 1, OUTPUT_MAX_SIDE, &mode->width) &&
	             setting_parse_whole(height, 1, OUTPUT_MAX_SIDE, &mode->height) &&
	             setting_parse_number(rate, 0, 1000, &hertz);
	mode->refresh = valid ? (int)lround(hertz * 1000) : 0;
	return valid;
}

static bool parse_position(const char *text, void *field)
{
	struct output_position *position = field;
	char x[16], y[16];
	int end = 0;
	position->fixed = true;
	return sscanf(text, "%15[^,;x ]%*[,;x ]%15[^,;x ]%n", x, y, &end) == 2 && !text[end] &&
	       setting_parse_whole(x, -LIMIT_COORDINATE, LIMIT_COORDINATE, &position->x) &&
	       setting_parse_whole(y, -LIMIT_COORDINATE, LIMIT_COORDINATE, &position->y);
}

static bool parse_scale(const char *text, void *field)
{
	*(double *)field = 0;
	return strcasecmp(text, "auto") == 0 ||
	       setting_parse_factor(text, OUTPUT_MIN_SCALE, OUTPUT_MAX_SCALE, field);
}

static bool parse_rotation(const char *text, void *transform)
{
	char number[SETTING_NUMBER_SIZE];
	setting_cut_unit(strcasecmp(text, "normal") == 0 ? "0" : text, "\u00B0", number);
	int degrees = 0;
	bool valid = setting_parse_whole(number, -360, 360, &degrees) && degrees % 90 == 0;
	*(int *)transform = (degrees + 360) % 360 / 90;
	return valid;
}

static int *edge_named(struct insets *insets, const char *name)
{
	return setting_is_named(name, "left")     ? &insets->left
	       : setting_is_named(name, "top")    ? &insets->top
	       : setting_is_named(name, "right")  ? &insets->right
	       : setting_is_named(name, "bottom") ? &insets->bottom
	                                          : NULL;
}

static bool parse_cutout(const char *text, void *field)
{
	*(struct insets *)field = (struct insets){0};
	if (setting_is_named(text, "none")) {
		return true;
	}
	do {
		char edge[16], depth[16], number[SETTING_NUMBER_SIZE];
		int end = 0;
		if (sscanf(text, "%15[A-Za-z] %15[^,; \t]%n", edge, depth, &end) != 2) {
			return false;
		}
		int *side = edge_named(field, edge);
		setting_cut_unit(depth, "px", number);
		if (!side || *side || !setting_parse_whole(number, 0, MAX_CUTOUT, side)) {
			return false;
		}
		text += end + strspn(text + end, ",; \t");
	} while (*text);
	return true;
}

static const struct value_type enabled = {parse_enabled, "true or false"};
static const struct value_type mode = {parse_mode, "like 1920x1080 or 1920x1080@60"};
static const struct value_type position = {parse_position, "like 1920, 0"};
static const struct value_type scale = {parse_scale,
                                        "a number from 0.25 to 8, such as 1.5 or 150%, or auto"};
static const struct value_type rotation = {parse_rotation, "0, 90, 180 or 270"};
static const struct value_type cutout = {
	parse_cutout, "edges with up to 1000 pixels each, like top 60 or top 60, bottom 20; or none"};

#define FIELD(name) offsetof(struct output_config, name)

static const struct setting settings[] = {
	{"output", "enabled", &enabled, FIELD(disabled)},
	{"output", "mode", &mode, FIELD(mode)},
	{"output", "position", &position, FIELD(position)},
	{"output", "scale", &scale, FIELD(scale)},
	{"output", "rotation", &rotation, FIELD(transform)},
	{"output", "cutout", &cutout, FIELD(cutout)},
	{"output", "private", &setting_boolean, FIELD(private)},
	{"output", "mirror", &setting_name, FIELD(mirror)},
	{"output", "adaptive_sync", &setting_boolean, FIELD(adaptive_sync)},
	{"output", "tearing", &setting_boolean, FIELD(tearing)},
	{"output", "on", &hours_type, FIELD(schedule)},
	{0},
};

struct section {
	char name[CONFIG_NAME_SIZE];
	struct output_config config;
	struct ini_file_place heading, places[COUNT(settings)];
};

static struct section *find(const struct wl_array *outputs, const char *name)
{
	struct section *sections = outputs->data;
	for (size_t i = 0; i < outputs->size / sizeof(*sections); i++) {
		if (strcasecmp(sections[i].name, name) == 0) {
			return &sections[i];
		}
	}
	return NULL;
}

bool config_outputs_add(struct wl_array *outputs, const struct ini_file_entry *entry,
                        struct warnings *warnings, char *cause, size_t size)
{
	char name[CONFIG_NAME_SIZE];
	const char *rest = entry->section + strlen("output");
	int end = 0;
	if (sscanf(rest, "%*[ \t\"']%127[^ \t\"']%n", name, &end) != 1) {
		snprintf(cause, size, "name the output, as in [output HDMI-A-1], or [output *] for all");
		return false;
	}
	struct section *section = find(outputs, name);
	if (!section && outputs->size < MAX_SECTIONS * sizeof(*section) &&
	    (section = wl_array_add(outputs, sizeof(*section)))) {
		memset(section, 0, sizeof(*section));
		memcpy(section->name, name, strlen(name));
	}
	if (!section) {
		snprintf(cause, size, "a config holds at most %d outputs", MAX_SECTIONS);
		return false;
	}
	if (!entry->key) {
		section->heading = entry->place;
		if (rest[end + strspn(rest + end, " \t\"'")]) {
			warnings_add(warnings, SEVERITY_WARNING, entry->place,
			             "a section is for one output, so the name ends after \"%s\"", name);
		}
		return true;
	}
	struct ini_file_entry unnamed = *entry;
	unnamed.section = "output";
	return setting_store(settings, &unnamed, &section->config, section->places, cause, size);
}

void config_outputs_review(const struct wl_array *outputs, const char *present, bool running,
                           struct warnings *warnings)
{
	const struct section *section;
	wl_array_for_each (section, outputs) {
		if (strcmp(section->name, "*") != 0) {
			output_names_review(section->name, section->heading, present, running, warnings);
		}
		if (*section->config.mirror) {
			output_names_review(section->config.mirror,
			                    section->places[setting_find(settings, NULL, "mirror") - settings],
			                    present, running, warnings);
		}
	}
}

static const struct section *choose(const struct wl_array *outputs, const char *name)
{
	static const struct section standard;
	const struct section *section = find(outputs, name);
	section = section ? section : find(outputs, "*");
	return section ? section : &standard;
}

void config_outputs_review_mode(const struct wl_array *outputs, const char *name,
                                const struct wl_list *modes, struct warnings *warnings)
{
	const struct section *section = choose(outputs, name);
	struct output_mode wanted = section->config.mode;
	bool has_size = false, has_rate = false;
	const struct wlr_output_mode *offer;
	wl_list_for_each (offer, modes, link) {
		if (offer->width == wanted.width && offer->height == wanted.height) {
			has_size = true;
			has_rate |= !wanted.refresh || abs(offer->refresh - wanted.refresh) < RATE_TOLERANCE;
		}
	}
	if (wanted.width && !wl_list_empty(modes) && !has_rate) {
		warnings_add(warnings, SEVERITY_NOTE,
		             section->places[setting_find(settings, NULL, "mode") - settings],
		             "%s offers no mode of this %s; `wlr-randr` lists its modes", name,
		             has_size ? "rate, so the nearest is used" : "size");
	}
}

struct ini_file_place config_outputs_place(const struct wl_array *outputs, const char *name)
{
	return choose(outputs, name)->heading;
}

const struct output_config *config_outputs_find(const struct wl_array *outputs, const char *name)
{
	return &choose(outputs, name)->config;
}

static const struct schedule *schedule_in(const struct section *section)
{
	bool given = section && section->places[setting_find(settings, NULL, "on") - settings].path;
	return given ? &section->config.schedule : NULL;
}

const struct schedule *config_outputs_schedule(const struct wl_array *outputs, const char *name)
{
	const struct schedule *own = schedule_in(find(outputs, name));
	return own ? own : schedule_in(find(outputs, "*"));
}
