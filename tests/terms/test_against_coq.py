"""A tree, printed with every parenthesis, is to Coq the term that Coq printed."""

from dataclasses import replace

import pytest
from hypothesis import settings

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.source.sentences import sentences
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import Evar, Opaque, walk
from beginnerside.terms.trust import printed_term
from beginnerside.tutor.session import Frame
from tests.terms.random_terms import CONTEXT, RandomTerms


def difference(stepper, one, other):
    return stepper.query(f"Check ltac:(constr_eq ({one}) ({other}); exact I).").error


def holds(term, kind):
    return any(isinstance(node, kind) for _path, node in walk(term))


@pytest.mark.fuzz
def test_random_terms(shared_stepper):
    assert shared_stepper.run(CONTEXT) is None
    for seed in range(settings().max_examples * 2):
        term = RandomTerms(seed).statement(4)
        full, short = coq_text(term, full=True), coq_text(term)
        assert parse(full) == parse(short) == term
        assert difference(shared_stepper, short, full) is None, short
        said = shared_stepper.query(f"Check ltac:(let t := constr:({full}) in idtac t; exact I).")
        tree = printed_term(said.messages[0].text, prints_unicode=False)
        assert not holds(tree, Opaque), said.messages[0].text
        # Coq prints an unused `exists!` with an extra `fun`, so not quite as it was written.
        meant = said.messages[0].text if "unique (fun" in said.messages[0].text else full
        assert difference(shared_stepper, coq_text(tree, full=True), meant) is None, short


def states(session, sheet):
    """The accepted text and the first goal, at each step of each solution."""
    for task in sheet.tasks:
        session.open(replace(Frame.of(task), rules=replace(task.rules, automation="full")))
        for answer in map(task.exercise.answer_with, task.exercise.solutions):
            for end in (0, *(sentence.end for sentence in sentences(answer))):
                goals = session.run_to(answer, end).goals
                if goals and goals.focused:
                    yield session.stepper.text[: session.stepper.checked], goals.focused[0]


@pytest.mark.parametrize("name", sorted(file.stem for file in paths.WORKSHEETS.glob("*.v")))
def test_every_goal_of_the_shipped_solutions(session, name):
    sheet = next(sheet for sheet in load_course(paths.WORKSHEETS).sheets if sheet.name == name)
    seen = set()
    for text, printed in states(session, sheet):
        goal = parse_goal(printed.hypotheses, printed.conclusion)
        assert printed_term(printed.conclusion, prints_unicode=False) == goal.conclusion
        types = {local.name: local.type for local in goal.hypotheses}
        for where, term in {**types, "": goal.conclusion}.items():
            if term in seen:
                continue
            seen.add(term)
            assert not holds(term, Opaque), printed
            assert parse(coq_text(term)) == term
            if not holds(term, Evar):
                real = f"let T := type of {where} in" if where else "match goal with |- ?T =>"
                same = f"constr_eq T ({coq_text(term, full=True)}) {'' if where else 'end'}"
                assert session.stepper.run(f"{text} 1: {real} {same}.") is None, same
    assert len(seen) > 30
