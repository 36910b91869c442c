/* Which files a config is read from. */
#pragma once

#define CONFIG_MAX_FILES 32

struct config_files {
	int count;
	struct config_file {
		char *path;
		bool optional; /* it need not exist */
		bool system;
	} list[CONFIG_MAX_FILES]; /* each outranks those before it */
};

/*
 * The system's files, and then `given` or, if that is NULL, the user's. With `only_given` there is
 * no other. Returns false if memory is short. The files must outlive each config read from them.
 */
bool config_files_init(struct config_files *files, const char *given, bool only_given);
void config_files_finish(struct config_files *files);

/* Whether it is optional, and not there. */
bool config_files_is_absent(const struct config_file *file);
