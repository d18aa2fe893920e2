"""docs/curriculum.md says what the library and the worksheets hold today."""

import re
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.worksheets.parsing import headings

PAGE = (Path(__file__).parents[2] / "docs" / "curriculum.md").read_text("utf-8")


def section_rows(sheet):
    """The rows of a worksheet's table: a section's title, then its exercises."""
    sections = []
    for task in sheet.tasks:
        if title := headings([*task.lead_in, *task.exercise.prose], 2):
            sections.append((title["en"], []))
        mark = "†" if task.name in sheet.library_exercises else ""
        sections[-1][1].append(f"`{task.name}`{mark}")
    return [f"| {title} | {', '.join(names)} |" for title, names in sections]


def test_the_page_lists_every_exercise_in_its_section(built_in):
    tables = re.findall(r"(?m)^### .*`(\w+)\.v`\n\n\|.*\n\|.*\n((?:\|.*\n)+)", PAGE)
    assert [(name, rows.splitlines()) for name, rows in tables] == [
        (sheet.name, section_rows(sheet)) for sheet in built_in.sheets
    ]


def test_the_page_counts_the_exercises_and_examples(built_in):
    for sheet in built_in.sheets:
        examples = sum(len(task.examples) for task in sheet.tasks)
        [module] = re.findall(r"Require Import (\w+)", sheet.code)
        level = sheet.tasks[0].rules.automation
        cells = f"{sheet.title('en')} | {len(sheet.tasks)} | {examples} | `{module}` | `{level}`"
        assert f"| {cells} |" in PAGE


def test_the_page_lists_every_module_with_its_number_of_lemmas():
    listed = re.findall(r"(?m)^\| `(\w+)` \| (\d+) \|", PAGE)
    counts = {module: len(library.scripts(module)) for module in library.all_modules()}
    assert sorted(listed) == [(module, str(count)) for module, count in counts.items()]
    assert f"{sum(counts.values())} lemmas" in PAGE


def test_the_coq_examples_compile(coqc):
    examples = re.findall(r"(?s)```coq\n(.*?)```", PAGE)
    assert [coqc(example) for example in examples] == [(0, "")] * 2
