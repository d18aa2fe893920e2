"""What a course with no whitelist of ours offers to cite: its own lemmas, and those it uses."""

import contextlib
import functools
import re
from collections.abc import Iterator
from pathlib import Path

from beginnerside.course.lessons.markup import split_code
from beginnerside.course.loading import read_sheet
from beginnerside.course.model import Sheet, Task
from beginnerside.course.worksheets.exercise import Code, Exercise, Item
from beginnerside.errors import UserError
from beginnerside.prover.project import ModuleIndex, course_project
from beginnerside.source.comments import closed_comments, without_comments
from beginnerside.source.outline import declared_name, proofs
from beginnerside.source.patterns import deferred
from beginnerside.source.requires import requires
from beginnerside.source.sentences import sentences
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import IDENTIFIER

_PATH = rf"{IDENTIFIER}(?:\.{IDENTIFIER})*"
_NAME = deferred(_PATH)
_ASSUMPTION = deferred(rf"(?:Axiom|Parameter|Conjecture|Hypothesis)\s+({IDENTIFIER})")
_CONSTRUCTOR = deferred(rf"(?::=|\|)\s*({IDENTIFIER})")
_MODULE = deferred(rf"Module\s+(?!Type\b|Import\b|Export\b)({IDENTIFIER})\s*(?:<?:[^=]*)?\.\Z")
_END = deferred(rf"End\s+({IDENTIFIER})")
_IMPORT = deferred(r"(?:Import|Export)\s")
_CITED = deferred(rf"(?<![\w'])(?:e?apply|e?rewrite|exact)\s+(?:(?:<-|->)\s*)?[(@!?]*({_PATH})")
_STANDARD = deferred(r"(?:Nat|Z|N|Pos|List|Bool|String)\.[a-z]\w*_[\w']+")
_HYPOTHESIS = deferred(r"I?H|.{1,2}\Z")


def stated(text: str) -> list[tuple[str, str]]:
    """What a text declares, each by the name that reaches it from the end, with its sentence."""
    aborted = (p for p in proofs(text) if p.ending == "Abort") if "Abort" in text else ()
    text = spliced(text, ((proof.start, proof.end, "") for proof in aborted))
    found: list[tuple[str, str]] = []
    modules: list[tuple[str, int]] = []
    for start, end, _complete in sentences(text):
        sentence = without_comments(text[start:end])
        assumption = _ASSUMPTION.match(sentence)
        if name := assumption[1] if assumption else declared_name(sentence):
            found += [] if name.startswith("manual_grade_for_") else [(name, sentence)]
        if sentence.startswith(("Inductive", "Variant")):
            found += [(each, each) for each in _CONSTRUCTOR.findall(sentence)]
        elif opened := _MODULE.match(sentence):
            modules.append((opened[1], len(found)))
        elif modules and (closed := _END.match(sentence)) and closed[1] == modules[-1][0]:
            module, first = modules.pop()
            found[first:] = [(f"{module}.{name}", code) for name, code in found[first:]]
        elif _IMPORT.match(sentence):
            for module in _NAME.findall(sentence)[1:]:
                found = [(name.removeprefix(f"{module}."), code) for name, code in found]
    return found


@functools.lru_cache(maxsize=4)
def required_files(sheet: Sheet) -> dict[str, str]:
    """The text of the teacher's files that a worksheet imports, as students get them, by name."""
    if sheet.whitelist or not requires(sheet.code):
        return {}
    texts: dict[Path, str] = {}
    # What cannot be read is reported when Coq loads it.
    with contextlib.suppress(UserError):
        index = ModuleIndex(course_project(sheet.course.folder))

        def add(text: str, *, exported_only: bool) -> None:
            for module in index.required_by(text, exported_only=exported_only):
                source = index.modules[module][0]
                if source.suffix == ".v" and source not in texts:
                    texts[source] = ""
                    own = _as_given(read_sheet(source, sheet.course.settings.languages))
                    add(own, exported_only=True)
                    texts[source] = texts.pop(source) + own

        add(sheet.code, exported_only=False)
    return {source.stem: text for source, text in texts.items()}


def _as_given(items: list[Item] | tuple[Item, ...]) -> str:
    return "\n".join(
        item.assumed if isinstance(item, Exercise) else item.text
        for item in items
        if isinstance(item, Code | Exercise)
    )


def _read_so_far(task: Task) -> tuple[Item, ...]:
    items = task.sheet.items
    return items[: next(at for at, item in enumerate(items) if item is task.exercise) + 1]


def _in_prose(task: Task) -> Iterator[str]:
    """The pieces of code in the sentences of the lessons so far."""
    for item in _read_so_far(task):
        if isinstance(item, Code):
            texts = [item.text[start:end] for start, end in closed_comments(item.text)]
        else:
            texts = [t.text for t in item.prose] if isinstance(item, Exercise) else [item.text]
        for text in texts:
            yield from split_code(text)[1]


@functools.lru_cache(maxsize=4)
def mentioned(task: Task) -> frozenset[str]:
    """Every name that the lessons so far use or name. Search shows the lemmas among them."""
    if task.sheet.whitelist:
        return frozenset()
    texts = [without_comments(_as_given(_read_so_far(task))), *_in_prose(task)]
    return frozenset(_NAME.findall("\n".join(texts))).union(standard_lemmas(task)) - _to_come(task)


@functools.lru_cache(maxsize=4)
def standard_lemmas(task: Task) -> tuple[str, ...]:
    """Those of the names that are surely lemmas from outside the course, without asking Coq."""
    if task.sheet.whitelist:
        return ()
    texts = [*required_files(task.sheet).values(), _as_given(_read_so_far(task))]
    read = [_outside_names(text) for text in texts]
    own = {name for declared, _cited in read for name in declared} | _to_come(task)
    named = [code for code in _in_prose(task) if _STANDARD.fullmatch(code)]
    found = [*(name for _declared, cited in read for name in cited), *named]
    return tuple(dict.fromkeys(name for name in found if name not in own))


def _to_come(task: Task) -> set[str]:
    """A standard lemma of the same name would settle the exercise."""
    search = task.sheet.course.settings.search
    later = {later.exercise.lemma for later in task.sheet.tasks[task.index :]}
    return later.union(search.remove if search else ())


@functools.lru_cache(maxsize=32)
def _outside_names(text: str) -> tuple[frozenset[str], tuple[str, ...]]:
    """The names that a text declares, and those that its proofs cite without introducing them."""
    code = without_comments(text)
    found = [proof for proof in proofs(code) if proof.claims_proved]
    # Constructors, fields and section variables are declared outside proofs, in many ways.
    outside = spliced(code, ((proof.statement_end, proof.end, "") for proof in proofs(code)))
    checked = re.compile(rf"(?m)^\s*(?:Check|About)\s+({_PATH})\s*[.:]\s")
    declared = {name for name, _sentence in stated(code)}
    declared.update(_NAME.findall(checked.sub("", outside)))
    cited = [name for name in checked.findall(outside) if "_" in name]
    for proof in found:
        script = code[proof.statement_end : proof.end]
        for use in _CITED.finditer(script):
            is_new = use[1] not in _NAME.findall(script, 0, use.start(1))
            cited += [use[1]] if is_new and not _HYPOTHESIS.match(use[1]) else []
    return frozenset(declared), tuple(cited)
