"""The values of terms, and counterexamples to goals.

Terms are read as Coq prints them with no notation and no hidden argument, and each name is looked
up, so that neither a scope nor a course's own `fact` can be misread. A statement is True, False
or None: whatever is not understood, or costs too much, is None, and never a guess.
"""
