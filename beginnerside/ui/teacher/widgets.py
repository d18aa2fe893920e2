"""Small pieces that the teacher's panes are made of."""

import html
from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from beginnerside import i18n

Part = QWidget | QLayout | int | None
"""A number is a gap, and None takes up the room that is left."""


def column(*parts: Part) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, parts)
    return layout


def row(*parts: Part) -> QHBoxLayout:
    layout = QHBoxLayout()
    _fill(layout, parts)
    return layout


def _fill(layout: QBoxLayout, parts: Iterable[Part]) -> None:
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, int):
            layout.addSpacing(part)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)


def label(text: str = "", style: str = "", names: QWidget | None = None) -> QLabel:
    """`style` is `heading` or `muted`. Screen readers call the widget `names` by this text."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    if style:
        made.setProperty(style, True)
    if names:
        names.setAccessibleName(text)
    return made


def button(text: str, action: Callable[[], object], *, primary: bool = False) -> QPushButton:
    made = QPushButton(text)
    made.setProperty("primary", primary)
    made.clicked.connect(lambda: action())
    return made


def choice(options: Iterable[tuple[str, str]]) -> QComboBox:
    """Each option is a value and its text."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    for value, text in options:
        box.addItem(text, value)
    return box


def show_choice(box: QComboBox, value: str) -> None:
    box.setCurrentIndex(max(0, box.findData(value)))


def checklist(name: str, columns: int = 1) -> QTreeWidget:
    tree = QTreeWidget()
    tree.setAccessibleName(name)
    tree.setColumnCount(columns)
    tree.setHeaderHidden(True)
    return tree


def tick(item: QTreeWidgetItem, ticked: bool) -> None:
    item.setCheckState(0, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)


def is_ticked(item: QTreeWidgetItem) -> bool:
    return item.checkState(0) == Qt.CheckState.Checked


def tooltip(text: str) -> str:
    """Qt reads a tooltip as HTML whenever it looks like some."""
    return f"<p style='white-space: pre-wrap'>{html.escape(text)}</p>"


def language_name(code: str) -> str:
    return i18n.LANGUAGES.get(code, code)
