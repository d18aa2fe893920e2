"""Coq text cut into its top-level blocks: a command, or a statement with its proof."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from beginnerside.source.comments import without_comments
from beginnerside.source.outline import declaration, ending_of
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER, Token, tokens

CLAIMS = frozenset(("Lemma", "Theorem", "Corollary", "Proposition", "Fact", "Remark", "Example"))
_NAME = re.compile(IDENTIFIER)
_TYPES = frozenset(("Inductive", "CoInductive", "Variant", "Record", "Structure", "Class"))
_NAMING = _TYPES | CLAIMS
_NAMING |= {"Property", "Definition", "Fixpoint", "CoFixpoint", "Function", "Instance", "Let"}
_NAMING |= {"Ltac", "Notation", "Abbreviation"}
_MAY_OPEN_PROOFS = ("Function", "Add", "Obligation", "Derive", "Instance")
_SCHEMES = ("_ind", "_rec", "_rect", "_sind")
_KEYWORD = re.compile(
    r"(?:#\[[^\]]*\]\s*|(?:Local|Global|Program|Polymorphic|Monomorphic)\s+)*([A-Z]\w*)?"
)


@dataclass(frozen=True)
class Block:
    """A command, with the proof that it opens if it opens one."""

    keyword: str
    """Its first word after any attribute. Empty for a step that stands outside a proof."""
    start: int
    statement_end: int
    end: int
    has_proof: bool = False
    ending: str = ""
    """`Qed`, `Defined`, `Admitted` or `Abort`. Empty if there is no proof, or it is left open."""

    @property
    def is_complete(self) -> bool:
        """Whether it leaves nothing to be proved."""
        return not self.has_proof or self.ending in ("Qed", "Defined")


def blocks(text: str, position: int = 0) -> Iterator[Block]:
    """Each block in order. A proof that is left open ends where the next statement starts."""
    block: Block | None = None
    for start, end, _complete in sentences(text, position):
        code = text[start:end]
        keyword = keyword_of(code)
        if block and not block.ending:
            is_revealed = keyword == "Proof" and block.keyword in _MAY_OPEN_PROOFS
            if not _opens_proof(code) if block.has_proof else is_revealed:
                block = replace(block, end=end, has_proof=True, ending=ending_of(code))
                continue
        if block:
            yield block
        block = Block(keyword, start, end, end, _opens_proof(code))
    if block:
        yield block


def keyword_of(sentence: str) -> str:
    found = _KEYWORD.match(sentence)
    return found[1] or "" if found else ""


def _opens_proof(sentence: str) -> bool:
    found = declaration(sentence) if sentence[0].isupper() or sentence[0] == "#" else None
    return found is not None and found.sort != "type" and found.body is None


def identifiers(text: str) -> frozenset[str]:
    """Each name outside comments, and each part of a qualified one."""
    return frozenset(_NAME.findall(without_comments(text)))


def declared_names(sentence: str) -> list[Token]:
    """What this sentence names: itself, its mutual companions, its constructors and fields."""
    keyword = keyword_of(sentence)
    if keyword not in _NAMING:
        return []
    leads = {keyword, "with", *(("|", ":=") if keyword in _TYPES else ())}
    found, depth, previous = [], 0, ""
    for token in tokens(sentence):
        is_field = keyword in _TYPES and depth == 1 and previous in ("{", ";")
        if token.kind == "name" and (is_field or (depth == 0 and previous in leads)):
            found.append(token)
        depth += token.text in ("(", "[", "{", "match")
        depth -= token.text in (")", "]", "}", "end")
        previous = token.text
    return found[:1] if keyword == "Ltac" else found


def brought_names(sentence: str) -> frozenset[str]:
    """The declared names, with the induction principles that Coq adds to a type."""
    names = frozenset(token.text for token in declared_names(sentence))
    if keyword_of(sentence) not in _TYPES:
        return names
    return names | {name + scheme for name in names for scheme in _SCHEMES}
