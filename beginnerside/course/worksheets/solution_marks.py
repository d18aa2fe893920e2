"""The comments that mark a teacher's solutions: ours, other courses', and look-alikes."""

import re
import unicodedata
from typing import NamedTuple

from beginnerside.source.patterns import deferred

OURS = "ours"
OUR_MARKS = "(* Begin solution for the teacher. *) / (* End solution for the teacher. *)"
PREFIX = "(* SOLUTION *)"
"""With no closing mark, it stands for the rest of the proof."""

_OURS = deferred(
    r"\(\*+\s*(begin|end)\s*(other)?\s*solution\s*for\s*the\s*teacher[\s.]*\*+\)", re.I
)
_BEGIN_END = deferred(
    r"\(\*+\s*(?:(begin)\s+solution|end\s+solution"
    r"(?:\s+begin\s+template\b(.*?)\bend\s+template)?)\s*\*+\)",
    re.I | re.DOTALL,
)
_SLASHED = deferred(
    r"\(\*\s*(/)?\s*(ADMITTED|ADMITDEF|ADMIT|HIDE|INSTRUCTORS|(?i:(?:quiet)?solution|corrig[eé]))"
    r"\s*:?\s*\*\)"
)
_QUIET = ("quietsolution", "hide", "instructors")
_MISSPELT = deferred(
    r"\(\*+\W*(?:(?:begin|end|start|début|fin)\w*(?:\W+\w+){0,3}\W+sol\w*t\w*(?:\W+\w+){0,4}"
    r"|(?:\w+\W+){1,4}for\W+(?:\w+\W+)?teachers?)\W*\*\)",
    re.I,
)
_CERTAIN = deferred(
    r"\(\*+\s*(?:(?i:(?:begin|end)\s+solution)(?:\s*\*+\)|\s+BEGIN\s+TEMPLATE)"
    r"|/\s*(?:ADMITTED|ADMITDEF|ADMIT|(?i:(?:quiet)?solution|corrig[eé]))\s*:?\s*\*\)"
    r"|SOLUTION\s*\*\)\s*Proof\b)"
)
_SOLUTION_WORD = deferred(
    r"(?:quiet|model|sample)?(?:sol|soln|solu\w{0,7}|loe?sung(?:en)?|corrig\w{0,3}|corrections?)"
)
_PRIVATE_WORD = deferred(
    r"answers?|reponses?|admit\w{0,3}|teachers?|instructors?|prof|professeurs?|enseignants?"
    r"|secret|private|prive|hidden|cache|strip|cut|remove|redact\w*|spoilers?|staff"
)
_EDGE_WORD = deferred(
    r"begin|begins|end|ends|start|starts|stop|debut|fin|open|close|inicio|anfang|ende|on|off"
)
_FILLER_WORD = deferred(
    r"of|the|de|du|la|le|l|only|block|bloc|section|model|my|ma|here|ici|students?|\d+"
)
_LABEL = deferred(
    r"(?:(?:model|sample|expected|correct|the|la) )?(?:answer|reponse|solution|corrige|correction)"
    r"(?: (?:attendue|type|to|for|of|the|de|du|a|pour|la|l|exercise|exercice|ex|question|q|\d+))*"
)
_SHOUTED = deferred(r"\(\*+\s*(?:(?:QUIET)?SOLUTION|CORRIG[EÉ]|INSTRUCTORS?|HIDE)\s*:")


class Mark(NamedTuple):
    """One end of a solution. Two marks pair up only within a `family`."""

    family: str
    begins: bool
    other: bool = False
    template: str = ""
    """What students get in place of the solution that this ends."""

    @property
    def is_quiet(self) -> bool:
        """Whether students are asked for nothing in place of what it hides."""
        return self.family in _QUIET

    @property
    def must_pair(self) -> bool:
        """The other marks are single words, which may be ordinary comments when alone."""
        return self.family in (OURS, "begin")


def read_mark(text: str, start: int, end: int) -> Mark | None:
    """The mark that the comment at this place is, if any."""
    if found := _OURS.fullmatch(text, start, end):
        return Mark(OURS, found[1].lower() == "begin", bool(found[2]))
    if found := _BEGIN_END.fullmatch(text, start, end):
        return Mark("begin", bool(found[1]), template=(found[2] or "").strip("\n").rstrip())
    if found := _SLASHED.fullmatch(text, start, end):
        return Mark(_plain(found[2]), not found[1])
    return None


def is_misspelt(comment: str) -> bool:
    """Reading a misspelt mark as an ordinary comment would hand the solution out."""
    return len(comment) < 80 and _MISSPELT.fullmatch(comment) is not None


def looks_like_mark(comment: str) -> bool:
    """Whether this comment only says where a solution is, rather than speak of one."""
    if _SHOUTED.match(comment):
        return True
    if len(comment) > 120 or comment == "(* Admitted *)":
        return False
    if read_mark(comment, 0, len(comment)):
        return True
    glued = re.sub(r"\b(begin|end|start|debut|fin)(?=sol|corr|answer)", r"\1 ", _plain(comment))
    words = re.findall(r"[a-z]+|\d+", glued)
    edges = [word for word in words if _EDGE_WORD.fullmatch(word)]
    rest = [word for word in words if word not in edges and not _FILLER_WORD.fullmatch(word)]
    if not rest or not all(_SOLUTION_WORD.fullmatch(w) or _PRIVATE_WORD.fullmatch(w) for w in rest):
        return False
    if edges or re.search(r"[/<>{}@]", comment):
        return True
    # `(* Solution here *)` and `(* Answer: *)` show students where to write.
    return any(map(_SOLUTION_WORD.fullmatch, rest)) and not {"here", "ici"} & {*words}


def announces_answer(comment: str) -> bool:
    """Whether this comment is a label such as `Model answer`, which a worked example may bear."""
    words = (
        re.findall(r"[a-z]+|\d+", _plain(comment.replace("’", " "))) if len(comment) < 80 else []
    )
    return _LABEL.fullmatch(" ".join(words)) is not None


def find_our_mark(text: str) -> int | None:
    """Where anything first reads as one of our marks, even inside a comment."""
    found = _OURS.search(text)
    return found.start() if found else None


def find_foreign_mark(text: str) -> int | None:
    """Likewise for the marks of other courses that cannot be anything else."""
    found = _CERTAIN.search(text)
    return found.start() if found else None


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()
