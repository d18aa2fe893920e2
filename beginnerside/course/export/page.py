"""A course as one web page. It is made from the student edition, so it can hold nothing more."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import jinja2
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from beginnerside import paths
from beginnerside.course.export.bundle import Bundle, Document
from beginnerside.course.lessons.lesson import readable
from beginnerside.course.lessons.markup import inline, to_html
from beginnerside.course.model import in_languages
from beginnerside.course.worksheets.parsing import Code, Exercise, Item, exercises, headings, parse
from beginnerside.course.worksheets.tags import HINT_NAMES, LEVELS, Text
from beginnerside.i18n import LANGUAGES, N_, pick, translated

_LABELS = {
    "language": N_("Language"),
    "contents": N_("Worksheets"),
    "exercise": N_("Exercise {number}"),
    "ready": N_(
        "Write your proof in place of Admitted. Alt+Enter checks up to the cursor; "
        "Alt+Down and Alt+Up go one step forward and back."
    ),
    "loading": N_("Coq is starting. This can take a minute."),
    "failed": N_("Coq could not start. Reload the page, or try another browser."),
    "offline": N_("For Coq to run, this page has to be opened from a web server."),
    "trusted": N_("This example does not run in a browser, so it is taken on trust."),
    "save": N_("Save my answers"),
    "answer": N_("Your proof"),
    "definition": N_("Complete this definition."),
    "statement": N_("Write the statement in Coq, then prove it."),
    "reading": N_("Your teacher will read this answer."),
}


@dataclass(frozen=True)
class Passage:
    """A piece of the page, in one language or in all."""

    language: str
    shown_in: tuple[str, ...]
    """A reader also gets what has no translation into their language."""
    html: str


class _Writer:
    """Turns the parts of a worksheet into what the template shows."""

    def __init__(self, languages: Sequence[str], together: bool, is_live: bool) -> None:
        self._is_live = is_live
        self.languages = languages
        self.choices = languages[:1] if together else languages
        self._together = together

    def passages(self, texts: Sequence[Text]) -> list[Passage]:
        def shown_in(text: Text) -> tuple[str, ...]:
            return tuple(
                code
                for code in self.choices
                if self._together or text in in_languages(texts, [code])
            )

        return [
            Passage(t.language, shown_in(t), Markup(to_html(t.text, t.language))) for t in texts
        ]

    def label(self, message: str, **fields: object) -> list[Passage]:
        return [
            Passage(code, (code,), translated(message, code).format(**fields))
            for code in self.choices
        ]

    def title(self, titles: Mapping[str, str], fallback: str) -> list[Passage]:
        return [
            Passage(code, (code,), Markup(inline(pick(titles, code), code)) or fallback)
            for code in self.choices
        ]

    def sheet(self, document: Document, name: str) -> dict[str, Any]:
        items = parse(document.text, name, self.languages)
        titles = headings(items, 1)
        return {
            "name": name,
            "title": self.title(titles, name),
            "has_heading": bool(titles),
            "blocks": list(self._blocks(items)),
        }

    def _blocks(self, items: Sequence[Item]) -> Iterator[dict[str, Any]]:
        numbers = {exercise.name: number for number, exercise in enumerate(exercises(items), 1)}
        for part in readable(items, runnable=self._is_live):
            if isinstance(part, Code):
                yield {"code": part.text}
            elif isinstance(part, Exercise):
                yield self._exercise(part, numbers[part.name])
            else:
                yield {"prose": self.passages(part)}

    def _exercise(self, exercise: Exercise, number: int) -> dict[str, Any]:
        by_level = {n: [hint for hint in exercise.hints if hint.level == n] for n in (0, *LEVELS)}
        return {
            "exercise": exercise,
            "number": number,
            "prose": self.passages(exercise.prose),
            "hints": [
                (self.label(HINT_NAMES[level]), self.passages(hints))
                for level, hints in by_level.items()
                if hints
            ],
        }


def _coloured(code: str) -> Markup:
    lexer = get_lexer_by_name("coq", stripnl=False)
    return Markup(highlight(code, lexer, HtmlFormatter(nowrap=True)).removesuffix("\n"))


def page(bundle: Bundle, live: Mapping[str, Any] | None = None) -> str:
    """`live` is what the page's script needs to run jsCoq."""
    course, settings = bundle.course, bundle.course.settings
    writer = _Writer(settings.languages, settings.together, is_live=bool(live))
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(paths.RESOURCES / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["coloured"] = _coloured
    titles = {code: text for code, text in settings.title.items() if code in settings.languages}
    first = settings.languages[0]
    lone_title = course.sheets[0].title(first) if len(course.sheets) == 1 else settings.id
    return templates.get_template("page.html").render(
        title=pick(titles, first) or lone_title,
        titles=[Passage(c, (c,), pick(titles, c) or settings.id) for c in writer.choices],
        languages={code: LANGUAGES.get(code, code) for code in writer.choices},
        label=lambda name, **fields: writer.label(_LABELS[name], **fields),
        sheets=[
            writer.sheet(document, sheet.name)
            for document, sheet in zip(bundle.sheets, course.sheets, strict=True)
        ],
        live=live,
    )
