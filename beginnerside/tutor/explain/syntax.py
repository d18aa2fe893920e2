"""Sentences that Coq cannot parse: brackets, signs, and the form that each tactic expects."""

import re

from beginnerside.i18n import _
from beginnerside.source.tokens import CLOSING, Token, outside_brackets
from beginnerside.terms import shapes
from beginnerside.tutor.explain import advice, vocabulary
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation, Fix

_SYNTAX = r"^Syntax error"
_PARTNERS = {"(": ")", "[": "]", "{": "}"}
_SIGNS = {
    **{"<=>": "<->", "=>": "->", "==": "=", "!=": "<>", "=/=": "<>", "=<": "<="},
    **{"< -": "<-", "- >": "->", "< =": "<=", "> =": ">=", "**": "^"},
}
_SIGN = re.compile("|".join(map(re.escape, _SIGNS)))
_OPERATORS = frozenset({"+", "-", "*", "/", "^", "mod"})
# The words that end a term among each tactic's arguments.
_TERM_ENDS = {
    **dict.fromkeys(("exact", "specialize", "exists", "transitivity", "generalize"), ()),
    **dict.fromkeys(("apply", "rewrite"), ("in", "with", "at", "by")),
    **dict.fromkeys(("replace", "change"), ("with", "in", "at", "by")),
    **dict.fromkeys(("destruct", "induction", "pose", "remember"), ("as", "eqn")),
    **dict.fromkeys(("assert", "enough"), ("as", "by")),
    "study": ("between", "and", "as"),
}
_TAKE_FACT = frozenset({"exact", "specialize", "apply", "rewrite", "destruct", "pose"})


@when(_SYNTAX)
def brackets(case: Case, _found: re.Match[str]) -> Explanation | None:
    opened: list[Token] = []
    for token in case.tokens:
        if token.text in _PARTNERS:
            opened.append(token)
        elif token.text in CLOSING and not opened:
            text = _("This `{sign}` closes nothing. Remove it, or add the opening one.")
            return say(text.format(sign=token.text))
        elif token.text in CLOSING and _PARTNERS[opened[-1].text] != token.text:
            break
        elif token.text in CLOSING:
            opened.pop()
    if not opened:
        return None
    return say(
        _("A `{sign}` is never closed: a `{partner}` is missing.").format(
            sign=opened[-1].text, partner=_PARTNERS[opened[-1].text]
        )
    )


@when(_SYNTAX)
def wrong_sign(case: Case, _found: re.Match[str]) -> Explanation | None:
    for sign in _SIGN.finditer(case.code):
        start, end = case.start + sign.start(), case.start + sign.end()
        if not start <= case.failure.start < end:
            continue
        if sign[0] == "=>" and {"fun", "match"} & set(case.words):
            return None
        if sign[0] == "==" and "[" in case.words:  # A congruence.
            return None
        text = _("Coq does not know the symbol `{symbol}` here. Type `{spelling}` instead.")
        right = _SIGNS[sign[0]]
        if sign[0] == "=>":  # It may as well be a `>=` written backwards.
            return say(_("An implication is written `->`, and “greater or equal” is written `>=`."))
        return say(
            text.format(symbol=sign[0], spelling=right),
            fix=Fix(_("Write `{code}`").format(code=right), start, end, right),
        )
    word = case.culprit.text if case.culprit else ""
    if "congr_" in case.message:
        return say(_("A congruence is written `a ≡ b [n]`, with the modulus in square brackets."))
    if (
        word == "|"
        and "as" not in case.words
        and "match" not in case.words
        and "[" not in case.words
    ):
        text = _("“a divides b” is written `(a | b)`, with parentheses of its own.")
        return None if case.tactic in ("Inductive", "intros", "intro") else say(text)
    if word == "," and case.tactic == "exists" and "']'" in case.message:
        return say(_("In a list, the elements are separated by `;`, as in `[1; 2; 3]`."))
    if word == "%":
        return say(_("The remainder of a by b is written `a mod b`."))
    if word == "!" and case.tactic != "rewrite":
        return say(_("The factorial of n is written `fact n`, and “not P” is written `~ P`."))
    if "',' expected after [open_binders]" in case.message:
        return say(_("A comma is missing after the variables, as in `forall n : nat, n = n`."))
    return None


