import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.course.answer_marks import frame, marked_answers
from beginnerside.course.worksheets.parsing import Code, exercises, parse
from beginnerside.course.worksheets.tags import WorksheetError

BEGIN, END = "(* Begin solution for the teacher. *)", "(* End solution for the teacher. *)"
OTHER = f"{BEGIN} SECRET. Qed. {END}".replace("solution", "other solution")
STATED = "Lemma a : True.\nProof.\n"


def test_every_form_of_the_sample(data):
    items = parse((data / "Tagged.v").read_text("utf-8"), "Tagged.v")
    first, second = exercises(items)
    assert (first.name, first.statement) == ("zero_right", "Lemma zero_right n : n + 0 = n.")
    assert [text.text for text in first.prose][1] == "Zero is neutral on the right too."
    hints = {(hint.language, hint.level): hint.text for hint in first.hints}
    assert len(hints) == 6
    assert hints["en", 2] == "Reason by induction on n,\nthen use the induction hypothesis."
    assert first.answer_with(first.solutions[1]) == "now induction n; simpl; auto.\nQed."
    assert [(hint.language, hint.level) for hint in second.hints] == [("fr", 0), ("en", 0)]
    given_code = "".join(item.text for item in items if isinstance(item, Code))
    assert "untagged comment" in given_code
    assert "zero_left" in given_code


def test_with_no_tags_the_admitted_proofs_are_the_work():
    text = (
        "Lemma a : True. exact I. Qed.\nLemma b : True.\nProof. (*on remplace x*) idtac. Admitted."
    )
    [exercise] = exercises(parse(text, "f"))
    assert (exercise.name, exercise.given) == ("b", "(*on remplace x*) idtac.")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (f"{STATED}{BEGIN}\nexact I. Qed.", 3, "never closed"),
        (f"{STATED}exact I. Qed.\n{END}", 4, "never began"),
        (f"{STATED}(* Begin soluton for the teacher. *)\nQed.", 3, "misspelt"),
        (f"{STATED}{BEGIN} exact I. {END}\nQed.", 3, "must end with its Qed"),
        (f"\n{BEGIN} Qed. {END}", 2, "no statement"),
        (f"{STATED}(*fr4 Non. *)", 3, "1, 2 or 3"),
        (f'{STATED}(*en Say "hi. *)', 3, "double quote"),
    ],
)
def test_a_malformed_tag_is_reported_with_its_line(text, line, cause):
    with pytest.raises(WorksheetError, match=cause) as raised:
        parse(text, "f")
    assert raised.value.line == line


PIECES = [
    *(STATED, "Goal True.", "Admitted.", "Qed.", "idtac.", "(*fr a *)", "(*en2 b *)", "(*  c *)"),
    *(f"{BEGIN} SECRET. Qed. {END}", OTHER, BEGIN, END, "(*", "*)", '"', frame("a", "idtac.")),
]


@pytest.mark.fuzz
@given(st.lists(st.sampled_from(PIECES), max_size=12), st.sampled_from(["\n", " "]))
def test_any_text_is_read_or_refused_and_solutions_stay_apart(pieces, separator):
    try:
        items = parse(separator.join(pieces), "f")
    except WorksheetError as error:
        assert error.line >= 1
        return
    shown = [
        repr((item.header, item.given, item.prose, item.hints))
        if hasattr(item, "given")
        else item.text
        for item in items
    ]
    # A solution inside a comment or a string keeps its marks, on which export refuses.
    assert all("SECRET" not in text or "for the teacher" in text for text in shown)


_lines = st.sampled_from(["(* End answer: a *)", " (* Begin answer: b *)", "(*", "", "x"])


@pytest.mark.fuzz
@given(st.lists(st.lists(_lines | st.text(), max_size=4).map("\n".join), min_size=2, max_size=2))
def test_any_answers_come_back_from_between_their_marks(answers):
    text = f"{frame('a', answers[0])}\n{frame('b', answers[1])}\n"
    assert [mark.answer for mark in marked_answers(text)] == answers
