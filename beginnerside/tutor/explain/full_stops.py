"""A full stop that is missing or misplaced. Coq then complains of almost anything else."""

import itertools
import re

from beginnerside.i18n import _
from beginnerside.source.comments import without_comments
from beginnerside.source.selectors import SELECTOR
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import CLOSING, IDENTIFIER, OPENING, Token, outside_brackets, tokens
from beginnerside.tutor.explain import vocabulary
from beginnerside.tutor.explain.case import Case, one_line, say
from beginnerside.tutor.explain.model import Explanation, Fix

# After one of these words, the sentence must go on.
_LEADS_ON = (
    vocabulary.PREFIXES
    | vocabulary.NEED_ARGUMENT
    | (vocabulary.COMMANDS - vocabulary.ENDINGS - {"Proof"})
    | {"by", "in", "as", "at", "with", "using", "then", "else", "if", "fun", "forall", "match"}
    | {"let", "intuition", "firstorder", "abstract", "once", "time", "tryif", "proof", "eapply"}
    | {"Time", "Fail", "Eval", "eval", "Ltac", "Import", "Export", "Local", "Global", "Program"}
)
# These are also good names for a hypothesis, or terms.
_AMBIGUOUS = frozenset({"left", "right", "set", "case", "red", "exists", "pattern", "repeat"})
_MARKER = re.compile(rf"(?:[-+*{{]+|{SELECTOR})\s*({IDENTIFIER})")
_GLUED = re.compile(rf"({IDENTIFIER})?(?<!\.)\.(?={SELECTOR}|({IDENTIFIER})|[-+*{{}}]|\s)")


def _add_stop(case: Case, last: Token) -> Fix:
    spaced = case.text[last.end : last.end + 1] in " \t\r\n"
    return Fix(_("Add the full stop"), last.end, last.end, "." if spaced else ". ")


def _can_end(case: Case, token: Token) -> bool:
    if token.kind == "symbol":
        return token.text in (")", "]") or case.text.endswith("in *", 0, token.end)
    return token.text not in _LEADS_ON


def _starts_anew(case: Case, before: Token, token: Token) -> bool:
    new_line = "\n" in case.text[before.end : token.start]
    if token.text == "}":
        return case.culprit == token and "{" not in case.words
    if token.kind != "name" or token.text == "all":
        marker = _MARKER.match(case.text, token.start)
        return new_line and marker is not None and _is_opener(case, marker[1])
    if not _is_opener(case, token.text):
        return False
    if token.text in vocabulary.ENDINGS or token.text == "Proof":
        return True
    if case.words[0] == "From" and case.tokens[2:3] == [token]:
        return False
    in_script = vocabulary.is_tactic(case.tactic) or case.words[0] == "Proof"
    if token.text in _AMBIGUOUS:
        return in_script and (new_line or (case.is_syntax_error and case.culprit == token))
    return new_line or in_script


def _is_opener(case: Case, word: str) -> bool:
    return vocabulary.starts_sentence(word) and word not in case.hypotheses


def _missing_before(case: Case, code: str, last: Token, following: Token) -> Explanation:
    return say(
        _(
            "A full stop is missing after `{code}`. "
            "Without it, Coq reads `{next}` as part of the same sentence."
        ).format(code=code, next=following.text),
        fix=_add_stop(case, last),
    )


def missing(case: Case) -> Explanation | None:
    if {"Ltac", "Tactic", "do", "timeout"} & set(case.words):
        return None
    for before, token in itertools.pairwise(outside_brackets(case.tokens)):
        if case.is_syntax_error and case.failure.end <= before.end:
            return None  # Something else is wrong, and comes first.
        if _can_end(case, before) and _starts_anew(case, before, token):
            return _missing_before(case, case.source(case.tokens[0], before), before, token)
    return None


