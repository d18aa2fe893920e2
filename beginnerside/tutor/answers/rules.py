"""What an answer may hold: proof steps within the course's rules, and harmless queries.

An answer may be someone else's code, so commands are refused unless they are listed here.
"""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, TACTICALS, Rules
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.source.tokens import Token, tokens
from beginnerside.tutor.answers.tactic_uses import tactic_uses

QUERIES = frozenset(
    (
        *("Check", "Search", "SearchPattern", "SearchRewrite", "SearchHead"),
        *("Print", "About", "Locate", "Compute", "Eval", "Show"),
    )
)
_STEPS = frozenset(("Unshelve", "Guarded", "Focus", "Unfocus", "Unfocused"))
_LANDMARKS = frozenset(("Proof", "Restart", "Qed", "Defined"))
_CONTROLS = {"Time": 1, "Fail": 1, "Succeed": 1, "Timeout": 2, "Info": 2}
_SELECTOR = re.compile(r"[\d ,-]+|all|!|\[ \S+ \]")
# These start other programs or load code.
_UNSAFE = re.compile(r"native_compute|native_cast_no_check|[wx]?(?:psatz\w*|sos_[ZQR])|ltac2")
_UNSAFE_QUERIES = frozenset(("File", "Library", "Extraction", "Universes", "LoadPath", "ML"))
_LEMMAS = frozenset(("Lemma", "Theorem", "Corollary", "Proposition", "Fact", "Remark", "Example"))
# The first words of Coq's other commands: naming a tactic after one does not let the command in.
_OTHERS = frozenset(
    """Abbreviation Abort Add Admit Admitted Arguments Attributes Axiom Axioms Back BackTo Bind
    Canonical Cd Class Close CoFixpoint CoInductive Coercion Collection Combined Comments
    Conjecture Conjectures Constraint Context Create Cumulative Debug Declare Definition Delimit
    Derive Disable Drop Enable End Existential Existing Export Extract Extraction Final Fixpoint
    Format From Function Functional Generalizable Generate Global Goal Grab Hint Hypotheses
    Hypothesis Identity Implicit Import Include Inductive Infix Inspect Instance Instructions Let
    Load Local Ltac Ltac2 Module Monomorphic Next NonCumulative Notation Number Obligation
    Obligations Opaque Open Optimize Parameter Parameters Polymorphic Prenex Preterm Primitive
    Private Profile Program Property Pwd Quit Record Recursive Redirect Register Remove Require
    Reserved Reset Save Scheme Section Separate Set Solve Sort Sorts Strategy String Structure
    SubClass Symbol Symbols Tactic Test Transparent Type Typeclasses Undelimit Undo Universe
    Universes Unset Validate Variable Variables Variant infoH""".split()  # noqa: SIM905
)
_COMMANDS = QUERIES | _STEPS | _LANDMARKS | _LEMMAS | _OTHERS
_QUALIFIED = re.compile(r"\w+(?:\.[\w']+)+", re.ASCII)
_USUAL_LENGTH = 500
_KNOWN_TACTICS = EXPLICIT | AUTOMATIC | TACTICALS


@dataclass(frozen=True)
class Refusal:
    failure: Failure
    tentative: bool = False
    """The sentence is safe to run. It may be a mere typo, and then Coq's error says more."""


def first_refusal(answer: str, rules: Rules) -> Refusal | None:
    """The first sentence that may not run."""
    finished = False
    for sentence in sentences(answer):
        code = answer[sentence.start : sentence.end]
        if len(code) < _USUAL_LENGTH and _is_allowed_tactic(code, rules):
            continue
        words = without_prefixes(list(tokens(answer, sentence.start, sentence.end)))
        if not words:
            continue
        head = words[0].text
        if finished and head in ("Restart", "Admitted"):
            cause = _("“{name}” cannot come after the end of the proof.")
            return _refuse(sentence, words[0], cause.format(name=head))
        if refusal := next(_refusals(answer, sentence, words, rules), None):
            return refusal
        finished = finished or head in ("Qed", "Defined") or bool(ending_of(code))
    return None


@functools.lru_cache(maxsize=4096)
def _is_allowed_tactic(code: str, rules: Rules) -> bool:
    """A class writes the same steps over and over, and the window asks again at each step."""
    words = without_prefixes(list(tokens(code)))
    if not words or _is_command(words, rules):
        return False
    return not any(_refusals(code, Sentence(0, len(code)), words, rules))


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
    is_selector = colon and _SELECTOR.fullmatch(" ".join(word.text for word in words[:colon]))
    return words[colon + 1 :] if is_selector else words


