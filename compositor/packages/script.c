#include "compositor/packages/script.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "util/interpreter.h"

#define MAX_BYTES 8192
#define MAX_WORDS 128

const char *script_in_command(const char *executable, char *command, size_t size)
{
	const struct interpreter *interpreter = interpreter_of(executable);
	char *words[MAX_WORDS + 1] = {0}, *word = command, *end = NULL;
	for (int i = 0; i < MAX_WORDS && (end = memchr(word, '\0', command + size - word)); i++) {
		words[i] = word;
		word = end + 1;
	}
	return interpreter ? interpreter_script(interpreter, words + 1) : NULL;
}

void script_of_process(char path[PATH_MAX], int process, const char *executable)
{
	char command[MAX_BYTES], folder[PATH_MAX] = "";
	path[0] = '\0';
	int fd = interpreter_of(executable) ? openat(process, "cmdline", O_RDONLY | O_CLOEXEC) : -1;
	if (fd < 0) {
		return;
	}
	ssize_t size = read(fd, command, sizeof(command));
	close(fd);
	const char *script = size > 0 ? script_in_command(executable, command, size) : NULL;
	if (!script || (*script != '/' && readlinkat(process, "cwd", folder, PATH_MAX - 1) <= 0)) {
		return;
	}
	if (snprintf(path, PATH_MAX, "%s/%s", folder, script) >= PATH_MAX) {
		path[0] = '\0';
	}
}
