/* fanlightctl: finds the command that its arguments name, and runs it on the control socket. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/arguments.h"
#include "tools/ctl/commands.h"

static bool starts_with_word(const struct command *command, const char *word)
{
	size_t length = strcspn(command->name, " ");
	return strlen(word) == length && strncmp(command->name, word, length) == 0;
}

static void print_help(FILE *stream)
{
	fputs("Usage: fanlightctl [--json] COMMAND [ARGUMENT...]\n"
	      "Inspects and controls a running Fanlight. --json prints the result for a program.\n"
	      "The input, clock and display commands need fanlight --harness.\n\n",
	      stream);
	for (const struct command *command = commands_all(); command->name; command++) {
		fprintf(stream, "  %-16s%s\n", command->name, command->summary);
	}
	fputs("\nfanlightctl COMMAND --help shows a command's arguments.\n", stream);
}

static void print_usage(FILE *stream, const struct command *command)
{
	fputs("Usage: fanlightctl ", stream);
	arguments_write_usage(stream, command);
	fputc('\n', stream);
}

/* Moves `*words` past the command's name. */
static const struct command *find_command(char ***words)
{
	const char *first = (*words)[0];
	const char *second = (*words)[1];
	for (const struct command *command = commands_all(); command->name; command++) {
		const char *space = strchr(command->name, ' ');
		if (starts_with_word(command, first) &&
		    (!space || (second && strcmp(space + 1, second) == 0))) {
			*words += space ? 2 : 1;
			return command;
		}
	}
	return NULL;
}

/* The first word may still name a group, such as `input`. */
static int explain_unknown(struct invocation *invocation, char **words)
{
	const struct command *command = commands_all();
	while (command->name && !starts_with_word(command, words[0])) {
		command++;
	}
	if (!command->name) {
		text_fail("unknown %s \"%s\"", words[0][0] == '-' ? "option" : "command", words[0]);
		print_help(stderr);
		return EXIT_USAGE;
	}
	if (words[1] && !arguments_take_common(invocation, words[1])) {
		text_fail("unknown command \"%s %s\"", words[0], words[1]);
	} else if (!invocation->help) {
		text_fail("%s needs a second word", words[0]);
	}
	for (; command->name; command++) {
		if (starts_with_word(command, words[0])) {
			print_usage(invocation->help ? stdout : stderr, command);
		}
	}
	return invocation->help ? EXIT_SUCCESS : EXIT_USAGE;
}

static int request(struct invocation *invocation)
{
	const struct command *command = invocation->command;
	struct json_object *result = NULL;
	if (!control_call(&invocation->control, command->name, invocation->arguments, &result)) {
		return EXIT_FAILURE;
	}
	if (invocation->json) {
		text_print_json(result);
	} else if (command->print) {
		command->print(result);
	}
	json_object_put(result);
	return EXIT_SUCCESS;
}

static int invoke(struct invocation *invocation, char **words)
{
	while (*words && arguments_take_common(invocation, *words)) {
		words++;
	}
	if (!*words) {
		print_help(invocation->help ? stdout : stderr);
		return invocation->help ? EXIT_SUCCESS : EXIT_USAGE;
	}
	if (strcmp(*words, "--version") == 0) {
		puts("fanlightctl " FANLIGHT_VERSION);
		return EXIT_SUCCESS;
	}
	const struct command *command = invocation->command = find_command(&words);
	if (!command) {
		return explain_unknown(invocation, words);
	}
	if (!arguments_parse(invocation, words)) {
		print_usage(stderr, command);
		return EXIT_USAGE;
	}
	if (invocation->help) {
		print_usage(stdout, command);
		printf("%s.\n", command->summary);
		return EXIT_SUCCESS;
	}
	int status = EXIT_FAILURE;
	if (control_open(&invocation->control)) {
		status = command->run ? command->run(invocation) : request(invocation);
	}
	control_close(&invocation->control);
	return status;
}

int main(int argc, char **argv)
{
	text_init();
	struct invocation invocation = {.arguments = text_need(json_object_new_object())};
	int status = invoke(&invocation, argv + (argc > 0));
	json_object_put(invocation.arguments);
	if (fflush(stdout) != 0 || ferror(stdout)) {
		text_fail("cannot write the output: %s", strerror(errno));
		return EXIT_FAILURE;
	}
	return status;
}
