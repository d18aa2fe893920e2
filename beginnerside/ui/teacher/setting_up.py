"""The "Set up" tab: the exercises, the choices about them, and the preview."""

from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from beginnerside.i18n import _
from beginnerside.ui.teacher.course_panel import CoursePanel
from beginnerside.ui.teacher.hints_panel import HintsPanel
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
    def __init__(self, selection: Selection) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self.setStyleSheet(_EMPTY_BOXES)
        self.outline = Outline(selection)
        self.course, self.hints = CoursePanel(selection), HintsPanel(selection)
        self.tactics, self.search = TacticsPanel(selection), SearchPanel(selection)
        self.preview = Preview(selection)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(_("Settings"))
        self.tabs.addTab(self.course, _("Course"))
        self.tabs.addTab(self.hints, _("Hints"))
        self.tabs.addTab(self.tactics, _("Tactics"))
        self.tabs.addTab(self.search, _("Lemmas"))
        middle = QWidget()
        middle.setLayout(column(self.tabs))
        for part in (self.outline, middle, self.preview):
            self.addWidget(part)
        self.setStretchFactor(2, 1)
        self.setSizes([380, 400, 520])
        # The preview turns to what is being set.
        self.tabs.currentChanged.connect(lambda at: self.preview.tabs.setCurrentIndex(at - 1))
