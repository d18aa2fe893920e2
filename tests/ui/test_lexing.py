from beginnerside.ui.lexing import colour_line


def test_a_line_is_coloured_by_words_outside_comments():
    line = "Lemma a2 : forall n, n = 10. (* Qed *) intros in_h. Qed."
    assert [(line[start:end], kind) for start, end, kind in colour_line(line, 0)] == [
        *(("Lemma", "keyword"), ("forall", "keyword"), ("10", "literal")),
        *(("(* Qed *)", "muted"), ("intros", "tactic"), ("Qed", "keyword")),
    ]
