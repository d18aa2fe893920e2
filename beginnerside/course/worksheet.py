"""A worksheet as a sequence of prose, Coq code and exercises."""

import bisect
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from beginnerside.course.answer_marks import Marked, marked_answers
from beginnerside.course.tags import LANGUAGES, Solution, Text, WorksheetError, read_tags, without
from beginnerside.i18n import _
from beginnerside.source.comments import blank, without_comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.positions import line_and_column
from beginnerside.source.splicing import spliced

ADMITTED = "Admitted."
_Span = TypeVar("_Span", Text, Solution, Marked)


@dataclass(frozen=True)
class Code:
    """Anything that is given: imports, definitions, worked examples, untagged comments."""

    text: str


@dataclass(frozen=True)
class Exercise:
    name: str
    """The lemma's name; `name#2` for the second exercise of a worksheet to have it."""
    statement: str
    opening: str = "Proof."
    given: str = ""
    """The first steps, if the teacher gives some."""
    prose: tuple[Text, ...] = ()
    """Its own title and statement in words."""
    hints: tuple[Text, ...] = ()
    solutions: tuple[Solution, ...] = ()
    """Each goes on from `given`."""
    line: int = 0

    @property
    def lemma(self) -> str:
        return self.name.partition("#")[0]

    @property
    def header(self) -> str:
        """What the student cannot change."""
        return f"{self.statement}\n{self.opening}"

    @property
    def blank_answer(self) -> str:
        return f"{self.given}\n\n{ADMITTED}" if self.given else f"\n{ADMITTED}"

    def answer_with(self, solution: Solution) -> str:
        return f"{self.given}\n{solution.script.strip()}".strip()


Item = Text | Code | Exercise


def parse(text: str, name: str, languages: Collection[str] = LANGUAGES) -> list[Item]:
    """Read a teacher's file or a student edition. Raises `WorksheetError`."""
    marked = marked_answers(text)
    visible = _admit(text, marked)
    texts, solutions = read_tags(visible, name, languages)
    skeleton = _admit(visible, solutions)
    found = list(proofs(skeleton))
    _check_placed(solutions, found, text, name)
    items: list[Item] = []
    stray_hints: list[Text] = []
    seen: dict[str, int] = {}
    position = code_start = 0
    line, counted = 1, 0

    def add_code(end: int) -> None:
        nonlocal code_start
        if code := re.sub(r"\A\s*\n", "", text[code_start:end]).rstrip():
            items.append(Code(code))
        code_start = end

    def add_texts(end: int) -> None:
        nonlocal code_start
        for tagged in _within(texts, position, end):
            add_code(tagged.start)
            (stray_hints if tagged.level else items).append(tagged)
            code_start = tagged.end

    for proof, next_start in zip(found, [*(p.start for p in found[1:]), len(text)], strict=False):
        add_texts(proof.start)
        own_solutions = _within(solutions, proof.start, next_start)
        own_marks = _within(marked, proof.start, proof.end)
        ends = [span.end for span in own_solutions] + [span.end for span in own_marks]
        position = max([proof.end, *ends])
        hints = _within(texts, proof.statement_end, position)
        untagged = not (solutions or marked)
        if not (ends or (untagged and (proof.ending == "Admitted" or any(h.level for h in hints)))):
            continue
        add_code(proof.start)
        line, counted = line + text.count("\n", counted, proof.start), proof.start
        seen[proof.name] = count = seen.get(proof.name, 0) + 1
        exercise = _exercise(text, skeleton, proof, hints, own_solutions, own_marks)
        items.append(
            replace(
                exercise,
                name=proof.name if count == 1 else f"{proof.name}#{count}",
                prose=_take_own_prose(items),
                hints=(*stray_hints, *hints),
                line=line,
            )
        )
        stray_hints.clear()
        code_start = position
    add_texts(len(text))
    add_code(len(text))
    return items


def _exercise(
    text: str,
    skeleton: str,
    proof: Proof,
    hints: list[Text],
    solutions: list[Solution],
    marks: list[Marked],
) -> Exercise:
    opening = without_comments(text[proof.statement_end : proof.body_start]).strip() or "Proof."
    given = ""
    if proof.ending == "Admitted":
        end = skeleton.rindex("Admitted", proof.body_start, proof.end)
        inside = _within(hints, proof.body_start, end)
        given = without(text[proof.body_start : end], inside, proof.body_start)
    if marks:
        # Once the student has finished, what the teacher gave can no longer be told apart.
        steps, admitted, _after = marks[0].answer.rpartition(ADMITTED)
        given += steps if admitted else ""
    statement = text[proof.start : proof.statement_end]
    return Exercise(proof.name, statement, opening, given.strip(), solutions=tuple(solutions))


def _within(spans: Sequence[_Span], start: int, end: int) -> list[_Span]:
    first = bisect.bisect_left(spans, start, key=lambda span: span.start)
    return list(spans[first : bisect.bisect_left(spans, end, key=lambda span: span.start)])


def _admit(text: str, spans: Sequence[Solution] | Sequence[Marked]) -> str:
    """The text with `Admitted.` for each span, and every position where it was."""
    fillers = []
    for span in spans:
        ending = "" if isinstance(span, Solution) and span.other else ADMITTED
        fillers.append(
            (span.start, span.end, ending + blank(text[span.start + len(ending) : span.end]))
        )
    return spliced(text, fillers)


def _check_placed(solutions: list[Solution], found: list[Proof], text: str, name: str) -> None:
    ends = {proof.end for proof in found}
    previous = None
    for solution in solutions:
        if solution.other:
            if previous is None or without_comments(text[previous.end : solution.start]).strip():
                cause = _("a further solution must come right after the first one.")
                raise WorksheetError(name, text, solution.start, cause)
        elif solution.start + len(ADMITTED) not in ends:
            cause = _("this solution belongs to no statement.")
            raise WorksheetError(name, text, solution.start, cause)
        if not re.search(r"(Qed|Defined|Admitted)\s*\.\s*$", without_comments(solution.script)):
            cause = _("this solution must end with its Qed. or Defined., before line {line}.")
            end_line = line_and_column(text, solution.end)[0]
            raise WorksheetError(name, text, solution.start, cause.format(line=end_line))
        previous = solution


def _take_own_prose(items: list[Item]) -> tuple[Text, ...]:
    """Remove the last prose in each language, unless it opens the worksheet or a section."""
    own: list[Text] = []
    while items and isinstance(last := items[-1], Text):
        if any(last.language == other.language for other in own) or re.match(r"\*\*? ", last.text):
            break
        own.insert(0, last)
        items.pop()
    return tuple(own)


def exercises(items: Sequence[Item]) -> Iterator[Exercise]:
    return (item for item in items if isinstance(item, Exercise))


def headings(items: Sequence[Item], depth: int) -> dict[str, str]:
    """In each language, the first heading with this many stars."""
    titles: dict[str, str] = {}
    for item in items:
        if isinstance(item, Text) and (found := re.search(rf"(?m)^\*{{{depth}}} +(.+)", item.text)):
            titles.setdefault(item.language, found[1].strip())
    return titles
