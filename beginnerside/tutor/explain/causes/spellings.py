"""Notations of paper, of Lean and of prose, each with how Coq writes it."""

import re
from collections.abc import Callable
from typing import NamedTuple

from beginnerside.i18n import N_
from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.tutor.explain.causes.locating import split_at

Replacement = str | Callable[[re.Match[str]], str]


class Spelling(NamedTuple):
    """A way of writing from paper, French or Lean, with Coq's.

    `note` may quote `{old}`, which is the group `word` if there is one, and `{new}`.
    """

    pattern: re.Pattern[str]
    replacements: tuple[Replacement, ...]
    """Tried in turn."""
    note: str
    nests: bool = False
    is_optional: bool = False
    """The text may also be meant as it stands."""


def _rule(pattern: str, note: str, *new: Replacement, **options: bool) -> Spelling:
    return Spelling(re.compile(pattern), new, note, **options)


def _opener(words: str, rest: str, note: str, *new: Replacement, **options: bool) -> Spelling:
    """For a sentence that starts with one of the words, whatever its capitals."""
    return _rule(rf"^(?P<word>(?i:{words}))(?![\w']){rest}", note, *new, **options)


def _term(text: str) -> str:
    text = text.strip()
    outer = "".join(token.text for token in outside_brackets(tokens(text)))
    return text if outer in ("()", "[]") or re.fullmatch(r"[\w'.]+", text) else f"({text})"


def _terms(text: str, joint: str = " ") -> str:
    return joint.join(map(_term, split_at(text, ",")))


def _names(text: str) -> str:
    """`a, b et c : nat` as `a b c`."""
    text = re.split(r":|∈|\b(?:un|une|des|deux|dans|in|be|tels?|entiers?|such)\b", text)[0]
    return " ".join(re.sub(r",|\b(?:et|and)\b", " ", text).split())


def _pattern(text: str) -> str:
    """Lean's `⟨a, b, c⟩` as `[a [b c]]`, and its `a | b` in brackets."""

    def nested(found: re.Match[str]) -> str:
        *first, last = [part.strip() for part in found[1].split(",")]
        for part in reversed(first):
            last = f"[{part} {last}]"
        return last

    text = text.strip().replace("rfl", "->")
    for _depth in range(3):
        text = re.sub(r"[⟨<(]([^⟨⟩<()]*?)(?:⟩|\)|(?<!-)>)", nested, text)
    return text if text.startswith("[") and len(split_at(text, "|")) == 1 else f"[{text}]"


def _have(found: re.Match[str], ending: str = "") -> str:
    name, claim, proof = found["name"], found["claim"].strip(), (found["proof"] or "").strip()
    stated = f"assert ({name} : {claim})" if name else f"assert ({claim})"
    if not proof:
        return stated
    reason = proof.removeprefix("by ") if proof.startswith("by ") else f"exact {_term(proof)}"
    return f"{stated} by ({reason}{ending})"


def _bare_have(found: re.Match[str]) -> str:
    return f"assert ({found['name'] or 'h'} : {found['claim'].strip()})"


_LEAN = N_("`{old}` is Lean's word. In Coq it is `{new}`.")
_LEAN_AT = N_("To act on a fact, Lean says `at`, and Coq says `in`.")
_LEAN_LIST = N_("Coq's `rewrite` takes its equalities with no square brackets, and `<-` for `←`.")
_LEAN_WITH = N_("Where Lean says `with`, Coq names the cases after `as`, in square brackets.")
_LEAN_ANGLES = N_(
    "Lean's `⟨a, b⟩` is not Coq: use `[a b]` to name parts, `split` or `exists` to prove."
)
_LEAN_DOT = N_("`{old}` is Lean's notation. In Coq it is `{new}`.")
_PROSE = N_("Coq's steps are not sentences in French or English. For `{old}`, write `{new}`.")
_KEYWORD = N_("Coq's words are in English: `{old}` is written `{new}`.")
_PAPER = N_("`{old}` is how it is written on paper. In Coq it is `{new}`.")
_CALL = N_("A function takes its arguments with spaces, and no commas: `{old}` is `{new}`.")
_THOUSANDS = N_("A number is written in one piece, with nothing between the thousands: `{new}`.")
_LIST = N_("The solutions are given as a list, in square brackets with `;` between them.")
_PRODUCT = N_("A product needs its `*`: `{old}` is written `{new}`.")
_WITNESS = N_("`exists` takes only the value, without the name of the variable.")
_BRACKETS = N_("Only round parentheses group terms in Coq.")
_TYPES = N_("`intros` takes only the names: Coq already knows what they stand for.")
_HALVES = N_("The goal is an “and”: cut it in two, and give each half its own fact.")
_PARENTHESES = N_("“a divides b” is written `(a | b)`, with parentheses of its own.")

