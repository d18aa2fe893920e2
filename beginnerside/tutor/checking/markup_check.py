"""Finding what a teacher wrote in a question or a hint that will not be shown as they meant."""

import re
from collections.abc import Iterable, Iterator

from beginnerside.course.lessons.markup import inline_texts, split_code
from beginnerside.course.worksheets.tags import Text
from beginnerside.i18n import _
from beginnerside.terms.prose_formulas import formula_source, is_readable

_BOUND = r" ?[-+−]?(?:\d+(?:[.,/]\d+)?[a-zπ]?|[a-zπ∞])(?: ?[-+] ?\d+)? ?"
_INTERVAL = re.compile(rf"[\[\]]{_BOUND}[;,]{_BOUND}[\[\]]")
_COMMAND = r"(?<![/\w])\\[a-zA-Z]{2,}"
# A dollar is also money: `$5 or $6`, `5 $ ou 6 $`.
_LATEX = re.compile(
    rf"\$[^$]*[\\^_=<>][^$]*\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)|\\\(.*?\\\)|{_COMMAND}"
)
_LONGEST_QUOTE = 40


def markup_slips(texts: Iterable[Text]) -> list[str]:
    """For each slip, a message that says how to write it."""
    lines = (line for text in texts for line in inline_texts(text.text))
    return list(dict.fromkeys(slip for line in lines for slip in _slips(line)))


def _slips(line: str) -> Iterator[str]:
    plain, code = split_code(line)
    formulas = [source for source in map(formula_source, code) if source]
    in_latex = [source for source in formulas if re.search(_COMMAND, source)]
    for latex in (*(found for piece in plain for found in _LATEX.findall(piece)), *in_latex):
        message = _(
            "“{text}” is LaTeX, and is shown as typed. Write formulas like "
            "[$ frac (n ^ 2) 2 $], and signs such as ∈ or ℤ outside the brackets."
        )
        yield message.format(text=_quoted(latex))
    for source in formulas:
        if source not in in_latex and not is_readable(source):
            message = _(
                "The formula “{text}” cannot be read, and is shown as code. "
                "Write it as in Coq, like [$ (a + 1) * b <= 2 ^ n $]."
            )
            yield message.format(text=_quoted(source))
    for interval in _INTERVAL.findall(line):
        if sum(piece.count(interval) for piece in (*plain, *code)) < line.count(interval):
            message = _("{text} loses its brackets, which mark code. Write <<{text}>>.")
            yield message.format(text=interval)


def _quoted(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
