/* Which file an icon's name finds, and what the shell shows of pictures of each kind. */
#include <fanlight/views.h>
#include <glib.h>
#include <unistd.h>

#if HAVE_GDK_PIXBUF
#include <gdk-pixbuf/gdk-pixbuf.h>
#endif

#include "shell/parts/icon_theme.h"
#include "tests/fixture/desk.h"

#define ICONS "share/icons/"
#define FIRST_ICON_X 38
#define FIRST_ICON_Y 122
#define TEXT_COLOR 0xeef1f6

#define SIZES \
	"Directories=16,48,64\nScaledDirectories=32@2\n[16]\nSize=16\n[48]\nSize=48\nType=Fixed\n" \
	"[64]\nSize=64\nType=Scalable\nMaxSize=256\n[32@2]\nSize=32\nScale=2\n"

static void add_theme(const char *name, const char *parents)
{
	folder_write(arena_printf(ICONS "%s/index.theme", name),
	             arena_printf("[Icon Theme]\nInherits=%s\n" SIZES, parents));
}

static const char *find(const char *theme_name, const char *icon, int size, int scale)
{
	const char *share = folder_path("share");
	struct icon_theme *theme =
		icon_theme_load(theme_name, (char *[]){(char *)folder_path("mine"), (char *)share, NULL});
	g_autofree char *path = icon_theme_find(theme, icon, size, scale);
	icon_theme_destroy(theme);
	return path ? arena_printf("%s", path + strlen(share) - strlen("share")) : "none";
}

static const struct {
	const char *icon;
	int size, scale;
	const char *found;
} lookups[] = {
	{"star", 18, 1, ICONS "child/16/star.png"},
	{"star", 19, 1, ICONS "child/48/star.png"},
	{"star", 64, 1, ICONS "child/64/star.png"},
	{"star", 32, 2, ICONS "child/32@2/star.png"},
	{"star", 48, 2, ICONS "child/64/star.png"},
	{"star.png", 48, 1, ICONS "child/48/star.png"},
	{"small", 48, 1, ICONS "child/16/small.png"},
	{"inherited", 48, 1, ICONS "grandparent/16/inherited.png"},
	{"usual", 48, 1, ICONS "hicolor/48/usual.png"},
	{"added", 48, 1, "mine/icons/child/48/added.png"},
	{"old", 48, 1, "share/pixmaps/old.png"},
	{"plain", 16, 1, ICONS "child/16/plain-symbolic.symbolic.png"},
	{"../48/star", 48, 1, "none"},
	{"missing", 48, 1, "none"},
};

TEST(an_icon_is_found_by_its_size_and_scale_in_the_first_theme_that_has_it)
{
	add_theme("child", "hicolor,absent,parent");
	add_theme("parent", "child, grandparent");
	add_theme("grandparent", "");
	add_theme("hicolor", "");
	folder_write(ICONS "parent/48/small.png", "");
	folder_write(ICONS "hicolor/48/inherited.png", "");
	for (size_t i = 0; i < G_N_ELEMENTS(lookups); i++) {
		folder_write(lookups[i].found, "");
	}
	for (size_t i = 0; i < G_N_ELEMENTS(lookups); i++) {
		ck_assert_str_eq(find("child", lookups[i].icon, lookups[i].size, lookups[i].scale),
		                 lookups[i].found);
	}
}

static const char *write_png(const char *name, int width, int height, uint32_t color)
{
	const char *path = folder_write(name, "");
	cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
	cairo_t *cr = cairo_create(surface);
	fanlight_cairo_set_color(cr, 0xff000000 | color);
	cairo_paint(cr);
	cairo_destroy(cr);
	cairo_surface_write_to_png(surface, path);
	cairo_surface_destroy(surface);
	return path;
}

static void show_in_launcher(const char *icon, const char *keys)
{
	desk_install(USER_APPS "a.desktop", arena_printf("Name=A\nExec=echo launched\nIcon=%s", icon));
	desk_start(arena_printf("wallpaper = false\n%s", keys));
	desk_open_launcher();
}

static const struct {
	const char *keys, *gtk;
	uint32_t color;
} choices[] = {
	{"", "", RED},
	{"", "gtk-icon-theme-name = \"gtk\"", GREEN},
	{"icon_theme = own", "gtk-icon-theme-name = gtk", BLUE},
	{"icon_theme = absent", "", RED},
};

TEST_EACH(the_theme_is_the_one_of_the_config_or_else_of_gtk_or_else_adwaita, choices)
{
	static const char *const themes[] = {"Adwaita", "gtk", "own"};
	for (size_t i = 0; i < G_N_ELEMENTS(themes); i++) {
		add_theme(themes[i], "");
		write_png(arena_printf(ICONS "%s/48/star.png", themes[i]), 48, 48, RED >> 8 * i);
	}
	folder_write("home/.config/gtk-3.0/settings.ini", arena_printf("[Settings]\n%s\n", row->gtk));
	show_in_launcher("star", row->keys);
	AWAIT_PIXEL(FIRST_ICON_X, FIRST_ICON_Y, row->color);
}

