"""The prose and worked examples that lead up to an exercise."""

import html
import itertools
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QUrl, Signal

from beginnerside.course.markup import to_html
from beginnerside.course.model import Task, in_languages
from beginnerside.course.student_edition import filter_code
from beginnerside.course.tags import Text
from beginnerside.course.worksheet import Code, Item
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
        self.anchorClicked.connect(self._follow)

    def show_task(self, task: Task, languages: Sequence[str]) -> None:
        self.setAccessibleName(_("The exercise"))
        lead_in = "".join(self._pieces(task, task.lead_in, languages))
        self.show_html(lead_in + _question_html(task, languages))

    def show_lead_in(self, task: Task, languages: Sequence[str]) -> None:
        self.setAccessibleName(_("The lesson"))
        self.show_html("".join(self._pieces(task, task.lead_in, languages)))

    def show_question(self, task: Task, languages: Sequence[str]) -> None:
        self.setAccessibleName(_("The exercise"))
        self.show_html(_question_html(task, languages))

    def _pieces(self, task: Task, items: Sequence[Item], languages: Sequence[str]) -> Iterator[str]:
        for _kind, run in itertools.groupby(items, type):
            alike = list(run)
            yield prose_html([item for item in alike if isinstance(item, Text)], languages)
            for item in alike:
                if isinstance(item, Code) and (code := _without_imports(item.text)):
                    shown = code_html(filter_code(code, task.sheet, languages))
                    yield (
                        f'<table width="100%" cellpadding="7" bgcolor="{colours().panel}" '
                        'style="margin: 4px 0">'
                        f"<tr><td><pre>{shown}</pre>{self._links(task, code)}</td></tr></table>"
                    )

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


def _question_html(task: Task, languages: Sequence[str]) -> str:
    items = task.sheet.items
    closing = items[items.index(task.exercise) + 1 :] if task is task.sheet.tasks[-1] else ()
    return prose_html(task.exercise.prose, languages) + prose_html(
        [item for item in closing if isinstance(item, Text)], languages
    )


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
