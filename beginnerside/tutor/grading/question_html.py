"""What an exercise asked, and what its teacher expected, to show beside an answer."""

from html import escape

from beginnerside import i18n
from beginnerside.course.authoring.comment_text import as_typed
from beginnerside.course.authoring.exercise_form import Question
from beginnerside.course.lessons.lesson import lesson_of
from beginnerside.course.lessons.markup import to_html
from beginnerside.course.model import Task, in_languages
from beginnerside.i18n import _
from beginnerside.source.comments import closed_comments
from beginnerside.tutor.grading.answer_html import paragraph
from beginnerside.tutor.grading.results import Mark


def question_html(task: Task) -> str:
    """As students read it, without its title. Empty for a proof, whose statement says it all."""
    if task.exercise.kind == "proof":
        return ""
    languages = task.sheet.course.shown_languages(i18n.language())
    blocks = (block for block in lesson_of(task).question if isinstance(block, tuple))
    texts = (text for block in blocks for text in in_languages(block, languages))
    return "".join(to_html(Question.of(text).text, text.language) for text in texts)


def model_answer_html(mark: Mark) -> str:
    """For the teacher alone, and only where Coq leaves the marking to them."""
    exercise = mark.task.exercise
    if mark.status != "review" or not exercise.solutions:
        return ""
    text = exercise.answer_with(exercise.solutions[0])
    if [*closed_comments(text)] == [(0, len(text))]:
        model = paragraph(as_typed(text[2:-2]).strip())
    else:
        model = text and f"<pre>{escape(text)}</pre>"
    return model and f"<p><b>{escape(_('Model answer (for you only)'))}</b></p>{model}"
