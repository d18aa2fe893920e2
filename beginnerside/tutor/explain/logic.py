"""A tactic for one connective, used on another."""

import re

from beginnerside.i18n import _
from beginnerside.terms import shapes
from beginnerside.tutor.explain import advice
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation

_WRONG_FORM = (
    r"Not an inductive|has no constructors|Unable to unify|missing arguments \(expected 0\)"
)
_NO_INSTANCE = r"Unable to find an instance for the variables? (.+)\."


@when(r"No product even after head-reduction", "intro", "intros")
def nothing_to_introduce(case: Case, _found: re.Match[str]) -> Explanation:
    opens = not case.goal or shapes.shape(case.goal) in ("forall", "implies", "not", "unequal")
    if len(case.arguments) > 1 and (opens or shapes.shape(case.goal) == "other"):
        return say(
            _(
                "There are more names here than things to introduce. "
                "Give one name for each “for every” variable and each hypothesis of the goal."
            )
        )
    return say(
        _(
            "There is nothing to introduce: "
            "`{tactic}` needs a goal that starts with “for every” or “if”."
        ).format(tactic=case.tactic),
        advice.for_goal(case),
    )


@when(rf"{_WRONG_FORM}|{_NO_INSTANCE}", "split", "left", "right", "exists", "constructor")
def wrong_goal(case: Case, found: re.Match[str]) -> Explanation | None:
    if case.tactic == "exists" and not found[0].startswith(("Not", "missing")):
        if case.arguments:
            return None
        return say(
            _("`{tactic}` needs something after it.").format(tactic="exists"), advice.example(case)
        )
    takes_one = shapes.shape(case.goal) in ("exists", "divides", "congruent")
    if case.tactic == "exists" and takes_one and "," in case.arguments:
        return say(
            _("There are more witnesses here than the goal asks for. Each comma starts another.")
        )
    either = _("`{tactic}` only works on an “or” goal.")
    needs = {
        "split": _("`split` is for a goal that is an “and” or an equivalence."),
        "left": either,
        "right": either,
        "exists": _("`exists` only works on a goal that says “there is”."),
        "constructor": _("No rule of a definition fits this goal, so `constructor` cannot help."),
    }
    if case.tactic in ("left", "right") and shapes.shape(case.goal) == "or":
        return None
    return say(needs[case.tactic].format(tactic=case.tactic), advice.for_goal(case))


@when(r"missing arguments \(expected 1\)", "exists")
def several_witnesses(case: Case, _found: re.Match[str]) -> Explanation:
    wanted, goal = 0, case.goal_parts[0]
    while shapes.shape_of(goal) == "exists":
        wanted, goal = wanted + 1, goal.children[0]
    given = case.step[1:]
    is_one_word_each = all(token.kind in ("name", "number") for token in given)
    if is_one_word_each and wanted == len(given) > 0:
        return say(
            _("Separate the witnesses with commas."),
            fix=case.rewritten(given[0], given[-1], ", ".join(case.arguments)),
        )
    return say(
        _(
            "`exists` takes one witness at a time. Put an expression between parentheses, "
            "and write a product with `*`, as in `exists (2 * k).`"
        )
    )


