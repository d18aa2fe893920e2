"""An exercise's title, question and hints, in each language."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QSizePolicy, QTabWidget, QWidget

from beginnerside import i18n
from beginnerside.course.authoring.exercise_form import ExerciseForm, HintKey, Question
from beginnerside.i18n import N_, _
from beginnerside.ui.student.hints import hint_name
from beginnerside.ui.teacher.widgets import column, label, language_name

_PROMPTS = {
    3: N_("The idea, in one sentence"),
    2: N_("The plan of the proof"),
    1: N_("The steps, with their tactics"),
}
_ONLY = {"algebra": N_("{hint}, where calc is allowed"), "none": N_("{hint}, where calc is not")}


class TextBox(QPlainTextEdit):
    """A few lines of plain words, which take the room that there is."""

    def __init__(self, text: str, prompt: str = "") -> None:
        super().__init__(tabChangesFocus=True, placeholderText=prompt)
        self.setPlainText(text)
        self.setMinimumHeight(self.fontMetrics().lineSpacing() + 12)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)

    def text(self) -> str:
        # `toPlainText` would turn the no-break spaces of French into plain ones.
        return self.document().toRawText().replace("\u2029", "\n")


class LanguagePage(QWidget):
    """The fields of one language."""

    edited = Signal()

    def __init__(self, form: ExerciseForm, language: str) -> None:
        super().__init__()
        question = form.questions.get(language, Question())
        self.title = QLineEdit(question.title)
        self.text = TextBox(question.text, _("Write [code] or a [$ formula $] in brackets."))
        self.hints: dict[HintKey, TextBox] = {}
        layout = column(label(_("Title"), names=self.title), self.title)
        layout.setSpacing(3)
        layout.addWidget(label(_("Question"), names=self.text))
        layout.addWidget(self.text, 3)
        for key in form.hint_keys(language):
            prompt = _(_PROMPTS[key.level]) if key.level else ""
            box = self.hints[key] = TextBox(form.hints.get(key, ""), prompt)
            name = hint_name(key.level)
            name = _(_ONLY[key.automation]).format(hint=name) if key.automation else name
            layout.addWidget(label(name, names=box))
            layout.addWidget(box, 2)
        self.setLayout(layout)
        self.title.textChanged.connect(self.edited)
        for box in (self.text, *self.hints.values()):
            box.textChanged.connect(self.edited)


class WordsPanel(QTabWidget):
    """A page for each language of the course. What the form has in others is kept."""

    edited = Signal()

    def __init__(self, form: ExerciseForm, languages: tuple[str, ...]) -> None:
        super().__init__()
        self._start = form
        self.pages = {code: LanguagePage(form, code) for code in languages}
        for code, page in self.pages.items():
            self.addTab(page, language_name(code))
            page.edited.connect(self.edited)
        self.setCurrentWidget(self.pages.get(i18n.language()) or self.pages[languages[0]])
        self.setAccessibleName(_("Languages"))

    @property
    def language(self) -> str:
        return list(self.pages)[self.currentIndex()]

    def questions(self) -> dict[str, Question]:
        pages = self.pages.items()
        typed = {code: Question(page.title.text(), page.text.text()) for code, page in pages}
        return self._start.questions | typed

    def hints(self) -> dict[HintKey, str]:
        typed = {key: box.text() for page in self.pages.values() for key, box in page.hints.items()}
        return self._start.hints | typed
