#include "compositor/config/config.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_keyboard.h>

#include "policy/state/state.h"
#include "tests/support/scratch.h"
#include "tests/support/test.h"

static struct config config;
static char error[1024];

static bool load(const char *text)
{
	config_finish(&config);
	struct config_files files = {1, {{.path = (char *)scratch_file(text, strlen(text))}}};
	return config_load(&config, &files, NULL, error, sizeof(error));
}

static const struct {
	const char *text;
	struct toast_settings toasts;
} valid[] = {
	{"", {.limit = 50}},
	{"[toasts]\nlimit = 1\nreplace = true\norder = fair", {1, true, true}},
	{"[toasts]\nlimit = 10000\nreplace = off\norder = fifo", {.limit = 10000}},
	{"[Toasts]\nLIMIT = 010\nReplace = YES\nOrder = Fair", {10, true, true}},
};

TEST_EACH(the_file_overrides_the_defaults_in_any_letter_case, valid)
{
	ck_assert_msg(load(row->text), "%s", error);
	ck_assert_int_eq(config.toasts.limit, row->toasts.limit);
	ck_assert_int_eq(config.toasts.replace, row->toasts.replace);
	ck_assert_int_eq(config.toasts.fair, row->toasts.fair);
}

static const struct {
	const char *text, *error;
} invalid[] = {
	{"[touch]", ":1: name the device"},
	{"[touch a]\ncalibration = 1 0 0 0 1", ":2: calibration must be six numbers"},
	{"[touch a]\ncalibration = 1 0 0 1 0 0", ":2: calibration must be six numbers"},
	{"[output *]\non = Mon 9", ":2: on must be days and hours such as"},
	{"[input]\nhide_cursor = true", ":2: hide_cursor must be whole seconds"},
	{"[rule]", ":1: give the rule a name"},
	{"[rule a]\nstate = top", ":2: state must be pinned, maximized"},
	{"[rule a]\ntype = toast", ":2: type must be a type that a top-level window can have"},
	{"[rule a]\nflags = secure, secret", ":2: flags must be a list of window flags"},
	{"[rule a]\nsize = 480", ":2: size must be like 480x270"},
	{"[rule a]\nalpha = 80", ":2: alpha must be a number from 0 to 1"},
	{"[rule a]\ntitle = [1*", ":2: the pattern \"[1*\" has a [ that is not closed"},
	{"[rule a]\nclass = x", ":2: unknown key \"class\"; the keys of [rule] are: package, app_id"},
	{"[rule a]\nx = 1\n[rule A]", ":3: line 1 has a rule of this name already"},
	{"[toast]", ":1: unknown section [toast]; the sections are: toasts"},
	{"limit = 1", ":1: limit belongs under [toasts]"},
	{"max = 1", ":1: \"max\" is in no section; the sections are: toasts"},
	{"[toasts]\nmax = 1", ":2: unknown key \"max\"; the keys of [toasts] are: limit, replace"},
	{"[toasts]\nlimit = 1\nLimit = 2", ":3: limit is already set on line 2"},
	{"[toasts]\nlimit = 0", ":2: limit must be a whole number from 1 to 10000, not \"0\""},
	{"[toasts]\nlimit = 10001", ":2: limit must be"},
	{"[toasts]\nlimit = 4294967297", ":2: limit must be"},
	{"[toasts]\nlimit = 1.000", ":2: limit must be"},
	{"[toasts]\nlimit =", ":2: limit must be"},
	{"[toasts]\nreplace = maybe", ":2: replace must be true or false, not \"maybe\""},
	{"[animation]\nspeed = 0,05", ":2: speed must be a number from 0.1 to 10, or 0 for off"},
	{"[animation]\nspeed = -1", ":2: speed must be"},
	{"[animation]\nspeed = nan", ":2: speed must be"},
	{"[animation]\nspeed =", ":2: speed must be"},
	{"[idle]\nlock =", ":2: lock must be whole seconds from 0 (never) to 86400"},
	{"[idle]\nlock = -1", ":2: lock must be"},
	{"[idle]\nscreen_off = 5 miles", ":2: screen_off must be"},
	{"[idle]\nscreen_off = 25h", ":2: screen_off must be"},
	{"[idle]\nscreen_off = 1,000s", ":2: screen_off must be"},
	{"[idle]\nscreen_off = 0.5s", ":2: screen_off must be"},
	{"[idle]\nscreen_off = 1m30", ":2: screen_off must be"},
	{"[idle]\nscreen_off = 86401", ":2: screen_off must be"},
	{"[grants]\nbar = system, fly", ":2: unknown permission \"fly\"; use one of: overlay"},
	{"[grants]\nbar = system\nbar = input", ":3: bar is already set on line 2"},
	{"[grants]\nuid:1001 = input", ":2: put quotes around a package's name"},
	{"[grants]\norg.fanlight.Shell = input", ":2: org.fanlight.Shell is the shell's package"},
	{"[keys]\nSuper+Retrun = close", ":2: there is no key \"Retrun\""},
	{"[keys]\nSuper+a+b = close", ":2: \"b\" is a second key"},
	{"[keys]\nSuper+ = close", ":2: a binding needs a key"},
	{"[keys]\nWin+/ = close\nMod4-slash = quit", ":3: Mod4-slash is already set on line 2"},
	{"[keys]\nSuper = close", ":2: a binding needs a key"},
	{"[keys]\nSuper+a = foot", ":2: unknown action \"foot\"; the actions are: none, exec COMMAND,"},
	{"[keys]\nAlt+Ctrl+a = exec a\nctrl+alt+A = close", ":3: ctrl+alt+A is already set on line 2"},
	{"[output]", ":1: name the output"},
	{"[output A]\nscale = 150", ":2: scale must be a number from 0.25 to 8, such as 1.5"},
	{"[output A]\nscale = nan", ":2: scale must be"},
	{"[output A]\nmode = 1920", ":2: mode must be like 1920x1080"},
	{"[output A]\nmode = 0x0", ":2: mode must be"},
	{"[output A]\nposition = 5", ":2: position must be"},
	{"[output A]\nrotation = 45", ":2: rotation must be 0, 90, 180 or 270"},
	{"[output A]\nscale = 1\n[output a]\nscale = 2", ":4: scale is already set on line 2"},
	{"[input]\ntap = on\nlayout = DE", ":3: xkb has no layout \"DE\""},
	{"[input]\nlayout = us, de\nvariant = nosuch", ":3: xkb has no variant \"nosuch\""},
	{"[input]\noptions = caps:escpae", ":2: xkb has no options"},
	{"[toasts]\norder = random", ":2: order must be fifo or fair, not \"random\""},
};

