"""What an answer may hold: proof steps within the course's rules, and harmless queries.

An answer may be someone else's code, so commands are refused unless they are listed here.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, Rules
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.source.tokens import Token, tokens
from beginnerside.tutor.tactic_uses import tactic_uses

QUERIES = frozenset(
    (
        *("Check", "Search", "SearchPattern", "SearchRewrite", "SearchHead"),
        *("Print", "About", "Locate", "Compute", "Eval", "Show"),
    )
)
_PROOF_COMMANDS = frozenset(
    ("Unshelve", "Guarded", "Focus", "Unfocus", "Unfocused", "Restart", "Undo", "Proof")
)
_ENDINGS = ("Qed", "Defined")
_CONTROLS = {"Time": 1, "Fail": 1, "Succeed": 1, "Timeout": 2, "Info": 2}
# These start other programs or load code.
_UNSAFE = re.compile(r"native_compute|native_cast_no_check|psatz\w*|sos_[ZQR]|xsos_\w+|xpsatz\w*")
_UNSAFE_QUERIES = frozenset(("File", "Library", "Extraction", "Universes", "LoadPath", "ML"))
# The capitalised forms of the other tactics are no command, so Coq can be left to reject them.
_ALSO_COMMANDS = frozenset(("Set", "Admit", "Typeclasses"))


@dataclass(frozen=True)
class Refusal:
    failure: Failure
    tentative: bool = False
    """The sentence is safe to run. It may be a mere typo, and then Coq's error says more."""


def first_refusal(answer: str, rules: Rules) -> Refusal | None:
    """The first sentence that may not run."""
    depth, finished = 0, False
    for sentence in sentences(answer):
        words = without_prefixes(list(tokens(answer, sentence.start, sentence.end)))
        head = words[0].text if words else ""
        if head == "Undo":
            count = words[1].text if len(words) > 1 else "."
            depth -= 1 if count == "." else int(count) if re.fullmatch(r"\d{1,6}", count) else 10**6
        elif head == "Restart":
            depth = 0
        elif head not in QUERIES and head != "Proof":
            depth += 1
        if head in ("Undo", "Restart") and (finished or depth < 0):
            return _refuse(sentence, words[0], _("This would go back out of the proof."))
        if words and (refusal := next(_refusals(answer, sentence, words, rules), None)):
            return refusal
        finished = finished or head in _ENDINGS
    return None


def query_refusal(command: str, rules: Rules | None = None) -> str | None:
    """Why the console may not run this text, or None if it may."""
    found = list(sentences(command))
    words = list(tokens(command))
    if len(found) != 1 or words[0].text not in QUERIES:
        return _("Here, type one question: Check, Search, Print, About, Locate or Compute.")
    refusal = next(_refusals(command, found[0], words, rules or Rules()), None)
    return refusal.failure.message if refusal else None


def without_prefixes(words: list[Token]) -> list[Token]:
    """What follows `Time`, `Fail` and the like, and a goal selector."""
    at = 0
    while at < len(words) and words[at].text in _CONTROLS:
        at += _CONTROLS[words[at].text]
    words = words[at:]
    colon = next((at for at, word in enumerate(words) if word.text == ":"), 0)
    selector = " ".join(word.text for word in words[:colon])
    is_selector = re.fullmatch(r"[\d ,-]+|all|!|\[ \S+ \]", selector)
    return words[colon + 1 :] if is_selector else words


def _refusals(
    answer: str, sentence: Sentence, words: list[Token], rules: Rules
) -> Iterator[Refusal]:
    first = words[0]
    if _is_command(words) and not _is_harmless(sentence, words):
        cause = _("“{name}” cannot be used here: an answer holds only proof steps and questions.")
        yield _refuse(sentence, first, cause.format(name=first.text))
    for word, following in zip(words, [*words[1:], first], strict=True):
        name = word.text.rpartition(".")[2]
        is_cast = answer.startswith("<<:", word.start)
        is_parallel = word is first and name == "par" and following.text == ":"
        if is_cast or is_parallel or (word.kind == "name" and _UNSAFE.fullmatch(name)):
            cause = _("“{name}” cannot be used here: it starts another program.")
            yield _refuse(sentence, word, cause.format(name="<<:" if is_cast else name))
        if word.kind == "name" and name in rules.banned:
            cause = _(
                "“{name}” cannot be used here: it is this exercise or a later one, "
                "or it is proved from one of them."
            )
            yield _refuse(sentence, word, cause.format(name=name))
    if first.text == "Proof" and (scripted := _after(words, "with")):
        uses = list(tactic_uses(scripted))
    else:
        uses = list(tactic_uses(words, is_term=_is_command(words)))
    unknown = []
    for word, certain in uses:
        name = word.text.rpartition(".")[2]
        if rules.allows(name):
            continue
        if name in AUTOMATIC or name in rules.forbid:
            yield _refuse(sentence, word, _forbidden(name, rules))
        elif certain and not _is_bound(name, words):
            unknown.append(Refusal(_refuse(sentence, word, _forbidden(name, rules)).failure, True))
    yield from unknown


def _after(words: list[Token], text: str) -> list[Token]:
    return next((words[at + 1 :] for at, word in enumerate(words) if word.text == text), [])


def _is_bound(name: str, words: list[Token]) -> bool:
    """Whether the sentence itself names it: by `let`, `fun`, or as a pattern's hypothesis."""
    texts = [word.text for word in words]
    if not {"let", "fun", "match", "lazymatch", "multimatch"} & {*texts}:
        return False
    return name in ("_", "constr", "uconstr", "ltac", "type", "eval", "fresh", "context") or any(
        text == name and (before in ("let", "rec", "fun", "?") or after == ":")
        for before, text, after in zip(["", *texts], texts, [*texts[1:], ""], strict=False)
    )


def _is_command(words: list[Token]) -> bool:
    head = words[0].text
    if head.lower() in EXPLICIT | AUTOMATIC and head not in _ALSO_COMMANDS | QUERIES:
        return len(words) > 1 and words[1].text in ("Rule", "Rules")
    return head in ("#", "infoH") or "A" <= head[0] <= "Z"


def _is_harmless(sentence: Sentence, words: list[Token]) -> bool:
    head = words[0].text
    if head in QUERIES:
        is_listing = head in ("Print", "Locate", "Show")
        return not (is_listing and any(word.text in _UNSAFE_QUERIES for word in words[1:3]))
    if head == "Admitted":
        return words[0].start == sentence.start
    return head in _PROOF_COMMANDS or head in _ENDINGS


def _forbidden(name: str, rules: Rules) -> str:
    if name in rules.forbid:
        return _("Your teacher has switched off “{name}” in this course.").format(name=name)
    return _(
        "“{name}” is not allowed in this worksheet: it would do the reasoning for you. "
        "The Lemmas tab lists the tactics you may use."
    ).format(name=name)


def _refuse(sentence: Sentence, word: Token, reason: str) -> Refusal:
    return Refusal(Failure("refused", reason, word.start, word.end, sentence))
