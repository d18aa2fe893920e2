"""Every command's name, keys and place in the menus and the toolbar."""

import sys
from collections.abc import Callable, Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from beginnerside.i18n import LANGUAGES, N_, _
from beginnerside.ui.icons import icon

_Key = QKeySequence.StandardKey
# Menus show the first. Qt's French for Return is « Retour », which students take for Backspace.
_ENTER = ("Return", "Enter") if sys.platform == "darwin" else ("Enter", "Return")
# No key uses Ctrl+Alt, which is AltGr on Windows. On macOS, Qt reads Ctrl as Cmd.
_COMMANDS: dict[str, tuple[str, *tuple[str | _Key, ...]]] = {
    "new": (N_("New file"), _Key.New),
    "open": (N_("Open…"), _Key.Open),
    "open_folder": (N_("Open a course folder…"),),
    "open_plain": (N_("Open a worksheet as plain text…"),),
    "default_course": (N_("Back to the default course"),),
    "save": (N_("Save now"), _Key.Save),
    "save_as": (N_("Save as…"), "Ctrl+Shift+S"),
    "history": (N_("Earlier versions…"),),
    "hand_in": (N_("Hand in…"),),
    "show_folder": (N_("Show my work folder"),),
    "switch_student": (N_("Switch student…"),),
    "choose_folder": (N_("Change work folder…"),),
    "quit": (N_("Quit"), "Ctrl+Q"),
    "undo": (N_("Undo"), _Key.Undo),
    "redo": (N_("Redo"), _Key.Redo),
    "cut": (N_("Cut"), _Key.Cut),
    "copy": (N_("Copy"), _Key.Copy),
    "paste": (N_("Paste"), _Key.Paste),
    "indent": (N_("Indent"), "Ctrl+I"),
    "unindent": (N_("Unindent"), "Ctrl+Shift+I"),
    "find": (N_("Find and replace"), _Key.Find, "Ctrl+R"),
    "find_next": (N_("Find next"), _Key.FindNext),
    "forward": (N_("Step"), "Alt+Down", "Ctrl+Down"),
    "back": (N_("Back"), "Alt+Up", "Ctrl+Up"),
    "to_cursor": (N_("To cursor"), *(f"Ctrl+{key}" for key in _ENTER)),
    "to_end": (N_("To end"), "Alt+End"),
    "stop": (N_("Stop"), "Esc"),
    "finish": (N_("Finish with Qed"), *(f"Ctrl+Shift+{key}" for key in _ENTER)),
    "hint": (N_("Next hint"), "F2"),
    "next_step": (N_("What next?"), "Shift+F2"),
    "read": (N_("Read my proof"), "Ctrl+L"),
    "reset": (N_("Start again"),),
    "previous": (N_("Previous"), "Alt+PgUp"),
    "next": (N_("Next"), "Alt+PgDown"),
    "whole_file": (N_("Whole worksheet as one file"),),
    "focus_editor": (N_("Go to my proof"), "F4"),
    "focus_navigator": (N_("Go to the exercises"), "F5"),
    "focus_goals": (N_("Go to the goals"), "F6"),
    "focus_messages": (N_("Messages"), "Shift+F6"),
    "focus_lemmas": (N_("Lemmas"), "F7"),
    "focus_console": (N_("Console"), "F8"),
    "focus_several": (N_("Several goals"), "F9"),
    "symbols": (N_("Show as mathematics"), "Ctrl+E"),
    "zoom_in": (N_("Larger text"), _Key.ZoomIn, "Ctrl+="),
    "zoom_out": (N_("Smaller text"), _Key.ZoomOut),
    "zoom_reset": (N_("Usual text size"), "Ctrl+0", "Ctrl+À"),  # AZERTY has 0 above à.
    "theme_": (N_("Colours of the system"),),
    "theme_light": (N_("Light colours"),),
    "theme_dark": (N_("Dark colours"),),
    **{f"language_{code}": (name,) for code, name in LANGUAGES.items()},
    "teach": (N_("Set up, hand out and grade…"),),
    "guide": (N_("Student's guide"), "F1"),
    "locate_coq": (N_("Locate Coq…"),),
    "about": (N_("About Beginnerside"),),
}
_MENUS = {
    N_("&File"): "new open open_folder recent default_course - save save_as history hand_in "
    "- show_folder switch_student choose_folder - quit",
    N_("&Edit"): "undo redo - cut copy paste - indent unindent - find find_next",
    N_("&Proof"): "forward back to_cursor to_end stop - finish hint next_step reset "
    "read - previous next",
    N_("&View"): "focus_editor focus_navigator focus_goals focus_messages focus_lemmas "
    "focus_console focus_several - whole_file symbols - zoom_in zoom_out zoom_reset "
    "- theme_ theme_light theme_dark",
    N_("&Language"): " ".join(f"language_{code}" for code in LANGUAGES),
    N_("&Teacher"): "teach open_plain",
    N_("&Help"): "guide locate_coq about",
}
_TOOLBAR = "forward back to_cursor to_end stop - read reset hand_in"
_WITH_ICONS = ("forward", "back", "to_cursor", "to_end", "stop", "previous", "next")
_CHECKABLE = ("whole_file", "symbols", "theme_", "language_")
_ROLES = {"quit": QAction.MenuRole.QuitRole, "about": QAction.MenuRole.AboutRole}


