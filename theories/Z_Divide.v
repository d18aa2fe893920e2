(* Divisibility and Euclidean division. (a | b) stands for: exists k, b = k * a. *)
From Beginnerside Require Import Z_Base.

(*fr ** Divisibilité *) (*en ** Divisibility *)

(*fr Définition : a divise b quand b est un multiple de a. *)
(*en Definition: a divides b when b is a multiple of a. *)
Lemma divide_equiv a b : (a | b) <-> exists k, b = k * a.
Proof. reflexivity. Qed.

(*fr Tout entier se divise lui-même : la divisibilité est réflexive. *)
(*en Every integer divides itself: divisibility is reflexive. *)
Lemma divide_refl a : (a | a).
Proof.
exists 1. ring.
Qed.

(*fr Si a divise b et b divise c, alors a divise c : la divisibilité est transitive. *)
(*en If a divides b and b divides c, then a divides c: divisibility is transitive. *)
Lemma divide_trans a b c : (a | b) -> (b | c) -> (a | c).
Proof.
intros hab hbc.
destruct hab as [k hk]. destruct hbc as [l hl].
exists (l * k). rewrite hl, hk. ring.
Qed.

(*fr 1 divise tout entier. *)
(*en 1 divides every integer. *)
Lemma divide_1_l a : (1 | a).
Proof. exact (Z.divide_1_l a). Qed.

(*fr Les seuls diviseurs de 1 sont 1 et −1. *)
(*en The only divisors of 1 are 1 and −1. *)
Lemma divide_1_r a : (a | 1) -> a = 1 \/ a = -1.
Proof. exact (Z.divide_1_r a). Qed.

(*fr Tout entier divise 0. *)
(*en Every integer divides 0. *)
Lemma divide_0_r a : (a | 0).
Proof. exact (Z.divide_0_r a). Qed.

(*fr 0 ne divise que 0. *)
(*en 0 divides only 0. *)
Lemma divide_0_l a : (0 | a) -> a = 0.
Proof. exact (Z.divide_0_l a). Qed.

(*fr Un entier et son opposé ont les mêmes multiples. *)
(*en An integer and its opposite have the same multiples. *)
Lemma divide_opp_l_equiv a b : (- a | b) <-> (a | b).
Proof. exact (Z.divide_opp_l a b). Qed.

(*fr Un entier et son opposé ont les mêmes diviseurs. *)
(*en An integer and its opposite have the same divisors. *)
Lemma divide_opp_r_equiv a b : (a | - b) <-> (a | b).
Proof. exact (Z.divide_opp_r a b). Qed.

(*fr Si d divise deux entiers, il divise leur somme. *)
(*en If d divides two integers, it divides their sum. *)
Lemma divide_add d a b : (d | a) -> (d | b) -> (d | a + b).
Proof.
intros ha hb.
destruct ha as [k hk]. destruct hb as [l hl].
exists (k + l). rewrite hk, hl. ring.
Qed.

(*fr Si d divise deux entiers, il divise leur différence. *)
(*en If d divides two integers, it divides their difference. *)
Lemma divide_sub d a b : (d | a) -> (d | b) -> (d | a - b).
Proof. exact (Z.divide_sub_r d a b). Qed.

(*fr Si d divise une somme et son premier terme, il divise le second. *)
(*en If d divides a sum and its first term, it divides the second. *)
Lemma divide_add_rev d a b : (d | a) -> (d | a + b) -> (d | b).
Proof. exact (Z.divide_add_cancel_r d a b). Qed.

(*fr Si d divise le facteur de gauche, il divise le produit. *)
(*en If d divides the left factor, it divides the product. *)
Lemma divide_mul_l d a b : (d | a) -> (d | a * b).
Proof. exact (Z.divide_mul_l d a b). Qed.

(*fr Si d divise le facteur de droite, il divise le produit. *)
(*en If d divides the right factor, it divides the product. *)
Lemma divide_mul_r d a b : (d | b) -> (d | a * b).
Proof. exact (Z.divide_mul_r d a b). Qed.

(*fr Si d divise deux entiers, il divise toutes leurs combinaisons linéaires. *)
(*en If d divides two integers, it divides all their linear combinations. *)
Lemma divide_linear d a b u v : (d | a) -> (d | b) -> (d | u * a + v * b).
Proof. intros ha hb. apply Z.divide_add_r; apply Z.divide_mul_r; assumption. Qed.

(*fr Si a divise b et c divise d, le produit ac divise le produit bd. *)
(*en If a divides b and c divides d, the product ac divides the product bd. *)
Lemma divide_mul_mul a b c d : (a | b) -> (c | d) -> (a * c | b * d).
Proof. intros [k ->] [l ->]. exists (k * l). ring. Qed.

(*fr On peut simplifier une relation de divisibilité par un facteur non nul. *)
(*en A non-zero factor can be cancelled from both sides of a divisibility. *)
Lemma divide_mul_cancel c a b : c <> 0 -> (c * a | c * b) -> (a | b).
Proof. intros hc. apply Z.mul_divide_cancel_l, hc. Qed.

(*fr Si a divise b, toute puissance de a divise la même puissance de b. *)
(*en If a divides b, any power of a divides the same power of b. *)
Lemma divide_pow a b n : (a | b) -> (a ^ n | b ^ n).
Proof. intros [k ->]. exists (k ^ n). apply pow_mul_distr. Qed.

