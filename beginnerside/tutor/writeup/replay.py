"""Running a script again one move and one goal at a time, to get its tree."""

import re
from typing import NamedTuple

from beginnerside.course.worksheets.tags import has_hints, has_solution_marks
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.comments import comments
from beginnerside.source.steps import parse_step
from beginnerside.terms.statements import parse_statement
from beginnerside.terms.tree import Term
from beginnerside.tutor.goals.trace import TracedStep, open_goals, trace
from beginnerside.tutor.session import Session
from beginnerside.tutor.writeup.moves import moves_of, rewrites_of
from beginnerside.tutor.writeup.on_paper import goal_on_paper, is_claim, on_paper
from beginnerside.tutor.writeup.tree import Node, ProofTree

_MOST_MOVES = 1500


class _Move(NamedTuple):
    text: str
    goal: Goal
    results: tuple[Goal, ...]


def proof_tree(session: Session, script: str) -> ProofTree | None:
    """The tree of what Coq accepts of the script, in the session's frame. Raises `Halted`.

    None if the frame opens no proof. The session is left anywhere.
    """
    traced = trace(session, script)
    first = traced.steps[0].before if traced.steps else traced.goals
    if first is None or not first.focused or session.run_freely("", 0):
        return None
    replay = _Replay(session, first)
    # These count sentences, so none can be cut up.
    counts_steps = any(parse_step(step.code).head == "Undo" for step in traced.steps)
    position = 0
    for step in traced.steps:
        if step.after is None:
            break
        replay.comments += _comments_in(script[position : step.sentence.end])
        position = step.sentence.end
        if not replay.take(step, whole=counts_steps):
            break
    return ProofTree(replay.root, _lemmas(session, replay.root))


def _comments_in(text: str) -> list[str]:
    found = (
        " ".join(text[start + 2 : end - 2].strip("*").split())
        for start, end in comments(text)
        if not (has_hints(text[start:end]) or has_solution_marks(text[start:end]))
    )
    # Like hints and the marks of a solution, steps put aside in a comment are no remark.
    return [
        words for words in found if words and not re.fullmatch(r"[a-z]\w*( [^ ]+){0,3}\.", words)
    ]


class _Replay:
    def __init__(self, session: Session, goals: Goals) -> None:
        self._session, self._goals, self._text = session, goals, ""
        self._nodes: dict[str, Node] = {}
        self._budget = _MOST_MOVES
        self.root = self._node(goals.focused[0])
        self.comments: list[str] = []

    def take(self, step: TracedStep, *, whole: bool) -> bool:
        """Do what the step did. False if Coq no longer accepts it."""
        assert step.before is not None and step.after is not None
        before, text = self._goals, self._text
        moves = None if whole else self._in_moves(step)
        if moves is None:
            self._goals, self._text = before, text
            if not self._run(step.code):
                return False
            moves = _as_one_move(step.code, before, self._goals)
        unsolved = {goal.id for goal in (*self._goals.given_up, *self._goals.shelved)}
        for move in moves:
            if (node := self._nodes.get(move.goal.id)) and move.goal.id not in unsolved:
                node.goal, node.objects = goal_on_paper(move.goal)
                node.move, node.sources = move.text, (step.sentence[:2],)
                node.comments, self.comments = tuple(self.comments), []
                node.children = [self._node(goal) for goal in move.results]
        for goal in open_goals(self._goals):
            if (node := self._nodes.get(goal.id)) and node.move:  # It was undone.
                node.move, node.children = "", []
        return True

    def _node(self, goal: Goal) -> Node:
        node = self._nodes[goal.id] = Node(*goal_on_paper(goal))
        return node

    def _in_moves(self, step: TracedStep) -> list[_Move] | None:
        """None if it is a single move already, or if its pieces do something else."""
        assert step.before is not None and step.after is not None
        parsed, consumed = parse_step(step.code), {goal.id for goal in step.consumed}
        places = [at for at, goal in enumerate(step.before.focused) if goal.id in consumed]
        if parsed.kind != "tactic" or parsed.controls or not places:
            return None
        pieces = moves_of(parsed.body)
        if len(places) == len(pieces) == len(rewrites_of(pieces[0])) == 1:
            return None
        moves: list[_Move] = []
        pending = [self._goals.focused[at] for at in places if at < len(self._goals.focused)]
        for piece in pieces:
            left: list[Goal] = []
            for goal in pending:
                results = self._make(piece, goal, moves)
                if results is None:
                    return None
                left += results
            pending = left
        return moves if _texts(self._goals) == _texts(step.after) else None

    def _make(self, piece: str, goal: Goal, moves: list[_Move]) -> list[Goal] | None:
        """The goals that the piece leaves of this one, or None if it fails."""
        results = [goal]
        for text in rewrites_of(piece):
            before, self._budget = self._goals, self._budget - 1
            ids = [each.id for each in before.focused]
            if not results or results[0].id not in ids or self._budget < 0:
                return None
            at = ids.index(results[0].id)
            if not self._run(f"{at + 1}: {text}."):
                return None
            made = self._goals.focused[at : at + 1 + len(self._goals.focused) - len(ids)]
            if [each.id for each in made] != [ids[at]]:
                moves.append(_Move(text, before.focused[at], made))
            results[:1] = made
        return results

    def _run(self, sentence: str) -> bool:
        text = f"{self._text}{sentence}\n"
        if self._session.run_freely(text, len(text)):
            return False
        self._text, self._goals = text, self._session.stepper.goals() or Goals(())
        return True


def _as_one_move(code: str, before: Goals, after: Goals) -> list[_Move]:
    """Where it changed several goals at once, none of them is proved before all that is left."""
    earlier, later = open_goals(before), open_goals(after)
    known, kept = {goal.id for goal in earlier}, {goal.id for goal in later}
    results = tuple(goal for goal in later if goal.id not in known)
    gone = [goal for goal in earlier if goal.id not in kept]
    step = parse_step(code)
    if step.head in ("Undo", "Restart") or (len(gone) > 1 and results):
        return [_Move("?", gone[0], results)] if step.kind == "tactic" else []
    return [_Move(step.body.removesuffix("."), goal, results) for goal in gone]


def _texts(goals: Goals) -> list[tuple[tuple[str, ...], str]]:
    return [(goal.hypotheses, goal.conclusion) for goal in open_goals(goals)]


def _lemmas(session: Session, root: Node) -> dict[str, Term]:
    nodes = list(root.descendants())
    local = {name for node in nodes for name in node.goal.by_name}
    found = {}
    for name in {name for node in nodes for name in node.names[1:]} - local:
        answer = session.stepper.query(f"Check @{name}.")
        printed = " ".join(message.text for message in answer.messages if message.level == "notice")
        statement = None if answer.error else parse_statement(printed.removeprefix("@"))
        if statement and is_claim(statement.term, {}):
            found[name] = on_paper(statement.term)
    return found
