/* KeePassXC, in Qt 5. */
#include "tests/apps/program.h"

#define LOCKED "vault.kdbx ?Locked? - KeePassXC"
#define UNLOCKED "vault.kdbx - KeePassXC"

TEST(a_database_is_unlocked_gains_an_entry_and_is_locked_again)
{
	program_begin("keepassxc", "");
	folder_write("home/password", "Open sesame!\nOpen sesame!\n");
	program_await_output("keepassxc-cli db-create -p -t 100 vault.kdbx <~/password", "created");
	program_start("keepassxc vault.kdbx");
	program_await(LOCKED);
	ctl_type("Open sesame!\n");
	struct fanlight_frame before = program_await(UNLOCKED);

	program_open_menu("Alt_L+h");
	ctl_key("a");
	program_await("About KeePassXC");
	program_close("About KeePassXC");
	program_await(UNLOCKED);

	program_drag_to_edge(UNLOCKED, "Up");
	ctl_key("Control_L+n");
	program_await(UNLOCKED);
	ctl_type("Bank\tada\n");
	program_await_output("keepassxc-cli show vault.kdbx Bank <~/password", "UserName: ada");
	program_restore(UNLOCKED, before);

	ctl_key("Control_L+l");
	program_await(LOCKED);
	program_close(LOCKED);
}