@when(r"':' expected after \[(?:goal_)?selector\]")
def selector_colon(case: Case, _found: re.Match[str]) -> Explanation | None:
    if not case.culprit or not vocabulary.is_tactic(case.culprit.text):
        return None
    last = case.tokens[case.tokens.index(case.culprit) - 1]
    return say(
        _("A colon is missing between the choice of goals and the tactic."),
        fix=case.rewritten(case.tokens[0], last, f"{case.source(case.tokens[0], last)}:"),
    )


@when(r"^Syntax error|was not fully applied")
def missing_argument(case: Case, _found: re.Match[str]) -> Explanation | None:
    if case.tactic not in vocabulary.NEED_ARGUMENT or case.arguments:
        return None
    return say(
        _("`{tactic}` needs something after it.").format(tactic=case.tactic), advice.example(case)
    )


@when(r"Illegal tactic application")
def extra_argument(case: Case, _found: re.Match[str]) -> Explanation | None:
    if case.tactic not in vocabulary.TAKE_NO_ARGUMENT or not case.arguments:
        return None
    alone = _("`{tactic}` is written alone: it acts on the goal.").format(tactic=case.tactic)
    if case.tactic == "symmetry" and case.type_of(case.subject):
        return say(alone, _("To act on a fact, write `{code}`.").format(code=_in_fact(case)))
    return say(alone, advice.for_fact(case, case.subject))


def _in_fact(case: Case) -> str:
    return f"{case.tactic} in {case.subject}"


@when(r"evaluable reference", "simpl", "cbn")
def missing_in(case: Case, _found: re.Match[str]) -> Explanation | None:
    statement = case.type_of(case.subject)
    if not statement or shapes.is_object_type(statement) or len(case.arguments) > 1:
        return None
    return say(
        _("To act on a fact, write `{code}`.").format(code=_in_fact(case)),
        fix=case.rewritten(case.step[0], case.step[-1], _in_fact(case)),
    )


@when(_SYNTAX, "intro", "intros", "destruct", "induction")
def list_of_names(case: Case, _found: re.Match[str]) -> Explanation | None:
    culprit, names = case.culprit, case.step[1:]
    if culprit not in names:
        return None
    is_intro = case.tactic.startswith("intro")
    only_names = all(token.kind == "name" or token.text == "," for token in names)
    if culprit.text == "," and ((is_intro and only_names) or "or_and_intro" in case.message):
        tactic = "intros" if is_intro else case.tactic
        spaced = re.sub(r" ?, ?", " ", case.source(names[0], names[-1]))
        # In brackets, the comma may as well stand for the bar between two cases.
        sure = is_intro or shapes.shape(case.type_of(case.subject)) in ("and", "exists", "divides")
        return say(
            _("Separate the names with spaces, not commas."),
            fix=case.rewritten(case.step[0], names[-1], f"{tactic} {spaced}")
            if sure and case.allows(tactic)
            else None,
        )
    if case.tactic == "intro" and only_names and culprit != names[0]:
        allowed = case.allows("intros")
        return say(
            _("`intro` takes a single name."),
            case.advise("intros", _("For several, use `intros`.")),
            fix=case.rewritten(case.step[0], case.step[0], "intros") if allowed else None,
        )
    if is_intro and culprit.kind != "symbol":
        return say(
            _(
                "`{name}` cannot be used as a name. A name starts with a letter, "
                "and is not one of Coq's own words."
            ).format(name=culprit.text)
        )
    if not is_intro and culprit.text == "[" and "as" not in case.arguments:
        return say(
            _("The word `as` is missing before the brackets."),
            fix=Fix(_("Write `{code}`").format(code="as"), culprit.start, culprit.start, "as "),
        )
    if not is_intro and "as" in case.arguments and "[" not in case.arguments:
        return say(_("The names after `as` go between square brackets."), advice.example(case))
    return None


def _terms(case: Case) -> list[list[Token]]:
    """The tactic's arguments, cut at its own keywords."""
    ends = {*_TERM_ENDS[case.tactic], "proof", "<-"}
    if case.tactic not in ("assert", "enough"):  # There, a comma belongs to a quantifier.
        ends.add(",")
    outer = {token for token in outside_brackets(case.step) if token.text in ends}
    found: list[list[Token]] = [[]]
    for token in case.step[1:]:
        if token in outer:
            found.append([])
        else:
            found[-1].append(token)
    return [term for term in found if term]


