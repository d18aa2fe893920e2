"""Which subterms a step changed."""

from beginnerside.terms.matching import same_node
from beginnerside.terms.tree import App, Binder, Op, Path, Term
from beginnerside.terms.variables import alike


def changed_paths(old: Term, new: Term) -> list[Path]:
    """The smallest subterms of `new` that hold all that is new. A part of `old` is nothing new."""
    if _is_part(new, old):
        return []
    while not _same_top(old, new) and (rest := _after_intro(old)):
        old = rest
    return _differences(old, new, ())


def _is_part(new: Term, old: Term) -> bool:
    """Whether only logic was taken apart, as by `intros`, `split` or `left`."""
    if new == old:
        return True
    is_logic = isinstance(old, Binder) or (
        isinstance(old, Op) and old.symbol in ("->", "/\\", "\\/", "<->", "~")
    )
    return is_logic and any(_is_part(new, child) for child in old.children)


def _after_intro(term: Term) -> Term | None:
    if isinstance(term, Binder):
        return term.body
    return term.operands[1] if isinstance(term, Op) and term.symbol == "->" else None


def _same_top(old: Term, new: Term) -> bool:
    if isinstance(old, App) and isinstance(new, App) and old.head != new.head:
        return False
    return same_node(old, new) and len(old.children) == len(new.children)


def _differences(old: Term, new: Term, path: Path) -> list[Path]:
    if old == new or (isinstance(new, Binder) and alike(old, new)):
        return []
    if not (_same_top(old, new) and new.children):
        return [path]
    pairs = enumerate(zip(old.children, new.children, strict=True))
    found = [inner for at, pair in pairs for inner in _differences(*pair, (*path, at))]
    is_all_new = len(new.children) > 1 and found == [(*path, at) for at in range(len(new.children))]
    return [path] if is_all_new else found
