import re

import pytest

from beginnerside.source.selectors import SELECTOR, selector_at
from beginnerside.source.steps import parse_step


@pytest.mark.parametrize(
    ("sentence", "kind", "head", "selector", "controls"),
    [
        ("rewrite h.", "tactic", "rewrite", "", ()),
        ("1, 3 - 4 (* c *) : ring.", "tactic", "ring", "1,3-4", ()),
        ("Time Fail all:lia.", "tactic", "lia", "all", ("Time", "Fail")),
        ("Timeout 3 [ x ]: auto.", "tactic", "auto", "[x]", ("Timeout",)),
        ("par: auto.", "tactic", "auto", "par", ()),
        ("all_good.", "tactic", "all_good", "", ()),
        ("Nat.order.", "tactic", "Nat.order", "", ()),
        ("[> a | b ].", "tactic", "[", "", ()),
        ("--", "bullet", "--", "", ()),
        ("2: {", "open", "{", "2", ()),
        ("}", "close", "}", "", ()),
        ("2: Check n.", "command", "Check", "2", ()),
        ("Timer.", "command", "Timer", "", ()),
        ("#[local] Hint Resolve I.", "command", "#", "", ()),
    ],
)
def test_a_sentence_is_read_as_a_step(sentence, kind, head, selector, controls):
    step = parse_step(sentence)
    assert (step.kind, step.head, step.selector, step.controls) == (kind, head, selector, controls)
    assert sentence[step.start :] == step.body
    assert step.body.startswith(head)


@pytest.mark.parametrize("text", ["2 := x", "1 2: a", "1,: a", "allo: a", "- 1: a", "2", ""])
def test_what_is_no_selector(text):
    assert selector_at(text) == ("", 0)
    assert not re.match(SELECTOR, text)