def swallowed(case: Case) -> Explanation | None:
    """A full stop was missing further up, and Coq read two sentences as one without complaint."""
    # An open proof at the end of a file is not pinned on its last step.
    end = len(case.text) if "pending proofs" in case.message else case.start
    for sentence in sentences(case.text, case.proof_start):
        if sentence.end > end:
            break
        found = list(tokens(case.text, sentence.start, sentence.end))
        if not vocabulary.is_tactic(found[0].text):
            continue
        for before, token in itertools.pairwise(outside_brackets(found)):
            new_line = "\n" in case.text[before.end : token.start]
            if new_line and _can_end(case, before) and _is_swallowed(case, found, token):
                code = one_line(without_comments(case.text[sentence.start : before.end]))
                return _missing_before(case, code, before, token)
    return None


def _is_swallowed(case: Case, sentence: list[Token], token: Token) -> bool:
    """The bullet `+` also joins two tactics, and `intros` takes any word for one more name."""
    if token.text == "+":
        marker = _MARKER.match(case.text, token.start)
        return marker is not None and vocabulary.starts_sentence(marker[1])
    names_only = all(word.kind == "name" for word in sentence[:-1])
    is_step = vocabulary.starts_sentence(token.text) and token.text not in _AMBIGUOUS
    return sentence[0].text in ("intro", "intros") and names_only and is_step


def missing_at_end(case: Case) -> Explanation | None:
    if case.failure.sentence.complete or not case.tokens or case.culprit != case.tokens[-1]:
        return None
    last = case.tokens[-1]
    opened = sum((word in OPENING) - (word in CLOSING) for word in case.words)
    expects_stop = re.search(r"\[ltac_use_default\] expected|'\.' expected", case.message)
    if opened or not (expects_stop and _can_end(case, last)):
        return None
    return say(
        _("A full stop is missing after `{code}`. Every sentence ends with one.").format(
            code=case.source(case.tokens[0], last)
        ),
        fix=_add_stop(case, last),
    )


def glued(case: Case) -> Explanation | None:
    for dot in _GLUED.finditer(case.code):
        after = case.start + dot.end()
        if case.text[after] in " \t\r\n":  # Otherwise the blank was a comment.
            continue
        left, right = dot[1] or "", dot[2]
        is_module = left[:1].isupper() and not (
            left in case.hypotheses
            or left in vocabulary.COMMANDS
            or case.tactic.startswith("intro")
        )
        if right and (is_module or not vocabulary.starts_sentence(right)):
            continue
        return say(
            _("A full stop ends a sentence only if a space or a new line comes after it."),
            fix=Fix(_("Add a space after the full stop"), after, after, " "),
        )
    return None


def other_sign(case: Case) -> Explanation | None:
    """On a French keyboard, the full stop shares its key with the semicolon."""
    outer = list(outside_brackets(case.tokens))
    for sign, following in itertools.zip_longest(outer[1:], outer[2:]):
        if sign.text not in (";", ",", ":") or not vocabulary.starts_sentence(case.words[0]):
            continue
        if following is None:
            ends = case.culprit == sign
        elif following.text in vocabulary.ENDINGS:
            ends = True
        else:
            ends = (
                case.is_syntax_error and case.culprit == sign and _is_opener(case, following.text)
            )
        if ends and _can_end(case, outer[outer.index(sign) - 1]):
            spaced = case.text[sign.end : sign.end + 1] in " \t\r\n"
            return say(
                _("A sentence ends with a full stop, not with `{sign}`.").format(sign=sign.text),
                fix=Fix(_("Use a full stop"), sign.start, sign.end, "." if spaced else ". "),
            )
    return None


def extra(case: Case) -> Explanation | None:
    dots = re.match(r"\.+", case.text[case.failure.start : case.end])
    if not dots or not (case.is_syntax_error or "is useless" in case.message):
        return None
    start = case.failure.start
    kept = "" if start == case.start else "."
    if dots[0] == kept:
        return None
    return say(
        _("There are too many full stops here: one ends a sentence."),
        fix=Fix(_("Remove the extra full stop"), start, start + len(dots[0]), kept),
    )
