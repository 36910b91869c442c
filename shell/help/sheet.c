#include "shell/help/sheet.h"

#include "shell/parts/label.h"
#include "shell/parts/narrow.h"
#include "shell/parts/scroller.h"

#define WIDTH 460
#define MAX_ROWS 14
#define ROW_HEIGHT 40
#define NARROW_ROW_HEIGHT 56 /* with the keys below the words */
#define INSET 10
#define WIDEST_CAP 150
#define CAP_COLOR 0xff3d475c

struct row {
	struct fanlight_view *view, *text, *caps;
};

struct sheet {
	GArray *lines;
	bool narrow;
	struct row rows[MAX_ROWS];
	struct scroller scroller;
};

static void add_cap(struct fanlight_view *caps, const char *text)
{
	struct fanlight_view *cap = label_add(caps, FANLIGHT_TEXT_CAPTION, 1);
	label_set(cap, text);
	fanlight_text_set_color(cap, FANLIGHT_COLOR_TEXT);
	fanlight_view_set_max_width(cap, WIDEST_CAP);
	fanlight_view_set_padding(cap, 8, 4, 8, 4);
	fanlight_view_set_background(cap, CAP_COLOR, 6);
}

/* A line that repeats the one above it leaves the words out. */
static void fill_row(const struct row *row, const struct line *line, bool is_top)
{
	label_set(row->text, line->text);
	fanlight_text_set_style(row->text, line->caps ? FANLIGHT_TEXT_BODY : FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(row->text, line->caps ? FANLIGHT_COLOR_TEXT : FANLIGHT_COLOR_ACCENT);
	fanlight_view_set_role(row->view, line->caps ? FANLIGHT_ROLE_LIST_ITEM : FANLIGHT_ROLE_HEADING);
	fanlight_view_clear(row->caps);
	fanlight_view_set_label(row->view, NULL);
	if (!line->caps) {
		return;
	}
	if (line->repeats && !is_top) {
		fanlight_text_set(row->text, "");
		label_set(label_add(row->caps, FANLIGHT_TEXT_CAPTION, 1), _("or"));
	}
	for (char **cap = line->caps; *cap; cap++) {
		add_cap(row->caps, *cap);
	}
	g_autofree char *keys = g_strjoinv("+", line->caps), *text = label_tidy(line->text);
	g_autofree char *label = g_strdup_printf(_("%s: %s"), text, keys);
	fanlight_view_set_label(row->view, label);
}

static void fill(void *data)
{
	const struct sheet *sheet = data;
	for (int i = 0; i < MAX_ROWS; i++) {
		bool shown = scroller_shows(&sheet->scroller, i);
		fanlight_view_set_visible(sheet->rows[i].view, shown);
		if (shown) {
			fill_row(&sheet->rows[i],
			         &g_array_index(sheet->lines, struct line, sheet->scroller.first + i), i == 0);
		}
	}
}

void sheet_show(struct sheet *sheet, GArray *lines)
{
	g_clear_pointer(&sheet->lines, g_array_unref);
	sheet->lines = lines;
	scroller_set_count(&sheet->scroller, (int)lines->len);
}

static void add_row(struct sheet *sheet, struct row *row, struct fanlight_context *context)
{
	row->view = scroller_add_row(
		&sheet->scroller, sheet->narrow ? fanlight_linear_create(context, FANLIGHT_VERTICAL, 3)
										: fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 8));
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(row->view, INSET, 0, INSET, 0);
	row->text = label_add(row->view, FANLIGHT_TEXT_BODY, 2);
	fanlight_view_set_weight(row->text, sheet->narrow ? 0 : 1);
	row->caps =
		fanlight_view_add(row->view, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 4));
	fanlight_view_set_gravity(row->caps, FANLIGHT_GRAVITY_CENTER_VERTICAL);
}

static void *open_sheet(struct shell *shell, struct fanlight_view *view, const char *display)
{
	struct fanlight_view *title = label_add(view, FANLIGHT_TEXT_HEADLINE, 1);
	label_set(title, _(sheet_panel.title));
	fanlight_view_set_role(title, FANLIGHT_ROLE_HEADING);
	fanlight_view_set_padding(title, INSET, INSET, INSET, 0);

	struct sheet *sheet = g_new0(struct sheet, 1);
	sheet->narrow = narrow_holds(shell, display);
	int row_height = sheet->narrow ? NARROW_ROW_HEIGHT : ROW_HEIGHT;
	sheet->scroller = (struct scroller){row_height, MAX_ROWS, fill, .data = sheet};
	scroller_add(&sheet->scroller, view);
	fanlight_view_set_role(sheet->scroller.column, FANLIGHT_ROLE_LIST);
	for (int i = 0; i < MAX_ROWS; i++) {
		add_row(sheet, &sheet->rows[i], shell->context);
	}
	return sheet;
}

static void close_sheet(void *content)
{
	struct sheet *sheet = content;
	scroller_finish(&sheet->scroller);
	g_clear_pointer(&sheet->lines, g_array_unref);
	g_free(sheet);
}

/* Nothing is selected, so a key scrolls at once. */
static bool handle_key(void *content, const struct fanlight_key *key)
{
	struct scroller *scroller = &((struct sheet *)content)->scroller;
	int distance = scroller_distance(scroller, key->keysym);
	int edge = distance > 0 ? scroller->first + scroller->page - 1 : scroller->first;
	scroller_reveal(scroller, edge + distance);
	return distance != 0;
}

const struct panel_kind sheet_panel = {
	.title = N_("Keyboard shortcuts"),
	.width = WIDTH,
	.gravity = FANLIGHT_GRAVITY_CENTER_HORIZONTAL,
	.open = open_sheet,
	.close = close_sheet,
	.key = handle_key,
};
