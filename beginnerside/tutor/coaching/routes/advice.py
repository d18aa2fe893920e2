"""What a student who asks for the next step is told."""

from dataclasses import dataclass

from beginnerside.course.lessons.markup import split_code
from beginnerside.terms.prose_formulas import formula_source


@dataclass(frozen=True)
class NextStep:
    """A step that Coq has run on the student's goal. What the course withholds is None."""

    markup: str | None
    """The idea, in coqdoc markup."""
    tactic: str | None
    """To add at the end of the proof, with any bullet or brace that is due."""
    language: str
    is_ending: bool = False
    """Only `Qed` is missing, which is no hint."""

    @property
    def idea(self) -> str | None:
        """As plain text, with Coq's terms between backquotes."""
        if self.markup is None:
            return None
        plain, code = split_code(self.markup)
        pieces = [*(f"`{formula_source(piece) or piece}`" for piece in code), ""]
        return "".join(text + piece for text, piece in zip(plain, pieces, strict=True))


@dataclass(frozen=True)
class NoStep:
    """Why there is no step to offer, which says nothing against a proof that may work."""

    notice: str
    back_to: int | None = None
    """Where the proof was last on a route, or had no false goal."""
