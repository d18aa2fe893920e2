"""Finding a student's answers in a `.v` file, whichever editor saved it."""

import functools
import itertools
import re
from dataclasses import dataclass, replace
from functools import cached_property

from beginnerside.course.answer_layout import HELPERS, layout_of
from beginnerside.course.answer_marks import Marked, marked_answers
from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.tactics import KNOWN
from beginnerside.course.work.file_outline import FileOutline
from beginnerside.course.work.free_text import free_text
from beginnerside.course.work.stored_form import restored
from beginnerside.course.worksheets.annotations import TRANSPARENT
from beginnerside.course.worksheets.dependencies import Part
from beginnerside.source.blocks import blocks, declared_names, keyword_of
from beginnerside.source.comments import skip_blanks
from beginnerside.source.outline import Proof, declaration, ending_of
from beginnerside.source.sentences import sentences
from beginnerside.source.steps import parse_step
from beginnerside.source.tokens import words

_PROOF_TERM = re.compile(r"Proof(?![\w'])(.*)\.\Z", re.DOTALL)
_IN_A_PROOF = ("", "Proof", "Qed", "Defined", "Admitted")
_NEXT_MARK = "(* Begin "
Span = tuple[int, int]


@dataclass(frozen=True)
class FoundAnswer:
    """One answer, as the window would show it, and its place in the file."""

    text: str
    restated: str | None = None
    """The student's statement, if it is not the teacher's."""
    found_as: str = ""
    """The name under which it stands in the file."""
    helpers: tuple[str, ...] = ()
    """The student's own declarations since the last exercise, outside any marks."""
    start: int = 0
    """Of the statement, or of the answer if it has none above it."""
    end: int = 0
    strays: tuple[Span, ...] = ()
    """What `text` takes in from outside the answer's marks."""


def answers_in(text: str, sheet: Sheet) -> dict[str, str]:
    """By exercise name, with the marked answers to exercises that the worksheet has no more."""
    return StudentFile(text).texts(sheet)


