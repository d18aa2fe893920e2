From Coq Require Import Arith.
Require Import Tools.

(*fr * Doubles *)
(*en * Doubles *)

(*fr *** Le double d'une somme

Montrez que le double de [a + b] est la somme des doubles. *)
(*en *** Twice a sum

Show that twice [a + b] is the sum of the doubles. *)
Lemma double_add a b : double (a + b) = double a + double b.
Proof.
(*fr3 Revenez à la définition. *)
(*en3 Go back to the definition. *)
(*fr1 Un lemme de [Nat] échange les deux termes du milieu. *)
(*en1 A lemma of [Nat] swaps the two middle terms. *)
(* Begin solution for the teacher. *)
unfold double. apply Nat.add_shuffle1.
Qed.
(* End solution for the teacher. *)

(*fr *** Le double de zéro *)
(*en *** Twice zero *)
Lemma double_zero : double 0 = 0.
Proof.
(* Begin solution for the teacher. *)
exact (eq_refl 0).
Qed.
(* End solution for the teacher. *)

(*fr *** Le double de deux *)
(*en *** Twice two *)
Lemma double_two : double 2 = 4.
Proof.
(*fr1 Il suffit de calculer. *)
(*en1 Computing is enough. *)
(* Begin solution for the teacher. *)
exact (eq_refl 4).
Qed.
(* End solution for the teacher. *)
