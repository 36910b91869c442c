/* What a config says to no effect is named with its line, and the file is still used. */
#include <stdio.h>
#include <string.h>
#include <wlr/types/wlr_output.h>

#include "compositor/config/background.h"
#include "compositor/config/config.h"
#include "compositor/packages/grant_review.h"
#include "tests/support/scratch.h"
#include "tests/support/test.h"

static struct config config;

/* All the warnings, a line each. */
static const char *review(const char *text)
{
	static char all[65536];
	struct config_files files = {1, {{.path = (char *)scratch_file(text, strlen(text))}}};
	ck_assert_msg(config_load(&config, &files, NULL, all, sizeof(all)), "%s", all);
	config_review_outputs(&config, "eDP-1, DP-1", false);
	struct catalog catalog = {0};
	wl_list_init(&catalog.manifests);
	grant_review(&config, &catalog);

	char *end = stpcpy(all, "");
	const struct warning *warning;
	wl_array_for_each (warning, &config.warnings.list) {
		end = stpcpy(stpcpy(end, warning->text), "\n");
	}
	return all;
}

static const struct {
	const char *text, *warning;
} idle_lines[] = {
	{"[rule a]\ntitle = x", ":1: warning: this rule sets nothing"},
	{"[rule a]\nalpha = 0.5", ":1: note: this rule names no package"},
	{"[rule a]\nx = 1\ntitle = a ;b", ":3: note: the pattern ends before \";b\""},
	{"[rule a]\ntag = b\ntype = phone\nstate = pinned",
     ":4: warning: a window of type phone has no"},
	{"[autostart]\na = touch a ; touch b", ":2: warning: \"; touch b\" is a comment"},
	{"[autostart]\na = touch a ; my remark", ":2: note: \"; my remark\" is a comment"},
	{"[keys]\nF1 = exec true ;cd /", ":2: warning: \";cd /\" is a comment"},
	{"[idle]\nlock_command = true -c #203040", ":2: warning: /bin/sh drops the command from"},
	{"[shell]\ncommand = true x\"a # b\"", ":2: warning: a quote in the command is never closed"},
	{"[autostart]\na = true \\", ":2: warning: the command is unfinished"},
	{"[autostart]\na = true &&", ":2: warning: the command is unfinished"},
	{"[autostart]\na = A=b exec no-such-program x", ":2: note: there is no program \"no-such-p"},
	{"[keys]\nF1 = exec \"true x\"", ":2: note: there is no program \"true x\" on PATH"},
	{"[autostart]\na = ./README.md", ":2: note: there is no program \"./README.md\" that may"},
	{"[autostart]\na = true -a\u00A0b", ":2: note: the command has a no-break space"},
	{"[autostart]\na = true \u2013help", ":2: note: the command has a no-break space"},
	{"[autostart]\na =", ":2: note: a has no command"},
	{"[autostart]\nSOME_VARIABLE=1 true", ":2: warning: \"SOME_VARIABLE\" is read as a name"},
	{"[keys]\nSuper+ö = close", ":2: warning: the binding never fires: with these modifiers"},
	{"[keys]\nCaps_Lock = close\n[input]\noptions = caps:escape", ":2: warning: the binding never"},
	{"[keys]\nCtrl+$ = close\nCtrl+Shift+4 = quit",
     ":2: warning: the binding never fires: the one"},
	{"[keys]\nCtrl+Alt+F2 = close", ":2: note: these keys switch consoles"},
	{"[keys]\ndefaults = no\ndefaults = yes", ":2: warning: defaults is set again on line 3"},
	{"[keys]\nF2 = launcher\n[shell]\nbar = off", ":2: note: there is no launcher"},
	{"[input]\nvariant = dvorak", ":2: warning: variant has no effect unless layout"},
	{"[input]\nmodel = pc150", ":2: warning: xkb has no model \"pc150\""},
	{"[input]\ntouch_output = HDMI1", ":2: warning: no output can be named \"HDMI1\""},
	{"[output HDMI-1]", ":1: warning: no output can be named \"HDMI-1\""},
	{"[output DP-2]", ":1: note: there is no output DP-2 now, only eDP-1, DP-1"},
	{"[output DP-1 eDP-1]", ":1: warning: a section is for one output"},
	{"[shell]\nbackground = #20304", ":2: warning: the background #20304 cannot be shown: a col"},
	{"[shell]\nbackground = 203040", "cannot be shown: a colour is written as #RRGGBB"},
	{"[shell]\nbackground = ~/none.png", "cannot be shown: No such file"},
	{"[shell]\nbackground = README.md", "cannot be shown: it is text, not a picture"},
	{"[shell]\nbackground = /dev/zero", "cannot be shown: it is not a regular file"},
	{"[shell]\nbackground = #203040\nwallpaper = no", ":2: note: the background #203040 cannot"},
	{"[importance]\nvisible = 5", ":2: note: visible has no effect without oom_score_adj"},
	{"[grants]\n/bin/sh = overlay ; capture", ":2: warning: \"; capture\" is a comment"},
	{"[grants]\nsh = overlay", ":2: note: this does not name the program sh; for that, write /"},
	{"[grants]\n~/bin/bar = overlay", ":2: warning: a program is named by its whole path"},
	{"[grants]\n/no/such/bar = overlay", ":2: note: there is no program /no/such/bar"},
	{"[grants]\n/usr = overlay", ":2: warning: /usr is not a program"},
	{"[grants]\n/usr/bin/ldd = overlay", ":2: warning: /usr/bin/ldd is a script"},
	{"[grants]\n'uid:kim' = overlay", ":2: warning: a user is named by number"},
	{"[grants]\norg.example.Typo = overlay", ":2: note: no manifest or installed app is named"},
};

