(* The factorial of a natural number. *)

From Beginnerside Require Export Nat_Base Nat_Compl.

(*fr ** Factorielle *) (*en ** Factorial *)

(*fr La factorielle n! = 1·2·…·n. *)
(*en The factorial n! = 1·2·…·n. *)
Fixpoint fact (n : nat) : nat :=
  match n with
  | 0 => 1
  | S m => fact m * S m
  end.

(*fr La factorielle de 0 vaut 1. *)
(*en The factorial of 0 is 1. *)
Lemma fact_0 : fact 0 = 1.
Proof.
reflexivity.
Qed.

(*fr Définition de la factorielle : (n + 1)! = n!·(n + 1). *)
(*en Definition of the factorial: (n + 1)! = n!·(n + 1). *)
Lemma fact_succ n : fact (S n) = fact n * S n.
Proof.
reflexivity.
Qed.

(*fr Dernier facteur d'une factorielle : n! = (n − 1)!·n pour n non nul. *)
(*en The last factor of a factorial: n! = (n − 1)!·n when n is not zero. *)
Lemma fact_pred n : n <> 0 -> fact n = fact (n - 1) * n.
Proof.
intros H. destruct n as [|n].
- contradiction.
- rewrite sub_succ, sub_0_r. apply fact_succ.
Qed.

(*fr Une factorielle est strictement positive. *)
(*en A factorial is positive. *)
Lemma fact_pos n : 0 < fact n.
Proof.
induction n as [|n IH].
- rewrite fact_0. apply lt_0_succ.
- rewrite fact_succ. apply mul_pos_pos.
  + exact IH.
  + apply lt_0_succ.
Qed.

(*fr Une factorielle est non nulle. *)
(*en A factorial is not zero. *)
Lemma fact_neq_0 n : fact n <> 0.
Proof.
apply neq_0_lt_0. apply fact_pos.
Qed.

(*fr Un entier est inférieur ou égal à sa factorielle. *)
(*en A number is at most its factorial. *)
Lemma fact_ge_diag n : n <= fact n.
Proof.
destruct n as [|n].
- apply le_0_l.
- rewrite fact_succ, mul_comm. apply nat_le_mul. apply fact_pos.
Qed.

(*fr La factorielle est croissante. *)
(*en The factorial is non-decreasing. *)
Lemma fact_le_mono n m : n <= m -> fact n <= fact m.
Proof.
apply nat_seq_le_mono. intros k.
rewrite fact_succ. apply nat_le_mul. apply lt_0_succ.
Qed.

(*fr La factorielle est strictement croissante à partir de 1. *)
(*en The factorial is strictly increasing from 1 on. *)
Lemma fact_lt_mono n m : 0 < n -> n < m -> fact n < fact m.
Proof.
apply (nat_seq_lt_mono 1). intros k Hk.
rewrite fact_succ. apply nat_lt_mul.
- apply fact_pos.
- apply lt_succ_r. exact Hk.
Qed.

(*fr La plus petite de deux factorielles est celle du plus petit entier. *)
(*en The smaller of two factorials is that of the smaller number. *)
Lemma fact_lt_mono_rev n m : fact n < fact m -> n < m.
Proof.
intros H. apply lt_nge. intros Hmn.
apply lt_nge in H. apply H. apply fact_le_mono. exact Hmn.
Qed.

(*fr La factorielle est injective à partir de 1. *)
(*en The factorial is injective from 1 on. *)
Lemma fact_inj n m : 0 < n -> 0 < m -> fact n = fact m -> n = m.
Proof.
apply (nat_seq_inj 1). exact fact_lt_mono.
Qed.

(*fr Seuls 0 et 1 ont pour factorielle 1. *)
(*en Only 0 and 1 have factorial 1. *)
Lemma fact_eq_1_equiv n : fact n = 1 <-> n = 0 \/ n = 1.
Proof.
split.
- intros H. destruct n as [|n].
  + left. reflexivity.
  + right. apply fact_inj.
    1,2: apply lt_0_succ.
    exact H.
- intros [H | H]; rewrite H; reflexivity.
Qed.

(*fr Tout entier de 1 à n divise la factorielle de n. *)
(*en Every number from 1 to n divides the factorial of n. *)
Lemma fact_divide n k : 0 < k -> k <= n -> (k | fact n).
Proof.
intros Hk Hn. induction n as [|n IH].
- apply lt_nge in Hk. contradiction.
- rewrite fact_succ. destruct (nat_le_succ_cases k n Hn) as [Hle | Heq].
  + apply divide_mul_l. apply IH. exact Hle.
  + apply divide_mul_r. rewrite Heq. apply divide_refl.
Qed.

(*fr Si k ≤ n, la factorielle de k divise celle de n. *)
(*en If k ≤ n, the factorial of k divides that of n. *)
Lemma fact_divide_fact n k : k <= n -> (fact k | fact n).
Proof.
revert n. apply nat_ind_from.
- apply divide_refl.
- intros n _ IH. rewrite fact_succ. apply divide_mul_l. exact IH.
Qed.

(*fr Quotient de deux factorielles consécutives : (n + 1)! / n! = n + 1. *)
(*en The quotient of two consecutive factorials: (n + 1)! / n! = n + 1. *)
Lemma fact_succ_div_fact n : fact (S n) / fact n = S n.
Proof.
rewrite fact_succ, mul_comm. apply div_mul. apply fact_neq_0.
Qed.

(*fr Quotient d'une factorielle par son dernier facteur : (n + 1)! / (n + 1) = n!. *)
(*en The quotient of a factorial by its last factor: (n + 1)! / (n + 1) = n!. *)
Lemma fact_succ_div_succ n : fact (S n) / S n = fact n.
Proof.
rewrite fact_succ. apply div_mul. apply neq_succ_0.
Qed.

(*fr Le quotient de factorielles n! / k! gagne un facteur n + 1 quand n augmente de 1. *)
(*en The quotient of factorials n! / k! gains a factor n + 1 when n goes up by 1. *)
Lemma fact_div_succ n k : k <= n -> fact (S n) / fact k = S n * (fact n / fact k).
Proof.
intros H. rewrite fact_succ, mul_comm. apply nat_div_mul.
- apply fact_neq_0.
- apply fact_divide_fact. exact H.
Qed.
