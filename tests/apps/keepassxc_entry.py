"""The plugin on KeePassXC, in Qt 5."""

import subprocess

from pytest_fanlight import expect


def test_a_database_is_unlocked_gains_an_entry_and_is_locked_again(fanlight):
    vault = fanlight.home / "vault.kdbx"
    subprocess.run(["keepassxc-cli", "db-create", "-p", "-t", "100", vault], env=fanlight.env,
                   input=b"Open sesame!\nOpen sesame!\n", check=True)
    app = fanlight.launch(["keepassxc", vault])
    app.get_by_role("textbox").first.fill("Open sesame!\n")
    app.get_by_role("button", name="New Entry").click()
    app.get_by_label("Title field").fill("Bank")
    app.get_by_role("button", name="OK").click()
    expect(app.get_by_role("cell", name="Bank")).to_be_visible()

    app.get_by_role("menuitem", name="Database").click()
    app.get_by_role("menuitem", name="Lock Database", exact=True).click()
    expect(app.window("vault.kdbx [Locked] - KeePassXC")).to_be_visible()
