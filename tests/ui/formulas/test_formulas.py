"""Formulas drawn by Qt: their lines, and their pictures in rich text."""

import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter

from beginnerside.course.lessons.markup import to_html
from beginnerside.terms.code_layout import code_layout
from beginnerside.terms.mathml import mathml
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Name, walk
from beginnerside.terms.typesetting import Context, typeset
from beginnerside.ui.formulas.drawing import drawing_of
from beginnerside.ui.formulas.statement import statement_html
from beginnerside.ui.rich_text import RichText
from tests.terms.random_terms import RandomTerms

pytestmark = pytest.mark.usefixtures("qapp")
LONG = " + ".join(f"{n} * a ^ {n} * (b - {n})" for n in range(1, 9))


@pytest.mark.parametrize("layout", [typeset, code_layout])
def test_a_line_ends_at_an_operator_and_never_inside_a_small_term(layout):
    term = parse(f"{LONG} = (a + b) * c")
    drawing = drawing_of(layout(term), 300)
    assert drawing.line_count > 2 and drawing.width <= 300
    broken = [node for path, node in walk(term) if len(drawing.areas(path)) > 1]
    assert {node.symbol for node in broken} == {"=", "+"}
    assert parse("a + b") not in broken


@pytest.mark.parametrize("layout", [typeset, code_layout])
def test_each_name_can_be_pointed_at_wherever_the_lines_break(layout):
    for seed in range(40):
        term = RandomTerms(seed).statement(3)
        drawing = drawing_of(layout(term), 200)
        whole = QRectF(0, 0, drawing.width, drawing.height).adjusted(-0.1, -0.1, 0.1, 0.1)
        for path, node in walk(term):
            if isinstance(node, Name) and path in drawing.paths:
                area = drawing.areas(path)[0]
                assert whole.contains(area) and drawing.path_at(area.center()) == path


@pytest.mark.parametrize(
    "shape", ["f ({})", "1 + ({})", "binom ({}) 1", "2 ^ ({})", "~ {}", "P -> {}"]
)
def test_the_deepest_tree_is_drawn(shape):
    text = "a"
    while len(list(walk(parse(deeper := shape.format(text))))) > len(list(walk(parse(text)))):
        text = deeper
    assert len(text) > 70
    for layout in (typeset, code_layout):
        assert drawing_of(layout(parse(text)), 300).areas(())


@pytest.fixture
def text(qtbot):
    widget = RichText()
    qtbot.addWidget(widget)
    widget.resize(600, 300)
    widget.show()
    return widget


def test_a_lesson_shows_a_formula_and_copies_its_coq_text(text):
    text.show_html(to_html("So [$ binom n 0 < 2 $] by [lia], for $5 or [$ n ^ 2 $]."))
    assert text.toPlainText() == "So \ufffc by lia, for $5 or \ufffc."
    assert text.accessibleDescription() == "C(n, 0) < 2 ; n²"
    text.selectAll()
    assert text.createMimeDataFromSelection().text() == "So binom n 0 < 2 by lia, for $5 or n ^ 2."


def test_a_long_formula_follows_the_width(text, qtbot):
    text.show_html(to_html(f"[$ {LONG} $]"))
    wide, narrow = text.height_at(600), text.height_at(250)
    text.resize(250, 300)
    qtbot.waitUntil(lambda: text.document().size().height() == narrow - 1)
    assert narrow > wide and text.horizontalScrollBar().maximum() == 0


def test_an_element_is_drawn_in_its_context(text):
    text.show_html(mathml(parse("x / 2 = fact 1"), Context({"x": Name("R"), "fact": None})))
    assert text.accessibleDescription() == "x / 2 = fact(1)"


@pytest.mark.parametrize(("header", "shown", "formula"), [
    ("Lemma l (n : nat) :\n  n / 2 <= n.\nProof.", "Lemma l (n : nat) :\n\ufffc", "⌊n/2⌋ ≤ n"),
    ("Lemma l (x : R) : x / 2 = x. Proof. cbn.",
     "Lemma l (x : R) :\n\ufffc\nProof. cbn.", "x / 2 = x"),
    ("Lemma l : a ⊕ b.\nProof.", "Lemma l : a ⊕ b.\nProof.", ""),
    ("Definition d (n : nat) : nat := 2.", "Definition d (n : nat) : nat := 2.", ""),
    ("Definition d (n : nat) : nat", "Definition d (n : nat) : nat", ""),
])  # fmt: skip
def test_a_statement_keeps_its_name_and_binders_as_code(text, header, shown, formula):
    text.show_html(statement_html(header, maths=True))
    assert (text.toPlainText(), text.accessibleDescription()) == (shown, formula)
    text.show_html(statement_html(header, maths=False))
    assert text.toPlainText() == header


def test_all_the_ink_is_inside_the_drawing():
    drawing = drawing_of(typeset(parse("sum_range 0 (S n) (fun j => binom n j * a ^ j ^ 2) / 2")))
    image = QImage(drawing.width + 40, drawing.height + 40, QImage.Format.Format_ARGB32)
    image.fill(0)
    painter = QPainter(image)
    drawing.paint(painter, QPointF(20, 20))
    painter.end()
    points = [(x, y) for x in range(image.width()) for y in range(image.height())]
    inked = [point for point in points if image.pixel(*point)]
    assert len(inked) > 300
    assert all(19 <= x <= drawing.width + 21 and 19 <= y <= drawing.height + 21 for x, y in inked)


def test_a_statement_in_the_worksheets_own_notation_stays_code():
    sheet = (
        """Notation "a 'div' b" := (Nat.div a b) (at level 40). Infix "∧" := andb (at level 40)."""
    )
    claims = ("f a div 2 = 1", "a ∧ (b = a)", "a + b = 1")
    found = ["<math" in statement_html(f"Lemma l a b : {one}.", True, sheet) for one in claims]
    assert found == [False, False, True]
