"""A strip of text with a few buttons. Unlike a dialog, it never interrupts typing."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton

Choice = tuple[str, Callable[[], object]]


class Banner(QFrame):
    """A message in one of four tones, hidden until there is one."""

    def __init__(self) -> None:
        super().__init__()
        self.label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.buttons: list[QPushButton] = []
        self._choices: tuple[Choice, ...] = ()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(10, 6, 10, 6)
        self._row.addWidget(self.label, 1)
        self.hide()

    def tell(self, text: str, tone: str, *choices: Choice) -> None:
        """`tone` is `good`, `bad`, `note` or `plain`. The first choice stands out."""
        self.label.setText(text)
        self.setAccessibleName(text)
        if self.property("tone") != tone:
            self.setProperty("tone", tone)
            self.style().polish(self)
        self._choices = choices
        while len(self.buttons) < len(choices):
            self._add_button()
        for at, button in enumerate(self.buttons):
            button.setVisible(at < len(choices))
            button.setText(choices[at][0] if at < len(choices) else "")
        self.show()

    def _add_button(self) -> None:
        at, button = len(self.buttons), QPushButton()
        button.setProperty("primary", at == 0)
        button.clicked.connect(lambda: self._choices[at][1]())
        self.buttons.append(button)
        self._row.addWidget(button)
