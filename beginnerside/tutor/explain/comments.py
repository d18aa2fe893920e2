"""Comments that do not end where the student thinks."""

import re

from beginnerside.i18n import _
from beginnerside.source.comments import Unclosed, comments
from beginnerside.source.positions import line_and_column
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation, Fix

_MARK = re.compile(r'\(\*|\*\)|"[^"]*"?')


def _lone_quote(text: str, start: int, end: int) -> re.Match[str] | None:
    """The first string that opens in a comment and runs over that comment's end."""
    depth = 0
    for mark in _MARK.finditer(text, start, end):
        if mark[0][0] != '"':
            depth = depth + 1 if mark[0] == "(*" else max(0, depth - 1)
        elif depth and "*)" in mark[0] and not re.fullmatch(r'"\W*"', mark[0]):
            closing, opening = mark[0].find("*)"), mark[0].find("(*")
            if opening < 0 or closing < opening:
                return mark
    return None


def lone_quote(case: Case) -> Explanation | None:
    unterminated = "Unterminated" in case.message
    if unterminated:
        quote = _lone_quote(case.text, case.start, case.end)
    else:
        # Two lone quotes hide the steps between them, and a later step of the proof fails.
        quote = _lone_quote(case.text, case.proof_start, case.start)
        if quote and not re.search(r"\*\).*\.\s.*\(\*", quote[0], re.DOTALL):
            return None
    if quote is None:
        return None
    return say(
        _(
            'A comment holds a lone quote `"`, in `{line}`. Coq looks for a second one, '
            "and so misses the end of the comment. Remove the quote, or add its partner."
        ).format(line=_around(case.text, quote.start())),
        # With two of them, removing one is not enough.
        fix=Fix(_("Remove the quote"), quote.start(), quote.start() + 1, "")
        if unterminated
        else None,
    )


def _around(text: str, position: int) -> str:
    """Some of the line. Its number would be wrong when the text is only one proof."""
    column = line_and_column(text, position)[1]
    return text[position - min(column - 1, 30) : position + 30].partition("\n")[0].strip()


@when(r"Unterminated comment")
def open_comment(case: Case, _found: re.Match[str]) -> Explanation:
    start, end = case.failure.start, len(case.text.rstrip())
    return say(
        _(
            "A comment starts here with `(*` and never ends, so Coq reads nothing after it. "
            "Close it with `*)`."
        ),
        fix=Fix(_("Close the comment"), end, end, " *)")
        if _is_one_short_line(case.text[start:end])
        else None,
    )


def _is_one_short_line(comment: str) -> bool:
    """Whether there is only one place to close it: it holds no sentence, and no other comment."""
    try:
        closed = list(comments(f"{comment} *)"))
    except Unclosed:
        return False
    return len(closed) == 1 and not re.search(r"\n|\.", comment)


@when(r"Unterminated string")
def open_string(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(_('This quote `"` has no partner. Remove it, or add the closing one.'))


def not_a_comment(case: Case) -> Explanation | None:
    # The star of a stray `*)` passes for a bullet.
    if "*)" in case.text[max(0, case.start - 1) : case.start + 2]:
        return say(_("`*)` ends a comment, but none is open here. A comment starts with `(*`."))
    if case.is_syntax_error and case.code.startswith(("//", "/*", "# ", "% ")):
        return say(_("In Coq, a comment is written between `(*` and `*)`."))
    return None
