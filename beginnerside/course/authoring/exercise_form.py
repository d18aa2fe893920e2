"""An exercise as a teacher fills it in, with no tag."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from beginnerside.course.authoring.comment_text import as_typed, protected, without_heading
from beginnerside.course.worksheets.exercise import ADMITTED, Kind
from beginnerside.course.worksheets.tags import LEVELS, Text
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.comments import Unclosed, comments
from beginnerside.source.outline import declaration, ending_of, opens_script, proofs
from beginnerside.source.sentences import next_sentence, sentences
from beginnerside.source.tokens import words

_TITLED = re.compile(r"\*\*\* +(.*)\s*")


class HintKey(NamedTuple):
    """Which hint: the fields of `Text` that tell one from another."""

    language: str
    level: int
    automation: str = ""

    @classmethod
    def of(cls, hint: Text) -> "HintKey":
        return cls(hint.language, hint.level, hint.automation)


class Question(NamedTuple):
    """An exercise in words, in one language."""

    title: str = ""
    text: str = ""

    @classmethod
    def of(cls, prose: Text) -> "Question":
        titled = _TITLED.match(prose.text)
        title, text = (titled[1], prose.text[titled.end() :]) if titled else ("", prose.text)
        return cls(as_typed(title).strip(), as_typed(text).strip())


@dataclass(frozen=True)
class ExerciseForm:
    """The fields of the exercise editor. Those that are empty are left out of its tables."""

    kind: Kind = "proof"
    statement: str = ""
    questions: dict[str, Question] = field(default_factory=dict)
    hints: dict[HintKey, str] = field(default_factory=dict)
    solutions: tuple[str, ...] = ()
    """Scripts; or, of an answer to read, the model answer."""
    alternatives: tuple[str, ...] = ()
    """Other propositions that a student may state."""
    locked: str = ""
    """Its Coq text, if that is in a form that only another editor can change."""

    @property
    def has_proofs(self) -> bool:
        """Whether there is a statement to edit, with its solutions."""
        return self.kind != "reading" and not self.locked

    @property
    def name(self) -> str:
        declared = declaration(self.statement) if self.has_proofs else None
        return declared.name if declared else ""

    @property
    def is_stated(self) -> bool:
        """Whether the statement goes beyond its name."""
        declared = declaration(self.statement)
        rest = words(self.statement[declared.name_end if declared else 0 :])
        return bool({*rest} - {":", "."})

    def prose(self, language: str) -> Text | None:
        title, text = self.questions.get(language, Question())
        whole = f"*** {title}\n\n{text}".strip() if title else without_heading(text)
        return Text(language, 0, protected(whole)) if whole else None

    def hint(self, key: HintKey) -> Text | None:
        text = protected(self.hints.get(key, ""))
        return Text(key.language, key.level, text, automation=key.automation) if text else None

    def hint_keys(self, language: str) -> list[HintKey]:
        """Those that it has, and one for each level that it lacks, from the vaguest."""
        own = [key for key in self.hints if key.language == language]
        lacking = {*LEVELS} - {key.level for key in own}
        return in_order([*own, *(HintKey(language, level) for level in lacking)])

    def tidied(self, name: str, kept: Collection[str] = ()) -> "ExerciseForm":
        """As it is written. A bare proposition gets `name`; the `kept` solutions stay as is."""
        questions = {
            language: Question(" ".join(_clean(title).split()), _clean(text))
            for language, (title, text) in self.questions.items()
        }
        is_code = self.has_proofs
        solutions = [
            _whole_script(one) if is_code and one not in kept else one
            for one in map(_clean, self.solutions)
        ]
        alternatives = (_clean(one).rstrip(". ") for one in self.alternatives)
        return replace(
            self,
            statement=_whole_statement(_clean(self.statement), name) if is_code else "",
            questions={code: question for code, question in questions.items() if any(question)},
            hints={key: _clean(text) for key, text in self.hints.items() if _clean(text)},
            solutions=tuple(one for one in solutions if one not in ("", ADMITTED)),
            alternatives=tuple(filter(None, alternatives)) if self.kind == "statement" else (),
        )

    def need_a_statement(self) -> None:
        """Raises `UserError` unless it is one sentence that opens a proof."""
        if not self.is_stated:
            raise UserError(_("Write the statement first."))
        _need_closed(self.statement)
        found = list(sentences(self.statement))
        if len(found) != 1 or found[0][:2] != (0, len(self.statement)):
            raise UserError(_("Write one statement here, with nothing after its full stop."))
        if not any(proofs(self.statement)):
            raise UserError(_("This leaves nothing to prove. Start with Lemma and a name."))

    def need_all_parts(self) -> None:
        """Raises `UserError` if it cannot be an exercise yet."""
        if self.locked:
            return
        if self.kind != "proof" and not any(text for _title, text in self.questions.values()):
            raise UserError(_("Write the question: students see no statement here."))
        if self.kind == "reading":
            return
        self.need_a_statement()
        for code in (*self.solutions, *self.alternatives):
            _need_closed(code)
        for script in self.solutions:
            if any(ending_of(script[one.start : one.end]) for one in [*sentences(script)][:-1]):
                raise UserError(_("A solution must stop at its Qed."))


def in_order(keys: Iterable[HintKey]) -> list[HintKey]:
    """From the vaguest, after the hint that has no level."""
    return sorted(keys, key=lambda key: (0, *LEVELS).index(key.level))


def _clean(text: str) -> str:
    """As it would be read back from a file."""
    text = re.sub("\r\n?|[\u2028\u2029]", "\n", unicodedata.normalize("NFC", as_typed(text)))
    return re.sub("[\0-\x08\x0b-\x1f]", "", text).strip()


def _whole_statement(text: str, name: str) -> str:
    if not text:
        return ""
    # A whole lemma may be pasted after the start that a new exercise has.
    pasted = text.removeprefix(f"Lemma {name} :").strip()
    text = pasted if declaration(pasted) else text
    text = text if declaration(text) else f"Lemma {name} : {text}"
    text = re.sub(r"(?<=\.)\s+Proof\s*\.?$", "", text)
    return text if text.endswith(".") else f"{text}."


def _whole_script(script: str) -> str:
    """Without the `Proof.` that the worksheet has already, and with an ending."""
    if (first := next_sentence(script)) and opens_script(script[first.start : first.end]):
        script = (script[: first.start] + script[first.end :]).strip()
    steps = [script[one.start : one.end] for one in sentences(script)]
    if steps and not script.endswith((".", "}", "*)")):
        script += "."
    if not script or any(map(ending_of, steps)):
        return script
    return f"{script}\n{'Qed.' if steps else ADMITTED}"


def _need_closed(code: str) -> None:
    try:
        list(comments(code))
    except Unclosed as unclosed:
        cause = _("A comment or a double quote is never closed: {text}")
        raise UserError(cause.format(text=code[unclosed.start :].partition("\n")[0][:40])) from None
