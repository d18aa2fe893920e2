"""What to try next, from the form of the goal or of a fact."""

from beginnerside.i18n import _
from beginnerside.terms import shapes
from beginnerside.tutor.explain import vocabulary
from beginnerside.tutor.explain.case import Case, say
from beginnerside.tutor.explain.model import Explanation


def for_goal(case: Case) -> str:
    """Names the goal, and the usual first step for it unless that is what just failed."""
    if not case.goal:
        return ""
    steps = {
        "forall": ("intros", _("It starts with “for every”: begin with `intros`.")),
        "implies": ("intros", _("It is an implication: assume its hypothesis with `intros`.")),
        "not": ("intros", _("It is a negation: assume the opposite with `intros` and a name.")),
        "and": ("split", _("It is an “and”: cut it in two with `split`.")),
        "iff": ("split", _("It is an equivalence: prove each direction after `split`.")),
        "or": ("left", _("It is an “or”: choose a side with `left` or `right`.")),
        "exists": ("exists", _("It is a “there is”: give a witness with `exists`.")),
        "divides": ("exists", _("It is a divisibility: you can give the quotient with `exists`.")),
    }
    steps["unequal"] = steps["not"]
    tactic, advice = steps.get(shapes.shape(case.goal), (case.tactic, ""))
    if case.asks_for_solutions:
        tactic, advice = "exists", _("Give the list of the solutions, as in `exists [1; 2].`")
    usable = tactic != case.tactic and case.allows(tactic)
    if tactic == "left" and not case.allows("right"):
        usable = False
    return _("The goal is `{goal}`.").format(goal=case.goal) + (f" {advice}" if usable else "")


def for_fact(case: Case, name: str) -> str:
    """How this hypothesis is usually used, unless that is what just failed."""
    statement = case.type_of(name)
    if not statement or shapes.is_object_type(statement):
        return ""
    uses = {
        "and": ("destruct", _("To use the “and” in `{name}`, take it apart with `destruct`.")),
        "or": ("destruct", _("To use the “or” in `{name}`, reason by cases with `destruct`.")),
        "exists": ("destruct", _("To use `{name}`, first get its witness with `destruct`.")),
        "implies": ("apply", _("An implication such as `{name}` is used with `apply`.")),
        "equal": ("rewrite", _("An equality such as `{name}` is used with `rewrite`.")),
    }
    uses["divides"] = uses["exists"]
    tactic, advice = uses.get(shapes.shape(statement), (case.tactic, ""))
    return case.advise(tactic, advice.format(name=name)) if tactic != case.tactic else ""


def what_it_is(case: Case, name: str) -> str:
    statement = case.type_of(name)
    if not statement:
        return ""
    if statement == "Prop":
        return _("`{name}` is a proposition, not a proof of it.").format(name=name)
    if shapes.is_object_type(statement):
        return _("`{name}` is an object of type `{type}`, not a fact.").format(
            name=name, type=statement
        )
    return _("`{name}` says `{statement}`.").format(name=name, statement=statement)


def only_for_equalities(case: Case) -> Explanation:
    text = _("`{tactic}` is meant for equalities, and does not work on this goal.")
    return say(text.format(tactic=case.tactic), for_goal(case))


def example(case: Case) -> str:
    sample = vocabulary.examples().get(case.tactic)
    return _("For example: `{code}`").format(code=sample) if sample else ""
