(* Greatest common divisor, and the theorems of Bézout and Gauss. *)
From Beginnerside Require Import Z_Base Z_Divide Z_Congruence.

(*fr ** PGCD *) (*en ** Greatest common divisor *)

(*fr Le PGCD de a et b. Ils sont premiers entre eux quand il vaut 1. *)
(*en The greatest common divisor of a and b. They are coprime when it is 1. *)
Definition gcd (a b : Z) : Z := Z.gcd a b.

(* Left alone, simpl turns gcd 3 n into a case analysis on the binary digits of n. *)
Arguments gcd !a !b /.

(*fr Le PGCD est positif ou nul. *)
(*en The gcd is non-negative. *)
Lemma gcd_nonneg a b : 0 <= gcd a b.
Proof. exact (Z.gcd_nonneg a b). Qed.

(*fr Le PGCD de a et b divise a. *)
(*en The gcd of a and b divides a. *)
Lemma gcd_divide_l a b : (gcd a b | a).
Proof. exact (Z.gcd_divide_l a b). Qed.

(*fr Le PGCD de a et b divise b. *)
(*en The gcd of a and b divides b. *)
Lemma gcd_divide_r a b : (gcd a b | b).
Proof. exact (Z.gcd_divide_r a b). Qed.

(*fr Tout diviseur commun divise le PGCD. *)
(*en Every common divisor divides the gcd. *)
Lemma gcd_greatest d a b : (d | a) -> (d | b) -> (d | gcd a b).
Proof. exact (Z.gcd_greatest a b d). Qed.

(*fr Caractérisation du PGCD : le diviseur commun positif que tous les autres divisent. *)
(*en What makes the gcd: the non-negative common divisor that all the others divide. *)
Lemma gcd_unique a b g :
  0 <= g -> (g | a) -> (g | b) -> (forall d, (d | a) -> (d | b) -> (d | g)) -> gcd a b = g.
Proof. exact (Z.gcd_unique a b g). Qed.

(*fr Le PGCD est commutatif. *)
(*en The gcd is commutative. *)
Lemma gcd_comm a b : gcd a b = gcd b a.
Proof. exact (Z.gcd_comm a b). Qed.

