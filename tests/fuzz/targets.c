#include "tests/fuzz/targets.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "compositor/packages/grants_file.h"
#include "compositor/packages/manifest.h"
#include "compositor/packages/script.h"
#include "compositor/session/habits_file.h"
#include "compositor/session/places_file.h"
#include "policy/desktop/task.h"
#include "policy/vocabulary/spelling.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/vocabulary.h"

static void use_device(struct rig *rig, struct dice *dice)
{
	static const char *const verbs[] = {"down", "move", "move", "up", "click", "pen", "pen"};
	static const char *const tools[] = {"", "", "\"finger\":0,", "\"finger\":1,"};
	static const char *const pens[] = {"", "\"pressure\":50,", "\"barrel\":true,",
	                                   "\"away\":true,"};
	const char *verb = DICE_PICK(dice, verbs);
	const char *tool = strcmp(verb, "pen") == 0 ? DICE_PICK(dice, pens) : DICE_PICK(dice, tools);
	unsigned x = 40 * dice_roll(dice, 9), y = 30 * dice_roll(dice, 8);
	rig_command(rig, "{\"command\":\"input %s\",%s\"x\":%u,\"y\":%u}", verb, tool, x, y);
}

static void change_world(struct rig *rig, struct dice *dice)
{
	static const char *const commands[] = {
		"clock advance\",\"ms\":100",
		"clock advance\",\"ms\":6000",
		"display add\",\"width\":200,\"height\":100",
		"display add\",\"width\":1,\"height\":9,\"scale\":1.5",
		"display remove\",\"name\":\"HEADLESS-1\"",
		"display remove\",\"name\":\"HEADLESS-2\"",
		"display remove\",\"name\":\"HEADLESS-3\"",
		"input key\",\"keys\":\"a F1\"",
		"input key\",\"keys\":\"F2\"",
		"input key\",\"keys\":\"F3\"",
		"input key\",\"keys\":\"F4 F5\"",
		"input key\",\"keys\":\"F6\"",
		"input key\",\"keys\":\"F7\"",
		"input drag\",\"touch\":true,\"x\":1,\"y\":120,\"x2\":160,\"y2\":120",
		"input down\",\"finger\":0,\"x\":160,\"y\":239",
		"input key\",\"keys\":\"super+Escape\"",
		"input key\",\"keys\":\"Tab\"",
		"input swipe\",\"dx\":0,\"dy\":-90",
		"input hold\",\"keys\":\"super\"",
		"input release\",\"keys\":\"super\"",
		"user switch\",\"name\":\"kim\"",
		"user switch\",\"name\":\"default\"",
		"screenshot\"",
		"windows\"",
		"explain\",\"x\":160,\"y\":120",
	};
	rig_command(rig, "{\"command\":\"%s}", DICE_PICK(dice, commands));
}

/* What a reload and a shell that comes and goes would do. */
static void change_mode(struct rig *rig, struct dice *dice)
{
	struct policy *policy = rig->server->policy;
	if (dice_roll(dice, 2)) {
		task_set_single(policy, !policy->single);
	} else {
		policy_set_shell(policy, policy->shell == SHELL_NONE ? SHELL_STARTING : SHELL_NONE);
	}
	server_settle(rig->server);
}

static void decide(struct rig *rig, struct dice *dice)
{
	static const char *const verbs[] = {"grant", "grant", "revoke"};
	const char *verb = DICE_PICK(dice, verbs);
	unsigned package = 1 + dice_roll(dice, 2);
	rig_command(rig, "{\"command\":\"%s\",\"package\":\"p%u\",\"permission\":\"%s\"}", verb,
	            package, spelling_permission(dice_roll(dice, PERMISSION_COUNT)));
}

/* `actor` is the one whose turn it is, which a step may change. */
static void step(struct rig *rig, unsigned *actor, struct dice *dice)
{
	unsigned kind = dice_roll(dice, 64);
	if (kind == 25) {
		change_mode(rig, dice);
	} else if (kind < 25) {
		actor_improvise(rig_actor(rig, *actor), dice);
	} else if (kind < 44) {
		rig_run(rig, *actor, vocabulary_script(dice), dice);
	} else if (kind < 52) {
		use_device(rig, dice);
	} else if (kind < 56) {
		change_world(rig, dice);
	} else if (kind < 58) {
		decide(rig, dice);
	} else if (kind < 60) {
		rig_render(rig);
	} else if (kind < 63) {
		*actor = kind - 60;
	} else {
		actor_disconnect(&rig->actors[*actor]);
	}
}

void fuzz_requests(const uint8_t *bytes, size_t size)
{
	struct dice dice = {bytes, size};
	struct rig *rig = rig_create();
	for (unsigned actor = 0; dice.left > 0; rig_pump(rig)) {
		step(rig, &actor, &dice);
	}
	rig_destroy(rig);
}

