(* Compiles only if the integer library has the names, statements and values that it promises. *)
From Beginnerside Require Import DivPrelude.

Check mod_0_divide_equiv : forall a b, a mod b = 0 <-> (b | a).
Check primeb_correct : forall n, primeb n = true <-> prime n.
Check prime_no_strict_divisor : forall p,
  prime p <-> 1 < p /\ forall a, (a | p) -> a = 1 \/ a = -1 \/ a = p \/ a = - p.
Check prime_no_strict_divisor_below_sqrt : forall p,
  prime p <-> 1 < p /\ forall a, 1 < a <= Z.sqrt p -> ~ (a | p).

Goal forall (E : Type) (P : E -> Prop),
  findall P = {l : list E & Forall P l /\ forall x, P x -> In x l}.
reflexivity.
Qed.

(* Division rounds down. *)
Goal [-7 / 2; -7 mod 2; 7 / 0; 7 mod 0] = [-4; 1; 0; 7].
reflexivity.
Qed.

(* Both spellings of a congruence, with the right-hand sides that a list could be mistaken in. *)
Goal forall a b n, (a == b [n]) = (n | a - b) /\ (a ≡ gcd a b [n + 1]) = (n + 1 | a - gcd a b).
split; reflexivity.
Qed.

Goal filter primeb [-7; -1; 0; 1; 2; 3; 4; 5; 9; 25; 49; 91; 97; 121] = [2; 3; 5; 97].
reflexivity.
Qed.

Goal prime 99999989 /\ primeb (9973 * 9973) = false.
split; [apply primeb_correct |]; vm_compute; reflexivity.
Qed.

(* Most significant digit first, and a leading zero counts as a digit. *)
Goal let ds := dcons D0 (dcons D4 (dcons D0 (dsingleton D7))) in
  (Z_of_Digits ds, digits_len ds, last_digit ds, digits_sum ds) = (407, 4, D7, 11).
reflexivity.
Qed.

(* Nothing converts a digit silently. *)
Fail Check D1 + 1.

(* simpl leaves expressions with letters readable. *)
Goal forall n, gcd 3 n + 2 * n + n ^ 2 + n mod 7 = 0.
intros n. Fail progress simpl.
Abort.
