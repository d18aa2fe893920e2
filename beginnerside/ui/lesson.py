"""The prose and worked examples that lead up to an exercise."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QUrl, Signal

from beginnerside.course.lesson import Block, lesson_of
from beginnerside.course.markup import to_html
from beginnerside.course.model import Task, in_languages
from beginnerside.course.student_edition import filter_code
from beginnerside.course.tags import Text
from beginnerside.i18n import _
from beginnerside.source.sentences import sentences
from beginnerside.ui.lexing import code_html
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.theme import colours


class LessonView(RichText):
    """What leads up to an exercise, its question, or both."""

    example_chosen = Signal(int)
    """An index into the task's examples."""

    def __init__(self, *, steppable: bool = False) -> None:
        super().__init__()
        self._steppable = steppable
        self._keeps_to_end = False
        self.verticalScrollBar().rangeChanged.connect(self._follow_end)
        self.verticalScrollBar().actionTriggered.connect(self._let_go)
        self.anchorClicked.connect(self._follow)

    def show_task(self, task: Task, languages: Sequence[str]) -> None:
        self.setAccessibleName(_("The exercise"))
        lead_in = self._html(task, lesson_of(task).lead_in, languages)
        self.show_html(lead_in + self._question_html(task, languages))

    def show_lead_in(self, task: Task, languages: Sequence[str]) -> None:
        """A chapter written in coqdoc runs on into its question, so it opens at its end."""
        self.setAccessibleName(_("The lesson"))
        self._keeps_to_end = not task.exercise.prose
        self.show_html(self._html(task, lesson_of(task).lead_in, languages))
        self._follow_end()

    def show_question(self, task: Task, languages: Sequence[str]) -> None:
        self.setAccessibleName(_("The exercise"))
        self.show_html(self._question_html(task, languages))

    def rewind(self) -> None:
        """Go to the start, unless the student has scrolled to a place of their own."""
        if self._keeps_to_end:
            self._let_go()
            self.verticalScrollBar().setValue(0)

    def _follow_end(self) -> None:
        if self._keeps_to_end:
            self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())

    def _let_go(self) -> None:
        self._keeps_to_end = False

    def _question_html(self, task: Task, languages: Sequence[str]) -> str:
        lesson = lesson_of(task)
        closing = self._html(task, lesson.closing, languages)
        return self._html(task, lesson.question, languages) + (closing and f"<hr>{closing}")

    def _html(self, task: Task, blocks: Sequence[Block], languages: Sequence[str]) -> str:
        pieces = []
        for block in blocks:
            if isinstance(block, tuple):
                pieces.append(prose_html(block, languages))
            elif code := _without_imports(block.text):
                shown = code_html(filter_code(code, task.sheet, languages))
                pieces.append(
                    f'<table width="100%" cellpadding="7" bgcolor="{colours().panel}" '
                    'style="margin: 4px 0">'
                    f"<tr><td><pre>{shown}</pre>{self._links(task, code)}</td></tr></table>"
                )
        return "".join(pieces)

    def _links(self, task: Task, code: str) -> str:
        own = [(at, example) for at, example in enumerate(task.examples) if example.header in code]
        one, several = _("Try this example"), _("Try {name}")
        return "".join(
            f'<div align="right"><a href="example:{at}">'
            f"▶ {html.escape(several.format(name=example.name) if len(own) > 1 else one)}</a></div>"
            for at, example in own
            if self._steppable
        )

    def _follow(self, link: QUrl) -> None:
        self.example_chosen.emit(int(link.path()))


def prose_html(texts: Sequence[Text], languages: Sequence[str]) -> str:
    return "".join(to_html(text.text, text.language) for text in in_languages(texts, languages))


def _without_imports(code: str) -> str:
    """They mean nothing to a beginner."""
    position = 0
    for start, end, _complete in sentences(code):
        if not code.startswith(("From ", "Require "), start):
            break
        position = end
    return code[position:].strip()
