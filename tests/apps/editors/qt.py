"""Usage: qt.py NAME RRGGBB. An editor in Qt 6."""
# mypy: disable-error-code="import"

import sys

from PyQt6.QtWidgets import QApplication, QPlainTextEdit

name, paper = sys.argv[1:]
application = QApplication([name])
editor = QPlainTextEdit()
editor.setStyleSheet(f"QPlainTextEdit {{ background: #{paper}; border: none; }}")
editor.setWindowTitle(f"{name}[]")
editor.textChanged.connect(lambda: editor.setWindowTitle(f"{name}[{editor.toPlainText().strip()}]"))
editor.resize(560, 400)
editor.show()
application.exec()