def _needs_parentheses(case: Case, term: list[Token]) -> bool:
    outer = [token for token in outside_brackets(term) if token.text not in CLOSING]
    signs = {token.text for token in outer if token.kind == "symbol"} - {"("}
    if case.tactic in ("assert", "enough"):
        return len(outer) > 1
    if signs or any(token.text == "mod" for token in outer):
        takes_numbers = case.tactic not in _TAKE_FACT
        signed_bound = case.tactic == "study" and len(outer) == 2 and term[0] != case.step[1]
        return takes_numbers and signs <= _OPERATORS and not signed_bound
    head = outer[0].text
    is_function = shapes.shape(case.hypotheses.get(head, "")) in ("forall", "implies") or (
        head not in case.hypotheses and (head in case.names or case.tactic == "exact")
    )
    # `rewrite h1 h2` more often lacks a comma, and `rewrite h on k` the word `in`.
    values = all(token.kind != "name" or token.text in case.hypotheses for token in outer[1:])
    return len(outer) > 1 and values and (is_function or head == "S")


@when(r"^Syntax error|Tactic expected", *_TERM_ENDS)
def parentheses(case: Case, _found: re.Match[str]) -> Explanation | None:
    found = _terms(case)
    loose = [term for term in found if _needs_parentheses(case, term)]
    if not loose or case.failure.start < loose[0][0].start:
        return None
    if any(term[-1].kind == "symbol" and term[-1].text != ")" for term in loose):
        return None
    if case.tactic == "replace" and "with" not in case.arguments:
        return None
    if case.culprit not in set(outside_brackets(case.tokens)):
        return None
    last = loose[0][-1].text
    # `apply lemma h` may lack the word `in` instead.
    may_lack_in = (
        case.tactic in ("apply", "rewrite")
        and len(loose[0]) == 2
        and not shapes.is_object_type(case.hypotheses.get(last, "nat"))
    )
    code, position = "", case.step[0].start
    for term in loose:
        code += f"{case.text[position : term[0].start]}({case.text[term[0].start : term[-1].end]})"
        position = term[-1].end
    return say(
        _("After `{tactic}`, put `{term}` between parentheses.").format(
            tactic=case.tactic, term=case.source(loose[0][0], loose[0][-1])
        ),
        _("To act on a fact, write `{code}`.").format(
            code=f"{case.tactic} {loose[0][0].text} in {last}"
        )
        if may_lack_in
        else "",
        fix=None
        if may_lack_in
        else Fix(_("Add the parentheses"), case.step[0].start, position, code),
    )


@when(_SYNTAX, "rewrite")
def rewrite_form(case: Case, _found: re.Match[str]) -> Explanation | None:
    given = case.arguments
    if len(given) == 2 and given[1] == "<-":
        return say(
            _("The arrow goes before the name."),
            fix=case.rewritten(case.step[0], case.step[-1], f"rewrite <- {given[0]}"),
        )
    if "=" in given:
        return say(_("`rewrite` takes the name of an equality, not the equality itself."))
    if len(given) > 1 and all(shapes.shape(case.type_of(name)) == "equal" for name in given):
        return say(
            _("Put a comma between two equalities to use both, or `in` to rewrite in the second.")
        )
    return None


@when(_SYNTAX)
def usual_form(case: Case, _found: re.Match[str]) -> Explanation | None:
    """The last resort: where Coq stopped reading, and a sentence of the right form."""
    if not case.culprit or "Lexer" in case.message:
        return None
    if case.tactic in vocabulary.STATEMENTS and "[gallina]" in case.message:
        sample = f"{case.tactic} my_name : 1 + 1 = 2."
    elif case.tactic == "Definition" and "[def_body]" in case.message:
        sample = "Definition double (n : nat) := 2 * n."
    elif case.tactic in vocabulary.examples() and case.goals and "(in [term])" not in case.message:
        sample = vocabulary.examples()[case.tactic]
    elif sign := re.search(r"\[term[^\]]*\] expected after '([^']+)'", case.message):
        return say(_("An expression is missing after `{sign}`.").format(sign=sign[1]))
    else:
        return None
    stops_short = case.culprit == case.tokens[-1] and case.culprit.text == "."
    return say(
        _("This sentence stops too soon.")
        if stops_short
        else _("Coq did not expect `{word}` here.").format(word=case.culprit.text),
        _("Here is how `{tactic}` is written: `{code}`").format(tactic=case.tactic, code=sample),
    )
