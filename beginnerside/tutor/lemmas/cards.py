"""What a student may use in a task: lemmas and tactics, and finding them by words."""

import functools
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from beginnerside.course import library
from beginnerside.course.model import Task
from beginnerside.course.own_lemmas import required_files, standard_lemmas, stated
from beginnerside.course.tactics import described
from beginnerside.i18n import N_, _, pick
from beginnerside.source.requires import requires
from beginnerside.source.tokens import IDENTIFIER, outside_brackets, tokens, whole_name
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import as_rule, parse_statement
from beginnerside.terms.tree import Opaque, Term
from beginnerside.tutor.lemmas.symbol_input import in_ascii

_STATED = N_("Earlier in this worksheet")
_IN_FILE = N_("Earlier in this file")
_STANDARD = N_("From Coq's library")
_ADDED = N_("Added by your teacher")
_MOST_IN_FILE = 150
_LEMMA = re.compile(r"\b(?:Lemma|Theorem|Corollary|Proposition|Fact|Remark|Example|Goal)\s")
_RING = {"ArithRing", "Arith", "ZArith", "ZArithRing", "NArith", "QArith", "Reals", "Ring"}
_NEEDS_ONE_OF = {
    **{"ring": _RING, "ring_simplify": _RING},
    **{"lia": {"Lia", "Psatz"}, "nia": {"Lia", "Psatz"}, "study": {"Study"}},
}


class StatementParts(NamedTuple):
    """A lemma's name and variables as written, the statement after them, and their types."""

    head: str
    body: Term
    types: dict[str, Term | None]


@dataclass(frozen=True, eq=False)
class Card:
    """A lemma, a definition or a tactic."""

    name: str
    code: str
    """Its statement or an example, from its name on."""
    description: dict[str, str] = field(default_factory=dict)
    topic: dict[str, str] | str = ""
    """By language, or a message to translate."""
    is_tactic: bool = False
    is_ours: bool = False
    """It comes from our library."""
    is_stated: bool = False
    """The worksheet or the file states it."""

    @property
    def heading(self) -> str:
        return _(self.topic) if isinstance(self.topic, str) else pick(self.topic)

    @property
    def insertion(self) -> str:
        if not self.is_tactic:
            return self.name
        return self.code if self.code == f"{self.name}." else f"{self.name} "

    @functools.cached_property
    def statement(self) -> StatementParts | None:
        """None for a tactic, a definition, or a text that the parser does not know."""
        marks = [t for t in outside_brackets(tokens(self.code)) if t.text in (":", ":=")]
        if self.is_tactic or not marks or any(mark.text == ":=" for mark in marks):
            return None
        body, whole = parse(self.code[marks[0].end :].strip()), parse_statement(self.code)
        if whole is None or isinstance(body, Opaque):
            return None
        head = self.code[: marks[0].start].strip()
        return StatementParts(head, body, as_rule(whole.term).variables)

    @functools.cached_property
    def names(self) -> frozenset[str]:
        return frozenset(re.findall(IDENTIFIER, self.code))

    @functools.cached_property
    def words(self) -> str:
        """What a filter looks into. `a+b` finds `a + b`."""
        return _folded(
            " ".join([self.code, self.code.replace(" ", ""), *self.description.values()])
        )


@functools.lru_cache(maxsize=8)
def citable(task: Task | None) -> tuple[Card, ...]:
    """The whitelist, then what the worksheet has stated so far."""
    if task is None:
        return ()
    policy = task.sheet.course.settings.search
    cards = {entry.name: card_of(entry) for entry in task.whitelist}
    for name in policy.add if policy else ():
        cards.setdefault(name, Card(name, name, topic=_ADDED))
    for name in standard_lemmas(task):
        cards.setdefault(name, Card(name, name, topic=_STANDARD))
    for file, text in required_files(task.sheet).items():
        _add_stated(cards, text, {"en": file})
    _add_stated(cards, task.context, _STATED)
    return tuple(
        card for card in cards.values() if card.name.rpartition(".")[2] not in task.rules.banned
    )


