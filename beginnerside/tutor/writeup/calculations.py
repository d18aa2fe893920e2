"""A run of rewrites as one aligned calculation."""

from dataclasses import dataclass, field

from beginnerside.source.tokens import tokens
from beginnerside.terms.tree import Number, Op, Term
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup.document import Calculation, CalculationLine, Span
from beginnerside.tutor.writeup.reasons import REWRITING, Reasons, is_equation
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import RELATIONS

_CHAINED = frozenset({"=", "<", "<=", ">", ">=", "≡"})


@dataclass
class Run:
    """The rewrites from a goal on: how each of its sides has changed, and what is left."""

    start: Op
    end: Node
    left: list[CalculationLine] = field(default_factory=list)
    right: list[CalculationLine] = field(default_factory=list)
    conditions: list[Node] = field(default_factory=list)
    """Side goals that need a proof of their own."""
    nodes: list[Node] = field(default_factory=list)
    is_flipped: bool = False
    is_complete: bool = False
    """The last line has reached the other side, and so has proved the goal."""

    @property
    def sources(self) -> tuple[Span, ...]:
        return tuple(span for node in self.nodes for span in node.sources)


def run_from(node: Node, reasons: Reasons) -> Run | None:
    """None unless the goal is a relation, and its move rewrites a side."""
    start = node.conclusion
    if not (isinstance(start, Op) and start.symbol in RELATIONS):
        return None
    run = Run(start, node)
    while _extend(run, reasons):
        pass
    return run if run.left or run.right else None


def _extend(run: Run, reasons: Reasons) -> bool:
    node = run.end
    old = node.conclusion
    assert isinstance(old, Op)
    new = node.children[0].conclusion if node.children else None
    if run.is_complete or not (new is None or (isinstance(new, Op) and new.symbol in RELATIONS)):
        return False
    if relation := _written_relation(node):
        _add_written_line(run, relation, old, new, reasons)
    elif new is None:
        return False
    elif old.symbol == new.symbol == "=" and len(node.children) == 1 and _is_mirror(old, new):
        run.is_flipped ^= not alike(old, new)
    elif _rewrites(node, old, new, reasons):
        for side in (0, 1):
            if not alike(old.operands[side], new.operands[side]):
                _add_line(run, side, node, reasons, CalculationLine("=", new.operands[side]))
        run.conditions += [other for other in node.children[1:] if not reasons.is_evident(other)]
    else:
        return False
    run.nodes.append(node)
    run.end, run.is_complete = (node.children[0], False) if node.children else (node, True)
    return True


def _add_written_line(run: Run, relation: str, old: Op, new: Op | None, reasons: Reasons) -> None:
    """A line of `calc` goes on from the first side, or from the multiple of a divisibility."""
    side = int(old.symbol == "|")
    last = Number(0) if side else old.operands[1]
    modulus = old.operands[0 if side else -1] if relation == "≡" else None
    line = CalculationLine(relation, new.operands[side] if new else last, modulus=modulus)
    _add_line(run, side, run.end, reasons, line)


def _is_mirror(old: Op, new: Op) -> bool:
    return all(map(alike, old.operands, reversed(new.operands)))


def _written_relation(node: Node) -> str:
    """That of a line of `calc`, which Coq has proved between the two left sides."""
    if node.tactic not in ("calc", "chain"):
        return ""
    sign = next((token.text for token in tokens(node.move) if token.kind == "symbol"), "")
    sign = {"≤": "<=", "≥": ">=", "==": "≡"}.get(sign, sign)
    return sign if sign in _CHAINED else ""


def _rewrites(node: Node, old: Op, new: Op, reasons: Reasons) -> bool:
    same_relation = old.symbol == new.symbol and old.operands[2:] == new.operands[2:]
    rule = reasons.cited(node)[:1] if node.tactic == "rewrite" else []
    keeps_values = all(map(is_equation, rule)) and (rule or node.tactic != "rewrite")
    keeps_facts = node.tactic == "subst" or node.brings_nothing_to(node.children[0])
    return bool(same_relation and keeps_facts and node.tactic in REWRITING and keeps_values)


def _add_line(run: Run, side: int, node: Node, reasons: Reasons, line: CalculationLine) -> None:
    cited = reasons.notable(node) + reasons.substituted(node)
    sources = node.sources
    for other in node.children[1:]:
        if reasons.is_evident(other):
            cited += reasons.grounds(other)
            sources += other.all_sources
    lines = run.right if side != run.is_flipped else run.left
    assert isinstance(node.conclusion, Op)
    step = Op(line.relation, (node.conclusion.operands[side], line.term))
    lines.append(line._replace(reason=reasons.for_line(step, cited), sources=sources))


def end_with_factor(run: Run, reasons: Reasons) -> None:
    """Where a divisibility ends by naming the quotient, that is the calculation's last line."""
    if len(run.end.children) == 1 and reasons.is_evident(last := run.end.children[0]):
        match run.end.conclusion, last.conclusion:
            case Op("|", (_divisor, multiple)), Op("=", (same, product)) if same == multiple:
                because = reasons.because(reasons.grounds(last))
                run.right.append(CalculationLine("=", product, because, run.end.all_sources))
                run.is_complete = True


def joined(run: Run, closing: CalculationLine) -> Calculation:
    """Down the first side, across the closing line, and up the other side."""
    lines = [*run.left, closing]
    earlier = [run.start.operands[1], *(line.term for line in run.right)]
    for line, term in zip(reversed(run.right), reversed(earlier[:-1]), strict=True):
        lines.append(line._replace(relation=_reversed(line.relation), term=term))
    return folded(run.start.operands[0], lines)


def _reversed(relation: str) -> str:
    return relation.translate(str.maketrans("<>", "><"))


def folded(first: Term, lines: list[CalculationLine]) -> Calculation:
    """Lines that change nothing are dropped, and a run with the same reason becomes its last."""
    kept: list[CalculationLine] = []
    spare: tuple[Span, ...] = ()
    for line in lines:
        if kept and kept[-1].relation == line.relation == "=" and kept[-1].reason == line.reason:
            spare += kept.pop().sources
        if (
            line.relation != "<"
            and line.relation != ">"
            and alike(line.term, kept[-1].term if kept else first)
        ):
            spare += line.sources
            continue
        kept.append(line._replace(sources=spare + line.sources))
        spare = ()
    if kept:
        kept[-1] = kept[-1]._replace(sources=kept[-1].sources + spare)
    return Calculation(first, tuple(kept))
