#include "compositor/files/folders.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *variable_or(const char *name, const char *standard)
{
	const char *value = getenv(name);
	return value && *value ? value : standard;
}

const char *folders_for_config(void)
{
	return variable_or("XDG_CONFIG_DIRS", "/etc/xdg");
}

const char *folders_for_data(void)
{
	return variable_or("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
}

bool folders_next(const char **list, const char *name, char path[PATH_MAX])
{
	while (*(*list += strspn(*list, ":"))) {
		const char *folder = *list;
		*list += strcspn(folder, ":");
		int length = (int)(*list - folder) - ((*list)[-1] == '/');
		if (*folder == '/' &&
		    snprintf(path, PATH_MAX, "%.*s/%s", length, folder, name) < PATH_MAX) {
			return true;
		}
	}
	return false;
}

void folders_expand_home(const char *text, char path[PATH_MAX])
{
	bool at_home = strncmp(text, "~/", 2) == 0;
	snprintf(path, PATH_MAX, "%s%s", at_home ? variable_or("HOME", "~") : "", text + at_home);
}