def citable_in_file(text: str) -> tuple[Card, ...]:
    """What a plain file imports of our library, then the lemmas just before its last one."""
    starts = [found.start() for found in _LEMMA.finditer(text)]
    first = starts[-_MOST_IN_FILE] if len(starts) > _MOST_IN_FILE else 0
    modules = tuple(library.modules_of(text[: starts[0]] if first else text))
    return _citable_after(modules, text[first : starts[-1]] if starts else text)


@functools.lru_cache(maxsize=4)
def _citable_after(modules: tuple[str, ...], text: str) -> tuple[Card, ...]:
    cards = {card.name: card for module in modules for card in _library_cards(module)}
    _add_stated(cards, text, _IN_FILE)
    return tuple(cards.values())


@functools.cache
def _library_cards(module: str) -> tuple[Card, ...]:
    return tuple(map(card_of, library.entries(module)))


def card_of(entry: library.Entry) -> Card:
    """The card of a library lemma or definition."""
    code = _from_name(entry.statement, entry.name)
    is_ours = entry.module in library.all_modules()
    return Card(entry.name, code, entry.description, entry.topic, is_ours=is_ours)


def _add_stated(cards: dict[str, Card], text: str, topic: dict[str, str] | str) -> None:
    for name, sentence in stated(text):
        code = _from_name(sentence, name.rpartition(".")[2])
        # An exercise that was set from the library stays under its topic.
        if name in cards and cards[name].code == code:
            cards[name] = replace(cards[name], is_stated=True)
        else:
            cards.pop(name, None)
            cards[name] = Card(name, code, topic=topic, is_stated=True)


def _from_name(sentence: str, name: str) -> str:
    found = whole_name(name).search(sentence)
    return " ".join(sentence[found.start() if found else 0 :].split()).removesuffix(".")


@functools.lru_cache(maxsize=8)
def usable_tactics(task: Task | None) -> tuple[Card, ...]:
    """Those that the rules allow and the worksheet loads. A plain file may load any of Coq's."""
    loaded = imported(task.sheet.code) if task else {"Lia", "Ring"}
    cards = {
        tactic.name: Card(tactic.name, tactic.example, tactic.description, is_tactic=True)
        for tactic in described()
    }
    for name in sorted(task.rules.allow) if task else ():
        cards.setdefault(name, Card(name, name, is_tactic=True))
    return tuple(
        card
        for name, card in cards.items()
        if (task is None or task.rules.allows(name))
        and (name not in _NEEDS_ONE_OF or loaded & _NEEDS_ONE_OF[name])
    )


def card_named(task: Task | None, name: str) -> Card | None:
    """The lemma, definition or tactic of this name, if the student may use it."""
    return next((card for card in citable(task) + usable_tactics(task) if card.name == name), None)


def imported(code: str) -> set[str]:
    """The short names of the modules that this text imports, through our library too."""
    names = [name for _root, name, _exported in requires(code)]
    for module in library.modules_of(code):
        names += _exported(module)
    return {name.rpartition(".")[2] for name in names}


@functools.cache
def _exported(module: str) -> list[str]:
    return [name for _root, name, exported in requires(library.source(module)) if exported]


def matching(cards: Sequence[Card], query: str) -> list[Card]:
    """The cards that hold every word or symbol of the query, or else whose topic helps."""
    # Without its final s, a plural finds the singular too.
    wanted = [re.sub(r"(?<=[a-z]{3})s$", "", word) for word in _folded(query).split()]
    found = list(cards)
    for word in wanted:
        found = [card for card in found if word in card.words]
    # Words for a definition, such as “binomial coefficient”, also find what is stated about it.
    notions = {
        card.name
        for card in found
        if card.is_ours and ":=" in card.code and not any(word in card.code for word in wanted)
    }
    if wanted and notions:
        chosen = set(found)
        found = [card for card in cards if card in chosen or card.names & notions]
    return found or [
        card
        for card in cards
        if all(word in card.words or word in _folded(card.heading) for word in wanted)
    ]


@functools.lru_cache(maxsize=256)
def _folded(text: str) -> str:
    """Without capitals or accents, and with symbols in ASCII."""
    letters = unicodedata.normalize("NFKD", in_ascii(text).casefold().replace("’", "'"))
    return re.sub("[\u0300-\u036f]", "", letters)