/* The app is given a click, and leaves the ping that follows unanswered. */
static void hang(struct rig *rig, struct actor *actor)
{
	actor->hangs = true;
	rig_command(rig, "{\"command\":\"input click\",\"x\":160,\"y\":120}");
	rig_command(rig, "{\"command\":\"clock advance\",\"ms\":6000}");
	actor->hangs = false;
}

static void step_with_shell(struct rig *rig, unsigned *actor, struct dice *dice)
{
	struct actor *shell = rig_actor(rig, RIG_SHELL);
	unsigned kind = dice_roll(dice, 64);
	if (kind < 22) {
		rig_run(rig, RIG_SHELL, vocabulary_shell_script(dice), dice);
	} else if (kind < 32) {
		actor_improvise_on(shell, "fanlight_shell_v1", dice);
	} else if (kind < 36) {
		actor_improvise(shell, dice);
	} else if (kind < 46) {
		rig_run(rig, *actor, vocabulary_cue(dice), dice);
	} else if (kind < 48) {
		hang(rig, rig_actor(rig, *actor));
	} else if (kind == 48) {
		rig_command(rig, "{\"command\":\"lock\"}");
	} else if (kind == 49) {
		actor_add_registry(shell);
	} else if (kind == 50) {
		actor_disconnect(shell);
	} else {
		step(rig, actor, dice);
	}
}

void fuzz_shell(const uint8_t *bytes, size_t size)
{
	struct dice dice = {bytes, size};
	struct rig *rig = rig_create();
	for (unsigned actor = 1; dice.left > 0; rig_pump(rig)) {
		step_with_shell(rig, &actor, &dice);
	}
	rig_destroy(rig);
}

/* The harness rightly allocates the displays that it is asked for, however large. */
static bool may_add_large_display(const uint8_t *bytes, size_t size)
{
	size_t digits = 0;
	for (size_t i = 0; i < size && digits < 4; i++) {
		digits = bytes[i] >= '0' && bytes[i] <= '9' ? digits + 1 : 0;
	}
	return digits == 4 && memmem(bytes, size, "width", 5);
}

void fuzz_control(const uint8_t *bytes, size_t size)
{
	if (size == 0 || may_add_large_display(bytes, size)) {
		return;
	}
	struct rig *rig = rig_create();
	rig_run(rig, 1, TOPLEVEL SHOW, &(struct dice){0});
	rig_send(rig, bytes, size / 2);
	rig_send(rig, bytes + size / 2, size - size / 2);
	rig_send(rig, "\n", 1);
	rig_render(rig);
	rig_destroy(rig);
}

static void require_place(const char *error, const char *path)
{
	if (strncmp(error, path, strlen(path)) != 0) {
		fprintf(stderr, "broken: an error names its file: %s\n", error);
		abort();
	}
}

/* The bytes are a command line too, and each of their lines is a path. */
static void name_process(const struct manifest *manifest, const uint8_t *bytes, size_t size)
{
	char *command = calloc(1, size + 1);
	memcpy(command, bytes, size);
	const char *script = script_in_command("/usr/bin/python3", command, size);
	if (script && strlen(script) >= (size_t)(command + size - script)) {
		fprintf(stderr, "broken: a script is a whole word of the command: %s\n", script);
		abort();
	}
	for (char *rest = command, *line; manifest && (line = strsep(&rest, "\n"));) {
		const struct claim *claim;
		wl_array_for_each (claim, &manifest->claims) {
			claim_matches(claim, line + strcspn(line, "/"));
		}
	}
	free(command);
}

void fuzz_files(const uint8_t *bytes, size_t size)
{
	char path[32], error[4096];
	int fd = memfd_create("file", MFD_CLOEXEC);
	if (write(fd, bytes, size) != (ssize_t)size) {
		abort();
	}
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);

	struct config config;
	struct config_files files = {1, {{.path = path}}};
	if (!config_load(&config, &files, NULL, error, sizeof(error))) {
		require_place(error, path);
	}
	config_review_outputs(&config, "DP-1", true);
	const struct warning *warning;
	wl_array_for_each (warning, &config.warnings.list) {
		require_place(warning->text, path);
	}
	config_finish(&config);

	struct manifest *manifest = manifest_read(path, error, sizeof(error));
	name_process(manifest, bytes, size);
	if (manifest) {
		manifest_destroy(manifest);
	} else {
		require_place(error, path);
	}

	struct wl_list records;
	struct warnings warnings = {0};
	if (!grants_file_read(path, &records, &warnings, error, sizeof(error))) {
		require_place(error, path);
	}
	warnings_finish(&warnings);
	grants_file_release(&records);

	struct habits_list habits;
	if (!habits_file_read(path, &habits, error, sizeof(error))) {
		require_place(error, path);
	}
	habits_file_release(&habits);

	struct place_table places;
	if (!places_file_read(path, &places, error, sizeof(error))) {
		require_place(error, path);
	}
	place_table_finish(&places);
	close(fd);
}