TEST_EACH(a_line_that_cannot_take_effect_is_named, idle_lines)
{
	const char *all = review(row->text);
	ck_assert_msg(strstr(all, row->warning), "%s", all);
}

static const char *const sound[] = {
	"[autostart]\neditor=true sh\na = echo '1\u00A0m \u2013 2\u00A0m'",
	"[autostart]\na = true; true # a remark\nb=true\nmy job = true &\nb = sh -c 'a ; b #c'",
	"[autostart]\na = $TERMINAL\nb = (cd / && x)\nc = env -u A x\nd = PATH=/x y\ne = true a#b \\;",
	"[keys]\nCtrl+plus = close ; a remark\nSuper+ö = none\nXF86AudioMute = quit\nKP_1 = next",
	"[keys]\nSuper+ö = close\nSuper+@ = quit\nCtrl+Alt+Del = lock\n[input]\nlayout = us, de",
	"[input]\nlayout = de\nvariant = nodeadkeys\nmodel = pc105\ntouch_output = edp-1",
	"[output *]\n[output \"dp-1\"]\n[output HEADLESS-2]\n[idle]\nlock = 60 ; seconds",
	"[grants]\n/bin/sh = overlay; capture ; for tests\n'uid:1001' = input\n'sandbox:/a' = input",
};

TEST_EACH(a_sound_file_has_no_warning, sound)
{
	ck_assert_str_eq(review(*row), "");
}

static const struct {
	const char *line, *command;
} jobs[] = {
	{"touch --date=yesterday made", "touch --date=yesterday made"},
	{"firefox https://example.org # home", "firefox https://example.org"},
	{"env A=b foot", "env A=b foot"},
	{"my bar=waybar --config=a", "waybar --config=a"},
	{"bar - top=waybar", "waybar"},
	{"bar -1 = waybar", "waybar"},
	{"a = touch a ; touch b", "touch a"},
};

TEST_EACH(an_autostart_line_without_a_name_runs_whole, jobs)
{
	char text[100];
	snprintf(text, sizeof(text), "[autostart]\n%s", row->line);
	review(text);
	ck_assert_str_eq(((struct autostart_job *)config.autostart.data)->command, row->command);
}

static const struct {
	const char *text, *note;
} modes[] = {
	{"[output *]\nmode = 800x600@60", NULL},
	{"[output *]\nmode = 800x600@144", ":2: note: DP-1 offers no mode of this rate"},
	{"[output DP-1]\nmode = 800x660", ":2: note: DP-1 offers no mode of this size"},
};

TEST_EACH(a_mode_that_the_monitor_lacks_is_named, modes)
{
	struct wl_list offers;
	wl_list_init(&offers);
	struct wlr_output_mode offer = {.width = 800, .height = 600, .refresh = 59940};
	wl_list_insert(&offers, &offer.link);
	review(row->text);
	config_outputs_review_mode(&config.outputs, "DP-1", &offers, &config.warnings);
	const struct warning *first = config.warnings.list.data;
	ck_assert(row->note ? first && strstr(first->text, row->note) : !first);
}

TEST(a_picture_must_be_a_whole_png_file)
{
	static const char png[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\10\0\0\0\0sum."
							  "\0\0\0\2IDATxxsum.\0\0\0\0IENDsum.";
	ck_assert_pstr_eq(background_find_flaw(scratch_file(png, sizeof(png))), NULL);
	ck_assert_pstr_eq(background_find_flaw(scratch_file(png, sizeof(png) - 14)),
	                  "the PNG file is damaged or cut short");
}

TEST(a_jpeg_file_must_reach_its_pixels)
{
	static const char jpeg[] = "\xFF\xD8\xFF\xE0\0\7JFIF\0\xFF\xDB\0\4xx\xFF\xDA\0\2";
	ck_assert_pstr_eq(background_find_flaw(scratch_file(jpeg, sizeof(jpeg))), NULL);
	ck_assert_pstr_eq(background_find_flaw(scratch_file(jpeg, sizeof(jpeg) - 6)),
	                  "the JPEG file is cut short");
}

TEST(many_notes_do_not_crowd_out_a_warning)
{
	static char text[8192];
	char *end = stpcpy(text, "[autostart]\n");
	for (int i = 0; i < 2 * WARNINGS_MAX; i++) {
		end = stpcpy(end, "a =\n");
	}
	stpcpy(end, "b = true &&");
	ck_assert_ptr_nonnull(strstr(review(text), "warning: the command is unfinished"));
	ck_assert_uint_eq(config.warnings.list.size / sizeof(struct warning), WARNINGS_MAX + 1);
}