class StudentFile:
    """The text of one `.v` file. With `marks_only`, steps just outside the marks do not count."""

    def __init__(self, text: str, *, marks_only: bool = False) -> None:
        self._text, self._marks_only = text, marks_only
        self._outline = FileOutline(text)
        self._answers: dict[Sheet, dict[Task, FoundAnswer]] = {}
        self.marks: dict[str, Marked] = {}
        """Of two answers to one exercise, the first that has something written in it."""
        for mark in marked_answers(text):
            kept = self.marks.get(mark.name)
            if kept is None or kept.answer.strip() in ("", "Admitted."):
                self.marks[mark.name] = mark
        self._helper_marks = {mark.name: mark for mark in marked_answers(text, "helpers")}

    def answer(self, task: Task) -> FoundAnswer | None:
        """None if the file does not have this exercise."""
        return self.answers(task.sheet).get(task)

    def answers(self, sheet: Sheet) -> dict[Task, FoundAnswer]:
        if sheet not in self._answers:
            found = {task: one for task in sheet.tasks if (one := self._located(task))}
            self._answers[sheet] = self._with_helpers(self._with_free_texts(found, sheet), sheet)
        return self._answers[sheet]

    def texts(self, sheet: Sheet) -> dict[str, str]:
        """See `answers_in`."""
        marked = {name: mark.answer for name, mark in self.marks.items()}
        return marked | {task.name: found.text for task, found in self.answers(sheet).items()}

    @cached_property
    def declared_names(self) -> frozenset[str]:
        return frozenset(self._outline.declaring_lines)

    def added_names(self, sheet: Sheet) -> frozenset[str]:
        """The lemmas, axioms, definitions and tactics that the worksheet does not have."""
        return self.declared_names - _names_of(sheet)

    def _located(self, task: Task) -> FoundAnswer | None:
        if mark := self.marks.get(task.name):
            return self._marked(task, mark)
        proof = None if task.exercise.kind == "reading" else self._proof_of(task)
        if proof is None:
            return self._as_term(task) if task.exercise.kind == "proof" else None
        end = proof.end if proof.ending != "Admitted" else self._end_of_steps(proof.end)
        proof = replace(proof, end=end)
        text = self._text[proof.start : end] if task.declares else self._script(proof, task)
        text = restored(task, "", text)
        return FoundAnswer(text, self._restated(proof, task), proof.name, (), proof.start, end)

    def _as_term(self, task: Task) -> FoundAnswer | None:
        """A proof that is written as a body: `Example name : claim := term.`"""
        lemma = task.exercise.lemma
        if len(_parts_by_name(task.sheet).get(lemma, ())) > 1:
            return None  # It may be a namesake.
        for whole in reversed(self._outline.named(lemma, with_bodies=True)):
            code = self._text[whole.start : whole.end]
            if (declared := declaration(code)) and declared.body and declared.sort != "type":
                head, term = f"{code[: declared.body].rstrip()}.", code[declared.body + 2 : -1]
                restated = (
                    None if _claim(head, lemma) == _claim_of(task) else " ".join(head.split())
                )
                script = f"exact ({term.strip()}).\n{'Defined' if task.is_definition else 'Qed'}."
                return FoundAnswer(script, restated, lemma, (), whole.start, whole.end)
        return None

    def _marked(self, task: Task, mark: Marked) -> FoundAnswer:
        lemma, text = task.exercise.lemma, self._text
        found = FoundAnswer(restored(task, "", mark.answer), None, lemma, (), mark.start, mark.end)
        is_whole = task.declares and layout_of(found.text, lemma).start > 0
        if task.exercise.kind in ("reading", "statement") or is_whole:
            return found
        proof = self._proof_around(mark, task)
        if task.declares:
            return found if proof is None else self._headed(found, proof, task)
        above = self._helper_marks.get(task.name)
        strays = self._strays(mark, proof, task) if proof and not self._marks_only else []
        pieces = [(start, text[start:end]) for start, end in strays] + [(mark.start, mark.answer)]
        answer = "\n".join(piece for _start, piece in sorted(pieces))
        return replace(
            found,
            text=restored(task, above.answer if above else "", answer),
            restated=self._restated(proof, task) if proof else None,
            start=proof.start if proof else mark.start,
            end=max([mark.end, *(end for _start, end in strays)]),
            strays=(*([above[2:]] if above else []), *strays),
        )

    def _strays(self, mark: Marked, proof: Proof, task: Task) -> list[Span]:
        """The steps of this proof that another editor let in just outside its marks."""
        before = self._steps_between(self._script_start(proof, task), mark.start)
        after = self._steps_between(mark.end, self._end_of_steps(mark.end))
        endings = map(ending_of, _steps(mark.answer) if before or after else ())
        if not {"Qed", "Defined"}.intersection(endings):
            return before + after
        return [(a, b) for a, b in before if not _is_left_over(self._text[a:b], mark.answer)]

    def _headed(self, found: FoundAnswer, proof: Proof, task: Task) -> FoundAnswer:
        """A definition whose head stands above its marks, as format 1 wrote it."""
        if proof.end <= found.start:
            return found
        head = self._text[proof.start : proof.body_start]
        is_blank = words(found.text) in ([], ["Admitted", "."])
        text = task.exercise.blank_answer if is_blank else f"{head}\n{found.text}"
        return replace(
            found, text=text, start=proof.start, strays=((proof.start, proof.body_start),)
        )

    def _proof_around(self, mark: Marked, task: Task) -> Proof | None:
        """The last statement of that name, if no other answer comes between."""
        text, header = self._text, task.exercise.header
        floor = text.rfind("(* End answer: ", 0, mark.start)
        start = text.rfind(header, max(floor, 0), mark.start) if header else -1
        body_start = start + len(header)
        if start >= 0 and skip_blanks(text[body_start : mark.start], 0) == mark.start - body_start:
            end = start + len(task.exercise.statement)
            return Proof(task.exercise.lemma, start, end, body_start, mark.end, "", True)
        named = self._outline.named(task.exercise.lemma, with_bodies=False)
        return next((proof for proof in reversed(named) if floor < proof.start < mark.start), None)

    def _steps_between(self, start: int, end: int) -> list[Span]:
        """The stretch from the first sentence to the last, if there are some."""
        found = list(sentences(self._text[start:end]))
        return [(start + found[0].start, start + found[-1].end)] if found else []

    def _end_of_steps(self, position: int) -> int:
        """Steps may have been typed below an `Admitted.`, or below the marks."""
        limit = self._text.find(_NEXT_MARK, position)
        for start, end, complete in sentences(self._text, position):
            code = self._text[start:end]
            if not complete or 0 <= limit < end or keyword_of(code) not in _IN_A_PROOF:
                break
            position = end
            if ending_of(code) in ("Qed", "Defined"):
                break
        return position

    def _script_start(self, proof: Proof, task: Task) -> int:
        opening = words(self._text[proof.statement_end : proof.body_start])
        # `Proof with tactic.` gives a meaning to the `...` of the script.
        has_own = "with" in opening and opening != words(task.exercise.opening)
        return proof.statement_end if has_own else proof.body_start

    def _script(self, proof: Proof, task: Task) -> str:
        script = self._text[self._script_start(proof, task) : proof.end]
        script = script.replace(TRANSPARENT, "").strip()
        # Coq does not take `Proof term.` after the teacher's `Proof.`
        is_term = proof.claims_proved and not proof.has_steps and len(_steps(script)) == 1
        term = _PROOF_TERM.match(script, skip_blanks(script, 0)) if is_term else None
        return f"exact ({term[1].strip()}).\nQed." if term else script

    def _proof_of(self, task: Task) -> Proof | None:
        lemma, sheet = task.exercise.lemma, task.sheet
        with_bodies = bool(task.declares)
        named = self._outline.named(lemma, with_bodies=with_bodies)
        if not named and (task.declares or _claim_of(task) not in self._by_claim):
            return None
        namesakes = [other for other in sheet.tasks if other.exercise.lemma == lemma]
        if named and lemma in sheet.given_names:
            named = self._without_given(named, task, with_bodies)
        if len(namesakes) > 1:
            alike = [other for other in namesakes if _claim_of(other) == _claim_of(task)]
            stating = [proof for proof in named if self._states(proof, task)]
            if len(stating) >= len(alike):
                return stating[alike.index(task)]
            return named[namesakes.index(task)] if namesakes.index(task) < len(named) else None
        # Of several tries, the last one that looks finished.
        return max(
            reversed(named or self._renamed(task)),
            key=lambda proof: (self._states(proof, task), proof.claims_proved, proof.has_steps),
            default=None,
        )

    def _without_given(self, named: list[Proof], task: Task, with_bodies: bool) -> list[Proof]:
        """Less the teacher's examples of the same name, in another module or abandoned."""
        parts = [
            part
            for part in _parts_by_name(task.sheet).get(task.exercise.lemma, [])
            if with_bodies or part.exercise or (part.block and part.block.has_proof)
        ]
        if len(parts) == len(named) and not any(p.name in self.marks for p in named):
            in_place = list(zip(parts, named, strict=True))
            if not any(part.block and self._is_blank(proof, task) for part, proof in in_place):
                return [proof for part, proof in in_place if part.exercise]
        left = list(named)
        for given in (words(part.text) for part in parts if part.block):
            copies = (
                proof for proof in left if words(self._text[proof.start : proof.end]) == given
            )
            if copy := next(copies, None):
                left.remove(copy)
        return left

    def _is_blank(self, proof: Proof, task: Task) -> bool:
        return proof.ending == "Admitted" and self._states(proof, task)

    def _renamed(self, task: Task) -> list[Proof]:
        """The proofs of the same statement, under a name that the course does not have."""
        found = self._by_claim.get(_claim_of(task), []) if not task.declares else []
        taken = _names_in(task.sheet.course) if found else frozenset()
        return [proof for proof in found if proof.name not in taken]

    @cached_property
    def _by_claim(self) -> dict[tuple[str, ...], list[Proof]]:
        found: dict[tuple[str, ...], list[Proof]] = {}
        for proof in itertools.chain(*self._outline.proofs.values()):
            claim = _claim(self._text[proof.start : proof.statement_end], proof.name)
            found.setdefault(claim, []).append(proof)
        return found

    def _states(self, proof: Proof, task: Task) -> bool:
        claim = _claim(self._text[proof.start : proof.statement_end], proof.name)
        wanted = _claim_of(task)
        if not task.declares:
            return claim == wanted
        return _without_struct(claim).startswith(_without_struct(wanted))

    def _restated(self, proof: Proof, task: Task) -> str | None:
        statement = self._text[proof.start : proof.statement_end]
        is_same = statement == task.exercise.statement or self._states(proof, task)
        return None if is_same else " ".join(statement.split())

    def _with_free_texts(
        self, found: dict[Task, FoundAnswer], sheet: Sheet
    ) -> dict[Task, FoundAnswer]:
        """With the texts to read that have no marks, each sought between its neighbours."""
        if not found and any(task.exercise.kind != "reading" for task in sheet.tasks):
            return found  # It is another worksheet, which may have the same comments.
        floor = 0
        for task in sheet.tasks:
            if task not in found and task.exercise.kind == "reading":
                later = (found[t].start for t in sheet.tasks[task.index :] if t in found)
                ceiling = next(later, len(self._text))
                if located := free_text(self._text, task, floor, ceiling):
                    text, start, end = located
                    found[task] = FoundAnswer(text, None, task.name, (), start, end)
            floor = found[task].end if task in found else floor
        return {task: found[task] for task in sheet.tasks if task in found}

    def _with_helpers(
        self, found: dict[Task, FoundAnswer], sheet: Sheet
    ) -> dict[Task, FoundAnswer]:
        position = 0
        for task, answer in sorted(found.items(), key=lambda pair: pair[1].start):
            start = min([answer.start, *(start for start, _end in answer.strays)])
            if helpers := _added(self._text[position:start], sheet):
                found[task] = replace(answer, helpers=helpers)
            position = max(position, answer.end)
        return found


