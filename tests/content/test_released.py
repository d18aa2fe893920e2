"""What the first release set and accepted still holds, at the levels that it set."""

from beginnerside.source.tokens import words


def test_every_exercise_keeps_its_name_its_statement_and_its_place(sheet, released):
    old = released[sheet.name]["exercises"]
    kept = [(task.name, task.exercise.statement) for task in sheet.tasks if task.name in old]
    assert kept == [(name, exercise["statement"]) for name, exercise in old.items()]


def test_every_example_can_still_be_cited(sheet, released):
    headers = {e.name: words(e.header) for task in sheet.tasks for e in task.examples}
    for name, statement in released[sheet.name]["examples"].items():
        assert headers[name] == words(f"{statement} Proof."), name


def test_every_released_solution_is_still_accepted(sheet, as_released, released, session):
    old = released[sheet.name]["exercises"]
    tasks = [task for task in as_released.tasks if task.sheet.name == sheet.name]
    for task in (task for task in tasks if task.name in old):
        first, *others = old[task.name]["solutions"]
        verdict = session.judge(task, first)
        assert verdict.status == "proved", (task.name, verdict.failure)
        # Those that the worksheet keeps are run with it.
        assert {*others} <= {one.script.strip() for one in task.exercise.solutions}, task.name
