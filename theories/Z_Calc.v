(* [calc] on Z, where a line may be a congruence, and [in_range] for the last case of [study]. *)
From Beginnerside Require Import Z_Base Z_Congruence Calc_Line Calc_Integers.
From Beginnerside Require Export Calc.

Ltac compare_parts k ::=
  lazymatch goal with
  | |- congruent (?a + ?c) (?b + ?d) ?n => refine (congr_add a b c d n _ _)
  | |- congruent (?a - ?c) (?b - ?d) ?n => refine (congr_sub a b c d n _ _)
  | |- congruent (?a * ?c) (?b * ?d) ?n => refine (congr_mul a b c d n _ _)
  | |- congruent (- ?a) (- ?b) ?n => refine (calc_congr_opp a b n _)
  | |- congruent (?a ^ ?e) (?b ^ ?f) ?n => constr_eq e f; refine (congr_pow a b e n _)
  end;
  k.

(* A tactic cannot read "m [n]" by itself, so the line is a term, in the grammar of congruences. *)
Notation "≡ m n" := (CongruentTo m n)
  (at level 70, m custom congr_side at level 50, n custom congr_modulus at level 0, only parsing).
Notation "== m n" := (CongruentTo m n)
  (at level 70, m custom congr_side at level 50, n custom congr_modulus at level 0, only parsing).

Tactic Notation "calc" lconstr(m) := congruence_line m ltac:(idtac; prove_plain_line).
Tactic Notation "calc" lconstr(m) "by" tactic(t) := congruence_line m ltac:(idtac; prove_line t).
Tactic Notation "chain" lconstr(m) "by" tactic(t) :=
  congruence_line m ltac:(idtac; prove_line_as_written t).

Ltac in_range := close_range.
Tactic Notation "in_range" "by" tactic(t) := close_range_by t.
