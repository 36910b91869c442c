"""Usage: qt.py [NAME RRGGBB]. A puppet in Qt 6."""
# PyQt's stubs, where they are installed, refuse a plain descriptor and a slot with a result.
# mypy: disable-error-code="import, misc, arg-type, call-overload"

import sys
from typing import Any

from PyQt6.QtCore import QEvent, QSocketNotifier, Qt
from PyQt6.QtWidgets import QApplication, QMenu, QPlainTextEdit, QPushButton, QWidgetAction

from stage import Spec, begin, obey, report, windows

HINTS = {
    "normal": Qt.WindowType.Window,
    "dialog": Qt.WindowType.Dialog,
    "utility": Qt.WindowType.Tool,
    "splashscreen": Qt.WindowType.SplashScreen,
    "tooltip": Qt.WindowType.ToolTip,
}


class Window(QPlainTextEdit):
    def __init__(self, spec: Spec) -> None:
        super().__init__(windows[spec.parent] if spec.parent else None)
        windows[spec.title] = self
        self.spec = spec
        self.setWindowFlags(HINTS[spec.hint or ("dialog" if spec.parent else "normal")])
        self.setWindowFlag(Qt.WindowType.WindowDoesNotAcceptFocus, spec.no_input)
        self.setWindowFlag(Qt.WindowType.FramelessWindowHint, spec.undecorated)
        if spec.modal:
            self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setStyleSheet(f"QPlainTextEdit {{ background: #{spec.color}; border: none; }}")
        self.setWindowTitle(spec.caption(""))
        self.setMinimumSize(spec.min_width, spec.min_height)
        (self.setFixedSize if spec.fixed else self.resize)(spec.width, spec.height)
        self.textChanged.connect(self.on_text)
        self.show()

    def report(self, fact: str, value: str) -> None:
        report(self.spec.title, fact, value)

    def on_text(self) -> None:
        self.setWindowTitle(self.spec.caption(self.toPlainText()))
        self.report("text", self.toPlainText())

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange:
            self.report("active", "yes" if self.isActiveWindow() else "no")

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        self.report("size", f"{self.width()} {self.height()}")

    def keyPressEvent(self, event: Any) -> None:
        super().keyPressEvent(event)
        event.accept()  # or a dialog would pass it on to its parent

    def maximize(self) -> None:
        self.showMaximized()

    def fullscreen(self) -> None:
        self.showFullScreen()

    def restore(self) -> None:
        self.showNormal()

    def set_menu(self, color: str, width: int, height: int) -> None:
        menu = QMenu(self)
        item = QPushButton()
        item.setFixedSize(width, height)
        item.setStyleSheet(f"background: #{color}; border: none; outline: none")
        item.clicked.connect(lambda: self.report("chosen", "yes"))
        item.clicked.connect(menu.close)
        action = QWidgetAction(menu)
        action.setDefaultWidget(item)
        menu.addAction(action)
        menu.aboutToShow.connect(lambda: self.report("menu", "open"))
        menu.aboutToHide.connect(lambda: self.report("menu", "closed"))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(lambda point: menu.popup(self.mapToGlobal(point)))


def listen() -> None:
    application.setQuitOnLastWindowClosed(False)
    orders = QSocketNotifier(0, QSocketNotifier.Type.Read, application)
    orders.activated.connect(lambda: obey(globals()))


application = QApplication(["puppet"])
begin(sys.argv[1:], Window, listen)
application.exec()
