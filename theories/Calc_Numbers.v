(* Deciding a statement that holds no letter, by computing. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt PeanoNat List Bool Lia.
From Coq Require Zdiv.

Definition decides (b : bool) (P : Prop) : Prop := if b then P else ~ P.

Lemma calc_reflects {P b} : reflect P b -> decides b P.
Proof. intros []; assumption. Qed.

Lemma calc_equivalent {P Q b} : (P <-> Q) -> decides b Q -> decides b P.
Proof. destruct b; cbn; tauto. Qed.

Lemma calc_and {P Q a b} : decides a P -> decides b Q -> decides (a && b) (P /\ Q).
Proof. destruct a, b; cbn; tauto. Qed.

Lemma calc_or {P Q a b} : decides a P -> decides b Q -> decides (a || b) (P \/ Q).
Proof. destruct a, b; cbn; tauto. Qed.

Lemma calc_implies {P Q a b} : decides a P -> decides b Q -> decides (implb a b) (P -> Q).
Proof. destruct a, b; cbn; tauto. Qed.

Lemma calc_all_cons {A} (P : A -> Prop) x l : Forall P (x :: l) <-> P x /\ Forall P l.
Proof. split; [inversion 1 | intros []]; auto. Qed.

Lemma calc_int_divide a b : decides (b =? b / a * a)%Z (a | b)%Z.
Proof.
destruct (Z.eqb_spec b (b / a * a)) as [h | h]; [exists (b / a)%Z; exact h |].
intros [k ->]. apply h. destruct (Z.eq_dec a 0) as [-> |]; [lia | now rewrite Z.div_mul].
Qed.

Lemma calc_nat_divide a b : decides (b =? b / a * a) (exists k, b = k * a).
Proof.
destruct (Nat.eqb_spec b (b / a * a)) as [h | h]; [exists (b / a); exact h |].
intros [k ->]. apply h. destruct (Nat.eq_dec a 0) as [-> |]; [lia | now rewrite Nat.div_mul].
Qed.

Lemma calc_decided P b answer : decides b P -> b = answer -> decides answer P.
Proof. intros h <-. exact h. Qed.

(* A proof of [decides b P], where b is still to be computed. *)
Ltac decision P :=
  lazymatch P with
  | True => constr:(I : decides true True)
  | False => constr:((fun h => h) : decides false False)
  | @eq nat ?a ?b => constr:(calc_reflects (Nat.eqb_spec a b))
  | le ?a ?b => constr:(calc_reflects (Nat.leb_spec0 a b))
  | @eq Z ?a ?b => constr:(calc_reflects (Z.eqb_spec a b))
  | Z.le ?a ?b => constr:(calc_reflects (Z.leb_spec0 a b))
  | Z.lt ?a ?b => constr:(calc_reflects (Z.ltb_spec0 a b))
  | Z.ge ?a ?b => decision_by (Z.ge_le_iff a b) (Z.le b a)
  | Z.gt ?a ?b => decision_by (Z.gt_lt_iff a b) (Z.lt b a)
  | Z.divide ?a ?b => constr:(calc_int_divide a b)
  | exists k : nat, ?b = k * ?a => constr:(calc_nat_divide a b)
  | ?A /\ ?B => let a := decision A in let b := decision B in constr:(calc_and a b)
  | ?A \/ ?B => let a := decision A in let b := decision B in constr:(calc_or a b)
  | ?A -> ?B => let a := decision A in let b := decision B in constr:(calc_implies a b)
  | Forall ?Q nil => constr:(Forall_nil Q : decides true P)
  | Forall ?Q (?x :: ?l) =>
      let first := eval cbv beta in (Q x) in decision_by (calc_all_cons Q x l) (first /\ Forall Q l)
  | In _ nil => decision False
  | In ?x (?y :: ?l) => decision (y = x \/ In x l)
  | _ => let unfolded := eval red in P in decision unfolded
  end
with decision_by equivalence Q :=
  let d := decision Q in constr:(calc_equivalent equivalence d).

Ltac has_no_letter P :=
  assert_fails (has_evar P);
  assert_fails (idtac; match goal with x : _ |- _ => lazymatch P with context [x] => idtac end end).

(* Calls [k] with true and a proof of P, or with false and a proof of its negation. *)
Ltac settle P k :=
  has_no_letter P;
  let d := decision P in
  lazymatch type of d with
  | decides ?b ?Q =>
      let answer := eval vm_compute in b in
      k answer (calc_decided Q b answer d (@eq_refl bool answer <: b = answer))
  end.

Ltac true_goal :=
  lazymatch goal with
  | |- ?G => settle G ltac:(fun answer proof => constr_eq answer true; exact_no_check proof)
  end.

Ltac false_fact :=
  match goal with
  | h : ?P |- _ =>
      settle P ltac:(fun answer proof =>
        constr_eq answer false; exfalso; revert h; exact_no_check proof)
  end.

Ltac by_numbers :=
  tryif first [true_goal | false_fact] then idtac
  else lazymatch goal with
  | |- ?G =>
      tryif settle G ltac:(fun answer _ => constr_eq answer false)
      then fail "numbers: this is false:" G
      else tryif has_no_letter G
      then fail "numbers: the goal is not a comparison between numbers"
      else fail "numbers: the goal holds a letter"
  end.
