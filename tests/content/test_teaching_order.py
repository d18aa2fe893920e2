"""Nothing is asked of a student before a lesson or a worked example has shown it."""

import re

import pytest

from beginnerside.course import tactics
from beginnerside.course.lessons.markup import split_code
from beginnerside.course.worksheets.tags import LANGUAGES, Text
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import tokens, words
from beginnerside.tutor.answers.tactic_uses import tactic_uses

TACTICS = tactics.EXPLICIT | tactics.AUTOMATIC | tactics.TACTICALS
OPTIONS = {"as", "at", "by", "in", "with", "eqn", "using", "<-", "->", "!", "?", ",", "*", ":="}
TAKE_A_FACT = {"apply", "exact", "rewrite", "destruct"}
NOTATIONS = {
    "bullet {}": r"^([-+*]+|\{)(?: |$)",
    "all:": r"^all ?:",
    "1:": r"^\d+ ?:",
    "1,2:": r"^\d+,[\d,-]+:",
    "1-2:": r"^[\d,]*\d-[\d,-]+:",
    "a; b": r"; *[a-z]",
    "a; [b | c]": r"; *\[",
    "_": r"^(?!Search).* _[ )]",
    "fun": r"\bfun\b",
    "@": r"@",
    "intros a b": r"\bintros \w+ \w",
    "intros [a b]": r"\bintros [\w ]*[\[(]",
    "as [a b]": r"\bas \[\w+ \w+\]",
    "as [a | b]": r"\bas \[\w+ ?\| ?\w+\]",
    "as [| a]": r"\bas \[ ?\|",
    "as [a [b c]]": r"\bas \[\w+ \[",
    "as [a | [b | c]]": r"\bas \[\w+ ?\| ?\[",
    "destruct without as": r"\bdestruct (?![^;]*\bas\b)[\w(]",
    "discriminate without a fact": r"\bdiscriminate ?[.;]",
}


def forms(code):
    """The tactics of a text, the options that each is given, and the other notations."""
    found = set()
    for start, end, _complete in sentences(code):
        sentence = " ".join(code[start:end].split())
        for form, pattern in NOTATIONS.items():
            found |= {form.format(*match.groups()) for match in re.finditer(pattern, sentence)}
        parts = list(tokens(sentence))
        heads = [use.token for use in tactic_uses(parts) if use.token.text in TACTICS]
        ends = [*(head.start for head in heads[1:]), len(sentence)]
        for head, stop in zip(heads, ends, strict=False):
            found.add(head.text)
            arguments = outline(sentence[head.end : stop])
            options = OPTIONS | {"()"} if head.text in TAKE_A_FACT else OPTIONS
            found |= {f"{head.text} {word}" for word in arguments if word in options}
    return found


def outline(arguments):
    """The words outside brackets, with `()` for each pair of parentheses."""
    depth = 0
    for word in words(arguments):
        if depth == 0:
            yield "()" if word == "(" else word
        depth += (word in "([") - (word in ")]")


def quoted(texts, language):
    """The forms in the inline code of these texts. A lone `-` or `+` there is a bullet."""
    own = [text for text in texts if isinstance(text, Text) and text.language == language]
    pieces = [code for text in own for code in split_code(text.text)[1]]
    return {form for code in pieces if not code.startswith("$") for form in forms(code)}


def untaught(tasks, language):
    """For each exercise, what its first solution or its hints use too early."""
    taught, missing = set(), {}
    for task in tasks:
        taught |= quoted([*task.lead_in, *task.exercise.prose], language)
        taught |= {form for example in task.examples for form in forms(example.script)}
        script = task.exercise.solutions[0].script.rpartition("Proof.")[2]
        used = forms(script) | quoted(task.exercise.hints, language)
        if early := used - taught:
            missing[task.name] = early
    return missing


@pytest.mark.parametrize("language", LANGUAGES)
def test_solutions_and_hints_use_only_what_has_been_taught(built_in, language):
    assert untaught(built_in.tasks, language) == {}


def test_a_missing_lesson_is_noticed(built_in):
    tasks = [task for task in built_in.tasks if task.name != "square_of_sum"]
    assert "rewrite <-" in set().union(*untaught(tasks, "en").values())


def test_forms_tell_a_tactic_from_its_options():
    assert forms("-- 2: rewrite <- (f (a * b)), g in h by exact k.") == {
        *("bullet --", "1:", "exact", "rewrite"),
        *("rewrite <-", "rewrite ()", "rewrite ,", "rewrite in", "rewrite by"),
    }
