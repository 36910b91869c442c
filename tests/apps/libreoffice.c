/* LibreOffice Writer, in GTK 3. */
#include "tests/apps/program.h"

#define DOCUMENT "list.txt * LibreOffice Writer"
#define PAPER 0xffffff

/* No tip of the day, and no question about saving plain text. */
static const char settings[] = "<oor:items xmlns:oor='http://openoffice.org/2001/registry'>"
							   "<item oor:path='/org.openoffice.Office.Common/Misc'>"
							   "<prop oor:name='ShowTipOfTheDay'><value>false</value></prop></item>"
							   "<item oor:path='/org.openoffice.Office.Common/Save/Document'>"
							   "<prop oor:name='WarnAlienFormat'><value>false</value></prop></item>"
							   "</oor:items>";

static void open_document(const char *scenario)
{
	program_begin(scenario, "");
	folder_write("home/.config/libreoffice/4/user/registrymodifications.xcu", settings);
	folder_write("home/list.txt", "bread\n");
	program_start("SAL_USE_VCLPLUGIN=gtk3 soffice --writer list.txt");
	program_await_pixel(640, 500, PAPER, true);
	program_await(DOCUMENT);
}

TEST(the_document_takes_typing_while_find_and_replace_is_open)
{
	open_document("libreoffice-find");
	ctl_key("Control_L+h");
	struct fanlight_frame dialog = program_await("Find and Replace");
	ctl_type("bread");

	ctl_click(dialog.x - 40, 500);
	program_await(DOCUMENT);
	ctl_type("milk");
	ctl_key("Control_L+s");
	program_await_output("cat list.txt", "milk");

	ctl_click(dialog.x + dialog.width / 4, dialog.y + 14);
	program_await("Find and Replace");
	program_close("Find and Replace");
	program_await(DOCUMENT);
}

TEST(a_menu_opens_a_dialog_and_the_window_snaps_and_saves)
{
	open_document("libreoffice-menus");
	struct fanlight_frame frame = program_frame(DOCUMENT);
	program_open_menu_at("left", frame.x + 20, frame.y + 52);
	ctl_key("Down i");
	program_await("Properties*");
	ctl_key("Escape");
	program_await(DOCUMENT);

	program_drag_to_edge(DOCUMENT, "Left");
	program_snap(DOCUMENT, "Right");
	ctl_type("Rye ");
	ctl_key("Control_L+s");
	program_await_output("cat list.txt", "Rye bread");
	program_close(DOCUMENT);
}