@when(r"Expects a disjunctive pattern with (\d+) branch", "destruct", "induction", "intros")
def wrong_pattern(case: Case, found: re.Match[str]) -> Explanation | None:
    if not (count := int(found[1])):
        return None
    pattern = [token for token in case.step if case.failure.start <= token.start < case.failure.end]
    names = [token.text for token in pattern if token.kind == "name"]
    # Only a whole pattern, not one nested in another, is about the subject itself.
    whole = bool(pattern) and case.step[case.step.index(pattern[0]) - 1].text == "as"
    subject = case.type_of(case.subject) if whole else ""
    flat = whole and sum(token.text in "([" for token in pattern) == 1
    right = ""
    if subject == "Z":
        text = _(
            "`{name}` is in `Z`, where Coq has three cases: zero, positive and negative. "
            "The usual induction, from n to n + 1, is for `nat`."
        ).format(name=case.subject)
        can_apply = "nonneg_induction" in case.names and case.allows("apply", "intros")
        if case.tactic == "induction" and can_apply:
            text += " " + _("In `Z`, start with `apply nonneg_induction`, before any `intros`.")
    elif subject == "nat":
        sample = "[| k IH]" if case.tactic == "induction" else "[| k]"
        text = _(
            "A natural number gives two cases: 0, which needs no name, and a successor. "
            "Separate them with a bar, as in `{code}`."
        ).format(code=sample)
        right = f"[| {' '.join(names)}]" if len(names) == len(sample.split()) - 1 else ""
    elif count == 1:
        text = _("There is only one case here. Write the names side by side, with no bar `|`.")
        right = f"[{' '.join(names)}]" if len(names) == 2 else ""
    else:
        text = _(
            "There are {count} cases here. Write one group of names for each, "
            "with a bar `|` between groups."
        ).format(count=count)
        if shapes.shape(subject) == "or" and len(names) == 2:
            right = f"[{' | '.join(names)}]"
        elif count == 2 and len(names) > 2:
            text += " " + _("For more cases, nest the brackets: `[h1 | [h2 | h3]]`.")
    return say(text, fix=case.rewritten(pattern[0], pattern[-1], right) if right and flat else None)


@when(
    r"Not an inductive|is not inductive|pattern with 0 branch", "destruct", "induction", "inversion"
)
def nothing_to_take_apart(case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("`{tactic}` finds nothing to take apart here.").format(tactic=case.tactic),
        advice.what_it_is(case, case.subject),
        _("It works on a natural number, or on a fact that says “and”, “or” or “there is”."),
    )


@when(r"Case analysis on sort|Incorrect elimination", "destruct")
def answer_first(case: Case, _found: re.Match[str]) -> Explanation | None:
    if not case.asks_for_solutions:
        return None
    return say(
        _("Coq wants your answer before it lets you take this fact apart."), advice.for_goal(case)
    )


@when(_NO_INSTANCE, "apply", "rewrite", "destruct")
def missing_value(case: Case, found: re.Match[str]) -> Explanation:
    variables = re.split(r", | and ", found[1])
    sample = ""
    if case.subject and case.tactic == "destruct":
        sample = f"destruct ({case.subject} …)"
    elif case.subject:
        values = " ".join(f"({name} := …)" for name in variables)
        arrow = "<- " if "<-" in case.arguments else ""
        sample = f"{case.tactic} {arrow}{case.subject} with {values}"
    return say(
        _("Coq cannot guess which value to take for `{name}`.").format(name="`, `".join(variables)),
        _("Give it yourself: `{code}`.").format(code=sample) if sample else "",
    )


@when(r"No such bound variable (\S+) \(possible names are: (.+)\)")
def wrong_variable(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("This lemma has no variable called `{name}`. Its variables are `{names}`.").format(
            name=found[1], names="`, `".join(re.split(r", | and ", found[2]))
        )
    )


@when(r"missing arguments \(expected (\d+)\)", "apply", "rewrite")
def wrong_number_of_values(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("After `with`, give only the values that Coq cannot guess: it expects {count}.").format(
            count=found[1]
        )
    )


@when(r"No such assumption", "assumption")
def no_assumption(case: Case, _found: re.Match[str]) -> Explanation:
    return say(_("None of the facts is exactly the goal."), advice.for_goal(case))


@when(r"No such contradiction|Not a contradiction", "contradiction")
def no_contradiction(case: Case, _found: re.Match[str]) -> Explanation:
    has_equality = any(shapes.shape(case.type_of(name)) == "equal" for name in case.hypotheses)
    absurd = _("For an absurd equality, such as `4 = 5`, use `discriminate`.")
    return say(
        _(
            "`contradiction` needs a fact `False`, or two facts `P` and `~ P` with exactly "
            "the same `P`. It finds neither here."
        ),
        case.advise("discriminate", absurd) if has_equality else "",
    )


@when(r"evaluable reference|is opaque", "unfold")
def nothing_to_unfold(case: Case, _found: re.Match[str]) -> Explanation:
    statement = case.type_of(case.subject)
    return say(
        _("`unfold` needs the name of a definition, not of a fact, a lemma or a variable."),
        _("To act on a fact, write `{code}`.").format(code=f"unfold … in {case.subject}")
        if statement and not shapes.is_object_type(statement)
        else "",
    )
