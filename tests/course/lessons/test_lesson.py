"""Coqdoc comments are read as prose, and each exercise has its lesson and its question."""

import pytest

from beginnerside.course.export import export
from beginnerside.course.lessons.coqdoc import to_markup
from beginnerside.course.lessons.lesson import lesson_of
from beginnerside.course.lessons.markup import to_html
from beginnerside.course.loading import load_course
from beginnerside.course.worksheets.exercise import Code
from tests.course.export.courses import write_course

SHEET = """(* ########## *)
(** * Doubling
    This is _prose_. *)
(* begin hide *)
Definition plumbing := 0.
(** Not for readers. *)
(* end hide *)
Record pair := { left : nat; (** A field. *) right : nat }.

(** **** Exercise: 1 star (twice) *)
(** Define it. *)
Definition twice (n : nat) : nat. Admitted.
Example twice_1 : twice 1 = 2. Admitted.
(** [] *)

(** Now with no heading. *)
Lemma last : True. Admitted.

(** Closing words. *)
"""


def shown(blocks):
    return [block.text if isinstance(block, Code) else block[0].text for block in blocks]


@pytest.fixture
def course(tmp_path):
    sheets = {"Before": "(** Welcome. *)", "Sheet": SHEET, "After": "(** Farewell. *)"}
    return load_course(write_course(tmp_path / "c", **sheets))


def test_each_exercise_has_its_lesson_and_its_question(course):
    first, second, last = map(lesson_of, course.tasks)
    assert shown(first.lead_in) == [
        "Welcome.",
        "* Doubling\n    This is _prose_.",
        "Record pair := { left : nat; (** A field. *) right : nat }.",
    ]
    assert shown(first.question) == ["**** Exercise: 1 star (twice)", "Define it."]
    assert second.question == first.question
    assert (shown(last.lead_in), shown(last.question)) == ([], ["Now with no heading."])
    assert (first.closing, shown(last.closing)) == ((), ["Closing words.", "Farewell."])
    assert course.sheets[1].title() == "Doubling"


def test_the_page_shows_prose_and_hides_what_coqdoc_hides(course, tmp_path):
    export(course, tmp_path / "a.html", "html")
    page = (tmp_path / "a.html").read_text("utf-8")
    for piece in ("<h1>Doubling</h1>", "<i>prose</i>", "<p>Welcome.</p>", "<p>Closing words.</p>"):
        assert piece in page
    assert not any(piece in page for piece in ("plumbing", "Not for readers", "####"))


@pytest.mark.parametrize(
    ("comment", "html"),
    [
        (
            "(** So\n\n      a + b\n        = c\n\n    holds. *)",
            "<p>So</p><pre>a + b\n  = c</pre><p>holds.</p>",
        ),
        (
            "(**\n  One\n  line.\n\n  - [x]\n\n    More.\n*)",
            "<p>One line.</p><ul><li><code>x</code></li></ul><p>More.</p>",
        ),
        ("(** Code:\n[[\n  f x\n\n  g\n]]\n*)", "<p>Code:</p><pre>  f x\n\n  g</pre>"),
        (
            "(** #<b>#See#</b># {https://a.example} <i> *)",
            "<p>See <code>https://a.example</code> &lt;i&gt;</p>",
        ),
        ("(** printing -> %\\to% *)", ""),
        ("(** A -- [b -- c] *)", "<p>A – <code>b -- c</code></p>"),
        ("(** Done.\n\n    [] *)", "<p>Done.</p>"),
    ],
)
def test_coqdoc_markup(comment, html):
    assert to_html(to_markup(comment)) == html
