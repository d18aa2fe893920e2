from beginnerside.tutor.goals.trace import open_goals, trace
from beginnerside.tutor.session import Frame

HEADER = "Goal forall P Q : Prop, P -> Q -> P /\\ Q.\n"
SCRIPT = "intros P Q p q. split.\n- exact p.\n- exact q.\nQed."


def conclusions(goals):
    return [goal.conclusion for goal in goals]


def test_each_sentence_comes_with_its_goals(session):
    session.open(Frame(HEADER))
    traced = trace(session, SCRIPT)
    assert [step.code for step in traced.steps][1:4] == ["split.", "-", "exact p."]
    split, bullet, exact = traced.steps[1:4]
    assert SCRIPT[split.sentence.start : split.sentence.end] == "split."
    assert (conclusions(split.consumed), conclusions(split.produced)) == (["P /\\ Q"], ["P", "Q"])
    assert bullet.consumed == bullet.produced == ()
    assert conclusions(open_goals(exact.after)) == ["Q"]
    assert traced.goals is traced.failure is None


def test_a_trace_ends_at_the_first_failure(session):
    session.open(Frame(HEADER))
    traced = trace(session, SCRIPT.replace("exact p", "exact q"))
    assert traced.steps[-1].code == "-"
    assert traced.failure.kind == "error"
    assert conclusions(traced.goals.focused) == ["P"]


def test_a_whole_file_is_traced_between_two_places(session):
    text = HEADER + SCRIPT
    traced = trace(session, text, text.index("-", len(HEADER)), start=len(HEADER))
    assert [step.code for step in traced.steps] == ["intros P Q p q.", "split."]
    assert session.checked == traced.steps[-1].sentence.end


def test_an_earlier_trace_spares_the_steps_that_did_not_change(session):
    session.open(Frame(HEADER))
    earlier = trace(session, SCRIPT)
    text = SCRIPT.replace("exact q", "assumption")
    again = trace(session, text, earlier=earlier)
    assert again.steps[0] is earlier.steps[0]
    assert again == trace(session, text)


def test_an_answer_is_traced_past_its_placeholder(session, tasks):
    session.open(Frame.of(next(iter(tasks.values()))))
    traced = trace(session, "idtac.\nAdmitted.\nidtac 1.")
    assert [step.code for step in traced.steps] == ["idtac.", "idtac 1."]
    assert traced.goals.focused
