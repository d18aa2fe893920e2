"""Search, kept to what the course lets a student cite."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from beginnerside.course.model import Task
from beginnerside.course.own_lemmas import mentioned
from beginnerside.prover.environment import LIBRARY
from beginnerside.prover.protocol import Goals
from beginnerside.prover.replies import Message
from beginnerside.prover.stepper import Stepper
from beginnerside.source.tokens import IDENTIFIER, tokens
from beginnerside.terms.hypotheses import local_names
from beginnerside.tutor.answers.rules import without_prefixes
from beginnerside.tutor.lemmas.cards import citable

_SEARCHES = ("Search", "SearchPattern", "SearchRewrite", "SearchHead")
_PATH = rf"{IDENTIFIER}(?:\.{IDENTIFIER})*"
_RESULT = re.compile(rf"({_PATH}):\s")
_LOCATED = re.compile(rf"\w+\s+({_PATH})(?:\s+\(shorter name[^)]*?\sis\s+({_PATH})\))?")
_LOADED = re.compile(rf"^\s+({_PATH})$", re.MULTILINE)
# Coq compares each lemma with the modules in turn, so those that hold the most come first.
_LARGEST = """BinInt PeanoNat BinNat BinPos List Byte Tauto QArith_base Field_theory Logic Specif
Ring_polynom Znat ZMicromega Ring_theory RingMicromega Bool Vector Datatypes EnvRing InitialRing
ZifyInst Zdiv RelationClasses Znumtheory Zorder""".split()  # noqa: SIM905


@dataclass(frozen=True)
class Hidden:
    """The results of a Search that are off the list."""

    count: int
    revealable: tuple[Message, ...] = ()
    """Those that the teacher lets students see on request."""


def is_search(sentence: str) -> bool:
    words = without_prefixes(list(tokens(sentence))) if "Search" in sentence else []
    return bool(words) and words[0].text in _SEARCHES


def result_name(text: str) -> str | None:
    """The name that starts a result of Search."""
    found = _RESULT.match(text)
    return found[1] if found else None


class SearchFilter:
    """The filter of Search results.

    For one task. Whatever Coq was asked, only `split` decides what is shown.
    """

    def __init__(self, task: Task) -> None:
        self._task = task
        self._skipped: str | None = None
        self._added: set[str] = set()

    @classmethod
    def of(cls, task: Task | None) -> "SearchFilter | None":
        """None where Search is ordinary."""
        return cls(task) if task and task.sheet.course.settings.search else None

    @property
    def prepared(self) -> bool:
        return self._skipped is not None

    def prepare(self, stepper: Stepper) -> None:
        """Learn which modules hold nothing on the list. The task's context must have run."""
        policy = self._task.sheet.course.settings.search
        commands = ["Print Libraries."]
        names = policy.add if policy else ()
        commands += [f"Locate {name}." for name in names if re.fullmatch(_PATH, name)]
        results = [stepper.query(command) for command in commands]
        if stepper.stop.is_set() or results[0].error:
            return
        loaded, *answers = ("\n".join(each.text for each in result.messages) for result in results)
        located = [found for found in map(_LOCATED.match, answers) if found]
        self._added = {_printed(found, names) for found in located}
        modules = [
            module
            for module in _LOADED.findall(loaded)
            if not module.startswith(f"{LIBRARY}.")
            and not any(found[1].startswith(f"{module}.") for found in located)
        ]
        # With no whitelist of ours, any module may hold a lemma that the lessons use.
        self._skipped = " ".join(sorted(modules, key=_rank)) if self._task.sheet.whitelist else ""

    def narrowed(self, sentence: str) -> str:
        """The same Search, without the modules that are off the list: it is much faster.

        `inside` would leave out the hypotheses and the worksheet, which are in no module.
        """
        if not (self._skipped and sentence.endswith(".") and is_search(sentence)):
            return sentence
        words = {token.text for token in tokens(sentence)}
        if words & {"inside", "in"}:
            return sentence
        return f"{sentence[:-1]} {'' if 'outside' in words else 'outside '}{self._skipped}."

    def split(
        self, messages: Sequence[Message], goals: Goals | None
    ) -> tuple[tuple[Message, ...], Hidden]:
        policy = self._task.sheet.course.settings.search
        names = {card.name for card in citable(self._task)} | self._added | mentioned(self._task)
        # Coq prints a lemma with its module once an exercise or a hypothesis has taken its name.
        taken = {f"{entry.module}.{entry.name}" for entry in self._task.whitelist}
        local = {name for goal in (goals.focused if goals else ()) for name in local_names(goal)}
        texts = {message.text for message in messages}
        shown, hidden = [], []
        for message in messages:
            name = result_name(message.text) if message.level == "notice" else None
            if name is None:
                if not message.text.startswith('(use "About"'):
                    shown.append(message)
            elif name in taken:
                if message.text.partition(".")[2] not in texts:
                    shown.append(message)
            elif name in local or (name in names and not self._gives_away(name)):
                shown.append(message)
            else:
                hidden.append((name, message))
        revealable = [message for name, message in hidden if not self._gives_away(name)]
        return tuple(shown), Hidden(
            len(hidden), tuple(revealable) if policy and policy.show_hidden else ()
        )

    def _gives_away(self, name: str) -> bool:
        task = self._task
        return name == task.exercise.lemma or name.rpartition(".")[2] in task.rules.banned


def _printed(located: re.Match[str], asked: Iterable[str]) -> str:
    """The shortest name, which Search prints. `Locate` gives it unless it was the one asked."""
    suffixes = (name for name in asked if f".{located[1]}".endswith(f".{name}"))
    return located[2] or max(suffixes, key=len, default=located[1])


def _rank(module: str) -> int:
    name = module.rpartition(".")[2]
    return _LARGEST.index(name) if name in _LARGEST else len(_LARGEST)
