(* What the standard library lacks on order, subtraction, products and division. *)

From Beginnerside Require Export Nat_Base.

(*fr ** Ordre : compléments *) (*en ** More on order *)

(*fr Une addition est supérieure ou égale à son terme de droite. *)
(*en An addition is at least its right term. *)
Lemma nat_le_add_l n m : n <= m + n.
Proof.
rewrite add_comm. apply le_add_r.
Qed.

(*fr Si n ≤ m, alors m s'écrit n + d : de quoi se passer de la soustraction. *)
(*en If n ≤ m, then m can be written n + d: a way to do without subtraction. *)
Lemma nat_le_exists n m : n <= m -> exists d, m = n + d.
Proof.
intros H. exists (m - n).
rewrite add_comm, sub_add by exact H. reflexivity.
Qed.

(*fr Si n < m, alors m s'écrit n + d + 1. *)
(*en If n < m, then m can be written n + d + 1. *)
Lemma nat_lt_exists n m : n < m -> exists d, m = n + S d.
Proof.
intros H. destruct (nat_le_exists (S n) m H) as [d Hd].
exists d. rewrite add_succ_r. exact Hd.
Qed.

(*fr Si n ≤ m + 1, alors n ≤ m ou n = m + 1. *)
(*en If n ≤ m + 1, then n ≤ m or n = m + 1. *)
Lemma nat_le_succ_cases n m : n <= S m -> n <= m \/ n = S m.
Proof.
intros H. apply lt_eq_cases in H. destruct H as [H | H].
- left. apply lt_succ_r. exact H.
- right. exact H.
Qed.

(*fr ** Récurrences et suites *) (*en ** Induction and sequences *)

(*fr Récurrence à partir du rang a. *)
(*en Induction starting at a. *)
Lemma nat_ind_from a (P : nat -> Prop) :
  P a -> (forall n, a <= n -> P n -> P (S n)) -> forall n, a <= n -> P n.
Proof.
intros Hbase Hstep n H. induction n as [|n IH].
- apply le_0_r in H. rewrite <- H. exact Hbase.
- destruct (nat_le_succ_cases a n H) as [Hle | Heq].
  + apply Hstep.
    * exact Hle.
    * apply IH. exact Hle.
  + rewrite <- Heq. exact Hbase.
Qed.

(*fr Récurrence double : chaque rang se déduit des deux précédents. *)
(*en Two-step induction: each case follows from the two before it. *)
Lemma nat_ind_double (P : nat -> Prop) :
  P 0 -> P 1 -> (forall n, P n -> P (S n) -> P (S (S n))) -> forall n, P n.
Proof.
intros H0 H1 Hstep n.
assert (Hpair : P n /\ P (S n)).
{ induction n as [|n [IH1 IH2]]; split.
  1-3: assumption.
  apply Hstep; assumption. }
apply Hpair.
Qed.

(*fr Récurrence forte : chaque rang se déduit de tous les précédents. *)
(*en Strong induction: each case follows from all those before it. *)
Lemma nat_ind_strong (P : nat -> Prop) :
  (forall n, (forall m, m < n -> P m) -> P n) -> forall n, P n.
Proof.
intros Hstep n. apply Hstep. induction n as [|n IH]; intros m Hm.
- exfalso. exact (nlt_0_r m Hm).
- apply Hstep. intros p Hp. apply IH.
  apply (lt_le_trans _ m).
  + exact Hp.
  + apply lt_succ_r. exact Hm.
Qed.

(*fr Une suite telle que u(n) ≤ u(n + 1) pour tout n est croissante. *)
(*en A sequence with u(n) ≤ u(n + 1) for all n is non-decreasing. *)
Lemma nat_seq_le_mono (u : nat -> nat) :
  (forall n, u n <= u (S n)) -> forall n m, n <= m -> u n <= u m.
Proof.
intros Hu n. apply nat_ind_from.
- apply le_refl.
- intros m _ IH. exact (le_trans _ _ _ IH (Hu m)).
Qed.

(*fr Une suite telle que u(n) < u(n + 1) dès le rang a est strictement croissante dès ce rang. *)
(*en A sequence with u(n) < u(n + 1) from a on is strictly increasing from a on. *)
Lemma nat_seq_lt_mono a (u : nat -> nat) :
  (forall n, a <= n -> u n < u (S n)) -> forall n m, a <= n -> n < m -> u n < u m.
Proof.
intros Hu n m Han. revert m. apply (nat_ind_from (S n)).
- apply Hu. exact Han.
- intros m Hnm IH. apply (lt_trans _ _ _ IH). apply Hu.
  apply (le_trans _ _ _ Han). apply lt_le_incl. exact Hnm.
Qed.

(*fr Une suite strictement croissante dès le rang a est injective dès ce rang. *)
(*en A sequence that is strictly increasing from a on is injective from a on. *)
Lemma nat_seq_inj a (u : nat -> nat) :
  (forall n m, a <= n -> n < m -> u n < u m) ->
  forall n m, a <= n -> a <= m -> u n = u m -> n = m.
Proof.
intros Hu n m Hn Hm Heq. destruct (lt_trichotomy n m) as [H | [H | H]].
- exfalso. apply (lt_irrefl (u m)). rewrite <- Heq at 1. apply Hu; assumption.
- exact H.
- exfalso. apply (lt_irrefl (u n)). rewrite Heq at 1. apply Hu; assumption.
Qed.

(*fr ** Soustraction : compléments *) (*en ** More on subtraction *)

(*fr Soustraire d'une addition son terme de gauche laisse celui de droite. *)
(*en Subtracting its left term from an addition leaves the right one. *)
Lemma nat_add_sub_l n m : n + m - n = m.
Proof.
rewrite add_comm. apply add_sub.
Qed.

(*fr Ajouter à n la différence m − n donne m, quand n ≤ m. *)
(*en Adding the difference m − n to n gives m, when n ≤ m. *)
Lemma nat_add_sub_cancel n m : n <= m -> n + (m - n) = m.
Proof.
rewrite add_comm. apply sub_add.
Qed.

(*fr Ajouter un même entier aux deux termes d'une différence ne la change pas. *)
(*en Adding the same number to both terms of a difference leaves it unchanged. *)
Lemma nat_sub_add_add p n m : p + n - (p + m) = n - m.
Proof.
rewrite sub_add_distr, nat_add_sub_l. reflexivity.
Qed.

(*fr Le complément à n du complément de k est k, quand k ≤ n. *)
(*en The complement to n of the complement of k is k, when k ≤ n. *)
Lemma nat_sub_sub_cancel n k : k <= n -> n - (n - k) = k.
Proof.
intros H. destruct (nat_le_exists k n H) as [d Hd].
rewrite Hd, nat_add_sub_l. apply add_sub.
Qed.

(*fr Si k < n, la différence n − k est le successeur de n − (k + 1). *)
(*en If k < n, the difference n − k is the successor of n − (k + 1). *)
Lemma nat_sub_succ_r n k : k < n -> n - k = S (n - S k).
Proof.
intros H. rewrite <- sub_succ_l by exact H. reflexivity.
Qed.

(*fr Ajouter deux différences, c'est faire la différence des additions. *)
(*en Adding two differences gives the difference of the additions. *)
Lemma nat_sub_add_sub n m p q :
  m <= n -> q <= p -> n - m + (p - q) = n + p - (m + q).
Proof.
intros Hmn Hqp.
destruct (nat_le_exists m n Hmn) as [d Hd]. destruct (nat_le_exists q p Hqp) as [e He].
rewrite Hd, He, add_shuffle1, !nat_add_sub_l. reflexivity.
Qed.

(*fr Relation de Chasles pour les différences, quand a ≤ b ≤ c. *)
(*en Two consecutive differences add up, when a ≤ b ≤ c. *)
Lemma nat_sub_chasles a b c : a <= b -> b <= c -> b - a + (c - b) = c - a.
Proof.
intros Hab Hbc. rewrite nat_sub_add_sub by assumption.
rewrite (add_comm a b). apply nat_sub_add_add.
Qed.

(*fr Faire passer un terme de l'autre côté d'une inégalité : si n + p ≤ m, alors p ≤ m − n. *)
(*en Move a term to the other side of an inequality: if n + p ≤ m, then p ≤ m − n. *)
Lemma nat_le_sub n p m : n + p <= m -> p <= m - n.
Proof.
intros H. destruct (nat_le_exists _ _ H) as [d Hd].
rewrite Hd, <- add_assoc, nat_add_sub_l. apply le_add_r.
Qed.

(*fr Les b + 1 − a entiers qui commencent à a sont ceux qui vont de a à b. *)
(*en The b + 1 − a numbers that start at a are those from a to b. *)
Lemma nat_range_equiv a b i : a <= i < a + (S b - a) <-> a <= i <= b.
Proof.
destruct (le_gt_cases a (S b)) as [H | H].
- rewrite nat_add_sub_cancel by exact H.
  split; intros [Hlo Hhi]; split; try exact Hlo; apply lt_succ_r; exact Hhi.
- apply lt_le_incl in H. rewrite (proj2 (sub_0_le _ _) H), add_0_r.
  split; intros [Hlo Hhi]; exfalso.
  + apply (lt_irrefl a). exact (le_lt_trans _ _ _ Hlo Hhi).
  + apply (lt_irrefl b). exact (le_trans _ _ _ H (le_trans _ _ _ Hlo Hhi)).
Qed.

(*fr ** Produits : compléments *) (*en ** More on products *)

(*fr Le double de n est n + n. *)
(*en Twice n is n + n. *)
Lemma nat_double n : 2 * n = n + n.
Proof.
rewrite mul_succ_l, mul_1_l. reflexivity.
Qed.

(*fr Un produit de facteurs non nuls est non nul. *)
(*en A product of non-zero factors is not zero. *)
Lemma nat_mul_neq_0 n m : n <> 0 -> m <> 0 -> n * m <> 0.
Proof.
intros Hn Hm H. apply eq_mul_0 in H. destruct H; contradiction.
Qed.

(*fr Multiplier par un facteur strictement positif ne diminue pas un entier. *)
(*en Multiplying by a positive factor does not make a number smaller. *)
Lemma nat_le_mul n m : 0 < m -> n <= n * m.
Proof.
intros H. rewrite <- (mul_1_r n) at 1. apply mul_le_mono_l. exact H.
Qed.

(*fr Multiplier par 2 ou plus augmente strictement un entier non nul. *)
(*en Multiplying by 2 or more makes a non-zero number strictly greater. *)
Lemma nat_lt_mul n m : 0 < n -> 1 < m -> n < n * m.
Proof.
intros Hn Hm. rewrite <- (mul_1_r n) at 1. apply mul_lt_mono_pos_l; assumption.
Qed.

(*fr Identité remarquable : le carré de a + b. *)
(*en The square of a + b, expanded. *)
Lemma nat_sqr_add a b : (a + b) ^ 2 = a ^ 2 + 2 * (a * b) + b ^ 2.
Proof.
rewrite !pow_2_r, nat_double, mul_add_distr_r, !mul_add_distr_l.
rewrite (mul_comm b a), !add_assoc. reflexivity.
Qed.

(*fr Identité remarquable : la différence de deux carrés. *)
(*en The difference of two squares, factored. *)
Lemma nat_sqr_sub_sqr a b : a ^ 2 - b ^ 2 = (a + b) * (a - b).
Proof.
rewrite !pow_2_r, mul_sub_distr_l, !mul_add_distr_r.
rewrite (add_comm (a * a)), (mul_comm b a), nat_sub_add_add. reflexivity.
Qed.

(*fr ** Division exacte *) (*en ** Exact division *)

(*fr Si b·q = a avec b non nul, alors q est le quotient de a par b. *)
(*en If b·q = a and b is not zero, then q is the quotient of a by b. *)
Lemma nat_div_exact a b q : b <> 0 -> b * q = a -> q = a / b.
Proof.
intros Hb H. rewrite <- H, mul_comm, div_mul by exact Hb. reflexivity.
Qed.

(*fr Si b divise a, multiplier le quotient par b redonne a. *)
(*en If b divides a, multiplying the quotient by b gives a back. *)
Lemma nat_div_exact_rev a b : (b | a) -> b * (a / b) = a.
Proof.
intros [q Hq]. rewrite Hq. destruct b as [|b].
- rewrite mul_0_l, mul_0_r. reflexivity.
- rewrite div_mul by apply neq_succ_0. apply mul_comm.
Qed.

(*fr Le quotient d'une addition de multiples de c est l'addition des quotients. *)
(*en The quotient of an addition of multiples of c is the addition of the quotients. *)
Lemma nat_div_add a b c : c <> 0 -> (c | a) -> (c | b) -> (a + b) / c = a / c + b / c.
Proof.
intros Hc Ha Hb. symmetry. apply nat_div_exact.
- exact Hc.
- rewrite mul_add_distr_l, !nat_div_exact_rev by assumption. reflexivity.
Qed.

(*fr Si c divise b, le quotient de a·b par c est a fois celui de b. *)
(*en If c divides b, the quotient of a·b by c is a times that of b. *)
Lemma nat_div_mul a b c : c <> 0 -> (c | b) -> a * b / c = a * (b / c).
Proof.
intros Hc Hb. symmetry. apply nat_div_exact.
- exact Hc.
- rewrite mul_shuffle3, nat_div_exact_rev by exact Hb. reflexivity.
Qed.

(*fr Un entier qui divise b et la somme b + c divise c. *)
(*en A number that divides b and the sum b + c divides c. *)
Lemma nat_divide_add_rev a b c : (a | b) -> (a | b + c) -> (a | c).
Proof.
intros [p Hp] [q Hq]. exists (q - p).
rewrite mul_sub_distr_r, <- Hp, <- Hq, nat_add_sub_l. reflexivity.
Qed.
