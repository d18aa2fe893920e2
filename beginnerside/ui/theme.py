"""Colours and fonts, in light and dark."""

from dataclasses import asdict, dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

ZOOM_RANGE = range(-3, 13)


@dataclass(frozen=True)
class Colours:
    """One theme, by what each colour is for."""

    window: str
    paper: str
    panel: str
    """Behind what is given and cannot be edited."""
    border: str
    text: str
    muted: str
    accent: str
    on_accent: str
    accent_tint: str
    good: str
    good_tint: str
    bad: str
    bad_tint: str
    note: str
    note_tint: str
    keyword: str
    tactic: str
    literal: str


LIGHT = Colours(
    *("#f3f4f6", "#ffffff", "#f1f3f7", "#d3d8e0", "#1d2430", "#5a6575"),
    *("#2458c5", "#ffffff", "#e1eafc", "#17703a", "#dff3e4", "#b3261e", "#fde9e7"),
    *("#7a5600", "#fff3cf", "#7a32b0", "#1a55b8", "#a04a00"),
)
DARK = Colours(
    *("#22262d", "#191c22", "#272c35", "#3c434f", "#e4e8ee", "#a0aab8"),
    *("#8ab4ff", "#10141b", "#27364f", "#7fd69a", "#1d3a29", "#ff9d94", "#452423"),
    *("#f0cb6b", "#3d3418", "#d3a4ff", "#8ab4ff", "#f3b27a"),
)
_STYLE = """
QToolBar {{ border: 0; border-bottom: 1px solid {border}; padding: 3px 6px; spacing: 2px; }}
QToolBar QToolButton {{ padding: 4px 7px; }}
QToolButton#unfold {{ border: 1px solid {panel}; background: {panel}; color: {accent}; }}
QToolButton#unfold:hover {{ background: {accent_tint}; }}
QToolButton#unfold:focus {{ border-color: {accent}; }}
QSplitter::handle {{ background: {border}; }}
QPushButton {{ padding: 5px 12px; border: 1px solid {border}; border-radius: 5px;
    background: {paper}; }}
QPushButton:hover, QPushButton:checked {{ background: {accent_tint}; }}
QPushButton:focus, QPushButton:default {{ border-color: {accent}; }}
QPushButton:disabled {{ color: {muted}; background: {window}; }}
QPushButton[primary="true"]:enabled {{ background: {accent}; color: {on_accent};
    border-color: {accent}; font-weight: bold; }}
QPushButton[primary="true"]:focus {{ border-color: {text}; }}
QLabel[muted="true"] {{ color: {muted}; }}
QLabel[heading="true"] {{ font-weight: bold; }}
QFrame[tone="good"] {{ background: {good_tint}; border-radius: 6px; }}
QFrame[tone="bad"] {{ background: {bad_tint}; border-radius: 6px; }}
QFrame[tone="note"] {{ background: {note_tint}; border-radius: 6px; }}
QFrame[tone="plain"] {{ background: {panel}; border-radius: 6px; }}
QToolTip {{ color: {text}; background: {paper}; border: 1px solid {border}; }}
"""
_colours = LIGHT
_zoom = 0


def colours() -> Colours:
    return _colours


def code_font() -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setFamilies(["DejaVu Sans Mono", "Menlo", "Consolas", font.family()])
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(text_font().pointSizeF())
    return font


def text_font() -> QFont:
    """For prose. Like `code_font`, it follows the zoom."""
    font = QApplication.font()
    font.setPointSizeF(max(font.pointSizeF(), 10.5) + _zoom)
    return font


def set_zoom(steps: int) -> int:
    """Return the zoom that is now in force."""
    global _zoom
    _zoom = min(max(steps, ZOOM_RANGE.start), ZOOM_RANGE[-1])
    return _zoom


def apply_theme(choice: str = "") -> None:
    """`light`, `dark`, or anything else to follow the system."""
    global _colours
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _colours = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    style = _STYLE.format(**asdict(_colours))
    if application.styleSheet() == style:
        return
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setPalette(_palette(_colours))
    application.setStyleSheet(style)


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.window), QColor(chosen.window))
    for colour, roles in (
        (chosen.paper, (role.Base, role.ToolTipBase)),
        (chosen.panel, (role.AlternateBase,)),
        (chosen.accent, (role.Highlight, role.Link, role.Accent)),
        (chosen.on_accent, (role.HighlightedText,)),
        (chosen.muted, (role.PlaceholderText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    faded = QColor(chosen.muted)
    faded.setAlpha(150)
    for each in (role.Text, role.WindowText, role.ButtonText, role.ToolTipText):
        palette.setColor(each, QColor(chosen.text))
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    return palette