_NAME = r"[^\W\d][\w']*"
_GROUP = r"\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)"
_ATOM = rf"(?:[\w']+|{_GROUP})"
_SUM = rf"-?{_ATOM}(?: ?[-+*^] ?{_ATOM})*"
_CLAIM = rf"(?: (?P<name>{_NAME}))? ?: ?(?P<claim>.+?)(?: ?:= ?(?P<proof>.+))?$"
_REST = r" (?P<rest>.+)"
_KEYWORDS = "in|at|as|with|by|and|between|mod|exists|forall|fun|eqn"

_FROM_LEAN = (
    _opener("have|haveI", _CLAIM, _LEAN, _have, lambda m: _have(m, "; reflexivity"), _bare_have),
    _opener(
        "have", rf" ({_NAME}) ?:= ?(.+)", _LEAN, lambda m: f"pose proof {_term(m[3])} as {m[2]}"
    ),
    _opener(
        "obtain",
        r" (.+?) ?:= ?(.+)",
        _LEAN,
        lambda m: f"destruct {_term(m[3])} as {_pattern(m[2])}",
    ),
    _opener(
        "rcases",
        r" (.+?) with (.+)",
        _LEAN,
        lambda m: f"destruct {_term(m[2])} as {_pattern(m[3])}",
    ),
    _opener("cases'?", _REST, _LEAN, r"destruct \g<rest>"),
    _opener("induction'", _REST, _LEAN, r"induction \g<rest>"),
    _rule(
        rf"^(induction|destruct) ({_ATOM}) with ({_NAME}(?: {_NAME})*)$",
        _LEAN_WITH,
        lambda m: f"{m[1]} {m[2]} as [{'| ' * (m[1] == 'induction')}{m[3]}]",
        lambda m: f"{m[1]} {m[2]} as [{' | '.join(m[3].split())}]",
        r"\1 \2 as [| \3]",
    ),
    _rule(
        rf"^(induction|destruct) ({_ATOM}) with (?:\| ?)?(?:zero|inl)\b.*",
        _LEAN_WITH,
        r"\1 \2 as [| k IH]",
        r"\1 \2",
    ),
    _rule(rf"^(induction|destruct) ({_ATOM}) with (\[.*)", _LEAN_WITH, r"\1 \2 as \3"),
    _rule(
        r"^(destruct .+?) (?:as|with) (⟨.*⟩)", _LEAN_ANGLES, lambda m: f"{m[1]} as {_pattern(m[2])}"
    ),
    _opener("rintro", _REST, _LEAN, r"intros \g<rest>"),
    _rule(
        r"^intros?( [^⟨]*)(⟨.*⟩)",
        _LEAN_ANGLES,
        lambda m: (
            "intros" + re.sub(r"⟨(?:[^⟨⟩]|⟨[^⟨⟩]*⟩)*⟩", lambda p: _pattern(p[0]), m[1] + m[2])
        ),
    ),
    _rule(
        r"^(?:exact|refine) ⟨([^,]+), ?(.+)⟩$",
        _LEAN_ANGLES,
        lambda m: f"split; [exact {_term(m[1])} | exact {_term(m[2])}]",
        lambda m: f"exists {_term(m[1])}",
    ),
    _opener("use", _REST, _LEAN, lambda m: f"exists {_terms(m['rest'], ', ')}"),
    _opener("nth_rewrite|nth_rw", r" (\d+) \[?([^\]]+)\]?", _LEAN, r"rewrite \3 at \2"),
    _rule(r"(?<![\w'])(?P<word>rw)(?= |\[)", _LEAN, "rewrite "),
    _rule(
        r"\brewrite *\[([^\]]+)\]",
        _LEAN_LIST,
        lambda m: (
            "rewrite "
            + ", ".join(
                "<- " * bool(re.match("←|<-", item)) + _term(item.lstrip("←<- "))
                for item in split_at(m[1], ",")
            )
        ),
    ),
    _rule(r"\brewrite *← ?", _LEAN_LIST, "rewrite <- "),
    _rule(r"(?<![\w'])(?P<word>rfl|refl)$", _LEAN, "reflexivity"),
    _opener("simp|dsimp", r"(?: only)?(?: ?\[.*\])?", _LEAN, "simpl"),
    _opener("norm_num|decide", "$", _LEAN, "reflexivity", "numbers", "lia", "simpl"),
    _opener("linarith|nlinarith|positivity", r"(?: ?\[.*\])?$", _LEAN, "lia", "nia"),
    _opener("ring_nf", "", _LEAN, "ring_simplify"),
    _opener("symm", "", _LEAN, "symmetry"),
    _opener("congr", r"(?: \d)?$", _LEAN, "f_equal"),
    _opener("show", _REST, _LEAN, lambda m: f"change {_term(m['rest'])}"),
    _rule(rf"(?<=[\w')\]]) at (?={_NAME}|\*)", _LEAN_AT, " in "),
    _rule(rf"\b({_NAME})\.symm\b", _LEAN_DOT, r"(eq_sym \1)"),
    _rule(rf"\b({_NAME})\.(?:1|left|mp)\b", _LEAN_DOT, r"(proj1 \1)"),
    _rule(rf"\b({_NAME})\.(?:2|right|mpr)\b", _LEAN_DOT, r"(proj2 \1)"),
    _rule(rf"\bfun ({_NAME}) ?(?:↦|->)", _LEAN_DOT, r"fun \1 =>"),
)
_FROM_PROSE = (
    _opener(
        "posons|prenons|choisissons|soit|take|choose|let|il existe|existe",
        rf" (?:{_NAME} ?:?= ?)(?P<rest>.+)",
        _PROSE,
        lambda m: f"exists {_term(m['rest'])}",
        lambda m: f"set ({re.sub(':?=', ':=', m[0][len(m['word']) :].strip(), count=1)})",
    ),
    _opener(
        "soit|soient|supposons|suppose|supposer|assume|let|fixons|introduire|introduisons|introduis",
        r"(?: que| that)?(?P<rest>.*)",
        _PROSE,
        lambda m: f"intros {_names(m['rest'])}",
        "intros h",
    ),
    _opener(
        "prenons|choisissons|posons|take|choose|il existe|existe|exist",
        _REST,
        _PROSE,
        lambda m: f"exists {_term(m['rest'])}",
    ),
    _opener(
        "(?:par )?r[ée]currence|by induction|induction(?= (?:sur|on) )",
        rf"(?: sur| on)? ({_NAME})(.*)",
        _PROSE,
        r"induction \2\3",
    ),
    _opener("appliquer|appliquons|applique|on applique", _REST, _PROSE, r"apply \g<rest>"),
    _opener("r[ée]{2}cri(?:re|s|t|vons)|r[ée]cri(?:re|s|vons)", _REST, _PROSE, r"rewrite \g<rest>"),
    _opener(
        "remplacer|rempla[cç]ons|remplace",
        r" (.+) (?:par|avec) (.+)",
        _PROSE,
        lambda m: f"replace {_term(m[2])} with {_term(m[3])}",
    ),
    _opener("par hypoth[eè]se|by (?:assumption|hypothesis)", "$", _PROSE, "assumption"),
    _opener("par sym[ée]trie|by symmetry", "$", _PROSE, "symmetry"),
    _opener(
        "par (?:le )?calcul|by (?:calculation|computation|algebra)",
        "$",
        _PROSE,
        "ring",
        "reflexivity",
        "numbers",
    ),
    _opener(
        "(?:par )?disjonction de cas|par cas|by cases",
        rf" (?:sur|on) ({_NAME})$",
        _PROSE,
        r"destruct \2",
    ),
    _opener(
        "d['’]apr[eè]s|utiliser|utilisons|using",
        rf" ({_NAME})$",
        _PROSE,
        r"apply \2",
        r"rewrite \2",
        "assumption",
    ),
    # What follows may be any word, as in “par définition”, and not the name of a fact.
    _opener("par|by", rf" ({_NAME})$", _PROSE, r"apply \2", r"rewrite \2", is_optional=True),
    _opener(
        "d[ée]truire|d[ée]composer|d[ée]composons|distinguons", _REST, _PROSE, r"destruct \g<rest>"
    ),
    _opener(
        "montrons|on a|donc|alors|we have|claim",
        r"(?: que| that)? (.*[=<>|].*)",
        _PROSE,
        lambda m: f"assert {_term(m[2])}",
    ),
    _opener("simplifier|simplifions|simplifie|simplify|calculer|calculons", "", _PROSE, "simpl"),
    _opener("d[ée]velopper|d[ée]veloppons|expand", "$", _PROSE, "ring", "ring_simplify"),
    _opener("d[ée]plier", "", _PROSE, "unfold"),
    _opener("[ée]tudier|[ée]tudions", "", _PROSE, "study"),
    _opener("gauche", "$", _PROSE, "left"),
    _opener("droite", "$", _PROSE, "right"),
    _opener("s[ée]parer|s[ée]parons", "$", _PROSE, "split"),
    _opener("hypoth[eè]se", "$", _PROSE, "assumption"),
    _opener("absurde", "$", _PROSE, "contradiction", "intros h"),
    *(
        _rule(rf"(?<=[ (])(?P<word>{old})(?= )", _KEYWORD, new)
        for old, new in {
            **{"dans": "in", "avec": "with", "comme|en": "as", "par": "by", "entre": "between"},
            **{"pour tout": "forall", "il existe": "exists", "ou": r"\\/", "non": "~"},
        }.items()
    ),
    _rule(r"(?P<start>^study .*) (?P<word>et)(?= )", _KEYWORD, r"\g<start> and"),
    _rule(r"(?<= )(?P<word>et)(?= )", _KEYWORD, r"/\\", ","),
)
_FROM_PAPER = (
    _rule(
        r"(?<![\w'])\d{1,3}(?:[ ,.\u202f]\d{3})+(?![\w'])",
        _THOUSANDS,
        lambda m: re.sub(r"\D", "", m[0]),
        is_optional=True,
    ),
    _rule(r"^exists ?\(?\{(.*)\}\)?$", _LIST, lambda m: f"exists [{m[1].replace(',', ';')}]"),
    _rule(
        r"^exists ?(?:\[(.*,.*)\]|\((.*[,;].*)\))$",
        _LIST,
        lambda m: f"exists [{(m[1] or m[2]).replace(',', ';')}]",
    ),
    _rule(
        rf"^exists \(?{_NAME} ?:?= ?(.+?)\)?$",
        _WITNESS,
        lambda m: f"exists {_term(m[1] + ')' * (m[1].count('(') - m[1].count(')')))}",
    ),
    _rule(
        rf"^exact ({_NAME}), ?({_NAME})$",
        _HALVES,
        r"split; [exact \1 | exact \2]",
        is_optional=True,
    ),
    _rule(rf"^intros? \(?({_NAME}(?: {_NAME})*) ?(?::|∈) ?[^:]+$", _TYPES, r"intros \1"),
    _rule(
        rf"(?<![\w'])(?:C|Cb|binomial|choose) ?({_GROUP})",
        _PAPER,
        lambda m: (
            f"(binom {_terms(m[1][1:-1].replace(';', ','))})" if re.search("[,;]", m[1]) else m[0]
        ),
    ),
    _rule(rf"({_ATOM}) parmi ({_ATOM})", _PAPER, r"binom \2 \1"),
    _rule(rf"({_ATOM}) choose ({_ATOM})", _PAPER, r"binom \1 \2"),
    _rule(
        r"^exists (-?\d+(?:, ?-?\d+)*)$",
        _LIST,
        lambda m: f"exists [{m[1].replace(',', ';')}]",
        is_optional=True,
    ),
    _rule(r"(?<![\w'])(?:pgcd|PGCD)(?![\w'])", _PAPER, "gcd", "Z.gcd", "Nat.gcd"),
    _rule(r"(?<![\w'])premier(?= |\()", _PAPER, "prime"),
    _rule(
        rf"(?<=[^\w'])(?!(?:{_KEYWORDS})\b)"
        rf"({_NAME}(?:\.\w+)?) ?\(((?:[^(),]|{_GROUP})+(?:,(?:[^(),]|{_GROUP})+)+)\)",
        _CALL,
        lambda m: m[0] if re.search(r"forall|exists|∀|∃", m[2]) else f"({m[1]} {_terms(m[2])})",
        nests=True,
    ),
    _rule(rf"(?<!rewrite )(?<![\w'])(?!rewrite)({_ATOM})!(?!=)", _PAPER, r"(fact \1)"),
    _rule(rf"(?<![\w')] )(?<![\w')])\|({_SUM})\|", _PAPER, lambda m: f"(Z.abs {_term(m[1])})"),
    _rule(
        rf"(≡|==?) ?({_SUM}) ?(?:\((?:mod|modulo) ({_SUM})\)|\[mod ({_SUM})\]|modulo ({_ATOM}))",
        _PAPER,
        lambda m: f"≡ {m[2]} [{m[3] or m[4] or m[5]}]",
    ),
    _rule(rf"(≡|==) ?({_SUM}) mod ({_ATOM})(?! ?\[)(?![\w'])", _PAPER, r"≡ \2 [\3]"),
    _rule(rf"(?<![<>:=])= ?({_SUM}) \[({_SUM})\]", _PAPER, r"≡ \1 [\2]"),
    _rule(rf"({_SUM}) (?:divise|divides) ({_SUM})", _PAPER, r"(\1 | \2)"),
    _rule(rf"(?<=: )({_SUM}) ?[|∣] ?({_SUM})(?=\))", _PARENTHESES, r"(\1 | \2)"),
    _rule(rf"({_ATOM}) ?% ?(?!nat|Z\b)({_ATOM})", _PAPER, r"\1 mod \2"),
    _rule(
        r"(?<=[-+*^] )[\[{]([^\[\]{};|]+)[\]}]|(?<=[*^])[\[{]([^\[\]{};|]+)[\]}]",
        _BRACKETS,
        lambda m: f"({m[1] or m[2]})",
    ),
    _rule(r"(?<![\w'.])(\d+)([^\W\d_][\w']*)", _PRODUCT, r"\1 * \2"),
    _rule(
        rf"(?<![\w'])(\d+|[a-eh-tx-z]|{_GROUP})({_GROUP})",
        _PRODUCT,
        r"\1 * \2",
        nests=True,
        is_optional=True,
    ),
    _rule(
        rf"(?<=[-+=(] )(\d+) ([a-z]|{_GROUP})(?![\w'])|(?<=\()(\d+) ([a-z])(?![\w'])",
        _PRODUCT,
        lambda m: f"{m[1] or m[3]} * {m[2] or m[4]}",
        is_optional=True,
    ),
    _rule(
        r"(?:(?<=[-+=] )|(?<=\())([a-z]) ([a-z])(?= [-+=]|\))",
        _PRODUCT,
        r"\1 * \2",
        is_optional=True,
    ),
    _rule(r"(?<=\d) (?P<word>x) (?=[\w(])", _PAPER, " * "),
)
_TIDYING = (
    _rule(r"^exists ([^,]*[-+*^].*)$", "", lambda m: f"exists {_terms(m[1], ', ')}"),
    _rule(r"^assert (?!\()(.*?)( by .*)?$", "", lambda m: f"assert ({m[1]}){m[2] or ''}"),
    _rule(
        rf"(?:(?<=[-+=:*] )|(?<=\())\(((?:binom|fact|gcd|Z\.abs)(?: {_ATOM})+)\)(?= [-+=*<>]|\)|$)",
        "",
        r"\1",
    ),
    _rule(r"^exists \((\d+)\)$", "", r"exists \1"),
)
SPELLINGS = (*_FROM_LEAN, *_FROM_PROSE, *_FROM_PAPER, *_TIDYING)
"""In the order in which they are applied."""
