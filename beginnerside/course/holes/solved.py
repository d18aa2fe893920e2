"""The exercises of a teacher's file, found from its marked solutions."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType

from beginnerside.course.holes.reader import (
    BLANK_BODY,
    BLANK_CASES,
    BLANK_FIELDS,
    BLANK_STATEMENT,
    Hole,
    Reader,
    blank_cases,
    definition,
    reading,
    to_state,
    within,
)
from beginnerside.course.worksheets.exercise import ADMITTED, Exercise
from beginnerside.course.worksheets.solution_marks import OURS, read_mark
from beginnerside.course.worksheets.tags import Solution, WorksheetError, without
from beginnerside.i18n import _
from beginnerside.source.blocks import declared_names, identifiers, keyword_of
from beginnerside.source.comments import blank, closed_comments, without_comments
from beginnerside.source.outline import Declaration, Proof, declaration, opens_script, proofs
from beginnerside.source.positions import line_and_column
from beginnerside.source.sentences import Sentence, next_sentence, sentences
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import short_names, words

_ENDED = re.compile(r"(Qed|Defined|Admitted)\s*\.\s*$")


class SolvedReader(Reader):
    """Reads what a marked solution is the solution of."""

    has_met_declarations = False
    """Whether some solution holds whole declarations, so that `last_mentions` matters."""
    last_mentions: Mapping[str, int] = MappingProxyType({})
    """Where each name last stands in what students get."""

    def holes(self, gap: Solution, proof: Proof | None, cut: Sentence | None) -> list[Hole]:
        """`proof` is open where the solution starts, and `cut` is a sentence that it is inside."""
        if gap.other:
            raise self._error(
                gap.start, _("a further solution must come right after the first one.")
            )
        if cut and declaration(self._text[cut.start : cut.end]):
            return [self._solved_head(gap, cut.start)]
        if proof:
            return [self._solved_proof(proof, gap, cut.start if cut else gap.start)]
        if not gap.script:
            return []  # A lone word, on which export refuses.
        if cut:
            raise self._stray(gap)
        return list(self._solved_declarations(gap))

    def _error(self, position: int, cause: str) -> WorksheetError:
        return WorksheetError(self._name, self._text, position, cause)

    def _stray(self, solution: Solution) -> WorksheetError:
        return self._error(solution.start, _("this solution belongs to no statement."))

    def _solved_proof(self, proof: Proof, first: Solution, start: int) -> Hole:
        """All from `start` to the proof's end is withheld, wherever another course's marks stop."""
        is_ours = bool(first.mark and first.mark.family == OURS)
        if is_ours or _ENDED.search(without_comments(first.script)):
            self._need_ending(first)
            end = first.end
        else:
            whole = next(proofs(self._text, proof.start))
            if not whole.ending:
                self._need_ending(first)
            end = max(whole.end, first.end)
        solution = self._stretched(first, start, end)
        others = self._others(solution.end)
        for other in others:
            self._need_ending(other)
        end = (others or [solution])[-1].end
        exercise = self._proof(proof, start, start)
        template = first.mark.template if first.mark and solution.end == first.end else ""
        opening, template = _split_opening(template)
        if proof.body_start == proof.statement_end and not proof.has_steps:
            own_opening, script = _split_opening(solution.script)
            moved = solution.script_start + len(solution.script) - len(script)
            solution = replace(solution, script=script, script_start=moved)
            exercise = replace(exercise, opening=opening or own_opening or exercise.opening)
        exercise = replace(
            exercise,
            hints=(*exercise.hints, *within(self._texts, solution.end, end)),
            solutions=(solution, *others),
            starter=textwrap.dedent(template.removesuffix(ADMITTED)).lstrip("\n") + ADMITTED
            if template.endswith(ADMITTED)
            else "",
            transparent=exercise.transparent or _is_defined(solution.script),
        )
        return self._as_announced(Hole(proof.start, end, exercise), exercise, proof)

    def _need_ending(self, solution: Solution) -> None:
        if not _ENDED.search(without_comments(solution.script)):
            cause = _("this solution must end with its Qed. or Defined., before line {line}.")
            line = line_and_column(self._text, solution.end)[0]
            raise self._error(solution.start, cause.format(line=line))

    def _stretched(self, first: Solution, start: int, end: int) -> Solution:
        """The solution made to cover this stretch, and every other that starts in it."""
        if (start, end) == (first.start, first.end):
            return first
        covered = within(self._solutions, start, end)
        end = max([end, *(solution.end for solution in covered)])
        script = self._text[start:end]
        marks = [span for span in closed_comments(script) if read_mark(script, *span)]
        script = spliced(script, ((a, b, blank(script[a:b])) for a, b in marks))
        return replace(first, script=script, script_start=start, start=start, end=end)

    def _others(self, position: int) -> list[Solution]:
        found = []
        for solution in within(self._solutions, position, len(self._text)):
            if (
                not solution.other
                or without_comments(self._text[position : solution.start]).strip()
            ):
                break
            found.append(solution)
            position = solution.end
        return found

    def _solved_head(self, first: Solution, start: int) -> Hole:
        """A solution that starts inside the sentence of a definition or a statement."""
        text = self._text
        sentence = next_sentence(text, start) or Sentence(start, len(text), complete=False)
        declared = declaration(text[start : sentence.end])
        proof = next(proofs(text, start), None)
        proof = proof if proof and proof.start == start else None
        if not (declared and sentence.complete) or (proof and not proof.ending):
            raise self._stray(first)
        end = max(first.end, proof.end if proof else sentence.end)
        if declared.sort == "type":
            exercise = self._solved_cases(declared, start, first, sentence.end)
            split = first.start
        elif declared.body is not None or declared.sort == "value":
            split = min(first.start, start + declared.body if declared.body else sentence.end - 1)
            exercise = self._solved_body(declared, start, split, first)
            self._need_single(sentence, split, end)
        else:
            split = start + declared.name_end
            target = self._stretched(first, start, sentence.end).script[: sentence.end - start]
            exercise = to_state(declared, text[start:split], BLANK_STATEMENT)
            exercise = replace(exercise, targets=(target,))
        solution = self._stretched(first, split, end)
        others = self._others(solution.end)
        hints = within(self._texts, start, first.start)
        exercise = replace(
            exercise,
            statement=without(exercise.statement, within(hints, start, split), start).rstrip(),
            hints=tuple(hints),
            solutions=(solution, *others),
        )
        return Hole(start, (others or [solution])[-1].end, exercise)

    def _need_single(self, sentence: Sentence, split: int, end: int) -> None:
        """What is declared after `with` would go with the body, and be missed further down."""
        names = declared_names(self._text[sentence.start : sentence.end])
        hidden = {name.text for name in names if sentence.start + name.start >= split}
        if missed := hidden and hidden & identifiers(self._text[end:]):
            cause = _(
                "“{name}” is defined with “with” inside this solution, and is used further down. "
                "Give these definitions to students, or set them one by one."
            )
            raise self._error(sentence.start, cause.format(name=min(missed)))

    def _solved_cases(
        self, declared: Declaration, start: int, first: Solution, end: int
    ) -> Exercise:
        head = self._text[start : first.start]
        if keyword_of(head) == "Record":
            return _record(declared, head)
        # A notation for the type is not the student's to guess.
        after = max(solution.end for solution in within(self._solutions, start, end))
        starter = blank_cases(self._text, after, end)
        return definition(declared, head, starter if ":=" in words(head) else f":= {starter}")

    def _solved_body(
        self, declared: Declaration, start: int, split: int, first: Solution
    ) -> Exercise:
        head = self._text[start:split]
        if not _has_type(head):
            cause = _("give this definition its type, since students do not get its body.")
            raise self._error(start, cause)
        template = first.mark.template.strip() if first.mark else ""
        is_blank = words(template) == [".", "Admitted", "."]
        return definition(declared, head, template if is_blank else BLANK_BODY)

    def _solved_declarations(self, solution: Solution) -> Iterator[Hole]:
        """A solution that stands by itself. Of what the rest of the file uses, the head stays."""
        text, mark = self._text, solution.mark
        stop = solution.script_start + len(solution.script)
        inside = list(sentences(text[:stop], solution.script_start))
        if inside and not (inside[-1].complete and _starts_a_command(text, inside[0])):
            raise self._stray(solution)
        later = within(self._solutions, solution.end, len(text))
        self.has_met_declarations = True
        template = mark.template if mark else ""
        proved = {proof.start: proof for proof in proofs(text[:stop], solution.script_start)}
        position, names = solution.start, set()
        for sentence in inside:
            code = text[sentence.start : sentence.end]
            if not (declared := declaration(code)):
                continue
            names.add(declared.name)
            head = " ".join(words(code[: declared.body]))
            is_set = head.removesuffix(" .") in " ".join(words(template))
            if (is_set or self.last_mentions.get(declared.name, 0) > sentence.start) and (
                hole := self._uncovered(solution, sentence, declared, proved.get(sentence.start))
            ):
                yield Hole(position, hole.start, self._stretch_of(solution, position, hole.start))
                yield hole
                position = hole.end
        is_used = any(names & short_names(other.script) for other in later)
        if position > solution.start or is_used or (mark and mark.is_quiet):
            yield Hole(position, solution.end, self._stretch_of(solution, position, solution.end))
        else:
            exercise = replace(reading(""), solutions=(solution,))
            yield Hole(position, solution.end, exercise)

    def _stretch_of(self, solution: Solution, start: int, end: int) -> Solution:
        first = max(start, solution.script_start)
        last = min(end, solution.script_start + len(solution.script))
        return replace(solution, script=self._text[first:last], script_start=first)

    def _uncovered(
        self, solution: Solution, sentence: Sentence, declared: Declaration, proof: Proof | None
    ) -> Hole | None:
        """The exercise that one declaration of a solution makes, if its head says enough."""
        if proof and proof.ending:
            exercise, split, end = self._proof(proof, 0, 0), proof.body_start, proof.end
            exercise = replace(exercise, transparent=proof.ending == "Defined")
        elif declared.body is not None:
            split = sentence.start + declared.body + (2 if declared.sort == "type" else 0)
            end, part = sentence.end, replace(solution, mark=None)
            if keyword_of(head := self._text[sentence.start : split]) == "Record":
                exercise = _record(declared, head)
            elif declared.sort == "type":
                exercise = definition(declared, head, BLANK_CASES)
            else:
                exercise = self._solved_body(declared, sentence.start, split, part)
        else:
            return None
        own = self._stretch_of(solution, split, end)
        return Hole(sentence.start, end, replace(exercise, solutions=(own,)))


def _record(declared: Declaration, head: str) -> Exercise:
    """The head may stop before its `:=`, after it, or among the fields."""
    written = words(head)
    fields = written[written.index(":=") :] if ":=" in written else []
    opening = "" if "{" in fields else "{ " if fields else ":= { "
    return definition(declared, head, opening + BLANK_FIELDS)


def _split_opening(script: str) -> tuple[str, str]:
    """The `Proof.` that starts a script, if one does, and the rest."""
    first = next_sentence(script)
    if first and opens_script(script[first.start : first.end]):
        return script[first.start : first.end], script[first.end :]
    return "", script


def _is_defined(script: str) -> bool:
    return "Defined" in script and words(script)[-2:] == ["Defined", "."]


def _has_type(head: str) -> bool:
    depth = 0
    for word in words(head):
        depth += (word in "([{") - (word in ")]}")
        if word == ":" and not depth:
            return True
    return False


def _starts_a_command(text: str, sentence: Sentence) -> bool:
    code = text[sentence.start : sentence.end]
    is_proof = re.match(r"(?:Proof|Qed|Defined|Admitted|Abort)\b", code)
    return (code[0].isupper() or code[0] == "#") and not is_proof
