(* What calculations need on Z: lines that are congruences, and the last case of [study]. *)
From Beginnerside Require Import Z_Base Z_Divide Z_Congruence Calc_Numbers Calc_Algebra Calc_Line.

Inductive congruence_line := CongruentTo (m n : Z).

Lemma calc_congr_opp a b n : a ≡ b [n] -> - a ≡ - b [n].
Proof. intros [k hk]. exists (- k). lia. Qed.

Lemma calc_congr_divide a b n : a ≡ b [n] -> (n | b) -> (n | a).
Proof. intros h. apply (congr_divide_equiv a b n h). Qed.

Ltac congruence_line written prove :=
  lazymatch written with
  | CongruentTo ?m ?n =>
      let same_modulus d :=
        tryif constr_eq d n then idtac else fail "calc: the goal is modulo" d "and not modulo" n in
      lazymatch goal with
      | |- congruent ?x ?y ?d =>
          same_modulus d; split_line (congruent x m n) (congruent m y n) (congr_trans m x y n)
      | |- (?d | ?x) =>
          same_modulus d; split_line (congruent x m n) (n | m) (calc_congr_divide x m n)
      | |- ?G => misfit G
      end;
      [prove | close_if_arrived]
  | _ => fail "calc: a line starts with one of the signs = <= < >= > =="
  end.

Lemma calc_inside t lo hi : t < lo \/ hi < t -> lo <= t <= hi -> False.
Proof. lia. Qed.

Lemma calc_widen a b t lo hi : a <= t < b -> lo <= a /\ b - 1 <= hi -> lo <= t <= hi.
Proof. lia. Qed.

(* Proves a bound on t from a fact that gives it, or a tighter one. Since [in_range] is allowed
   where algebra is not, t is first replaced with a letter. *)
Ltac from_fact t h :=
  lazymatch type of h with
  | _ /\ _ => first [from_fact t (proj1 h) | from_fact t (proj2 h)]
  | _ ?a ?b =>
      first [constr_eq a t; has_no_letter b | constr_eq b t; has_no_letter a];
      let known := fresh in generalize h; generalize t; intros ? known; algebra_using known
  end.

Ltac known_bound t := match goal with h : _ |- _ => from_fact t h end.

(* Leaves the bounds that no fact gives. *)
Ltac open_range :=
  lazymatch goal with
  | outside : ?t < ?lo \/ ?hi < ?t |- _ =>
      has_no_letter (lo, hi);
      exfalso; refine (calc_inside t lo hi outside _); clear outside;
      first [ lazymatch t with
              | ?a mod ?n => refine (calc_widen 0 n t lo hi (mod_bounds a n _) _); true_goal
              end
            | split; known_bound t
            | split; [known_bound t |]
            | split; [| known_bound t]
            | idtac ]
  | _ => fail "in_range: this is not the last case of a study"
  end.

Ltac close_range :=
  open_range; lazymatch goal with |- ?G => fail "in_range: a reason is needed for" G end.

Ltac close_range_by reason :=
  open_range;
  lazymatch goal with
  | |- ?G =>
      reason;
      tryif first [assumption | true_goal] then idtac
      else fail "in_range: this reason does not give" G
  end.
