#!/usr/bin/python3
"""Senders of notifications that no stock tool can play. Usage: notifying.py app | flood"""
import sys

from gi.repository import Gio, GLib  # type: ignore

NAME = 'org.freedesktop.Notifications'
FLOOD = 1500


def run_app() -> None:
    """Sends a GNotification, and prints the action that comes back."""
    app = Gio.Application(application_id='org.example.Chat')
    action = Gio.SimpleAction.new('reply', GLib.VariantType('s'))
    action.connect('activate', lambda _, target: print('reply', target.get_string(), flush=True))
    app.add_action(action)
    app.register()
    notification = Gio.Notification.new('Kim')
    notification.set_body('Lunch?')
    notification.add_button('Reply', 'app.reply::kim')
    app.send_notification('message', notification)
    GLib.MainLoop().run()


def flood() -> None:
    """Calls without waiting for replies, and at the end prints the kinds of answer."""
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    loop = GLib.MainLoop()
    answers: list[str] = []

    def note(_: object, result: object) -> None:
        try:
            bus.call_finish(result)
            answers.append('accepted')
        except GLib.Error as error:
            answers.append(Gio.DBusError.get_remote_error(error))
        if len(answers) == FLOOD:
            loop.quit()

    arguments = GLib.Variant('(susssasa{sv}i)', ('', 0, '', 'flood', '', [], {}, 0))
    for _ in range(FLOOD):
        bus.call(NAME, '/' + NAME.replace('.', '/'), NAME, 'Notify', arguments, None, 0, -1, None,
                 note)
    bus.flush_sync()
    print('sent', flush=True)
    loop.run()
    print(*sorted(set(answers)), flush=True)


{'app': run_app, 'flood': flood}[sys.argv[1]]()
