"""What PyInstaller is to leave out."""

import re
from collections.abc import Iterable

Entry = tuple[str, str, str]
"""As PyInstaller lists a file: its name in the bundle, its source, and its kind."""

UNUSED_MODULES = [
    # The console widget runs without a Jupyter kernel.
    *("IPython", "ipykernel", "jupyter_client", "jupyter_core", "zmq", "tornado", "jedi"),
    *("PIL", "numpy", "matplotlib", "setuptools", "pytest", "tkinter", "readline", "curses"),
    # Nothing uses the network. Without `_hashlib`, hashlib has its own SHA-256.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork"),
    *("PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtTest", "PySide6.QtSql", "PySide6.QtDBus"),
]
_USED_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|wayland(-generic)?|windows|cocoa|offscreen)\."
    # "compose" is what makes the dead keys of a French keyboard work.
    r"|platforminputcontexts/lib(compose|ibus)"
    r"|platformthemes/libqxdgdesktopportal"
    r"|wayland-(shell-integration/libxdg-shell|decoration-client/libbradient)"
    r"|imageformats/(lib)?q(svg|ico)\.|iconengines/|styles/"
)
_UNUSED_QT = re.compile(r"opengl32sw|Qt6?(Network|Pdf|Qml|Quick|VirtualKeyboard)")


def used(entries: Iterable[Entry]) -> list[Entry]:
    return [entry for entry in entries if _is_used(entry[0].replace("\\", "/"))]


def _is_used(name: str) -> bool:
    if name.startswith("PySide6/") and "/plugins/" in name:
        return bool(_USED_PLUGINS.match(name.partition("/plugins/")[2]))
    if name.startswith("PySide6/") and "/translations/" in name:
        return name.endswith("/qtbase_fr.qm")
    return not _UNUSED_QT.search(name)
