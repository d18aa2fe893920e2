(* The standard facts on nat that students may use. Each is restated under a name
   of ours, so that it reads the same on every version of Coq. *)

Local Set Warnings "-deprecated-from-Coq".
From Coq Require Export PeanoNat.
From Beginnerside Require Export Symbols.

(*fr ** Addition *) (*en ** Addition *)

(*fr Zéro est neutre à gauche pour l'addition. *)
(*en Zero is neutral on the left for addition. *)
Lemma add_0_l n : 0 + n = n.
Proof. exact (Nat.add_0_l n). Qed.

(*fr Zéro est neutre à droite pour l'addition. *)
(*en Zero is neutral on the right for addition. *)
Lemma add_0_r n : n + 0 = n.
Proof. exact (Nat.add_0_r n). Qed.

(*fr 1 + n est le successeur de n. *)
(*en 1 + n is the successor of n. *)
Lemma add_1_l n : 1 + n = S n.
Proof. exact (Nat.add_1_l n). Qed.

(*fr n + 1 est le successeur de n. *)
(*en n + 1 is the successor of n. *)
Lemma add_1_r n : n + 1 = S n.
Proof. exact (Nat.add_1_r n). Qed.

(*fr Sortir le successeur du terme de gauche d'une addition. *)
(*en Pull the successor out of the left term of an addition. *)
Lemma add_succ_l n m : S n + m = S (n + m).
Proof. exact (Nat.add_succ_l n m). Qed.

(*fr Sortir le successeur du terme de droite d'une addition. *)
(*en Pull the successor out of the right term of an addition. *)
Lemma add_succ_r n m : n + S m = S (n + m).
Proof. exact (Nat.add_succ_r n m). Qed.

(*fr L'addition est commutative. *)
(*en Addition is commutative. *)
Lemma add_comm n m : n + m = m + n.
Proof. exact (Nat.add_comm n m). Qed.

(*fr L'addition est associative. *)
(*en Addition is associative. *)
Lemma add_assoc n m p : n + (m + p) = n + m + p.
Proof. exact (Nat.add_assoc n m p). Qed.

(*fr Échanger les deux derniers termes d'une addition de trois termes. *)
(*en Swap the last two terms in an addition of three terms. *)
Lemma add_shuffle0 n m p : n + m + p = n + p + m.
Proof. exact (Nat.add_shuffle0 n m p). Qed.

(*fr Échanger les deux termes du milieu d'une addition de quatre termes. *)
(*en Swap the two middle terms in an addition of four terms. *)
Lemma add_shuffle1 n m p q : n + m + (p + q) = n + p + (m + q).
Proof. exact (Nat.add_shuffle1 n m p q). Qed.

(*fr Simplifier une égalité par un terme ajouté à gauche. *)
(*en Cancel a term added on the left of both sides of an equality. *)
Lemma add_cancel_l n m p : p + n = p + m <-> n = m.
Proof. exact (Nat.add_cancel_l n m p). Qed.

(*fr Simplifier une égalité par un terme ajouté à droite. *)
(*en Cancel a term added on the right of both sides of an equality. *)
Lemma add_cancel_r n m p : n + p = m + p <-> n = m.
Proof. exact (Nat.add_cancel_r n m p). Qed.

(*fr Une addition donne zéro si et seulement si ses deux termes sont nuls. *)
(*en An addition gives zero if and only if both terms are zero. *)
Lemma eq_add_0 n m : n + m = 0 <-> n = 0 /\ m = 0.
Proof. exact (Nat.eq_add_0 n m). Qed.

(*fr Deux entiers qui ont le même successeur sont égaux. *)
(*en Two numbers with the same successor are equal. *)
Lemma succ_inj n m : S n = S m -> n = m.
Proof. exact (Nat.succ_inj n m). Qed.

(*fr Un successeur est non nul. *)
(*en A successor is not zero. *)
Lemma neq_succ_0 n : S n <> 0.
Proof. exact (Nat.neq_succ_0 n). Qed.

(*fr ** Multiplication *) (*en ** Multiplication *)

(*fr Un produit dont le facteur de gauche est nul est nul. *)
(*en A product whose left factor is zero is zero. *)
Lemma mul_0_l n : 0 * n = 0.
Proof. exact (Nat.mul_0_l n). Qed.

(*fr Un produit dont le facteur de droite est nul est nul. *)
(*en A product whose right factor is zero is zero. *)
Lemma mul_0_r n : n * 0 = 0.
Proof. exact (Nat.mul_0_r n). Qed.

(*fr Un est neutre à gauche pour la multiplication. *)
(*en One is neutral on the left for multiplication. *)
Lemma mul_1_l n : 1 * n = n.
Proof. exact (Nat.mul_1_l n). Qed.

(*fr Un est neutre à droite pour la multiplication. *)
(*en One is neutral on the right for multiplication. *)
Lemma mul_1_r n : n * 1 = n.
Proof. exact (Nat.mul_1_r n). Qed.

(*fr Développer le produit (n + 1)·m. *)
(*en Expand the product (n + 1)·m. *)
Lemma mul_succ_l n m : S n * m = n * m + m.
Proof. exact (Nat.mul_succ_l n m). Qed.

(*fr Développer le produit n·(m + 1). *)
(*en Expand the product n·(m + 1). *)
Lemma mul_succ_r n m : n * S m = n * m + n.
Proof. exact (Nat.mul_succ_r n m). Qed.

(*fr La multiplication est commutative. *)
(*en Multiplication is commutative. *)
Lemma mul_comm n m : n * m = m * n.
Proof. exact (Nat.mul_comm n m). Qed.

(*fr La multiplication est associative. *)
(*en Multiplication is associative. *)
Lemma mul_assoc n m p : n * (m * p) = n * m * p.
Proof. exact (Nat.mul_assoc n m p). Qed.

(*fr Échanger les deux derniers facteurs d'un produit de trois facteurs. *)
(*en Swap the last two factors in a product of three factors. *)
Lemma mul_shuffle0 n m p : n * m * p = n * p * m.
Proof. exact (Nat.mul_shuffle0 n m p). Qed.

(*fr Échanger les deux premiers facteurs du produit n·(m·p). *)
(*en Swap the first two factors of the product n·(m·p). *)
Lemma mul_shuffle3 n m p : n * (m * p) = m * (n * p).
Proof. exact (Nat.mul_shuffle3 n m p). Qed.

(*fr Distributivité à gauche sur l'addition : développer ou factoriser. *)
(*en Left distributivity over addition: expand or factor. *)
Lemma mul_add_distr_l n m p : n * (m + p) = n * m + n * p.
Proof. exact (Nat.mul_add_distr_l n m p). Qed.

(*fr Distributivité à droite sur l'addition : développer ou factoriser. *)
(*en Right distributivity over addition: expand or factor. *)
Lemma mul_add_distr_r n m p : (n + m) * p = n * p + m * p.
Proof. exact (Nat.mul_add_distr_r n m p). Qed.

(*fr Simplifier une égalité par un facteur non nul, à gauche. *)
(*en Cancel a non-zero factor on the left of both sides of an equality. *)
Lemma mul_cancel_l n m p : p <> 0 -> (p * n = p * m <-> n = m).
Proof. exact (Nat.mul_cancel_l n m p). Qed.

(*fr Simplifier une égalité par un facteur non nul, à droite. *)
(*en Cancel a non-zero factor on the right of both sides of an equality. *)
Lemma mul_cancel_r n m p : p <> 0 -> (n * p = m * p <-> n = m).
Proof. exact (Nat.mul_cancel_r n m p). Qed.

(*fr Un produit est nul si et seulement si l'un de ses facteurs est nul. *)
(*en A product is zero if and only if one of its factors is zero. *)
Lemma eq_mul_0 n m : n * m = 0 <-> n = 0 \/ m = 0.
Proof. exact (Nat.eq_mul_0 n m). Qed.

(*fr ** Ordre *) (*en ** Order *)

(*fr L'ordre ≤ est réflexif. *)
(*en The order ≤ is reflexive. *)
Lemma le_refl n : n <= n.
Proof. exact (Nat.le_refl n). Qed.

(*fr L'ordre ≤ est transitif. *)
(*en The order ≤ is transitive. *)
Lemma le_trans n m p : n <= m -> m <= p -> n <= p.
Proof. exact (Nat.le_trans n m p). Qed.

(*fr L'ordre ≤ est antisymétrique. *)
(*en The order ≤ is antisymmetric. *)
Lemma le_antisymm n m : n <= m -> m <= n -> n = m.
Proof. exact (Nat.le_antisymm n m). Qed.

(*fr Aucun entier n'est strictement inférieur à lui-même. *)
(*en No number is less than itself. *)
Lemma lt_irrefl n : ~ n < n.
Proof. exact (Nat.lt_irrefl n). Qed.

(*fr L'ordre strict < est transitif. *)
(*en The strict order < is transitive. *)
Lemma lt_trans n m p : n < m -> m < p -> n < p.
Proof. exact (Nat.lt_trans n m p). Qed.

(*fr Transitivité : une inégalité large, puis une stricte. *)
(*en Transitivity: a weak inequality, then a strict one. *)
Lemma le_lt_trans n m p : n <= m -> m < p -> n < p.
Proof. exact (Nat.le_lt_trans n m p). Qed.

(*fr Transitivité : une inégalité stricte, puis une large. *)
(*en Transitivity: a strict inequality, then a weak one. *)
Lemma lt_le_trans n m p : n < m -> m <= p -> n < p.
Proof. exact (Nat.lt_le_trans n m p). Qed.

(*fr Une inégalité stricte entraîne l'inégalité large. *)
(*en A strict inequality implies the weak one. *)
Lemma lt_le_incl n m : n < m -> n <= m.
Proof. exact (Nat.lt_le_incl n m). Qed.

(*fr Tout entier naturel est positif ou nul. *)
(*en Every natural number is at least zero. *)
Lemma le_0_l n : 0 <= n.
Proof. exact (Nat.le_0_l n). Qed.

(*fr Seul zéro est inférieur ou égal à zéro. *)
(*en Only zero is at most zero. *)
Lemma le_0_r n : n <= 0 <-> n = 0.
Proof. exact (Nat.le_0_r n). Qed.

(*fr Aucun entier naturel n'est strictement négatif. *)
(*en No natural number is less than zero. *)
Lemma nlt_0_r n : ~ n < 0.
Proof. exact (Nat.nlt_0_r n). Qed.

(*fr Un successeur est strictement positif. *)
(*en A successor is positive. *)
Lemma lt_0_succ n : 0 < S n.
Proof. exact (Nat.lt_0_succ n). Qed.

(*fr Un entier naturel est non nul si et seulement s'il est strictement positif. *)
(*en A natural number is non-zero if and only if it is positive. *)
Lemma neq_0_lt_0 n : n <> 0 <-> 0 < n.
Proof. exact (Nat.neq_0_lt_0 n). Qed.

(*fr Un entier est inférieur ou égal à son successeur. *)
(*en A number is at most its successor. *)
Lemma le_succ_diag_r n : n <= S n.
Proof. exact (Nat.le_succ_diag_r n). Qed.

(*fr Un entier est strictement inférieur à son successeur. *)
(*en A number is less than its successor. *)
Lemma lt_succ_diag_r n : n < S n.
Proof. exact (Nat.lt_succ_diag_r n). Qed.

(*fr Une inégalité reste vraie si l'on remplace le majorant par son successeur. *)
(*en An inequality stays true when the upper bound is replaced by its successor. *)
Lemma le_le_succ_r n m : n <= m -> n <= S m.
Proof. exact (Nat.le_le_succ_r n m). Qed.

(*fr n + 1 ≤ m signifie n < m. *)
(*en n + 1 ≤ m means n < m. *)
Lemma le_succ_l n m : S n <= m <-> n < m.
Proof. exact (Nat.le_succ_l n m). Qed.

(*fr n < m + 1 signifie n ≤ m. *)
(*en n < m + 1 means n ≤ m. *)
Lemma lt_succ_r n m : n < S m <-> n <= m.
Proof. exact (Nat.lt_succ_r n m). Qed.

(*fr Passer aux successeurs conserve l'ordre ≤. *)
(*en Taking successors preserves the order ≤. *)
Lemma succ_le_mono n m : n <= m <-> S n <= S m.
Proof. exact (Nat.succ_le_mono n m). Qed.

(*fr Passer aux successeurs conserve l'ordre strict. *)
(*en Taking successors preserves the strict order. *)
Lemma succ_lt_mono n m : n < m <-> S n < S m.
Proof. exact (Nat.succ_lt_mono n m). Qed.

(*fr Inférieur ou égal : strictement inférieur, ou égal. *)
(*en At most means less than, or equal. *)
Lemma lt_eq_cases n m : n <= m <-> n < m \/ n = m.
Proof. exact (Nat.lt_eq_cases n m). Qed.

(*fr Disjonction de cas : n ≤ m ou m < n. *)
(*en Case distinction: n ≤ m or m < n. *)
Lemma le_gt_cases n m : n <= m \/ m < n.
Proof. exact (Nat.le_gt_cases n m). Qed.

(*fr Trichotomie, disjonction en trois cas : n < m, n = m ou m < n. *)
(*en Trichotomy, a distinction of three cases: n < m, n = m or m < n. *)
Lemma lt_trichotomy n m : n < m \/ n = m \/ m < n.
Proof. exact (Nat.lt_trichotomy n m). Qed.

(*fr n < m est la négation de m ≤ n. *)
(*en n < m is the negation of m ≤ n. *)
Lemma lt_nge n m : n < m <-> ~ m <= n.
Proof. exact (Nat.lt_nge n m). Qed.

(*fr Une addition est supérieure ou égale à son terme de gauche. *)
(*en An addition is at least its left term. *)
Lemma le_add_r n m : n <= n + m.
Proof. exact (Nat.le_add_r n m). Qed.

(*fr Ajouter deux inégalités membre à membre. *)
(*en Add two inequalities side by side. *)
Lemma add_le_mono n m p q : n <= m -> p <= q -> n + p <= m + q.
Proof. exact (Nat.add_le_mono n m p q). Qed.

(*fr Ajouter membre à membre une inégalité stricte et une large. *)
(*en Add a strict inequality and a weak one side by side. *)
Lemma add_lt_le_mono n m p q : n < m -> p <= q -> n + p < m + q.
Proof. exact (Nat.add_lt_le_mono n m p q). Qed.

(*fr Ajouter membre à membre une inégalité large et une stricte. *)
(*en Add a weak inequality and a strict one side by side. *)
Lemma add_le_lt_mono n m p q : n <= m -> p < q -> n + p < m + q.
Proof. exact (Nat.add_le_lt_mono n m p q). Qed.

(*fr Ajouter un même terme à gauche conserve l'ordre ≤. *)
(*en Adding the same term on the left preserves the order ≤. *)
Lemma add_le_mono_l n m p : n <= m <-> p + n <= p + m.
Proof. exact (Nat.add_le_mono_l n m p). Qed.

(*fr Ajouter un même terme à gauche conserve l'ordre strict. *)
(*en Adding the same term on the left preserves the strict order. *)
Lemma add_lt_mono_l n m p : n < m <-> p + n < p + m.
Proof. exact (Nat.add_lt_mono_l n m p). Qed.

(*fr Multiplier deux inégalités membre à membre. *)
(*en Multiply two inequalities side by side. *)
Lemma mul_le_mono n m p q : n <= m -> p <= q -> n * p <= m * q.
Proof. exact (Nat.mul_le_mono n m p q). Qed.

(*fr Multiplier une inégalité par un même facteur, à gauche. *)
(*en Multiply an inequality by the same factor, on the left. *)
Lemma mul_le_mono_l n m p : n <= m -> p * n <= p * m.
Proof. exact (Nat.mul_le_mono_l n m p). Qed.

(*fr Multiplier une inégalité par un même facteur, à droite. *)
(*en Multiply an inequality by the same factor, on the right. *)
Lemma mul_le_mono_r n m p : n <= m -> n * p <= m * p.
Proof. exact (Nat.mul_le_mono_r n m p). Qed.

(*fr Multiplier par un facteur strictement positif conserve l'ordre strict. *)
(*en Multiplying by a positive factor preserves the strict order. *)
Lemma mul_lt_mono_pos_l p n m : 0 < p -> (n < m <-> p * n < p * m).
Proof. exact (Nat.mul_lt_mono_pos_l p n m). Qed.

(*fr Un produit de facteurs strictement positifs est strictement positif. *)
(*en A product of positive factors is positive. *)
Lemma mul_pos_pos n m : 0 < n -> 0 < m -> 0 < n * m.
Proof. exact (Nat.mul_pos_pos n m). Qed.

(*fr ** Soustraction *) (*en ** Subtraction *)

(*fr La soustraction des entiers naturels s'arrête à zéro. *)
(*en Subtraction of natural numbers stops at zero. *)
Lemma sub_0_l n : 0 - n = 0.
Proof. exact (Nat.sub_0_l n). Qed.

(*fr Soustraire zéro ne change rien. *)
(*en Subtracting zero changes nothing. *)
Lemma sub_0_r n : n - 0 = n.
Proof. exact (Nat.sub_0_r n). Qed.

(*fr La différence d'un entier avec lui-même est nulle. *)
(*en The difference of a number with itself is zero. *)
Lemma sub_diag n : n - n = 0.
Proof. exact (Nat.sub_diag n). Qed.

(*fr La différence des successeurs est la différence des entiers. *)
(*en The difference of the successors is the difference of the numbers. *)
Lemma sub_succ n m : S n - S m = n - m.
Proof. exact (Nat.sub_succ n m). Qed.

(*fr Sortir le successeur d'une différence, quand n ≤ m. *)
(*en Pull the successor out of a difference, when n ≤ m. *)
Lemma sub_succ_l n m : n <= m -> S m - n = S (m - n).
Proof. exact (Nat.sub_succ_l n m). Qed.

(*fr La différence n − m est nulle si et seulement si n ≤ m. *)
(*en The difference n − m is zero if and only if n ≤ m. *)
Lemma sub_0_le n m : n - m = 0 <-> n <= m.
Proof. exact (Nat.sub_0_le n m). Qed.

(*fr Ajouter puis soustraire un même entier ne change rien. *)
(*en Adding then subtracting the same number changes nothing. *)
Lemma add_sub n m : n + m - m = n.
Proof. exact (Nat.add_sub n m). Qed.

(*fr Soustraire puis ajouter n ne change pas m, quand n ≤ m. *)
(*en Subtracting then adding n leaves m unchanged, when n ≤ m. *)
Lemma sub_add n m : n <= m -> m - n + n = m.
Proof. exact (Nat.sub_add n m). Qed.

(*fr Soustraire une addition, c'est soustraire chaque terme. *)
(*en To subtract an addition, subtract each term. *)
Lemma sub_add_distr n m p : n - (m + p) = n - m - p.
Proof. exact (Nat.sub_add_distr n m p). Qed.

(*fr Ajouter une différence : ôter les parenthèses, quand p ≤ m. *)
(*en Adding a difference: drop the brackets, when p ≤ m. *)
Lemma add_sub_assoc n m p : p <= m -> n + (m - p) = n + m - p.
Proof. exact (Nat.add_sub_assoc n m p). Qed.

(*fr Une différence est inférieure ou égale à son premier terme. *)
(*en A difference is at most its first term. *)
Lemma le_sub_l n m : n - m <= n.
Proof. exact (Nat.le_sub_l n m). Qed.

(*fr Distributivité à gauche sur la soustraction. *)
(*en Left distributivity over subtraction. *)
Lemma mul_sub_distr_l n m p : p * (n - m) = p * n - p * m.
Proof. exact (Nat.mul_sub_distr_l n m p). Qed.

(*fr Distributivité à droite sur la soustraction. *)
(*en Right distributivity over subtraction. *)
Lemma mul_sub_distr_r n m p : (n - m) * p = n * p - m * p.
Proof. exact (Nat.mul_sub_distr_r n m p). Qed.

(*fr ** Puissances *) (*en ** Powers *)

(*fr Une puissance d'exposant 0 vaut 1. *)
(*en A power with exponent 0 is 1. *)
Lemma pow_0_r a : a ^ 0 = 1.
Proof. exact (Nat.pow_0_r a). Qed.

(*fr La puissance d'exposant 1 de a vaut a. *)
(*en The power of a with exponent 1 is a. *)
Lemma pow_1_r a : a ^ 1 = a.
Proof. exact (Nat.pow_1_r a). Qed.

(*fr Le carré de a est le produit a·a. *)
(*en The square of a is the product a·a. *)
Lemma pow_2_r a : a ^ 2 = a * a.
Proof. exact (Nat.pow_2_r a). Qed.

(*fr Toute puissance de 1 vaut 1. *)
(*en Every power of 1 is 1. *)
Lemma pow_1_l n : 1 ^ n = 1.
Proof. exact (Nat.pow_1_l n). Qed.

(*fr Définition des puissances : aⁿ⁺¹ = a·aⁿ. *)
(*en Definition of powers: aⁿ⁺¹ = a·aⁿ. *)
Lemma pow_succ_r a n : a ^ S n = a * a ^ n.
Proof. exact (Nat.pow_succ_r' a n). Qed.

(*fr Dans un produit de puissances de a, les exposants s'ajoutent. *)
(*en In a product of powers of a, the exponents add up. *)
Lemma pow_add_r a n m : a ^ (n + m) = a ^ n * a ^ m.
Proof. exact (Nat.pow_add_r a n m). Qed.

(*fr La puissance d'un produit est le produit des puissances. *)
(*en The power of a product is the product of the powers. *)
Lemma pow_mul_l a b n : (a * b) ^ n = a ^ n * b ^ n.
Proof. exact (Nat.pow_mul_l a b n). Qed.

(*fr Dans une puissance de puissance, les exposants se multiplient. *)
(*en In a power of a power, the exponents multiply. *)
Lemma pow_mul_r a n m : a ^ (n * m) = (a ^ n) ^ m.
Proof. exact (Nat.pow_mul_r a n m). Qed.

(*fr Une puissance d'un entier non nul est non nulle. *)
(*en A power of a non-zero number is not zero. *)
Lemma pow_nonzero a n : a <> 0 -> a ^ n <> 0.
Proof. exact (Nat.pow_nonzero a n). Qed.

(*fr ** Division *) (*en ** Division *)

(*fr Division euclidienne : dividende = diviseur × quotient + reste. *)
(*en Euclidean division: dividend = divisor × quotient + remainder. *)
Lemma div_mod_eq a b : a = b * (a / b) + a mod b.
Proof. exact (Nat.div_mod_eq a b). Qed.

(*fr Le reste est strictement inférieur au diviseur. *)
(*en The remainder is less than the divisor. *)
Lemma mod_upper_bound a b : b <> 0 -> a mod b < b.
Proof. exact (Nat.mod_upper_bound a b). Qed.

(*fr Le quotient de a par 1 est a. *)
(*en The quotient of a by 1 is a. *)
Lemma div_1_r a : a / 1 = a.
Proof. exact (Nat.div_1_r a). Qed.

(*fr Le quotient d'un entier non nul par lui-même vaut 1. *)
(*en The quotient of a non-zero number by itself is 1. *)
Lemma div_same a : a <> 0 -> a / a = 1.
Proof. exact (Nat.div_same a). Qed.

(*fr Le quotient par un entier plus grand est nul. *)
(*en The quotient by a greater number is zero. *)
Lemma div_small a b : a < b -> a / b = 0.
Proof. exact (Nat.div_small a b). Qed.

(*fr Multiplier puis diviser par un entier non nul ne change rien. *)
(*en Multiplying then dividing by a non-zero number changes nothing. *)
Lemma div_mul a b : b <> 0 -> a * b / b = a.
Proof. exact (Nat.div_mul a b). Qed.

(*fr ** Divisibilité *) (*en ** Divisibility *)

(*fr a divise b, noté (a | b) : il existe k tel que b = k·a. *)
(*en a divides b, written (a | b): there is a k such that b = k·a. *)
Definition divide a b := exists k, b = k * a.

Notation "( a | b )" := (divide a b) (at level 0) : nat_scope.

(*fr Tout entier se divise lui-même. *)
(*en Every number divides itself. *)
Lemma divide_refl a : (a | a).
Proof. exact (Nat.divide_refl a). Qed.

(*fr La relation « divise » est transitive. *)
(*en The relation “divides” is transitive. *)
Lemma divide_trans a b c : (a | b) -> (b | c) -> (a | c).
Proof. exact (Nat.divide_trans a b c). Qed.

(*fr Un entier qui en divise deux autres divise leur somme. *)
(*en A number that divides two others divides their sum. *)
Lemma divide_add_r a b c : (a | b) -> (a | c) -> (a | b + c).
Proof. exact (Nat.divide_add_r a b c). Qed.

(*fr Un entier qui divise le facteur de gauche divise le produit. *)
(*en A number that divides the left factor divides the product. *)
Lemma divide_mul_l a b c : (a | b) -> (a | b * c).
Proof. exact (Nat.divide_mul_l a b c). Qed.

(*fr Un entier qui divise le facteur de droite divise le produit. *)
(*en A number that divides the right factor divides the product. *)
Lemma divide_mul_r a b c : (a | c) -> (a | b * c).
Proof. exact (Nat.divide_mul_r a b c). Qed.

(*fr Le seul entier naturel qui divise 1 est 1. *)
(*en The only natural number that divides 1 is 1. *)
Lemma divide_1_r a : (a | 1) -> a = 1.
Proof. exact (Nat.divide_1_r a). Qed.

(*fr Un entier qui divise b > 0 est inférieur ou égal à b. *)
(*en A number that divides b > 0 is at most b. *)
Lemma divide_pos_le a b : 0 < b -> (a | b) -> a <= b.
Proof. exact (Nat.divide_pos_le a b). Qed.
