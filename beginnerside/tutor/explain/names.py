"""Names that Coq does not know, or knows already."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable

from beginnerside.i18n import _
from beginnerside.source.outline import declared_name
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import Token
from beginnerside.terms import shapes
from beginnerside.tutor.answers.rules import is_coq_command
from beginnerside.tutor.explain import vocabulary
from beginnerside.tutor.explain.case import Case, listed, say, when
from beginnerside.tutor.explain.model import Explanation, Fix

NOT_FOUND = (
    r"The (?:reference|variable) (\S+) was not found|No such hypothesis: (\S+)"
    r"|^(\S+) not a defined object"
)
# From French, from other provers and from older tutorials.
_OTHER_WORDS = {
    **{"refl": "reflexivity", "rfl": "reflexivity", "rw": "rewrite", "use": "exists"},
    **{"cases": "destruct", "omega": "lia", "sorry": "Admitted", "cqfd": "Qed"},
    **{"symetrie": "symmetry", "recurrence": "induction", "preuve": "Proof"},
}
_OTHER_NAMES = {"ℕ": "nat", "ℤ": "Z"}
_COMMON_NAMES = ("nat", "Prop", "True", "False", "forall", "exists")
_LIBRARIES = {"lia": "Lia", "nia": "Lia", "lra": "Lra", "nra": "Lra", "ring": "Arith"}
_MOST_SUGGESTIONS = 3


def _plain(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _alike(word: str, candidates: Iterable[str], shortest: int = 3) -> list[str]:
    """The candidates that are as close to the word as any, if they are close enough.

    A word under `shortest` letters may differ by its capitals and accents only.
    """
    plain = _plain(word)
    scores = {}
    for candidate in sorted(set(candidates) - {word}):
        other = _plain(candidate)
        if other == plain:
            scores[candidate] = 1.0
        elif len(plain) >= shortest and abs(len(other) - len(plain)) <= 2:
            matcher = difflib.SequenceMatcher(None, plain, other)
            swapped = matcher.quick_ratio() == 1 and matcher.ratio() > 0.6
            scores[candidate] = max(matcher.ratio(), 0.9 if swapped else 0)
    best = max(scores.values(), default=0)
    margin = 0 if best == 1 else 0.03
    close = [name for name, score in scores.items() if score >= max(0.8, best - margin)]
    return close if len(close) <= _MOST_SUGGESTIONS else []


def _suggest(case: Case, token: Token | None, word: str, close: list[str]) -> Explanation:
    if len(close) > 1:
        return say(
            _("Coq does not know `{name}`. Did you mean one of these: {names}?").format(
                name=word, names=listed(close)
            )
        )
    return say(
        _("Coq does not know `{name}`. Did you mean `{other}`?").format(name=word, other=close[0]),
        _("Capitals and small letters are different.") if word.lower() == close[0].lower() else "",
        fix=case.rewritten(token, token, close[0]) if token else None,
    )


def unknown_opener(case: Case) -> Explanation | None:
    """The first word of a tactic or command is wrong."""
    if not case.step or case.step[0].kind != "name":
        return None
    token, word = case.step[0], case.tactic
    about_word = case.culprit == token and re.search(
        rf"reference {re.escape(word)} was not found|Tactic expected|illegal begin", case.message
    )
    if "No such goal" in case.message and not _is_known(word):
        # With no goal left, Coq does not even look the word up: `qed.` ends here.
        meant = _meant(word, vocabulary.ENDINGS)
        return _suggest(case, token, word, meant) if meant else None
    if not about_word and "[ltac_use_default] expected" not in case.message:
        return None
    if _is_known(word):
        return _not_loaded(case, word) if about_word and not case.is_syntax_error else None
    if word in case.hypotheses or word in case.names:
        return say(
            _(
                "`{name}` is not a tactic. A step starts with a tactic, which says what to do."
            ).format(name=word)
        )
    if word == "all" and len(case.step) > 1 and vocabulary.is_tactic(case.step[1].text):
        return say(
            _("A colon is missing between the choice of goals and the tactic."),
            fix=case.rewritten(token, token, "all:"),
        )
    # A syntax error further on may be in a real tactic that we have never heard of.
    if not about_word and (word in case.allowed or _is_defined_here(case, word)):
        return None
    usable = set(vocabulary.COMMANDS)
    if case.goals is not None:
        usable |= set(filter(case.allows, vocabulary.examples()))
    if close := _meant_among(word, usable):
        return _suggest(case, token, word, close) if about_word or _is_slip(word, close) else None
    if not about_word:
        return None
    if case.goals is None:
        return say(
            _(
                "Coq knows no command `{name}`. Outside a proof, a sentence starts with a word "
                "such as `Lemma`, `Definition` or `Check`."
            ).format(name=word)
        )
    return say(
        _(
            "Coq knows no tactic `{name}`. Check its spelling. "
            "If this is a remark of yours, put it between `(*` and `*)`."
        ).format(name=word)
    )


def refused_opener(case: Case) -> Explanation | None:
    """A capital made the first word look like a command, so Coq never saw it."""
    word = case.tactic
    if not word[:1].isupper() or is_coq_command(word) or case.culprit != case.step[0]:
        return None
    usable = {*vocabulary.ENDINGS, *filter(case.allows, vocabulary.examples())}
    close = _meant_among(word, usable)
    return _suggest(case, case.step[0], word, close) if close else None


def _is_known(word: str) -> bool:
    known = vocabulary.is_tactic(word) or word in vocabulary.COMMANDS
    return known and word not in _OTHER_WORDS


def _meant(word: str, candidates: Collection[str]) -> list[str]:
    other = _OTHER_WORDS.get(_plain(word))
    if other is None:
        return _alike(word, candidates)
    return [other] if other in candidates else []


def _meant_among(word: str, usable: set[str]) -> list[str]:
    """A forbidden tactic takes part, so that its typo is not matched with some other word."""
    meant = _meant(word, {*usable, *vocabulary.examples()})
    return [other for other in meant if other in usable]


def _is_slip(word: str, close: list[str]) -> bool:
    """`split_Rabs` and the like are tactics in their own right."""
    return not any(word.startswith(f"{other}_") for other in close)


def _is_defined_here(case: Case, word: str) -> bool:
    return bool(re.search(rf'(?:Ltac\s+|Notation\s+"){re.escape(word)}\b', case.text))


def _not_loaded(case: Case, word: str) -> Explanation | None:
    if word not in _LIBRARIES or not case.allows(word):
        return None
    return say(
        _("The tactic `{name}` is not loaded. It needs `{code}` at the top of the file.").format(
            name=word, code=f"Require Import {_LIBRARIES[word]}."
        )
    )


@when(NOT_FOUND)
def unknown_name(case: Case, found: re.Match[str]) -> Explanation | None:
    word = found[1] or found[2] or found[3]
    uses = [token for token in case.tokens if token.text == word]
    if not uses or any(piece[0] in uses for piece in case.pieces):
        return None
    if bound := _still_bound(case, word):
        return bound
    if twin := next((name for name in case.hypotheses if name.strip("\u00a0") == word), None):
        return _hidden_space(case, word, twin)
    token = uses[0] if len(uses) == 1 else None
    if word in _OTHER_NAMES:
        return _suggest(case, token, word, [_OTHER_NAMES[word]])
    if word == "C" and "binom" in case.names and re.search(r"\bC ?\([^()]*[,;]", case.code):
        return say(_("In Coq, the binomial coefficient C(n, k) is written `binom n k`."))
    inductive = [name for name in case.hypotheses if name.startswith("IH")]
    if len(inductive) == 1 and re.fullmatch(r"(?i:ih|hr|hrec)\w?", word):
        return _suggest(case, token, word, inductive)
    known = [*case.hypotheses]
    if not found[2]:
        known += [*case.names, *_declared(case), *_COMMON_NAMES]
    # Short names all look alike: `hPR` is no more `hP` than `hPQ`.
    if close := _alike(word, known, shortest=5):
        return _suggest(case, token, word, close)
    if len(word) == 2 and all(case.hypotheses.get(part) in shapes.NUMBER_TYPES for part in word):
        return say(
            _("Coq reads `{name}` as one name. A product is written with `*`.").format(name=word),
            fix=case.rewritten(token, token, f"({word[0]} * {word[1]})") if token else None,
        )
    present = list(case.hypotheses) if case.goal else []
    return say(
        _("Coq knows nothing called `{name}` here. Check its spelling.").format(name=word),
        _("The names in this goal are: {names}.").format(names=listed(present))
        if 0 < len(present) <= 12
        else "",
        _("A variable must be declared before it is used, as in `forall {name} : nat, …`.").format(
            name=word
        )
        if case.tactic in vocabulary.STATEMENTS and len(word) == 1
        else "",
    )


def _declared(case: Case) -> list[str]:
    """What the text has defined so far, without the lemma that is being proved."""
    before = case.text[: case.start]
    names = [declared_name(before[found.start : found.end]) for found in sentences(before)]
    declared = [name for name in names if name]
    return declared[:-1] if case.goals else declared


def _still_bound(case: Case, word: str) -> Explanation | None:
    quantifier = shapes.binders(case.goal).get(word)
    if quantifier == "forall":
        return say(
            _("`{name}` is not introduced yet: it is still under “for every” in the goal.").format(
                name=word
            ),
            case.advise("intros", _("Introduce it first, with `intros`."))
            if shapes.shape(case.goal) in ("forall", "implies")
            else "",
        )
    for name in case.hypotheses:
        statement = case.type_of(name)
        if shapes.shape(statement) == "exists" and shapes.binders(statement).get(word) == "exists":
            return say(
                _("`{name}` is still inside the fact `{fact}`.").format(name=word, fact=name),
                case.advise(
                    "destruct",
                    _("To use `{name}`, first get its witness with `destruct`.").format(name=name),
                ),
            )
    if quantifier == "exists":
        return say(
            _(
                "`{name}` has no value yet: it is the object that you must find. "
                "Give a number, or an expression made of the objects you already have."
            ).format(name=word)
        )
    return None


def _hidden_space(case: Case, word: str, twin: str) -> Explanation:
    start = case.text.rfind(twin, 0, case.start)
    return say(
        _(
            "A no-break space was typed next to `{name}` where you named it. It looks like a "
            "space, but Coq took it as part of the name. Replace it with an ordinary space."
        ).format(name=word),
        fix=Fix(_("Use ordinary spaces"), start, start + len(twin), twin.replace("\u00a0", " "))
        if case.text.count(twin, 0, case.start) == 1
        else None,
    )


@when(r"(\S+) (?:is already used|is already declared|already exists|is used twice)\.")
def taken(case: Case, found: re.Match[str]) -> Explanation:
    if "twice" in found[0]:
        text = _("You gave the name `{name}` twice. Each object or fact needs its own name.")
        return say(text.format(name=found[1]))
    free = f"{found[1]}'"
    while free in case.hypotheses or free in case.words:
        free += "'"
    return say(
        _("The name `{name}` is already taken. Choose another, such as `{other}`.").format(
            name=found[1], other=free
        )
    )


@when(r"(\S+) is used in (?:hypothesis (\S+)|(?:the )?conclusion)\.", "clear", "revert")
def still_needed(_case: Case, found: re.Match[str]) -> Explanation:
    if found[2]:
        text = _(
            "`{name}` cannot go while the fact `{fact}` speaks of it. Deal with `{fact}` first."
        )
        return say(text.format(name=found[1], fact=found[2]))
    return say(_("`{name}` cannot go while the goal speaks of it.").format(name=found[1]))
