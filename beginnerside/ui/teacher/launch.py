"""Running the teacher's window on its own, with a student's window to try the course in."""

import signal
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject

from beginnerside.course.settings.preferences import Preferences
from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.tutor.documents.opening import open_document
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.ui.application import need_a_screen, start_application
from beginnerside.ui.student.launch import open_window
from beginnerside.ui.student.window import MainWindow
from beginnerside.ui.teacher.window import TeacherWindow


class Trial(QObject):
    """Serves "Try as a student" with one window, for as long as it is open."""

    def __init__(self, teacher: TeacherWindow, preferences: Preferences) -> None:
        super().__init__(teacher)
        self.student: MainWindow | None = None
        self._teacher, self._preferences = teacher, preferences
        teacher.try_course.connect(self._open)

    def _open(self, course: Path) -> None:
        if self.student and self.student.isVisible():
            self.student.present(course)
            return
        try:
            running = RunningDocument.start(
                open_document(course, self._preferences), self._preferences
            )
        except UserError as error:
            self._teacher.selection.refused.emit(str(error))
            return
        self.student = open_window(running, self._preferences)
        # Two windows on one course would not see each other's changes.
        self.student.teacher = self._teacher


def run_teacher_window(preferences: Preferences, path: Path | None) -> int:
    need_a_screen()
    application = start_application(preferences)
    window = TeacherWindow(preferences, path)
    Trial(window, preferences)
    window.show()

    def hook(_kind: type, error: BaseException, _trace: TracebackType | None) -> None:
        window.selection.refused.emit(write_log(error))

    sys.excepthook = hook
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()
