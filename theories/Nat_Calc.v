(* [calc] on nat, where it sees under a sum, and [ring] with squares and cubes. *)
From Beginnerside Require Import Nat_Sum Calc_Algebra Calc_Sums.
From Beginnerside Require Export Calc.

Ltac compare_sums bounds terms ::=
  lazymatch goal with
  | |- sum_range ?a ?b ?f = sum_range ?c ?d ?g => refine (calc_same_range a b c d f g _ _ _)
  | |- sum_n ?a ?n ?f = sum_n ?c ?m ?g => refine (calc_same_sum_n a n c m f g _ _ _)
  end;
  [bounds | bounds | intros ? ? ?; cbv beta; terms].

Tactic Notation "ring" := ring_with_powers.
