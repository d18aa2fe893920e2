"""The parts of a worksheet: given code, and exercises of each kind."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from beginnerside.course.worksheets.solution_marks import OURS
from beginnerside.course.worksheets.tags import Solution, Text

ADMITTED = "Admitted."
MADE_UP = -1
"""The place of code that is not in the worksheet."""
Kind = Literal["proof", "definition", "statement", "reading"]
"""What the student writes: a proof, a body, a statement and its proof, or a text to be read."""


@dataclass(frozen=True)
class Code:
    """Anything that is given: imports, definitions, worked examples, untagged comments."""

    text: str
    start: int = field(default=0, compare=False)
    """Its place in the worksheet."""


@dataclass(frozen=True)
class Heading:
    """What a comment such as `Exercise: 2 stars, optional (name)` says of those below it."""

    name: str = ""
    title: str = ""
    stars: int = 0
    points: float | None = None
    optional: bool = False
    bonus: bool = False


@dataclass(frozen=True)
class Exercise:
    """What a student is asked to write. Its Coq text is `header`, then an answer."""

    name: str
    """The lemma's name; `name#2` for the second exercise of a worksheet to have it."""
    statement: str
    """Of a proof, a whole sentence. Of a definition or a statement, the start of every answer."""
    opening: str = "Proof."
    given: str = ""
    """The first steps, if the teacher gives some."""
    prose: tuple[Text, ...] = ()
    """Its own title and statement in words."""
    hints: tuple[Text, ...] = ()
    solutions: tuple[Solution, ...] = ()
    """Each goes on from `given`."""
    line: int = 0
    kind: Kind = "proof"
    starter: str = ""
    """What a blank answer has in place of a solution, if not plain `Admitted.`"""
    transparent: bool = False
    """Whether it is a proof that later exercises may compute with, as one ending in `Defined`."""
    targets: tuple[str, ...] = ()
    """For a statement, the whole sentences that are accepted, the teacher's own first."""
    helpers: tuple[Solution, ...] = ()
    """The teacher's declarations since the last exercise, which only solutions may use."""
    needs: tuple[str, ...] = ()
    """The tactics and lemmas whose lessons it points back to, if the worksheet lists them."""
    heading: Heading | None = None
    points: float | None = None
    """Its share of the points in its heading."""
    marked_as: str = ""
    """The name under which its course marks it by hand, as in `manual_grade_for_name`."""
    between: tuple[str, str] = ("", "")
    """For a text to be read, the comment or sentence on each side. Empty at the file's edge."""

    @property
    def lemma(self) -> str:
        return self.name.partition("#")[0]

    @property
    def has_foreign_marks(self) -> bool:
        """Whether its solution was marked for another tool, which would hand out none of it."""
        return any(one.mark and one.mark.family != OURS for one in self.solutions)

    @property
    def header(self) -> str:
        """What stands above the answer. Only a proof has some."""
        return f"{self.statement}\n{self.opening}" if self.kind == "proof" else ""

    @property
    def blank_answer(self) -> str:
        if self.kind != "proof":
            return self._after_head(self.starter)
        if self.starter:
            return f"{self.given}\n{self.starter}".strip()
        return f"{self.given}\n\n{ADMITTED}" if self.given else f"\n{ADMITTED}"

    @property
    def assumed(self) -> str:
        """The Coq text that stands for it while unanswered. It never gives a statement away."""
        if self.kind == "proof":
            return f"{self.header}\n{ADMITTED}"
        return self.blank_answer if self.kind == "definition" else ""

    def answer_with(self, solution: Solution) -> str:
        if self.kind != "proof":
            return self._after_head(solution.script.strip())
        return f"{self.given}\n{solution.script.strip()}".strip()

    def _after_head(self, rest: str) -> str:
        gap = "\n  " if self.kind == "definition" and rest.startswith(("(*", "|")) else " "
        return f"{self.statement}{gap}{rest}".strip()


Item = Text | Code | Exercise


def exercises(items: Iterable[Item]) -> Iterator[Exercise]:
    return (item for item in items if isinstance(item, Exercise))


def code_of(items: Iterable[Item]) -> str:
    """All that is given, without the exercises."""
    return "".join(f"{item.text}\n" for item in items if isinstance(item, Code))
