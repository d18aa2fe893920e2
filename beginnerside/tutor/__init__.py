"""What teaching adds to Coq: verdicts, rules, explanations, search, grading."""
