"""Why a move holds: the facts and lemmas that it names, by what they say."""

import functools
import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from beginnerside.course import library
from beginnerside.i18n import _, pick
from beginnerside.terms.statements import as_rule, parse_statement
from beginnerside.terms.tree import Binder, Name, Number, Op, Term, walk
from beginnerside.terms.variables import alike, substitute
from beginnerside.tutor.writeup.document import Words
from beginnerside.tutor.writeup.letters import description_apart, statement_apart
from beginnerside.tutor.writeup.numbers import Numbers
from beginnerside.tutor.writeup.on_paper import FALSE, on_paper
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import clause, listed, phrase, tidy

REWRITING = frozenset(
    {"rewrite", "replace", "simpl", "cbn", "cbv", "compute", "vm_compute", "lazy"}
    | {"unfold", "fold", "change", "ring_simplify", "subst"}
)
"""The moves that put equals for equals, provided that what they cite is an equation."""
# These use no hypothesis but those that they name.
_EXPLICIT = REWRITING | {"reflexivity", "ring", "apply", "exact", "symmetry", "split", "f_equal"}
_CASE_TITLES = ("Case ", "Disjonction de cas")
_PROPER_NAME = re.compile(r"\w+['’]s?\s|Euclid|[A-Z]\(|[A-Z]{2}")


class Citation(NamedTuple):
    """A fact of the goal, or a lemma."""

    name: str
    says: Term
    is_local: bool


class Reasons:
    """What a proof may cite."""

    def __init__(
        self, lemmas: Mapping[str, Term], numbers: Numbers, letters: Collection[str]
    ) -> None:
        self._letters = letters
        self.numbers = numbers
        self._lemmas = lemmas
        self.induction_hypotheses: list[Term] = []

    def cited(self, node: Node) -> list[Citation]:
        """In the order of the move. Names after `as` or `in` are places, not reasons."""
        facts = {local.name: local.type for local in node.facts}
        found, is_place = [], False
        for name in node.names[1:]:
            is_place = name in ("as", "in") or (is_place and name != "by")
            if not is_place and (says := facts.get(name) or self._lemmas.get(name)):
                found.append(Citation(name, says, name in facts))
        return list(dict.fromkeys(found))

    def notable(self, node: Node) -> list[Citation]:
        """Without the rules of algebra, which nobody cites on paper."""
        return [
            each
            for each in self.cited(node)
            if each.is_local or not (_goes_without_saying(each.says) or _is_bookkeeping(each.name))
        ]

    def is_evident(self, node: Node) -> bool:
        """Whether the goal is a hypothesis, or follows by computing or by the rules of algebra."""
        if not node.is_finished:
            return False
        return (
            bool(self.grounds(node))
            or self.is_computed(node)
            or all(
                (_is_explicit(each) or each.sole_tactic == "intros") and not self.notable(each)
                for each in node.descendants()
            )
        )

    def is_computed(self, node: Node) -> bool:
        """Whether the goal is proved, about numbers alone, and true whatever the hypotheses."""
        if (
            not (node.is_finished and node.is_numerical(node.conclusion))
            or node.conclusion == FALSE
        ):
            return False
        parts = [part for _path, part in walk(node.conclusion)]
        if any(isinstance(p, Binder) or (isinstance(p, Op) and p.symbol == "->") for p in parts):
            return False
        steps = list(node.descendants())
        if any(each.is_local for step in steps for each in self.cited(step)):
            return False
        is_explicit = not node.facts or all(map(_is_explicit, steps))
        return is_explicit or bool(self.numbers.holds(node.conclusion))

    def substituted(self, node: Node) -> list[Citation]:
        """The equations that `subst` used up."""
        kept = node.children[0].goal.by_name if node.tactic == "subst" and node.children else None
        used = [local for local in node.facts if kept is not None and local.name not in kept]
        return [Citation(local.name, local.type, True) for local in used]

    def grounds(self, node: Node) -> list[Citation]:
        """The hypothesis that this goal is, if it is one."""
        same = (local for local in node.facts if alike(local.type, node.conclusion))
        return [Citation(local.name, local.type, True) for local in same][:1]

    def is_induction_hypothesis(self, fact: Term) -> bool:
        return any(alike(fact, each) for each in self.induction_hypotheses)

    def because(self, citations: list[Citation]) -> Words:
        """To stand in parentheses, or beside a line of a calculation."""
        general = [self._general(each) for each in citations if not self.is_plain(each)]
        plain = [(tidy(each.says),) for each in citations if self.is_plain(each)]
        parts = [*general, *([phrase(_("since {facts}"), facts=listed(plain))] if plain else [])]
        return tuple(word for part in parts for word in (_("; "), *part))[1:]

    def for_line(self, line: Op, citations: list[Citation]) -> Words:
        """The same, without repeating a hypothesis that the line itself states."""
        citations = list(dict.fromkeys(citations))
        either_way = (line, Op(line.symbol, line.operands[::-1]))
        if len(citations) == 1 and self.is_plain(citations[0]) and citations[0].says in either_way:
            return (_("by hypothesis"),)
        return self.because(citations)

    def is_plain(self, citation: Citation) -> bool:
        return citation.is_local and not self.is_induction_hypothesis(citation.says)

    def _general(self, citation: Citation) -> Words:
        if citation.is_local:
            return (_("by the induction hypothesis"),)
        if description := _description(citation):
            return (description_apart(description, citation.says, self._letters),)
        return phrase(
            _("since {facts}"), facts=clause(statement_apart(citation.says, self._letters))
        )


