"""The proofs in a Coq text, found without running it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.source.comments import without_comments
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import IDENTIFIER, tokens

_PREFIX = r"(?:#\[[^\]]*\]\s*|(?:Local|Global|Program|Polymorphic|Monomorphic)\s+)*"
_DECLARATION = re.compile(
    _PREFIX + r"(?:(?P<claim>Lemma|Theorem|Corollary|Proposition|Fact|Remark|Property)"
    r"|(?P<goal>Goal|Next\s+Obligation)"
    r"|Example|(?P<value>Definition|Fixpoint|CoFixpoint)|Instance|Let"
    r"|(?P<type>Inductive|Record|Variant))"
    rf"(?![\w'])\s*(?P<name>{IDENTIFIER})?"
)
_ENDING = re.compile(r"(?:Time\s+)?(Qed|Defined|Admitted|Abort|Save)(?![\w'])")
_OPENING = re.compile(r"Proof\s*(?:\.$|(?:with|using)\b|Mode\b)")


@dataclass(frozen=True)
class Proof:
    """A statement and its script."""

    name: str
    start: int
    statement_end: int
    body_start: int
    """After `Proof.`, or after the statement if there is none."""
    end: int
    ending: str
    """`Qed`, `Defined`, `Admitted`, `Abort`, or empty if the proof is left open."""
    has_steps: bool

    @property
    def claims_proved(self) -> bool:
        return self.ending in ("Qed", "Defined")


def declared_name(sentence: str) -> str | None:
    """The name that this lemma, definition or type introduces."""
    found = _DECLARATION.match(_code(sentence))
    return found["name"] if found and not found["goal"] else None


class Declaration(NamedTuple):
    """The start of a sentence that declares something. Places are in that sentence."""

    name: str
    sort: str
    """`claim`, `goal`, `value`, `type`, or empty for what may be a claim or a value."""
    name_end: int
    body: int | None
    """Where its `:=` is."""


def declaration(sentence: str) -> Declaration | None:
    found = _DECLARATION.match(_code(sentence))
    if found is None:
        return None
    sort = next((sort for sort in ("claim", "goal", "value", "type") if found[sort]), "")
    name = found["name"] if found["name"] and sort != "goal" else "Unnamed_thm"
    body = None if sort in ("claim", "goal") else _body_start(sentence)
    return Declaration(name, sort, found.end("goal" if sort == "goal" else 0), body)


def ending_of(sentence: str) -> str:
    """The way this sentence ends a proof, or an empty string if it does not."""
    found = _ENDING.match(sentence)
    if found:
        return "Qed" if found[1] == "Save" else found[1]
    # `Proof term.` gives the whole proof at once.
    return "Qed" if re.match(r"Proof(?![\w'])", sentence) and not opens_script(sentence) else ""


def opens_script(sentence: str) -> bool:
    return sentence.startswith("Proof") and bool(_OPENING.match(_code(sentence)))


def _code(sentence: str) -> str:
    return without_comments(sentence) if "(*" in sentence else sentence


def _proof_name(sentence: str) -> str | None:
    if not (sentence[0].isupper() or sentence[0] == "#"):
        return None
    found = _DECLARATION.match(_code(sentence))
    if found is None or found["type"]:
        return None
    if found["goal"]:
        return "Unnamed_thm"
    is_open = found["claim"] or _body_start(sentence) is None
    return found["name"] or "Unnamed_thm" if is_open else None


def _body_start(definition: str) -> int | None:
    depth = lets = 0
    for token in tokens(definition):
        depth += (token.text in "([{") - (token.text in ")]}")
        if depth == 0 and token.text == "let":
            lets += 1
        elif depth == 0 and token.text == ":=":
            if not lets:
                return token.start
            lets -= 1
    return None


def proofs(text: str, position: int = 0) -> Iterator[Proof]:
    """Each proof in order. One left open ends where the next statement starts."""
    statement: Sentence | None = None
    name, body_start, end, has_steps = "", 0, 0, False
    for sentence in sentences(text, position):
        code = text[sentence.start : sentence.end]
        if new_name := _proof_name(code):
            if statement:
                yield Proof(name, statement.start, statement.end, body_start, end, "", has_steps)
            statement, name, has_steps = sentence, new_name, False
            body_start = end = sentence.end
        elif statement:
            end = sentence.end
            if ending := ending_of(code):
                yield Proof(
                    name, statement.start, statement.end, body_start, end, ending, has_steps
                )
                statement = None
            elif not has_steps and opens_script(code):
                body_start = end
            else:
                has_steps = True
    if statement:
        yield Proof(name, statement.start, statement.end, body_start, end, "", has_steps)


def without_opaque_proofs(code: str) -> str:
    """With `Admitted` for each script that ends in `Qed`, on which nothing can depend.

    Not for a text with a section, where an admitted lemma would take every variable.
    """
    opaque = (proof for proof in proofs(code) if proof.ending == "Qed")
    return spliced(code, ((proof.body_start, proof.end, "\nAdmitted.") for proof in opaque))