class Commands:
    """The window's actions by name, laid out in its menus and toolbar."""

    def __init__(self, window: QMainWindow, *, with_teacher: bool) -> None:
        self._actions = {name: _action(window, name) for name in _COMMANDS}
        self.recent = QMenu(window)
        self._menus: dict[str, QMenu] = {}
        for title, names in _MENUS.items():
            if with_teacher or not names.startswith("teach"):
                self._menus[title] = window.menuBar().addMenu("")
                self._menus[title].addActions(self._listed(window, names))
        self.toolbar = window.addToolBar("")
        self.toolbar.setMovable(False)
        self.toolbar.setIconSize(QSize(16, 16))
        self.toolbar.toggleViewAction().setVisible(False)
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toolbar.addActions(self._listed(window, _TOOLBAR))
        self.refresh()

    def __getitem__(self, name: str) -> QAction:
        return self._actions[name]

    def bind(self, handlers: Mapping[str, Callable[[], object]]) -> None:
        for name, handler in handlers.items():
            self[name].triggered.connect(lambda _checked=False, call=handler: call())

    def refresh(self) -> None:
        for title, menu in self._menus.items():
            menu.setTitle(_(title))
        self.recent.setTitle(_("Recent"))
        self.toolbar.setAccessibleName(_("Tools"))
        for name, action in self._actions.items():
            _describe(action, name)

    def _listed(self, window: QMainWindow, names: str) -> list[QAction]:
        listed = []
        for name in names.split():
            if name == "-":
                listed.append(QAction(window))
                listed[-1].setSeparator(True)
            else:
                listed.append(self.recent.menuAction() if name == "recent" else self[name])
        return listed


def lone_action(window: QWidget, name: str) -> QAction:
    """One of the student's commands, with its name and keys, for another window."""
    action = _action(window, name)
    _describe(action, name)
    window.addAction(action)
    return action


def _describe(action: QAction, name: str) -> None:
    text = _(_COMMANDS[name][0])
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    action.setText(text)
    action.setToolTip(f"{text} ({keys})" if keys else text)
    if name in _WITH_ICONS:
        action.setIcon(icon(name))


def _action(window: QWidget, name: str) -> QAction:
    action = QAction(window, checkable=name.startswith(_CHECKABLE))
    keys: list[QKeySequence] = []
    for key in _COMMANDS[name][1:]:
        # On macOS, Cmd with these arrows moves the cursor, and Control belongs to the system.
        if sys.platform != "darwin" or key not in ("Ctrl+Down", "Ctrl+Up"):
            keys += [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
    action.setShortcuts([key for at, key in enumerate(keys) if key not in keys[:at]])
    action.setMenuRole(_ROLES.get(name, QAction.MenuRole.NoRole))
    return action
