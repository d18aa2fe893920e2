(* Finite sums of natural numbers: by number of terms, then between two bounds. *)

From Beginnerside Require Export Nat_Base Nat_Compl.

(*fr ** Sommes de n termes *) (*en ** Sums of n terms *)

(*fr La somme des n termes f(a) + … + f(a + n − 1). *)
(*en The sum of the n terms f(a) + … + f(a + n − 1). *)
Fixpoint sum_n (a n : nat) (f : nat -> nat) : nat :=
  match n with
  | 0 => 0
  | S m => sum_n a m f + f (a + m)
  end.

(*fr Une somme sans aucun terme est nulle. *)
(*en A sum with no term is zero. *)
Lemma sum_n_0 a f : sum_n a 0 f = 0.
Proof.
reflexivity.
Qed.

(*fr Isoler le dernier terme d'une somme de n + 1 termes. *)
(*en Take the last term out of a sum of n + 1 terms. *)
Lemma sum_n_last a n f : sum_n a (S n) f = sum_n a n f + f (a + n).
Proof.
reflexivity.
Qed.

(*fr Une somme d'un seul terme est égale à ce terme. *)
(*en A sum of one term is that term. *)
Lemma sum_n_1 a f : sum_n a 1 f = f a.
Proof.
rewrite sum_n_last, add_0_r. reflexivity.
Qed.

(*fr Mettre bout à bout une somme de n termes et celle des m suivants (Chasles). *)
(*en Concatenate a sum of n terms and the sum of the next m. *)
Lemma sum_n_concat a n m f : sum_n a n f + sum_n (a + n) m f = sum_n a (n + m) f.
Proof.
induction m as [|m IH].
- rewrite sum_n_0, !add_0_r. reflexivity.
- rewrite add_succ_r, !sum_n_last, !add_assoc, IH. reflexivity.
Qed.

(*fr Couper une somme de n termes après les k premiers. *)
(*en Split a sum of n terms after the first k. *)
Lemma sum_n_split k a n f :
  k <= n -> sum_n a n f = sum_n a k f + sum_n (a + k) (n - k) f.
Proof.
intros H. rewrite sum_n_concat, nat_add_sub_cancel by exact H. reflexivity.
Qed.

(*fr Isoler le premier terme d'une somme de n + 1 termes. *)
(*en Take the first term out of a sum of n + 1 terms. *)
Lemma sum_n_first a n f : sum_n a (S n) f = f a + sum_n (S a) n f.
Proof.
rewrite <- (sum_n_1 a f), <- (add_1_r a), sum_n_concat. reflexivity.
Qed.

(*fr Isoler un terme quelconque d'une somme de n termes. *)
(*en Take any one term out of a sum of n terms. *)
Lemma sum_n_extract k a n f :
  k < n -> sum_n a n f = sum_n a k f + f (a + k) + sum_n (a + S k) (n - S k) f.
Proof.
intros H. rewrite <- sum_n_last. apply sum_n_split. exact H.
Qed.

(*fr Comparer terme à terme deux sommes de n termes (croissance). *)
(*en Compare two sums of n terms, term by term (monotony). *)
Lemma sum_n_le a n f g :
  (forall i, a <= i < a + n -> f i <= g i) -> sum_n a n f <= sum_n a n g.
Proof.
induction n as [|n IH]; intros H.
- apply le_refl.
- rewrite add_succ_r in H. rewrite !sum_n_last. apply add_le_mono.
  + apply IH. intros i [Hlo Hhi]. apply H. split.
    * exact Hlo.
    * apply le_le_succ_r. exact Hhi.
  + apply H. split.
    * apply le_add_r.
    * apply lt_succ_diag_r.
Qed.

(*fr Deux sommes de n termes égaux un à un sont égales (extensionnalité). *)
(*en Two sums of n terms that agree term by term are equal (extensionality). *)
Lemma sum_n_ext a n f g :
  (forall i, a <= i < a + n -> f i = g i) -> sum_n a n f = sum_n a n g.
Proof.
intros H. apply le_antisymm.
all: apply sum_n_le; intros i Hi; rewrite (H i Hi); apply le_refl.
Qed.

(*fr Une somme de n termes croît avec le nombre de termes. *)
(*en A sum of n terms grows with the number of terms. *)
Lemma sum_n_le_len a n m f : n <= m -> sum_n a n f <= sum_n a m f.
Proof.
intros H. rewrite (sum_n_split n a m) by exact H. apply le_add_r.
Qed.

(*fr Une somme de n termes est supérieure ou égale à chacun d'eux. *)
(*en A sum of n terms is at least each of them. *)
Lemma sum_n_term_le k a n f : a <= k < a + n -> f k <= sum_n a n f.
Proof.
intros [Hlo Hhi]. destruct (nat_le_exists a k Hlo) as [d Hd]. subst k.
apply add_lt_mono_l in Hhi. apply (le_trans _ (sum_n a (S d) f)).
- rewrite sum_n_last. apply nat_le_add_l.
- apply sum_n_le_len. exact Hhi.
Qed.

(*fr La somme de n termes égaux à une constante c vaut n·c. *)
(*en The sum of n terms equal to a constant c is n·c. *)
Lemma sum_n_const a n c : sum_n a n (fun _ => c) = n * c.
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite sum_n_last, IH, mul_succ_l. reflexivity.
Qed.

(*fr Une somme de n termes nuls est nulle. *)
(*en A sum of n zero terms is zero. *)
Lemma sum_n_zero a n f : (forall i, a <= i < a + n -> f i = 0) -> sum_n a n f = 0.
Proof.
intros H. rewrite (sum_n_ext _ _ _ (fun _ => 0) H), sum_n_const. apply mul_0_r.
Qed.

(*fr Si une somme de n termes est nulle, chacun d'eux est nul. *)
(*en If a sum of n terms is zero, each of them is zero. *)
Lemma sum_n_zero_rev a n f : sum_n a n f = 0 -> forall i, a <= i < a + n -> f i = 0.
Proof.
intros H i Hi. apply le_0_r. rewrite <- H. apply sum_n_term_le. exact Hi.
Qed.

(*fr Prolonger une somme de n termes par des termes nuls ne la change pas. *)
(*en Extending a sum of n terms with zero terms leaves it unchanged. *)
Lemma sum_n_extend n a m f :
  n <= m -> (forall i, a + n <= i -> f i = 0) -> sum_n a m f = sum_n a n f.
Proof.
intros Hnm Hf. rewrite (sum_n_split n a m) by exact Hnm. rewrite (sum_n_zero (a + n)).
- apply add_0_r.
- intros i [Hlo _]. apply Hf. exact Hlo.
Qed.

(*fr Linéarité : regrouper deux sommes de n termes en une seule. *)
(*en Linearity: merge two sums of n terms into one. *)
Lemma sum_n_add a n f g : sum_n a n f + sum_n a n g = sum_n a n (fun i => f i + g i).
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite !sum_n_last, <- IH. apply add_shuffle1.
Qed.

(*fr La différence de deux sommes de n termes est la somme des différences, si g ≤ f. *)
(*en The difference of two sums of n terms is the sum of the differences, if g ≤ f. *)
Lemma sum_n_sub a n f g :
  (forall i, a <= i < a + n -> g i <= f i) ->
  sum_n a n f - sum_n a n g = sum_n a n (fun i => f i - g i).
Proof.
intros H. rewrite (sum_n_ext _ _ f (fun i => g i + (f i - g i))).
- rewrite <- sum_n_add. apply nat_add_sub_l.
- intros i Hi. symmetry. apply nat_add_sub_cancel. apply H. exact Hi.
Qed.

(*fr Croissance stricte d'une somme de n termes : une seule inégalité stricte suffit. *)
(*en Strict monotony of a sum of n terms: one strict inequality is enough. *)
Lemma sum_n_lt k a n f g :
  (forall i, a <= i < a + n -> f i <= g i) ->
  a <= k < a + n -> f k < g k -> sum_n a n f < sum_n a n g.
Proof.
intros H Hk Hlt. apply lt_nge. intros Hge.
apply sub_0_le in Hge. rewrite sum_n_sub in Hge by exact H.
apply lt_nge in Hlt. apply Hlt. apply sub_0_le.
exact (sum_n_zero_rev _ _ _ Hge k Hk).
Qed.

(*fr Distributivité : faire entrer un facteur de gauche dans une somme de n termes. *)
(*en Distributivity: bring a factor on the left into a sum of n terms. *)
Lemma sum_n_mul_l c a n f : c * sum_n a n f = sum_n a n (fun i => c * f i).
Proof.
induction n as [|n IH].
- apply mul_0_r.
- rewrite !sum_n_last, mul_add_distr_l, IH. reflexivity.
Qed.

(*fr Distributivité : faire entrer un facteur de droite dans une somme de n termes. *)
(*en Distributivity: bring a factor on the right into a sum of n terms. *)
Lemma sum_n_mul_r c a n f : sum_n a n f * c = sum_n a n (fun i => f i * c).
Proof.
rewrite mul_comm, sum_n_mul_l. apply sum_n_ext. intros i _. apply mul_comm.
Qed.

(*fr Changement d'indice : faire commencer une somme de n termes d rangs plus tôt. *)
(*en Index shift: start a sum of n terms d places earlier. *)
Lemma sum_n_shift_down d a n f : sum_n (d + a) n f = sum_n a n (fun i => f (d + i)).
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite !sum_n_last, IH, add_assoc. reflexivity.
Qed.

(*fr Changement d'indice : faire commencer une somme de n termes d rangs plus tard. *)
(*en Index shift: start a sum of n terms d places later. *)
Lemma sum_n_shift_up d a n f : sum_n a n f = sum_n (d + a) n (fun i => f (i - d)).
Proof.
rewrite sum_n_shift_down. apply sum_n_ext. intros i _.
rewrite nat_add_sub_l. reflexivity.
Qed.

(*fr Lire une somme de n termes à l'envers, du dernier au premier. *)
(*en Read a sum of n terms backwards, from the last to the first. *)
Lemma sum_n_reverse n f : sum_n 0 n f = sum_n 0 n (fun i => f (n - S i)).
Proof.
induction n as [|n IH].
- reflexivity.
- rewrite sum_n_last, sum_n_first, IH, (sum_n_shift_down 1 0).
  simpl. rewrite sub_0_r. apply add_comm.
Qed.

(*fr Somme télescopique de n termes, pour une suite croissante. *)
(*en A telescoping sum of n terms, for a non-decreasing sequence. *)
Lemma sum_n_telescope a n u :
  (forall i, u i <= u (S i)) -> sum_n a n (fun i => u (S i) - u i) = u (a + n) - u a.
Proof.
intros Hu. induction n as [|n IH].
- rewrite add_0_r, sub_diag. reflexivity.
- rewrite sum_n_last, IH, add_succ_r. apply nat_sub_chasles.
  + apply (nat_seq_le_mono u Hu). apply le_add_r.
  + apply Hu.
Qed.

(*fr Somme double : échanger une somme de n termes et une somme de m termes. *)
(*en Double sum: swap a sum of n terms and a sum of m terms. *)
Lemma sum_n_swap a n b m (f : nat -> nat -> nat) :
  sum_n a n (fun i => sum_n b m (fun j => f i j)) =
  sum_n b m (fun j => sum_n a n (fun i => f i j)).
Proof.
induction n as [|n IH].
- symmetry. apply sum_n_zero. reflexivity.
- rewrite sum_n_last, IH. apply sum_n_add.
Qed.

(*fr Somme double sur un triangle : sommer par diagonales ou par lignes. *)
(*en Double sum over a triangle: add up by diagonals or by rows. *)
Lemma sum_n_triangle n (f : nat -> nat -> nat) :
  sum_n 0 n (fun k => sum_n 0 (S k) (fun i => f i (k - i))) =
  sum_n 0 n (fun i => sum_n 0 (n - i) (fun j => f i j)).
Proof.
induction n as [|n IH].
- reflexivity.
- transitivity (sum_n 0 (S n) (fun i => sum_n 0 (n - i) (fun j => f i j) + f i (n - i))).
  + rewrite <- sum_n_add, !sum_n_last, IH, !add_0_l, sub_diag, sum_n_0, add_0_r.
    reflexivity.
  + apply sum_n_ext. intros i [_ Hi]. rewrite sub_succ_l.
    * reflexivity.
    * apply lt_succ_r. exact Hi.
Qed.

(*fr Produit de Cauchy : regrouper les f(i)·g(j) d'un produit de sommes selon i + j. *)
(*en Cauchy product: group the f(i)·g(j) of a product of sums by i + j. *)
Lemma sum_n_cauchy m n f g :
  (forall i, m < i -> f i = 0) -> (forall j, n < j -> g j = 0) ->
  sum_n 0 (S m) f * sum_n 0 (S n) g =
  sum_n 0 (S m + n) (fun k => sum_n 0 (S k) (fun i => f i * g (k - i))).
Proof.
intros Hf Hg. rewrite (sum_n_triangle _ (fun i j => f i * g j)).
rewrite (sum_n_extend (S m) 0 (S m + n)).
- rewrite sum_n_mul_r. apply sum_n_ext. intros i [_ Hi].
  rewrite <- sum_n_mul_l. f_equal. symmetry. apply sum_n_extend.
  + apply nat_le_sub. rewrite add_succ_r, <- add_succ_l. apply add_le_mono.
    * exact Hi.
    * apply le_refl.
  + exact Hg.
- apply le_add_r.
- intros i Hi. rewrite <- sum_n_mul_l, (Hf i Hi). reflexivity.
Qed.

(*fr Le produit de deux polynômes de m + 1 et n + 1 termes, en somme double. *)
(*en The product of two polynomials of m + 1 and n + 1 terms, as a double sum. *)
Lemma sum_n_poly_mul m n p q x :
  (forall i, m < i -> p i = 0) -> (forall j, n < j -> q j = 0) ->
  sum_n 0 (S m) (fun i => p i * x ^ i) * sum_n 0 (S n) (fun j => q j * x ^ j) =
  sum_n 0 (S m + n) (fun k => sum_n 0 (S k) (fun i => p i * q (k - i)) * x ^ k).
Proof.
intros Hp Hq. rewrite sum_n_cauchy.
- apply sum_n_ext. intros k _. rewrite sum_n_mul_r. apply sum_n_ext. intros i [_ Hi].
  rewrite mul_assoc, (mul_shuffle0 (p i)), <- mul_assoc, <- pow_add_r.
  rewrite nat_add_sub_cancel.
  + reflexivity.
  + apply lt_succ_r. exact Hi.
- intros i Hi. rewrite (Hp i Hi). reflexivity.
- intros j Hj. rewrite (Hq j Hj). reflexivity.
Qed.

(*fr ** Sommes de a à b *) (*en ** Sums from a to b *)

(*fr La somme f(a) + … + f(b), bornes comprises ; elle est vide si b < a. *)
(*en The sum f(a) + … + f(b), both bounds included; it is empty if b < a. *)
Definition sum_range (a b : nat) (f : nat -> nat) : nat := sum_n a (S b - a) f.

(* Otherwise [simpl] turns a sum between bounds into a [sum_n] nobody asked for. *)
Arguments sum_range : simpl never.

(*fr La somme de a à a + n est une somme de n + 1 termes. *)
(*en The sum from a to a + n is a sum of n + 1 terms. *)
Lemma sum_range_sum_n a n f : sum_range a (a + n) f = sum_n a (S n) f.
Proof.
unfold sum_range. rewrite <- add_succ_r, nat_add_sub_l. reflexivity.
Qed.

(*fr Si b < a, la somme de a à b est vide, donc nulle. *)
(*en If b < a, the sum from a to b is empty, hence zero. *)
Lemma sum_range_empty a b f : b < a -> sum_range a b f = 0.
Proof.
intros H. apply sub_0_le in H. unfold sum_range. rewrite H. reflexivity.
Qed.

(*fr La somme de a à a se réduit à son seul terme. *)
(*en The sum from a to a is its only term. *)
Lemma sum_range_single a f : sum_range a a f = f a.
Proof.
rewrite <- (add_0_r a) at 2. rewrite sum_range_sum_n. apply sum_n_1.
Qed.

(*fr Isoler le dernier terme d'une somme de a à b + 1. *)
(*en Take the last term out of a sum from a to b + 1. *)
Lemma sum_range_last a b f : a <= S b -> sum_range a (S b) f = sum_range a b f + f (S b).
Proof.
intros H. unfold sum_range.
rewrite (sub_succ_l a (S b) H), sum_n_last, (nat_add_sub_cancel a (S b) H). reflexivity.
Qed.

(*fr Isoler le premier terme d'une somme de a à b. *)
(*en Take the first term out of a sum from a to b. *)
Lemma sum_range_first a b f : a <= b -> sum_range a b f = f a + sum_range (S a) b f.
Proof.
intros H. unfold sum_range. rewrite (sub_succ_l a b H). apply sum_n_first.
Qed.

(*fr Isoler le dernier terme d'une somme de 0 à n + 1. *)
(*en Take the last term out of a sum from 0 to n + 1. *)
Lemma sum_range_0_last n f : sum_range 0 (S n) f = sum_range 0 n f + f (S n).
Proof.
apply sum_range_last. apply le_0_l.
Qed.

(*fr Relation de Chasles : mettre bout à bout les sommes de a à b et de b + 1 à c. *)
(*en Concatenate the sums from a to b and from b + 1 to c. *)
Lemma sum_range_concat a b c f :
  a <= S b -> b <= c -> sum_range a b f + sum_range (S b) c f = sum_range a c f.
Proof.
intros Hab Hbc. apply succ_le_mono in Hbc. unfold sum_range.
rewrite <- (nat_sub_chasles a (S b) (S c) Hab Hbc), <- sum_n_concat.
rewrite (nat_add_sub_cancel a (S b) Hab). reflexivity.
Qed.

(*fr Couper la somme de a à b après le terme d'indice k. *)
(*en Split the sum from a to b after the term of index k. *)
Lemma sum_range_split k a b f :
  a <= k <= b -> sum_range a b f = sum_range a k f + sum_range (S k) b f.
Proof.
intros [Hlo Hhi]. symmetry. apply sum_range_concat.
- apply le_le_succ_r. exact Hlo.
- exact Hhi.
Qed.

(*fr Isoler un terme quelconque, d'indice k, de la somme de a à b. *)
(*en Take any one term, of index k, out of the sum from a to b. *)
Lemma sum_range_extract k a b f :
  a <= k <= b -> sum_range a b f = sum_n a (k - a) f + f k + sum_range (S k) b f.
Proof.
intros H. rewrite (sum_range_split k a b f H). f_equal.
destruct H as [Hlo _]. destruct (nat_le_exists a k Hlo) as [d Hd].
rewrite Hd, sum_range_sum_n, nat_add_sub_l. apply sum_n_last.
Qed.

(*fr Deux sommes de a à b aux termes égaux un à un sont égales (extensionnalité). *)
(*en Two sums from a to b that agree term by term are equal (extensionality). *)
Lemma sum_range_ext a b f g :
  (forall i, a <= i <= b -> f i = g i) -> sum_range a b f = sum_range a b g.
Proof.
intros H. apply sum_n_ext. intros i Hi. apply H. apply nat_range_equiv. exact Hi.
Qed.

(*fr Comparer terme à terme deux sommes de a à b (croissance). *)
(*en Compare two sums from a to b, term by term (monotony). *)
Lemma sum_range_le a b f g :
  (forall i, a <= i <= b -> f i <= g i) -> sum_range a b f <= sum_range a b g.
Proof.
intros H. apply sum_n_le. intros i Hi. apply H. apply nat_range_equiv. exact Hi.
Qed.

(*fr Croissance stricte d'une somme de a à b : une seule inégalité stricte suffit. *)
(*en Strict monotony of a sum from a to b: one strict inequality is enough. *)
Lemma sum_range_lt k a b f g :
  (forall i, a <= i <= b -> f i <= g i) ->
  a <= k <= b -> f k < g k -> sum_range a b f < sum_range a b g.
Proof.
intros H Hk. apply sum_n_lt.
- intros i Hi. apply H. apply nat_range_equiv. exact Hi.
- apply nat_range_equiv. exact Hk.
Qed.

(*fr Une somme de a à b est supérieure ou égale à chacun de ses termes. *)
(*en A sum from a to b is at least each of its terms. *)
Lemma sum_range_term_le k a b f : a <= k <= b -> f k <= sum_range a b f.
Proof.
intros H. apply sum_n_term_le. apply nat_range_equiv. exact H.
Qed.

(*fr La somme de a à b d'une constante c vaut (b + 1 − a)·c. *)
(*en The sum from a to b of a constant c is (b + 1 − a)·c. *)
Lemma sum_range_const a b c : sum_range a b (fun _ => c) = (S b - a) * c.
Proof.
apply sum_n_const.
Qed.

(*fr Une somme de a à b dont tous les termes sont nuls est nulle. *)
(*en A sum from a to b whose terms are all zero is zero. *)
Lemma sum_range_zero a b f : (forall i, a <= i <= b -> f i = 0) -> sum_range a b f = 0.
Proof.
intros H. apply sum_n_zero. intros i Hi. apply H. apply nat_range_equiv. exact Hi.
Qed.

(*fr Si une somme de a à b est nulle, chacun de ses termes est nul. *)
(*en If a sum from a to b is zero, each of its terms is zero. *)
Lemma sum_range_zero_rev a b f : sum_range a b f = 0 -> forall i, a <= i <= b -> f i = 0.
Proof.
intros H i Hi. apply (sum_n_zero_rev _ _ _ H). apply nat_range_equiv. exact Hi.
Qed.

(*fr Linéarité : regrouper deux sommes de a à b en une seule. *)
(*en Linearity: merge two sums from a to b into one. *)
Lemma sum_range_add a b f g :
  sum_range a b f + sum_range a b g = sum_range a b (fun i => f i + g i).
Proof.
apply sum_n_add.
Qed.

(*fr La différence de deux sommes de a à b est la somme des différences, si g ≤ f. *)
(*en The difference of two sums from a to b is the sum of the differences, if g ≤ f. *)
Lemma sum_range_sub a b f g :
  (forall i, a <= i <= b -> g i <= f i) ->
  sum_range a b f - sum_range a b g = sum_range a b (fun i => f i - g i).
Proof.
intros H. apply sum_n_sub. intros i Hi. apply H. apply nat_range_equiv. exact Hi.
Qed.

(*fr Distributivité : faire entrer un facteur de gauche dans une somme de a à b. *)
(*en Distributivity: bring a factor on the left into a sum from a to b. *)
Lemma sum_range_mul_l c a b f : c * sum_range a b f = sum_range a b (fun i => c * f i).
Proof.
apply sum_n_mul_l.
Qed.

(*fr Distributivité : faire entrer un facteur de droite dans une somme de a à b. *)
(*en Distributivity: bring a factor on the right into a sum from a to b. *)
Lemma sum_range_mul_r c a b f : sum_range a b f * c = sum_range a b (fun i => f i * c).
Proof.
apply sum_n_mul_r.
Qed.

(*fr Changement d'indice : diminuer de d les deux bornes d'une somme. *)
(*en Index shift: lower both bounds of a sum by d. *)
Lemma sum_range_shift_down d a b f :
  sum_range (d + a) (d + b) f = sum_range a b (fun i => f (d + i)).
Proof.
unfold sum_range. rewrite <- add_succ_r, nat_sub_add_add. apply sum_n_shift_down.
Qed.

(*fr Changement d'indice : augmenter de d les deux bornes d'une somme. *)
(*en Index shift: raise both bounds of a sum by d. *)
Lemma sum_range_shift_up d a b f :
  sum_range a b f = sum_range (d + a) (d + b) (fun i => f (i - d)).
Proof.
unfold sum_range. rewrite <- add_succ_r, nat_sub_add_add. apply sum_n_shift_up.
Qed.

(*fr Changement d'indice : ramener une somme de a à a + n à une somme de 0 à n. *)
(*en Index shift: turn a sum from a to a + n into a sum from 0 to n. *)
Lemma sum_range_shift_0 a n f :
  sum_range a (a + n) f = sum_range 0 n (fun i => f (a + i)).
Proof.
rewrite <- sum_range_shift_down, add_0_r. reflexivity.
Qed.

(*fr Isoler le premier terme d'une somme de 0 à n + 1, et faire repartir le reste de 0. *)
(*en Take the first term out of a sum from 0 to n + 1, and start the rest from 0 again. *)
Lemma sum_range_0_first n f :
  sum_range 0 (S n) f = f 0 + sum_range 0 n (fun i => f (S i)).
Proof.
rewrite sum_range_first by apply le_0_l. f_equal. apply (sum_range_shift_0 1).
Qed.

(*fr Lire une somme de 0 à n à l'envers : le changement d'indice i ↦ n − i. *)
(*en Read a sum from 0 to n backwards: the change of index i ↦ n − i. *)
Lemma sum_range_reverse n f : sum_range 0 n f = sum_range 0 n (fun i => f (n - i)).
Proof.
apply (sum_n_reverse (S n)).
Qed.

(*fr Somme télescopique de a à b, pour une suite croissante. *)
(*en A telescoping sum from a to b, for a non-decreasing sequence. *)
Lemma sum_range_telescope a b u :
  (forall i, u i <= u (S i)) -> a <= S b ->
  sum_range a b (fun i => u (S i) - u i) = u (S b) - u a.
Proof.
intros Hu Hab. unfold sum_range.
rewrite (sum_n_telescope _ _ u Hu), (nat_add_sub_cancel a (S b) Hab). reflexivity.
Qed.

(*fr Somme double : échanger une somme de a à b et une somme de c à d. *)
(*en Double sum: swap a sum from a to b and a sum from c to d. *)
Lemma sum_range_swap a b c d (f : nat -> nat -> nat) :
  sum_range a b (fun i => sum_range c d (fun j => f i j)) =
  sum_range c d (fun j => sum_range a b (fun i => f i j)).
Proof.
apply sum_n_swap.
Qed.

(*fr Développer un produit de deux sommes en une somme double. *)
(*en Expand a product of two sums into a double sum. *)
Lemma sum_range_mul a b c d f g :
  sum_range a b f * sum_range c d g =
  sum_range a b (fun i => sum_range c d (fun j => f i * g j)).
Proof.
rewrite sum_range_mul_r. apply sum_range_ext. intros i _. apply sum_range_mul_l.
Qed.

(*fr Le produit de deux polynômes de degrés au plus m et n, en somme double. *)
(*en The product of two polynomials of degrees at most m and n, as a double sum. *)
Lemma sum_range_poly_mul m n p q x :
  (forall i, m < i -> p i = 0) -> (forall j, n < j -> q j = 0) ->
  sum_range 0 m (fun i => p i * x ^ i) * sum_range 0 n (fun j => q j * x ^ j) =
  sum_range 0 (m + n) (fun k => sum_range 0 k (fun i => p i * q (k - i)) * x ^ k).
Proof.
exact (sum_n_poly_mul m n p q x).
Qed.
