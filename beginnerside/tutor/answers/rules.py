"""What an answer may hold: helpers and proof steps within the rules, and harmless queries.

An answer may be someone else's code, so commands are refused unless they are listed here.
"""

import functools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from beginnerside.course.answer_layout import HELPERS, QUERIES, layout_of
from beginnerside.course.model import Task
from beginnerside.course.tactics import AUTOMATIC, KNOWN, Rules
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.source.blocks import CLAIMS, brought_names, keyword_of
from beginnerside.source.outline import ending_of
from beginnerside.source.selectors import selector_at
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.source.tokens import Token, tokens
from beginnerside.tutor.answers.declarations import Objection, name_taken, read_head, read_helper
from beginnerside.tutor.answers.tactic_uses import Use, tactic_uses

__all__ = [
    "QUERIES",
    "Refusal",
    "first_refusal",
    "is_coq_command",
    "query_refusal",
    "with_tactic",
    "without_prefixes",
]

_STEPS = frozenset(("Unshelve", "Guarded", "Focus", "Unfocus", "Unfocused"))
_LANDMARKS = frozenset(("Proof", "Restart", "Qed", "Defined"))
_CONTROLS = {"Time": 1, "Fail": 1, "Succeed": 1, "Timeout": 2, "Info": 2}
# These start other programs or load code.
_UNSAFE = re.compile(r"native_compute|native_cast_no_check|[wx]?(?:psatz\w*|sos_[ZQR])|ltac2")
_UNSAFE_QUERIES = frozenset(("File", "Library", "Extraction", "Universes", "LoadPath", "ML"))
# A line of a calculation modulo a number is an instance of these.
_CONGRUENCE_LEMMAS = frozenset(("congr_trans", "congr_pow"))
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
_COMMANDS = QUERIES | _STEPS | _LANDMARKS | CLAIMS | _OTHERS
_QUALIFIED = re.compile(r"\w+(?:\.[\w']+)+", re.ASCII)
_USUAL_LENGTH = 500


@dataclass(frozen=True)
class Refusal:
    """Why a sentence may not run."""

    failure: Failure
    tentative: bool = False
    """The sentence is safe to run. It may be a mere typo, and then Coq's error says more."""


def first_refusal(answer: str, rules: Rules, task: Task | None = None) -> Refusal | None:
    """The first sentence that may not run. With no task, the answer is taken as a bare proof."""
    declares = task.declares if task else ""
    layout = layout_of(answer, declares)
    helpers = {helper.start for helper in layout.helpers}
    answer, finished = layout.runnable, False
    for sentence in sentences(answer):
        code = answer[sentence.start : sentence.end]
        is_head = bool(declares) and sentence.start == layout.start
        if not is_head and len(code) < _USUAL_LENGTH and _is_allowed_tactic(code, rules):
            continue
        words = without_prefixes(list(tokens(answer, sentence.start, sentence.end)))
        head = words[0].text if words else ""
        if is_head or sentence.start in helpers:
            refusal = _declaration_refusal(answer, sentence, rules, task, is_head=is_head)
        elif finished and head == "Restart":
            cause = _("“{name}” cannot come after the end of the proof.")
            refusal = _refuse(sentence, words[0], cause.format(name=head))
        else:
            refusal = next(_refusals(answer, sentence, words, rules, task), None) if words else None
        if refusal:
            return refusal
        rules = with_tactic(rules, code) if sentence.start in helpers else rules
        is_end = head in ("Qed", "Defined") or bool(ending_of(code))
        finished = finished or (is_end and sentence.start >= layout.start)
    return None


def with_tactic(rules: Rules, helper: str) -> Rules:
    """The rules once this helper has been accepted."""
    if keyword_of(helper) != "Ltac":
        return rules
    return replace(rules, own_tactics=rules.own_tactics | brought_names(helper))


def _declaration_refusal(
    answer: str, sentence: Sentence, rules: Rules, task: Task | None, *, is_head: bool
) -> Refusal | None:
    read = read_head if is_head else read_helper
    try:
        body = read(answer, sentence, rules, task)
    except Objection as objection:
        return _refuse(sentence, objection.word, objection.reason)
    code = answer[sentence.start : sentence.end]
    uses = tactic_uses(body, is_term=keyword_of(code) != "Ltac")
    rules = with_tactic(rules, code)  # A tactic may call itself.
    return next(_word_refusals(answer, sentence, body, uses, rules, task), None)


@functools.lru_cache(maxsize=4096)
def _is_allowed_tactic(code: str, rules: Rules) -> bool:
    """A class writes the same steps over and over, and the window asks again at each step."""
    words = without_prefixes(list(tokens(code)))
    if not words or _is_command(words, rules) or "abstract" in code:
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
    selector, _end = selector_at(" ".join(word.text for word in words[: colon + 1]))
    # `par:` starts other processes, so it stays to be refused.
    return words[colon + 1 :] if selector and not selector.startswith("par") else words