TEST_EACH(an_error_names_the_line_and_what_is_allowed, invalid)
{
	ck_assert(!load(row->text));
	ck_assert_msg(strstr(error, row->error), "%s", error);
}

TEST(grants_name_any_package_and_a_set_of_permissions)
{
	ck_assert(load("[Grants]\n\"uid:1001\" = Overlay,\u00A0lock_screen\n/opt/My Bar = system"));
	ck_assert_uint_eq(config.grants.count, 2);
	ck_assert_str_eq(config.grants.rows[0].package, "uid:1001");
	ck_assert_uint_eq(config.grants.rows[0].permissions,
	                  PERMISSION_BIT(PERMISSION_OVERLAY) | PERMISSION_BIT(PERMISSION_LOCK_SCREEN));
	ck_assert_str_eq(config.grants.rows[1].package, "/opt/My Bar");
}

TEST(an_output_has_its_own_section_or_else_the_one_for_all)
{
	ck_assert_msg(load("[Output hdmi-a-1]\nmode = 1920 X 1080 @ 59.94Hz\nposition = -1920, 0\n"
	                   "rotation = 270\n[output \"*\"]\nscale = 1.5"),
	              "%s", error);
	const struct output_config *named = config_outputs_find(&config.outputs, "HDMI-A-1");
	ck_assert(named->mode.width == 1920 && named->mode.height == 1080);
	ck_assert_int_eq(named->mode.refresh, 59940);
	ck_assert(named->position.x == -1920 && named->transform == 3 && named->scale == 0);
	ck_assert(config_outputs_find(&config.outputs, "DP-1")->scale == 1.5);
}

static enum action action_of(uint32_t modifiers, xkb_keysym_t keysym)
{
	struct key_combination keys = {modifiers, keysym};
	const struct key_binding *binding = config_keys_find(&config.keys, keys);
	binding = binding ? binding : config_keys_find_default(&config.keys, config.single, keys);
	return binding ? binding->action : ACTION_NONE;
}

TEST(bindings_add_to_the_defaults_and_override_them)
{
	ck_assert_msg(load("[keys]\nSUPER + B = Exec\u00A0 firefox\nsuper+q = none"), "%s", error);
	ck_assert_str_eq(
		config_keys_find(&config.keys, (struct key_combination){WLR_MODIFIER_LOGO, 'b'})->command,
		"firefox");
	ck_assert_int_eq(action_of(WLR_MODIFIER_LOGO, 'q'), ACTION_NONE);
	ck_assert_int_eq(action_of(WLR_MODIFIER_LOGO, XKB_KEY_Return), ACTION_TERMINAL);
}

#define CTRL WLR_MODIFIER_CTRL
#define SUPER WLR_MODIFIER_LOGO