def _refusals(
    answer: str, sentence: Sentence, words: list[Token], rules: Rules
) -> Iterator[Refusal]:
    first = words[0]
    is_command = _is_command(words, rules)
    if is_command and not _is_harmless(answer, sentence, words):
        yield _refuse(sentence, first, _not_a_step(first.text))
    for word, following in zip(words, [*words[1:], first], strict=True):
        name = word.text.rpartition(".")[2]
        is_cast = answer.startswith("<<:", word.start)
        is_parallel = word is first and name == "par" and following.text == ":"
        if is_cast or is_parallel or (word.kind == "name" and _UNSAFE.fullmatch(name)):
            cause = _("“{name}” cannot be used here: it can start another program.")
            yield _refuse(sentence, word, cause.format(name="<<:" if is_cast else name))
        if word.kind == "name" and name in rules.banned:
            cause = _(
                "“{name}” cannot be used here: it is this exercise or a later one, "
                "or it is proved from one of them."
            )
            yield _refuse(sentence, word, cause.format(name=name))
    if first.text == "Proof" and _second(words) in ("with", "using"):
        uses = tactic_uses(_after(words, "with"))
    else:
        uses = tactic_uses(words, is_term=is_command)
    unknown = []
    for word, certain in uses:
        name = word.text.rpartition(".")[2]
        if rules.allows(name):
            continue
        if name in AUTOMATIC or name in rules.forbid:
            yield _refuse(sentence, word, _forbidden(name, rules))
        elif certain:
            unknown.append(Refusal(_refuse(sentence, word, _forbidden(name, rules)).failure, True))
    yield from unknown


def _second(words: list[Token]) -> str:
    return words[1].text if len(words) > 1 else ""


def _after(words: list[Token], text: str) -> list[Token]:
    return next((words[at + 1 :] for at, word in enumerate(words) if word.text == text), [])


def _is_command(words: list[Token], rules: Rules) -> bool:
    head = words[0].text
    if head.partition(".")[0] in _COMMANDS:
        return True
    if head in rules.allow or head.lower() in _KNOWN_TACTICS or _QUALIFIED.fullmatch(head):
        # The teacher's own tactic, a module's, or `Intros`, which Coq can be left to reject.
        return head == "Rewrite" and _second(words) in ("Rule", "Rules")
    return head == "#" or "A" <= head[0] <= "Z"


def _is_harmless(answer: str, sentence: Sentence, words: list[Token]) -> bool:
    head = words[0].text
    if head in QUERIES:
        is_listing = head in ("Print", "Locate", "Show")
        return not (is_listing and any(word.text in _UNSAFE_QUERIES for word in words[1:3]))
    prefixes = {word.text for word in tokens(answer, sentence.start, words[0].start)}
    if head == "Admitted":
        return not prefixes
    if head in _LANDMARKS:
        # Under `Fail`, what Coq does with these and what it records of them can differ.
        return not prefixes & {"Fail", "Succeed"} and _second(words) != "Mode"
    return head in _STEPS


def _not_a_step(name: str) -> str:
    if name in _LEMMAS:
        cause = _("“{name}” cannot be used inside a proof. To state a step, use “assert”.")
    elif name in ("Abort", "Undo"):
        cause = _("“{name}” cannot be used here: delete the steps that you do not want.")
    else:
        cause = _("“{name}” cannot be used here: an answer holds only proof steps and questions.")
    return cause.format(name=name)


def _forbidden(name: str, rules: Rules) -> str:
    if name in rules.forbid:
        cause = _("Your teacher has switched off “{name}” in this course.")
    elif name in AUTOMATIC:
        cause = _(
            "“{name}” is not allowed in this worksheet: it would do the reasoning for you. "
            "The Lemmas tab lists the tactics you may use."
        )
    else:
        cause = _(
            "“{name}” is not one of the tactics of this worksheet. "
            "The Lemmas tab lists the tactics you may use."
        )
    return cause.format(name=name)


def _refuse(sentence: Sentence, word: Token, reason: str) -> Refusal:
    return Refusal(Failure("refused", reason, word.start, word.end, sentence))
