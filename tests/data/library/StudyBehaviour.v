(* Compiles only if [study] leaves the right goals, in the right order, and refuses bad bounds. *)
From Beginnerside Require Import DivPrelude.

(* Closes the first goal, provided that it is still [target] and that [h] says [fact], as written. *)
Ltac expect h fact target :=
  let said := type of h in constr_eq said fact;
  lazymatch goal with |- ?current => constr_eq current target end;
  assumption.

Section Study.
Variables (n : Z) (G : Prop).
Hypothesis holds : G.

(* The checks below would be worthless if [expect] let a wrong value through. *)
Goal G.
study n between 1 and 1 as h.
Fail expect h (2 = n) G.
Fail expect h (n = 1) G.
expect h (1 = n) G.
expect h (n < 1 \/ 1 < n) G.
Qed.

(* One goal per value, going up, then the one out of range. *)
Goal G.
study (n mod 3) between 0 and 2 as h.
expect h (0 = n mod 3) G.
expect h (1 = n mod 3) G.
expect h (2 = n mod 3) G.
expect h (n mod 3 < 0 \/ 2 < n mod 3) G.
Qed.

(* Negative bounds, with and without parentheses. *)
Goal G.
study n between -2 and 1 as value.
expect value (-2 = n) G.
expect value (-1 = n) G.
expect value (0 = n) G.
expect value (1 = n) G.
expect value (n < -2 \/ 1 < n) G.
Qed.

Goal G.
study n between -3 and -2 as h.
expect h (-3 = n) G.
expect h (-2 = n) G.
expect h (n < -3 \/ -2 < n) G.
Qed.

Goal G.
study n between (-3) and (-2) as h.
expect h (-3 = n) G.
expect h (-2 = n) G.
expect h (n < -3 \/ -2 < n) G.
Qed.

(* The goal is left as it was: nothing in it is introduced or computed. *)
Goal (n = 1 + 1 -> G) -> n = 1 + 1 -> G.
intros implication.
study n between 5 and 5 as h.
expect h (5 = n) (n = 1 + 1 -> G).
expect h (n < 5 \/ 5 < n) (n = 1 + 1 -> G).
Qed.

(* The widest range allowed. *)
Goal G.
study n between -499 and 500 as h.
1001: expect h (n < -499 \/ 500 < n) G.
1000: expect h (500 = n) G.
expect h (-499 = n) G.
all: let count := numgoals in guard count = 998.
all: exact holds.
Qed.

Goal G.
(* Not numerals. *)
Fail study n between n and 3 as h.
Fail study n between 0 and n as h.
Fail study n between -n and 3 as h.
Fail study n between 0 and (1 + 1) as h.
Fail study n between 0%nat and 3%nat as h.
(* Reversed. *)
Fail study n between 1 and 0 as h.
Fail study n between 1 and -1 as h.
Fail study n between -1 and -2 as h.
(* Too wide: the second must be refused before any goal is built. *)
Fail study n between 0 and 1000 as h.
Fail study n between -1000000000000 and 1000000000000 as h.
(* Not an integer, and a name already taken. *)
Fail study true between 0 and 1 as h.
Fail study n between 0 and 1 as holds.
exact holds.
Qed.

End Study.

(* [rewrite <- h] works, and a remainder's last goal needs no lia. *)
Goal forall n, n ^ 2 mod 7 <> 5.
intros n. rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; discriminate.
apply mod_out_of_range in h. contradiction.
Qed.

(* [subst] works, and so does a bounded term's last goal. *)
Goal forall n, -1 <= n <= 1 -> n ^ 3 = n.
intros n bounds.
study n between -1 and 1 as h.
1-3: subst; reflexivity.
apply out_of_range in h. contradiction.
Qed.

(* A goal in Type can be studied too. *)
Goal forall a, 0 <= a <= 1 -> findall (fun x => x = a).
intros a bounds.
study a between 0 and 1 as h.
1: exists [0].
2: exists [1].
1,2: subst a; split; [repeat constructor | intros x ->; left; reflexivity].
apply out_of_range in h. contradiction.
Qed.
