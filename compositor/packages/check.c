#include "compositor/packages/check.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "compositor/packages/catalog.h"
#include "compositor/packages/grants_file.h"

static void print_fault(const char *error)
{
	fprintf(stderr, "fanlight: %s\n", error);
}

static bool check_grants(const char *path)
{
	char error[2 * PATH_MAX];
	struct wl_list records;
	if (!grants_file_read(path, &records, error, sizeof(error))) {
		print_fault(error);
		return false;
	}
	if (access(path, F_OK) == 0) {
		printf("%s: ok\n", path);
	}
	grants_file_release(&records);
	return true;
}

bool check_packages(bool with_user)
{
	struct catalog catalog;
	catalog_load(&catalog, with_user, print_fault);
	const struct manifest *manifest;
	wl_list_for_each (manifest, &catalog.manifests, link) {
		printf("%s: ok\n", manifest->path);
	}
	catalog_release(&catalog);

	char *path = with_user ? grants_file_path() : NULL;
	bool grants_ok = !path || check_grants(path);
	free(path);
	return grants_ok && catalog.faults == 0;
}
