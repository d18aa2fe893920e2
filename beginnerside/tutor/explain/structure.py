"""The frame of a proof: bullets, braces, selectors, its start and its end."""

import re

from beginnerside.i18n import _, ngettext
from beginnerside.tutor.explain import vocabulary
from beginnerside.tutor.explain.case import Case, listed, one_line, say, when
from beginnerside.tutor.explain.model import Explanation, Fix


def _remaining(case: Case) -> str:
    """The next goal to prove, inside the current bullet or else outside it."""
    goals = case.goals
    if goals is None:
        return ""
    left = goals.focused or next(filter(None, goals.unfocused), ())
    if not left:
        return ""
    return _("You still have to prove `{goal}`.").format(goal=one_line(left[0].conclusion))


@when(r"pending proofs(?: in file .*)?: (.+?)\.?$")
def pending_proof(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("The file ends in the middle of the proof of {names}.").format(
            names=listed(found[1].split(", "))
        ),
        _("End it with `Qed.` if it is finished, or with `Admitted.` to leave it for later."),
    )


@when(r"The (?:section|module|module type) (\S+)(?: needs?|(?:,| and) .* need) to be closed")
def open_section(case: Case, found: re.Match[str]) -> Explanation:
    code, end = f"End {found[1]}.", len(case.text.rstrip())
    return say(
        _("`{name}` is opened but never closed. Write `{code}` where it ends.").format(
            name=found[1], code=code
        ),
        fix=Fix(_("Write `{code}`").format(code=code), end, end, f"\n{code}")
        if "needs" in found[0]
        else None,
    )


@when(r"Last block to end has name (\S+)\.")
def wrong_end(_case: Case, found: re.Match[str]) -> Explanation:
    return say(_("`{name}` is still open, and must be closed first.").format(name=found[1]))


@when(r"Nested proofs|Open proofs remain")
def nested(case: Case, found: re.Match[str]) -> Explanation:
    last = case.last_proof
    if found[0].startswith("Open"):
        cause = _("`{code}` cannot come here, because a proof is still open.")
    elif last and not last.ending and last.name != "Unnamed_thm":
        cause = _("A new statement starts here, but the proof of `{name}` is still open.")
    else:
        cause = _("A new statement starts here, but a proof is still open.")
    finished = case.goals is not None and case.goals.finished
    return say(
        cause.format(name=last and last.name, code=one_line(case.code)),
        _("End it with `Qed.` if it is finished, or with `Admitted.` to leave it for later."),
        fix=Fix(_("Write `{code}`").format(code="Qed."), case.start, case.start, "Qed.\n")
        if finished
        else None,
    )


@when(r"Attempt to save .*given up")
def given_up(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _(
            "A goal was skipped with `admit`, so the proof is not complete. Prove that goal, "
            "or end with `Admitted.` to leave it for later."
        )
    )


@when(r"Attempt to save an incomplete proof")
def incomplete(case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("The proof is not finished."),
        _remaining(case),
        _("Go on with it, or end with `Admitted.` to leave it for later."),
    )


@when(r"Wrong bullet (\S+): Current bullet (\S+) is not finished")
def unfinished_bullet(case: Case, found: re.Match[str]) -> Explanation:
    several = case.goals is not None and len(case.goals.focused) > 1
    return say(
        _("The case that the last `{bullet}` began is not finished.").format(bullet=found[2]),
        _remaining(case),
        _("For cases inside a case, use another kind of bullet: `-`, then `+`, then `*`.")
        if several
        else _("Finish it before you start the next one."),
    )


@when(r"Wrong bullet (\S+): Expecting (\S+)\.")
def wrong_bullet(case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("The next case starts with `{expected}`, not `{bullet}`.").format(
            expected=found[2], bullet=found[1]
        ),
        _("Cases of the same level all take the same bullet."),
        fix=Fix(_("Write `{code}`").format(code=found[2]), case.start, case.end, found[2]),
    )


@when(r"Focus next goal with bullet (\S+)\.")
def missing_bullet(case: Case, found: re.Match[str]) -> Explanation:
    # With a bullet further on, this step is more likely one too many in the finished case.
    rest = re.split(r"\b(?:Qed|Admitted|Defined)\b", case.text[case.end :], maxsplit=1)[0]
    later = re.search(rf"(?:^|\.)\s*{re.escape(found[1])}\s", rest)
    label = _("Write `{code}`").format(code=found[1])
    return say(
        _(
            "This case is already proved. Remove this step, or start the next case with `{bullet}`."
        ).format(bullet=found[1]),
        fix=None if later else Fix(label, case.start, case.start, f"{found[1]} "),
    )


@when(r'Try unfocusing with "}"')
def missing_brace(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("The goal between these braces is proved. Close them with `{closing}` to go on.").format(
            closing="}"
        )
    )


@when(r"cannot be unfocused this way|The proof is not focused")
def wrong_brace(case: Case, found: re.Match[str]) -> Explanation | None:
    if case.words != ["}"]:
        text = _("A `{sign}` is never closed: a `{partner}` is missing.")
        is_ending = case.tactic in vocabulary.ENDINGS
        return say(text.format(sign="{", partner="}")) if is_ending else None
    if found[0].endswith("not focused"):
        return say(
            _("This `{sign}` closes nothing. Remove it, or add the opening one.").format(sign="}")
        )
    return say(
        _("`{closing}` closes a `{opening}` once its goal is proved, and not before.").format(
            closing="}", opening="{"
        ),
        _remaining(case),
    )


@when(r"No such goals?\b|No more (?:sub)?goals")
def no_goal(case: Case, _found: re.Match[str]) -> Explanation | None:
    if case.goals is None:
        return None
    if case.goals.finished:
        return say(
            _("Nothing is left to prove, so this step is not needed. Remove it and end with `Qed.`")
        )
    count = len(case.goals.focused)
    if not (count and case.selector):
        return None
    return say(
        ngettext(
            "There is only {count} goal here, so `{selector}:` names a goal that does not exist.",
            "There are only {count} goals here, so `{selector}:` names a goal that does not exist.",
            count,
        ).format(count=count, selector=case.selector),
        _("Goals are numbered again after each step."),
    )


@when(r"Incorrect number of goals \(expected (\d+) tactic")
def wrong_branches(case: Case, found: re.Match[str]) -> Explanation | None:
    if not any(piece[0].text == "[" for piece in case.pieces):
        return None  # Coq says the same of `apply p, q` when `p` leaves no goal.
    return say(
        _(
            "The brackets need one tactic per goal, with `|` between them. "
            "The number of goals here is {count}."
        ).format(count=found[1])
    )


@when(r"No proof-editing in progress|illegal begin of vernac")
def outside_proof(case: Case, found: re.Match[str]) -> Explanation | None:
    word = case.words[0] if case.words else ""
    is_step = vocabulary.is_tactic(word) or word in ("-", "+", "*", "{", "}")
    if case.goals is not None or not (is_step or found[0].startswith("No")):
        return None
    if word in vocabulary.ENDINGS:
        return say(
            _("No proof is open here, so this `{word}.` has nothing to end. Remove it.").format(
                word=word
            ),
            fix=Fix(_("Remove `{code}`").format(code=f"{word}."), case.start, case.end, ""),
        )
    return say(
        _(
            "`{word}` only makes sense inside a proof, and none is open here. "
            "Steps go after a statement, and before `Qed.` or `Admitted.`"
        ).format(word=word)
    )
