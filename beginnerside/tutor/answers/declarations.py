"""The declarations that an answer may make: its helpers, and the head of its own definition."""

import re

from beginnerside.course.answer_layout import IMPORTS
from beginnerside.course.model import Task
from beginnerside.course.tactics import KNOWN, Rules
from beginnerside.i18n import _
from beginnerside.source.blocks import CLAIMS, brought_names, declared_names, keyword_of
from beginnerside.source.sentences import Sentence
from beginnerside.source.tokens import Token, tokens, words

_RING = ("ring",)
LIBRARIES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("Init.Nat", "Arith.PeanoNat", "Arith.Compare_dec", "Arith.Peano_dec"), ()),
    **dict.fromkeys(("Arith.EqNat", "Arith.Wf_nat", "Arith.Factorial", "Bool.Bool"), ()),
    **dict.fromkeys(("Lists.List", "Sorting.Permutation", "Sorting.Sorted", "Unicode.Utf8"), ()),
    **dict.fromkeys(("Setoids.Setoid", "Classes.Morphisms", "Relations.Relations"), ()),
    **dict.fromkeys(("Strings.String", "Strings.Ascii", "ZArith.BinInt", "NArith.BinNat"), ()),
    **dict.fromkeys(("Arith.Arith", "NArith.NArith", "ZArith.ZArith", "ZArith.Znumtheory"), _RING),
    **dict.fromkeys(("setoid_ring.Ring", "setoid_ring.ArithRing", "setoid_ring.ZArithRing"), _RING),
    **dict.fromkeys(("setoid_ring.Field", "QArith.QArith"), ("ring", "field")),
    "micromega.Lia": ("lia",),
    "btauto.Btauto": ("btauto",),
}
"""The standard libraries that load no axiom, with the automation that each is there for."""
_ROOTS = ("Coq", "Stdlib")
_IMPORTABLE = re.compile(r"(?:(?:List\.)?ListNotations|(?:PeanoNat\.)?Nat|Z|N|List)")
_FUNCTIONS = frozenset(("Definition", "Fixpoint"))
_MUTUAL_TACTIC = re.compile(r"(?:^| )with(?: [\w'.]+)+ (?::=|::)")
_STRUCT = re.compile(r" \{ struct \S+ \}")


class Objection(Exception):
    """A declaration that is not allowed, with the word to blame."""

    def __init__(self, word: Token, reason: str) -> None:
        super().__init__(reason)
        self.word, self.reason = word, reason


def read_helper(answer: str, sentence: Sentence, rules: Rules, task: Task | None) -> list[Token]:
    """The words of this helper that the other rules apply to. Raises `Objection`."""
    found = list(tokens(answer, sentence.start, sentence.end))
    keyword = found[0].text
    if keyword != keyword_of(answer[sentence.start : sentence.end]):
        raise Objection(found[0], _cannot_be_used(keyword))
    if keyword in IMPORTS:
        _check_import(found, rules, task)
        return []
    if keyword == "Ltac":
        return _tactic_body(found, rules)
    _check_names(answer, sentence, task)
    _check_notation(found, "")
    return found[2:]


def read_head(answer: str, sentence: Sentence, _rules: Rules, task: Task | None) -> list[Token]:
    """The words after the locked start of a definition or a statement. Raises `Objection`."""
    found = list(tokens(answer, sentence.start, sentence.end))
    locked = locked_length(found, task) if task else None
    if task is None or locked is None:
        if task and task.exercise.kind == "statement":
            cause = _("Your statement must start with “{start}”.")
        else:
            cause = _("Your definition must start with “{start}”: its name and type are given.")
        start = " ".join(task.exercise.statement.split()) if task else ""
        raise Objection(found[0], cause.format(start=start))
    _check_names(answer, sentence, task, task.exercise.statement)
    _check_notation(found[locked:], task.exercise.blank_answer)
    return found[locked:]


def locked_length(found: list[Token], task: Task) -> int | None:
    """How many of a sentence's words are the teacher's head. None if it starts otherwise."""
    head = _STRUCT.sub("", " ".join(words(task.exercise.statement))).split(" ")
    written = [word.text for word in found]
    is_statement = task.exercise.kind == "statement"
    if written and any({head[0], written[0]} <= kind for kind in (_FUNCTIONS, CLAIMS)):
        written[0] = head[0]
    for length in (len(head), len(head) + 4):
        if _STRUCT.sub("", " ".join(written[:length])).split(" ") == head:
            # Anything else would lengthen the type, or add a parameter.
            allowed = [":=", ".", *([":"] if _type_start(head) is None else [])]
            is_whole = (
                is_statement or ":=" in head or written[length:][:1] in ([a] for a in allowed)
            )
            if is_whole or length >= len(written):
                return length
    return None


