(* Calculations, line by line as on paper. This module holds only the words that students type,
   so that the names behind them stay out of their way.

   With the goal L = R, [calc = M by reason] proves L = M and leaves M = R, or nothing if M is R.
   The reason is a tactic that names one idea: the algebra before and after it is done unasked.
   With no [by], the line is algebra alone. [chain] is the same step with no hidden algebra.
   [numbers] settles a statement that holds no letter, or finds such a fact that is false. *)
From Beginnerside Require Import Symbols Calc_Numbers Calc_Line.

Ltac numbers := by_numbers.

Tactic Notation "calc" "=" lconstr(m) := line EqualTo m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" "<=" lconstr(m) := line NoMoreThan m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" "≤" lconstr(m) := line NoMoreThan m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" "<" lconstr(m) := line LessThan m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" ">=" lconstr(m) := line NoLessThan m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" "≥" lconstr(m) := line NoLessThan m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" ">" lconstr(m) := line MoreThan m ltac:(idtac; prove_plain_line).

Tactic Notation "calc" "=" lconstr(m) "by" tactic(t) := line EqualTo m ltac:(idtac; prove_line t).
Tactic Notation "calc" "<=" lconstr(m) "by" tactic(t) := line NoMoreThan m ltac:(idtac; prove_line t).
Tactic Notation "calc" "≤" lconstr(m) "by" tactic(t) := line NoMoreThan m ltac:(idtac; prove_line t).
Tactic Notation "calc" "<" lconstr(m) "by" tactic(t) := line LessThan m ltac:(idtac; prove_line t).
Tactic Notation "calc" ">=" lconstr(m) "by" tactic(t) := line NoLessThan m ltac:(idtac; prove_line t).
Tactic Notation "calc" "≥" lconstr(m) "by" tactic(t) := line NoLessThan m ltac:(idtac; prove_line t).
Tactic Notation "calc" ">" lconstr(m) "by" tactic(t) := line MoreThan m ltac:(idtac; prove_line t).

Tactic Notation "chain" "=" lconstr(m) "by" tactic(t) :=
  line EqualTo m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" "<=" lconstr(m) "by" tactic(t) :=
  line NoMoreThan m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" "≤" lconstr(m) "by" tactic(t) :=
  line NoMoreThan m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" "<" lconstr(m) "by" tactic(t) :=
  line LessThan m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" ">=" lconstr(m) "by" tactic(t) :=
  line NoLessThan m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" "≥" lconstr(m) "by" tactic(t) :=
  line NoLessThan m ltac:(idtac; prove_line_as_written t).
Tactic Notation "chain" ">" lconstr(m) "by" tactic(t) :=
  line MoreThan m ltac:(idtac; prove_line_as_written t).
