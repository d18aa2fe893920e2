"""Coq's errors in plain words. A wrong explanation is worse than none."""

from beginnerside.tutor.explain.model import Explanation, Fix, Situation

__all__ = ["Explanation", "Fix", "Situation", "explain"]


def explain(situation: Situation) -> Explanation | None:
    """What went wrong and what to try, or None when unsure."""
    return None
