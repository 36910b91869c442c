/* Programs that run other people's code, so that one path stands for many apps. */
#pragma once

struct interpreter {
	const char *files; /* their names, without a version */
	const char *title; /* for one of its scripts; NULL if it only starts programs */
	const char *code_options; /* the letters after which no script follows */
	const char *value_options; /* the letters that take a value */
};

/* Judges by the file's name. NULL for any other program. */
const struct interpreter *interpreter_of(const char *path);

/* Which of its arguments is the script, or NULL. They end with NULL, and leave out its own name. */
const char *interpreter_script(const struct interpreter *interpreter, char *const *arguments);
