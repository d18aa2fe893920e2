"""The one Qt application that every window runs in."""

import functools
import os
import sys

from PySide6.QtCore import QLibraryInfo, QTranslator
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from beginnerside import i18n, paths
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.ui import theme
from beginnerside.ui.editor.dead_keys import keep_dead_keys
from beginnerside.ui.overrides import guard_overrides


def need_a_screen() -> None:
    has_screen = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))
    if sys.platform == "linux" and not has_screen:  # Qt would abort.
        raise UserError(_("There is no screen to open a window on: DISPLAY is not set."))


def start_application(preferences: Preferences) -> QApplication:
    """Make the application if there is none, and give it the user's language, theme and zoom."""
    guard_overrides()
    if QApplication.instance() is None and sys.platform == "linux":
        keep_dead_keys()
    application = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(application, QApplication)
    application.setApplicationName("Beginnerside")
    application.setDesktopFileName("beginnerside")
    application.setWindowIcon(QIcon(str(paths.RESOURCES / "icon.svg")))
    theme.set_zoom(preferences.user.zoom)
    theme.apply_theme(preferences.user.theme)
    i18n.set_language(preferences.language)
    _translate_qt(application)
    return application


def _translate_qt(application: QApplication) -> None:
    """Qt's own words: standard buttons, file dialogs, context menus."""
    for old in application.findChildren(QTranslator):
        application.removeTranslator(old)
        old.setParent(None)
    if i18n.language() != "en":
        translator = QTranslator(application)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if translator.load(f"qtbase_{i18n.language()}", folder):
            application.installTranslator(translator)
            _watch_file_dialogs(application)


@functools.cache
def _watch_file_dialogs(application: QApplication) -> None:
    application.focusChanged.connect(_label_file_dialog)


def _label_file_dialog(_old: QWidget | None, new: QWidget | None) -> None:
    """In Qt 6.12 these two labels have an `&`, and its catalogues know them only without."""
    if new and isinstance(dialog := new.window(), QFileDialog):
        labels = QFileDialog.DialogLabel
        for label, text in ((labels.LookIn, "Look in:"), (labels.FileType, "Files of type:")):
            if dialog.labelText(label).replace("&", "") == text:
                dialog.setLabelText(label, QApplication.translate("QFileDialog", text))
