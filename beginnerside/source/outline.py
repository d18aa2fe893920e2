"""The proofs in a Coq text, found without running it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from beginnerside.source.comments import without_comments
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.source.tokens import IDENTIFIER, tokens

_PREFIX = r"(?:#\[[^\]]*\]\s*|(?:Local|Global|Program|Polymorphic|Monomorphic)\s+)*"
_DECLARATION = re.compile(
    _PREFIX + r"(?:(?P<claim>Lemma|Theorem|Corollary|Proposition|Fact|Remark|Property)"
    r"|(?P<goal>Goal|Next\s+Obligation)"
    r"|Example|Definition|Fixpoint|CoFixpoint|Instance|Let|(?P<type>Inductive|Record|Variant))"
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
    return found["name"] or "Unnamed_thm" if found["claim"] or not _has_body(sentence) else None


def _has_body(definition: str) -> bool:
    depth = lets = 0
    for token in tokens(definition):
        depth += (token.text in "([{") - (token.text in ")]}")
        if depth == 0 and token.text == "let":
            lets += 1
        elif depth == 0 and token.text == ":=":
            if not lets:
                return True
            lets -= 1
    return False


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
