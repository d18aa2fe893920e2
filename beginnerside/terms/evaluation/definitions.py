"""What evaluation needs to be told about the names in a term."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from beginnerside.terms.tree import Term


class Global(NamedTuple):
    """What a name refers to."""

    kind: str
    """`Constant`, `Inductive` or `Constructor`."""
    path: str


class Definitions(Protocol):
    """The names in force at a place in a file. An answer of None means that it is not known."""

    def locate(self, name: str) -> Global | None: ...

    def type_of(self, path: str) -> Term | None: ...

    def body_of(self, path: str) -> Term | None:
        """None for an axiom, or an opaque constant."""

    def constructors_of(self, path: str) -> Sequence[Global] | None: ...

    def computed(self, path: str, arguments: Sequence[tuple[int, str]]) -> Term | None:
        """Coq's own result for a function on these numbers, each given with its type's name."""
