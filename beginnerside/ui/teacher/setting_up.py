"""The "Set up" tab: the exercises, the choices about them, and the preview."""

from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from beginnerside.i18n import _
from beginnerside.ui.teacher.aids_panel import AidsPanel
from beginnerside.ui.teacher.course_panel import CoursePanel
from beginnerside.ui.teacher.hints_panel import HintsPanel
from beginnerside.ui.teacher.marks_panel import MarksPanel
from beginnerside.ui.teacher.outline import Outline
from beginnerside.ui.teacher.preview import Preview
from beginnerside.ui.teacher.search_panel import SearchPanel
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.tactics_panel import TacticsPanel
from beginnerside.ui.teacher.widgets import column

# On a dark background, Qt draws an unticked box of a list with no visible frame.
_EMPTY_BOXES = """QTreeView::indicator:unchecked { border: 1px solid palette(placeholder-text);
    background: palette(base); width: 12px; height: 12px; }"""


class SettingUp(QSplitter):
    """The “Set up” tab."""

    def __init__(self, selection: Selection) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self.setStyleSheet(_EMPTY_BOXES)
        self.outline = Outline(selection)
        self.course, self.hints = CoursePanel(selection), HintsPanel(selection)
        self.tactics, self.search = TacticsPanel(selection), SearchPanel(selection)
        self.aids, self.marks = AidsPanel(selection), MarksPanel(selection)
        self.preview = Preview(selection)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(_("Settings"))
        self.tabs.addTab(self.course, _("Course"))
        self.tabs.addTab(self.hints, _("Hints"))
        self.tabs.addTab(self.aids, _("Aids"))
        self.tabs.addTab(self.tactics, _("Tactics"))
        self.tabs.addTab(self.search, _("Lemmas"))
        self.tabs.addTab(self.marks, _("Marks"))
        middle = QWidget()
        middle.setLayout(column(self.tabs))
        for part in (self.outline, middle, self.preview):
            self.addWidget(part)
        self.setStretchFactor(2, 1)
        self.setSizes([380, 430, 490])
        self.tabs.currentChanged.connect(self._turn_preview)

    def _turn_preview(self) -> None:
        """To what is being set."""
        shown = self.preview
        views = {self.hints: shown.hints, self.tactics: shown.tactics, self.search: shown.lemmas}
        for panel, view in views.items():
            if panel is self.tabs.currentWidget():
                shown.tabs.setCurrentWidget(view)
