"""Cases that differ by the value of one number, or of two, as a table."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from beginnerside.i18n import _
from beginnerside.terms.number_types import number_type
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, walk
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup.document import Table, Words
from beginnerside.tutor.writeup.numbers import Numbers
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import RELATIONS

_FEWEST_CASES = 3
_COLUMNS = 10


class Study(NamedTuple):
    """A goal split by the values of `term`. Any `others` are the cases of no one value."""

    term: Term
    cases: dict[int, Node]
    others: list[Node]

    @property
    def is_of_remainders(self) -> bool:
        """Whether it takes every remainder, and the proof has ruled out anything else."""
        match self.term:
            case Op("mod", (_dividend, Number(modulus))) if modulus == len(self.cases):
                is_whole = sorted(self.cases) == list(range(modulus))
                return is_whole and all(other.is_finished for other in self.others)
        return False


def study_of(node: Node) -> Study | None:
    term: Term | None = None
    cases, others = {}, []
    for child in node.children:
        match [local.type for local in node.new_facts(child)]:
            case [Op("=", (Number(value), studied))] | [Op("=", (studied, Number(value)))] if (
                term is None or alike(term, studied)
            ) and value not in cases:
                term, cases[value] = studied, child
            case _:
                others.append(child)
    return Study(term, cases, others) if term and len(cases) >= _FEWEST_CASES else None


def inner_study(study: Study) -> Study | None:
    """The study of remainders with which every case goes on, if there is one."""
    inner = [study_of(case) for case in study.cases.values()]
    first = inner[0]
    is_shared = all(
        each and first and each.is_of_remainders and each.term == first.term for each in inner
    )
    return first if is_shared else None


def decided_by(node: Node, *studies: Study) -> list[Term]:
    """The facts and the conclusion that have no variable left, once the values are known."""
    zeros = {study.term: 0 for study in studies}
    return [
        statement
        for statement in (*(local.type for local in node.facts), node.conclusion)
        if (at_zero := _at(statement, zeros)) != statement and node.is_numerical(at_zero)
    ]


def quantities(statements: list[Term], *studies: Study) -> list[Term]:
    """What is worth a row: the sides and the divisibilities that depend on the values."""
    zeros = {study.term: 0 for study in studies}
    found = dict.fromkeys(each for statement in statements for each in _quantities(statement))
    return [each for each in found if _at(each, zeros) not in (each, Number(0))]


def one_way(node: Node, study: Study, shown: list[Term], numbers: Numbers) -> list[Table]:
    """The values, and under them those of each quantity. A long table is cut into several."""
    rows: list[tuple[Words, list[Words]]] = [((study.term,), [(Number(v),) for v in study.cases])]
    for quantity in shown:
        cells = [_cell(node, quantity, {study.term: value}, numbers) for value in study.cases]
        if all(cells):
            rows.append(((quantity,), cells))
    count = len(study.cases)
    width = count if count <= _COLUMNS + 2 else _COLUMNS
    return [
        Table(tuple((label, *cells[at : at + width]) for label, cells in rows), node.all_sources)
        for at in range(0, count, width)
    ]


def two_way(node: Node, down: Study, across: Study, quantity: Term, numbers: Numbers) -> Table:
    rows: list[tuple[Words, ...]] = [((), *((Number(value),) for value in across.cases))]
    for first in down.cases:
        places = ({down.term: first, across.term: second} for second in across.cases)
        rows.append(((Number(first),), *(_cell(node, quantity, at, numbers) for at in places)))
    return Table(tuple(rows), node.all_sources)


def _quantities(statement: Term) -> Iterator[Term]:
    for _path, node in walk(statement):
        match node:
            case Binder():
                return
            case Op("|"):
                yield node
            case Op("≡", (one, other, modulus)):
                yield from (Op("mod", (one, modulus)), Op("mod", (other, modulus)))
            case Op(symbol, sides) if symbol in RELATIONS:
                yield from sides
            case App(Name("prime"), (number,)):
                yield number


def _cell(node: Node, quantity: Term, values: Mapping[Term, int], numbers: Numbers) -> Words:
    scope, known = number_type(next(iter(values)), node.types), _at(quantity, values)
    if isinstance(quantity, Op) and quantity.symbol == "|":
        return {True: (_("yes"),), False: (_("no"),), None: ()}[numbers.holds(known, scope)]
    value = numbers.value(known, scope)
    return () if value is None else (Number(value),)


def _at(term: Term, values: Mapping[Term, int]) -> Term:
    if term in values:
        return Number(values[term])
    return term.with_children([_at(child, values) for child in term.children])