def _is_explicit(node: Node) -> bool:
    return node.sole_tactic in _EXPLICIT


def _goes_without_saying(statement: Term) -> bool:
    """Whether the lemma only says how numbers add and multiply, or that one of two cases holds."""
    rule = as_rule(statement)
    if isinstance(rule.conclusion, Op) and rule.conclusion.symbol == "\\/":
        symbols = {node.symbol for _path, node in walk(statement) if isinstance(node, Op)}
        return symbols <= {"\\/", "~", "->", "=", "<", "<=", "+"} or _is_dichotomy(rule.conclusion)
    return not rule.premises and all(
        isinstance(node, Number)
        or (isinstance(node, Name) and node.name in rule.variables)
        or (isinstance(node, Op) and node.symbol in ("=", "+", "*", "-"))
        or (isinstance(node, Op) and node.symbol == "^" and _has_numeral(node))
        for _path, node in walk(rule.conclusion)
    )


def _is_bookkeeping(name: str) -> bool:
    """Whether it is one of our lemmas on lists of cases, which paper does without."""
    return any(entry.module in ("Study", "FindAll") for entry in _entries().get(name, ()))


def _is_dichotomy(either: Op) -> bool:
    return either.operands[1] == Op("~", (either.operands[0],))


def _has_numeral(power: Op) -> bool:
    return isinstance(power.operands[1], Number) or power.operands[0] == Number(1)


def is_equation(citation: Citation) -> bool:
    """Rewriting with anything else, such as a divisibility, does not keep a value."""
    conclusion = as_rule(citation.says).conclusion
    return isinstance(conclusion, Op) and conclusion.symbol == "="


def _description(citation: Citation) -> str:
    """Our library's, if the lemma is indeed ours: a course may give its name to another."""
    for entry in _entries().get(citation.name, ()):
        if _outline(entry.statement) == _outline(citation.says):
            text = re.sub(r" \([^()]*\)$", "", pick(entry.description).rstrip(". "))
            title, *gloss = re.split(r"\s?: ", re.sub(r"\[\$?|\$?\]", "", text), maxsplit=1)
            is_vague = " " not in title or title.startswith(_CASE_TITLES)
            text = gloss[0] if gloss and is_vague else title
            return text if _PROPER_NAME.match(text) else text[:1].lower() + text[1:]
    return ""


@functools.cache
def _entries() -> dict[str, list[library.Entry]]:
    found: dict[str, list[library.Entry]] = {}
    for module in library.all_modules():
        for entry in library.entries(module):
            found.setdefault(entry.name, []).append(entry)
    return found


def _outline(statement: Term | str) -> Term | None:
    """The statement without its variables' names and types, which the sources leave out."""
    if isinstance(statement, str):
        parsed = parse_statement(statement)
        return _outline(on_paper(parsed.term)) if parsed else None
    if isinstance(statement, Binder):
        body = _outline(statement.body) or statement.body
        return substitute(body, {statement.name: Name("_")})
    return statement.with_children([_outline(child) or child for child in statement.children])
