/* Makes sure that XDG_RUNTIME_DIR names a folder that can hold the compositor's sockets. */
#pragma once

struct runtime_dir {
	char private_path[108]; /* the folder that we made, or empty */
};

/* Makes a private folder and sets the variable, unless it is usable. Sets errno on failure. */
bool runtime_dir_init(struct runtime_dir *dir);

/* Removes the private folder, if there is one, with all that is in it. */
void runtime_dir_finish(struct runtime_dir *dir);
