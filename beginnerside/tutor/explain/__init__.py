"""Coq's errors in plain words. A wrong explanation is worse than none."""

from beginnerside.tutor.explain.model import Explanation, Fix, Situation

__all__ = ["Explanation", "Fix", "Situation", "explain"]


def explain(situation: Situation) -> Explanation | None:
    """What went wrong and what to try, or None when unsure."""
    # The rules are slow to import, and a launch needs none.
    from beginnerside.tutor.explain.case import Case
    from beginnerside.tutor.explain.order import first_explanation

    return first_explanation(Case(situation))