def given_type(task: Task) -> str | None:
    """The whole type of a function that the teacher's head gives, if it gives one."""
    statement = re.sub(r"\{\s*struct\s+[^}]*\}", "", task.exercise.statement)
    found = list(tokens(statement))
    colon = _type_start([word.text for word in found])
    if colon is None or found[0].text not in _FUNCTIONS:
        return None
    binders, result = statement[found[1].end : found[colon].start], statement[found[colon].end :]
    return f"forall {binders}, {result}" if colon > 2 else result


def _type_start(head: list[str]) -> int | None:
    depth = 0
    for at, word in enumerate(head):
        depth += (word in ("(", "{", "[")) - (word in (")", "}", "]"))
        if word == ":" and not depth:
            return at
    return None


def name_taken(name: str, task: Task | None) -> str | None:
    """Why the student may not declare this name: the teacher's text would then mean theirs."""
    if task is None or task.sheet.last_mentions.get(name, -1) < task.index:
        return None
    if name == task.exercise.lemma and task.exercise.kind == "proof":
        return _("“{name}” is already stated above: write only its proof.").format(name=name)
    return _("The worksheet uses the name “{name}”: choose another one.").format(name=name)


def _check_names(answer: str, sentence: Sentence, task: Task | None, head: str = "") -> None:
    code = answer[sentence.start : sentence.end]
    named = declared_names(code)
    for name in sorted(brought_names(code) - brought_names(head)):
        if reason := name_taken(name, task):
            word = next((word for word in named if word.text == name), named[0])
            start = sentence.start + word.start
            raise Objection(word._replace(start=start, end=start + len(word.text)), reason)


def _check_notation(found: list[Token], blank: str) -> None:
    """A `where` clause declares a notation: only the teacher's own may stay."""
    written, given = [word.text for word in found], words(blank)
    if "where" in written:
        at = written.index("where")
        if "where" not in given or written[at:] != given[given.index("where") :]:
            raise Objection(found[at], _cannot_be_used("where"))


def _cannot_be_used(name: str) -> str:
    cause = _(
        "“{name}” cannot be used here: an answer holds only proofs, definitions and questions."
    )
    return cause.format(name=name)


def _tactic_body(found: list[Token], rules: Rules) -> list[Token]:
    count = next((at for at, word in enumerate(found) if word.kind != "name"), 0)
    names, body = found[1:count], found[count + 1 :]
    is_plain = bool(names) and found[count].text == ":=" and names[0].text[0].islower()
    if not is_plain or _MUTUAL_TACTIC.search(" ".join(word.text for word in body)):
        cause = _("Define one new tactic at a time, with a name in lower case: “Ltac name := …”.")
        raise Objection(found[0], cause)
    # A name or a parameter that hid a known tactic could stand for any other.
    known = KNOWN | rules.allow | rules.forbid
    for at, name in enumerate(names):
        if name.text in known or "." in name.text or (at and name.text in rules.own_tactics):
            cause = _("“{name}” is already a tactic: choose another name.")
            raise Objection(name, cause.format(name=name.text))
    if repeated := next((name for name in names[1:] if name.text == names[0].text), None):
        raise Objection(repeated, _cannot_be_used(repeated.text))
    return body


def _check_import(found: list[Token], rules: Rules, task: Task | None) -> None:
    written = " ".join(word.text for word in found)
    form = re.match(r"(?:From (?:Coq|Stdlib) )?Require (?:Import |Export )?|Import ", written)
    if form is None:
        cause = _("Only Coq's standard library can be loaded here.")
        raise Objection(found[0], cause)
    for word in found[len(form[0].split()) :]:
        if word is found[-1] and word.text == ".":
            continue
        if form[0] == "Import ":
            if not _IMPORTABLE.fullmatch(word.text):
                raise Objection(word, _not_loadable(word.text))
        else:
            _check_library(word, rules, task)


def _check_library(word: Token, rules: Rules, task: Task | None) -> None:
    root, _dot, rest = word.text.partition(".")
    name = rest if root in _ROOTS else word.text
    library = next((full for full in LIBRARIES if f".{full}".endswith(f".{name}")), None)
    if library is None or (task and library.partition(".")[2] in task.sheet.module_names):
        raise Objection(word, _not_loadable(word.text))
    for tactic in LIBRARIES[library]:
        if not rules.allows(tactic):
            cause = _("“{name}” brings “{tactic}”, which is not allowed in this worksheet.")
            raise Objection(word, cause.format(name=word.text, tactic=tactic))


def _not_loadable(name: str) -> str:
    cause = _(
        "“{name}” cannot be loaded here. An answer may load the usual parts of Coq's standard "
        "library, such as Arith, Bool or List, and none that adds an axiom."
    )
    return cause.format(name=name)