(*fr Une puissance divise les puissances d'exposant plus grand. *)
(*en A power divides the powers with a larger exponent. *)
Lemma divide_pow_le a m n : 0 <= m <= n -> (a ^ m | a ^ n).
Proof. intros h. exists (a ^ (n - m)). rewrite <- pow_add by lia. f_equal. ring. Qed.

(*fr Un diviseur d'un entier strictement positif lui est inférieur ou égal. *)
(*en A divisor of a positive integer is at most that integer. *)
Lemma divide_le a b : 0 < b -> (a | b) -> a <= b.
Proof. exact (Z.divide_pos_le a b). Qed.

(*fr Encadrement : les diviseurs de b > 0 sont entre −b et b. *)
(*en Bounds: the divisors of b > 0 lie between −b and b. *)
Lemma divide_bounds a b : 0 < b -> (a | b) -> - b <= a <= b.
Proof.
intros hb h. pose proof (divide_le a b hb h).
apply divide_opp_l_equiv, (divide_le _ _ hb) in h. lia.
Qed.

(*fr Sur les entiers positifs ou nuls, la divisibilité est antisymétrique. *)
(*en On the non-negative integers, divisibility is antisymmetric. *)
Lemma divide_antisym a b : 0 <= a -> 0 <= b -> (a | b) -> (b | a) -> a = b.
Proof.
intros ha hb hab hba.
apply le_cases in ha. destruct ha as [a_pos | a_zero].
- apply le_cases in hb. destruct hb as [b_pos | b_zero].
  + apply le_antisym; apply divide_le; assumption.
  + subst b. apply divide_0_l. exact hba.
- subst a. symmetry. apply divide_0_l. exact hab.
Qed.

(*fr Deux entiers qui se divisent l'un l'autre sont égaux ou opposés. *)
(*en Two integers that divide each other are equal or opposite. *)
Lemma divide_both_ways a b : (a | b) -> (b | a) -> a = b \/ a = - b.
Proof. intros hab hba. pose proof (Z.divide_antisym_abs a b hab hba). lia. Qed.

(*fr ** Division euclidienne *) (*en ** Euclidean division *)

(*fr Division euclidienne : dividende = diviseur × quotient + reste. *)
(*en Euclidean division: dividend = divisor × quotient + remainder. *)
Lemma div_mod a b : a = b * (a / b) + a mod b.
Proof. exact (Z_div_mod_eq_full a b). Qed.

(*fr Encadrement du reste : il est positif ou nul, et strictement inférieur au diviseur. *)
(*en Bounds on the remainder: it is non-negative and less than the divisor. *)
Lemma mod_bounds a b : 0 < b -> 0 <= a mod b < b.
Proof. exact (Z.mod_pos_bound a b). Qed.

(*fr Unicité du reste de la division euclidienne. *)
(*en The remainder of a Euclidean division is unique. *)
Lemma mod_unique q a b r : a = b * q + r -> 0 <= r < b -> a mod b = r.
Proof. intros h hr. symmetry. exact (Z.mod_unique_pos a b q r hr h). Qed.

(*fr Unicité du quotient de la division euclidienne. *)
(*en The quotient of a Euclidean division is unique. *)
Lemma div_unique r a b q : a = b * q + r -> 0 <= r < b -> a / b = q.
Proof. intros h hr. symmetry. exact (Z.div_unique_pos a b q r hr h). Qed.

(*fr Par convention, le quotient d'une division par 0 est 0. *)
(*en By convention, the quotient of a division by 0 is 0. *)
Lemma div_0_r a : a / 0 = 0.
Proof. destruct a; reflexivity. Qed.

(*fr Par convention, le reste de la division de a par 0 est a. *)
(*en By convention, the remainder of a divided by 0 is a. *)
Lemma mod_0_r a : a mod 0 = a.
Proof. destruct a; reflexivity. Qed.

(*fr Le reste de a par b est nul si et seulement si b divise a. *)
(*en The remainder of a by b is zero if and only if b divides a. *)
Lemma mod_0_divide_equiv a b : a mod b = 0 <-> (b | a).
Proof.
destruct (eq_or_neq b 0) as [-> | hb]; [| exact (Z.mod_divide a b hb)].
rewrite mod_0_r. split; [intros ->; apply divide_0_r | apply divide_0_l].
Qed.

(*fr Division exacte : si b divise a, alors a est b fois le quotient. *)
(*en Exact division: if b divides a, then a is b times the quotient. *)
Lemma div_exact a b : (b | a) -> a = b * (a / b).
Proof. intros h. apply mod_0_divide_equiv in h. pose proof (div_mod a b). lia. Qed.

(*fr Le quotient de ab par b est a. *)
(*en The quotient of ab by b is a. *)
Lemma div_mul a b : b <> 0 -> a * b / b = a.
Proof. exact (Z.div_mul a b). Qed.

(*fr Un entier naturel plus petit que le diviseur est son propre reste. *)
(*en A non-negative integer below the divisor is its own remainder. *)
Lemma mod_small a b : 0 <= a < b -> a mod b = a.
Proof. exact (Z.mod_small a b). Qed.

(*fr Ajouter un multiple du diviseur ne change pas le reste. *)
(*en Adding a multiple of the divisor leaves the remainder unchanged. *)
Lemma mod_add_multiple a k b : (a + k * b) mod b = a mod b.
Proof. exact (Z_mod_plus_full a k b). Qed.

(*fr Disjonction de cas : tout entier est pair ou impair. *)
(*en Case split: every integer is even or odd. *)
Lemma even_or_odd n : exists k, n = 2 * k \/ n = 2 * k + 1.
Proof. exists (n / 2). pose proof (div_mod n 2). pose proof (mod_bounds n 2). lia. Qed.

(*fr Disjonction de cas : a divise b ou ne le divise pas. *)
(*en Case split: a divides b or it does not. *)
Lemma divide_or_not a b : (a | b) \/ ~ (a | b).
Proof. rewrite <- mod_0_divide_equiv. apply eq_or_neq. Qed.
