"""What a bundle's program does around `main`, because no shell started it."""

import contextlib
import io
import os
import plistlib
import sys
from collections.abc import Sequence
from pathlib import Path

from beginnerside.cli.main import COMMANDS, main

_WITHOUT_WINDOW = COMMANDS.keys() - {"teach"}


def restore_environment() -> None:
    """Undo what PyInstaller set for us: Coq and the web browser must get the user's values."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original
    # Our Qt finds its plugins without this, and another Qt program would crash on them.
    os.environ.pop("QT_PLUGIN_PATH", None)
    # A Beginnerside started from this one has to set itself up again.
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"


def adopt_macos_language(home: Path) -> None:
    """The Finder sets none of the variables that give the language."""
    if any(map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))):
        return
    with contextlib.suppress(OSError, ValueError, LookupError):
        file = home / "Library" / "Preferences" / ".GlobalPreferences.plist"
        os.environ["LANGUAGE"] = plistlib.loads(file.read_bytes())["AppleLanguages"][0]


def run(arguments: Sequence[str]) -> int:
    """After a double click nobody reads the standard error, so a window that fails says why."""
    is_command = bool(arguments) and arguments[0] in _WITHOUT_WINDOW
    if is_command or (sys.stderr and sys.stderr.isatty()) or not _has_screen():
        return main(arguments)
    with contextlib.redirect_stderr(io.StringIO()) as printed:
        try:
            status = main(arguments)
        except SystemExit as refusal:  # From argparse.
            status = int(refusal.code or 0)
    if sys.stderr:
        sys.stderr.write(printed.getvalue())
    if status:
        _show_error(printed.getvalue().replace("beginnerside: ", "").strip())
    return status


def _has_screen() -> bool:
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def _show_error(text: str) -> None:
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QMessageBox

    from beginnerside.course.settings.preferences import Preferences
    from beginnerside.ui.application import start_application

    start_application(Preferences())
    box = QMessageBox(QMessageBox.Icon.Critical, "Beginnerside", text)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
