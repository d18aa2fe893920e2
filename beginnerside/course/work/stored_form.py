"""An answer as a work file holds it, so that `coqc` accepts the file, and the way back."""

import re
from typing import NamedTuple

from beginnerside.course.answer_layout import HELPERS, QUERIES, layout_of
from beginnerside.course.model import Task
from beginnerside.course.worksheets.exercise import ADMITTED
from beginnerside.source.blocks import Block, blocks, declared_names
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import next_sentence, sentences
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import words

_HIDDEN = re.compile(r"\(\*~((?:Time|Admitted).*?)~\*\)", re.DOTALL)
_ADDED = f"\n{ADMITTED} (*~*)"
_SAME_LINE = " (*~…*)"
_PROSE = re.compile(r'\(\*~\n(.*)\n"?~\*\)', re.DOTALL)
_TO_ESCAPE = re.compile(r"(?<=\()(?=\\*\*)|(?<=\*)(?=\\*\))")
_ESCAPE = re.compile(r"(?<=\()\\(?=\\*\*)|(?<=\*)\\(?=\\*\))")


class Stored(NamedTuple):
    """What goes above a proof's statement, and what goes between the marks of the answer."""

    helpers: str
    answer: str


def stored(task: Task, answer: str) -> Stored:
    if task.exercise.kind == "reading":
        return Stored("", answer if _is_code(answer) else _commented(answer))
    layout = layout_of(answer, task.declares)
    split = layout.helpers_end
    placeholders = [each for each in layout.placeholders if each.end != split]
    is_open = not _is_finished(layout.runnable, layout.start, task)
    last = placeholders[-1] if placeholders else None
    is_ended = is_open and last is not None and next_sentence(answer, last.end) is None
    is_ended = is_ended and last is not None and last.start >= split
    hidden = placeholders[:-1] if is_ended else placeholders
    edits = [(start, end, f"(*~{answer[start:end]}~*)") for start, end, _complete in hidden]
    text = spliced(answer, edits)
    has_proof = not task.declares or layout.start < len(answer)
    if is_open and has_proof and not is_ended and (hidden or split):
        text += _ADDED
    if task.declares or not split:
        return Stored("", text)
    split += sum(len(new) - (end - start) for start, end, new in edits if start < split)
    if text.startswith("\n", split):
        return Stored(text[:split], text[split + 1 :])
    return Stored(text[:split] + _SAME_LINE, text[split:])


def restored(task: Task, helpers: str, answer: str) -> str:
    """The text of the editor."""
    if task.exercise.kind == "reading":
        prose = _PROSE.fullmatch(answer)
        return _ESCAPE.sub("", prose[1]) if prose else answer
    text = f"{helpers}\n{answer}".replace(f"{_SAME_LINE}\n", "") if helpers else answer
    return _HIDDEN.sub(r"\1", text.replace(_ADDED, "")) if "(*~" in text else text


def _is_finished(runnable: str, start: int, task: Task) -> bool:
    if task.declares:
        own = next(blocks(runnable, start), None)
        return own is not None and own.is_complete
    return any(ending_of(runnable[at:end]) for at, end, _complete in sentences(runnable, start))


def _is_code(text: str) -> bool:
    """Whether a free text is only comments and declarations, which later proofs may use."""

    def is_coq(block: Block) -> bool:
        statement = text[block.start : block.statement_end]
        is_named = bool(declared_names(statement)) and ":" in statement
        is_closed = not block.has_proof or bool(block.ending)
        return block.keyword in QUERIES or (block.keyword in HELPERS and is_named and is_closed)

    is_whole = words(text)[-1:] in ([], ["."]) and all(each.complete for each in sentences(text))
    return is_whole and not _PROSE.fullmatch(text) and all(map(is_coq, blocks(text)))


def _commented(text: str) -> str:
    """Coq reads strings inside comments too, so a lone quote is closed."""
    quote = '"' * (text.count('"') % 2)
    escaped = _TO_ESCAPE.sub(r"\\", text)
    return f"(*~\n{escaped}\n{quote}~*)"
