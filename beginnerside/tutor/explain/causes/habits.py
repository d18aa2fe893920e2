"""What a student writes out of habit: paper notation, Lean, French or English words."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.source.selectors import selector_at
from beginnerside.source.tokens import words
from beginnerside.tutor.explain.case import Case, one_line, say
from beginnerside.tutor.explain.causes.bench import Bench
from beginnerside.tutor.explain.causes.inquiry import with_fix
from beginnerside.tutor.explain.causes.spellings import SPELLINGS, Spelling
from beginnerside.tutor.explain.model import Explanation

_UNREAD = re.compile(
    r"Syntax error|was not found|Unbound variable|Illegal (?:tactic )?application|Tactic expected"
    r"|interpretation for notation|Cannot interpret|No such (?:bound|hypothesis)"
    r"|is expected to have type|missing arguments|evaluable reference",
    re.IGNORECASE,
)
_NOT_COQ = re.compile(r"Syntax error|Illegal tactic application|Tactic expected", re.IGNORECASE)
_MOST_READINGS = 8
_MOST_SAID = 3


class _Reading(NamedTuple):
    code: str
    notes: tuple[Callable[[], str], ...] = ()
    is_sure: bool = True


def habit(bench: Bench, case: Case) -> Explanation | None:
    """The sentence in Coq's own words."""
    is_unread = _UNREAD.search(case.message) or case.failure.kind == "refused"
    if not (is_unread and case.failure.sentence.complete and case.pieces):
        return None
    cut = selector_at(case.code)[1]
    selector = f"{one_line(case.code[:cut])} ".lstrip()
    written = one_line(case.code[cut:]).removesuffix(".").strip()
    understood = None
    for reading in _readings(written, {*case.hypotheses}):
        sentence = f"{selector}{reading.code}."
        notes = list(dict.fromkeys(note() for note in reading.notes))[:_MOST_SAID]
        result = bench.attempt(sentence)
        if not isinstance(result, Failure):
            return with_fix(case, sentence, *notes)
        is_progress = one_line(result.message) != case.message and result.kind == "error"
        is_new_word = words(reading.code)[:1] != words(written)[:1]
        is_read = reading.is_sure and (is_new_word or not _NOT_COQ.search(result.message))
        if understood is None and is_progress and is_read:
            understood = notes
    if understood and case.failure.kind == "error":
        return say(*understood, _("Written that way, the step still has another error."))
    return None


def _readings(written: str, names: set[str]) -> Iterator[_Reading]:
    """Each way to respell the code, the likeliest first."""
    readings = [_Reading(written)]
    for spelling in SPELLINGS:
        respelt = [new for reading in readings for new in _respelt(reading, spelling, names)]
        readings = respelt[:_MOST_READINGS]
    return (reading for reading in readings if reading.notes)


def _respelt(reading: _Reading, spelling: Spelling, names: set[str]) -> list[_Reading]:
    found = spelling.pattern.search(reading.code)
    if found is None or (found.groupdict().get("word") or "") in names:
        return [reading]
    readings = []
    for new in spelling.replacements:
        code = reading.code
        for _depth in range(3):  # As in `f(f(x, y), z)`.
            code = spelling.pattern.sub(new, code)
            if not spelling.nests:
                break
        if code == reading.code:
            return [reading]
        old = (found.groupdict().get("word") or found[0]).strip()
        now = (new(found) if callable(new) else found.expand(new)).strip()
        now = now[1:-1] if now[:1] == "(" and now[1:2].isalpha() and " | " not in now else now
        if "word" in found.groupdict():
            now = now.split()[-1 if found.start("word") else 0] if now else now

        def note(old: str = old, now: str = now) -> str:
            return _(spelling.note).format(old=old, new=now)

        notes = (*reading.notes, note) if spelling.note else reading.notes
        readings.append(
            _Reading(one_line(code), notes, reading.is_sure and not spelling.is_optional)
        )
    return readings + [reading] * spelling.is_optional
