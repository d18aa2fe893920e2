From Beginnerside Require Import WS_Helper.

(*fr * Sommes et binôme *)
(*en * Sums and binomials *)

(*fr ** Sommes *)
(*en ** Sums *)

(*fr Dans cette feuille, tous les nombres sont des entiers naturels. Chaque idée d'un calcul se justifie par un lemme : gardez l'onglet « Lemmes » sous la main.

[sum_range a b f] est la somme [$ sum_range a b (fun i => f i) $], bornes comprises, et [fun i => i ^ 2] est la fonction i ↦ i². Quand le but ne contient que de petits nombres, [compute.] calcule tout, et [numbers.] le règle d'un coup. *)
(*en In this worksheet every number is a natural number. Each idea in a calculation is justified by a lemma: keep the “Lemmas” tab at hand.

[sum_range a b f] is the sum [$ sum_range a b (fun i => f i) $], both bounds included, and [fun i => i ^ 2] is the function i ↦ i². When the goal holds small numbers only, [compute.] works everything out, and [numbers.] settles it at once. *)
Lemma example_compute : sum_range 1 4 (fun i => i ^ 2) = 1 + 4 + 9 + 16.
Proof.
compute.
reflexivity.
Qed.

(*fr *** Un nombre triangulaire

Montrez que 36 s'écrit 1 + 2 + … + n pour un certain entier n. *)
(*en *** A triangular number

Show that 36 is 1 + 2 + … + n for some number n. *)
Lemma triangular_36 : exists n, sum_range 1 n (fun i => i) = 36.
Proof.
(*fr3 Rangez 36 billes en triangle : une, puis deux, puis trois… Combien de rangées faut-il ? *)
(*en3 Lay 36 marbles out in a triangle: one, then two, then three… How many rows does it take? *)
(*fr2 Additionnez 1, 2, 3… sur papier jusqu'à atteindre 36. Proposez le dernier terme comme témoin, et laissez Coq vérifier la somme. *)
(*en2 Add 1, 2, 3… on paper until you reach 36. Offer the last term as the witness, and let Coq check the sum. *)
(*fr1
- Le témoin : [exists 8.]
- La somme se calcule : [compute.]
- [reflexivity.] *)
(*en1
- The witness: [exists 8.]
- The sum computes: [compute.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists 8.
compute.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Un calcul s'écrit comme sur papier, une ligne à la fois, en partant du membre de gauche. [calc = x by rewrite H.] se lit « … = x, d'après H ». Vous nommez l'idée, et Coq se charge de l'algèbre : développer, factoriser, changer l'ordre des termes, reconnaître n + 1 dans [S n]. Sans [by], la ligne n'est que de l'algèbre.

Le calcul se termine quand vous écrivez le membre de droite, tel qu'il figure dans le but.

Si votre professeur a désactivé [calc], il reste [rewrite], ainsi que [chain = x by rewrite H.], qui écrit la même ligne sans faire d'algèbre. Les indices en tiennent compte. *)
(*en A calculation is written as on paper, one line at a time, starting from the left side. [calc = x by rewrite H.] reads “… = x, by H”. You name the idea, and Coq sees to the algebra: expanding, factoring, reordering terms, recognising n + 1 in [S n]. With no [by], the line is algebra alone.

The calculation ends when you write the right side, just as it stands in the goal.

If your teacher has switched [calc] off, you still have [rewrite], and [chain = x by rewrite H.], which writes the same line but does no algebra. The hints allow for this. *)
Lemma example_calc (u : nat -> nat) (n : nat) :
  u (S n) = u n + 2 * n + 1 -> u n = n ^ 2 -> u (S n) = S n ^ 2.
Proof.
intros HS IH.
calc = u n + 2 * n + 1 by rewrite HS.
calc = n ^ 2 + 2 * n + 1 by rewrite IH.
calc = S n ^ 2.
Qed.

(*fr Une formule sur une somme se prouve souvent par récurrence. Au rang 0, la somme n'a qu'un terme : c'est [sum_range_single]. Dans l'hérédité, [sum_range_0_last] isole le dernier terme. Rappelez-vous que [S n] est n + 1. Dans l'exemple, une suite part de 0 et augmente de 3 à chaque rang.

Pour abréger, [rewrite A, B, <- C.] enchaîne trois réécritures. Si une telle ligne va trop vite, coupez-la pour voir chaque étape. Une réécriture ne conclut jamais : dès que les deux membres sont égaux, pensez à [reflexivity.] *)
(*en A formula about a sum is often proved by induction. For 0, the sum has one term only: that is [sum_range_single]. In the inductive step, [sum_range_0_last] takes the last term out. Remember that [S n] is n + 1. In the example, a sequence starts from 0 and goes up by 3 each time.

For short, [rewrite A, B, <- C.] chains three rewrites. If such a line goes too fast, cut it up to see each step. A rewrite never concludes: as soon as the two sides are equal, remember [reflexivity.] *)
Lemma example_last_term (u : nat -> nat) (n : nat) :
  u 0 = 0 -> (forall i, u (S i) = u i + 3) -> u (S n) = sum_range 0 n (fun i => 3).
Proof.
intros H0 HS.
induction n as [|n IH].
- rewrite sum_range_single, HS, H0. reflexivity.
- rewrite sum_range_0_last, <- IH. apply HS.
Qed.

(*fr *** Les grains de blé sur l'échiquier

Montrez que [$ 1 + (1 + 2 + 4 + … + 2 ^ n) = 2 ^ (n + 1) $]. *)
(*en *** Grains of wheat on a chessboard

Show that [$ 1 + (1 + 2 + 4 + … + 2 ^ n) = 2 ^ (n + 1) $]. *)
Lemma sum_powers_of_two (n : nat) : 1 + sum_range 0 n (fun i => 2 ^ i) = 2 ^ S n.
Proof.
(*fr3 Chaque nouveau terme est égal au total déjà atteint : il le fait donc doubler. *)
(*en3 Each new term equals the total reached so far, so it doubles that total. *)
(*fr2 Raisonnez par récurrence sur n. Dans l'hérédité, isolez le dernier terme et reconnaissez l'hypothèse de récurrence. Il reste [$ 2 ^ (n + 1) + 2 ^ (n + 1) = 2 ^ (n + 2) $]. *)
(*en2 Use induction on n. In the inductive step, take out the last term and recognise the induction hypothesis. That leaves [$ 2 ^ (n + 1) + 2 ^ (n + 1) = 2 ^ (n + 2) $]. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité, en isolant le dernier terme : [- calc = 1 + sum_range 0 n (fun i => 2 ^ i) + 2 ^ S n by rewrite sum_range_0_last.]
- [calc = 2 ^ S n + 2 ^ S n by rewrite IH.]
- Le reste est de l'algèbre : [calc = 2 ^ S (S n).] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step, taking out the last term: [- calc = 1 + sum_range 0 n (fun i => 2 ^ i) + 2 ^ S n by rewrite sum_range_0_last.]
- [calc = 2 ^ S n + 2 ^ S n by rewrite IH.]
- The rest is algebra: [calc = 2 ^ S (S n).] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite sum_range_0_last, add_assoc, IH.]
- [rewrite (pow_succ_r 2 (S n)), nat_double.]
- [reflexivity.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite sum_range_0_last, add_assoc, IH.]
- [rewrite (pow_succ_r 2 (S n)), nat_double.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = 1 + sum_range 0 n (fun i => 2 ^ i) + 2 ^ S n by rewrite sum_range_0_last.
  calc = 2 ^ S n + 2 ^ S n by rewrite IH.
  calc = 2 ^ S (S n).
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, add_assoc, IH.
  rewrite (pow_succ_r 2 (S n)), nat_double. reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr Quand il ne reste que de l'algèbre, [ring.] conclut sans qu'il faille recopier le membre de droite. Il connaît les carrés et les cubes.

Sans [ring] ni [calc], un lemme ne s'applique que si le but a exactement la bonne forme. [replace x with y.] écrit alors y à la place de x, et demande y = x dans un second but.

À l'intérieur d'une puce [-], les sous-buts prennent la puce [+], puis [*], puis [--]. *)
(*en When only algebra is left, [ring.] concludes with no need to copy out the right side. It knows squares and cubes.

Without [ring] and [calc], a lemma applies only if the goal has exactly the right shape. [replace x with y.] then writes y in place of x, and asks for y = x in a second goal.

Inside a bullet [-], subgoals take the bullet [+], then [*], then [--]. *)
Lemma example_replace (n : nat) : S n ^ 3 = S n ^ 2 * n + S n ^ 2.
Proof.
ring.
Qed.

(*fr *** La somme des nombres impairs

Montrez que 1 + 3 + 5 + … + (2n + 1) = (n + 1)². *)
(*en *** The sum of the odd numbers

Show that 1 + 3 + 5 + … + (2n + 1) = (n + 1)². *)
Lemma sum_odd_numbers (n : nat) : sum_range 0 n (fun i => 2 * i + 1) = S n ^ 2.
Proof.
(*fr3 Pour passer d'un carré de côté m à un carré de côté m + 1, on ajoute une équerre de 2m + 1 cases. *)
(*en3 To go from a square of side m to a square of side m + 1, you add an L-shape of 2m + 1 cells. *)
(*fr2:algebra Raisonnez par récurrence sur n. Isolez le dernier terme, 2n + 3, et utilisez l'hypothèse de récurrence. Le reste est de l'algèbre. *)
(*en2:algebra Use induction on n. Take out the last term, 2n + 3, and use the induction hypothesis. The rest is algebra. *)
(*fr2:none Raisonnez par récurrence sur n. Isolez le dernier terme et utilisez l'hypothèse de récurrence. À droite, écrivez n + 2 sous la forme (n + 1) + 1 pour pouvoir développer le carré. *)
(*en2:none Use induction on n. Take out the last term and use the induction hypothesis. On the right, write n + 2 as (n + 1) + 1 so that the square can be expanded. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = sum_range 0 n (fun i => 2 * i + 1) + (2 * n + 3) by rewrite sum_range_0_last.]
- [calc = S n ^ 2 + (2 * n + 3) by rewrite IH.]
- On reconnaît un carré : [calc = S (S n) ^ 2.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = sum_range 0 n (fun i => 2 * i + 1) + (2 * n + 3) by rewrite sum_range_0_last.]
- [calc = S n ^ 2 + (2 * n + 3) by rewrite IH.]
- This is a square: [calc = S (S n) ^ 2.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite sum_range_0_last, IH.]
- [replace (S (S n)) with (S n + 1).]
- [+ rewrite nat_sqr_add, mul_1_r, pow_1_l.]
- [apply add_assoc.]
- [+ apply add_1_r.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite sum_range_0_last, IH.]
- [replace (S (S n)) with (S n + 1).]
- [+ rewrite nat_sqr_add, mul_1_r, pow_1_l.]
- [apply add_assoc.]
- [+ apply add_1_r.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = sum_range 0 n (fun i => 2 * i + 1) + (2 * n + 3) by rewrite sum_range_0_last.
  calc = S n ^ 2 + (2 * n + 3) by rewrite IH.
  calc = S (S n) ^ 2.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, IH.
  replace (S (S n)) with (S n + 1).
  + rewrite nat_sqr_add, mul_1_r, pow_1_l. apply add_assoc.
  + apply add_1_r.
Qed.
(* End other solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, IH, !pow_2_r. ring.
Qed.
(* End other solution for the teacher. *)

(*fr ** Transformer une somme *)
(*en ** Transforming a sum *)

(*fr La _linéarité_ évite bien des récurrences : [sum_range_mul_l] et [sum_range_mul_r] font entrer dans une somme un facteur placé à sa gauche ou à sa droite, et [sum_range_add] réunit deux sommes en une. Dans une ligne de calcul, un lemme sert dans les deux sens ; avec [rewrite] seul, l'autre sens demande [<-].

Un point d'exclamation devant un lemme l'utilise autant de fois que possible. Ne le mettez jamais devant [add_comm] ou [mul_comm], qui s'appliqueraient sans fin. *)
(*en _Linearity_ saves many an induction: [sum_range_mul_l] and [sum_range_mul_r] bring into a sum a factor on its left or on its right, and [sum_range_add] merges two sums into one. In a line of a calculation, a lemma works both ways; with [rewrite] alone, the other way needs [<-].

An exclamation mark before a lemma uses it as often as possible. Never put it before [add_comm] or [mul_comm], which would apply for ever. *)
Lemma example_linearity (u v : nat -> nat) (n : nat) :
  sum_range 0 n (fun i => 2 * u i + 3 * v i) = 2 * sum_range 0 n u + 3 * sum_range 0 n v.
Proof.
calc = sum_range 0 n (fun i => 2 * u i) + sum_range 0 n (fun i => 3 * v i)
  by rewrite sum_range_add.
calc = 2 * sum_range 0 n u + 3 * sum_range 0 n v by rewrite !sum_range_mul_l.
Qed.

(*fr *** Somme des termes d'une suite arithmétique

Montrez, sans récurrence, que a + (a + r) + … + (a + nr) = (n + 1)a + (0 + 1 + … + n)r. *)
(*en *** Summing an arithmetic sequence

Show, without induction, that a + (a + r) + … + (a + nr) = (n + 1)a + (0 + 1 + … + n)r. *)
Lemma sum_arithmetic (a r n : nat) :
  sum_range 0 n (fun i => a + i * r) = S n * a + sum_range 0 n (fun i => i) * r.
Proof.
(*fr3 Chaque terme contient une fois a, et un multiple de r : comptez-les séparément. *)
(*en3 Each term holds one a and a multiple of r: count them separately. *)
(*fr2 Coupez la somme de gauche en deux. La première moitié est la somme d'une constante, pour laquelle il existe un lemme. La seconde se retrouve à droite, une fois r entré dans la somme. *)
(*en2 Cut the sum on the left in two. The first half is the sum of a constant, and there is a lemma for that. The second is found on the right, once r is brought into the sum. *)
(*fr1:algebra
- Coupez la somme en deux : [calc = sum_range 0 n (fun i => a) + sum_range 0 n (fun i => i * r) by rewrite sum_range_add.]
- La somme d'une constante : [calc = S n * a + sum_range 0 n (fun i => i * r) by rewrite sum_range_const.]
- Sortez le facteur r : [calc = S n * a + sum_range 0 n (fun i => i) * r by rewrite sum_range_mul_r.] *)
(*en1:algebra
- Cut the sum in two: [calc = sum_range 0 n (fun i => a) + sum_range 0 n (fun i => i * r) by rewrite sum_range_add.]
- The sum of a constant: [calc = S n * a + sum_range 0 n (fun i => i * r) by rewrite sum_range_const.]
- Take the factor r out: [calc = S n * a + sum_range 0 n (fun i => i) * r by rewrite sum_range_mul_r.] *)
(*fr1:none
- [rewrite <- sum_range_add, sum_range_const, sub_0_r.]
- [rewrite sum_range_mul_r.]
- [reflexivity.] *)
(*en1:none
- [rewrite <- sum_range_add, sum_range_const, sub_0_r.]
- [rewrite sum_range_mul_r.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun i => a) + sum_range 0 n (fun i => i * r) by rewrite sum_range_add.
calc = S n * a + sum_range 0 n (fun i => i * r) by rewrite sum_range_const.
calc = S n * a + sum_range 0 n (fun i => i) * r by rewrite sum_range_mul_r.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite <- sum_range_add, sum_range_const, sub_0_r.
rewrite sum_range_mul_r.
reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr [rewrite] ne sait pas transformer ce qui dépend de l'indice sous un [fun]. Pour comparer deux sommes _terme à terme_, on écrit [apply sum_range_ext.] Ensuite, [intros i [Hlo Hhi].] fixe un indice i et nomme les deux inégalités qui l'encadrent.

Elles sont utiles, car la soustraction des entiers naturels s'arrête à zéro : 0 − 1 = 0, et i − 1 + 1 = i n'est vrai que si 1 ≤ i. Quand un lemme a une telle condition, [rewrite] en fait un but de plus, à moins qu'on ne la prouve aussitôt après le mot [by]. *)
(*en [rewrite] cannot change anything that depends on the index under a [fun]. To compare two sums _term by term_, write [apply sum_range_ext.] Then [intros i [Hlo Hhi].] fixes an index i and names the two inequalities that bound it.

They are useful, because subtraction of natural numbers stops at zero: 0 − 1 = 0, and i − 1 + 1 = i holds only if 1 ≤ i. When a lemma has such a condition, [rewrite] makes it one more goal, unless you prove it at once after the word [by]. *)
Lemma example_term_by_term (n : nat) :
  sum_range 1 n (fun i => (i - 1 + 1) * i) = sum_range 1 n (fun i => i * i).
Proof.
apply sum_range_ext.
intros i [Hlo Hhi].
rewrite sub_add by exact Hlo.
reflexivity.
Qed.

(*fr *** Terme à terme

Montrez que

[$ sum_range 1 n (fun i => i * (i - 1)) + sum_range 1 n (fun i => i) = sum_range 1 n (fun i => i ^ 2) $] *)
(*en *** Term by term

Show that

[$ sum_range 1 n (fun i => i * (i - 1)) + sum_range 1 n (fun i => i) = sum_range 1 n (fun i => i ^ 2) $] *)
Lemma sum_consecutive_products (n : nat) :
  sum_range 1 n (fun i => i * (i - 1)) + sum_range 1 n (fun i => i) =
  sum_range 1 n (fun i => i ^ 2).
Proof.
(*fr3 Inutile de connaître la valeur de ces sommes : que vaut i(i − 1) + i ? *)
(*en3 There is no need to know the value of these sums: what is i(i − 1) + i? *)
(*fr2 Réunissez les deux sommes de gauche, puis comparez terme à terme. Mettez i en facteur, et servez-vous de 1 ≤ i pour simplifier i − 1 + 1. *)
(*en2 Merge the two sums on the left, then compare term by term. Factor out i, and use 1 ≤ i to simplify i − 1 + 1. *)
(*fr1:algebra
- Réunissez les deux sommes : [rewrite sum_range_add.]
- Comparez terme à terme : [apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- Mettez i en facteur : [calc = i * (i - 1 + 1).]
- Puisque 1 ≤ i : [calc = i ^ 2 by rewrite sub_add.] *)
(*en1:algebra
- Merge the two sums: [rewrite sum_range_add.]
- Compare term by term: [apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- Factor out i: [calc = i * (i - 1 + 1).]
- Since 1 ≤ i: [calc = i ^ 2 by rewrite sub_add.] *)
(*fr1:none
- [rewrite sum_range_add.]
- [apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- [rewrite <- mul_succ_r, <- add_1_r.]
- [rewrite sub_add by exact Hlo.]
- [rewrite pow_2_r.]
- [reflexivity.] *)
(*en1:none
- [rewrite sum_range_add.]
- [apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- [rewrite <- mul_succ_r, <- add_1_r.]
- [rewrite sub_add by exact Hlo.]
- [rewrite pow_2_r.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
rewrite sum_range_add.
apply sum_range_ext.
intros i [Hlo Hhi].
calc = i * (i - 1 + 1).
calc = i ^ 2 by rewrite sub_add.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite sum_range_add.
apply sum_range_ext. intros i [Hlo Hhi].
rewrite <- mul_succ_r, <- add_1_r.
rewrite sub_add by exact Hlo.
rewrite pow_2_r. reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr Un _changement d'indice_ est une réécriture comme une autre : [sum_range_shift_0] ramène une somme de a à a + n à une somme de 0 à n. Ici, une suite de période 7 a la même somme à partir du rang 7 qu'à partir du rang 0. *)
(*en An _index shift_ is a rewrite like any other: [sum_range_shift_0] turns a sum from a to a + n into a sum from 0 to n. Here, a sequence of period 7 has the same sum from index 7 on as from index 0 on. *)
Lemma example_shift (u : nat -> nat) (n : nat) :
  (forall i, u (7 + i) = u i) -> sum_range 7 (7 + n) u = sum_range 0 n u.
Proof.
intros Hu.
rewrite sum_range_shift_0.
apply sum_range_ext. intros i Hi.
apply Hu.
Qed.

(*fr *** Factoriser une somme géométrique

Montrez que [$ q ^ m + q ^ (m + 1) + … + q ^ (m + n) = q ^ m * (1 + q + … + q ^ n) $]. *)
(*en *** Factoring a geometric sum

Show that [$ q ^ m + q ^ (m + 1) + … + q ^ (m + n) = q ^ m * (1 + q + … + q ^ n) $]. *)
Lemma sum_geometric_shift (q m n : nat) :
  sum_range m (m + n) (fun i => q ^ i) = q ^ m * sum_range 0 n (fun i => q ^ i).
Proof.
(*fr3 Les deux membres ont les mêmes n + 1 termes, mais ne les numérotent pas de la même façon. *)
(*en3 Both sides have the same n + 1 terms, but do not number them in the same way. *)
(*fr2 À gauche, faites partir l'indice de 0. À droite, faites entrer le facteur dans la somme. Terme à terme, il ne reste qu'une règle de calcul sur les puissances. *)
(*en2 On the left, make the index start from 0. On the right, bring the factor into the sum. Term by term, all that is left is a law of exponents. *)
(*fr1:algebra
- Faites partir l'indice de 0 : [calc = sum_range 0 n (fun i => q ^ (m + i)) by rewrite sum_range_shift_0.]
- [calc = sum_range 0 n (fun i => q ^ m * q ^ i).]
- Sortez le facteur commun : [calc = q ^ m * sum_range 0 n (fun i => q ^ i) by rewrite sum_range_mul_l.] *)
(*en1:algebra
- Make the index start from 0: [calc = sum_range 0 n (fun i => q ^ (m + i)) by rewrite sum_range_shift_0.]
- [calc = sum_range 0 n (fun i => q ^ m * q ^ i).]
- Take the common factor out: [calc = q ^ m * sum_range 0 n (fun i => q ^ i) by rewrite sum_range_mul_l.] *)
(*fr1:none
- [rewrite sum_range_shift_0, sum_range_mul_l.]
- [apply sum_range_ext.]
- [intros i Hi.]
- [apply pow_add_r.] *)
(*en1:none
- [rewrite sum_range_shift_0, sum_range_mul_l.]
- [apply sum_range_ext.]
- [intros i Hi.]
- [apply pow_add_r.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun i => q ^ (m + i)) by rewrite sum_range_shift_0.
calc = sum_range 0 n (fun i => q ^ m * q ^ i).
calc = q ^ m * sum_range 0 n (fun i => q ^ i) by rewrite sum_range_mul_l.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite sum_range_shift_0, sum_range_mul_l.
apply sum_range_ext. intros i Hi.
apply pow_add_r.
Qed.
(* End other solution for the teacher. *)

(*fr *** Écrire une somme

Écrivez cet énoncé dans [nat], puis prouvez-le : pour tout n, la somme des doubles des entiers de 0 à n vaut le double de la somme de ces entiers. *)
(*en *** Writing a sum

Write this statement in [nat], then prove it: for every n, the sum of the doubles of the numbers from 0 to n is twice the sum of these numbers. *)
(* The student writes the statement. *)
Lemma state_sum_of_doubles (n : nat) :
  sum_range 0 n (fun i => 2 * i) = 2 * sum_range 0 n (fun i => i).
(* Or: forall n : nat, sum_n 0 (n + 1) (fun i => 2 * i) = 2 * sum_n 0 (n + 1) (fun i => i) *)
Proof.
(*fr3 Il y a deux sommes. Pour chacune, quels sont les bornes et le terme général ? *)
(*en3 There are two sums. For each, what are the bounds and the general term? *)
(*fr2 Donnez à [sum_range] ses deux bornes, puis son terme général sous la forme [(fun i => …)]. La preuve est une question de linéarité. *)
(*en2 Give [sum_range] its two bounds, then its general term in the form [(fun i => …)]. The proof is a matter of linearity. *)
(*fr1 Avec n déclaré avant les deux-points, et le facteur 2 toujours écrit à gauche :
- [rewrite sum_range_mul_l.]
- [reflexivity.] *)
(*en1 With n declared before the colon, and the factor 2 always written on the left:
- [rewrite sum_range_mul_l.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
rewrite sum_range_mul_l.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr [calc] voit aussi _sous_ une somme : écrivez-la avec son nouveau terme général. Si le changement demande un lemme, nommez-le après [by] ; ses conditions sont tirées des bornes de la somme.

Sans [calc], [rewrite (sum_range_ext _ _ _ (fun i => 1)).] donne le nouveau terme, et son égalité avec l'ancien devient le second but. Chaque [_] est un argument que Coq devine. *)
(*en [calc] also sees _under_ a sum: write the sum with its new general term. If the change needs a lemma, name it after [by]; its conditions are drawn from the bounds of the sum.

Without [calc], [rewrite (sum_range_ext _ _ _ (fun i => 1)).] gives the new term, and its equality with the old one becomes the second goal. Each [_] is an argument for Coq to guess. *)
Lemma example_new_term (n : nat) : sum_range 0 n (fun i => 1 ^ i) = S n.
Proof.
calc = sum_range 0 n (fun i => 1).
calc = S n by rewrite sum_range_const.
Qed.

(*fr [sum_range_reverse] lit une somme à l'envers. Ici, la même somme figure deux fois, et la ligne de calcul dit laquelle on retourne.

Seul, [rewrite] les transformerait toutes ; avec [rewrite sum_range_reverse at 1.], seule la première change. *)
(*en [sum_range_reverse] reads a sum backwards. Here the same sum occurs twice, and the line of the calculation says which one is reversed.

Alone, [rewrite] would change them all; with [rewrite sum_range_reverse at 1.], only the first one changes. *)
Lemma example_at (u : nat -> nat) (n : nat) :
  sum_range 0 n u * sum_range 0 n u = sum_range 0 n (fun i => u (n - i)) * sum_range 0 n u.
Proof.
calc = sum_range 0 n (fun i => u (n - i)) * sum_range 0 n u by rewrite sum_range_reverse.
Qed.

(*fr *** L'astuce du jeune Gauss

La formule 2(0 + 1 + … + n) = (n + 1)n se prouve d'ordinaire par récurrence. Retrouvez-la sans récurrence, en écrivant la somme deux fois, dont une à l'envers. *)
(*en *** Young Gauss's trick

The formula 2(0 + 1 + … + n) = (n + 1)n is usually proved by induction. Prove it without induction, by writing the sum twice, once backwards. *)
Lemma gauss_pairing (n : nat) : 2 * sum_range 0 n (fun i => i) = S n * n.
Proof.
(*fr3 Écrivez n, n − 1, …, 0 au-dessus de 0, 1, …, n : toutes les colonnes ont le même total. *)
(*en3 Write n, n − 1, …, 0 above 0, 1, …, n: every column has the same total. *)
(*fr2 Écrivez le double comme une addition, retournez la première somme seulement, puis réunissez les deux. Remplacez le terme général (n − i) + i par n : vous obtenez la somme d'une constante. *)
(*en2 Write the double as an addition, reverse the first sum only, then merge the two. Replace the general term (n − i) + i with n: you get the sum of a constant. *)
(*fr1:algebra
- Lisez l'une des deux sommes à l'envers : [calc = sum_range 0 n (fun i => n - i) + sum_range 0 n (fun i => i) by rewrite sum_range_reverse.]
- Réunissez-les : [calc = sum_range 0 n (fun i => n - i + i) by rewrite sum_range_add.]
- Chaque colonne vaut n : [calc = sum_range 0 n (fun i => n) by rewrite sub_add.]
- [calc = S n * n by rewrite sum_range_const.] *)
(*en1:algebra
- Read one of the two sums backwards: [calc = sum_range 0 n (fun i => n - i) + sum_range 0 n (fun i => i) by rewrite sum_range_reverse.]
- Merge them: [calc = sum_range 0 n (fun i => n - i + i) by rewrite sum_range_add.]
- Each column adds up to n: [calc = sum_range 0 n (fun i => n) by rewrite sub_add.]
- [calc = S n * n by rewrite sum_range_const.] *)
(*fr1:none
- [rewrite nat_double.]
- [rewrite sum_range_reverse at 1.]
- [rewrite sum_range_add.]
- [rewrite (sum_range_ext _ _ _ (fun i => n)).]
- [- rewrite sum_range_const, sub_0_r.]
- [reflexivity.]
- [- intros i [Hlo Hhi].]
- [apply sub_add.]
- [exact Hhi.] *)
(*en1:none
- [rewrite nat_double.]
- [rewrite sum_range_reverse at 1.]
- [rewrite sum_range_add.]
- [rewrite (sum_range_ext _ _ _ (fun i => n)).]
- [- rewrite sum_range_const, sub_0_r.]
- [reflexivity.]
- [- intros i [Hlo Hhi].]
- [apply sub_add.]
- [exact Hhi.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun i => n - i) + sum_range 0 n (fun i => i) by rewrite sum_range_reverse.
calc = sum_range 0 n (fun i => n - i + i) by rewrite sum_range_add.
calc = sum_range 0 n (fun i => n) by rewrite sub_add.
calc = S n * n by rewrite sum_range_const.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite nat_double.
rewrite sum_range_reverse at 1.
rewrite sum_range_add.
rewrite (sum_range_ext _ _ _ (fun i => n)).
- rewrite sum_range_const, sub_0_r. reflexivity.
- intros i [Hlo Hhi]. apply sub_add. exact Hhi.
Qed.
(* End other solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last. lia.
Qed.
(* End other solution for the teacher. *)

(*fr Quand les deux membres ont la même forme, [f_equal.] laisse de côté ce qu'ils ont en commun : pour prouver c + x = c + y, il suffit de prouver x = y. S'ils diffèrent en deux endroits, on obtient deux buts. *)
(*en When both sides have the same shape, [f_equal.] sets aside what they have in common: to prove c + x = c + y, it is enough to prove x = y. If they differ in two places, you get two goals. *)
Lemma example_f_equal (a b c : nat) : c + (a + b) * 1 = c + (b + a).
Proof.
f_equal.
rewrite mul_1_r. apply add_comm.
Qed.

(*fr *** La somme des cubes

Montrez que 0³ + 1³ + … + n³ = (0 + 1 + … + n)². Un exercice déjà fait s'utilise comme un lemme : [gauss_pairing] vous servira. *)
(*en *** The sum of the cubes

Show that 0³ + 1³ + … + n³ = (0 + 1 + … + n)². An earlier exercise can be used like a lemma: [gauss_pairing] will help. *)
Lemma sum_cubes (n : nat) :
  sum_range 0 n (fun i => i ^ 3) = sum_range 0 n (fun i => i) ^ 2.
Proof.
(*fr3 Notons T = 0 + 1 + … + n. En passant de T² à (T + (n + 1))², on gagne 2T(n + 1) + (n + 1)², et vous savez ce que vaut 2T. *)
(*en3 Write T = 0 + 1 + … + n. Going from T² to (T + (n + 1))² gains 2T(n + 1) + (n + 1)², and you know what 2T is. *)
(*fr2:algebra Dans l'hérédité, isolez le dernier terme et utilisez l'hypothèse de récurrence : vous obtenez T² + (n + 1)³. Par la formule de Gauss, c'est T² + 2T(n + 1) + (n + 1)², qui est un carré. *)
(*en2:algebra In the inductive step, take out the last term and use the induction hypothesis: you get T² + (n + 1)³. By Gauss's formula this is T² + 2T(n + 1) + (n + 1)², which is a square. *)
(*fr2:none Dans l'hérédité, isolez le dernier terme des deux sommes, utilisez l'hypothèse de récurrence et développez le carré. Écartez le T² commun aux deux membres, remplacez 2T par la formule de Gauss, puis factorisez par n + 1, deux fois. *)
(*en2:none In the inductive step, take the last term out of both sums, use the induction hypothesis and expand the square. Set aside the T² common to both sides, replace 2T by Gauss's formula, then factor out n + 1, twice. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = sum_range 0 n (fun i => i ^ 3) + S n ^ 3 by rewrite sum_range_0_last.]
- [calc = sum_range 0 n (fun i => i) ^ 2 + S n ^ 3 by rewrite IH.]
- La formule de Gauss donne un double produit : [calc = sum_range 0 n (fun i => i) ^ 2 + 2 * sum_range 0 n (fun i => i) * S n + S n ^ 2 by rewrite gauss_pairing.]
- On reconnaît un carré : [calc = (sum_range 0 n (fun i => i) + S n) ^ 2.]
- [calc = sum_range 0 (S n) (fun i => i) ^ 2 by rewrite sum_range_0_last.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = sum_range 0 n (fun i => i ^ 3) + S n ^ 3 by rewrite sum_range_0_last.]
- [calc = sum_range 0 n (fun i => i) ^ 2 + S n ^ 3 by rewrite IH.]
- Gauss's formula gives a cross term: [calc = sum_range 0 n (fun i => i) ^ 2 + 2 * sum_range 0 n (fun i => i) * S n + S n ^ 2 by rewrite gauss_pairing.]
- This is a square: [calc = (sum_range 0 n (fun i => i) + S n) ^ 2.]
- [calc = sum_range 0 (S n) (fun i => i) ^ 2 by rewrite sum_range_0_last.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc.]
- [f_equal.]
- [rewrite mul_assoc, gauss_pairing.]
- [rewrite (pow_succ_r (S n) 2), pow_2_r.]
- [rewrite <- mul_add_distr_r, <- mul_succ_r.]
- [apply mul_comm.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc.]
- [f_equal.]
- [rewrite mul_assoc, gauss_pairing.]
- [rewrite (pow_succ_r (S n) 2), pow_2_r.]
- [rewrite <- mul_add_distr_r, <- mul_succ_r.]
- [apply mul_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = sum_range 0 n (fun i => i ^ 3) + S n ^ 3 by rewrite sum_range_0_last.
  calc = sum_range 0 n (fun i => i) ^ 2 + S n ^ 3 by rewrite IH.
  calc = sum_range 0 n (fun i => i) ^ 2 + 2 * sum_range 0 n (fun i => i) * S n + S n ^ 2
    by rewrite gauss_pairing.
  calc = (sum_range 0 n (fun i => i) + S n) ^ 2.
  calc = sum_range 0 (S n) (fun i => i) ^ 2 by rewrite sum_range_0_last.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc. f_equal.
  rewrite mul_assoc, gauss_pairing.
  rewrite (pow_succ_r (S n) 2), pow_2_r.
  rewrite <- mul_add_distr_r, <- mul_succ_r. apply mul_comm.
Qed.
(* End other solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite !sum_range_0_last, IH, nat_sqr_add, mul_assoc, gauss_pairing.
  simpl. ring.
Qed.
(* End other solution for the teacher. *)

(*fr ** Factorielles *)
(*en ** Factorials *)

(*fr [fact n] est la factorielle n! = 1 × 2 × … × n. Deux lemmes la décrivent : [fact_0] dit que 0! = 1, et [fact_succ] que (n + 1)! = n! × (n + 1).

_Attention aux grands nombres._ Coq compte ici avec des bâtons : 3 est [S (S (S 0))]. Calculer 10! lui en demanderait plus de trois millions. Réservez [compute] aux petites valeurs. *)
(*en [fact n] is the factorial n! = 1 × 2 × … × n. Two lemmas describe it: [fact_0] says that 0! = 1, and [fact_succ] that (n + 1)! = n! × (n + 1).

_Beware of large numbers._ Here Coq counts with tally marks: 3 is [S (S (S 0))]. Computing 10! would take more than three million of them. Keep [compute] for small values. *)
Lemma example_fact (n : nat) : fact (S (S n)) = fact n * (S n * S (S n)).
Proof.
rewrite (fact_succ (S n)).
rewrite fact_succ, mul_assoc.
reflexivity.
Qed.

(*fr *** Une factorielle est strictement positive

Montrez que n! > 0 pour tout n. Cet énoncé, comme plusieurs des suivants, figure dans la bibliothèque : pour le prouver, vous ne pouvez citer ni lui ni ses conséquences. *)
(*en *** A factorial is positive

Show that n! > 0 for every n. This statement, like several to come, is in the library: to prove it, you may cite neither it nor its consequences. *)
Lemma fact_pos n : 0 < fact n.
Proof.
(*fr3 On part de 1, et l'on ne multiplie jamais par zéro. *)
(*en3 You start from 1, and never multiply by zero. *)
(*fr2 Raisonnez par récurrence sur n. Il vous faut deux lemmes sur l'ordre : un successeur est strictement positif, et un produit de facteurs strictement positifs l'est aussi. *)
(*en2 Use induction on n. You need two lemmas on order: a successor is positive, and so is a product of positive factors. *)
(*fr1
- [induction n as [|n IH].]
- Initialisation : [- numbers.]
- Hérédité : [- rewrite fact_succ.]
- Les deux facteurs sont strictement positifs : [apply mul_pos_pos.]
- [+ exact IH.]
- [+ apply lt_0_succ.] *)
(*en1
- [induction n as [|n IH].]
- Base case: [- numbers.]
- Inductive step: [- rewrite fact_succ.]
- Both factors are positive: [apply mul_pos_pos.]
- [+ exact IH.]
- [+ apply lt_0_succ.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- numbers.
- rewrite fact_succ.
  apply mul_pos_pos.
  + exact IH.
  + apply lt_0_succ.
Qed.
(* End solution for the teacher. *)

(*fr *** Une somme de factorielles

Montrez que [$ 1 + sum_range 0 n (fun i => fact i * i) = fact (n + 1) $]. *)
(*en *** A sum of factorials

Show that [$ 1 + sum_range 0 n (fun i => fact i * i) = fact (n + 1) $]. *)
Lemma sum_times_fact (n : nat) : 1 + sum_range 0 n (fun i => fact i * i) = fact (S n).
Proof.
(*fr3 Ajouter m! × m à m! donne la factorielle suivante. *)
(*en3 Adding m! × m to m! gives the next factorial. *)
(*fr2 Commencez comme pour les grains de blé : récurrence, dernier terme, hypothèse de récurrence. Mettez ensuite (n + 1)! en facteur, et reconnaissez (n + 2)!. *)
(*en2 Start as for the grains of wheat: induction, last term, induction hypothesis. Then factor out (n + 1)!, and recognise (n + 2)!. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = 1 + sum_range 0 n (fun i => fact i * i) + fact (S n) * S n by rewrite sum_range_0_last.]
- Puis factorisez : [calc = fact (S n) * S (S n) by rewrite IH.]
- [calc = fact (S (S n)) by rewrite fact_succ.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = 1 + sum_range 0 n (fun i => fact i * i) + fact (S n) * S n by rewrite sum_range_0_last.]
- Then factor: [calc = fact (S n) * S (S n) by rewrite IH.]
- [calc = fact (S (S n)) by rewrite fact_succ.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite sum_range_0_last, add_assoc, IH.]
- [rewrite (fact_succ (S n)), (mul_succ_r _ (S n)).]
- [apply add_comm.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite sum_range_0_last, add_assoc, IH.]
- [rewrite (fact_succ (S n)), (mul_succ_r _ (S n)).]
- [apply add_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = 1 + sum_range 0 n (fun i => fact i * i) + fact (S n) * S n by rewrite sum_range_0_last.
  calc = fact (S n) * S (S n) by rewrite IH.
  calc = fact (S (S n)) by rewrite fact_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, add_assoc, IH.
  rewrite (fact_succ (S n)), (mul_succ_r _ (S n)). apply add_comm.
Qed.
(* End other solution for the teacher. *)

(*fr Voici une récurrence _à partir du rang 3_. [revert n.] est l'inverse de [intros n.] : le but redevient « pour tout n », ce qu'attend le lemme [nat_ind_from].

Un calcul peut mêler [=], [<=] et [<]. Pour majorer grâce à une inégalité [H], écrivez [by exact H] : Coq la multiplie et lui ajoute ce qu'il faut.

Sans [calc], [apply (le_trans _ m).] coupe x ≤ y en x ≤ m et m ≤ y. *)
(*en Here is an induction _starting at 3_. [revert n.] is the opposite of [intros n.]: the goal starts with “for every n” again, which is what the lemma [nat_ind_from] expects.

A calculation can mix [=], [<=] and [<]. To get an upper bound from an inequality [H], write [by exact H]: Coq multiplies it and adds to it as needed.

Without [calc], [apply (le_trans _ m).] cuts x ≤ y into x ≤ m and m ≤ y. *)
Lemma example_from_rank (n : nat) : 3 <= n -> 2 * n <= fact n.
Proof.
revert n.
apply nat_ind_from.
- numbers.
- intros n Hn IH.
  calc <= 2 * n * S n by exact Hn.
  calc <= fact n * S n by exact IH.
  calc = fact (S n) by rewrite fact_succ.
Qed.

(*fr *** La factorielle dépasse les puissances de 2

Montrez que [$ 2 ^ n <= fact n $] dès que n ≥ 4. *)
(*en *** The factorial overtakes the powers of 2

Show that [$ 2 ^ n <= fact n $] as soon as n ≥ 4. *)
Lemma fact_beats_power (n : nat) : 4 <= n -> 2 ^ n <= fact n.
Proof.
(*fr3 D'un rang au suivant, un membre est multiplié par 2, et l'autre par n + 1. *)
(*en3 From n to n + 1, one side is multiplied by 2, and the other by n + 1. *)
(*fr2:algebra Faites une récurrence à partir du rang 4, où 16 ≤ 24. Dans l'hérédité, calculez : [$ 2 ^ (n + 1) = 2 * 2 ^ n <= 2 * fact n <= fact n * (n + 1) = fact (n + 1) $]. *)
(*en2:algebra Use induction starting at 4, where 16 ≤ 24. In the inductive step, calculate: [$ 2 ^ (n + 1) = 2 * 2 ^ n <= 2 * fact n <= fact n * (n + 1) = fact (n + 1) $]. *)
(*fr2:none Faites une récurrence à partir du rang 4, où 16 ≤ 24. Dans l'hérédité, écrivez les deux membres comme des produits et comparez-les facteur à facteur. Pour 2 ≤ n + 1, passez par 2 ≤ 4 ≤ n. *)
(*en2:none Use induction starting at 4, where 16 ≤ 24. In the inductive step, write both sides as products and compare them factor by factor. For 2 ≤ n + 1, go through 2 ≤ 4 ≤ n. *)
(*fr1:algebra
- [revert n.]
- [apply nat_ind_from.]
- Au rang 4 : [- numbers.]
- Hérédité : [- intros n Hn IH.]
- [calc = 2 * 2 ^ n.]
- [calc <= 2 * fact n by exact IH.]
- Puisque 4 ≤ n : [calc <= fact n * S n by exact Hn.]
- [calc = fact (S n) by rewrite fact_succ.] *)
(*en1:algebra
- [revert n.]
- [apply nat_ind_from.]
- For 4: [- numbers.]
- Inductive step: [- intros n Hn IH.]
- [calc = 2 * 2 ^ n.]
- [calc <= 2 * fact n by exact IH.]
- Since 4 ≤ n: [calc <= fact n * S n by exact Hn.]
- [calc = fact (S n) by rewrite fact_succ.] *)
(*fr1:none
- [revert n.]
- [apply nat_ind_from.]
- Initialisation : [- apply sub_0_le.]
- [reflexivity.]
- Hérédité : [- intros n Hn IH.]
- [rewrite pow_succ_r, fact_succ, mul_comm.]
- [apply mul_le_mono.]
- [+ exact IH.]
- [+ apply le_le_succ_r.]
- [apply (le_trans _ 4).]
- [* apply sub_0_le.]
- [reflexivity.]
- [* exact Hn.] *)
(*en1:none
- [revert n.]
- [apply nat_ind_from.]
- Base case: [- apply sub_0_le.]
- [reflexivity.]
- Inductive step: [- intros n Hn IH.]
- [rewrite pow_succ_r, fact_succ, mul_comm.]
- [apply mul_le_mono.]
- [+ exact IH.]
- [+ apply le_le_succ_r.]
- [apply (le_trans _ 4).]
- [* apply sub_0_le.]
- [reflexivity.]
- [* exact Hn.] *)
(* Begin solution for the teacher. *)
revert n.
apply nat_ind_from.
- numbers.
- intros n Hn IH.
  calc = 2 * 2 ^ n.
  calc <= 2 * fact n by exact IH.
  calc <= fact n * S n by exact Hn.
  calc = fact (S n) by rewrite fact_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
revert n. apply nat_ind_from.
- apply sub_0_le. reflexivity.
- intros n Hn IH. rewrite pow_succ_r, fact_succ, mul_comm. apply mul_le_mono.
  + exact IH.
  + apply le_le_succ_r. apply (le_trans _ 4).
    * apply sub_0_le. reflexivity.
    * exact Hn.
Qed.
(* End other solution for the teacher. *)

(*fr [(a | b)] se lit « a divise b » : il existe k tel que b = k × a.

[destruct n as [|n].] distingue deux cas, zéro et un successeur, sans hypothèse de récurrence. Et [apply … in H.] raisonne vers l'avant : le lemme transforme le fait [H] en sa conséquence. Ici, [0 < 0] devient [False]. *)
(*en [(a | b)] reads “a divides b”: there is a k such that b = k × a.

[destruct n as [|n].] separates two cases, zero and a successor, with no induction hypothesis. And [apply … in H.] reasons forwards: the lemma turns the fact [H] into its consequence. Here, [0 < 0] becomes [False]. *)
Lemma example_divide (n : nat) : 0 < n -> (n | fact n).
Proof.
intros H. destruct n as [|n].
- apply nlt_0_r in H. contradiction.
- exists (fact n). apply fact_succ.
Qed.

(*fr Un lemme suivi de ses arguments, puis des faits qui prouvent ses conditions, est lui-même un fait. On peut donc le donner à [exact], à [rewrite] ou, s'il conclut par un « ou », à [destruct]. *)
(*en A lemma followed by its arguments, then by the facts that prove its conditions, is itself a fact. So you can give it to [exact], to [rewrite] or, if it ends in an “or”, to [destruct]. *)
Lemma example_cases (n k : nat) : k <= S n -> k - n = 0 \/ k - n = 1.
Proof.
intros H. destruct (nat_le_succ_cases k n H) as [Hle | Heq].
- left. apply sub_0_le. exact Hle.
- right. rewrite Heq, <- add_1_l. apply add_sub.
Qed.

(*fr *** Des diviseurs de n!

Tout entier k compris entre 1 et n divise n!. Le lemme [lt_nge] aide à écarter un cas impossible. *)
(*en *** Some divisors of n!

Every number k from 1 to n divides n!. The lemma [lt_nge] helps to rule out an impossible case. *)
Lemma fact_divide n k : 0 < k -> k <= n -> (k | fact n).
Proof.
(*fr3 Dans (n + 1)! = n! × (n + 1), ou bien k est le dernier facteur, ou bien il figure déjà dans n!. *)
(*en3 In (n + 1)! = n! × (n + 1), either k is the last factor, or it already appears in n!. *)
(*fr2 Raisonnez par récurrence sur n. Au rang 0, les deux hypothèses se contredisent. Dans l'hérédité, distinguez k ≤ n et k = n + 1 : dans chaque cas, k divise l'un des deux facteurs, donc le produit. *)
(*en2 Use induction on n. For 0, the two hypotheses contradict each other. In the inductive step, separate k ≤ n from k = n + 1: in each case k divides one of the two factors, hence the product. *)
(*fr1
- [intros Hk Hn.]
- [induction n as [|n IH].]
- Au rang 0, les hypothèses se contredisent : [- apply lt_nge in Hk.]
- [contradiction.]
- Hérédité : [- rewrite fact_succ.]
- [destruct (nat_le_succ_cases k n Hn) as [Hle | Heq].]
- Si k ≤ n, il divise le premier facteur : [+ apply divide_mul_l.]
- [apply IH.]
- [exact Hle.]
- Sinon, il est le second : [+ apply divide_mul_r.]
- [rewrite Heq.]
- [apply divide_refl.] *)
(*en1
- [intros Hk Hn.]
- [induction n as [|n IH].]
- For 0, the hypotheses contradict each other: [- apply lt_nge in Hk.]
- [contradiction.]
- Inductive step: [- rewrite fact_succ.]
- [destruct (nat_le_succ_cases k n Hn) as [Hle | Heq].]
- If k ≤ n, it divides the first factor: [+ apply divide_mul_l.]
- [apply IH.]
- [exact Hle.]
- Otherwise it is the second one: [+ apply divide_mul_r.]
- [rewrite Heq.]
- [apply divide_refl.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Factorial.fact_divide n k).
Qed.
(* End solution for the teacher. *)

(*fr *** L'idée d'Euclide

Entre 1 et n, le seul diviseur de n! + 1 est 1. C'est la raison pour laquelle il existe des nombres premiers aussi grands que l'on veut. *)
(*en *** Euclid's idea

From 1 to n, the only divisor of n! + 1 is 1. This is why there are primes as large as you like. *)
Lemma euclid_step (n k : nat) : 0 < k -> k <= n -> (k | fact n + 1) -> k = 1.
Proof.
(*fr3 Que dire d'un entier qui divise deux nombres consécutifs ? *)
(*en3 What can you say of a number that divides two consecutive numbers? *)
(*fr2 Il suffit de montrer que k divise 1. Or k divise n!, d'après l'exercice précédent, et il divise n! + 1 : cherchez le lemme qui en déduit qu'il divise l'autre terme de l'addition. *)
(*en2 It is enough to show that k divides 1. Now k divides n!, by the previous exercise, and it divides n! + 1: look for the lemma that deduces that it divides the other term of the addition. *)
(*fr1
- [intros Hk Hn Hdiv.]
- Il suffit que k divise 1 : [apply divide_1_r.]
- [apply (nat_divide_add_rev k (fact n)).]
- Il divise le premier terme : [- apply fact_divide.]
- [+ exact Hk.]
- [+ exact Hn.]
- Et il divise la somme : [- exact Hdiv.] *)
(*en1
- [intros Hk Hn Hdiv.]
- It is enough that k divides 1: [apply divide_1_r.]
- [apply (nat_divide_add_rev k (fact n)).]
- It divides the first term: [- apply fact_divide.]
- [+ exact Hk.]
- [+ exact Hn.]
- And it divides the sum: [- exact Hdiv.] *)
(* Begin solution for the teacher. *)
intros Hk Hn Hdiv.
apply divide_1_r.
apply (nat_divide_add_rev k (fact n)).
- apply fact_divide.
  + exact Hk.
  + exact Hn.
- exact Hdiv.
Qed.
(* End solution for the teacher. *)

(*fr *** Dire « à partir de »

Écrivez cet énoncé dans [nat], puis prouvez-le : à partir de n = 2, la factorielle de n est divisible par 2. *)
(*en *** Saying “from… on”

Write this statement in [nat], then prove it: from n = 2 on, the factorial of n is divisible by 2. *)
(* The student writes the statement. *)
Lemma state_fact_even (n : nat) : 2 <= n -> (2 | fact n).
(* Or: forall n : nat, 1 < n -> (2 | fact n) *)
(* Or: forall n : nat, 2 <= n -> exists k, fact n = k * 2 *)
(* Or: forall n : nat, 2 <= n -> fact n mod 2 = 0 *)
(* Or: forall n : nat, (2 | fact (n + 2)) *)
Proof.
(*fr3 « À partir de » est une hypothèse. Sans elle, l'énoncé serait faux : essayez n = 1. *)
(*en3 “From… on” is a hypothesis. Without it the statement would be false: try n = 1. *)
(*fr2 L'hypothèse est une inégalité large, et la conclusion une divisibilité. Aucune récurrence n'est utile : c'est un cas particulier de « Des diviseurs de n! ». *)
(*en2 The hypothesis is a weak inequality, and the conclusion a divisibility. No induction is needed: this is a special case of “Some divisors of n!”. *)
(*fr1 Avec n déclaré avant les deux-points :
- [intros H.]
- [apply fact_divide.]
- [- numbers.]
- [- exact H.] *)
(*en1 With n declared before the colon:
- [intros H.]
- [apply fact_divide.]
- [- numbers.]
- [- exact H.] *)
(* Begin solution for the teacher. *)
intros H.
apply fact_divide.
- numbers.
- exact H.
Qed.
(* End solution for the teacher. *)

(*fr ** Le triangle de Pascal *)
(*en ** Pascal's triangle *)

(*fr [binom n k] est le coefficient binomial « k parmi n », noté [$ binom n k $] : le nombre de façons de choisir k objets parmi n. Il est défini par le triangle de Pascal, c'est-à-dire par trois règles :

- [binom_0_r] : [$ binom n 0 = 1 $] ;
- [binom_0_succ] : [$ binom 0 (k + 1) = 0 $] ;
- [binom_succ_succ] : chaque autre case est la somme de deux cases de la ligne précédente. *)
(*en [binom n k] is the binomial coefficient “n choose k”, written [$ binom n k $]: the number of ways to choose k objects out of n. It is defined by Pascal's triangle, that is, by three rules:

- [binom_0_r]: [$ binom n 0 = 1 $];
- [binom_0_succ]: [$ binom 0 (k + 1) = 0 $];
- [binom_succ_succ]: every other entry is the sum of two entries of the row before. *)
Lemma example_binom : binom 5 2 = 10 /\ binom 5 2 = binom 4 1 + binom 4 2.
Proof.
split.
- compute. reflexivity.
- apply binom_succ_succ.
Qed.

(*fr *** La formule de Pascal

Montrez que [$ binom (n + 1) (k + 1) = binom n k + binom n (k + 1) $], écrit cette fois comme dans votre cours, avec des « + 1 ». *)
(*en *** Pascal's rule

Show that [$ binom (n + 1) (k + 1) = binom n k + binom n (k + 1) $], written this time as in your textbook, with “+ 1”. *)
Lemma binom_pascal n k : binom (n + 1) (k + 1) = binom n k + binom n (k + 1).
Proof.
(*fr3 C'est la règle qui construit le triangle, à ceci près que, pour Coq, [n + 1] et le successeur de n sont deux écritures différentes. *)
(*en3 This is the rule that builds the triangle, except that, to Coq, [n + 1] and the successor of n are two different expressions. *)
(*fr2:algebra Écrivez d'abord le membre de gauche avec des successeurs : ce n'est que de l'algèbre. Vous reconnaîtrez l'une des trois règles. *)
(*en2:algebra First write the left side with successors: that is only algebra. You will recognise one of the three rules. *)
(*fr2:none Cherchez le lemme qui change un « + 1 » en successeur, et utilisez-le partout. Vous reconnaîtrez l'une des trois règles. *)
(*en2:none Look for the lemma that turns a “+ 1” into a successor, and use it everywhere. You will recognise one of the three rules. *)
(*fr1:algebra
- Écrivez des successeurs : [calc = binom (S n) (S k).]
- [calc = binom n k + binom n (k + 1) by rewrite binom_succ_succ.] *)
(*en1:algebra
- Write successors: [calc = binom (S n) (S k).]
- [calc = binom n k + binom n (k + 1) by rewrite binom_succ_succ.] *)
(*fr1:none
- [rewrite !add_1_r.]
- [apply binom_succ_succ.] *)
(*en1:none
- [rewrite !add_1_r.]
- [apply binom_succ_succ.] *)
(* Begin solution for the teacher. *)
calc = binom (S n) (S k).
calc = binom n k + binom n (k + 1) by rewrite binom_succ_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_pascal n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** Deux lignes plus haut

Montrez que [$ binom (n + 2) (k + 2) = binom n k + 2 * binom n (k + 1) + binom n (k + 2) $]. *)
(*en *** Two rows up

Show that [$ binom (n + 2) (k + 2) = binom n k + 2 * binom n (k + 1) + binom n (k + 2) $]. *)
Lemma pascal_twice (n k : nat) :
  binom (S (S n)) (S (S k)) = binom n k + 2 * binom n (S k) + binom n (S (S k)).
Proof.
(*fr3 Dessinez trois lignes du triangle : une case a deux parents, qui ont eux-mêmes un parent commun. *)
(*en3 Draw three rows of the triangle: an entry has two parents, and they have one parent in common. *)
(*fr2 Appliquez la règle du triangle au membre de gauche, puis aux deux termes obtenus. L'un des quatre termes figure deux fois. *)
(*en2 Apply the rule of the triangle to the left side, then to the two terms you get. One of the four terms occurs twice. *)
(*fr1:algebra
- Une ligne plus haut : [calc = binom (S n) (S k) + binom (S n) (S (S k)) by rewrite binom_succ_succ.]
- Puis une autre : [calc = binom n k + 2 * binom n (S k) + binom n (S (S k)) by rewrite !binom_succ_succ.] *)
(*en1:algebra
- One row up: [calc = binom (S n) (S k) + binom (S n) (S (S k)) by rewrite binom_succ_succ.]
- Then another: [calc = binom n k + 2 * binom n (S k) + binom n (S (S k)) by rewrite !binom_succ_succ.] *)
(*fr1:none
- [rewrite !binom_succ_succ.]
- [rewrite nat_double, !add_assoc.]
- [reflexivity.] *)
(*en1:none
- [rewrite !binom_succ_succ.]
- [rewrite nat_double, !add_assoc.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
calc = binom (S n) (S k) + binom (S n) (S (S k)) by rewrite binom_succ_succ.
calc = binom n k + 2 * binom n (S k) + binom n (S (S k)) by rewrite !binom_succ_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite !binom_succ_succ.
rewrite nat_double, !add_assoc. reflexivity.
Qed.
(* End other solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite !binom_succ_succ. ring.
Qed.
(* End other solution for the teacher. *)

(*fr *** Choisir un seul objet

Montrez que [$ binom n 1 = n $]. *)
(*en *** Choosing a single object

Show that [$ binom n 1 = n $]. *)
Lemma binom_1_r n : binom n 1 = n.
Proof.
(*fr3 Dans le triangle, la colonne k = 1 longe une colonne de 1 : de combien augmente-t-elle à chaque ligne ? *)
(*en3 In the triangle, the column k = 1 runs beside a column of ones: how much does it grow with each row? *)
(*fr2 Raisonnez par récurrence sur n. Comme 1 est le successeur de 0, la règle du triangle s'applique à [$ binom (n + 1) 1 $], et vous connaissez les deux termes qu'elle donne. *)
(*en2 Use induction on n. Since 1 is the successor of 0, the rule of the triangle applies to [$ binom (n + 1) 1 $], and you know both the terms it gives. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = binom n 0 + binom n 1 by rewrite binom_succ_succ.]
- Les deux termes sont connus : [calc = S n by rewrite binom_0_r, IH.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = binom n 0 + binom n 1 by rewrite binom_succ_succ.]
- Both terms are known: [calc = S n by rewrite binom_0_r, IH.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite binom_succ_succ, binom_0_r, IH.]
- [reflexivity.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite binom_succ_succ, binom_0_r, IH.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = binom n 0 + binom n 1 by rewrite binom_succ_succ.
  calc = S n by rewrite binom_0_r, IH.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_1_r n).
Qed.
(* End other solution for the teacher. *)

(*fr *** Les poignées de main

Quand n + 1 personnes se saluent toutes, il y a [$ binom (n + 1) 2 $] poignées de main. Montrez que ce nombre vaut 0 + 1 + … + n. *)
(*en *** Handshakes

When n + 1 people all greet each other, there are [$ binom (n + 1) 2 $] handshakes. Show that this number is 0 + 1 + … + n. *)
Lemma handshakes (n : nat) : binom (S n) 2 = sum_range 0 n (fun i => i).
Proof.
(*fr3 Faites entrer les personnes une à une : chacune serre la main de celles qui sont déjà là. *)
(*en3 Let the people in one at a time: each shakes hands with those already there. *)
(*fr2 Raisonnez par récurrence sur n. La règle du triangle coupe [$ binom (n + 2) 2 $] en deux termes : l'un est donné par l'exercice précédent, l'autre par l'hypothèse de récurrence. À droite, isolez le dernier terme. *)
(*en2 Use induction on n. The rule of the triangle cuts [$ binom (n + 2) 2 $] into two terms: one is given by the previous exercise, the other by the induction hypothesis. On the right, take out the last term. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = binom (S n) 1 + binom (S n) 2 by rewrite binom_succ_succ.]
- [calc = sum_range 0 n (fun i => i) + S n by rewrite binom_1_r, IH.]
- [calc = sum_range 0 (S n) (fun i => i) by rewrite sum_range_0_last.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = binom (S n) 1 + binom (S n) 2 by rewrite binom_succ_succ.]
- [calc = sum_range 0 n (fun i => i) + S n by rewrite binom_1_r, IH.]
- [calc = sum_range 0 (S n) (fun i => i) by rewrite sum_range_0_last.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last.]
- [apply add_comm.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last.]
- [apply add_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = binom (S n) 1 + binom (S n) 2 by rewrite binom_succ_succ.
  calc = sum_range 0 n (fun i => i) + S n by rewrite binom_1_r, IH.
  calc = sum_range 0 (S n) (fun i => i) by rewrite sum_range_0_last.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last. apply add_comm.
Qed.
(* End other solution for the teacher. *)

(*fr Une case du triangle dépend de _deux_ cases de la ligne précédente : il faut souvent une hypothèse de récurrence valable pour toute la ligne. On écrit donc [revert k.] avant la récurrence, et [IH] commence alors par « pour tout k ».

Il y a ensuite quatre cas, selon que n et k sont nuls ou non. *)
(*en An entry of the triangle depends on _two_ entries of the row before: you often need an induction hypothesis that holds for the whole row. So write [revert k.] before the induction, and [IH] then starts with “for every k”.

There are then four cases, according to whether n and k are zero. *)
Lemma example_generalise (n k : nat) : binom n k <= 2 ^ n.
Proof.
revert k.
induction n as [|n IH].
- intros k.
  destruct k as [|k].
  + numbers.
  + rewrite binom_0_succ.
    numbers.
- intros k.
  destruct k as [|k].
  + calc = binom n 0 by rewrite !binom_0_r.
    calc <= 2 ^ n by apply IH.
    calc <= 2 ^ S n.
  + calc = binom n k + binom n (S k) by rewrite binom_succ_succ.
    calc <= 2 ^ n + binom n (S k) by apply IH.
    calc <= 2 ^ S n by apply IH.
Qed.

(*fr *** Au-delà de la diagonale

On ne peut pas choisir plus d'objets qu'il n'y en a : si n < k, alors [$ binom n k = 0 $]. *)
(*en *** Beyond the diagonal

You cannot choose more objects than there are: if n < k, then [$ binom n k = 0 $]. *)
Lemma binom_gt n k : n < k -> binom n k = 0.
Proof.
(*fr3 Une case située à droite de la diagonale est la somme de deux cases qui le sont aussi. *)
(*en3 An entry to the right of the diagonal is the sum of two entries that are there too. *)
(*fr2 Faites une récurrence sur n valable pour tout k, et distinguez k = 0, qui contredit l'hypothèse. La ligne 0 est une règle du triangle. Dans le dernier cas, déduisez n < k de n + 1 < k + 1, puis utilisez l'hypothèse de récurrence en k et en k + 1. *)
(*en2 Use an induction on n that holds for every k, and set apart k = 0, which contradicts the hypothesis. Row 0 is a rule of the triangle. In the last case, deduce n < k from n + 1 < k + 1, then use the induction hypothesis at k and at k + 1. *)
(*fr1:algebra
- [revert k.]
- [induction n as [|n IH].]
- La ligne 0 : [- intros k H.]
- [destruct k as [|k].]
- Le fait 0 < 0 est faux : [+ numbers.]
- [+ apply binom_0_succ.]
- Hérédité : [- intros k H.]
- [destruct k as [|k].]
- Là encore, k = 0 est impossible : [+ apply nlt_0_r in H.]
- [contradiction.]
- [+ calc = binom n k + binom n (S k) by rewrite binom_succ_succ.]
- Les deux termes sont nuls : [calc = 0 by rewrite !IH.] *)
(*en1:algebra
- [revert k.]
- [induction n as [|n IH].]
- Row 0: [- intros k H.]
- [destruct k as [|k].]
- The fact 0 < 0 is false: [+ numbers.]
- [+ apply binom_0_succ.]
- Inductive step: [- intros k H.]
- [destruct k as [|k].]
- Here again, k = 0 is impossible: [+ apply nlt_0_r in H.]
- [contradiction.]
- [+ calc = binom n k + binom n (S k) by rewrite binom_succ_succ.]
- Both terms are zero: [calc = 0 by rewrite !IH.] *)
(*fr1:none
- [revert k.]
- [induction n as [|n IH]; intros k H; destruct k as [|k].]
- [1,3: apply nlt_0_r in H; contradiction.]
- [- apply binom_0_succ.]
- [- apply succ_lt_mono in H.]
- [rewrite binom_succ_succ, (IH k H), (IH (S k)).]
- [+ reflexivity.]
- [+ apply le_le_succ_r.]
- [exact H.] *)
(*en1:none
- [revert k.]
- [induction n as [|n IH]; intros k H; destruct k as [|k].]
- [1,3: apply nlt_0_r in H; contradiction.]
- [- apply binom_0_succ.]
- [- apply succ_lt_mono in H.]
- [rewrite binom_succ_succ, (IH k H), (IH (S k)).]
- [+ reflexivity.]
- [+ apply le_le_succ_r.]
- [exact H.] *)
(* Begin solution for the teacher. *)
revert k.
induction n as [|n IH].
- intros k H.
  destruct k as [|k].
  + numbers.
  + apply binom_0_succ.
- intros k H.
  destruct k as [|k].
  + apply nlt_0_r in H.
    contradiction.
  + calc = binom n k + binom n (S k) by rewrite binom_succ_succ.
    calc = 0 by rewrite !IH.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_gt n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** La diagonale

Il n'y a qu'une façon de tout choisir : [$ binom n n = 1 $]. *)
(*en *** The diagonal

There is only one way to choose everything: [$ binom n n = 1 $]. *)
Lemma binom_diag n : binom n n = 1.
Proof.
(*fr3 Des deux parents d'une case de la diagonale, l'un est sur la diagonale. Où est l'autre ? *)
(*en3 Of the two parents of an entry on the diagonal, one is on the diagonal. Where is the other? *)
(*fr2 Une récurrence simple sur n suffit. La règle du triangle donne [$ binom n n + binom n (n + 1) $], et le second terme est nul d'après l'exercice précédent, dont il faut vérifier la condition. *)
(*en2 A plain induction on n is enough. The rule of the triangle gives [$ binom n n + binom n (n + 1) $], and the second term is zero by the previous exercise, whose condition must be checked. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = binom n n + binom n (S n) by rewrite binom_succ_succ.]
- Le second terme est nul : [calc = binom n n by rewrite (binom_gt n (S n)).]
- [calc = 1 by rewrite IH.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = binom n n + binom n (S n) by rewrite binom_succ_succ.]
- The second term is zero: [calc = binom n n by rewrite (binom_gt n (S n)).]
- [calc = 1 by rewrite IH.] *)
(*fr1:none
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- rewrite binom_succ_succ, IH, binom_gt by apply lt_succ_diag_r.]
- [reflexivity.] *)
(*en1:none
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- rewrite binom_succ_succ, IH, binom_gt by apply lt_succ_diag_r.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = binom n n + binom n (S n) by rewrite binom_succ_succ.
  calc = binom n n by rewrite (binom_gt n (S n)).
  calc = 1 by rewrite IH.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_diag n).
Qed.
(* End other solution for the teacher. *)

(*fr *** Écrire un coefficient binomial

Écrivez cet énoncé dans [nat], puis prouvez-le : pour tout n, il y a au moins autant de façons de choisir deux objets parmi n + 1 que parmi n. *)
(*en *** Writing a binomial coefficient

Write this statement in [nat], then prove it: for every n, there are at least as many ways to choose two objects out of n + 1 as out of n. *)
(* The student writes the statement. *)
Lemma state_more_pairs (n : nat) : binom n 2 <= binom (n + 1) 2.
(* Or: forall n : nat, binom n 2 <= binom (S n) 2 *)
Proof.
(*fr3 « Au moins autant » permet l'égalité. Lequel des deux nombres est le plus grand ? *)
(*en3 “At least as many” allows for equality. Which of the two numbers is the greater? *)
(*fr2 [binom] prend d'abord le nombre d'objets, puis le nombre de ceux que l'on choisit. Pour la preuve, la règle du triangle écrit le plus grand des deux comme une somme. *)
(*en2 [binom] takes first the number of objects, then how many are chosen. For the proof, the rule of the triangle writes the greater of the two as a sum. *)
(*fr1 Avec n déclaré avant les deux-points, et n + 1 écrit tel quel :
- [rewrite add_1_r.]
- [rewrite binom_succ_succ.]
- [apply nat_le_add_l.] *)
(*en1 With n declared before the colon, and n + 1 written as such:
- [rewrite add_1_r.]
- [rewrite binom_succ_succ.]
- [apply nat_le_add_l.] *)
(* Begin solution for the teacher. *)
rewrite add_1_r.
rewrite binom_succ_succ.
apply nat_le_add_l.
Qed.
(* End solution for the teacher. *)

(*fr ** La formule du capitaine *)
(*en ** Committee and chair *)

(*fr *** Une équipe et son capitaine

Parmi n + 1 joueurs, on forme une équipe de k + 1 joueurs, dont un capitaine. On peut choisir l'équipe puis son capitaine, ou le capitaine puis ses équipiers. D'où la formule du capitaine, ou du pion : [$ (k + 1) * binom (n + 1) (k + 1) = (n + 1) * binom n k $].

Prouvez-la à partir des règles du triangle. Faites d'abord le calcul de l'hérédité sur papier. *)
(*en *** A committee and its chair

Out of n + 1 people, we form a committee of k + 1, one of whom is the chair. We can choose the committee then its chair, or the chair then the other members. Hence the committee and chair identity: [$ (k + 1) * binom (n + 1) (k + 1) = (n + 1) * binom n k $].

Prove it from the rules of the triangle. Work out the inductive step on paper first. *)
Lemma binom_committee_chair_alt n k : S k * binom (S n) (S k) = S n * binom n k.
Proof.
(*fr3 Si la formule est vraie sur toute une ligne, la règle du triangle la transmet à la suivante : elle y sert pour deux cases voisines. *)
(*en3 If the identity holds along a whole row, the rule of the triangle hands it on to the next: it is used there for two neighbouring entries. *)
(*fr2 Faites une récurrence sur n valable pour tout k, en distinguant k = 0 : trois des quatre cas sont au bord du triangle. Dans le dernier, écrivez le membre de gauche [$ (k + 1) * binom (n + 1) (k + 1) + binom (n + 1) (k + 1) + (k + 2) * binom (n + 1) (k + 2) $]. Appliquez l'hypothèse de récurrence aux deux termes extrêmes, mettez n + 1 en facteur et utilisez la règle du triangle à l'envers. *)
(*en2 Use an induction on n that holds for every k, setting apart k = 0: three of the four cases are on the edge of the triangle. In the last, write the left side as [$ (k + 1) * binom (n + 1) (k + 1) + binom (n + 1) (k + 1) + (k + 2) * binom (n + 1) (k + 2) $]. Apply the induction hypothesis to the two outer terms, factor out n + 1 and use the rule of the triangle backwards. *)
(*fr1:algebra
- [revert k.]
- [induction n as [|n IH].]
- Initialisation : [- intros k.]
- [destruct k as [|k].]
- [+ reflexivity.]
- Au-delà de la diagonale : [+ calc = 0 by rewrite binom_gt.]
- [calc = 1 * binom 0 (S k) by rewrite binom_0_succ.]
- Hérédité : [- intros k.]
- [destruct k as [|k].]
- Au bord du triangle : [+ calc = S (S n) by rewrite binom_1_r.]
- [calc = S (S n) * binom (S n) 0 by rewrite binom_0_r.]
- Le cas général : [+ calc = S k * binom (S n) (S k) + S (S k) * binom (S n) (S (S k)) + binom (S n) (S k) by rewrite binom_succ_succ.]
- Deux fois l'hypothèse de récurrence : [calc = S n * (binom n k + binom n (S k)) + binom (S n) (S k) by rewrite !IH.]
- La règle du triangle, à l'envers : [calc = S (S n) * binom (S n) (S k) by rewrite binom_succ_succ.] *)
(*en1:algebra
- [revert k.]
- [induction n as [|n IH].]
- Base case: [- intros k.]
- [destruct k as [|k].]
- [+ reflexivity.]
- Beyond the diagonal: [+ calc = 0 by rewrite binom_gt.]
- [calc = 1 * binom 0 (S k) by rewrite binom_0_succ.]
- Inductive step: [- intros k.]
- [destruct k as [|k].]
- On the edge of the triangle: [+ calc = S (S n) by rewrite binom_1_r.]
- [calc = S (S n) * binom (S n) 0 by rewrite binom_0_r.]
- The general case: [+ calc = S k * binom (S n) (S k) + S (S k) * binom (S n) (S (S k)) + binom (S n) (S k) by rewrite binom_succ_succ.]
- The induction hypothesis, twice: [calc = S n * (binom n k + binom n (S k)) + binom (S n) (S k) by rewrite !IH.]
- The rule of the triangle, backwards: [calc = S (S n) * binom (S n) (S k) by rewrite binom_succ_succ.] *)
(*fr1:none
- [revert k.]
- [induction n as [|n IH]; intros k; destruct k as [|k].]
- [- reflexivity.]
- [- rewrite binom_succ_succ, !binom_0_succ.]
- [apply mul_0_r.]
- [- rewrite binom_1_r, binom_0_r.]
- [apply mul_comm.]
- [- rewrite (binom_succ_succ (S n)), mul_add_distr_l.]
- [rewrite (mul_succ_l (S k)), !IH.]
- [rewrite add_shuffle0, <- mul_add_distr_l, <- binom_succ_succ.]
- [rewrite (mul_succ_l (S n)).]
- [reflexivity.] *)
(*en1:none
- [revert k.]
- [induction n as [|n IH]; intros k; destruct k as [|k].]
- [- reflexivity.]
- [- rewrite binom_succ_succ, !binom_0_succ.]
- [apply mul_0_r.]
- [- rewrite binom_1_r, binom_0_r.]
- [apply mul_comm.]
- [- rewrite (binom_succ_succ (S n)), mul_add_distr_l.]
- [rewrite (mul_succ_l (S k)), !IH.]
- [rewrite add_shuffle0, <- mul_add_distr_l, <- binom_succ_succ.]
- [rewrite (mul_succ_l (S n)).]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
revert k.
induction n as [|n IH].
- intros k.
  destruct k as [|k].
  + reflexivity.
  + calc = 0 by rewrite binom_gt.
    calc = 1 * binom 0 (S k) by rewrite binom_0_succ.
- intros k.
  destruct k as [|k].
  + calc = S (S n) by rewrite binom_1_r.
    calc = S (S n) * binom (S n) 0 by rewrite binom_0_r.
  + calc = S k * binom (S n) (S k) + S (S k) * binom (S n) (S (S k)) + binom (S n) (S k)
      by rewrite binom_succ_succ.
    calc = S n * (binom n k + binom n (S k)) + binom (S n) (S k) by rewrite !IH.
    calc = S (S n) * binom (S n) (S k) by rewrite binom_succ_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair_alt n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** La formule du capitaine, forme usuelle

Montrez que [$ (k + 1) * binom n (k + 1) = n * binom (n - 1) k $], y compris pour n = 0, où n − 1 vaut 0. *)
(*en *** Committee and chair, the usual form

Show that [$ (k + 1) * binom n (k + 1) = n * binom (n - 1) k $], even for n = 0, where n − 1 is 0. *)
Lemma binom_committee_chair n k : (k + 1) * binom n (k + 1) = n * binom (n - 1) k.
Proof.
(*fr3 Dès qu'il y a au moins un joueur, c'est la formule précédente, décalée d'un rang. *)
(*en3 As soon as there is at least one person, this is the previous identity, shifted by one. *)
(*fr2:algebra Distinguez deux cas, sans récurrence. Si n = 0, les deux membres sont nuls. Si n est un successeur, c'est l'exercice précédent. *)
(*en2:algebra Separate two cases, with no induction. If n = 0, both sides are zero. If n is a successor, this is the previous exercise. *)
(*fr2:none Écrivez k + 1 comme un successeur, puis distinguez deux cas, sans récurrence. Si n = 0, les deux membres sont nuls. Si n est un successeur, la soustraction se simplifie. *)
(*en2:none Write k + 1 as a successor, then separate two cases, with no induction. If n = 0, both sides are zero. If n is a successor, the subtraction simplifies. *)
(*fr1:algebra
- [destruct n as [|n].]
- Si n = 0, les deux membres sont nuls : [- calc = 0 * binom (0 - 1) k by rewrite binom_gt.]
- Sinon, c'est l'exercice précédent : [- calc = S n * binom (S n - 1) k by rewrite binom_committee_chair_alt.] *)
(*en1:algebra
- [destruct n as [|n].]
- If n = 0, both sides are zero: [- calc = 0 * binom (0 - 1) k by rewrite binom_gt.]
- Otherwise this is the previous exercise: [- calc = S n * binom (S n - 1) k by rewrite binom_committee_chair_alt.] *)
(*fr1:none
- [rewrite add_1_r.]
- [destruct n as [|n].]
- [- rewrite binom_0_succ.]
- [apply mul_0_r.]
- [- rewrite sub_succ, sub_0_r.]
- [apply binom_committee_chair_alt.] *)
(*en1:none
- [rewrite add_1_r.]
- [destruct n as [|n].]
- [- rewrite binom_0_succ.]
- [apply mul_0_r.]
- [- rewrite sub_succ, sub_0_r.]
- [apply binom_committee_chair_alt.] *)
(* Begin solution for the teacher. *)
destruct n as [|n].
- calc = 0 * binom (0 - 1) k by rewrite binom_gt.
- calc = S n * binom (S n - 1) k by rewrite binom_committee_chair_alt.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** D'une case à sa voisine

Montrez que [$ (k + 1) * binom n (k + 1) = (n - k) * binom n k $]. Cette relation permet de calculer une ligne du triangle sans connaître les précédentes. *)
(*en *** From an entry to its neighbour

Show that [$ (k + 1) * binom n (k + 1) = (n - k) * binom n k $]. This relation lets you compute a row of the triangle without knowing the rows before. *)
Lemma binom_succ_r n k : S k * binom n (S k) = (n - k) * binom n k.
Proof.
(*fr3 Comme n − k = (n + 1) − (k + 1), le membre de droite cache un membre de la formule du capitaine. *)
(*en3 Since n − k = (n + 1) − (k + 1), the right side hides one side of the committee and chair identity. *)
(*fr2:algebra Sans récurrence : par la règle du triangle, le membre de gauche vaut [$ (k + 1) * binom (n + 1) (k + 1) - (k + 1) * binom n k $]. Utilisez la formule du capitaine, puis factorisez avec [mul_sub_distr_r]. *)
(*en2:algebra With no induction: by the rule of the triangle, the left side is [$ (k + 1) * binom (n + 1) (k + 1) - (k + 1) * binom n k $]. Use committee and chair, then factor with [mul_sub_distr_r]. *)
(*fr2:none Sans récurrence, transformez le membre de droite en [$ (n + 1) * binom n k - (k + 1) * binom n k $]. Utilisez la formule du capitaine de droite à gauche, puis la règle du triangle. En développant, deux termes se compensent. *)
(*en2:none With no induction, turn the right side into [$ (n + 1) * binom n k - (k + 1) * binom n k $]. Use committee and chair from right to left, then the rule of the triangle. When you expand, two terms cancel out. *)
(*fr1:algebra
- La règle du triangle : [calc = S k * binom (S n) (S k) - S k * binom n k by rewrite binom_succ_succ.]
- La formule du capitaine : [calc = S n * binom n k - S k * binom n k by rewrite binom_committee_chair_alt.]
- Factorisez : [calc = (S n - S k) * binom n k by rewrite mul_sub_distr_r.]
- [calc = (n - k) * binom n k.] *)
(*en1:algebra
- The rule of the triangle: [calc = S k * binom (S n) (S k) - S k * binom n k by rewrite binom_succ_succ.]
- Committee and chair: [calc = S n * binom n k - S k * binom n k by rewrite binom_committee_chair_alt.]
- Factor: [calc = (S n - S k) * binom n k by rewrite mul_sub_distr_r.]
- [calc = (n - k) * binom n k.] *)
(*fr1:none
- [rewrite <- (sub_succ n k), mul_sub_distr_r, <- binom_committee_chair_alt.]
- [rewrite binom_succ_succ, mul_add_distr_l, nat_add_sub_l.]
- [reflexivity.] *)
(*en1:none
- [rewrite <- (sub_succ n k), mul_sub_distr_r, <- binom_committee_chair_alt.]
- [rewrite binom_succ_succ, mul_add_distr_l, nat_add_sub_l.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
calc = S k * binom (S n) (S k) - S k * binom n k by rewrite binom_succ_succ.
calc = S n * binom n k - S k * binom n k by rewrite binom_committee_chair_alt.
calc = (S n - S k) * binom n k by rewrite mul_sub_distr_r.
calc = (n - k) * binom n k.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_succ_r n k).
Qed.
(* End other solution for the teacher. *)

(*fr Sur papier, on divise volontiers. Avec des entiers, mieux vaut _multiplier les deux membres_ du but par un même nombre non nul p : [apply (mul_cancel_l _ _ p).] le place à gauche, [mul_cancel_r] à droite. Le premier but est p ≠ 0.

Résolvons ainsi l'équation [$ binom (n + 1) 2 = 3 * (n + 1) $]. *)
(*en On paper you would readily divide. With whole numbers it is better to _multiply both sides_ of the goal by the same non-zero number p: [apply (mul_cancel_l _ _ p).] puts it on the left, [mul_cancel_r] on the right. The first goal is p ≠ 0.

Let us solve the equation [$ binom (n + 1) 2 = 3 * (n + 1) $] in this way. *)
Lemma example_cancel (n : nat) : binom (S n) 2 = 3 * S n -> n = 6.
Proof.
intros H.
apply (mul_cancel_l _ _ (S n)).
- apply neq_succ_0.
- calc = 2 * sum_range 0 n (fun i => i) by rewrite gauss_pairing.
  calc = 2 * binom (S n) 2 by rewrite handshakes.
  calc = S n * 6 by rewrite H.
Qed.

(*fr [$ binom 200 3 $] dépasse le million : c'est trop de bâtons pour Coq. La parade est de raisonner avec une lettre, qu'il ne peut pas calculer, et de ne lui donner sa valeur qu'à la fin. *)
(*en [$ binom 200 3 $] is over a million: too many tally marks for Coq. The way out is to reason with a letter, which it cannot compute, and to give the letter its value only at the end. *)
Lemma example_large : binom 200 2 + binom 200 3 = binom 201 3.
Proof.
assert (Hall : forall n, binom n 2 + binom n 3 = binom (S n) 3).
- intros n. rewrite binom_succ_succ. reflexivity.
- exact (Hall 200).
Qed.

(*fr *** Dix-sept fois sa voisine

Trouvez un entier n ≥ 5 tel que [$ binom n 5 = 17 * binom n 4 $]. Cherchez-le d'abord sur papier.

_Attention_ : pour ce n, [$ binom n 5 $] dépasse quarante millions. N'essayez ni [compute], ni [vm_compute], ni [reflexivity] sur cette égalité : le calcul épuiserait la mémoire de l'ordinateur. Faites comme dans l'exemple. *)
(*en *** Seventeen times its neighbour

Find a number n ≥ 5 such that [$ binom n 5 = 17 * binom n 4 $]. Look for it on paper first.

_Warning_: for this n, [$ binom n 5 $] is over forty million. Do not try [compute], [vm_compute] or [reflexivity] on this equality: the computation would use up the computer's memory. Do as in the example. *)
Lemma ratio_17 : exists n, 5 <= n /\ binom n 5 = 17 * binom n 4.
Proof.
(*fr3 Vous connaissez le rapport de deux cases voisines d'une même ligne : l'équation est en fait du premier degré. *)
(*en3 You know the ratio of two neighbouring entries in a row: the equation is really a linear one. *)
(*fr2 Comme [$ 5 * binom n 5 = (n - 4) * binom n 4 $], il suffit que n − 4 = 5 × 17. Prouvez-le pour tout n dans une étape intermédiaire, en multipliant les deux membres par 5. Donnez seulement ensuite le témoin. *)
(*en2 Since [$ 5 * binom n 5 = (n - 4) * binom n 4 $], it is enough that n − 4 = 5 × 17. Prove this for every n in an intermediate step, by multiplying both sides by 5. Only then give the witness. *)
(*fr1:algebra
- Raisonnez avec une lettre : [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).]
- [- intros n Hn.]
- Multipliez les deux membres par 5 : [apply (mul_cancel_l _ _ 5).]
- [+ numbers.]
- [+ calc = (n - 4) * binom n 4 by rewrite binom_succ_r.]
- [calc = 5 * (17 * binom n 4) by rewrite Hn.]
- Le témoin, seulement maintenant : [- exists 89.]
- [split.]
- [+ numbers.]
- [+ apply (Hall 89).]
- [numbers.] *)
(*en1:algebra
- Reason with a letter: [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).]
- [- intros n Hn.]
- Multiply both sides by 5: [apply (mul_cancel_l _ _ 5).]
- [+ numbers.]
- [+ calc = (n - 4) * binom n 4 by rewrite binom_succ_r.]
- [calc = 5 * (17 * binom n 4) by rewrite Hn.]
- The witness, only now: [- exists 89.]
- [split.]
- [+ numbers.]
- [+ apply (Hall 89).]
- [numbers.] *)
(*fr1:none
- [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).]
- [- intros n Hn.]
- [apply (mul_cancel_l _ _ 5).]
- [+ apply neq_succ_0.]
- [+ rewrite binom_succ_r, Hn, mul_assoc.]
- [reflexivity.]
- [- exists 89.]
- [split.]
- [+ apply sub_0_le.]
- [reflexivity.]
- [+ apply (Hall 89).]
- [reflexivity.] *)
(*en1:none
- [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).]
- [- intros n Hn.]
- [apply (mul_cancel_l _ _ 5).]
- [+ apply neq_succ_0.]
- [+ rewrite binom_succ_r, Hn, mul_assoc.]
- [reflexivity.]
- [- exists 89.]
- [split.]
- [+ apply sub_0_le.]
- [reflexivity.]
- [+ apply (Hall 89).]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).
- intros n Hn.
  apply (mul_cancel_l _ _ 5).
  + numbers.
  + calc = (n - 4) * binom n 4 by rewrite binom_succ_r.
    calc = 5 * (17 * binom n 4) by rewrite Hn.
- exists 89.
  split.
  + numbers.
  + apply (Hall 89).
    numbers.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).
- intros n Hn. apply (mul_cancel_l _ _ 5).
  + apply neq_succ_0.
  + rewrite binom_succ_r, Hn, mul_assoc. reflexivity.
- exists 89. split.
  + apply sub_0_le. reflexivity.
  + apply (Hall 89). reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr *** Il n'y a pas d'autre solution

Si n ≥ 5 et [$ binom n 5 = 17 * binom n 4 $], alors n = 89. Là encore, ne faites pas calculer [$ binom 89 5 $]. *)
(*en *** There is no other solution

If n ≥ 5 and [$ binom n 5 = 17 * binom n 4 $], then n = 89. Here again, do not have [$ binom 89 5 $] computed. *)
Lemma ratio_17_only (n : nat) : 5 <= n -> binom n 5 = 17 * binom n 4 -> n = 89.
Proof.
(*fr3 Il faut cette fois simplifier par [$ binom n 4 $]. En a-t-on le droit ? Voyez ce que devient l'équation pour n = 3. *)
(*en3 This time you must cancel [$ binom n 4 $]. Are you allowed to? See what the equation becomes for n = 3. *)
(*fr2 Établissez d'abord n − 4 = 85, en multipliant les deux membres par [$ binom n 4 $], qui est non nul car 4 ≤ n. Vous reconnaîtrez la relation entre cases voisines. Pour finir, écrivez n sous la forme n − 4 + 4. *)
(*en2 First establish n − 4 = 85, by multiplying both sides by [$ binom n 4 $], which is not zero because 4 ≤ n. You will recognise the relation between neighbouring entries. To finish, write n as n − 4 + 4. *)
(*fr1:algebra
- [intros Hn H.]
- Comme 5 ≤ n signifie 4 < n, on a 4 ≤ n : [apply lt_le_incl in Hn.]
- [assert (Hdiff : n - 4 = 85).]
- Multipliez les deux membres : [- apply (mul_cancel_r _ _ (binom n 4)).]
- [+ apply binom_neq_0.]
- [exact Hn.]
- [+ calc = 5 * binom n 5 by rewrite binom_succ_r.]
- [calc = 85 * binom n 4 by rewrite H.]
- Il reste à ajouter 4 : [- calc = n - 4 + 4 by rewrite sub_add.]
- [calc = 89 by rewrite Hdiff.] *)
(*en1:algebra
- [intros Hn H.]
- Since 5 ≤ n means 4 < n, we have 4 ≤ n: [apply lt_le_incl in Hn.]
- [assert (Hdiff : n - 4 = 85).]
- Multiply both sides: [- apply (mul_cancel_r _ _ (binom n 4)).]
- [+ apply binom_neq_0.]
- [exact Hn.]
- [+ calc = 5 * binom n 5 by rewrite binom_succ_r.]
- [calc = 85 * binom n 4 by rewrite H.]
- It remains to add 4: [- calc = n - 4 + 4 by rewrite sub_add.]
- [calc = 89 by rewrite Hdiff.] *)
(*fr1:none
- [intros Hn H.]
- [apply lt_le_incl in Hn.]
- [assert (Hdiff : n - 4 = 85).]
- [- apply (mul_cancel_r _ _ (binom n 4)).]
- [+ apply binom_neq_0.]
- [exact Hn.]
- [+ rewrite <- binom_succ_r, H, mul_assoc.]
- [reflexivity.]
- [- rewrite <- (sub_add 4 n Hn), Hdiff.]
- [reflexivity.] *)
(*en1:none
- [intros Hn H.]
- [apply lt_le_incl in Hn.]
- [assert (Hdiff : n - 4 = 85).]
- [- apply (mul_cancel_r _ _ (binom n 4)).]
- [+ apply binom_neq_0.]
- [exact Hn.]
- [+ rewrite <- binom_succ_r, H, mul_assoc.]
- [reflexivity.]
- [- rewrite <- (sub_add 4 n Hn), Hdiff.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
intros Hn H.
apply lt_le_incl in Hn.
assert (Hdiff : n - 4 = 85).
- apply (mul_cancel_r _ _ (binom n 4)).
  + apply binom_neq_0.
    exact Hn.
  + calc = 5 * binom n 5 by rewrite binom_succ_r.
    calc = 85 * binom n 4 by rewrite H.
- calc = n - 4 + 4 by rewrite sub_add.
  calc = 89 by rewrite Hdiff.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros Hn H. apply lt_le_incl in Hn.
assert (Hdiff : n - 4 = 85).
- apply (mul_cancel_r _ _ (binom n 4)).
  + apply binom_neq_0. exact Hn.
  + rewrite <- binom_succ_r, H, mul_assoc. reflexivity.
- rewrite <- (sub_add 4 n Hn), Hdiff. reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr *** Les nombres de Catalan sont entiers

Montrez que n + 1 divise [$ binom (2 * n) n $]. Les quotients 1, 1, 2, 5, 14… sont les nombres de Catalan. *)
(*en *** The Catalan numbers are whole numbers

Show that n + 1 divides [$ binom (2 * n) n $]. The quotients 1, 1, 2, 5, 14… are the Catalan numbers. *)
Lemma catalan_integer (n : nat) : (S n | binom (2 * n) n).
Proof.
(*fr3 Sur les lignes 2, 4 et 6 du triangle, comparez la case du milieu à sa voisine. Retrouvez-vous 1, 2 et 5 ? *)
(*en3 In rows 2, 4 and 6 of the triangle, compare the middle entry with its neighbour. Can you find 1, 2 and 5? *)
(*fr2:algebra Le témoin est [$ binom (2 * n) n - binom (2 * n) (n + 1) $]. Écrivez le membre de gauche [$ (n + 1) * binom (2 * n) n - n * binom (2 * n) n $]. La relation entre cases voisines change [$ n * binom (2 * n) n $] en [$ (n + 1) * binom (2 * n) (n + 1) $] ; factorisez avec [mul_sub_distr_r]. *)
(*en2:algebra The witness is [$ binom (2 * n) n - binom (2 * n) (n + 1) $]. Write the left side as [$ (n + 1) * binom (2 * n) n - n * binom (2 * n) n $]. The relation between neighbouring entries turns [$ n * binom (2 * n) n $] into [$ (n + 1) * binom (2 * n) (n + 1) $]; factor with [mul_sub_distr_r]. *)
(*fr2:none Le témoin est [$ binom (2 * n) n - binom (2 * n) (n + 1) $]. Développez son produit par n + 1. La relation entre cases voisines change [$ (n + 1) * binom (2 * n) (n + 1) $] en [$ n * binom (2 * n) n $], et la différence se simplifie. *)
(*en2:none The witness is [$ binom (2 * n) n - binom (2 * n) (n + 1) $]. Expand its product with n + 1. The relation between neighbouring entries turns [$ (n + 1) * binom (2 * n) (n + 1) $] into [$ n * binom (2 * n) n $], and the difference simplifies. *)
(*fr1:algebra
- Le témoin : [exists (binom (2 * n) n - binom (2 * n) (S n)).]
- [calc = S n * binom (2 * n) n - n * binom (2 * n) n.]
- D'une case à sa voisine : [calc = S n * binom (2 * n) n - S n * binom (2 * n) (S n) by rewrite binom_succ_r.]
- Factorisez : [calc = (binom (2 * n) n - binom (2 * n) (S n)) * S n by rewrite mul_sub_distr_r.] *)
(*en1:algebra
- The witness: [exists (binom (2 * n) n - binom (2 * n) (S n)).]
- [calc = S n * binom (2 * n) n - n * binom (2 * n) n.]
- From an entry to its neighbour: [calc = S n * binom (2 * n) n - S n * binom (2 * n) (S n) by rewrite binom_succ_r.]
- Factor: [calc = (binom (2 * n) n - binom (2 * n) (S n)) * S n by rewrite mul_sub_distr_r.] *)
(*fr1:none
- [exists (binom (2 * n) n - binom (2 * n) (S n)).]
- [rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.]
- [rewrite nat_double, add_sub.]
- [rewrite mul_succ_l, nat_add_sub_l.]
- [reflexivity.] *)
(*en1:none
- [exists (binom (2 * n) n - binom (2 * n) (S n)).]
- [rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.]
- [rewrite nat_double, add_sub.]
- [rewrite mul_succ_l, nat_add_sub_l.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists (binom (2 * n) n - binom (2 * n) (S n)).
calc = S n * binom (2 * n) n - n * binom (2 * n) n.
calc = S n * binom (2 * n) n - S n * binom (2 * n) (S n) by rewrite binom_succ_r.
calc = (binom (2 * n) n - binom (2 * n) (S n)) * S n by rewrite mul_sub_distr_r.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
exists (binom (2 * n) n - binom (2 * n) (S n)).
rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.
rewrite nat_double, add_sub.
rewrite mul_succ_l, nat_add_sub_l. reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr ** Coefficients binomiaux et factorielles *)
(*en ** Binomial coefficients and factorials *)

(*fr Dans une ligne de calcul, l'ordre des facteurs et leurs parenthèses n'ont pas d'importance, même pour utiliser une formule au milieu d'un produit.

Sans [calc], il faut rapprocher les facteurs soi-même. Coq lit [a * b * c] comme [(a * b) * c] ; [mul_shuffle0] échange les deux derniers facteurs, [mul_assoc] déplace les parenthèses, [mul_shuffle3] échange a et b dans [a * (b * c)], et [mul_comm] retourne un produit. *)
(*en In a line of a calculation, the order of the factors and their brackets do not matter, even to use a formula in the middle of a product.

Without [calc], you must bring the factors together yourself. Coq reads [a * b * c] as [(a * b) * c]; [mul_shuffle0] swaps the last two factors, [mul_assoc] moves the brackets, [mul_shuffle3] swaps a and b in [a * (b * c)], and [mul_comm] turns a product round. *)
Lemma example_shuffle (a b c : nat) : a * c * b = b * (c * a).
Proof.
calc = b * (c * a).
Qed.

(*fr *** Ranger k + m objets

Pour mettre k + m objets en rang, on choisit les k premiers, on les ordonne, puis on ordonne les m autres. Montrez que [$ fact k * fact m * binom (k + m) k = fact (k + m) $]. *)
(*en *** Lining up k + m objects

To line up k + m objects, choose the first k, put them in order, then put the other m in order. Show that [$ fact k * fact m * binom (k + m) k = fact (k + m) $]. *)
Lemma binom_fact_add k m : fact k * fact m * binom (k + m) k = fact (k + m).
Proof.
(*fr3 Quand k augmente de 1, k! gagne un facteur k + 1 : juste celui qu'il faut à la formule du capitaine. *)
(*en3 When k goes up by 1, k! gains a factor k + 1: just the one that committee and chair needs. *)
(*fr2 Raisonnez par récurrence sur k, m restant fixé. Dans l'hérédité, détachez le dernier facteur de (k + 1)!, appliquez la formule du capitaine, puis reconnaissez l'hypothèse de récurrence, multipliée par k + m + 1. *)
(*en2 Use induction on k, with m fixed. In the inductive step, take the last factor out of (k + 1)!, apply committee and chair, then recognise the induction hypothesis, multiplied by k + m + 1. *)
(*fr1:algebra
- [induction k as [|k IH].]
- Initialisation : [- calc = fact (0 + m) by rewrite fact_0, binom_0_r.]
- Hérédité : [- calc = fact k * fact m * (S k * binom (S (k + m)) (S k)) by rewrite fact_succ.]
- La formule du capitaine : [calc = fact k * fact m * (S (k + m) * binom (k + m) k) by rewrite binom_committee_chair_alt.]
- [calc = fact (k + m) * S (k + m) by rewrite IH.]
- [calc = fact (S k + m) by rewrite <- fact_succ.] *)
(*en1:algebra
- [induction k as [|k IH].]
- Base case: [- calc = fact (0 + m) by rewrite fact_0, binom_0_r.]
- Inductive step: [- calc = fact k * fact m * (S k * binom (S (k + m)) (S k)) by rewrite fact_succ.]
- Committee and chair: [calc = fact k * fact m * (S (k + m) * binom (k + m) k) by rewrite binom_committee_chair_alt.]
- [calc = fact (k + m) * S (k + m) by rewrite IH.]
- [calc = fact (S k + m) by rewrite <- fact_succ.] *)
(*fr1:none
- [induction k as [|k IH].]
- Initialisation : [- rewrite fact_0, binom_0_r, mul_1_l, mul_1_r.]
- [reflexivity.]
- Hérédité : [- rewrite add_succ_l, !fact_succ.]
- [rewrite (mul_shuffle0 (fact k)), <- mul_assoc, binom_committee_chair_alt.]
- [rewrite mul_shuffle3, IH.]
- [apply mul_comm.] *)
(*en1:none
- [induction k as [|k IH].]
- Base case: [- rewrite fact_0, binom_0_r, mul_1_l, mul_1_r.]
- [reflexivity.]
- Inductive step: [- rewrite add_succ_l, !fact_succ.]
- [rewrite (mul_shuffle0 (fact k)), <- mul_assoc, binom_committee_chair_alt.]
- [rewrite mul_shuffle3, IH.]
- [apply mul_comm.] *)
(* Begin solution for the teacher. *)
induction k as [|k IH].
- calc = fact (0 + m) by rewrite fact_0, binom_0_r.
- calc = fact k * fact m * (S k * binom (S (k + m)) (S k)) by rewrite fact_succ.
  calc = fact k * fact m * (S (k + m) * binom (k + m) k) by rewrite binom_committee_chair_alt.
  calc = fact (k + m) * S (k + m) by rewrite IH.
  calc = fact (S k + m) by rewrite <- fact_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_fact_add k m).
Qed.
(* End other solution for the teacher. *)

(*fr « Puisque k ≤ n, posons n = k + m » : c'est la meilleure façon de se débarrasser d'une soustraction. Le lemme [nat_le_exists] fournit m. Ensuite, [calc] sait que k + m − k vaut m ; c'est aussi le lemme [nat_add_sub_l]. *)
(*en “Since k ≤ n, let n = k + m”: this is the best way to get rid of a subtraction. The lemma [nat_le_exists] provides m. Then [calc] knows that k + m − k is m; that is also the lemma [nat_add_sub_l]. *)
Lemma example_difference (n k : nat) : k <= n -> 2 ^ k * 2 ^ (n - k) = 2 ^ n.
Proof.
intros H.
destruct (nat_le_exists k n H) as [m Hm].
calc = 2 ^ k * 2 ^ m by rewrite Hm.
calc = 2 ^ n by rewrite Hm.
Qed.

(*fr *** Avec une soustraction

Si k ≤ n, alors [$ fact k * fact (n - k) * binom n k = fact n $]. *)
(*en *** With a subtraction

If k ≤ n, then [$ fact k * fact (n - k) * binom n k = fact n $]. *)
Lemma binom_fact_mul n k : k <= n -> fact k * fact (n - k) * binom n k = fact n.
Proof.
(*fr3 Donnez un nom au nombre d'objets qui ne sont pas choisis. *)
(*en3 Give a name to the number of objects that are not chosen. *)
(*fr2 Tirez de l'hypothèse un entier m tel que n = k + m. Remplacez n et simplifiez la différence : vous retrouvez l'exercice précédent. *)
(*en2 Get from the hypothesis a number m such that n = k + m. Replace n and simplify the difference: you are back at the previous exercise. *)
(*fr1:algebra
- [intros H.]
- Posez n = k + m : [destruct (nat_le_exists k n H) as [m Hm].]
- [calc = fact k * fact m * binom (k + m) k by rewrite Hm.]
- L'exercice précédent : [calc = fact (k + m) by rewrite binom_fact_add.]
- [calc = fact n by rewrite Hm.] *)
(*en1:algebra
- [intros H.]
- Let n = k + m: [destruct (nat_le_exists k n H) as [m Hm].]
- [calc = fact k * fact m * binom (k + m) k by rewrite Hm.]
- The previous exercise: [calc = fact (k + m) by rewrite binom_fact_add.]
- [calc = fact n by rewrite Hm.] *)
(*fr1:none
- [intros H.]
- [destruct (nat_le_exists k n H) as [m Hm].]
- [rewrite Hm, nat_add_sub_l.]
- [apply binom_fact_add.] *)
(*en1:none
- [intros H.]
- [destruct (nat_le_exists k n H) as [m Hm].]
- [rewrite Hm, nat_add_sub_l.]
- [apply binom_fact_add.] *)
(* Begin solution for the teacher. *)
intros H.
destruct (nat_le_exists k n H) as [m Hm].
calc = fact k * fact m * binom (k + m) k by rewrite Hm.
calc = fact (k + m) by rewrite binom_fact_add.
calc = fact n by rewrite Hm.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_fact_mul n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** La formule des factorielles

Si k ≤ n, alors [$ binom n k = frac (fact n) (fact k * fact (n - k)) $]. Ici, [a / b] est le quotient de la division euclidienne : voyez le lemme [nat_div_exact]. *)
(*en *** The factorial formula

If k ≤ n, then [$ binom n k = frac (fact n) (fact k * fact (n - k)) $]. Here [a / b] is the quotient in whole-number division: see the lemma [nat_div_exact]. *)
Lemma binom_fact n k : k <= n -> binom n k = fact n / (fact k * fact (n - k)).
Proof.
(*fr3 Une division qui tombe juste se vérifie par une multiplication. *)
(*en3 A division that comes out exactly is checked by a multiplication. *)
(*fr2 Ramenez-vous à deux faits : le dénominateur est non nul, comme produit de deux factorielles, et son produit par [$ binom n k $] vaut n!, ce que vous venez de prouver. *)
(*en2 Reduce the goal to two facts: the denominator is not zero, being a product of two factorials, and its product with [$ binom n k $] is n!, which you have just proved. *)
(*fr1
- [intros H.]
- [apply nat_div_exact.]
- Le dénominateur est non nul : [- apply nat_mul_neq_0.]
- [+ apply fact_neq_0.]
- [+ apply fact_neq_0.]
- Le produit est le bon : [- apply binom_fact_mul.]
- [exact H.] *)
(*en1
- [intros H.]
- [apply nat_div_exact.]
- The denominator is not zero: [- apply nat_mul_neq_0.]
- [+ apply fact_neq_0.]
- [+ apply fact_neq_0.]
- The product is the right one: [- apply binom_fact_mul.]
- [exact H.] *)
(* Begin solution for the teacher. *)
intros H.
apply nat_div_exact.
- apply nat_mul_neq_0.
  + apply fact_neq_0.
  + apply fact_neq_0.
- apply binom_fact_mul.
  exact H.
Qed.
(* End solution for the teacher. *)

(*fr *** La symétrie du triangle

Choisir k objets, c'est en laisser n − k : si k ≤ n, alors [$ binom n (n - k) = binom n k $]. *)
(*en *** The symmetry of the triangle

To choose k objects is to leave n − k: if k ≤ n, then [$ binom n (n - k) = binom n k $]. *)
Lemma binom_sym n k : k <= n -> binom n (n - k) = binom n k.
Proof.
(*fr3 Que devient la formule des factorielles quand on y remplace k par n − k ? *)
(*en3 What becomes of the factorial formula when k is replaced with n − k? *)
(*fr2 Écrivez les deux membres comme des quotients ; à gauche, il faut vérifier que n − k ≤ n. Simplifiez n − (n − k) grâce à l'hypothèse. Les dénominateurs ne diffèrent alors que par l'ordre des facteurs. *)
(*en2 Write both sides as quotients; on the left you must check that n − k ≤ n. Simplify n − (n − k) using the hypothesis. The denominators then differ only in the order of their factors. *)
(*fr1:algebra
- [intros H.]
- La formule des factorielles, car n − k ≤ n : [calc = fact n / (fact (n - k) * fact (n - (n - k))) by apply binom_fact; apply le_sub_l.]
- [calc = fact n / (fact k * fact (n - k)) by rewrite nat_sub_sub_cancel.]
- [calc = binom n k by rewrite binom_fact.] *)
(*en1:algebra
- [intros H.]
- The factorial formula, since n − k ≤ n: [calc = fact n / (fact (n - k) * fact (n - (n - k))) by apply binom_fact; apply le_sub_l.]
- [calc = fact n / (fact k * fact (n - k)) by rewrite nat_sub_sub_cancel.]
- [calc = binom n k by rewrite binom_fact.] *)
(*fr1:none
- [intros H.]
- [rewrite (binom_fact n k H), binom_fact by apply le_sub_l.]
- [rewrite nat_sub_sub_cancel by exact H.]
- [rewrite mul_comm.]
- [reflexivity.] *)
(*en1:none
- [intros H.]
- [rewrite (binom_fact n k H), binom_fact by apply le_sub_l.]
- [rewrite nat_sub_sub_cancel by exact H.]
- [rewrite mul_comm.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
intros H.
calc = fact n / (fact (n - k) * fact (n - (n - k))) by apply binom_fact; apply le_sub_l.
calc = fact n / (fact k * fact (n - k)) by rewrite nat_sub_sub_cancel.
calc = binom n k by rewrite binom_fact.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sym n k).
Qed.
(* End other solution for the teacher. *)

(*fr *** La case du milieu est paire

Montrez que [$ binom (2 * n + 2) (n + 1) $] est pair. Le lemme [binom_sym_alt] exprime la symétrie sans soustraction. *)
(*en *** The middle entry is even

Show that [$ binom (2 * n + 2) (n + 1) $] is even. The lemma [binom_sym_alt] states the symmetry without subtraction. *)
Lemma central_even (n : nat) : (2 | binom (S n + S n) (S n)).
Proof.
(*fr3 Regardez les deux parents du 6, puis ceux du 20, dans le triangle de Pascal. *)
(*en3 Look at the two parents of the 6, then at those of the 20, in Pascal's triangle. *)
(*fr2 Le témoin est [$ binom (2 * n + 1) n $], avec 2n + 1 écrit n + (n + 1). Faites apparaître un successeur pour appliquer la règle du triangle : par symétrie, les deux termes obtenus sont égaux. *)
(*en2 The witness is [$ binom (2 * n + 1) n $], with 2n + 1 written n + (n + 1). Bring out a successor so as to apply the rule of the triangle: by symmetry, the two terms you get are equal. *)
(*fr1:algebra
- Le témoin : [exists (binom (n + S n) n).]
- [calc = binom (S (n + S n)) (S n).]
- Les deux parents : [calc = binom (n + S n) n + binom (n + S n) (S n) by rewrite binom_succ_succ.]
- Ils sont égaux, par symétrie : [calc = binom (n + S n) n * 2 by rewrite binom_sym_alt.] *)
(*en1:algebra
- The witness: [exists (binom (n + S n) n).]
- [calc = binom (S (n + S n)) (S n).]
- The two parents: [calc = binom (n + S n) n + binom (n + S n) (S n) by rewrite binom_succ_succ.]
- They are equal, by symmetry: [calc = binom (n + S n) n * 2 by rewrite binom_sym_alt.] *)
(*fr1:none
- [exists (binom (n + S n) n).]
- [rewrite add_succ_l, binom_succ_succ, binom_sym_alt.]
- [rewrite mul_comm, nat_double.]
- [reflexivity.] *)
(*en1:none
- [exists (binom (n + S n) n).]
- [rewrite add_succ_l, binom_succ_succ, binom_sym_alt.]
- [rewrite mul_comm, nat_double.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists (binom (n + S n) n).
calc = binom (S (n + S n)) (S n).
calc = binom (n + S n) n + binom (n + S n) (S n) by rewrite binom_succ_succ.
calc = binom (n + S n) n * 2 by rewrite binom_sym_alt.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
exists (binom (n + S n) n).
rewrite add_succ_l, binom_succ_succ, binom_sym_alt.
rewrite mul_comm, nat_double. reflexivity.
Qed.
(* End other solution for the teacher. *)

(*fr *** Une équipe et ses remplaçants

Parmi n joueurs, on en retient k + i, dont i remplaçants. On peut aussi choisir d'abord les remplaçants. Montrez que [$ binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k $].

Rien ne dit que k + i ≤ n : la formule des factorielles obligerait à traiter plusieurs cas. *)
(*en *** A committee and its board

Out of n people, we pick k + i, of whom i sit on the board. We could also choose the board first. Show that [$ binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k $].

Nothing says that k + i ≤ n: the factorial formula would force you to treat several cases. *)
Lemma binom_cancel n k i :
  binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k.
Proof.
(*fr3 Pour i = 1, c'est la formule du capitaine. Celle-ci permet aussi de diminuer de 1, en même temps, n et i. *)
(*en3 For i = 1 this is committee and chair. That identity also lets you lower both n and i by 1. *)
(*fr2 Faites une récurrence sur i valable pour tout n. Dans l'hérédité, traitez n = 0 à part. Sinon, multipliez les deux membres par i + 1, et appliquez la formule du capitaine deux fois à gauche et une fois à droite : il reste l'hypothèse de récurrence, multipliée par n + 1. *)
(*en2 Use an induction on i that holds for every n. In the inductive step, treat n = 0 apart. Otherwise multiply both sides by i + 1, and apply committee and chair twice on the left and once on the right: what remains is the induction hypothesis, multiplied by n + 1. *)
(*fr1:algebra
- [revert n.]
- [induction i as [|i IH].]
- Initialisation : [- intros n.]
- [calc = binom n 0 * binom (n - 0) k by rewrite !binom_0_r.]
- Hérédité : [- intros n.]
- [destruct n as [|n].]
- Si n = 0, les deux membres sont nuls : [+ calc = 0 by rewrite (binom_gt 0).]
- [calc = binom 0 (S i) * binom (0 - S i) k by rewrite binom_0_succ.]
- Sinon, multipliez-les par i + 1 : [+ apply (mul_cancel_l _ _ (S i)).]
- [* apply neq_succ_0.]
- [* calc = binom (S n) (S (k + i)) * (S i * binom (S (k + i)) (S i)).]
- La formule du capitaine : [calc = S (k + i) * binom (S n) (S (k + i)) * binom (k + i) i by rewrite binom_committee_chair_alt.]
- Encore : [calc = S n * (binom n (k + i) * binom (k + i) i) by rewrite binom_committee_chair_alt.]
- [calc = S n * binom n i * binom (n - i) k by rewrite IH.]
- Et une fois à l'envers : [calc = S i * (binom (S n) (S i) * binom (S n - S i) k) by rewrite <- binom_committee_chair_alt.] *)
(*en1:algebra
- [revert n.]
- [induction i as [|i IH].]
- Base case: [- intros n.]
- [calc = binom n 0 * binom (n - 0) k by rewrite !binom_0_r.]
- Inductive step: [- intros n.]
- [destruct n as [|n].]
- If n = 0, both sides are zero: [+ calc = 0 by rewrite (binom_gt 0).]
- [calc = binom 0 (S i) * binom (0 - S i) k by rewrite binom_0_succ.]
- Otherwise multiply them by i + 1: [+ apply (mul_cancel_l _ _ (S i)).]
- [* apply neq_succ_0.]
- [* calc = binom (S n) (S (k + i)) * (S i * binom (S (k + i)) (S i)).]
- Committee and chair: [calc = S (k + i) * binom (S n) (S (k + i)) * binom (k + i) i by rewrite binom_committee_chair_alt.]
- Again: [calc = S n * (binom n (k + i) * binom (k + i) i) by rewrite binom_committee_chair_alt.]
- [calc = S n * binom n i * binom (n - i) k by rewrite IH.]
- And once backwards: [calc = S i * (binom (S n) (S i) * binom (S n - S i) k) by rewrite <- binom_committee_chair_alt.] *)
(*fr1:none
- [revert n.]
- [induction i as [|i IH]; intros n.]
- Initialisation : [- rewrite add_0_r, sub_0_r, !binom_0_r.]
- [apply mul_comm.]
- Hérédité : [- rewrite add_succ_r.]
- [destruct n as [|n].]
- [+ rewrite !binom_0_succ.]
- [reflexivity.]
- [+ apply (mul_cancel_l _ _ (S i)).]
- [* apply neq_succ_0.]
- [* rewrite mul_shuffle3, binom_committee_chair_alt, mul_shuffle3.]
- [rewrite !mul_assoc, !binom_committee_chair_alt.]
- [rewrite <- !mul_assoc, sub_succ, IH.]
- [reflexivity.] *)
(*en1:none
- [revert n.]
- [induction i as [|i IH]; intros n.]
- Base case: [- rewrite add_0_r, sub_0_r, !binom_0_r.]
- [apply mul_comm.]
- Inductive step: [- rewrite add_succ_r.]
- [destruct n as [|n].]
- [+ rewrite !binom_0_succ.]
- [reflexivity.]
- [+ apply (mul_cancel_l _ _ (S i)).]
- [* apply neq_succ_0.]
- [* rewrite mul_shuffle3, binom_committee_chair_alt, mul_shuffle3.]
- [rewrite !mul_assoc, !binom_committee_chair_alt.]
- [rewrite <- !mul_assoc, sub_succ, IH.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
revert n.
induction i as [|i IH].
- intros n.
  calc = binom n 0 * binom (n - 0) k by rewrite !binom_0_r.
- intros n.
  destruct n as [|n].
  + calc = 0 by rewrite (binom_gt 0).
    calc = binom 0 (S i) * binom (0 - S i) k by rewrite binom_0_succ.
  + apply (mul_cancel_l _ _ (S i)).
    * apply neq_succ_0.
    * calc = binom (S n) (S (k + i)) * (S i * binom (S (k + i)) (S i)).
      calc = S (k + i) * binom (S n) (S (k + i)) * binom (k + i) i
        by rewrite binom_committee_chair_alt.
      calc = S n * (binom n (k + i) * binom (k + i) i) by rewrite binom_committee_chair_alt.
      calc = S n * binom n i * binom (n - i) k by rewrite IH.
      calc = S i * (binom (S n) (S i) * binom (S n - S i) k)
        by rewrite <- binom_committee_chair_alt.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_cancel n k i).
Qed.
(* End other solution for the teacher. *)

(*fr *** La formule du capitaine, i fois de suite

Si k ≠ 0 ou i ≤ n, alors [$ fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k $]. Pour comprendre l'hypothèse, essayez k = 0, n = 0 et i = 1. *)
(*en *** Committee and chair, i times in a row

If k ≠ 0 or i ≤ n, then [$ fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k $]. To see why the hypothesis is there, try k = 0, n = 0 and i = 1. *)
Lemma binom_committee_chair_iter n k i :
  k <> 0 \/ i <= n ->
  fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k.
Proof.
(*fr3 Chaque emploi de la formule du capitaine remonte d'une case en diagonale, et échange un facteur de (k + i)! contre un facteur de n!. *)
(*en3 Each use of committee and chair moves one entry up a diagonal, and trades a factor of (k + i)! for a factor of n!. *)
(*fr2 Faites une récurrence sur i valable pour tout n, puis distinguez n = 0 dans l'hérédité. Si n = 0, l'hypothèse impose k ≠ 0, et les deux membres sont nuls. Sinon, calculez comme dans « Ranger k + m objets » ; il faudra aussi vérifier la condition de l'hypothèse de récurrence, en raisonnant par cas. *)
(*en2 Use an induction on i that holds for every n, then set apart n = 0 in the inductive step. If n = 0, the hypothesis forces k ≠ 0, and both sides are zero. Otherwise calculate as in “Lining up k + m objects”; you must also check the condition of the induction hypothesis, by cases. *)
(*fr1:algebra
- [revert n.]
- [induction i as [|i IH].]
- Initialisation : [- intros n H.]
- [calc = fact n * fact k * binom (n - 0) k.]
- Hérédité : [- intros n H.]
- [destruct n as [|n].]
- Si n = 0 : [+ destruct H as [H | H].]
- Les deux membres sont nuls : [* apply neq_0_lt_0 in H.]
- [calc = fact 0 * fact k * binom (0 - S i) k by rewrite !binom_gt.]
- Ce cas est impossible : [* apply nlt_0_r in H.]
- [contradiction.]
- Sinon, la condition de l'hypothèse de récurrence est remplie : [+ assert (Hn : k <> 0 \/ i <= n).]
- [* rewrite succ_le_mono.]
- [exact H.]
- [* calc = fact (S (k + i)) * fact (n - i) * binom (S n) (S (k + i)).]
- [calc = fact (k + i) * fact (n - i) * (S (k + i) * binom (S n) (S (k + i))) by rewrite fact_succ.]
- La formule du capitaine : [calc = S n * (fact (k + i) * fact (n - i) * binom n (k + i)) by rewrite binom_committee_chair_alt.]
- [calc = S n * (fact n * fact k * binom (n - i) k) by rewrite IH.]
- [calc = fact (S n) * fact k * binom (S n - S i) k by rewrite fact_succ.] *)
(*en1:algebra
- [revert n.]
- [induction i as [|i IH].]
- Base case: [- intros n H.]
- [calc = fact n * fact k * binom (n - 0) k.]
- Inductive step: [- intros n H.]
- [destruct n as [|n].]
- If n = 0: [+ destruct H as [H | H].]
- Both sides are zero: [* apply neq_0_lt_0 in H.]
- [calc = fact 0 * fact k * binom (0 - S i) k by rewrite !binom_gt.]
- This case is impossible: [* apply nlt_0_r in H.]
- [contradiction.]
- Otherwise the condition of the induction hypothesis holds: [+ assert (Hn : k <> 0 \/ i <= n).]
- [* rewrite succ_le_mono.]
- [exact H.]
- [* calc = fact (S (k + i)) * fact (n - i) * binom (S n) (S (k + i)).]
- [calc = fact (k + i) * fact (n - i) * (S (k + i) * binom (S n) (S (k + i))) by rewrite fact_succ.]
- Committee and chair: [calc = S n * (fact (k + i) * fact (n - i) * binom n (k + i)) by rewrite binom_committee_chair_alt.]
- [calc = S n * (fact n * fact k * binom (n - i) k) by rewrite IH.]
- [calc = fact (S n) * fact k * binom (S n - S i) k by rewrite fact_succ.] *)
(*fr1:none
- [revert n.]
- [induction i as [|i IH]; intros n H.]
- Initialisation : [- rewrite add_0_r, sub_0_r, (mul_comm (fact k)).]
- [reflexivity.]
- Hérédité : [- rewrite add_succ_r.]
- [destruct n as [|n].]
- [+ destruct H as [H | H].]
- [* apply neq_0_lt_0 in H.]
- [rewrite binom_0_succ, sub_0_l, (binom_gt 0 k H), !mul_0_r.]
- [reflexivity.]
- [* apply nlt_0_r in H.]
- [contradiction.]
- [+ rewrite sub_succ, !fact_succ.]
- [rewrite (mul_shuffle0 (fact (k + i))), <- mul_assoc, binom_committee_chair_alt.]
- [rewrite mul_shuffle3, IH.]
- [* rewrite !mul_assoc, (mul_comm (S n)).]
- [reflexivity.]
- [* destruct H as [H | H].]
- [-- left.]
- [exact H.]
- [-- right.]
- [apply succ_le_mono.]
- [exact H.] *)
(*en1:none
- [revert n.]
- [induction i as [|i IH]; intros n H.]
- Base case: [- rewrite add_0_r, sub_0_r, (mul_comm (fact k)).]
- [reflexivity.]
- Inductive step: [- rewrite add_succ_r.]
- [destruct n as [|n].]
- [+ destruct H as [H | H].]
- [* apply neq_0_lt_0 in H.]
- [rewrite binom_0_succ, sub_0_l, (binom_gt 0 k H), !mul_0_r.]
- [reflexivity.]
- [* apply nlt_0_r in H.]
- [contradiction.]
- [+ rewrite sub_succ, !fact_succ.]
- [rewrite (mul_shuffle0 (fact (k + i))), <- mul_assoc, binom_committee_chair_alt.]
- [rewrite mul_shuffle3, IH.]
- [* rewrite !mul_assoc, (mul_comm (S n)).]
- [reflexivity.]
- [* destruct H as [H | H].]
- [-- left.]
- [exact H.]
- [-- right.]
- [apply succ_le_mono.]
- [exact H.] *)
(* Begin solution for the teacher. *)
revert n.
induction i as [|i IH].
- intros n H.
  calc = fact n * fact k * binom (n - 0) k.
- intros n H.
  destruct n as [|n].
  + destruct H as [H | H].
    * apply neq_0_lt_0 in H.
      calc = fact 0 * fact k * binom (0 - S i) k by rewrite !binom_gt.
    * apply nlt_0_r in H.
      contradiction.
  + assert (Hn : k <> 0 \/ i <= n).
    * rewrite succ_le_mono.
      exact H.
    * calc = fact (S (k + i)) * fact (n - i) * binom (S n) (S (k + i)).
      calc = fact (k + i) * fact (n - i) * (S (k + i) * binom (S n) (S (k + i)))
        by rewrite fact_succ.
      calc = S n * (fact (k + i) * fact (n - i) * binom n (k + i))
        by rewrite binom_committee_chair_alt.
      calc = S n * (fact n * fact k * binom (n - i) k) by rewrite IH.
      calc = fact (S n) * fact k * binom (S n - S i) k by rewrite fact_succ.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair_iter n k i).
Qed.
(* End other solution for the teacher. *)

(*fr ** Sommer une colonne *)
(*en ** Adding up a column *)

(*fr *** Descendre une colonne

Montrez que [$ binom m m + binom (m + 1) m + … + binom (m + n) m = binom (m + n + 1) (m + 1) $]. *)
(*en *** Going down a column

Show that [$ binom m m + binom (m + 1) m + … + binom (m + n) m = binom (m + n + 1) (m + 1) $]. *)
Lemma binom_rising_sum m n :
  sum_range 0 n (fun i => binom (m + i) m) = binom (m + n + 1) (m + 1).
Proof.
(*fr3 Dans le triangle, le total déjà obtenu se lit juste à droite du prochain terme à ajouter. *)
(*en3 In the triangle, the total so far can be read just to the right of the next term to add. *)
(*fr2:algebra Raisonnez par récurrence sur n. Au rang 0, les deux membres sont sur la diagonale. Dans l'hérédité, isolez le dernier terme, utilisez l'hypothèse de récurrence, et réunissez les deux cases par la formule de Pascal. *)
(*en2:algebra Use induction on n. For 0, both sides are on the diagonal. In the inductive step, take out the last term, use the induction hypothesis, and join the two entries by Pascal's rule. *)
(*fr2:none Écrivez les « + 1 » comme des successeurs, puis raisonnez par récurrence sur n. Au rang 0, les deux membres sont sur la diagonale. Dans l'hérédité, isolez le dernier terme, et appliquez la règle du triangle au membre de droite seulement. *)
(*en2:none Write each “+ 1” as a successor, then use induction on n. For 0, both sides are on the diagonal. In the inductive step, take out the last term, and apply the rule of the triangle to the right side only. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- calc = binom m m by rewrite sum_range_single.]
- Deux cases de la diagonale : [calc = binom (m + 1) (m + 1) by rewrite !binom_diag.]
- [calc = binom (m + 0 + 1) (m + 1).]
- Hérédité : [- calc = sum_range 0 n (fun i => binom (m + i) m) + binom (m + n + 1) m by rewrite sum_range_0_last.]
- [calc = binom (m + n + 1) m + binom (m + n + 1) (m + 1) by rewrite IH.]
- La formule de Pascal : [calc = binom (m + S n + 1) (m + 1) by rewrite <- binom_pascal.] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- calc = binom m m by rewrite sum_range_single.]
- Two entries of the diagonal: [calc = binom (m + 1) (m + 1) by rewrite !binom_diag.]
- [calc = binom (m + 0 + 1) (m + 1).]
- Inductive step: [- calc = sum_range 0 n (fun i => binom (m + i) m) + binom (m + n + 1) m by rewrite sum_range_0_last.]
- [calc = binom (m + n + 1) m + binom (m + n + 1) (m + 1) by rewrite IH.]
- Pascal's rule: [calc = binom (m + S n + 1) (m + 1) by rewrite <- binom_pascal.] *)
(*fr1:none
- [rewrite !add_1_r.]
- [induction n as [|n IH].]
- Initialisation : [- rewrite sum_range_single, add_0_r, !binom_diag.]
- [reflexivity.]
- Hérédité : [- rewrite sum_range_0_last, IH, add_succ_r.]
- [rewrite (binom_succ_succ (S (m + n))).]
- [apply add_comm.] *)
(*en1:none
- [rewrite !add_1_r.]
- [induction n as [|n IH].]
- Base case: [- rewrite sum_range_single, add_0_r, !binom_diag.]
- [reflexivity.]
- Inductive step: [- rewrite sum_range_0_last, IH, add_succ_r.]
- [rewrite (binom_succ_succ (S (m + n))).]
- [apply add_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- calc = binom m m by rewrite sum_range_single.
  calc = binom (m + 1) (m + 1) by rewrite !binom_diag.
  calc = binom (m + 0 + 1) (m + 1).
- calc = sum_range 0 n (fun i => binom (m + i) m) + binom (m + n + 1) m
    by rewrite sum_range_0_last.
  calc = binom (m + n + 1) m + binom (m + n + 1) (m + 1) by rewrite IH.
  calc = binom (m + S n + 1) (m + 1) by rewrite <- binom_pascal.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_rising_sum m n).
Qed.
(* End other solution for the teacher. *)

(*fr *** La crosse de hockey

Montrez que [$ binom k k + binom (k + 1) k + … + binom n k = binom (n + 1) (k + 1) $] : dans le triangle, ces cases dessinent une crosse. Si n < k, la somme est vide et vaut 0 ; le lemme [le_gt_cases] permet de traiter ce cas à part. *)
(*en *** The hockey stick

Show that [$ binom k k + binom (k + 1) k + … + binom n k = binom (n + 1) (k + 1) $]: in the triangle, these entries form a hockey stick. If n < k, the sum is empty and equals 0; the lemma [le_gt_cases] lets you treat that case apart. *)
Lemma binom_hockey_stick n k :
  sum_range k n (fun i => binom i k) = binom (n + 1) (k + 1).
Proof.
(*fr3 Ce sont les cases de l'exercice précédent, numérotées autrement. *)
(*en3 These are the entries of the previous exercise, numbered differently. *)
(*fr2 Si k ≤ n, posez n = k + d et faites partir l'indice de 0. Si n < k, la somme est vide et le membre de droite est au-delà de la diagonale. *)
(*en2 If k ≤ n, let n = k + d and make the index start from 0. If n < k, the sum is empty and the right side lies beyond the diagonal. *)
(*fr1:algebra
- [destruct (le_gt_cases k n) as [H | H].]
- Si k ≤ n, posez n = k + d : [- destruct (nat_le_exists k n H) as [d Hd].]
- [rewrite Hd.]
- [calc = sum_range 0 d (fun i => binom (k + i) k) by rewrite sum_range_shift_0.]
- L'exercice précédent : [calc = binom (k + d + 1) (k + 1) by rewrite binom_rising_sum.]
- Si n < k, la somme est vide : [- calc = 0 by rewrite sum_range_empty.]
- [calc = binom (n + 1) (k + 1) by rewrite binom_gt.] *)
(*en1:algebra
- [destruct (le_gt_cases k n) as [H | H].]
- If k ≤ n, let n = k + d: [- destruct (nat_le_exists k n H) as [d Hd].]
- [rewrite Hd.]
- [calc = sum_range 0 d (fun i => binom (k + i) k) by rewrite sum_range_shift_0.]
- The previous exercise: [calc = binom (k + d + 1) (k + 1) by rewrite binom_rising_sum.]
- If n < k, the sum is empty: [- calc = 0 by rewrite sum_range_empty.]
- [calc = binom (n + 1) (k + 1) by rewrite binom_gt.] *)
(*fr1:none
- [destruct (le_gt_cases k n) as [H | H].]
- [- destruct (nat_le_exists k n H) as [d Hd].]
- [rewrite Hd, sum_range_shift_0.]
- [apply binom_rising_sum.]
- [- rewrite sum_range_empty by exact H.]
- [rewrite !add_1_r, binom_gt.]
- [+ reflexivity.]
- [+ apply lt_succ_r.]
- [exact H.] *)
(*en1:none
- [destruct (le_gt_cases k n) as [H | H].]
- [- destruct (nat_le_exists k n H) as [d Hd].]
- [rewrite Hd, sum_range_shift_0.]
- [apply binom_rising_sum.]
- [- rewrite sum_range_empty by exact H.]
- [rewrite !add_1_r, binom_gt.]
- [+ reflexivity.]
- [+ apply lt_succ_r.]
- [exact H.] *)
(* Begin solution for the teacher. *)
destruct (le_gt_cases k n) as [H | H].
- destruct (nat_le_exists k n H) as [d Hd].
  rewrite Hd.
  calc = sum_range 0 d (fun i => binom (k + i) k) by rewrite sum_range_shift_0.
  calc = binom (k + d + 1) (k + 1) by rewrite binom_rising_sum.
- calc = 0 by rewrite sum_range_empty.
  calc = binom (n + 1) (k + 1) by rewrite binom_gt.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_hockey_stick n k).
Qed.
(* End other solution for the teacher. *)

(*fr ** La formule du binôme *)
(*en ** The binomial theorem *)

(*fr [sum_range_0_first] isole le _premier_ terme d'une somme, et décale l'indice pour que le reste parte de nouveau de 0. Le terme général parle alors de [S i] : c'est la forme qu'attendent les lemmes sur les successeurs. *)
(*en [sum_range_0_first] takes the _first_ term out of a sum, and shifts the index so that the rest starts from 0 again. The general term then speaks of [S i], which is the shape that lemmas about successors expect. *)
Lemma example_first_term (q n : nat) :
  sum_range 0 (S n) (fun i => q ^ i) = 1 + q * sum_range 0 n (fun i => q ^ i).
Proof.
calc = 1 + sum_range 0 n (fun i => q ^ S i) by rewrite sum_range_0_first.
calc = 1 + q * sum_range 0 n (fun i => q ^ i) by rewrite sum_range_mul_l.
Qed.

(*fr *** La formule de Pascal dans une somme

Voici le cœur des deux grandes preuves qui suivent. Pour toute fonction f,

[$ sum_range 0 (p + 1) (fun i => binom (n + 1) i * f i) = sum_range 0 (p + 1) (fun i => binom n i * f i) + sum_range 0 p (fun i => binom n i * f (i + 1)) $] *)
(*en *** Pascal's rule inside a sum

Here is the heart of the two great proofs that follow. For any function f,

[$ sum_range 0 (p + 1) (fun i => binom (n + 1) i * f i) = sum_range 0 (p + 1) (fun i => binom n i * f i) + sum_range 0 p (fun i => binom n i * f (i + 1)) $] *)
Lemma binom_sum_pascal n p f :
  sum_range 0 (S p) (fun i => binom (S n) i * f i) =
  sum_range 0 (S p) (fun i => binom n i * f i) +
  sum_range 0 p (fun i => binom n i * f (S i)).
Proof.
(*fr3 La règle du triangle vaut pour tous les termes, sauf celui d'indice 0. *)
(*en3 The rule of the triangle holds for every term, except that of index 0. *)
(*fr2:algebra Isolez le premier terme, puis appliquez la règle du triangle sous la somme qui reste. Coupez celle-ci en deux, et remettez le premier terme dans l'une des moitiés. *)
(*en2:algebra Take out the first term, then apply the rule of the triangle under the sum that remains. Cut that sum in two, and put the first term back into one half. *)
(*fr2:none Isolez le premier terme des deux sommes qui vont jusqu'à p + 1 : c'est le même, écartez-le. Les trois sommes vont alors de 0 à p. Réunissez celles de droite et comparez terme à terme. *)
(*en2:none Take the first term out of the two sums that go up to p + 1: it is the same one, so set it aside. All three sums then go from 0 to p. Merge those on the right and compare term by term. *)
(*fr1:algebra
- Isolez le premier terme : [calc = f 0 + sum_range 0 p (fun i => binom (S n) (S i) * f (S i)) by rewrite sum_range_0_first, binom_0_r.]
- La règle du triangle : [calc = f 0 + sum_range 0 p (fun i => (binom n i + binom n (S i)) * f (S i)) by rewrite binom_succ_succ.]
- Coupez la somme en deux : [calc = f 0 + (sum_range 0 p (fun i => binom n (S i) * f (S i)) + sum_range 0 p (fun i => binom n i * f (S i))) by rewrite sum_range_add.]
- Remettez le premier terme : [calc = sum_range 0 (S p) (fun i => binom n i * f i) + sum_range 0 p (fun i => binom n i * f (S i)) by rewrite sum_range_0_first, binom_0_r.] *)
(*en1:algebra
- Take out the first term: [calc = f 0 + sum_range 0 p (fun i => binom (S n) (S i) * f (S i)) by rewrite sum_range_0_first, binom_0_r.]
- The rule of the triangle: [calc = f 0 + sum_range 0 p (fun i => (binom n i + binom n (S i)) * f (S i)) by rewrite binom_succ_succ.]
- Cut the sum in two: [calc = f 0 + (sum_range 0 p (fun i => binom n (S i) * f (S i)) + sum_range 0 p (fun i => binom n i * f (S i))) by rewrite sum_range_add.]
- Put the first term back: [calc = sum_range 0 (S p) (fun i => binom n i * f i) + sum_range 0 p (fun i => binom n i * f (S i)) by rewrite sum_range_0_first, binom_0_r.] *)
(*fr1:none
- [rewrite !sum_range_0_first, !binom_0_r, <- add_assoc.]
- [f_equal.]
- [rewrite sum_range_add.]
- [apply sum_range_ext.]
- [intros i Hi.]
- [rewrite binom_succ_succ, mul_add_distr_r.]
- [apply add_comm.] *)
(*en1:none
- [rewrite !sum_range_0_first, !binom_0_r, <- add_assoc.]
- [f_equal.]
- [rewrite sum_range_add.]
- [apply sum_range_ext.]
- [intros i Hi.]
- [rewrite binom_succ_succ, mul_add_distr_r.]
- [apply add_comm.] *)
(* Begin solution for the teacher. *)
calc = f 0 + sum_range 0 p (fun i => binom (S n) (S i) * f (S i))
  by rewrite sum_range_0_first, binom_0_r.
calc = f 0 + sum_range 0 p (fun i => (binom n i + binom n (S i)) * f (S i))
  by rewrite binom_succ_succ.
calc = f 0 + (sum_range 0 p (fun i => binom n (S i) * f (S i))
  + sum_range 0 p (fun i => binom n i * f (S i))) by rewrite sum_range_add.
calc = sum_range 0 (S p) (fun i => binom n i * f i)
  + sum_range 0 p (fun i => binom n i * f (S i)) by rewrite sum_range_0_first, binom_0_r.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum_pascal n p f).
Qed.
(* End other solution for the teacher. *)

(*fr *** La formule du binôme de Newton

Montrez que

[$ (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) $]

Écrivez d'abord la preuve sur papier. L'exercice précédent s'applique à un terme général de la forme [binom (S n) i * (…)], avec ces parenthèses. *)
(*en *** The binomial theorem

Show that

[$ (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) $]

Write the proof on paper first. The previous exercise applies to a general term of the form [binom (S n) i * (…)], with these brackets. *)
Lemma binom_formula a b n :
  (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)).
Proof.
(*fr3 Multiplier le développement de [$ (a + b) ^ n $] par b, puis par a, donne deux sommes. Ce sont celles que la formule de Pascal tire du développement au rang n + 1. *)
(*en3 Multiplying the expansion of [$ (a + b) ^ n $] by b, then by a, gives two sums. They are the ones that Pascal's rule draws from the expansion for n + 1. *)
(*fr2:algebra Raisonnez par récurrence sur n. Dans l'hérédité, écrivez [$ (a + b) ^ (n + 1) $] comme b fois la somme du rang n, plus a fois cette somme, et faites entrer b et a. Dans la première somme, l'exposant (n − i) + 1 vaut n + 1 − i, car i ≤ n ; prolongez-la jusqu'à n + 1, ce qui n'ajoute rien puisque [$ binom n (n + 1) = 0 $]. L'exercice précédent réunit alors les deux sommes. *)
(*en2:algebra Use induction on n. In the inductive step, write [$ (a + b) ^ (n + 1) $] as b times the sum for n, plus a times that sum, and bring b and a in. In the first sum, the exponent (n − i) + 1 is n + 1 − i, because i ≤ n; extend that sum to n + 1, which adds nothing since [$ binom n (n + 1) = 0 $]. The previous exercise then joins the two sums. *)
(*fr2:none Après avoir déplacé les parenthèses, raisonnez par récurrence sur n. À droite, coupez la somme par l'exercice précédent, et ôtez de la première moitié son dernier terme, nul car [$ binom n (n + 1) = 0 $]. À gauche, utilisez l'hypothèse de récurrence, développez et faites entrer b et a dans les sommes. Comparez enfin les sommes deux à deux, terme à terme ; n + 1 − i = (n − i) + 1 demande i ≤ n. *)
(*en2:none Once the brackets are moved, use induction on n. On the right, split the sum by the previous exercise, and drop the last term of the first half, which is zero since [$ binom n (n + 1) = 0 $]. On the left, use the induction hypothesis, expand, and bring b and a into the sums. Lastly compare the sums in pairs, term by term; n + 1 − i = (n − i) + 1 needs i ≤ n. *)
(*fr1:algebra
- [induction n as [|n IH].]
- Initialisation : [- reflexivity.]
- Hérédité : [- calc = b * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) + a * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) by rewrite <- IH.]
- Faites entrer b et a dans les sommes : [calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ S (n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite !sum_range_mul_l.]
- Puisque i ≤ n : [calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (S n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite sub_succ_l.]
- Ajoutez un dernier terme, qui est nul : [calc = sum_range 0 (S n) (fun i => binom n i * a ^ i * b ^ (S n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite sum_range_0_last, (binom_gt n (S n)).]
- L'exercice précédent : [calc = sum_range 0 (S n) (fun i => binom (S n) i * (a ^ i * b ^ (S n - i))) by rewrite binom_sum_pascal.]
- [calc = sum_range 0 (S n) (fun i => binom (S n) i * a ^ i * b ^ (S n - i)).] *)
(*en1:algebra
- [induction n as [|n IH].]
- Base case: [- reflexivity.]
- Inductive step: [- calc = b * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) + a * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) by rewrite <- IH.]
- Bring b and a into the sums: [calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ S (n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite !sum_range_mul_l.]
- Since i ≤ n: [calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (S n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite sub_succ_l.]
- Add a last term, which is zero: [calc = sum_range 0 (S n) (fun i => binom n i * a ^ i * b ^ (S n - i)) + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite sum_range_0_last, (binom_gt n (S n)).]
- The previous exercise: [calc = sum_range 0 (S n) (fun i => binom (S n) i * (a ^ i * b ^ (S n - i))) by rewrite binom_sum_pascal.]
- [calc = sum_range 0 (S n) (fun i => binom (S n) i * a ^ i * b ^ (S n - i)).] *)
(*fr1:none
- [rewrite (sum_range_ext _ _ _ (fun i => binom n i * (a ^ i * b ^ (n - i)))).]
- [- induction n as [|n IH].]
- Initialisation : [+ reflexivity.]
- Hérédité : [+ rewrite binom_sum_pascal, sum_range_0_last.]
- [rewrite (binom_gt n (S n)) by apply lt_succ_diag_r.]
- [rewrite mul_0_l, add_0_r.]
- [rewrite pow_succ_r, IH, (add_comm a b), mul_add_distr_r, !sum_range_mul_l.]
- [f_equal.]
- [* apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- [rewrite sub_succ_l by exact Hhi.]
- [rewrite pow_succ_r, !(mul_shuffle3 b).]
- [reflexivity.]
- [* apply sum_range_ext.]
- [intros i Hi.]
- [rewrite sub_succ, pow_succ_r, mul_shuffle3, (mul_assoc a).]
- [reflexivity.]
- [- intros i Hi.]
- [rewrite mul_assoc.]
- [reflexivity.] *)
(*en1:none
- [rewrite (sum_range_ext _ _ _ (fun i => binom n i * (a ^ i * b ^ (n - i)))).]
- [- induction n as [|n IH].]
- Base case: [+ reflexivity.]
- Inductive step: [+ rewrite binom_sum_pascal, sum_range_0_last.]
- [rewrite (binom_gt n (S n)) by apply lt_succ_diag_r.]
- [rewrite mul_0_l, add_0_r.]
- [rewrite pow_succ_r, IH, (add_comm a b), mul_add_distr_r, !sum_range_mul_l.]
- [f_equal.]
- [* apply sum_range_ext.]
- [intros i [Hlo Hhi].]
- [rewrite sub_succ_l by exact Hhi.]
- [rewrite pow_succ_r, !(mul_shuffle3 b).]
- [reflexivity.]
- [* apply sum_range_ext.]
- [intros i Hi.]
- [rewrite sub_succ, pow_succ_r, mul_shuffle3, (mul_assoc a).]
- [reflexivity.]
- [- intros i Hi.]
- [rewrite mul_assoc.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- calc = b * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i))
    + a * sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) by rewrite <- IH.
  calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ S (n - i))
    + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite !sum_range_mul_l.
  calc = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (S n - i))
    + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i)) by rewrite sub_succ_l.
  calc = sum_range 0 (S n) (fun i => binom n i * a ^ i * b ^ (S n - i))
    + sum_range 0 n (fun i => binom n i * a ^ S i * b ^ (n - i))
    by rewrite sum_range_0_last, (binom_gt n (S n)).
  calc = sum_range 0 (S n) (fun i => binom (S n) i * (a ^ i * b ^ (S n - i)))
    by rewrite binom_sum_pascal.
  calc = sum_range 0 (S n) (fun i => binom (S n) i * a ^ i * b ^ (S n - i)).
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_formula a b n).
Qed.
(* End other solution for the teacher. *)

(*fr Bien des sommes se calculent en choisissant a et b dans la formule du binôme. Il suffit d'écrire le terme général comme dans la formule.

Sans [calc], [replace 3 with (2 + 1) by reflexivity.] prépare l'autre membre, et règle aussitôt son second but. *)
(*en Many sums are found by choosing a and b in the binomial theorem. Just write the general term as the theorem has it.

Without [calc], [replace 3 with (2 + 1) by reflexivity.] prepares the other side, and settles its second goal at once. *)
Lemma example_special_case (n : nat) : sum_range 0 n (fun k => binom n k * 2 ^ k) = 3 ^ n.
Proof.
calc = sum_range 0 n (fun k => binom n k * 2 ^ k * 1 ^ (n - k)).
calc = (2 + 1) ^ n by rewrite binom_formula.
calc = 3 ^ n.
Qed.

(*fr *** La somme d'une ligne

Un ensemble à n éléments a [$ 2 ^ n $] parties : montrez que [$ binom n 0 + binom n 1 + … + binom n n = 2 ^ n $]. *)
(*en *** The sum of a row

A set of n elements has [$ 2 ^ n $] subsets: show that [$ binom n 0 + binom n 1 + … + binom n n = 2 ^ n $]. *)
Lemma binom_sum n : sum_range 0 n (fun k => binom n k) = 2 ^ n.
Proof.
(*fr3 Pour quelles valeurs de a et de b les puissances disparaissent-elles de la formule du binôme ? *)
(*en3 For which values of a and b do the powers vanish from the binomial theorem? *)
(*fr2:algebra Toute puissance de 1 vaut 1 : écrivez le terme général comme dans la formule du binôme, avec a = b = 1. *)
(*en2:algebra Every power of 1 is 1: write the general term as in the binomial theorem, with a = b = 1. *)
(*fr2:none Écrivez 2 = 1 + 1 et développez la puissance. Comparez terme à terme : toute puissance de 1 vaut 1. *)
(*en2:none Write 2 = 1 + 1 and expand the power. Compare term by term: every power of 1 is 1. *)
(*fr1:algebra
- Toute puissance de 1 vaut 1 : [calc = sum_range 0 n (fun k => binom n k * 1 ^ k * 1 ^ (n - k)).]
- [calc = (1 + 1) ^ n by rewrite binom_formula.]
- [calc = 2 ^ n.] *)
(*en1:algebra
- Every power of 1 is 1: [calc = sum_range 0 n (fun k => binom n k * 1 ^ k * 1 ^ (n - k)).]
- [calc = (1 + 1) ^ n by rewrite binom_formula.]
- [calc = 2 ^ n.] *)
(*fr1:none
- [replace 2 with (1 + 1) by reflexivity.]
- [rewrite binom_formula.]
- [apply sum_range_ext.]
- [intros k Hk.]
- [rewrite !pow_1_l, !mul_1_r.]
- [reflexivity.] *)
(*en1:none
- [replace 2 with (1 + 1) by reflexivity.]
- [rewrite binom_formula.]
- [apply sum_range_ext.]
- [intros k Hk.]
- [rewrite !pow_1_l, !mul_1_r.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun k => binom n k * 1 ^ k * 1 ^ (n - k)).
calc = (1 + 1) ^ n by rewrite binom_formula.
calc = 2 ^ n.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum n).
Qed.
(* End other solution for the teacher. *)

(*fr *** L'inégalité de Bernoulli

Montrez, sans récurrence, que [$ 1 + (n + 1) * a <= (a + 1) ^ (n + 1) $]. *)
(*en *** Bernoulli's inequality

Show, without induction, that [$ 1 + (n + 1) * a <= (a + 1) ^ (n + 1) $]. *)
Lemma bernoulli (a n : nat) : 1 + S n * a <= (a + 1) ^ S n.
Proof.
(*fr3 Le membre de gauche est le début d'un développement dont aucun terme n'est négatif. *)
(*en3 The left side is the beginning of an expansion in which no term is negative. *)
(*fr2:algebra Le membre de gauche vaut [$ binom (n + 1) 0 + binom (n + 1) 1 * a $]. Majorez-le par tout le développement de [$ (a + 1) ^ (n + 1) $] : il suffit pour cela d'isoler les deux premiers termes de la somme. *)
(*en2:algebra The left side is [$ binom (n + 1) 0 + binom (n + 1) 1 * a $]. Bound it by the whole expansion of [$ (a + 1) ^ (n + 1) $]: for this, just take the first two terms out of the sum. *)
(*fr2:none Développez la puissance, et isolez les deux premiers termes de la somme. Simplifiez-les sans vous occuper du reste : le but prend la forme x ≤ x + y. *)
(*en2:none Expand the power, and take the first two terms out of the sum. Simplify them and leave the rest alone: the goal takes the form x ≤ x + y. *)
(*fr1:algebra
- Ce sont les deux premiers termes du développement : [calc = binom (S n) 0 + binom (S n) 1 * a by rewrite binom_0_r, binom_1_r.]
- Isolez-les dans la somme : [calc <= sum_range 0 (S n) (fun i => binom (S n) i * a ^ i) by rewrite sum_range_0_first, sum_range_first.]
- [calc = (a + 1) ^ S n by rewrite binom_formula.] *)
(*en1:algebra
- These are the first two terms of the expansion: [calc = binom (S n) 0 + binom (S n) 1 * a by rewrite binom_0_r, binom_1_r.]
- Take them out of the sum: [calc <= sum_range 0 (S n) (fun i => binom (S n) i * a ^ i) by rewrite sum_range_0_first, sum_range_first.]
- [calc = (a + 1) ^ S n by rewrite binom_formula.] *)
(*fr1:none
- [rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.]
- [rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.]
- [rewrite add_assoc.]
- [apply le_add_r.] *)
(*en1:none
- [rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.]
- [rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.]
- [rewrite add_assoc.]
- [apply le_add_r.] *)
(* Begin solution for the teacher. *)
calc = binom (S n) 0 + binom (S n) 1 * a by rewrite binom_0_r, binom_1_r.
calc <= sum_range 0 (S n) (fun i => binom (S n) i * a ^ i)
  by rewrite sum_range_0_first, sum_range_first.
calc = (a + 1) ^ S n by rewrite binom_formula.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.
rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.
rewrite add_assoc. apply le_add_r.
Qed.
(* End other solution for the teacher. *)

(*fr *** Toutes les équipes, avec leur capitaine

Montrez que

[$ sum_range 0 (n + 1) (fun k => k * binom (n + 1) k) = (n + 1) * 2 ^ n $] *)
(*en *** Every committee, with its chair

Show that

[$ sum_range 0 (n + 1) (fun k => k * binom (n + 1) k) = (n + 1) * 2 ^ n $] *)
Lemma sum_committees (n : nat) :
  sum_range 0 (S n) (fun k => k * binom (S n) k) = S n * 2 ^ n.
Proof.
(*fr3 Le facteur k gêne parce qu'il varie. Quelle formule l'échange contre un facteur constant ? *)
(*en3 The factor k is in the way because it varies. Which identity trades it for a constant factor? *)
(*fr2:algebra Ôtez le premier terme, qui est nul. Sous la somme, appliquez la formule du capitaine. Sortez le facteur n + 1 : il reste la somme d'une ligne. *)
(*en2:algebra Drop the first term, which is zero. Under the sum, apply committee and chair. Take the factor n + 1 out: what remains is the sum of a row. *)
(*fr2:none À gauche, ôtez le premier terme, qui est nul. À droite, écrivez [$ 2 ^ n $] comme la somme d'une ligne, et faites-y entrer n + 1. Terme à terme, c'est la formule du capitaine. *)
(*en2:none On the left, drop the first term, which is zero. On the right, write [$ 2 ^ n $] as the sum of a row, and bring n + 1 into it. Term by term, this is committee and chair. *)
(*fr1:algebra
- Le premier terme est nul : [calc = sum_range 0 n (fun k => S k * binom (S n) (S k)) by rewrite sum_range_0_first.]
- La formule du capitaine : [calc = sum_range 0 n (fun k => S n * binom n k) by rewrite binom_committee_chair_alt.]
- [calc = S n * sum_range 0 n (fun k => binom n k) by rewrite sum_range_mul_l.]
- La somme d'une ligne : [calc = S n * 2 ^ n by rewrite binom_sum.] *)
(*en1:algebra
- The first term is zero: [calc = sum_range 0 n (fun k => S k * binom (S n) (S k)) by rewrite sum_range_0_first.]
- Committee and chair: [calc = sum_range 0 n (fun k => S n * binom n k) by rewrite binom_committee_chair_alt.]
- [calc = S n * sum_range 0 n (fun k => binom n k) by rewrite sum_range_mul_l.]
- The sum of a row: [calc = S n * 2 ^ n by rewrite binom_sum.] *)
(*fr1:none
- [rewrite sum_range_0_first, mul_0_l, add_0_l.]
- [rewrite <- binom_sum, sum_range_mul_l.]
- [apply sum_range_ext.]
- [intros k Hk.]
- [apply binom_committee_chair_alt.] *)
(*en1:none
- [rewrite sum_range_0_first, mul_0_l, add_0_l.]
- [rewrite <- binom_sum, sum_range_mul_l.]
- [apply sum_range_ext.]
- [intros k Hk.]
- [apply binom_committee_chair_alt.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun k => S k * binom (S n) (S k)) by rewrite sum_range_0_first.
calc = sum_range 0 n (fun k => S n * binom n k) by rewrite binom_committee_chair_alt.
calc = S n * sum_range 0 n (fun k => binom n k) by rewrite sum_range_mul_l.
calc = S n * 2 ^ n by rewrite binom_sum.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite sum_range_0_first, mul_0_l, add_0_l.
rewrite <- binom_sum, sum_range_mul_l.
apply sum_range_ext. intros k Hk.
apply binom_committee_chair_alt.
Qed.
(* End other solution for the teacher. *)

(*fr *** La formule de Vandermonde

Choisir p boules parmi m rouges et n bleues, c'est choisir i rouges et p − i bleues, pour un certain i. Montrez que

[$ binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)) $] *)
(*en *** Vandermonde's identity

To choose p balls out of m red and n blue ones is to choose i red and p − i blue, for some i. Show that

[$ binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)) $] *)
Lemma binom_vandermonde m n p :
  binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)).
Proof.
(*fr3 Ajoutez les boules rouges une à une : les deux membres obéissent alors à la formule de Pascal. *)
(*en3 Add the red balls one at a time: both sides then obey Pascal's rule. *)
(*fr2 Faites une récurrence sur m valable pour tout p, en distinguant p = 0, où la somme n'a qu'un terme. Pour m = 0, tous les termes sont nuls sauf le premier. Dans le dernier cas, appliquez la règle du triangle à gauche, sa version pour les sommes à droite, puis deux fois l'hypothèse de récurrence. *)
(*en2 Use an induction on m that holds for every p, setting apart p = 0, where the sum has one term only. For m = 0, every term but the first is zero. In the last case, apply the rule of the triangle on the left, its version for sums on the right, then the induction hypothesis twice. *)
(*fr1:algebra
- [revert p.]
- [induction m as [|m IH].]
- Initialisation : [- intros p.]
- [destruct p as [|p].]
- Un seul terme : [+ rewrite sum_range_single, !binom_0_r.]
- [reflexivity.]
- Tous les termes sont nuls, sauf le premier : [+ calc = binom n (S p) + sum_range 0 p (fun i => 0) by rewrite sum_range_const.]
- [calc = binom n (S p) + sum_range 0 p (fun i => binom 0 (S i) * binom n (p - i)) by rewrite binom_0_succ.]
- [calc = sum_range 0 (S p) (fun i => binom 0 i * binom n (S p - i)) by rewrite sum_range_0_first, binom_0_r.]
- Hérédité : [- intros p.]
- [destruct p as [|p].]
- [+ rewrite sum_range_single, !binom_0_r.]
- [reflexivity.]
- La règle du triangle : [+ calc = binom (m + n) p + binom (m + n) (S p) by rewrite <- binom_succ_succ.]
- Deux fois l'hypothèse de récurrence : [calc = sum_range 0 p (fun i => binom m i * binom n (p - i)) + sum_range 0 (S p) (fun i => binom m i * binom n (S p - i)) by rewrite !IH.]
- La formule de Pascal dans une somme : [calc = sum_range 0 (S p) (fun i => binom (S m) i * binom n (S p - i)) by rewrite binom_sum_pascal.] *)
(*en1:algebra
- [revert p.]
- [induction m as [|m IH].]
- Base case: [- intros p.]
- [destruct p as [|p].]
- One term only: [+ rewrite sum_range_single, !binom_0_r.]
- [reflexivity.]
- Every term but the first is zero: [+ calc = binom n (S p) + sum_range 0 p (fun i => 0) by rewrite sum_range_const.]
- [calc = binom n (S p) + sum_range 0 p (fun i => binom 0 (S i) * binom n (p - i)) by rewrite binom_0_succ.]
- [calc = sum_range 0 (S p) (fun i => binom 0 i * binom n (S p - i)) by rewrite sum_range_0_first, binom_0_r.]
- Inductive step: [- intros p.]
- [destruct p as [|p].]
- [+ rewrite sum_range_single, !binom_0_r.]
- [reflexivity.]
- The rule of the triangle: [+ calc = binom (m + n) p + binom (m + n) (S p) by rewrite <- binom_succ_succ.]
- The induction hypothesis, twice: [calc = sum_range 0 p (fun i => binom m i * binom n (p - i)) + sum_range 0 (S p) (fun i => binom m i * binom n (S p - i)) by rewrite !IH.]
- Pascal's rule inside a sum: [calc = sum_range 0 (S p) (fun i => binom (S m) i * binom n (S p - i)) by rewrite binom_sum_pascal.] *)
(*fr1:none
- [revert p.]
- [induction m as [|m IH]; intros p; destruct p as [|p].]
- [1,3: rewrite sum_range_single, sub_0_r, !binom_0_r; reflexivity.]
- [- rewrite sum_range_0_first, sum_range_zero.]
- [+ rewrite binom_0_r, mul_1_l, add_0_r.]
- [reflexivity.]
- [+ intros i Hi.]
- [rewrite binom_0_succ.]
- [reflexivity.]
- [- rewrite binom_sum_pascal, add_succ_l, binom_succ_succ, !IH.]
- [apply add_comm.] *)
(*en1:none
- [revert p.]
- [induction m as [|m IH]; intros p; destruct p as [|p].]
- [1,3: rewrite sum_range_single, sub_0_r, !binom_0_r; reflexivity.]
- [- rewrite sum_range_0_first, sum_range_zero.]
- [+ rewrite binom_0_r, mul_1_l, add_0_r.]
- [reflexivity.]
- [+ intros i Hi.]
- [rewrite binom_0_succ.]
- [reflexivity.]
- [- rewrite binom_sum_pascal, add_succ_l, binom_succ_succ, !IH.]
- [apply add_comm.] *)
(* Begin solution for the teacher. *)
revert p.
induction m as [|m IH].
- intros p.
  destruct p as [|p].
  + rewrite sum_range_single, !binom_0_r.
    reflexivity.
  + calc = binom n (S p) + sum_range 0 p (fun i => 0) by rewrite sum_range_const.
    calc = binom n (S p) + sum_range 0 p (fun i => binom 0 (S i) * binom n (p - i))
      by rewrite binom_0_succ.
    calc = sum_range 0 (S p) (fun i => binom 0 i * binom n (S p - i))
      by rewrite sum_range_0_first, binom_0_r.
- intros p.
  destruct p as [|p].
  + rewrite sum_range_single, !binom_0_r.
    reflexivity.
  + calc = binom (m + n) p + binom (m + n) (S p) by rewrite <- binom_succ_succ.
    calc = sum_range 0 p (fun i => binom m i * binom n (p - i))
      + sum_range 0 (S p) (fun i => binom m i * binom n (S p - i)) by rewrite !IH.
    calc = sum_range 0 (S p) (fun i => binom (S m) i * binom n (S p - i))
      by rewrite binom_sum_pascal.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_vandermonde m n p).
Qed.
(* End other solution for the teacher. *)

(*fr *** La somme des carrés d'une ligne

Pour finir, montrez que [$ binom n 0 ^ 2 + binom n 1 ^ 2 + … + binom n n ^ 2 = binom (2 * n) n $]. *)
(*en *** The sum of the squares of a row

To finish, show that [$ binom n 0 ^ 2 + binom n 1 ^ 2 + … + binom n n ^ 2 = binom (2 * n) n $]. *)
Lemma binom_sum_sqr n : sum_range 0 n (fun k => binom n k ^ 2) = binom (2 * n) n.
Proof.
(*fr3 Choisissez n boules parmi n rouges et n bleues : vous prenez autant de rouges que vous laissez de bleues. *)
(*en3 Choose n balls out of n red and n blue ones: you take as many red ones as you leave blue ones. *)
(*fr2 Écrivez 2n = n + n et appliquez la formule de Vandermonde. Terme à terme, la symétrie change [$ binom n (n - k) $] en [$ binom n k $], puisque k ≤ n. *)
(*en2 Write 2n = n + n and apply Vandermonde's identity. Term by term, symmetry turns [$ binom n (n - k) $] into [$ binom n k $], since k ≤ n. *)
(*fr1:algebra
- Par symétrie : [calc = sum_range 0 n (fun k => binom n k * binom n (n - k)) by rewrite binom_sym.]
- [calc = binom (n + n) n by rewrite binom_vandermonde.]
- [calc = binom (2 * n) n.] *)
(*en1:algebra
- By symmetry: [calc = sum_range 0 n (fun k => binom n k * binom n (n - k)) by rewrite binom_sym.]
- [calc = binom (n + n) n by rewrite binom_vandermonde.]
- [calc = binom (2 * n) n.] *)
(*fr1:none
- [rewrite nat_double, binom_vandermonde.]
- [apply sum_range_ext.]
- [intros k [Hlo Hhi].]
- [rewrite binom_sym by exact Hhi.]
- [apply pow_2_r.] *)
(*en1:none
- [rewrite nat_double, binom_vandermonde.]
- [apply sum_range_ext.]
- [intros k [Hlo Hhi].]
- [rewrite binom_sym by exact Hhi.]
- [apply pow_2_r.] *)
(* Begin solution for the teacher. *)
calc = sum_range 0 n (fun k => binom n k * binom n (n - k)) by rewrite binom_sym.
calc = binom (n + n) n by rewrite binom_vandermonde.
calc = binom (2 * n) n.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum_sqr n).
Qed.
(* End other solution for the teacher. *)