static const struct {
	const char *text;
	uint32_t modifiers;
	xkb_keysym_t keysym;
} combinations[] = {
	{"Mod4+Return", SUPER, XKB_KEY_Return},
	{"Win+E", SUPER, XKB_KEY_e},
	{"ctrl-alt-t", CTRL | WLR_MODIFIER_ALT, XKB_KEY_t},
	{"Mod1 + Del", WLR_MODIFIER_ALT, XKB_KEY_Delete},
	{"Win\u00A0+\tE", SUPER, XKB_KEY_e},
	{"PageUp", 0, XKB_KEY_Page_Up},
	{"Super+/", SUPER, XKB_KEY_slash},
	{"Super+Ö", SUPER, XKB_KEY_odiaeresis},
	{"Super+;", SUPER, XKB_KEY_semicolon},
	{"Super+:", SUPER, XKB_KEY_colon},
	{"Super+#", SUPER, XKB_KEY_numbersign},
	{"Super+[", SUPER, XKB_KEY_bracketleft},
	{"Super+a+", SUPER, XKB_KEY_a},
	{"Ctrl+plus", CTRL, XKB_KEY_plus},
	{"Ctrl++", CTRL, XKB_KEY_plus},
	{"Ctrl + -", CTRL, XKB_KEY_minus},
	{"ctrl--", CTRL, XKB_KEY_minus},
	{"Ctrl+=", CTRL, XKB_KEY_equal},
};

TEST_EACH(keys_are_read_as_people_spell_them, combinations)
{
	char text[100];
	snprintf(text, sizeof(text), "[keys]\n%s = snap-left", row->text);
	ck_assert_msg(load(text), "%s", error);
	ck_assert_int_eq(action_of(row->modifiers, row->keysym), ACTION_SNAP_LEFT);
}

/* Each says the same. */
static const char *const spellings[] = {
	"[output *]\nscale = 1,5\nmode = 1920×1080@59,94\nrotation = -90\nposition = −10;20\n"
	"[idle]\nlock = 5m\nscreen_off = 1h30m\n[input]\nrepeat-delay = 250ms",
	"[input]\nlayout = us,\u00A0de\n[output\u00A0*]\nscale = 150\u202F%\n"
	"mode = 1920 × 1080 @ 59.94 Hz\nrotation = 270°\nposition = -10x20\n"
	"[idle]\nlock = 300 seconds\nscreen_off = 1,5 h\n[input]\nrepeat_delay = 0.25s",
};

TEST_EACH(numbers_are_read_as_people_spell_them, spellings)
{
	ck_assert_msg(load(*row), "%s", error);
	const struct output_config *output = config_outputs_find(&config.outputs, "DP-1");
	ck_assert(output->scale == 1.5 && output->transform == 3);
	ck_assert(output->mode.width == 1920 && output->mode.height == 1080);
	ck_assert_int_eq(output->mode.refresh, 59940);
	ck_assert(output->position.x == -10 && output->position.y == 20);
	ck_assert_int_eq(config.idle.lock, 300000);
	ck_assert_int_eq(config.idle.screen_off, 5400000);
	ck_assert_int_eq(config.input.repeat_delay, 250);
}

TEST(the_touchscreens_output_is_named_in_any_letter_case)
{
	ck_assert(load("[input]\ntouch_output = EDP-1"));
	ck_assert_str_eq(config.input.touch_output, "eDP-1");
}

TEST(a_kiosk_has_no_default_key_that_leads_out_of_its_apps)
{
	ck_assert(load("[desktop]\nmode = single"));
	ck_assert_int_eq(action_of(WLR_MODIFIER_LOGO, XKB_KEY_Return), ACTION_NONE);
	ck_assert_int_eq(action_of(WLR_MODIFIER_ALT, XKB_KEY_Tab), ACTION_NEXT);
	ck_assert(load("[keys]\ndefaults = no"));
	ck_assert_int_eq(action_of(WLR_MODIFIER_ALT, XKB_KEY_Tab), ACTION_NONE);
}

TEST(a_key_taken_out_of_the_file_returns_to_its_default)
{
	ck_assert(load("[toasts]\nlimit = 3"));
	ck_assert(load("[toasts]"));
	ck_assert_int_eq(config.toasts.limit, 50);
}

static const struct {
	const char *config_home, *home, *path;
} homes[] = {
	{"/settings", "/home/a", "/settings/fanlight/config.ini"},
	{"", "/home/a", "/home/a/.config/fanlight/config.ini"},
	{"relative", "/home/a", "/home/a/.config/fanlight/config.ini"},
	{"", "", NULL},
};

TEST_EACH(the_paths_follow_the_xdg_rules, homes)
{
	setenv("XDG_CONFIG_HOME", row->config_home, 1);
	setenv("HOME", row->home, 1);
	setenv("XDG_CONFIG_DIRS", "/high/:relative::/low:/high", 1);
	struct config_files files;
	ck_assert(config_files_init(&files, NULL, false));
	ck_assert_int_eq(files.count, row->path ? 3 : 2);
	ck_assert_str_eq(files.list[0].path, "/low/fanlight/config.ini");
	ck_assert_str_eq(files.list[1].path, "/high/fanlight/config.ini");
	ck_assert_pstr_eq(files.list[2].path, row->path);
	config_files_finish(&files);
}
