"""The window that tests/plugin/greeting.py works, in Qt."""

import os

from PyQt6 import QtWidgets as Qt


def button(label, action):
    widget = Qt.QPushButton(label)
    widget.clicked.connect(lambda: action())
    return widget


def column(*rows):
    widget = Qt.QWidget()
    layout = Qt.QFormLayout(widget)
    for row in rows:
        layout.addRow(*row if isinstance(row, tuple) else [row])
    return widget


def about():
    dialog = Qt.QDialog(window, windowTitle="About")
    Qt.QVBoxLayout(dialog).addWidget(button("Thanks", dialog.accept))
    dialog.accepted.connect(lambda: said.setText("Welcome"))
    dialog.open()


app = Qt.QApplication(["greeter"])
said, name, loud = Qt.QLabel("Nobody yet"), Qt.QLineEdit(), Qt.QCheckBox("Loud")
name.returnPressed.connect(lambda: said.setText("Entered"))
delete = button("Delete", os.abort)
delete.setEnabled(False)
loud.toggled.connect(delete.setEnabled)
colours = Qt.QComboBox()
colours.addItems(["Red", "Green", "Blue"])
colours.currentIndexChanged.connect(lambda index: said.setText(f"{index} chosen"))
rows, pages = Qt.QScrollArea(), Qt.QTabWidget()
rows.setWidget(column(*(button(f"Row {n}", lambda n=n: said.setText(f"Took {n}"))
                        for n in range(1, 31))))
pages.addTab(rows, "Rows")
pages.addTab(button("Greet all", lambda: said.setText("Hello, all")), "More")
seats, bench = Qt.QScrollArea(), Qt.QWidget()
line = Qt.QHBoxLayout(bench)
for n in range(1, 16):
    line.addWidget(button(f"Seat {n}", lambda n=n: said.setText(f"Sat on {n}")))
seats.setWidget(bench)
pages.addTab(seats, "Seats")

window = Qt.QMainWindow(windowTitle="Greeter")
window.setCentralWidget(column(
    ("&Name", name), button("Greet", lambda: said.setText(f"Hello, {name.text()}")),
    said, loud, colours, delete, pages))
menu = window.menuBar().addMenu("Help")
menu.addAction("Manual", lambda: said.setText("No manual"))
menu.addAction("About", about)
window.resize(320, 420)
window.show()
app.exec()