@functools.lru_cache(maxsize=1024)
def _added(text: str, sheet: Sheet) -> tuple[str, ...]:
    """The helpers in this stretch that are not the teacher's. A class shares most stretches."""
    found = []
    for block in blocks(text):
        statement = text[block.start : block.statement_end]
        if block.keyword in HELPERS and block.ending != "Abort" and statement not in sheet.code:
            names = declared_names(statement)
            is_given = names[0].text in _names_of(sheet) if names else _is_given(statement, sheet)
            found += [] if is_given else [text[block.start : block.end]]
    return tuple(found)


def _is_given(statement: str, sheet: Sheet) -> bool:
    return " ".join(words(statement)) in _given_words(sheet)


@functools.lru_cache(maxsize=64)
def _given_words(sheet: Sheet) -> str:
    return " ".join(words(sheet.code))


@functools.lru_cache(maxsize=64)
def _parts_by_name(sheet: Sheet) -> dict[str, list[Part]]:
    found: dict[str, list[Part]] = {}
    for part in sheet.dependencies.parts:
        for name in declared_names(part.statement)[:1]:
            found.setdefault(name.text, []).append(part)
    return found


@functools.lru_cache(maxsize=64)
def _names_of(sheet: Sheet) -> frozenset[str]:
    lemmas = (task.exercise.lemma for task in sheet.tasks)
    outline = FileOutline(sheet.code)
    return frozenset((*outline.declaring_lines, *outline.declarations, *lemmas))


def _names_in(course: Course) -> frozenset[str]:
    return frozenset[str]().union(*map(_names_of, course.sheets))


def _steps(text: str) -> list[str]:
    return [text[start:end] for start, end, _complete in sentences(text)]


def _is_left_over(above: str, finished: str) -> bool:
    """Whether what stands above the marks is no start of the finished proof between them."""
    heads = [parse_step(step).head for step in _steps(above)]
    is_proof = all(head in KNOWN or head == "Proof" or not head.isidentifier() for head in heads)
    return not is_proof or heads[0] == parse_step(finished).head


def _without_struct(claim: tuple[str, ...]) -> str:
    return re.sub(r"\{ struct \S+ \} ", "", " ".join((*claim, "")))


def _claim_of(task: Task) -> tuple[str, ...]:
    return _claim(task.exercise.statement, task.exercise.lemma)


@functools.lru_cache(maxsize=2048)
def _claim(statement: str, name: str) -> tuple[str, ...]:
    """The words after the name: `Lemma` or `Theorem` makes no difference."""
    found = words(statement)
    return tuple(found[found.index(name) + 1 :] if name in found else found)
