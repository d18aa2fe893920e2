"""A situation as the explainers see it, and the pieces they are written with."""

import functools
import re
from collections.abc import Callable

from beginnerside.i18n import _
from beginnerside.source.comments import without_comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.selectors import selector_at
from beginnerside.source.tokens import IDENTIFIER, Token, outside_brackets, tokens
from beginnerside.terms.hypotheses import by_name
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import App, Term, walk, without_scopes
from beginnerside.terms.variables import free_names
from beginnerside.tutor.explain import vocabulary
from beginnerside.tutor.explain.model import Explanation, Fix, Situation

_BLANKS = re.compile(r"[ \t\r\n]+")
_LONG_CODE = re.compile(r"`([^`]*)`")
_LONGEST_QUOTE = 160


def one_line(text: str) -> str:
    # `str.split` would also swallow the no-break spaces that we look for.
    return _BLANKS.sub(" ", text).strip(" ")


def tree(text: str) -> Term:
    return without_scopes(parse(text))


class Case:
    """The failing sentence cut into its parts, with the goal that it faced."""

    def __init__(self, situation: Situation) -> None:
        self.text = situation.text
        self.failure = situation.failure
        self.goals = situation.goals
        self.names = situation.names
        self.allowed = situation.tactics
        self.message = one_line(self.failure.message)
        self.start, self.end = self.failure.sentence.start, self.failure.sentence.end
        self.code = without_comments(self.text[self.start : self.end])
        """The failing sentence, its comments blanked."""
        self.tokens = list(tokens(self.text, self.start, self.end))
        self.words = [token.text for token in self.tokens]
        self.is_syntax_error = self.message.lower().startswith("syntax error")
        self.selector, after = selector_at(self.code)
        self.pieces = self._pieces(self.start + after)
        """The tactics that `;` joins."""
        self.step = self._failing_piece()
        """The tactic at fault, with its arguments. Empty if we cannot tell which it is."""
        self.tactic = self.step[0].text if self.step else ""
        self.goal = self._goal()
        """The goal that tactic faced. Empty if we cannot tell."""
        self.hypotheses = self._hypotheses()
        """The type of each name in scope before the sentence."""

    def _pieces(self, start: int) -> list[list[Token]]:
        body = [token for token in self.tokens if token.start >= start]
        if body and body[-1].text == ".":
            body.pop()
        joints = {token for token in outside_brackets(body) if token.text == ";"}
        pieces: list[list[Token]] = [[]]
        for token in body:
            if token in joints:
                pieces.append([])
            elif pieces[-1] or token.text not in vocabulary.PREFIXES:
                pieces[-1].append(token)
        return [piece for piece in pieces if piece]

    def _failing_piece(self) -> list[Token]:
        failure = self.failure
        touched = [
            piece
            for piece in self.pieces
            if piece[0].start < failure.end and failure.start <= piece[-1].end
        ]
        candidates = self.pieces if len(self.pieces) == 1 else touched
        return candidates[0] if len(candidates) == 1 else []

    def _selected(self) -> int | None:
        """The index of the one goal that the sentence works on."""
        count = len(self.goals.focused) if self.goals else 0
        if self.selector.isdecimal() and len(self.selector) < 9:
            return int(self.selector) - 1 if 0 < int(self.selector) <= count else None
        return 0 if count == 1 or (count and not self.selector) else None

    def _goal(self) -> str:
        index = self._selected()
        if not self.goals or index is None or not self.step or self.step is not self.pieces[0]:
            return ""
        if {"by", "repeat", "||"} & set(self.words) or not vocabulary.is_tactic(self.tactic):
            return ""
        return one_line(self.goals.focused[index].conclusion)

    def _hypotheses(self) -> dict[str, str]:
        if not (self.goals and self.goals.focused):
            return {}
        declared = by_name(self.goals.focused[self._selected() or 0])
        return {
            name: one_line(line.body if line.sign == ":" else line.body.rpartition(" : ")[2])
            for name, line in declared.items()
        }

    @functools.cached_property
    def goal_parts(self) -> list[Term]:
        """The goal's tree, then all its subterms."""
        return [node for _path, node in walk(tree(self.goal))]

    @property
    def asks_for_solutions(self) -> bool:
        goal = self.goal_parts[0]
        return isinstance(goal, App) and goal.head == "findall"

    def has_letter(self, term: Term) -> bool:
        return not free_names(term).isdisjoint(self.hypotheses)

    @functools.cached_property
    def last_proof(self) -> Proof | None:
        """The last proof that starts before the sentence."""
        return max(proofs(self.text[: self.start]), key=lambda proof: proof.start, default=None)

    @property
    def proof_start(self) -> int:
        """Where the text that bears on this sentence starts: finished proofs do not."""
        last = self.last_proof
        return 0 if last is None else last.end if last.ending else last.start

    @property
    def arguments(self) -> list[str]:
        return [token.text for token in self.step[1:]]

    @property
    def subject(self) -> str:
        """The name that the tactic works on, when it is given alone: `h` in `rewrite <- h in k`."""
        given = [word for word in self.arguments if word not in ("<-", "->")]
        alone = given[1:2] in ([], ["as"], ["in"], ["at"], ["eqn"])
        return given[0] if given and alone and re.match(IDENTIFIER, given[0]) else ""

    def type_of(self, name: str) -> str:
        """What this hypothesis says when the tactic runs. Empty if we cannot tell."""
        return self.hypotheses.get(name, "") if self.goal else ""

    @property
    def culprit(self) -> Token | None:
        """The token that Coq points at."""
        return next((token for token in self.tokens if token.end > self.failure.start), None)

    def source(self, first: Token, last: Token) -> str:
        return one_line(self.code[first.start - self.start : last.end - self.start])

    def allows(self, *tactics: str) -> bool:
        return not self.allowed or all(tactic in self.allowed for tactic in tactics)

    def advise(self, tactic: str, advice: str) -> str:
        """The advice, unless it needs a tactic that the course forbids."""
        return advice if self.allows(tactic) else ""

    def rewritten(self, first: Token, last: Token, replacement: str) -> Fix:
        return Fix(_("Write `{code}`").format(code=replacement), first.start, last.end, replacement)


Rule = Callable[[Case], Explanation | None]
MatchedRule = Callable[[Case, re.Match[str]], Explanation | None]


def when(pattern: str, *tactics: str) -> Callable[[MatchedRule], Rule]:
    """Keep a rule for the messages that hold `pattern`, and for these tactics if any are given."""

    def decorate(rule: MatchedRule) -> Rule:
        @functools.wraps(rule)
        def guarded(case: Case) -> Explanation | None:
            if tactics and case.tactic not in tactics:
                return None
            found = re.search(pattern, case.message)
            return rule(case, found) if found else None

        return guarded

    return decorate


def say(*sentences: str, fix: Fix | None = None) -> Explanation:
    """Join the sentences that are not empty. A goal can take megabytes, so quotes are cut."""

    def shorten(quote: re.Match[str]) -> str:
        return quote[0] if len(quote[1]) <= _LONGEST_QUOTE else f"`{quote[1][:_LONGEST_QUOTE]}…`"

    return Explanation(_LONG_CODE.sub(shorten, " ".join(filter(None, sentences))), fix)


def listed(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)