static void await_refusal(const char *path, const char *cause)
{
	desk_start(arena_printf("background = %s", path));
	ASSERT_CONTAINS(stream_find(&session_process()->err, "cannot show the picture"), cause);
	AWAIT_PIXEL(0, 719, 0x9c5c72);
}

TEST(a_picture_past_a_limit_or_cut_short_is_refused_with_the_cause)
{
	await_refusal(write_png("wide.png", 16385, 1, RED), "over 16384 pixels");
	const char *path = write_png("odd.png", 64, 64, RED);
	ck_assert_int_eq(truncate(path, 60), 0);
	await_refusal(path, "cut short");
	ck_assert_int_eq(truncate(path, (64 << 20) + 1), 0);
	await_refusal(path, "over 64 MiB");
}

#if HAVE_GDK_PIXBUF
#define SVG(content) "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4'>" content "</svg>"
#define SQUARE "<rect width='4' height='4' fill='#0f0'/>"

/* Where gdk-pixbuf leaves the decoding to glycin, that knows SVG only by shared-mime-info. */
static void teach_glycin(void)
{
	if (access("/usr/share/glycin-loaders", F_OK) == 0) {
		folder_write(ICONS "unused", "");
		ck_assert_int_eq(symlink("/usr/share/mime", folder_path("share/mime")), 0);
	}
}

TEST(an_svg_icon_is_drawn_at_its_size_and_its_decoder_stays_out_of_the_shell)
{
	teach_glycin();
	folder_write(ICONS "hicolor/scalable/apps/star.svg",
	             SVG("<rect x='1' y='1' width='2' height='2' fill='#0f0'/>"));
	show_in_launcher("star", TELLS_ITS_PID);
	ck_assert_int_eq(screen_await_box(NULL, GREEN).width, 16);
	const char *maps = process_output("cat /proc/%d/maps", desk_await_pid());
	ASSERT_CONTAINS(maps, "libcairo");
	ck_assert(!strstr(maps, "pixbuf") && !strstr(maps, "rsvg"));
}

TEST(a_symbolic_icon_takes_the_colour_of_text)
{
	folder_write(ICONS "hicolor/scalable/apps/star-symbolic.svg", SVG(SQUARE));
	show_in_launcher("star", "");
	AWAIT_PIXEL(FIRST_ICON_X, FIRST_ICON_Y, TEXT_COLOR);
}

/* A pipe in place of the list of loaders keeps the decoder of any SVG waiting for ever. */
TEST(a_decoder_that_hangs_holds_up_neither_the_shell_nor_other_icons)
{
	process_output("mkfifo %s", folder_path("loaders"));
	desk_install(USER_APPS "a.desktop", arena_printf("Name=A\nExec=echo launched\nIcon=%s",
	                                                 folder_write("a.svg", SVG(SQUARE))));
	desk_install(USER_APPS "b.desktop",
	             arena_printf("Name=B\nExec=true\nIcon=%s", write_png("b.png", 8, 8, BLUE)));
	desk_start_with(arena_printf("GDK_PIXBUF_MODULE_FILE=%s", folder_path("loaders")), "");
	desk_open_launcher();
	screen_await_color(BLUE);
	ck_assert(!strstr(session_process()->err.text, "cannot show"));
	ASSERT_AREA(GREEN, "nowhere");
	ctl_key("Return");
	ck_assert_str_eq(desk_launched(), "launched");
}

TEST(a_jpeg_wallpaper_covers_the_display)
{
	g_autoptr(GdkPixbuf) photo = gdk_pixbuf_new(GDK_COLORSPACE_RGB, false, 8, 3000, 2000);
	gdk_pixbuf_fill(photo, 0x808080ff);
	ck_assert(gdk_pixbuf_save(photo, folder_path("sea.jpg"), "jpeg", NULL, NULL));
	desk_start(arena_printf("bar = false\nbackground = %s", folder_path("sea.jpg")));
	AWAIT_AREA(0x808080, "0 0 1280 720");
	ck_assert(!strstr(session_process()->err.text, "cannot"));
}

TEST(an_svg_that_is_broken_or_absurdly_long_is_refused)
{
	teach_glycin();
	await_refusal(folder_write("broken.svg", "<svg><rect"), "broken.svg: ");
	await_refusal(folder_write("long.svg", "<svg xmlns='http://www.w3.org/2000/svg' "
	                                       "width='1' height='100000'/>"),
	              "over 16384 pixels");
}
#endif
