"""The teacher's window."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QUrl, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDesktopServices, QKeySequence
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QLineEdit,
    QMainWindow,
    QMenu,
    QSplitter,
    QTabWidget,
    QWidget,
)

from beginnerside import paths
from beginnerside.course.authoring.draft import Draft, last_edited, remember
from beginnerside.course.model import Course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _, pick
from beginnerside.ui.banner import Banner
from beginnerside.ui.student import help
from beginnerside.ui.teacher.checking import Checking
from beginnerside.ui.teacher.course_files import CourseFiles, ask
from beginnerside.ui.teacher.grading.pane import GradingPane
from beginnerside.ui.teacher.handing_out import HandingOut
from beginnerside.ui.teacher.report_dialog import ReportDialog
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.setting_up import SettingUp
from beginnerside.ui.teacher.widgets import button, column, row
from beginnerside.ui.teacher.writing.commands import WritingCommands

_STEPS_STYLE = """
QTabBar::tab { padding: 9px 20px; font-weight: bold; color: palette(placeholder-text);
    border: none; border-bottom: 3px solid transparent; }
QTabBar::tab:hover { color: palette(text); }
QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(highlight); }
"""


class TeacherWindow(QMainWindow):
    """One course, in three tabs: set up, check and hand out, grade."""

    try_course = Signal(Path)
    """The course in this folder is saved, and should be opened as a student would."""

    def __init__(self, preferences: Preferences, path: Path | None = None) -> None:
        """With no path, the course that was edited last, or else the built-in one."""
        super().__init__()
        problem = ""
        try:
            draft = Draft.open(path or last_edited())
            remember(draft)
        except UserError as error:
            draft, problem = Draft(paths.WORKSHEETS), str(error)
        home = preferences.account_folder.parent
        self.selection = Selection(draft, self)
        self.files = CourseFiles(self.selection, self, home)
        self.writing = WritingCommands(self.selection, self.files, preferences, self)
        self.banner = Banner()
        self.setting_up = SettingUp(self.selection)
        self.checking = Checking(self.selection, preferences)
        self.handing_out = HandingOut(self._course_to_hand_out, home, preferences)
        self.grading = GradingPane(preferences)
        self._is_grading_current = False
        self.try_button = button(_("Try as a student"), self._try)
        self.save_button = button("", self._settled(self.files.save))
        self.tabs = QTabWidget(documentMode=True)
        self._lay_out()
        self._add_menu()
        self._connect()
        self.selection.load(draft)
        self._welcome()
        if problem:
            self._refuse(problem)
        self.setting_up.outline.tree.setFocus()

    def _lay_out(self) -> None:
        second = QSplitter(childrenCollapsible=False, handleWidth=1)
        second.addWidget(self.checking)
        second.addWidget(self.handing_out)
        second.setStretchFactor(0, 1)
        second.setSizes([850, 450])
        self.tabs.tabBar().setStyleSheet(_STEPS_STYLE)
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.addTab(self.setting_up, _("1. Set up"))
        self.tabs.addTab(second, _("2. Check and hand out"))
        self.tabs.addTab(self.grading, _("3. Grade"))
        corner, buttons = QWidget(), row(self.try_button, self.save_button)
        buttons.setContentsMargins(0, 0, 9, 3)
        corner.setLayout(buttons)
        self.tabs.setCornerWidget(corner)
        centre, layout = QWidget(), column(self.banner, self.tabs)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setStretch(1, 1)
        centre.setLayout(layout)
        self.setCentralWidget(centre)
        room = self.screen().availableSize()
        self.resize(min(1340, room.width() - 20), min(820, room.height() - 60))

    def _add_menu(self) -> None:
        files, keys = self.files, QKeySequence.StandardKey
        menu = self.menuBar().addMenu(_("&Course"))
        self._add(menu, _("New course…"), self.writing.new_course, "Ctrl+Shift+N")
        self._add(menu, _("Start from my worksheets…"), files.start_from_worksheets)
        self._add(menu, _("Start from a folder of Coq files…"), files.open_course)
        built_in = _("Start from the built-in course")
        self._add(menu, built_in, lambda: files.open(lambda: Draft(paths.WORKSHEETS)))
        self._add(menu, _("Open a course…"), files.open_course, keys.Open)
        menu.addSeparator()
        self._add(menu, _("Save"), files.save, keys.Save)
        self._add(menu, _("Save a copy…"), files.save_copy, "Ctrl+Shift+S")
        self._show_folder = self._add(menu, _("Show the folder"), self._open_folder)
        menu.addSeparator()
        self._add(menu, _("Check my course"), self._check, "F7")
        self._add(menu, _("Try as a student"), self._try, "F5")
        menu.addSeparator()
        closing = [QKeySequence("Ctrl+W"), QKeySequence("Ctrl+Q")]
        self._add(menu, _("Close"), self.close).setShortcuts(closing)
        self._add_writing_menu()
        menu = self.menuBar().addMenu(_("&Help"))
        self._add(menu, _("Teacher's guide"), lambda: help.show_teachers_guide(self), "F1")
        self._add(menu, _("Student's guide"), lambda: help.show_guide(self))
        self._add(menu, _("About Beginnerside"), lambda: help.show_about(self))

    def _add_writing_menu(self) -> None:
        writing, outline = self.writing, self.setting_up.outline
        menu = self.menuBar().addMenu(_("&Write"))
        self._add(menu, _("New exercise…"), writing.new_exercise, QKeySequence.StandardKey.New)
        self._edit = self._add(menu, _("Edit this exercise…"), writing.edit_exercise, "F2")
        self._delete = self._add(menu, _("Delete this exercise…"), writing.delete_exercise)
        menu.addSeparator()
        worksheets = [
            self._add(menu, _("New worksheet…"), writing.new_worksheet),
            self._add(menu, _("Add a worksheet…"), self.files.add_worksheets),
        ]
        menu.addAction(outline.add_lemmas)
        outline.additions.insertActions(outline.add_lemmas, worksheets)
        menu.addSeparator()
        self._restore = self._add(menu, _("Earlier versions of this worksheet…"), writing.restore)

    def _add(
        self,
        menu: QMenu,
        text: str,
        action: Callable[[], object],
        keys: QKeySequence.StandardKey | str = "",
    ) -> QAction:
        added = menu.addAction(text)
        added.setShortcut(QKeySequence(keys))
        added.triggered.connect(self._settled(action))
        return added

    def _settled(self, action: Callable[[], object]) -> Callable[[], None]:
        def run() -> None:
            self._finish_typing()
            action()

        return run

    def _finish_typing(self) -> None:
        """A field gives its text when it loses the focus, which a shortcut does not take."""
        if isinstance(field := self.focusWidget(), QLineEdit) and field.isModified():
            field.editingFinished.emit()
        elif isinstance(field, QAbstractSpinBox):
            field.interpretText()

    def _connect(self) -> None:
        self.selection.changed.connect(self._note_change)
        self.selection.refused.connect(self._refuse)
        self.files.opened.connect(self.checking.forget)
        self.files.opened.connect(self.handing_out.banner.hide)
        self.files.opened.connect(self._welcome)
        self.files.saved.connect(self._note_saved)
        self.files.copied.connect(self._copy_marks)
        self.files.noted.connect(lambda text: self._tell(text, "note"))
        self.selection.updated.connect(self._enable_writing)
        self.setting_up.outline.new_wanted.connect(self.writing.new_exercise)
        self.setting_up.outline.edit_wanted.connect(self.writing.edit_exercise)
        self.checking.place_wanted.connect(self._show_outline)
        self.tabs.currentChanged.connect(self._update_grading)

    def _enable_writing(self) -> None:
        for action in (self._edit, self._delete):
            action.setEnabled(self.selection.exercise in self.selection.sheet.written)
        self._restore.setEnabled(not self.selection.draft.is_built_in)

    def _welcome(self) -> None:
        self._show_state()
        self.banner.hide()
        if self.selection.draft.is_built_in:
            self.banner.tell(
                _("This is the built-in course. Change what you like, then save your own copy."),
                "note",
                (_("Save a copy…"), self.files.save_copy),
                (_("New course…"), self.writing.new_course),
                (_("Start from my worksheets…"), self.files.start_from_worksheets),
            )
        elif (draft := self.selection.draft).is_new and draft.report:
            self.banner.tell(draft.report[0], "note", (_("Details…"), self._show_report))

    def _show_report(self) -> None:
        ReportDialog(self.selection.draft.report, self).open()

    def _refuse(self, cause: str) -> None:
        self._tell(cause, "bad")

    def _tell(self, text: str, tone: str) -> None:
        self.banner.tell(text, tone, (_("Close"), self._welcome))

    def _note_change(self) -> None:
        self._is_grading_current = False
        self._update_grading()
        self._show_state()

    def _note_saved(self) -> None:
        self._is_grading_current = False
        self._update_grading()
        self._welcome()

    def _copy_marks(self, source_id: str, copy_id: str) -> None:
        try:
            self.grading.follow_copy(source_id, copy_id)
        except UserError as error:
            self._refuse(str(error))

    def _show_state(self) -> None:
        draft = self.selection.draft
        title = pick(draft.settings.title) or draft.settings.id
        # Qt takes "[*]" for the place of the mark of unsaved changes, unless it is doubled.
        self.setWindowTitle(f"{title.replace('[*]', '[*][*]')}[*] – {_('Teacher')} – Beginnerside")
        self.setWindowModified(draft.modified)
        is_unsaved = draft.modified or draft.is_new
        self.save_button.setText(_("Save") if is_unsaved or draft.is_built_in else _("Saved"))
        self.save_button.setEnabled(is_unsaved or draft.is_built_in)
        self._show_folder.setEnabled(not draft.is_built_in)
        where = _("The built-in course") if draft.is_built_in else str(draft.folder)
        self.statusBar().showMessage(where)

    def _update_grading(self) -> None:
        if self.tabs.currentWidget() is self.grading and not self._is_grading_current:
            course = self._course()
            self.grading.setEnabled(course is not None)
            if course:
                self.grading.set_course(course)
                self._is_grading_current = True

    def _course(self) -> Course | None:
        try:
            return self.selection.draft.course()
        except UserError as error:
            self._refuse(str(error))
            return None

    def _course_to_hand_out(self) -> Course | None:
        self.files.refresh()
        if self._course() is None:
            return None
        if self.checking.is_current and any(it.is_error for it in self.checking.findings):
            question = _("The check found errors: students may be unable to finish.")
            if ask(self, question, _("Hand out all the same")) is None:
                return None
        return self._course() if self.files.save_for_students() else None

    def _try(self) -> None:
        if self._course() and self.files.save_for_students():
            self.try_course.emit(self.selection.draft.folder)

    def _check(self) -> None:
        self.tabs.setCurrentIndex(1)
        self.checking.start()

    def _show_outline(self) -> None:
        self.tabs.setCurrentWidget(self.setting_up)
        self.setting_up.outline.tree.setFocus()

    def _open_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.selection.draft.folder))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if not self.isVisible():
            return
        # Worksheets are written in another program.
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.files.refresh()
        elif event.type() == QEvent.Type.PaletteChange:
            self.tabs.tabBar().setStyleSheet(_STEPS_STYLE)
            self.selection.updated.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._finish_typing()
        if not self.files.may_close():
            event.ignore()
            return
        self.checking.job.shutdown()
        self.handing_out.job.shutdown()
        self.grading.shutdown()
        event.accept()