def _refusals(
    answer: str, sentence: Sentence, words: list[Token], rules: Rules, task: Task | None = None
) -> Iterator[Refusal]:
    first = words[0]
    is_command = _is_command(words, rules)
    if is_command and not _is_harmless(answer, sentence, words):
        yield _refuse(sentence, first, _not_a_step(first.text))
    if first.text == "par" and _second(words) == ":":
        yield _refuse(sentence, first, _starts_a_program(first.text))
    if first.text == "Proof" and _second(words) in ("with", "using"):
        uses = tactic_uses(_after(words, "with"))
    else:
        uses = tactic_uses(words, is_term=is_command)
    yield from _word_refusals(answer, sentence, words, uses, rules, task)


def _word_refusals(
    answer: str,
    sentence: Sentence,
    words: list[Token],
    uses: Iterable[Use],
    rules: Rules,
    task: Task | None,
) -> Iterator[Refusal]:
    is_abstract, uses = False, list(uses)
    for at, word in enumerate(words):
        name = word.text.rpartition(".")[2] if word.kind == "name" else ""
        is_cast = answer.startswith("<<:", word.start)
        if is_cast or _UNSAFE.fullmatch(name):
            yield _refuse(sentence, word, _starts_a_program(name or "<<:"))
        if name in rules.banned:
            yield _refuse(sentence, word, _gives_it_away(name))
        if name in rules.unfinished:
            cause = _("“{name}” cannot be used until you have finished it.")
            yield _refuse(sentence, word, cause.format(name=name))
        # Coq's own tactic `admit` is harmless: `Qed` rejects it.
        if name in rules.stand_ins and not (
            name in KNOWN and any(word == use for use, _sure in uses)
        ):
            cause = _("“{name}” only marks a hole: write your own answer in its place.")
            yield _refuse(sentence, word, cause.format(name=name))
        if name in rules.unchecked:
            cause = _(
                "“{name}” cannot be used here: it speaks of a definition that you write in "
                "another worksheet, which does not reach this one."
            )
            yield _refuse(sentence, word, cause.format(name=name))
        if name in rules.forbidden_lemmas:
            yield _refuse(sentence, word, _forbidden(name, rules))
        if name in ("calc", "chain") and rules.banned & _CONGRUENCE_LEMMAS:
            sign = "".join(each.text for each in words[at + 1 : at + 3])
            if sign.startswith(("≡", "==")):
                yield _refuse(sentence, word, _gives_it_away(f"{name} ≡"))
        # `abstract … using name` declares that name.
        if is_abstract and words[at - 1].text == "using" and (reason := name_taken(name, task)):
            yield _refuse(sentence, word, reason)
        is_abstract = is_abstract or name.endswith("abstract")
    unknown = []
    for word, certain in uses:
        name = word.text.rpartition(".")[2]
        if name == "calc" and "calc_same_range" in rules.banned:
            yield _refuse(sentence, word, _gives_it_away(name))
        if rules.allows(name) or word.text in rules.own_tactics:
            continue
        if name in AUTOMATIC or name in rules.forbid:
            yield _refuse(sentence, word, _forbidden(name, rules))
        elif certain:
            unknown.append(Refusal(_refuse(sentence, word, _forbidden(name, rules)).failure, True))
    yield from unknown


def _starts_a_program(name: str) -> str:
    return _("“{name}” cannot be used here: it can start another program.").format(name=name)


def _gives_it_away(name: str) -> str:
    return _(
        "“{name}” cannot be used here: it is this exercise or a later one, "
        "or it is proved from one of them."
    ).format(name=name)


def _second(words: list[Token]) -> str:
    return words[1].text if len(words) > 1 else ""


def _after(words: list[Token], text: str) -> list[Token]:
    return next((words[at + 1 :] for at, word in enumerate(words) if word.text == text), [])


def is_coq_command(word: str) -> bool:
    return word.partition(".")[0] in _COMMANDS


def _is_command(words: list[Token], rules: Rules) -> bool:
    head = words[0].text
    if is_coq_command(head):
        return True
    if head in rules.allow or head.lower() in KNOWN or _QUALIFIED.fullmatch(head):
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
    if head == "Defined" and _second(words) not in (".", ""):
        return False  # It would give the proof another name.
    if head in _LANDMARKS:
        # Under `Fail`, what Coq does with these and what it records of them can differ.
        return not prefixes & {"Fail", "Succeed"} and _second(words) != "Mode"
    return head in _STEPS


def _not_a_step(name: str) -> str:
    if name in CLAIMS:
        cause = _(
            "“{name}” cannot come here. Put a lemma of your own at the very top of your answer, "
            "or to state a step, use “assert”."
        )
    elif name in HELPERS:
        cause = _("“{name}” cannot come here. Put it at the very top of your answer.")
    elif name[0].isalpha() and not is_coq_command(name):
        cause = _("“{name}” is not a tactic. A tactic is an English word, in small letters.")
    elif name in ("Abort", "Undo"):
        cause = _("“{name}” cannot be used here: delete the steps that you do not want.")
    else:
        cause = _(
            "“{name}” cannot be used here: an answer holds only proofs, definitions and questions."
        )
    return cause.format(name=name)


def _forbidden(name: str, rules: Rules) -> str:
    if name in rules.forbid | rules.forbidden_lemmas:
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