(*fr Si l'entier naturel a divise b, leur PGCD est a. *)
(*en If a is non-negative and divides b, their gcd is a. *)
Lemma gcd_of_divisor a b : 0 <= a -> (a | b) -> gcd a b = a.
Proof. intros ha. apply Z.divide_gcd_iff, ha. Qed.

(*fr Ajouter à b un multiple de a ne change pas leur PGCD. *)
(*en Adding a multiple of a to b leaves their gcd unchanged. *)
Lemma gcd_add_multiple a b k : gcd a (b + k * a) = gcd a b.
Proof. exact (Z.gcd_add_mult_diag_r a b k). Qed.

(*fr Une étape de l'algorithme d'Euclide : le PGCD de a et b est celui de b et du reste. *)
(*en One step of Euclid's algorithm: the gcd of a and b is that of b and the remainder. *)
Lemma gcd_mod a b : gcd a b = gcd b (a mod b).
Proof.
rewrite gcd_comm, <- (gcd_add_multiple b (a mod b) (a / b)).
f_equal. pose proof (div_mod a b). lia.
Qed.

(*fr Homogénéité : un facteur commun positif sort du PGCD. *)
(*en A non-negative common factor comes out of the gcd. *)
Lemma gcd_mul k a b : 0 <= k -> gcd (k * a) (k * b) = k * gcd a b.
Proof. exact (Z.gcd_mul_mono_l_nonneg a b k). Qed.

(*fr Divisés par leur PGCD, deux entiers deviennent premiers entre eux. *)
(*en Divided by their gcd, two integers become coprime. *)
Lemma gcd_div_coprime a b : gcd a b <> 0 -> gcd (a / gcd a b) (b / gcd a b) = 1.
Proof. intros h. exact (Z.gcd_div_gcd a b _ h eq_refl). Qed.

(*fr ** Bézout et Gauss *) (*en ** Bézout and Gauss *)

(*fr Identité de Bézout : le PGCD de a et b est une combinaison linéaire de a et b. *)
(*en Bézout's identity: the gcd of a and b is a linear combination of a and b. *)
Lemma bezout_identity a b : exists u v, u * a + v * b = gcd a b.
Proof. exact (Z.gcd_bezout a b _ eq_refl). Qed.

(*fr Théorème de Bézout : a et b sont premiers entre eux si et seulement si 1 s'écrit ua + vb. *)
(*en Bézout's theorem: a and b are coprime if and only if 1 can be written ua + vb. *)
Theorem bezout a b : gcd a b = 1 <-> exists u v, u * a + v * b = 1.
Proof.
split; [| exact (Z.bezout_1_gcd a b)].
intros h. rewrite <- h. apply bezout_identity.
Qed.

(*fr Théorème de Gauss : si a divise bc et est premier avec b, il divise c. *)
(*en Gauss's theorem: if a divides bc and is coprime to b, it divides c. *)
Theorem gauss a b c : (a | b * c) -> gcd a b = 1 -> (a | c).
Proof.
intros hdiv hgcd.
apply bezout in hgcd. destruct hgcd as [u [v huv]].
replace c with (1 * c) by ring. rewrite <- huv.
replace ((u * a + v * b) * c) with ((u * c) * a + v * (b * c)) by ring.
apply divide_linear.
- apply divide_refl.
- exact hdiv.
Qed.

(*fr Corollaire de Gauss : si a et b, premiers entre eux, divisent n, leur produit divise n. *)
(*en Corollary of Gauss: if a and b are coprime and both divide n, their product divides n. *)
Lemma coprime_mul_divide a b n : gcd a b = 1 -> (a | n) -> (b | n) -> (a * b | n).
Proof.
intros hgcd ha hb. destruct hb as [k hk].
rewrite hk. apply divide_mul_mul.
- apply (gauss a b k).
  + rewrite mul_comm, <- hk. exact ha.
  + exact hgcd.
- apply divide_refl.
Qed.

(*fr Un entier premier avec deux autres est premier avec leur produit. *)
(*en An integer coprime to two others is coprime to their product. *)
Lemma coprime_mul a b c : gcd a b = 1 -> gcd a c = 1 -> gcd a (b * c) = 1.
Proof.
rewrite !bezout. intros [u [v hb]] [x [y hc]].
exists (u + v * b * x), (v * y).
transitivity (u * a + v * b * (x * a + y * c)); [ring | rewrite hc; lia].
Qed.

(*fr Un entier premier avec b est premier avec les puissances de b. *)
(*en An integer coprime to b is coprime to the powers of b. *)
Lemma coprime_pow a b n : 0 <= n -> gcd a b = 1 -> gcd a (b ^ n) = 1.
Proof.
intros hn h. revert n hn. apply nonneg_induction; [apply Z.gcd_1_r |].
intros n hn IH. rewrite pow_succ by exact hn. apply coprime_mul; assumption.
Qed.

(*fr On peut simplifier une congruence par un facteur premier avec le module. *)
(*en A factor coprime to the modulus can be cancelled from a congruence. *)
Lemma congr_cancel c a b n : gcd n c = 1 -> c * a ≡ c * b [n] -> a ≡ b [n].
Proof.
unfold congruent. intros hgcd h. rewrite <- Z.mul_sub_distr_l in h.
exact (gauss n c _ h hgcd).
Qed.

(*fr a est inversible modulo n si et seulement s'il est premier avec n. *)
(*en a has an inverse modulo n if and only if it is coprime to n. *)
Lemma congr_inverse_equiv a n : (exists u, u * a ≡ 1 [n]) <-> gcd a n = 1.
Proof. rewrite bezout. split; intros [u [v h]]; exists u, (- v); lia. Qed.
