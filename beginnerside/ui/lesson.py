"""The prose and worked examples that lead up to an exercise."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QUrl, Signal

from beginnerside.course.lessons.lesson import Block, blocks_of, lesson_of
from beginnerside.course.lessons.markup import to_html
from beginnerside.course.model import Sheet, Task, in_languages
from beginnerside.course.student_edition import filter_code
from beginnerside.course.worksheets.tags import Text
from beginnerside.i18n import _
from beginnerside.source.sentences import sentences
from beginnerside.ui.lexing import code_html
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.theme import colours


class LessonView(RichText):
    """What leads up to an exercise, its question, or both."""

    example_chosen = Signal(int)
    """An index into the task's examples."""
    lesson_chosen = Signal(object)
    """The earlier task whose lesson the student wants to see again."""

    def __init__(self, *, steppable: bool = False) -> None:
        super().__init__()
        self._steppable = steppable
        self._is_own = True
        self._earlier: list[Task] = []
        self._keeps_to_end = False
        self.verticalScrollBar().rangeChanged.connect(self._follow_end)
        self.verticalScrollBar().actionTriggered.connect(self._let_go)
        self.anchorClicked.connect(self._follow)

    def show_task(self, task: Task, languages: Sequence[str]) -> None:
        """The lesson and the question together, only to be read."""
        self.setAccessibleName(_("The exercise"))
        self._is_own = self._keeps_to_end = False
        lead_in = self._html(task, lesson_of(task).lead_in, languages)
        self.show_html(lead_in + self._question_html(task, languages))

    def show_sheet(self, sheet: Sheet, languages: Sequence[str]) -> None:
        """A worksheet with no exercise."""
        self.setAccessibleName(_("The lesson"))
        self._is_own = self._keeps_to_end = False
        self.show_html(self._sheet_html(sheet, blocks_of(sheet), languages))

    def example_below(self, height: int) -> tuple[int, str] | None:
        """The first example whose link does not fit in this height, and the link's text."""
        document = self.document()
        block = document.begin()
        while block.isValid():
            for run in block.textFormats() if block.text().startswith("▶") else ():
                scheme, _colon, at = run.format.anchorHref().partition(":")
                bottom = document.documentLayout().blockBoundingRect(block).bottom()
                if scheme == "example" and bottom > height and not self._keeps_to_end:
                    return int(at), block.text()
            block = block.next()
        return None

    def show_lead_in(self, task: Task, languages: Sequence[str]) -> None:
        """A chapter written in coqdoc runs on into its question, so it opens at its end."""
        self.setAccessibleName(_("The lesson"))
        self._is_own = True
        self._keeps_to_end = not task.exercise.prose
        self.show_html(self._html(task, lesson_of(task).lead_in, languages))
        self._follow_end()

    def show_question(self, task: Task, languages: Sequence[str], *, with_links: bool) -> None:
        self.setAccessibleName(_("The exercise"))
        links = self._lesson_links(task) if with_links else ""
        self.show_html(self._question_html(task, languages, links))

    def _lesson_links(self, task: Task) -> str:
        from beginnerside.course.lessons.links import lesson_links

        found = lesson_links(task)
        self._earlier = [link.task for link in found]
        links = ", ".join(
            f'<a href="lesson:{at}"><code>{html.escape(link.word)}</code></a>'
            for at, link in enumerate(found)
        )
        line = _("Lessons to look back at: {links}").format(links=links)
        return links and f'<p style="color: {colours().muted}">{line}</p>'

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

    def _question_html(self, task: Task, languages: Sequence[str], links: str = "") -> str:
        lesson = lesson_of(task)
        closing = self._html(task, lesson.closing, languages)
        question = self._html(task, lesson.question, languages)
        return question + links + (closing and f"<hr>{closing}")

    def _html(self, task: Task, blocks: Sequence[Block], languages: Sequence[str]) -> str:
        return self._sheet_html(task.sheet, blocks, languages, task)

    def _sheet_html(
        self,
        sheet: Sheet,
        blocks: Sequence[Block],
        languages: Sequence[str],
        task: Task | None = None,
    ) -> str:
        pieces = []
        for block in blocks:
            if isinstance(block, tuple):
                pieces.append(prose_html(block, languages))
            elif code := _without_imports(block.text):
                shown = code_html(filter_code(code, sheet, languages))
                links = self._links(task, code) if task else ""
                pieces.append(
                    f'<table width="100%" cellpadding="7" bgcolor="{colours().panel}" '
                    'style="margin: 4px 0">'
                    f"<tr><td><pre>{shown}</pre>{links}</td></tr></table>"
                )
        return "".join(pieces)

    def _links(self, task: Task, code: str) -> str:
        own = [(at, example) for at, example in enumerate(task.examples) if example.header in code]
        one, several = _("Try this example"), _("Try {name}")
        return "".join(
            f'<div align="right"><a href="example:{at}">'
            f"▶ {html.escape(several.format(name=example.name) if len(own) > 1 else one)}</a></div>"
            for at, example in own
            if self._steppable and self._is_own
        )

    def _follow(self, link: QUrl) -> None:
        if link.scheme() == "example":
            self.example_chosen.emit(int(link.path()))
        elif link.scheme() == "lesson":
            self.lesson_chosen.emit(self._earlier[int(link.path())])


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
