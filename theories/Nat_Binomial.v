(* Binomial coefficients, defined by Pascal's triangle, and their identities. *)

From Beginnerside Require Export Nat_Base Nat_Compl Nat_Sum Nat_Factorial.

(*fr ** Triangle de Pascal *) (*en ** Pascal's triangle *)

(*fr Le coefficient binomial C(n, k), « k parmi n », défini par le triangle de Pascal. *)
(*en The binomial coefficient C(n, k), “n choose k”, defined by Pascal's triangle. *)
Fixpoint binom (n k : nat) : nat :=
  match n, k with
  | _, 0 => 1
  | 0, S _ => 0
  | S m, S j => binom m j + binom m (S j)
  end.

(* [simpl] would show a [match] when k is unknown, and never end on C(89, 5). *)
Arguments binom : simpl never.

(*fr La première colonne du triangle de Pascal : C(n, 0) = 1. *)
(*en The first column of Pascal's triangle: C(n, 0) = 1. *)
Lemma binom_0_r n : binom n 0 = 1.
Proof.
destruct n; reflexivity.
Qed.

(*fr La première ligne du triangle de Pascal : C(0, k + 1) = 0. *)
(*en The first row of Pascal's triangle: C(0, k + 1) = 0. *)
Lemma binom_0_succ k : binom 0 (S k) = 0.
Proof.
reflexivity.
Qed.

(*fr Formule de Pascal : la règle qui construit le triangle, écrite avec des successeurs. *)
(*en Pascal's rule: the one that builds the triangle, written with successors. *)
Lemma binom_succ_succ n k : binom (S n) (S k) = binom n k + binom n (S k).
Proof.
reflexivity.
Qed.

(*fr Formule de Pascal : C(n + 1, k + 1) = C(n, k) + C(n, k + 1). *)
(*en Pascal's rule: C(n + 1, k + 1) = C(n, k) + C(n, k + 1). *)
Lemma binom_pascal n k : binom (n + 1) (k + 1) = binom n k + binom n (k + 1).
Proof.
rewrite !add_1_r. apply binom_succ_succ.
Qed.

(*fr La deuxième colonne du triangle de Pascal : C(n, 1) = n. *)
(*en The second column of Pascal's triangle: C(n, 1) = n. *)
Lemma binom_1_r n : binom n 1 = n.
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite binom_succ_succ, binom_0_r, IH. reflexivity.
Qed.

(*fr Le coefficient binomial C(n, k) est nul si n < k. *)
(*en The binomial coefficient C(n, k) is zero if n < k. *)
Lemma binom_gt n k : n < k -> binom n k = 0.
Proof.
revert k. induction n as [|n IH]; intros k H; destruct k as [|k].
1,3: apply nlt_0_r in H; contradiction.
- apply binom_0_succ.
- apply succ_lt_mono in H. rewrite binom_succ_succ, (IH k H), (IH (S k)).
  + reflexivity.
  + apply le_le_succ_r. exact H.
Qed.

(*fr La diagonale du triangle de Pascal : C(n, n) = 1. *)
(*en The diagonal of Pascal's triangle: C(n, n) = 1. *)
Lemma binom_diag n : binom n n = 1.
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite binom_succ_succ, IH, binom_gt by apply lt_succ_diag_r. reflexivity.
Qed.

(*fr Sous la diagonale du triangle de Pascal : C(n + 1, n) = n + 1. *)
(*en Just under the diagonal of Pascal's triangle: C(n + 1, n) = n + 1. *)
Lemma binom_succ_diag n : binom (S n) n = S n.
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite binom_succ_succ, IH, binom_diag. apply add_1_r.
Qed.

(*fr Le coefficient binomial C(n, k) est croissant en n. *)
(*en The binomial coefficient C(n, k) is non-decreasing in n. *)
Lemma binom_le_mono n m k : n <= m -> binom n k <= binom m k.
Proof.
apply (nat_seq_le_mono (fun p => binom p k)). intros p. destruct k as [|k].
- rewrite !binom_0_r. apply le_refl.
- rewrite binom_succ_succ. apply nat_le_add_l.
Qed.

(*fr Le coefficient binomial C(n, k) est strictement positif si k ≤ n. *)
(*en The binomial coefficient C(n, k) is positive if k ≤ n. *)
Lemma binom_pos n k : k <= n -> 0 < binom n k.
Proof.
intros H. apply (lt_le_trans _ (binom k k)).
- rewrite binom_diag. apply lt_0_succ.
- apply binom_le_mono. exact H.
Qed.

(*fr Le coefficient binomial C(n, k) est non nul si k ≤ n. *)
(*en The binomial coefficient C(n, k) is not zero if k ≤ n. *)
Lemma binom_neq_0 n k : k <= n -> binom n k <> 0.
Proof.
intros H. apply neq_0_lt_0. apply binom_pos. exact H.
Qed.

(*fr Le coefficient binomial C(n, k) est nul si et seulement si n < k. *)
(*en The binomial coefficient C(n, k) is zero if and only if n < k. *)
Lemma binom_eq_0_equiv n k : binom n k = 0 <-> n < k.
Proof.
split.
- intros H. apply lt_nge. intros Hle. exact (binom_neq_0 n k Hle H).
- apply binom_gt.
Qed.

(*fr Le coefficient binomial C(n, k + 1) est strictement croissant en n, dès que k ≤ n. *)
(*en The binomial coefficient C(n, k + 1) is strictly increasing in n, once k ≤ n. *)
Lemma binom_lt_mono n m k : k <= n -> n < m -> binom n (S k) < binom m (S k).
Proof.
apply (nat_seq_lt_mono k (fun p => binom p (S k))). intros p Hp.
rewrite binom_succ_succ. apply (add_lt_le_mono 0).
- apply binom_pos. exact Hp.
- apply le_refl.
Qed.

(*fr ** Identités binomiales *) (*en ** Binomial identities *)

(*fr Formule du capitaine, ou du pion : (k + 1)·C(n + 1, k + 1) = (n + 1)·C(n, k), sans soustraction. *)
(*en Committee and chair: (k + 1)·C(n + 1, k + 1) = (n + 1)·C(n, k), with no subtraction. *)
Lemma binom_committee_chair_alt n k : S k * binom (S n) (S k) = S n * binom n k.
Proof.
revert k. induction n as [|n IH]; intros k; destruct k as [|k].
- reflexivity.
- rewrite binom_succ_succ, !binom_0_succ. apply mul_0_r.
- rewrite binom_1_r, binom_0_r. apply mul_comm.
- rewrite (binom_succ_succ (S n)), mul_add_distr_l.
  rewrite (mul_succ_l (S k)), !IH.
  rewrite add_shuffle0, <- mul_add_distr_l, <- binom_succ_succ.
  rewrite (mul_succ_l (S n)). reflexivity.
Qed.

(*fr Formule du pion, ou du capitaine : (k + 1)·C(n, k + 1) = n·C(n − 1, k). *)
(*en Committee and chair, or absorption: (k + 1)·C(n, k + 1) = n·C(n − 1, k). *)
Lemma binom_committee_chair n k : (k + 1) * binom n (k + 1) = n * binom (n - 1) k.
Proof.
rewrite add_1_r. destruct n as [|n].
- rewrite binom_0_succ. apply mul_0_r.
- rewrite sub_succ, sub_0_r. apply binom_committee_chair_alt.
Qed.

(*fr Passer d'un coefficient binomial au suivant sur sa ligne : (k + 1)·C(n, k + 1) = (n − k)·C(n, k). *)
(*en From a binomial coefficient to the next in its row: (k + 1)·C(n, k + 1) = (n − k)·C(n, k). *)
Lemma binom_succ_r n k : S k * binom n (S k) = (n - k) * binom n k.
Proof.
rewrite <- (sub_succ n k), mul_sub_distr_r, <- binom_committee_chair_alt.
rewrite binom_succ_succ, mul_add_distr_l, nat_add_sub_l. reflexivity.
Qed.

(*fr Les coefficients binomiaux croissent jusqu'au milieu de leur ligne. *)
(*en Binomial coefficients do not decrease up to the middle of their row. *)
Lemma binom_le_succ_r n k : k + S k <= n -> binom n k <= binom n (S k).
Proof.
intros H. destruct (le_gt_cases (binom n k) (binom n (S k))) as [Hle | Hgt].
- exact Hle.
- apply (mul_lt_mono_pos_l (S k) _ _ (lt_0_succ k)) in Hgt. apply lt_nge in Hgt.
  exfalso. apply Hgt. rewrite binom_succ_r.
  apply mul_le_mono_r. apply nat_le_sub. exact H.
Qed.

(*fr Les coefficients binomiaux croissent strictement avant le milieu de leur ligne. *)
(*en Binomial coefficients strictly increase before the middle of their row. *)
Lemma binom_lt_succ_r n k : k + S k < n -> binom n k < binom n (S k).
Proof.
intros H. apply (mul_lt_mono_pos_l (S k) _ _ (lt_0_succ k)).
rewrite binom_succ_r, !(mul_comm _ (binom n k)). apply mul_lt_mono_pos_l.
- apply binom_pos. apply lt_le_incl. exact (le_lt_trans _ _ _ (le_add_r k (S k)) H).
- apply nat_le_sub. rewrite add_succ_r. exact H.
Qed.

(*fr Coefficient binomial et factorielles : k!·m!·C(k + m, k) = (k + m)!, sans soustraction. *)
(*en Binomial coefficient and factorials: k!·m!·C(k + m, k) = (k + m)!, without subtraction. *)
Lemma binom_fact_add k m : fact k * fact m * binom (k + m) k = fact (k + m).
Proof.
induction k as [|k IH].
- rewrite fact_0, binom_0_r, mul_1_l, mul_1_r. reflexivity.
- rewrite add_succ_l, !fact_succ.
  rewrite (mul_shuffle0 (fact k)), <- mul_assoc, binom_committee_chair_alt.
  rewrite mul_shuffle3, IH. apply mul_comm.
Qed.

(*fr Coefficient binomial et factorielles : k!·(n − k)!·C(n, k) = n!, sans division. *)
(*en Binomial coefficient and factorials: k!·(n − k)!·C(n, k) = n!, without division. *)
Lemma binom_fact_mul n k : k <= n -> fact k * fact (n - k) * binom n k = fact n.
Proof.
intros H. destruct (nat_le_exists k n H) as [m Hm].
rewrite Hm, nat_add_sub_l. apply binom_fact_add.
Qed.

(*fr Le coefficient binomial comme quotient de factorielles : n! / (k!·(n − k)!). *)
(*en The binomial coefficient as a quotient of factorials: n! / (k!·(n − k)!). *)
Lemma binom_fact n k : k <= n -> binom n k = fact n / (fact k * fact (n - k)).
Proof.
intros H. apply nat_div_exact.
- apply nat_mul_neq_0; apply fact_neq_0.
- apply binom_fact_mul. exact H.
Qed.

(*fr Le produit de factorielles k!·m! divise (k + m)!. *)
(*en The product of factorials k!·m! divides (k + m)!. *)
Lemma fact_mul_divide k m : (fact k * fact m | fact (k + m)).
Proof.
exists (binom (k + m) k). rewrite <- binom_fact_add. apply mul_comm.
Qed.

(*fr Symétrie des coefficients binomiaux : C(n, n − k) = C(n, k). *)
(*en Symmetry of binomial coefficients: C(n, n − k) = C(n, k). *)
Lemma binom_sym n k : k <= n -> binom n (n - k) = binom n k.
Proof.
intros H. rewrite (binom_fact n k H), binom_fact by apply le_sub_l.
rewrite nat_sub_sub_cancel by exact H. rewrite mul_comm. reflexivity.
Qed.

(*fr Symétrie des coefficients binomiaux : C(k + m, m) = C(k + m, k), sans soustraction. *)
(*en Symmetry of binomial coefficients: C(k + m, m) = C(k + m, k), without subtraction. *)
Lemma binom_sym_alt k m : binom (k + m) m = binom (k + m) k.
Proof.
rewrite <- (binom_sym (k + m) k) by apply le_add_r. rewrite nat_add_sub_l. reflexivity.
Qed.

(*fr La formule du pion, ou du capitaine, appliquée i fois de suite. *)
(*en The committee and chair identity, applied i times in a row. *)
Lemma binom_committee_chair_iter n k i :
  k <> 0 \/ i <= n ->
  fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k.
Proof.
revert n. induction i as [|i IH]; intros n H.
- rewrite add_0_r, sub_0_r, (mul_comm (fact k)). reflexivity.
- rewrite add_succ_r. destruct n as [|n].
  + destruct H as [H | H].
    * apply neq_0_lt_0 in H.
      rewrite binom_0_succ, sub_0_l, (binom_gt 0 k H), !mul_0_r. reflexivity.
    * apply nlt_0_r in H. contradiction.
  + rewrite sub_succ, !fact_succ.
    rewrite (mul_shuffle0 (fact (k + i))), <- mul_assoc, binom_committee_chair_alt.
    rewrite mul_shuffle3, IH.
    * rewrite !mul_assoc, (mul_comm (S n)). reflexivity.
    * destruct H as [H | H].
      -- left. exact H.
      -- right. apply succ_le_mono. exact H.
Qed.

(*fr Choisir une partie d'une partie : C(n, k + i)·C(k + i, i) = C(n, i)·C(n − i, k). *)
(*en Choosing a subset of a subset: C(n, k + i)·C(k + i, i) = C(n, i)·C(n − i, k). *)
Lemma binom_cancel n k i :
  binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k.
Proof.
revert n. induction i as [|i IH]; intros n.
- rewrite add_0_r, sub_0_r, !binom_0_r. apply mul_comm.
- rewrite add_succ_r. destruct n as [|n].
  + rewrite !binom_0_succ. reflexivity.
  + apply (mul_cancel_l _ _ (S i)).
    * apply neq_succ_0.
    * rewrite mul_shuffle3, binom_committee_chair_alt, mul_shuffle3.
      rewrite !mul_assoc, !binom_committee_chair_alt.
      rewrite <- !mul_assoc, sub_succ, IH. reflexivity.
Qed.

(*fr ** Sommes binomiales *) (*en ** Binomial sums *)

(*fr Somme des C(m + i, m) pour i de 0 à n : les n + 1 premiers termes non nuls d'une colonne. *)
(*en The sum of C(m + i, m) for i from 0 to n: the first n + 1 non-zero terms of a column. *)
Lemma binom_rising_sum m n :
  sum_range 0 n (fun i => binom (m + i) m) = binom (m + n + 1) (m + 1).
Proof.
rewrite !add_1_r. induction n as [|n IH].
- rewrite sum_range_single, add_0_r, !binom_diag. reflexivity.
- rewrite sum_range_0_last, IH, add_succ_r.
  rewrite (binom_succ_succ (S (m + n))). apply add_comm.
Qed.

(*fr Formule de la crosse de hockey : la somme des C(i, k) pour i de k à n. *)
(*en The hockey-stick identity: the sum of C(i, k) for i from k to n. *)
Lemma binom_hockey_stick n k :
  sum_range k n (fun i => binom i k) = binom (n + 1) (k + 1).
Proof.
destruct (le_gt_cases k n) as [H | H].
- destruct (nat_le_exists k n H) as [d Hd].
  rewrite Hd, sum_range_shift_0. apply binom_rising_sum.
- rewrite sum_range_empty by exact H. rewrite !add_1_r, binom_gt.
  + reflexivity.
  + apply lt_succ_r. exact H.
Qed.

(*fr La formule de Pascal dans une somme de termes C(n + 1, i)·f(i). *)
(*en Pascal's rule inside a sum of terms C(n + 1, i)·f(i). *)
Lemma binom_sum_pascal n p f :
  sum_range 0 (S p) (fun i => binom (S n) i * f i) =
  sum_range 0 (S p) (fun i => binom n i * f i) +
  sum_range 0 p (fun i => binom n i * f (S i)).
Proof.
rewrite !sum_range_0_first, !binom_0_r, <- add_assoc. f_equal.
rewrite sum_range_add. apply sum_range_ext. intros i Hi.
rewrite binom_succ_succ, mul_add_distr_r. apply add_comm.
Qed.

(*fr Formule du binôme de Newton : la puissance (a + b)ⁿ développée en somme. *)
(*en The binomial theorem (Newton): the power (a + b)ⁿ expanded as a sum. *)
Lemma binom_formula a b n :
  (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)).
Proof.
rewrite (sum_range_ext _ _ _ (fun i => binom n i * (a ^ i * b ^ (n - i)))).
- induction n as [|n IH].
  + reflexivity.
  + rewrite binom_sum_pascal, sum_range_0_last.
    rewrite (binom_gt n (S n)) by apply lt_succ_diag_r. rewrite mul_0_l, add_0_r.
    rewrite pow_succ_r, IH, (add_comm a b), mul_add_distr_r, !sum_range_mul_l.
    f_equal.
    * apply sum_range_ext. intros i [Hlo Hhi].
      rewrite sub_succ_l by exact Hhi.
      rewrite pow_succ_r, !(mul_shuffle3 b). reflexivity.
    * apply sum_range_ext. intros i Hi.
      rewrite sub_succ, pow_succ_r, mul_shuffle3, (mul_assoc a). reflexivity.
- intros i Hi. rewrite mul_assoc. reflexivity.
Qed.

(*fr La somme d'une ligne du triangle de Pascal vaut 2ⁿ. *)
(*en The sum of a row of Pascal's triangle is 2ⁿ. *)
Lemma binom_sum n : sum_range 0 n (fun k => binom n k) = 2 ^ n.
Proof.
replace 2 with (1 + 1) by reflexivity.
rewrite binom_formula. apply sum_range_ext. intros k Hk.
rewrite !pow_1_l, !mul_1_r. reflexivity.
Qed.

(*fr Le coefficient binomial C(n, k) est majoré par la puissance 2ⁿ. *)
(*en The binomial coefficient C(n, k) is at most the power 2ⁿ. *)
Lemma binom_le_pow n k : binom n k <= 2 ^ n.
Proof.
destruct (le_gt_cases k n) as [H | H].
- rewrite <- binom_sum. apply sum_range_term_le. split.
  + apply le_0_l.
  + exact H.
- rewrite binom_gt by exact H. apply le_0_l.
Qed.

(*fr Formule de Vandermonde : C(m + n, p) est la somme des C(m, i)·C(n, p − i). *)
(*en Vandermonde's identity: C(m + n, p) is the sum of C(m, i)·C(n, p − i). *)
Lemma binom_vandermonde m n p :
  binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)).
Proof.
revert p. induction m as [|m IH]; intros p; destruct p as [|p].
1,3: rewrite sum_range_single, sub_0_r, !binom_0_r; reflexivity.
- rewrite sum_range_0_first, sum_range_zero.
  + rewrite binom_0_r, mul_1_l, add_0_r. reflexivity.
  + intros i Hi. rewrite binom_0_succ. reflexivity.
- rewrite binom_sum_pascal, add_succ_l, binom_succ_succ, !IH. apply add_comm.
Qed.

(*fr La somme des carrés d'une ligne du triangle de Pascal vaut C(2n, n). *)
(*en The sum of the squares of a row of Pascal's triangle is C(2n, n). *)
Lemma binom_sum_sqr n : sum_range 0 n (fun k => binom n k ^ 2) = binom (2 * n) n.
Proof.
rewrite nat_double, binom_vandermonde. apply sum_range_ext. intros k [Hlo Hhi].
rewrite binom_sym by exact Hhi. apply pow_2_r.
Qed.
