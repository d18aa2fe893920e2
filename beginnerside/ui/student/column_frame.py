"""The three columns' places, with the exercise already in the middle one."""

from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from beginnerside.tutor.documents.modes import Mode
from beginnerside.ui.student.commands import Commands
from beginnerside.ui.student.workspace import Workspace


class ColumnFrame(QSplitter):
    """What a launch paints first. The two sides are slow to build, and are filled in afterwards."""

    def __init__(self, commands: Commands, mode: Mode, *, is_maths: bool) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self.workspace = Workspace(commands["previous"], commands["next"])
        self._sides = (QWidget(), QWidget())
        for at, column in enumerate((self._sides[0], self.workspace, self._sides[1])):
            self.addWidget(column)
            self.setStretchFactor(at, (0, 3, 2)[at])
        self.setSizes([270, 646, 450])
        self.workspace.set_maths(is_maths)
        self.workspace.show_page(mode.page, mode.hints())
        self.workspace.editor.load(mode.document.text)

    def fill(self, left: QWidget, right: QWidget) -> None:
        for side, pane in zip(self._sides, (left, right), strict=True):
            layout = QVBoxLayout(side)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(pane)
            pane.show()
