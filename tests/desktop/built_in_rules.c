/* data/rules.ini, on windows with the names that the real programs give theirs. */
#include "tests/fixture/scene.h"

#define PLAYER "[ \"picture-in-picture\" ]"
#define PASSWORDS "[ \"passwords\" ]"
#define PROMPT "[ \"passphrase-prompts\" ]"

struct names {
	const char *app_id, *title, *rules;
};

static struct win *open_named(struct app *app, const struct names *names)
{
	struct win *win = WIN_CREATE(app, names->title, BLUE);
	xdg_toplevel_set_app_id(win->toplevel, names->app_id);
	win_commit(win);
	ck_assert_str_eq(ctl_field(ctl_window(names->title), "rules"), names->rules);
	return win;
}

/* One session serves all the rows of a table, which keeps the suite quick. */
static void check_each(const struct names *table, size_t count, void (*check)(const char *title))
{
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "main", RED);
	for (size_t i = 0; i < count; i++) {
		struct win *win = open_named(app, &table[i]);
		check(table[i].title);
		win_close(win);
	}
}

static void check_unfocused(const char *title)
{
	ASSERT_STACK(arena_printf("%s *main", title));
}

static void check_pinned(const char *title)
{
	ctl_click(640, 360);
	check_unfocused(title);
	ASSERT_FIELD(ctl_window(title), "pinned", "true");
	ASSERT_FRAME(title, "856 396 400 300");
}

TEST(a_browsers_small_player_is_pinned_in_the_corner_in_any_language)
{
	static const struct names players[] = {
		{"firefox-esr", "Picture-in-Picture", PLAYER},
		{"firefox", "Bild-im-Bild", PLAYER},
		{"org.mozilla.firefox", "Obraz w\u00A0obrazie", PLAYER},
		{"", "Picture in picture", PLAYER},
		{"", "Mode\u00A0PIP (Picture-in-Picture)", PLAYER},
		{"", "화면 속 화면", PLAYER},
	};
	check_each(players, COUNT(players), check_pinned);
}

static void check_ordinary(const char *title)
{
	ASSERT_STACK(arena_printf("*%s main", title));
	ASSERT_FIELD(ctl_window(title), "pinned", "false");
}

TEST(no_title_of_a_web_page_matches)
{
	static const struct names pages[] = {
		{"firefox-esr", "Picture-in-Picture — Mozilla Firefox", "[ ]"},
		{"firefox-esr", "Firefox — Sharing Indicator — Mozilla Firefox", "[ ]"},
		{"chromium", "Picture in picture", "[ ]"},
		{"Chromium", "Picture in picture", "[ ]"},
		{"chrome-example.org__-Default", "Picture in picture", "[ ]"},
		{"chromium", "example.org is sharing your screen.", "[ ]"},
		{"chromium", "KeePassXC", "[ ]"},
	};
	check_each(pages, COUNT(pages), check_ordinary);
}

static void check_secure(const char *title)
{
	check_ordinary(title);
	ASSERT_AREA(BLUE, "nowhere");
}

TEST(password_managers_and_passphrase_prompts_are_secure)
{
	static const struct names keepers[] = {
		{"org.keepassxc.KeePassXC", "KeePassXC", PASSWORDS},
		{"org.gnome.World.Secrets", "Secrets", PASSWORDS},
		{"Seahorse", "seahorse", PASSWORDS},
		{"Bitwarden", "Bitwarden", PASSWORDS},
		{"Pinentry-gtk-2", "pinentry-gtk2", PROMPT},
		{"gcr-prompter", "pinentry-gnome3", PROMPT},
		{"SshAskpass", "OpenSSH", PROMPT},
		{"polkit-gnome-authentication-agent-1", "Authenticate", PROMPT},
		{"FLTK", "[42]@host (gpg)", "[ \"pinentry-fltk\" ]"},
	};
	check_each(keepers, COUNT(keepers), check_secure);
}

TEST(sharing_banners_and_splashes_take_no_focus)
{
	static const struct names notices[] = {
		{"firefox-esr", "Firefox — Sharing Indicator", "[ \"firefox-sharing\" ]"},
		{"", "example.org is sharing your screen.", "[ \"chromium-sharing\" ]"},
		{"", "“example.org”正在分享窗口。", "[ \"chromium-sharing\" ]"},
		{"gimp", "GIMP Startup", "[ \"gimp-splash\" ]"},
		{"jetbrains-idea", "splash", "[ \"splashes\" ]"},
	};
	check_each(notices, COUNT(notices), check_unfocused);
}
