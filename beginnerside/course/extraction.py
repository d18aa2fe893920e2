"""Finding a student's answers in a `.v` file, whichever editor saved it."""

import re

from beginnerside.course.answers import marked_answers
from beginnerside.course.model import Sheet
from beginnerside.source.outline import proofs


def answers_in(text: str, sheet: Sheet) -> dict[str, str]:
    """By exercise name. Where its marks are gone, the proof under a statement of that name."""
    marked = marked_answers(text)
    answers = {mark.name: mark.answer for mark in reversed(marked)}
    for task in sheet.tasks:
        if task.name not in answers and (found := _under_statement(text, task.name)) is not None:
            answers[task.name] = found
    return answers


def _under_statement(text: str, name: str) -> str | None:
    lemma, _hash, count = name.partition("#")
    stated = r"Goal\b" if lemma == "Unnamed_thm" else rf"[A-Z]\w+\s+{re.escape(lemma)}(?![\w'])"
    found = [proof for proof in proofs(text) if proof.name == lemma]
    if len(found) >= int(count or 1):
        proof = found[int(count or 1) - 1]
        return text[proof.body_start : proof.end].strip()
    # An unclosed comment in an earlier answer may hide the statement.
    for line in re.finditer(rf"(?m)^[ \t]*{stated}", text) if not count else ():
        rest = text[line.start() :]
        if (first := next(proofs(rest), None)) and first.name == lemma:
            return rest[first.body_start : first.end].strip()
    return None
