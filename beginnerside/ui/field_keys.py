"""Keeping a command's key from one-line fields, which on Linux take Ctrl+E for “end of line”."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget


def keep_from_fields(window: QWidget, action: QAction) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.focusChanged.connect(_Keeper(window, action).watch)


class _Keeper(QObject):
    def __init__(self, window: QWidget, action: QAction) -> None:
        super().__init__(window)
        self._keys = action.shortcuts()

    def watch(self, _old: QWidget | None, new: QWidget | None) -> None:
        if isinstance(new, QLineEdit) and new.window() is self.parent():
            new.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        return (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and QKeySequence(event.keyCombination()) in self._keys
        )
