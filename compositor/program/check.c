#include "compositor/program/check.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "compositor/config/output_names.h"
#include "compositor/packages/catalog.h"
#include "compositor/packages/grant_review.h"
#include "compositor/packages/grants_file.h"
#include "compositor/session/habits_file.h"
#include "compositor/session/places_file.h"

static void print_fault(const char *error)
{
	fprintf(stderr, "fanlight: %s\n", error);
}

static void print_warnings(const struct warnings *warnings)
{
	const struct warning *warning;
	wl_array_for_each (warning, &warnings->list) {
		print_fault(warning->text);
	}
}

/* For a file that can be used. */
static bool print_verdict(const char *path, const struct warnings *warnings)
{
	print_warnings(warnings);
	bool good = warnings->counts[SEVERITY_WARNING] == 0;
	if (good) {
		printf("%s: ok\n", path);
	}
	return good;
}

static bool check_grants(const char *path)
{
	char error[2 * PATH_MAX];
	struct wl_list records;
	struct warnings warnings = {0};
	bool good = grants_file_read(path, &records, &warnings, error, sizeof(error));
	if (!good) {
		print_fault(error);
	} else if (access(path, F_OK) == 0) {
		good = print_verdict(path, &warnings);
	}
	warnings_finish(&warnings);
	grants_file_release(&records);
	return good;
}

static bool check_habits(void)
{
	char error[2 * PATH_MAX], *path = habits_file_path();
	struct habits_list list = {0};
	bool good = !path || habits_file_read(path, &list, error, sizeof(error));
	if (!good) {
		print_fault(error);
	} else if (path && access(path, F_OK) == 0) {
		printf("%s: ok\n", path);
	}
	habits_file_release(&list);
	free(path);
	return good;
}

static bool check_places(void)
{
	char error[PLACES_FILE_ERROR_SIZE], *path = places_file_path();
	if (!path) {
		return true;
	}
	struct place_table places;
	bool good = places_file_read(path, &places, error, sizeof(error));
	if (!good) {
		print_fault(error);
	} else if (access(path, F_OK) == 0) {
		printf("%s: ok\n", path);
	}
	place_table_finish(&places);
	free(path);
	return good;
}

static bool has_warning(const struct config *config, const char *path)
{
	const struct warning *warning;
	wl_array_for_each (warning, &config->warnings.list) {
		if (warning->severity == SEVERITY_WARNING && warning->place.path == path) {
			return true;
		}
	}
	return false;
}

static void print_config(const struct config *config, const struct config_files *files)
{
	print_warnings(&config->warnings);
	bool any = false;
	for (int i = 0; i < files->count; i++) {
		bool exists = !config_files_is_absent(&files->list[i]);
		any |= exists;
		if (exists && !config->skipped[i] && !has_warning(config, files->list[i].path)) {
			printf("%s: ok\n", files->list[i].path);
		}
	}
	if (!any) {
		puts("no config file, so the defaults apply: ok");
	}
}

static bool check_config(const struct config_files *files, const struct catalog *catalog)
{
	struct config config;
	char error[CONFIG_ERROR_SIZE], connectors[2048] = "";
	if (!config_load(&config, files, NULL, error, sizeof(error))) {
		print_fault(error);
		return false;
	}
	output_names_add_connectors(connectors, sizeof(connectors));
	config_review_outputs(&config, connectors, false);
	grant_review(&config, catalog);
	print_config(&config, files);
	bool good = config.warnings.counts[SEVERITY_WARNING] == 0;
	config_finish(&config);
	return good;
}

bool check_files(const struct config_files *files, bool with_user)
{
	struct catalog catalog;
	catalog_load(&catalog, with_user, print_fault);
	bool config_ok = check_config(files, &catalog);
	bool manifests_ok = catalog.faults == 0;
	const struct manifest *manifest;
	wl_list_for_each (manifest, &catalog.manifests, link) {
		manifests_ok &= print_verdict(manifest->path, &manifest->warnings);
	}
	catalog_release(&catalog);

	char *path = with_user ? grants_file_path() : NULL;
	bool grants_ok = !path || check_grants(path);
	free(path);
	bool habits_ok = !with_user || check_habits();
	bool places_ok = !with_user || check_places();
	return config_ok && manifests_ok && grants_ok && habits_ok && places_ok;
}
