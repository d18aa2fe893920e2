(* What [calc] and [ring] need on nat: to see under a sum, and to expand squares and cubes. *)
Local Set Warnings "-deprecated".
From Coq Require Import ArithRing.
From Beginnerside Require Import Nat_Sum Calc_Algebra.

Lemma calc_same_range a b c d f g :
  a = c -> b = d -> (forall i, a <= i -> i <= b -> f i = g i) ->
  sum_range a b f = sum_range c d g.
Proof. intros <- <- terms. apply sum_range_ext. intros i [lo hi]. exact (terms i lo hi). Qed.

Lemma calc_same_sum_n a n c m f g :
  a = c -> n = m -> (forall i, a <= i -> i < a + n -> f i = g i) -> sum_n a n f = sum_n c m g.
Proof. intros <- <- terms. apply sum_n_ext. intros i [lo hi]. exact (terms i lo hi). Qed.

Ltac plain_ring := ring.

Ltac expand_powers :=
  repeat match goal with
  | |- context [?x ^ ?k] =>
      lazymatch is_numeral k with true => idtac end;
      let rec product k :=
        lazymatch k with 0 => constr:(1) | S ?j => let p := product j in constr:(x * p) end in
      let p := product k in
      put p (x ^ k) ltac:(unfold Nat.pow at 1; reflexivity)
  end.

(* Declaring the ring anew would also change what [ring_simplify] leaves. *)
Ltac ring_with_powers :=
  tryif (lazymatch goal with |- @eq nat _ _ => progress expand_powers end; plain_ring)
  then idtac else plain_ring.
