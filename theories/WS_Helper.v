(* The one import of the worksheets on sums, factorials and binomials. *)

Local Set Warnings "-deprecated-from-Coq".

(* For courses that allow [ring] or [lia]. They come first so that our names win. *)
From Coq Require Export ArithRing Lia.

From Beginnerside Require Export Nat_Base Nat_Compl Nat_Sum Nat_Factorial Nat_Binomial Nat_Calc.
