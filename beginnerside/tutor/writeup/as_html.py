"""A write-up as HTML, with its formulas in MathML, for a browser and for the window alike."""

from collections.abc import Callable, Iterable, Sequence
from html import escape

from beginnerside import paths
from beginnerside.i18n import _, language
from beginnerside.terms.mathml import mathml
from beginnerside.terms.typesetting import Context
from beginnerside.tutor.writeup.document import (
    Block,
    Calculation,
    Paragraph,
    Part,
    Sentence,
    Span,
    Table,
    Words,
    Writeup,
)
from beginnerside.tutor.writeup.widths import fits_beside

# The window reads these attributes, and little of a style sheet.
_BORDERS = 'border="1" cellspacing="0" cellpadding="4"'
Link = Callable[[tuple[Span, ...], str], str]
"""Wraps the HTML of what comes from these places of the script."""


def html_page(writeups: Sequence[Writeup], title: str) -> str:
    style = (paths.RESOURCES / "templates" / "writeup.css").read_text("utf-8")
    heading = f"<h1>{escape(title)}</h1>\n" if title else ""
    sections = "\n".join(f"<section>\n{html_of(writeup)}</section>" for writeup in writeups)
    return (
        f'<!DOCTYPE html>\n<html lang="{language()}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title or writeups[0].title)}</title>\n<style>\n{style}</style>\n</head>\n"
        f"<body>\n{heading}{sections}\n</body>\n</html>\n"
    )


def html_of(writeup: Writeup, link: Link = lambda _sources, html: html) -> str:
    writer = _Writer(Context(types=writeup.types), link)
    ending = "<p>∎</p>\n" if writeup.is_finished else ""
    return (
        f"<h3>{escape(writeup.title)}</h3>\n"
        f"<p><b>{escape(_('Statement.'))}</b> {writer.words(writeup.statement)}</p>\n"
        f"{writer.blocks(writeup.blocks, '<b>' + escape(_('Proof.')) + '</b>')}{ending}"
    )


class _Writer:
    def __init__(self, context: Context, link: Link) -> None:
        self._context, self._link = context, link

    def words(self, words: Words) -> str:
        return "".join(
            escape(word, quote=False) if isinstance(word, str) else mathml(word, self._context)
            for word in words
        )

    def blocks(self, blocks: Sequence[Block], heading: str) -> str:
        """The heading runs into the first paragraph."""
        if blocks and isinstance(blocks[0], Paragraph):
            heading, blocks = f"{heading} {self._sentences(blocks[0].sentences)}", blocks[1:]
        return f"<p>{heading}</p>\n{''.join(map(self._block, blocks))}"

    def _sentences(self, sentences: Iterable[Sentence]) -> str:
        return " ".join(
            self._link(
                each.sources,
                ("<i>({})</i>" if each.is_comment else "{}").format(self.words(each.words)),
            )
            for each in sentences
        )

    def _block(self, block: Block) -> str:
        match block:
            case Paragraph(sentences):
                return f"<p>{self._sentences(sentences)}</p>\n"
            case Part(heading, blocks):
                inside = self.blocks(blocks, f"<b>{self._sentences([heading])}</b>")
                return f'<div class="part">\n{inside}</div>\n'
            case Table(rows, sources):
                cells = (
                    "".join(
                        f'<td align="center">{self._link(sources, self.words(c))}</td>' for c in row
                    )
                    for row in rows
                )
                body = "".join(f"<tr>{row}</tr>\n" for row in cells)
                return f'<table class="values" {_BORDERS}>\n{body}</table>\n'
            case Calculation():
                return self._calculation(block)

    def _calculation(self, calculation: Calculation) -> str:
        is_narrow = fits_beside(calculation)
        first = self._link(calculation.lines[0].sources, self.words((calculation.first,)))
        rows = [_cell("") + _cell(first)]
        for line in calculation.lines:
            modulus = (" [", line.modulus, "]") if line.modulus else ()
            parts = ((line.sign,), (line.term, *modulus), line.reason)
            sign, term, reason = (self._link(line.sources, self.words(part)) for part in parts)
            rows.append(_cell(sign) + _cell(term) + _cell(reason, "reason") * is_narrow)
            if line.reason and not is_narrow:
                rows.append(_cell("") + _cell(reason, "reason"))
        body = "".join(f"<tr>{row}</tr>\n" for row in rows)
        return f'<table class="calculation" cellpadding="2">\n{body}</table>\n'


def _cell(html: str, kind: str = "formula") -> str:
    return f'<td valign="middle" class="{kind}">{html}</td>'
