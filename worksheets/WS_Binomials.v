From Beginnerside Require Import WS_Helper.

(*fr * Sommes et binôme *)
(*en * Sums and binomials *)

(*fr ** Sommes *)
(*en ** Sums *)

(*fr Dans cette feuille, tous les nombres sont des entiers naturels, et chaque étape de calcul se justifie par un lemme : gardez l'onglet « Lemmes » sous la main.

[sum_range a b f] est la somme f(a) + … + f(b), bornes comprises, et [fun i => i ^ 2] est la fonction i ↦ i². Quand le but ne contient que de petits nombres, [compute.] calcule tout. *)
(*en In this worksheet every number is a natural number, and each step of a calculation is justified by a lemma: keep the “Lemmas” tab at hand.

[sum_range a b f] is the sum f(a) + … + f(b), both bounds included, and [fun i => i ^ 2] is the function i ↦ i². When the goal holds small numbers only, [compute.] works everything out. *)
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
(*fr1 Après [exists 8.], la tactique [compute.] laisse [36 = 36], que prouve [reflexivity.] *)
(*en1 After [exists 8.], the tactic [compute.] leaves [36 = 36], which [reflexivity.] proves. *)
(* Begin solution for the teacher. *)
exists 8.
compute.
reflexivity.
Qed.
(* End solution for the teacher. *)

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

Montrez que 1 + (1 + 2 + 4 + … + 2ⁿ) = 2ⁿ⁺¹. Le lemme [pow_succ_r] détache un facteur d'une puissance ; pour choisir laquelle, donnez-lui la base et l'exposant, comme dans [(pow_succ_r 2 n)]. *)
(*en *** Grains of wheat on a chessboard

Show that 1 + (1 + 2 + 4 + … + 2ⁿ) = 2ⁿ⁺¹. The lemma [pow_succ_r] takes one factor out of a power; to choose which power, give it the base and the exponent, as in [(pow_succ_r 2 n)]. *)
Lemma sum_powers_of_two (n : nat) : 1 + sum_range 0 n (fun i => 2 ^ i) = 2 ^ S n.
Proof.
(*fr3 Chaque nouveau terme est égal au total déjà atteint : il le fait donc doubler. *)
(*en3 Each new term equals the total reached so far, so it doubles that total. *)
(*fr2 Raisonnez par récurrence sur n. Dans l'hérédité, isolez le dernier terme et déplacez les parenthèses pour reconnaître l'hypothèse de récurrence. Il reste 2ⁿ⁺¹ + 2ⁿ⁺¹ = 2ⁿ⁺² : écrivez le membre de droite comme un double. *)
(*en2 Use induction on n. In the inductive step, take out the last term and move the brackets so as to recognise the induction hypothesis. That leaves 2ⁿ⁺¹ + 2ⁿ⁺¹ = 2ⁿ⁺²: write the right side as twice something. *)
(*fr1 Après [induction n as [|n IH].], le rang 0 se règle par [reflexivity.] Hérédité : [rewrite sum_range_0_last, add_assoc, IH.], puis [rewrite (pow_succ_r 2 (S n)), nat_double.] rend les deux membres identiques. *)
(*en1 After [induction n as [|n IH].], the base case is settled by [reflexivity.] Inductive step: [rewrite sum_range_0_last, add_assoc, IH.], then [rewrite (pow_succ_r 2 (S n)), nat_double.] makes the two sides the same. *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, add_assoc, IH.
  rewrite (pow_succ_r 2 (S n)), nat_double. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Un lemme ne s'applique que si le but a exactement la bonne forme. [replace x with y.] écrit y à la place de x, puis demande, dans un second but, de prouver que y = x.

À l'intérieur d'une puce [-], les sous-buts prennent la puce [+], puis la puce [*] à l'étage suivant. *)
(*en A lemma applies only if the goal has exactly the right shape. [replace x with y.] writes y in place of x, then asks you, in a second goal, to prove that y = x.

Inside a bullet [-], subgoals take the bullet [+], then the bullet [*] on the next level. *)
Lemma example_replace (n : nat) : S n ^ 3 = S n ^ 2 * n + S n ^ 2.
Proof.
replace 3 with (2 + 1).
- rewrite pow_add_r, pow_1_r. apply mul_succ_r.
- reflexivity.
Qed.

(*fr *** La somme des nombres impairs

Montrez que 1 + 3 + 5 + … + (2n + 1) = (n + 1)². Le lemme [nat_sqr_add] développe le carré d'une somme. *)
(*en *** The sum of the odd numbers

Show that 1 + 3 + 5 + … + (2n + 1) = (n + 1)². The lemma [nat_sqr_add] expands the square of a sum. *)
Lemma sum_odd_numbers (n : nat) : sum_range 0 n (fun i => 2 * i + 1) = S n ^ 2.
Proof.
(*fr3 Pour passer d'un carré de côté m à un carré de côté m + 1, on ajoute une équerre de 2m + 1 cases. *)
(*en3 To go from a square of side m to a square of side m + 1, you add an L-shape of 2m + 1 cells. *)
(*fr2 Raisonnez par récurrence sur n. Isolez le dernier terme et utilisez l'hypothèse de récurrence. À droite, écrivez n + 2 sous la forme (n + 1) + 1 pour pouvoir développer le carré. *)
(*en2 Use induction on n. Take out the last term and use the induction hypothesis. On the right, write n + 2 as (n + 1) + 1 so that the square can be expanded. *)
(*fr1 Le rang 0 est un calcul. Hérédité : [rewrite sum_range_0_last, IH.] puis [replace (S (S n)) with (S n + 1).] Le premier but se règle par [rewrite nat_sqr_add, mul_1_r, pow_1_l.] et [apply add_assoc.], le second par [apply add_1_r.] *)
(*en1 The base case is a computation. Inductive step: [rewrite sum_range_0_last, IH.] then [replace (S (S n)) with (S n + 1).] The first goal is settled by [rewrite nat_sqr_add, mul_1_r, pow_1_l.] and [apply add_assoc.], the second by [apply add_1_r.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, IH.
  replace (S (S n)) with (S n + 1).
  + rewrite nat_sqr_add, mul_1_r, pow_1_l. apply add_assoc.
  + apply add_1_r.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, IH, !pow_2_r. ring.
Qed.
(* End other solution for the teacher. *)

(*fr ** Transformer une somme *)
(*en ** Transforming a sum *)

(*fr La _linéarité_ évite bien des récurrences : [sum_range_mul_l] et [sum_range_mul_r] font entrer dans une somme un facteur placé à sa gauche ou à sa droite, et [sum_range_add] réunit deux sommes en une. Avec [<-], ces lemmes font l'inverse.

Un point d'exclamation devant un lemme répète la réécriture autant de fois que possible. Ne le mettez jamais devant [add_comm] ou [mul_comm], qui s'appliqueraient sans fin. *)
(*en _Linearity_ saves many an induction: [sum_range_mul_l] and [sum_range_mul_r] bring into a sum a factor on its left or on its right, and [sum_range_add] merges two sums into one. With [<-], these lemmas do the opposite.

An exclamation mark before a lemma repeats the rewrite as often as possible. Never put it before [add_comm] or [mul_comm], which would apply for ever. *)
Lemma example_linearity (u v : nat -> nat) (n : nat) :
  sum_range 0 n (fun i => 2 * u i + 3 * v i) = 2 * sum_range 0 n u + 3 * sum_range 0 n v.
Proof.
rewrite !sum_range_mul_l.
rewrite sum_range_add.
reflexivity.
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
(*fr1 [rewrite <- sum_range_add, sum_range_const, sub_0_r.] fait apparaître (n + 1)a. Après [rewrite sum_range_mul_r.], les deux membres sont identiques. *)
(*en1 [rewrite <- sum_range_add, sum_range_const, sub_0_r.] brings out (n + 1)a. After [rewrite sum_range_mul_r.], the two sides are the same. *)
(* Begin solution for the teacher. *)
rewrite <- sum_range_add, sum_range_const, sub_0_r.
rewrite sum_range_mul_r.
reflexivity.
Qed.
(* End solution for the teacher. *)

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

Pour i allant de 1 à n, la somme des i(i − 1) et la somme des i donnent ensemble la somme des i². *)
(*en *** Term by term

For i from 1 to n, the sum of the i(i − 1) and the sum of the i add up to the sum of the i². *)
Lemma sum_consecutive_products (n : nat) :
  sum_range 1 n (fun i => i * (i - 1)) + sum_range 1 n (fun i => i) =
  sum_range 1 n (fun i => i ^ 2).
Proof.
(*fr3 Inutile de connaître la valeur de ces sommes : que vaut i(i − 1) + i ? *)
(*en3 There is no need to know the value of these sums: what is i(i − 1) + i? *)
(*fr2 Réunissez les deux sommes de gauche, puis comparez terme à terme. Mettez i en facteur, et servez-vous de 1 ≤ i pour simplifier i − 1 + 1. *)
(*en2 Merge the two sums on the left, then compare term by term. Factor out i, and use 1 ≤ i to simplify i − 1 + 1. *)
(*fr1 Écrivez [rewrite sum_range_add.], [apply sum_range_ext.] et [intros i [Hlo Hhi].] Factorisez par [rewrite <- mul_succ_r, <- add_1_r.], simplifiez par [rewrite sub_add by exact Hlo.], et terminez avec [pow_2_r]. *)
(*en1 Write [rewrite sum_range_add.], [apply sum_range_ext.] and [intros i [Hlo Hhi].] Factor with [rewrite <- mul_succ_r, <- add_1_r.], simplify with [rewrite sub_add by exact Hlo.], and finish with [pow_2_r]. *)
(* Begin solution for the teacher. *)
rewrite sum_range_add.
apply sum_range_ext. intros i [Hlo Hhi].
rewrite <- mul_succ_r, <- add_1_r.
rewrite sub_add by exact Hlo.
rewrite pow_2_r. reflexivity.
Qed.
(* End solution for the teacher. *)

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

Montrez que qᵐ + qᵐ⁺¹ + … + qᵐ⁺ⁿ = qᵐ(1 + q + … + qⁿ). *)
(*en *** Factoring a geometric sum

Show that qᵐ + qᵐ⁺¹ + … + qᵐ⁺ⁿ = qᵐ(1 + q + … + qⁿ). *)
Lemma sum_geometric_shift (q m n : nat) :
  sum_range m (m + n) (fun i => q ^ i) = q ^ m * sum_range 0 n (fun i => q ^ i).
Proof.
(*fr3 Les deux membres ont les mêmes n + 1 termes, mais ne les numérotent pas de la même façon. *)
(*en3 Both sides have the same n + 1 terms, but do not number them in the same way. *)
(*fr2 À gauche, faites partir l'indice de 0. À droite, faites entrer le facteur dans la somme. Terme à terme, il ne reste qu'une règle de calcul sur les puissances. *)
(*en2 On the left, make the index start from 0. On the right, bring the factor into the sum. Term by term, all that is left is a law of exponents. *)
(*fr1 Après [rewrite sum_range_shift_0, sum_range_mul_l.], écrivez [apply sum_range_ext.] et [intros i Hi.] Le but est alors l'énoncé de [pow_add_r]. *)
(*en1 After [rewrite sum_range_shift_0, sum_range_mul_l.], write [apply sum_range_ext.] and [intros i Hi.] The goal is then the statement of [pow_add_r]. *)
(* Begin solution for the teacher. *)
rewrite sum_range_shift_0, sum_range_mul_l.
apply sum_range_ext. intros i Hi.
apply pow_add_r.
Qed.
(* End solution for the teacher. *)

(*fr Pour simplifier le terme général d'une somme quand l'autre membre n'en est pas une, réécrivez avec [sum_range_ext] en lui donnant le nouveau terme. Chaque [_] est un argument que Coq devine : ici, les deux bornes et l'ancien terme. L'égalité des deux termes devient le second but. *)
(*en To simplify the general term of a sum when the other side is not a sum, rewrite with [sum_range_ext] and give it the new term. Each [_] is an argument for Coq to guess: here, the two bounds and the old term. The equality of the two terms becomes the second goal. *)
Lemma example_new_term (n : nat) : sum_range 0 n (fun i => 1 ^ i) = S n.
Proof.
rewrite (sum_range_ext _ _ _ (fun i => 1)).
- rewrite sum_range_const, sub_0_r. apply mul_1_r.
- intros i Hi. apply pow_1_l.
Qed.

(*fr [sum_range_reverse] lit une somme à l'envers. Quand la même expression figure plusieurs fois dans le but, [rewrite] les transforme toutes ; avec [at 1], seule la première change. *)
(*en [sum_range_reverse] reads a sum backwards. When the same expression occurs several times in the goal, [rewrite] changes them all; with [at 1], only the first one changes. *)
Lemma example_at (u : nat -> nat) (n : nat) :
  sum_range 0 n u * sum_range 0 n u = sum_range 0 n (fun i => u (n - i)) * sum_range 0 n u.
Proof.
rewrite sum_range_reverse at 1.
reflexivity.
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
(*fr1 Enchaînez [rewrite nat_double.], [rewrite sum_range_reverse at 1.], [rewrite sum_range_add.] et [rewrite (sum_range_ext _ _ _ (fun i => n)).] Le premier but relève de [sum_range_const] et [sub_0_r]. Pour le second : [intros i [Hlo Hhi].], [apply sub_add.] et [exact Hhi.] *)
(*en1 Chain [rewrite nat_double.], [rewrite sum_range_reverse at 1.], [rewrite sum_range_add.] and [rewrite (sum_range_ext _ _ _ (fun i => n)).] The first goal calls for [sum_range_const] and [sub_0_r]. For the second: [intros i [Hlo Hhi].], [apply sub_add.] and [exact Hhi.] *)
(* Begin solution for the teacher. *)
rewrite nat_double.
rewrite sum_range_reverse at 1.
rewrite sum_range_add.
rewrite (sum_range_ext _ _ _ (fun i => n)).
- rewrite sum_range_const, sub_0_r. reflexivity.
- intros i [Hlo Hhi]. apply sub_add. exact Hhi.
Qed.
(* End solution for the teacher. *)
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
(*fr2 Dans l'hérédité, isolez le dernier terme des deux sommes, utilisez l'hypothèse de récurrence et développez le carré. Écartez le T² commun aux deux membres, remplacez 2T par la formule de Gauss, puis factorisez par n + 1, deux fois. *)
(*en2 In the inductive step, take the last term out of both sums, use the induction hypothesis and expand the square. Set aside the T² common to both sides, replace 2T by Gauss's formula, then factor out n + 1, twice. *)
(*fr1 Après [induction n as [|n IH].], le rang 0 est un calcul. Hérédité : [rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc.] et [f_equal.] Puis [rewrite mul_assoc, gauss_pairing.] élimine la somme, et [rewrite (pow_succ_r (S n) 2), pow_2_r.] les puissances. Factorisez par [rewrite <- mul_add_distr_r, <- mul_succ_r.] et concluez par [apply mul_comm.] *)
(*en1 After [induction n as [|n IH].], the base case is a computation. Inductive step: [rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc.] and [f_equal.] Then [rewrite mul_assoc, gauss_pairing.] gets rid of the sum, and [rewrite (pow_succ_r (S n) 2), pow_2_r.] of the powers. Factor with [rewrite <- mul_add_distr_r, <- mul_succ_r.] and conclude with [apply mul_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite !sum_range_0_last, IH, nat_sqr_add, <- add_assoc. f_equal.
  rewrite mul_assoc, gauss_pairing.
  rewrite (pow_succ_r (S n) 2), pow_2_r.
  rewrite <- mul_add_distr_r, <- mul_succ_r. apply mul_comm.
Qed.
(* End solution for the teacher. *)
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
(*fr1 Initialisation : [rewrite fact_0.] puis [apply lt_0_succ.] Hérédité : [rewrite fact_succ.] puis [apply mul_pos_pos.] Les deux buts qui restent sont l'hypothèse de récurrence et, de nouveau, [lt_0_succ]. *)
(*en1 Base case: [rewrite fact_0.] then [apply lt_0_succ.] Inductive step: [rewrite fact_succ.] then [apply mul_pos_pos.] The two goals left are the induction hypothesis and, again, [lt_0_succ]. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Factorial.fact_pos n).
Qed.
(* End solution for the teacher. *)

(*fr *** Une somme de factorielles

Montrez que 1 + (0! × 0 + 1! × 1 + … + n! × n) = (n + 1)!. *)
(*en *** A sum of factorials

Show that 1 + (0! × 0 + 1! × 1 + … + n! × n) = (n + 1)!. *)
Lemma sum_times_fact (n : nat) : 1 + sum_range 0 n (fun i => fact i * i) = fact (S n).
Proof.
(*fr3 Ajouter m! × m à m! donne la factorielle suivante. *)
(*en3 Adding m! × m to m! gives the next factorial. *)
(*fr2 Commencez comme pour les grains de blé : récurrence, dernier terme, parenthèses. Écrivez ensuite (n + 2)! comme un produit, et développez-le en voyant n + 2 comme le successeur de n + 1. *)
(*en2 Start as for the grains of wheat: induction, last term, brackets. Then write (n + 2)! as a product, and expand it by seeing n + 2 as the successor of n + 1. *)
(*fr1 Le rang 0 est un calcul. Hérédité : [rewrite sum_range_0_last, add_assoc, IH.] Visez ensuite le membre de droite par [rewrite (fact_succ (S n)), (mul_succ_r _ (S n)).], et concluez par [apply add_comm.] *)
(*en1 The base case is a computation. Inductive step: [rewrite sum_range_0_last, add_assoc, IH.] Then aim at the right side with [rewrite (fact_succ (S n)), (mul_succ_r _ (S n)).], and conclude with [apply add_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite sum_range_0_last, add_assoc, IH.
  rewrite (fact_succ (S n)), (mul_succ_r _ (S n)). apply add_comm.
Qed.
(* End solution for the teacher. *)

(*fr Voici une récurrence _à partir du rang 3_. [revert n.] est l'inverse de [intros n.] : le but redevient « pour tout n », ce qu'attend le lemme [nat_ind_from].

- [apply] accepte une équivalence. Ainsi [sub_0_le] ramène x ≤ y à x − y = 0, ce qui, entre deux nombres connus, est un simple calcul.
- [apply (le_trans _ m).] coupe x ≤ y en x ≤ m et m ≤ y : c'est à vous de choisir m. [lt_le_trans] fait de même pour x < y. *)
(*en Here is an induction _starting at 3_. [revert n.] is the opposite of [intros n.]: the goal starts with “for every n” again, which is what the lemma [nat_ind_from] expects.

- [apply] accepts an equivalence. Thus [sub_0_le] reduces x ≤ y to x − y = 0, which for two known numbers is a mere computation.
- [apply (le_trans _ m).] cuts x ≤ y into x ≤ m and m ≤ y: the choice of m is yours. [lt_le_trans] does the same for x < y. *)
Lemma example_from_rank (n : nat) : 3 <= n -> 2 * n <= fact n.
Proof.
revert n. apply nat_ind_from.
- apply sub_0_le. reflexivity.
- intros n Hn IH. rewrite fact_succ. apply mul_le_mono_r.
  apply (le_trans _ (2 * n)).
  + apply nat_le_mul. apply (lt_le_trans _ 3).
    * apply lt_0_succ.
    * exact Hn.
  + exact IH.
Qed.

(*fr *** La factorielle dépasse les puissances de 2

Montrez que 2ⁿ ≤ n! dès que n ≥ 4. *)
(*en *** The factorial overtakes the powers of 2

Show that 2ⁿ ≤ n! as soon as n ≥ 4. *)
Lemma fact_beats_power (n : nat) : 4 <= n -> 2 ^ n <= fact n.
Proof.
(*fr3 D'un rang au suivant, un membre est multiplié par 2, et l'autre par n + 1. *)
(*en3 From n to n + 1, one side is multiplied by 2, and the other by n + 1. *)
(*fr2 Faites une récurrence à partir du rang 4, où 16 ≤ 24. Dans l'hérédité, écrivez les deux membres comme des produits et comparez-les facteur à facteur. Pour 2 ≤ n + 1, passez par 2 ≤ 4 ≤ n. *)
(*en2 Use induction starting at 4, where 16 ≤ 24. In the inductive step, write both sides as products and compare them factor by factor. For 2 ≤ n + 1, go through 2 ≤ 4 ≤ n. *)
(*fr1 Commencez comme dans l'exemple. Hérédité : [intros n Hn IH.], [rewrite pow_succ_r, fact_succ, mul_comm.] et [apply mul_le_mono.] Le premier but est [IH]. Pour le second, [apply le_le_succ_r.] et [apply (le_trans _ 4).] laissent 2 ≤ 4, que règle [sub_0_le], puis [Hn]. *)
(*en1 Start as in the example. Inductive step: [intros n Hn IH.], [rewrite pow_succ_r, fact_succ, mul_comm.] and [apply mul_le_mono.] The first goal is [IH]. For the second, [apply le_le_succ_r.] and [apply (le_trans _ 4).] leave 2 ≤ 4, which [sub_0_le] settles, then [Hn]. *)
(* Begin solution for the teacher. *)
revert n. apply nat_ind_from.
- apply sub_0_le. reflexivity.
- intros n Hn IH. rewrite pow_succ_r, fact_succ, mul_comm. apply mul_le_mono.
  + exact IH.
  + apply le_le_succ_r. apply (le_trans _ 4).
    * apply sub_0_le. reflexivity.
    * exact Hn.
Qed.
(* End solution for the teacher. *)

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
(*fr1 Écrivez [intros Hk Hn.] et [induction n as [|n IH].] Rang 0 : [apply lt_nge in Hk.] et [contradiction.] Hérédité : [rewrite fact_succ.] et [destruct (nat_le_succ_cases k n Hn) as [Hle | Heq].] Dans le premier cas, appliquez [divide_mul_l] puis [IH] ; dans le second, [divide_mul_r], puis réécrivez avec [Heq] et appliquez [divide_refl]. *)
(*en1 Write [intros Hk Hn.] and [induction n as [|n IH].] Base case: [apply lt_nge in Hk.] and [contradiction.] Inductive step: [rewrite fact_succ.] and [destruct (nat_le_succ_cases k n Hn) as [Hle | Heq].] In the first case, apply [divide_mul_l] then [IH]; in the second, [divide_mul_r], then rewrite with [Heq] and apply [divide_refl]. *)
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
(*fr1 Après [intros Hk Hn Hdiv.] et [apply divide_1_r.], écrivez [apply (nat_divide_add_rev k (fact n)).] Le premier but se règle par [apply fact_divide; assumption.], et le second est [Hdiv]. *)
(*en1 After [intros Hk Hn Hdiv.] and [apply divide_1_r.], write [apply (nat_divide_add_rev k (fact n)).] The first goal is settled by [apply fact_divide; assumption.], and the second is [Hdiv]. *)
(* Begin solution for the teacher. *)
intros Hk Hn Hdiv.
apply divide_1_r.
apply (nat_divide_add_rev k (fact n)).
- apply fact_divide; assumption.
- exact Hdiv.
Qed.
(* End solution for the teacher. *)

(*fr ** Le triangle de Pascal *)
(*en ** Pascal's triangle *)

(*fr [binom n k] est le coefficient binomial « k parmi n », noté ici C(n, k) : le nombre de façons de choisir k objets parmi n. Il est défini par le triangle de Pascal, c'est-à-dire par trois règles :

- [binom_0_r] : C(n, 0) = 1 ;
- [binom_0_succ] : C(0, k + 1) = 0 ;
- [binom_succ_succ] : chaque autre case est la somme de deux cases de la ligne précédente. *)
(*en [binom n k] is the binomial coefficient “n choose k”, written C(n, k) here: the number of ways to choose k objects out of n. It is defined by Pascal's triangle, that is, by three rules:

- [binom_0_r]: C(n, 0) = 1;
- [binom_0_succ]: C(0, k + 1) = 0;
- [binom_succ_succ]: every other entry is the sum of two entries of the row before. *)
Lemma example_binom : binom 5 2 = 10 /\ binom 5 2 = binom 4 1 + binom 4 2.
Proof.
split.
- compute. reflexivity.
- apply binom_succ_succ.
Qed.

(*fr *** La formule de Pascal

Montrez que C(n + 1, k + 1) = C(n, k) + C(n, k + 1), écrit cette fois comme dans votre cours, avec des « + 1 ». *)
(*en *** Pascal's rule

Show that C(n + 1, k + 1) = C(n, k) + C(n, k + 1), written this time as in your textbook, with “+ 1”. *)
Lemma binom_pascal n k : binom (n + 1) (k + 1) = binom n k + binom n (k + 1).
Proof.
(*fr3 C'est la règle qui construit le triangle, à ceci près que, pour Coq, [n + 1] et le successeur de n sont deux écritures différentes. *)
(*en3 This is the rule that builds the triangle, except that, to Coq, [n + 1] and the successor of n are two different expressions. *)
(*fr2 Cherchez le lemme qui change un « + 1 » en successeur, et utilisez-le partout. Vous reconnaîtrez l'une des trois règles. *)
(*en2 Look for the lemma that turns a “+ 1” into a successor, and use it everywhere. You will recognise one of the three rules. *)
(*fr1 [rewrite !add_1_r.] fait disparaître tous les « + 1 », puis [apply binom_succ_succ.] conclut. *)
(*en1 [rewrite !add_1_r.] gets rid of every “+ 1”, then [apply binom_succ_succ.] concludes. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_pascal n k).
Qed.
(* End solution for the teacher. *)

(*fr *** Deux lignes plus haut

Montrez que C(n + 2, k + 2) = C(n, k) + 2C(n, k + 1) + C(n, k + 2). *)
(*en *** Two rows up

Show that C(n + 2, k + 2) = C(n, k) + 2C(n, k + 1) + C(n, k + 2). *)
Lemma pascal_twice (n k : nat) :
  binom (S (S n)) (S (S k)) = binom n k + 2 * binom n (S k) + binom n (S (S k)).
Proof.
(*fr3 Dessinez trois lignes du triangle : une case a deux parents, qui ont eux-mêmes un parent commun. *)
(*en3 Draw three rows of the triangle: an entry has two parents, and they have one parent in common. *)
(*fr2 Appliquez la règle du triangle au membre de gauche, puis aux deux termes obtenus. À droite, écrivez le double comme une addition. Seules les parenthèses diffèrent encore. *)
(*en2 Apply the rule of the triangle to the left side, then to the two terms you get. On the right, write the double as an addition. Only the brackets still differ. *)
(*fr1 [rewrite !binom_succ_succ.] donne quatre termes à gauche. Après [rewrite nat_double, !add_assoc.], les deux membres sont identiques. *)
(*en1 [rewrite !binom_succ_succ.] gives four terms on the left. After [rewrite nat_double, !add_assoc.], the two sides are the same. *)
(* Begin solution for the teacher. *)
rewrite !binom_succ_succ.
rewrite nat_double, !add_assoc. reflexivity.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite !binom_succ_succ. ring.
Qed.
(* End other solution for the teacher. *)

(*fr *** Choisir un seul objet

Montrez que C(n, 1) = n. *)
(*en *** Choosing a single object

Show that C(n, 1) = n. *)
Lemma binom_1_r n : binom n 1 = n.
Proof.
(*fr3 Dans le triangle, la colonne k = 1 longe une colonne de 1 : de combien augmente-t-elle à chaque ligne ? *)
(*en3 In the triangle, the column k = 1 runs beside a column of ones: how much does it grow with each row? *)
(*fr2 Raisonnez par récurrence sur n. Comme 1 est le successeur de 0, la règle du triangle s'applique à C(n + 1, 1), et vous connaissez les deux termes qu'elle donne. *)
(*en2 Use induction on n. Since 1 is the successor of 0, the rule of the triangle applies to C(n + 1, 1), and you know both the terms it gives. *)
(*fr1 Le rang 0 est un calcul. Dans l'hérédité, [rewrite binom_succ_succ, binom_0_r, IH.] laisse à gauche [1 + n], dont le calcul donne le successeur de n : [reflexivity.] conclut. *)
(*en1 The base case is a computation. In the inductive step, [rewrite binom_succ_succ, binom_0_r, IH.] leaves [1 + n] on the left, which computes to the successor of n: [reflexivity.] concludes. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_1_r n).
Qed.
(* End solution for the teacher. *)

(*fr *** Les poignées de main

Quand n + 1 personnes se saluent toutes, il y a C(n + 1, 2) poignées de main. Montrez que ce nombre vaut 0 + 1 + … + n. *)
(*en *** Handshakes

When n + 1 people all greet each other, there are C(n + 1, 2) handshakes. Show that this number is 0 + 1 + … + n. *)
Lemma handshakes (n : nat) : binom (S n) 2 = sum_range 0 n (fun i => i).
Proof.
(*fr3 Faites entrer les personnes une à une : chacune serre la main de celles qui sont déjà là. *)
(*en3 Let the people in one at a time: each shakes hands with those already there. *)
(*fr2 Raisonnez par récurrence sur n. La règle du triangle coupe C(n + 2, 2) en deux termes : l'un est donné par l'exercice précédent, l'autre par l'hypothèse de récurrence. À droite, isolez le dernier terme. *)
(*en2 Use induction on n. The rule of the triangle cuts C(n + 2, 2) into two terms: one is given by the previous exercise, the other by the induction hypothesis. On the right, take out the last term. *)
(*fr1 Le rang 0 est un calcul. Hérédité : [rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last.] puis [apply add_comm.] *)
(*en1 The base case is a computation. Inductive step: [rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last.] then [apply add_comm.] *)
(* Begin solution for the teacher. *)
induction n as [|n IH].
- reflexivity.
- rewrite binom_succ_succ, binom_1_r, IH, sum_range_0_last. apply add_comm.
Qed.
(* End solution for the teacher. *)

(*fr Une case du triangle dépend de _deux_ cases de la ligne précédente : il faut souvent une hypothèse de récurrence valable pour toute la ligne. On écrit donc [revert k.] avant la récurrence, et [IH] commence alors par « pour tout k ».

La première ligne de cette preuve crée quatre buts, selon que n et k sont nuls ou non. Les buts 1 et 3, où k = 0, se traitent ensemble. *)
(*en An entry of the triangle depends on _two_ entries of the row before: you often need an induction hypothesis that holds for the whole row. So write [revert k.] before the induction, and [IH] then starts with “for every k”.

The first line of this proof makes four goals, according to whether n and k are zero. Goals 1 and 3, where k = 0, are dealt with together. *)
Lemma example_generalise (n k : nat) : binom n k <= 2 ^ n.
Proof.
revert k. induction n as [|n IH]; intros k; destruct k as [|k].
1,3: rewrite binom_0_r; apply neq_0_lt_0; apply pow_nonzero; apply neq_succ_0.
- rewrite binom_0_succ. apply le_0_l.
- rewrite binom_succ_succ, pow_succ_r, nat_double. apply add_le_mono.
  + exact (IH k).
  + exact (IH (S k)).
Qed.

(*fr *** Au-delà de la diagonale

On ne peut pas choisir plus d'objets qu'il n'y en a : si n < k, alors C(n, k) = 0. *)
(*en *** Beyond the diagonal

You cannot choose more objects than there are: if n < k, then C(n, k) = 0. *)
Lemma binom_gt n k : n < k -> binom n k = 0.
Proof.
(*fr3 Une case située à droite de la diagonale est la somme de deux cases qui le sont aussi. *)
(*en3 An entry to the right of the diagonal is the sum of two entries that are there too. *)
(*fr2 Faites une récurrence sur n valable pour tout k, et distinguez k = 0, qui contredit l'hypothèse. La ligne 0 est une règle du triangle. Dans le dernier cas, déduisez n < k de n + 1 < k + 1, puis utilisez l'hypothèse de récurrence en k et en k + 1. *)
(*en2 Use an induction on n that holds for every k, and set apart k = 0, which contradicts the hypothesis. Row 0 is a rule of the triangle. In the last case, deduce n < k from n + 1 < k + 1, then use the induction hypothesis at k and at k + 1. *)
(*fr1 Écrivez [revert k.], [induction n as [|n IH]; intros k H; destruct k as [|k].] et [1,3: apply nlt_0_r in H; contradiction.] Le but suivant est [binom_0_succ]. Pour le dernier : [apply succ_lt_mono in H.] et [rewrite binom_succ_succ, (IH k H), (IH (S k)).] Il reste un calcul, et n < k + 1, que donnent [le_le_succ_r] et [H]. *)
(*en1 Write [revert k.], [induction n as [|n IH]; intros k H; destruct k as [|k].] and [1,3: apply nlt_0_r in H; contradiction.] The next goal is [binom_0_succ]. For the last: [apply succ_lt_mono in H.] and [rewrite binom_succ_succ, (IH k H), (IH (S k)).] That leaves a computation, and n < k + 1, which [le_le_succ_r] and [H] give. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_gt n k).
Qed.
(* End solution for the teacher. *)

(*fr *** La diagonale

Il n'y a qu'une façon de tout choisir : C(n, n) = 1. *)
(*en *** The diagonal

There is only one way to choose everything: C(n, n) = 1. *)
Lemma binom_diag n : binom n n = 1.
Proof.
(*fr3 Des deux parents d'une case de la diagonale, l'un est sur la diagonale. Où est l'autre ? *)
(*en3 Of the two parents of an entry on the diagonal, one is on the diagonal. Where is the other? *)
(*fr2 Une récurrence simple sur n suffit. La règle du triangle donne C(n, n) + C(n, n + 1), et le second terme est nul d'après l'exercice précédent, dont il faut vérifier la condition. *)
(*en2 A plain induction on n is enough. The rule of the triangle gives C(n, n) + C(n, n + 1), and the second term is zero by the previous exercise, whose condition must be checked. *)
(*fr1 Le rang 0 est un calcul. Hérédité : [rewrite binom_succ_succ, IH, binom_gt by apply lt_succ_diag_r.] puis [reflexivity.] *)
(*en1 The base case is a computation. Inductive step: [rewrite binom_succ_succ, IH, binom_gt by apply lt_succ_diag_r.] then [reflexivity.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_diag n).
Qed.
(* End solution for the teacher. *)

(*fr ** La formule du capitaine *)
(*en ** Committee and chair *)

(*fr *** Une équipe et son capitaine

Parmi n + 1 joueurs, on forme une équipe de k + 1 joueurs, dont un capitaine. On peut choisir l'équipe puis son capitaine, ou le capitaine puis ses équipiers. D'où la formule du capitaine, ou du pion : (k + 1)C(n + 1, k + 1) = (n + 1)C(n, k).

Prouvez-la à partir des règles du triangle. Faites d'abord le calcul de l'hérédité sur papier. *)
(*en *** A committee and its chair

Out of n + 1 people, we form a committee of k + 1, one of whom is the chair. We can choose the committee then its chair, or the chair then the other members. Hence the committee and chair identity: (k + 1)C(n + 1, k + 1) = (n + 1)C(n, k).

Prove it from the rules of the triangle. Work out the inductive step on paper first. *)
Lemma binom_committee_chair_alt n k : S k * binom (S n) (S k) = S n * binom n k.
Proof.
(*fr3 Si la formule est vraie sur toute une ligne, la règle du triangle la transmet à la suivante : elle y sert pour deux cases voisines. *)
(*en3 If the identity holds along a whole row, the rule of the triangle hands it on to the next: it is used there for two neighbouring entries. *)
(*fr2 Faites une récurrence sur n valable pour tout k, en distinguant k = 0 : trois des quatre cas sont au bord du triangle. Dans le dernier, écrivez le membre de gauche (k + 1)C(n + 1, k + 1) + C(n + 1, k + 1) + (k + 2)C(n + 1, k + 2). Appliquez l'hypothèse de récurrence aux deux termes extrêmes, mettez n + 1 en facteur et utilisez la règle du triangle à l'envers. *)
(*en2 Use an induction on n that holds for every k, setting apart k = 0: three of the four cases are on the edge of the triangle. In the last, write the left side as (k + 1)C(n + 1, k + 1) + C(n + 1, k + 1) + (k + 2)C(n + 1, k + 2). Apply the induction hypothesis to the two outer terms, factor out n + 1 and use the rule of the triangle backwards. *)
(*fr1 Écrivez [revert k.] et [induction n as [|n IH]; intros k; destruct k as [|k].] Le but 1 est un calcul. But 2 : [rewrite binom_succ_succ, !binom_0_succ.] et [apply mul_0_r.] But 3 : [rewrite binom_1_r, binom_0_r.] et [apply mul_comm.] But 4 : [rewrite (binom_succ_succ (S n)), mul_add_distr_l.], [rewrite (mul_succ_l (S k)), !IH.], [rewrite add_shuffle0, <- mul_add_distr_l, <- binom_succ_succ.], et enfin [rewrite (mul_succ_l (S n)).] rend les deux membres identiques. *)
(*en1 Write [revert k.] and [induction n as [|n IH]; intros k; destruct k as [|k].] Goal 1 is a computation. Goal 2: [rewrite binom_succ_succ, !binom_0_succ.] and [apply mul_0_r.] Goal 3: [rewrite binom_1_r, binom_0_r.] and [apply mul_comm.] Goal 4: [rewrite (binom_succ_succ (S n)), mul_add_distr_l.], [rewrite (mul_succ_l (S k)), !IH.], [rewrite add_shuffle0, <- mul_add_distr_l, <- binom_succ_succ.], and lastly [rewrite (mul_succ_l (S n)).] makes the two sides the same. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair_alt n k).
Qed.
(* End solution for the teacher. *)

(*fr *** La formule du capitaine, forme usuelle

Montrez que (k + 1)C(n, k + 1) = nC(n − 1, k), y compris pour n = 0, où n − 1 vaut 0. *)
(*en *** Committee and chair, the usual form

Show that (k + 1)C(n, k + 1) = nC(n − 1, k), even for n = 0, where n − 1 is 0. *)
Lemma binom_committee_chair n k : (k + 1) * binom n (k + 1) = n * binom (n - 1) k.
Proof.
(*fr3 Dès qu'il y a au moins un joueur, c'est la formule précédente, décalée d'un rang. *)
(*en3 As soon as there is at least one person, this is the previous identity, shifted by one. *)
(*fr2 Écrivez k + 1 comme un successeur, puis distinguez deux cas, sans récurrence. Si n = 0, les deux membres sont nuls. Si n est un successeur, la soustraction se simplifie. *)
(*en2 Write k + 1 as a successor, then separate two cases, with no induction. If n = 0, both sides are zero. If n is a successor, the subtraction simplifies. *)
(*fr1 Commencez par [rewrite add_1_r.] et [destruct n as [|n].] Premier cas : [rewrite binom_0_succ.] et [apply mul_0_r.] Second cas : [rewrite sub_succ, sub_0_r.] et [apply binom_committee_chair_alt.] *)
(*en1 Start with [rewrite add_1_r.] and [destruct n as [|n].] First case: [rewrite binom_0_succ.] and [apply mul_0_r.] Second case: [rewrite sub_succ, sub_0_r.] and [apply binom_committee_chair_alt.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair n k).
Qed.
(* End solution for the teacher. *)

(*fr *** D'une case à sa voisine

Montrez que (k + 1)C(n, k + 1) = (n − k)C(n, k). Cette relation permet de calculer une ligne du triangle sans connaître les précédentes. *)
(*en *** From an entry to its neighbour

Show that (k + 1)C(n, k + 1) = (n − k)C(n, k). This relation lets you compute a row of the triangle without knowing the rows before. *)
Lemma binom_succ_r n k : S k * binom n (S k) = (n - k) * binom n k.
Proof.
(*fr3 Comme n − k = (n + 1) − (k + 1), le membre de droite cache un membre de la formule du capitaine. *)
(*en3 Since n − k = (n + 1) − (k + 1), the right side hides one side of the committee and chair identity. *)
(*fr2 Sans récurrence, transformez le membre de droite en (n + 1)C(n, k) − (k + 1)C(n, k). Utilisez la formule du capitaine de droite à gauche, puis la règle du triangle. En développant, deux termes se compensent. *)
(*en2 With no induction, turn the right side into (n + 1)C(n, k) − (k + 1)C(n, k). Use committee and chair from right to left, then the rule of the triangle. When you expand, two terms cancel out. *)
(*fr1 Écrivez [rewrite <- (sub_succ n k), mul_sub_distr_r, <- binom_committee_chair_alt.] Après [rewrite binom_succ_succ, mul_add_distr_l, nat_add_sub_l.], les deux membres sont identiques. *)
(*en1 Write [rewrite <- (sub_succ n k), mul_sub_distr_r, <- binom_committee_chair_alt.] After [rewrite binom_succ_succ, mul_add_distr_l, nat_add_sub_l.], the two sides are the same. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_succ_r n k).
Qed.
(* End solution for the teacher. *)

(*fr Sur papier, on divise volontiers. Avec des entiers, mieux vaut _multiplier les deux membres_ du but par un même nombre non nul p : [apply (mul_cancel_l _ _ p).] le place à gauche, [mul_cancel_r] à droite. Le premier but est p ≠ 0.

Résolvons ainsi l'équation C(n + 1, 2) = 3(n + 1). *)
(*en On paper you would readily divide. With whole numbers it is better to _multiply both sides_ of the goal by the same non-zero number p: [apply (mul_cancel_l _ _ p).] puts it on the left, [mul_cancel_r] on the right. The first goal is p ≠ 0.

Let us solve the equation C(n + 1, 2) = 3(n + 1) in this way. *)
Lemma example_cancel (n : nat) : binom (S n) 2 = 3 * S n -> n = 6.
Proof.
intros H. apply (mul_cancel_l _ _ (S n)).
- apply neq_succ_0.
- rewrite <- gauss_pairing, <- handshakes, H.
  rewrite mul_assoc. apply mul_comm.
Qed.

(*fr C(200, 3) dépasse le million : c'est trop de bâtons pour Coq. La parade est de raisonner avec une lettre, qu'il ne peut pas calculer, et de ne lui donner sa valeur qu'à la fin. *)
(*en C(200, 3) is over a million: too many tally marks for Coq. The way out is to reason with a letter, which it cannot compute, and to give the letter its value only at the end. *)
Lemma example_large : binom 200 2 + binom 200 3 = binom 201 3.
Proof.
assert (Hall : forall n, binom n 2 + binom n 3 = binom (S n) 3).
- intros n. rewrite binom_succ_succ. reflexivity.
- exact (Hall 200).
Qed.

(*fr *** Dix-sept fois sa voisine

Trouvez un entier n ≥ 5 tel que C(n, 5) = 17 × C(n, 4). Cherchez-le d'abord sur papier.

_Attention_ : pour ce n, C(n, 5) dépasse quarante millions. N'essayez ni [compute], ni [vm_compute], ni [reflexivity] sur cette égalité : le calcul épuiserait la mémoire de l'ordinateur. Faites comme dans l'exemple. *)
(*en *** Seventeen times its neighbour

Find a number n ≥ 5 such that C(n, 5) = 17 × C(n, 4). Look for it on paper first.

_Warning_: for this n, C(n, 5) is over forty million. Do not try [compute], [vm_compute] or [reflexivity] on this equality: the computation would use up the computer's memory. Do as in the example. *)
Lemma ratio_17 : exists n, 5 <= n /\ binom n 5 = 17 * binom n 4.
Proof.
(*fr3 Vous connaissez le rapport de deux cases voisines d'une même ligne : l'équation est en fait du premier degré. *)
(*en3 You know the ratio of two neighbouring entries in a row: the equation is really a linear one. *)
(*fr2 Comme 5C(n, 5) = (n − 4)C(n, 4), il suffit que n − 4 = 5 × 17. Prouvez-le pour tout n dans une étape intermédiaire, en multipliant les deux membres par 5. Donnez seulement ensuite le témoin. *)
(*en2 Since 5C(n, 5) = (n − 4)C(n, 4), it is enough that n − 4 = 5 × 17. Prove this for every n in an intermediate step, by multiplying both sides by 5. Only then give the witness. *)
(*fr1 Posez [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).] Pour le prouver : [intros n Hn.], [apply (mul_cancel_l _ _ 5).], puis [neq_succ_0] d'un côté et [rewrite binom_succ_r, Hn, mul_assoc.] de l'autre. Ensuite, [exists 89.] et [split.] L'inégalité relève de [sub_0_le] ; pour l'égalité, [apply (Hall 89).] ne laisse qu'un petit calcul. *)
(*en1 State [assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).] To prove it: [intros n Hn.], [apply (mul_cancel_l _ _ 5).], then [neq_succ_0] on one side and [rewrite binom_succ_r, Hn, mul_assoc.] on the other. Next, [exists 89.] and [split.] The inequality calls for [sub_0_le]; for the equality, [apply (Hall 89).] leaves only a small computation. *)
(* Begin solution for the teacher. *)
assert (Hall : forall n, n - 4 = 5 * 17 -> binom n 5 = 17 * binom n 4).
- intros n Hn. apply (mul_cancel_l _ _ 5).
  + apply neq_succ_0.
  + rewrite binom_succ_r, Hn, mul_assoc. reflexivity.
- exists 89. split.
  + apply sub_0_le. reflexivity.
  + apply (Hall 89). reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Il n'y a pas d'autre solution

Si n ≥ 5 et C(n, 5) = 17 × C(n, 4), alors n = 89. Là encore, ne faites pas calculer C(89, 5). *)
(*en *** There is no other solution

If n ≥ 5 and C(n, 5) = 17 × C(n, 4), then n = 89. Here again, do not have C(89, 5) computed. *)
Lemma ratio_17_only (n : nat) : 5 <= n -> binom n 5 = 17 * binom n 4 -> n = 89.
Proof.
(*fr3 Il faut cette fois simplifier par C(n, 4). En a-t-on le droit ? Voyez ce que devient l'équation pour n = 3. *)
(*en3 This time you must cancel C(n, 4). Are you allowed to? See what the equation becomes for n = 3. *)
(*fr2 Établissez d'abord n − 4 = 85, en multipliant les deux membres par C(n, 4), qui est non nul car 4 ≤ n. Vous reconnaîtrez la relation entre cases voisines. Pour finir, écrivez n sous la forme n − 4 + 4. *)
(*en2 First establish n − 4 = 85, by multiplying both sides by C(n, 4), which is not zero because 4 ≤ n. You will recognise the relation between neighbouring entries. To finish, write n as n − 4 + 4. *)
(*fr1 Après [intros Hn H.], obtenez 4 ≤ n par [apply lt_le_incl in Hn.], car 5 ≤ n signifie 4 < n. Posez [assert (Hdiff : n - 4 = 85).] et écrivez [apply (mul_cancel_r _ _ (binom n 4)).] : le premier but relève de [binom_neq_0], le second de [rewrite <- binom_succ_r, H, mul_assoc.] Enfin, [rewrite <- (sub_add 4 n Hn), Hdiff.] laisse un calcul. *)
(*en1 After [intros Hn H.], get 4 ≤ n with [apply lt_le_incl in Hn.], since 5 ≤ n means 4 < n. State [assert (Hdiff : n - 4 = 85).] and write [apply (mul_cancel_r _ _ (binom n 4)).]: the first goal calls for [binom_neq_0], the second for [rewrite <- binom_succ_r, H, mul_assoc.] Lastly, [rewrite <- (sub_add 4 n Hn), Hdiff.] leaves a computation. *)
(* Begin solution for the teacher. *)
intros Hn H. apply lt_le_incl in Hn.
assert (Hdiff : n - 4 = 85).
- apply (mul_cancel_r _ _ (binom n 4)).
  + apply binom_neq_0. exact Hn.
  + rewrite <- binom_succ_r, H, mul_assoc. reflexivity.
- rewrite <- (sub_add 4 n Hn), Hdiff. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Les nombres de Catalan sont entiers

Montrez que n + 1 divise C(2n, n). Les quotients 1, 1, 2, 5, 14… sont les nombres de Catalan. *)
(*en *** The Catalan numbers are whole numbers

Show that n + 1 divides C(2n, n). The quotients 1, 1, 2, 5, 14… are the Catalan numbers. *)
Lemma catalan_integer (n : nat) : (S n | binom (2 * n) n).
Proof.
(*fr3 Sur les lignes 2, 4 et 6 du triangle, comparez la case du milieu à sa voisine. Retrouvez-vous 1, 2 et 5 ? *)
(*en3 In rows 2, 4 and 6 of the triangle, compare the middle entry with its neighbour. Can you find 1, 2 and 5? *)
(*fr2 Le témoin est C(2n, n) − C(2n, n + 1). Développez son produit par n + 1. La relation entre cases voisines change (n + 1)C(2n, n + 1) en nC(2n, n), et la différence se simplifie. *)
(*en2 The witness is C(2n, n) − C(2n, n + 1). Expand its product with n + 1. The relation between neighbouring entries turns (n + 1)C(2n, n + 1) into nC(2n, n), and the difference simplifies. *)
(*fr1 Écrivez [exists (binom (2 * n) n - binom (2 * n) (S n)).] puis [rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.] Simplifiez 2n − n par [rewrite nat_double, add_sub.] Après [rewrite mul_succ_l, nat_add_sub_l.], les deux membres sont identiques. *)
(*en1 Write [exists (binom (2 * n) n - binom (2 * n) (S n)).] then [rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.] Simplify 2n − n with [rewrite nat_double, add_sub.] After [rewrite mul_succ_l, nat_add_sub_l.], the two sides are the same. *)
(* Begin solution for the teacher. *)
exists (binom (2 * n) n - binom (2 * n) (S n)).
rewrite (mul_comm _ (S n)), mul_sub_distr_l, binom_succ_r.
rewrite nat_double, add_sub.
rewrite mul_succ_l, nat_add_sub_l. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr ** Coefficients binomiaux et factorielles *)
(*en ** Binomial coefficients and factorials *)

(*fr Pour utiliser une formule au milieu d'un produit, il faut d'abord rapprocher les bons facteurs. Coq lit [a * b * c] comme [(a * b) * c]. Regardez agir les quatre outils : [mul_shuffle0] échange les deux derniers facteurs, [mul_assoc] déplace les parenthèses, [mul_shuffle3] échange a et b dans [a * (b * c)], et [mul_comm] retourne un produit. *)
(*en To use a formula in the middle of a product, you must first bring the right factors together. Coq reads [a * b * c] as [(a * b) * c]. Watch the four tools at work: [mul_shuffle0] swaps the last two factors, [mul_assoc] moves the brackets, [mul_shuffle3] swaps a and b in [a * (b * c)], and [mul_comm] turns a product round. *)
Lemma example_shuffle (a b c : nat) : a * c * b = b * (c * a).
Proof.
rewrite mul_shuffle0.
rewrite <- mul_assoc.
rewrite mul_shuffle3.
rewrite (mul_comm a c).
reflexivity.
Qed.

(*fr *** Ranger k + m objets

Pour mettre k + m objets en rang, on choisit les k premiers, on les ordonne, puis on ordonne les m autres. Montrez que k! m! C(k + m, k) = (k + m)!. *)
(*en *** Lining up k + m objects

To line up k + m objects, choose the first k, put them in order, then put the other m in order. Show that k! m! C(k + m, k) = (k + m)!. *)
Lemma binom_fact_add k m : fact k * fact m * binom (k + m) k = fact (k + m).
Proof.
(*fr3 Quand k augmente de 1, k! gagne un facteur k + 1 : juste celui qu'il faut à la formule du capitaine. *)
(*en3 When k goes up by 1, k! gains a factor k + 1: just the one that committee and chair needs. *)
(*fr2 Raisonnez par récurrence sur k, m restant fixé. Dans l'hérédité, détachez le dernier facteur des deux factorielles qui changent. Amenez k + 1 contre le coefficient binomial, appliquez la formule du capitaine, puis écartez le facteur k + m + 1 pour reconnaître l'hypothèse de récurrence. *)
(*en2 Use induction on k, with m fixed. In the inductive step, take the last factor out of the two factorials that change. Bring k + 1 next to the binomial coefficient, apply committee and chair, then move the factor k + m + 1 aside to recognise the induction hypothesis. *)
(*fr1 Rang 0 : [rewrite fact_0, binom_0_r, mul_1_l, mul_1_r.] et [reflexivity.] Hérédité : [rewrite add_succ_l, !fact_succ.], puis [rewrite (mul_shuffle0 (fact k)), <- mul_assoc, binom_committee_chair_alt.], puis [rewrite mul_shuffle3, IH.] et [apply mul_comm.] *)
(*en1 Base case: [rewrite fact_0, binom_0_r, mul_1_l, mul_1_r.] and [reflexivity.] Inductive step: [rewrite add_succ_l, !fact_succ.], then [rewrite (mul_shuffle0 (fact k)), <- mul_assoc, binom_committee_chair_alt.], then [rewrite mul_shuffle3, IH.] and [apply mul_comm.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_fact_add k m).
Qed.
(* End solution for the teacher. *)

(*fr « Puisque k ≤ n, posons n = k + m » : c'est la meilleure façon de se débarrasser d'une soustraction. Le lemme [nat_le_exists] fournit m, et [nat_add_sub_l] simplifie k + m − k. *)
(*en “Since k ≤ n, let n = k + m”: this is the best way to get rid of a subtraction. The lemma [nat_le_exists] provides m, and [nat_add_sub_l] simplifies k + m − k. *)
Lemma example_difference (n k : nat) : k <= n -> 2 ^ k * 2 ^ (n - k) = 2 ^ n.
Proof.
intros H. destruct (nat_le_exists k n H) as [m Hm].
rewrite Hm, nat_add_sub_l, pow_add_r. reflexivity.
Qed.

(*fr *** Avec une soustraction

Si k ≤ n, alors k! (n − k)! C(n, k) = n!. *)
(*en *** With a subtraction

If k ≤ n, then k! (n − k)! C(n, k) = n!. *)
Lemma binom_fact_mul n k : k <= n -> fact k * fact (n - k) * binom n k = fact n.
Proof.
(*fr3 Donnez un nom au nombre d'objets qui ne sont pas choisis. *)
(*en3 Give a name to the number of objects that are not chosen. *)
(*fr2 Tirez de l'hypothèse un entier m tel que n = k + m. Remplacez n et simplifiez la différence : vous retrouvez l'exercice précédent. *)
(*en2 Get from the hypothesis a number m such that n = k + m. Replace n and simplify the difference: you are back at the previous exercise. *)
(*fr1 Écrivez [intros H.], [destruct (nat_le_exists k n H) as [m Hm].] et [rewrite Hm, nat_add_sub_l.] Concluez avec [binom_fact_add]. *)
(*en1 Write [intros H.], [destruct (nat_le_exists k n H) as [m Hm].] and [rewrite Hm, nat_add_sub_l.] Conclude with [binom_fact_add]. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_fact_mul n k).
Qed.
(* End solution for the teacher. *)

(*fr *** La formule des factorielles

Si k ≤ n, alors C(n, k) = n! / (k! (n − k)!). Ici, [a / b] est le quotient de la division euclidienne : voyez le lemme [nat_div_exact]. *)
(*en *** The factorial formula

If k ≤ n, then C(n, k) = n! / (k! (n − k)!). Here [a / b] is the quotient in whole-number division: see the lemma [nat_div_exact]. *)
Lemma binom_fact n k : k <= n -> binom n k = fact n / (fact k * fact (n - k)).
Proof.
(*fr3 Une division qui tombe juste se vérifie par une multiplication. *)
(*en3 A division that comes out exactly is checked by a multiplication. *)
(*fr2 Ramenez-vous à deux faits : le dénominateur est non nul, comme produit de deux factorielles, et son produit par C(n, k) vaut n!, ce que vous venez de prouver. *)
(*en2 Reduce the goal to two facts: the denominator is not zero, being a product of two factorials, and its product with C(n, k) is n!, which you have just proved. *)
(*fr1 Après [intros H.] et [apply nat_div_exact.], le premier but se règle par [apply nat_mul_neq_0; apply fact_neq_0.], le second par [apply binom_fact_mul.] et [exact H.] *)
(*en1 After [intros H.] and [apply nat_div_exact.], the first goal is settled by [apply nat_mul_neq_0; apply fact_neq_0.], the second by [apply binom_fact_mul.] and [exact H.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_fact n k).
Qed.
(* End solution for the teacher. *)

(*fr *** La symétrie du triangle

Choisir k objets, c'est en laisser n − k : si k ≤ n, alors C(n, n − k) = C(n, k). *)
(*en *** The symmetry of the triangle

To choose k objects is to leave n − k: if k ≤ n, then C(n, n − k) = C(n, k). *)
Lemma binom_sym n k : k <= n -> binom n (n - k) = binom n k.
Proof.
(*fr3 Que devient la formule des factorielles quand on y remplace k par n − k ? *)
(*en3 What becomes of the factorial formula when k is replaced with n − k? *)
(*fr2 Écrivez les deux membres comme des quotients ; à gauche, il faut vérifier que n − k ≤ n. Simplifiez n − (n − k) grâce à l'hypothèse. Les dénominateurs ne diffèrent alors que par l'ordre des facteurs. *)
(*en2 Write both sides as quotients; on the left you must check that n − k ≤ n. Simplify n − (n − k) using the hypothesis. The denominators then differ only in the order of their factors. *)
(*fr1 Écrivez [intros H.] et [rewrite (binom_fact n k H), binom_fact by apply le_sub_l.] Après [rewrite nat_sub_sub_cancel by exact H.] et [rewrite mul_comm.], les deux membres sont identiques. *)
(*en1 Write [intros H.] and [rewrite (binom_fact n k H), binom_fact by apply le_sub_l.] After [rewrite nat_sub_sub_cancel by exact H.] and [rewrite mul_comm.], the two sides are the same. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sym n k).
Qed.
(* End solution for the teacher. *)

(*fr *** La case du milieu est paire

Montrez que C(2n + 2, n + 1) est pair. Le lemme [binom_sym_alt] exprime la symétrie sans soustraction. *)
(*en *** The middle entry is even

Show that C(2n + 2, n + 1) is even. The lemma [binom_sym_alt] states the symmetry without subtraction. *)
Lemma central_even (n : nat) : (2 | binom (S n + S n) (S n)).
Proof.
(*fr3 Regardez les deux parents du 6, puis ceux du 20, dans le triangle de Pascal. *)
(*en3 Look at the two parents of the 6, then at those of the 20, in Pascal's triangle. *)
(*fr2 Le témoin est C(2n + 1, n), avec 2n + 1 écrit n + (n + 1). Faites apparaître un successeur pour appliquer la règle du triangle : par symétrie, les deux termes obtenus sont égaux. *)
(*en2 The witness is C(2n + 1, n), with 2n + 1 written n + (n + 1). Bring out a successor so as to apply the rule of the triangle: by symmetry, the two terms you get are equal. *)
(*fr1 Écrivez [exists (binom (n + S n) n).] puis [rewrite add_succ_l, binom_succ_succ, binom_sym_alt.] Après [rewrite mul_comm, nat_double.], les deux membres sont identiques. *)
(*en1 Write [exists (binom (n + S n) n).] then [rewrite add_succ_l, binom_succ_succ, binom_sym_alt.] After [rewrite mul_comm, nat_double.], the two sides are the same. *)
(* Begin solution for the teacher. *)
exists (binom (n + S n) n).
rewrite add_succ_l, binom_succ_succ, binom_sym_alt.
rewrite mul_comm, nat_double. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Une équipe et ses remplaçants

Parmi n joueurs, on en retient k + i, dont i remplaçants. On peut aussi choisir d'abord les remplaçants. Montrez que C(n, k + i) C(k + i, i) = C(n, i) C(n − i, k).

Rien ne dit que k + i ≤ n : la formule des factorielles obligerait à traiter plusieurs cas. *)
(*en *** A committee and its board

Out of n people, we pick k + i, of whom i sit on the board. We could also choose the board first. Show that C(n, k + i) C(k + i, i) = C(n, i) C(n − i, k).

Nothing says that k + i ≤ n: the factorial formula would force you to treat several cases. *)
Lemma binom_cancel n k i :
  binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k.
Proof.
(*fr3 Pour i = 1, c'est la formule du capitaine. Celle-ci permet aussi de diminuer de 1, en même temps, n et i. *)
(*en3 For i = 1 this is committee and chair. That identity also lets you lower both n and i by 1. *)
(*fr2 Faites une récurrence sur i valable pour tout n. Dans l'hérédité, traitez n = 0 à part. Sinon, multipliez les deux membres par i + 1, et appliquez la formule du capitaine deux fois à gauche et une fois à droite : il reste l'hypothèse de récurrence, multipliée par n + 1. *)
(*en2 Use an induction on i that holds for every n. In the inductive step, treat n = 0 apart. Otherwise multiply both sides by i + 1, and apply committee and chair twice on the left and once on the right: what remains is the induction hypothesis, multiplied by n + 1. *)
(*fr1 Écrivez [revert n.] et [induction i as [|i IH]; intros n.] Rang 0 : [rewrite add_0_r, sub_0_r, !binom_0_r.] et [apply mul_comm.] Hérédité : [rewrite add_succ_r.] et [destruct n as [|n].] Le cas nul relève de [binom_0_succ]. Dans l'autre, [apply (mul_cancel_l _ _ (S i)).] ; après [neq_succ_0], enchaînez [rewrite mul_shuffle3, binom_committee_chair_alt, mul_shuffle3.], [rewrite !mul_assoc, !binom_committee_chair_alt.], [rewrite <- !mul_assoc, sub_succ, IH.] et [reflexivity.] *)
(*en1 Write [revert n.] and [induction i as [|i IH]; intros n.] Base case: [rewrite add_0_r, sub_0_r, !binom_0_r.] and [apply mul_comm.] Inductive step: [rewrite add_succ_r.] and [destruct n as [|n].] The zero case calls for [binom_0_succ]. In the other, [apply (mul_cancel_l _ _ (S i)).]; after [neq_succ_0], chain [rewrite mul_shuffle3, binom_committee_chair_alt, mul_shuffle3.], [rewrite !mul_assoc, !binom_committee_chair_alt.], [rewrite <- !mul_assoc, sub_succ, IH.] and [reflexivity.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_cancel n k i).
Qed.
(* End solution for the teacher. *)

(*fr *** La formule du capitaine, i fois de suite

Si k ≠ 0 ou i ≤ n, alors (k + i)! (n − i)! C(n, k + i) = n! k! C(n − i, k). Pour comprendre l'hypothèse, essayez k = 0, n = 0 et i = 1. *)
(*en *** Committee and chair, i times in a row

If k ≠ 0 or i ≤ n, then (k + i)! (n − i)! C(n, k + i) = n! k! C(n − i, k). To see why the hypothesis is there, try k = 0, n = 0 and i = 1. *)
Lemma binom_committee_chair_iter n k i :
  k <> 0 \/ i <= n ->
  fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k.
Proof.
(*fr3 Chaque emploi de la formule du capitaine remonte d'une case en diagonale, et échange un facteur de (k + i)! contre un facteur de n!. *)
(*en3 Each use of committee and chair moves one entry up a diagonal, and trades a factor of (k + i)! for a factor of n!. *)
(*fr2 Faites une récurrence sur i valable pour tout n, puis distinguez n = 0 dans l'hérédité. Si n = 0, l'hypothèse impose k ≠ 0, et les deux membres sont nuls. Sinon, calculez comme dans « Ranger k + m objets » ; il faudra aussi vérifier la condition de l'hypothèse de récurrence, en raisonnant par cas. *)
(*en2 Use an induction on i that holds for every n, then set apart n = 0 in the inductive step. If n = 0, the hypothesis forces k ≠ 0, and both sides are zero. Otherwise calculate as in “Lining up k + m objects”; you must also check the condition of the induction hypothesis, by cases. *)
(*fr1 Écrivez [revert n.] et [induction i as [|i IH]; intros n H.] Rang 0 : [rewrite add_0_r, sub_0_r, (mul_comm (fact k)).] Hérédité : [rewrite add_succ_r.] et [destruct n as [|n].] Si n = 0, décomposez [H] : d'un côté, [apply neq_0_lt_0 in H.] et [rewrite binom_0_succ, sub_0_l, (binom_gt 0 k H), !mul_0_r.] ; de l'autre, [apply nlt_0_r in H.] Sinon : [rewrite sub_succ, !fact_succ.], [rewrite (mul_shuffle0 (fact (k + i))), <- mul_assoc, binom_committee_chair_alt.], [rewrite mul_shuffle3, IH.] et [rewrite !mul_assoc, (mul_comm (S n)).] La condition de [IH] découle de [H], avec [succ_le_mono] pour le côté droit. *)
(*en1 Write [revert n.] and [induction i as [|i IH]; intros n H.] Base case: [rewrite add_0_r, sub_0_r, (mul_comm (fact k)).] Inductive step: [rewrite add_succ_r.] and [destruct n as [|n].] If n = 0, take [H] apart: on one side, [apply neq_0_lt_0 in H.] and [rewrite binom_0_succ, sub_0_l, (binom_gt 0 k H), !mul_0_r.]; on the other, [apply nlt_0_r in H.] Otherwise: [rewrite sub_succ, !fact_succ.], [rewrite (mul_shuffle0 (fact (k + i))), <- mul_assoc, binom_committee_chair_alt.], [rewrite mul_shuffle3, IH.] and [rewrite !mul_assoc, (mul_comm (S n)).] The condition of [IH] follows from [H], with [succ_le_mono] for the right side. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_committee_chair_iter n k i).
Qed.
(* End solution for the teacher. *)

(*fr ** Sommer une colonne *)
(*en ** Adding up a column *)

(*fr *** Descendre une colonne

Montrez que C(m, m) + C(m + 1, m) + … + C(m + n, m) = C(m + n + 1, m + 1). *)
(*en *** Going down a column

Show that C(m, m) + C(m + 1, m) + … + C(m + n, m) = C(m + n + 1, m + 1). *)
Lemma binom_rising_sum m n :
  sum_range 0 n (fun i => binom (m + i) m) = binom (m + n + 1) (m + 1).
Proof.
(*fr3 Dans le triangle, le total déjà obtenu se lit juste à droite du prochain terme à ajouter. *)
(*en3 In the triangle, the total so far can be read just to the right of the next term to add. *)
(*fr2 Écrivez les « + 1 » comme des successeurs, puis raisonnez par récurrence sur n. Au rang 0, les deux membres sont sur la diagonale. Dans l'hérédité, isolez le dernier terme, et appliquez la règle du triangle au membre de droite seulement. *)
(*en2 Write each “+ 1” as a successor, then use induction on n. For 0, both sides are on the diagonal. In the inductive step, take out the last term, and apply the rule of the triangle to the right side only. *)
(*fr1 Commencez par [rewrite !add_1_r.] et [induction n as [|n IH].] Rang 0 : [rewrite sum_range_single, add_0_r, !binom_diag.] Hérédité : [rewrite sum_range_0_last, IH, add_succ_r.], puis [rewrite (binom_succ_succ (S (m + n))).] et [apply add_comm.] *)
(*en1 Start with [rewrite !add_1_r.] and [induction n as [|n IH].] Base case: [rewrite sum_range_single, add_0_r, !binom_diag.] Inductive step: [rewrite sum_range_0_last, IH, add_succ_r.], then [rewrite (binom_succ_succ (S (m + n))).] and [apply add_comm.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_rising_sum m n).
Qed.
(* End solution for the teacher. *)

(*fr *** La crosse de hockey

Montrez que C(k, k) + C(k + 1, k) + … + C(n, k) = C(n + 1, k + 1) : dans le triangle, ces cases dessinent une crosse. Si n < k, la somme est vide et vaut 0 ; le lemme [le_gt_cases] permet de traiter ce cas à part. *)
(*en *** The hockey stick

Show that C(k, k) + C(k + 1, k) + … + C(n, k) = C(n + 1, k + 1): in the triangle, these entries form a hockey stick. If n < k, the sum is empty and equals 0; the lemma [le_gt_cases] lets you treat that case apart. *)
Lemma binom_hockey_stick n k :
  sum_range k n (fun i => binom i k) = binom (n + 1) (k + 1).
Proof.
(*fr3 Ce sont les cases de l'exercice précédent, numérotées autrement. *)
(*en3 These are the entries of the previous exercise, numbered differently. *)
(*fr2 Si k ≤ n, posez n = k + d et faites partir l'indice de 0. Si n < k, la somme est vide et le membre de droite est au-delà de la diagonale. *)
(*en2 If k ≤ n, let n = k + d and make the index start from 0. If n < k, the sum is empty and the right side lies beyond the diagonal. *)
(*fr1 Écrivez [destruct (le_gt_cases k n) as [H | H].] Premier cas : [destruct (nat_le_exists k n H) as [d Hd].], [rewrite Hd, sum_range_shift_0.] et [apply binom_rising_sum.] Second cas : [rewrite sum_range_empty by exact H.] et [rewrite !add_1_r, binom_gt.], dont la condition vient de [lt_succ_r] et de [H]. *)
(*en1 Write [destruct (le_gt_cases k n) as [H | H].] First case: [destruct (nat_le_exists k n H) as [d Hd].], [rewrite Hd, sum_range_shift_0.] and [apply binom_rising_sum.] Second case: [rewrite sum_range_empty by exact H.] and [rewrite !add_1_r, binom_gt.], whose condition comes from [lt_succ_r] and [H]. *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_hockey_stick n k).
Qed.
(* End solution for the teacher. *)

(*fr ** La formule du binôme *)
(*en ** The binomial theorem *)

(*fr [sum_range_0_first] isole le _premier_ terme d'une somme, et décale l'indice pour que le reste parte de nouveau de 0. Le terme général parle alors de [S i] : c'est la forme qu'attendent les lemmes sur les successeurs. *)
(*en [sum_range_0_first] takes the _first_ term out of a sum, and shifts the index so that the rest starts from 0 again. The general term then speaks of [S i], which is the shape that lemmas about successors expect. *)
Lemma example_first_term (q n : nat) :
  sum_range 0 (S n) (fun i => q ^ i) = 1 + q * sum_range 0 n (fun i => q ^ i).
Proof.
rewrite sum_range_0_first, pow_0_r. f_equal.
rewrite sum_range_mul_l. apply sum_range_ext. intros i Hi.
apply pow_succ_r.
Qed.

(*fr *** La formule de Pascal dans une somme

Voici le cœur des deux grandes preuves qui suivent. Pour toute fonction f, la somme des C(n + 1, i) f(i), pour i de 0 à p + 1, se coupe en deux : celle des C(n, i) f(i), de 0 à p + 1, et celle des C(n, i) f(i + 1), de 0 à p. *)
(*en *** Pascal's rule inside a sum

Here is the heart of the two great proofs that follow. For any function f, the sum of the C(n + 1, i) f(i), for i from 0 to p + 1, splits in two: that of the C(n, i) f(i), from 0 to p + 1, and that of the C(n, i) f(i + 1), from 0 to p. *)
Lemma binom_sum_pascal n p f :
  sum_range 0 (S p) (fun i => binom (S n) i * f i) =
  sum_range 0 (S p) (fun i => binom n i * f i) +
  sum_range 0 p (fun i => binom n i * f (S i)).
Proof.
(*fr3 La règle du triangle vaut pour tous les termes, sauf celui d'indice 0. *)
(*en3 The rule of the triangle holds for every term, except that of index 0. *)
(*fr2 Isolez le premier terme des deux sommes qui vont jusqu'à p + 1 : c'est le même, écartez-le. Les trois sommes vont alors de 0 à p. Réunissez celles de droite et comparez terme à terme. *)
(*en2 Take the first term out of the two sums that go up to p + 1: it is the same one, so set it aside. All three sums then go from 0 to p. Merge those on the right and compare term by term. *)
(*fr1 Écrivez [rewrite !sum_range_0_first, !binom_0_r, <- add_assoc.] et [f_equal.] Puis [rewrite sum_range_add.], [apply sum_range_ext.] et [intros i Hi.] Terminez par [rewrite binom_succ_succ, mul_add_distr_r.] et [apply add_comm.] *)
(*en1 Write [rewrite !sum_range_0_first, !binom_0_r, <- add_assoc.] and [f_equal.] Then [rewrite sum_range_add.], [apply sum_range_ext.] and [intros i Hi.] Finish with [rewrite binom_succ_succ, mul_add_distr_r.] and [apply add_comm.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum_pascal n p f).
Qed.
(* End solution for the teacher. *)

(*fr *** La formule du binôme de Newton

Montrez que (a + b)ⁿ est la somme des C(n, i) aⁱ bⁿ⁻ⁱ, pour i de 0 à n.

La preuve est longue : écrivez-la d'abord sur papier. Pour que l'exercice précédent s'applique, commencez par mettre le terme général sous la forme [binom n i * (a ^ i * b ^ (n - i))]. *)
(*en *** The binomial theorem

Show that (a + b)ⁿ is the sum of the C(n, i) aⁱ bⁿ⁻ⁱ, for i from 0 to n.

The proof is long: write it on paper first. For the previous exercise to apply, start by putting the general term in the form [binom n i * (a ^ i * b ^ (n - i))]. *)
Lemma binom_formula a b n :
  (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)).
Proof.
(*fr3 Multiplier le développement de (a + b)ⁿ par b, puis par a, donne deux sommes. Ce sont celles que la formule de Pascal tire du développement au rang n + 1. *)
(*en3 Multiplying the expansion of (a + b)ⁿ by b, then by a, gives two sums. They are the ones that Pascal's rule draws from the expansion for n + 1. *)
(*fr2 Après avoir déplacé les parenthèses, raisonnez par récurrence sur n. À droite, coupez la somme par l'exercice précédent, et ôtez de la première moitié son dernier terme, nul car C(n, n + 1) = 0. À gauche, utilisez l'hypothèse de récurrence, développez et faites entrer b et a dans les sommes. Comparez enfin les sommes deux à deux, terme à terme ; n + 1 − i = (n − i) + 1 demande i ≤ n. *)
(*en2 Once the brackets are moved, use induction on n. On the right, split the sum by the previous exercise, and drop the last term of the first half, which is zero since C(n, n + 1) = 0. On the left, use the induction hypothesis, expand, and bring b and a into the sums. Lastly compare the sums in pairs, term by term; n + 1 − i = (n − i) + 1 needs i ≤ n. *)
(*fr1 Écrivez [rewrite (sum_range_ext _ _ _ (fun i => binom n i * (a ^ i * b ^ (n - i)))).], dont le second but relève de [intros i Hi.] et de [mul_assoc]. Dans le premier, [induction n as [|n IH].] ; le rang 0 est un calcul. Hérédité, à droite : [rewrite binom_sum_pascal, sum_range_0_last.], [rewrite (binom_gt n (S n)) by apply lt_succ_diag_r.] et [rewrite mul_0_l, add_0_r.] À gauche : [rewrite pow_succ_r, IH, (add_comm a b), mul_add_distr_r, !sum_range_mul_l.] Puis [f_equal.] laisse deux buts pour [sum_range_ext]. Le premier : [intros i [Hlo Hhi].], [rewrite sub_succ_l by exact Hhi.] et [rewrite pow_succ_r, !(mul_shuffle3 b).] Le second : [intros i Hi.] et [rewrite sub_succ, pow_succ_r, mul_shuffle3, (mul_assoc a).] *)
(*en1 Write [rewrite (sum_range_ext _ _ _ (fun i => binom n i * (a ^ i * b ^ (n - i)))).], whose second goal calls for [intros i Hi.] and [mul_assoc]. In the first, [induction n as [|n IH].]; the base case is a computation. Inductive step, on the right: [rewrite binom_sum_pascal, sum_range_0_last.], [rewrite (binom_gt n (S n)) by apply lt_succ_diag_r.] and [rewrite mul_0_l, add_0_r.] On the left: [rewrite pow_succ_r, IH, (add_comm a b), mul_add_distr_r, !sum_range_mul_l.] Then [f_equal.] leaves two goals for [sum_range_ext]. The first: [intros i [Hlo Hhi].], [rewrite sub_succ_l by exact Hhi.] and [rewrite pow_succ_r, !(mul_shuffle3 b).] The second: [intros i Hi.] and [rewrite sub_succ, pow_succ_r, mul_shuffle3, (mul_assoc a).] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_formula a b n).
Qed.
(* End solution for the teacher. *)

(*fr Bien des sommes se calculent en choisissant a et b dans la formule du binôme. Comme [rewrite], [replace] accepte [by] pour régler aussitôt son second but. *)
(*en Many sums are found by choosing a and b in the binomial theorem. Like [rewrite], [replace] accepts [by] to settle its second goal at once. *)
Lemma example_special_case (n : nat) : sum_range 0 n (fun k => binom n k * 2 ^ k) = 3 ^ n.
Proof.
replace 3 with (2 + 1) by reflexivity.
rewrite binom_formula. apply sum_range_ext. intros k Hk.
rewrite pow_1_l, mul_1_r. reflexivity.
Qed.

(*fr *** La somme d'une ligne

Un ensemble à n éléments a 2ⁿ parties : montrez que C(n, 0) + C(n, 1) + … + C(n, n) = 2ⁿ. *)
(*en *** The sum of a row

A set of n elements has 2ⁿ subsets: show that C(n, 0) + C(n, 1) + … + C(n, n) = 2ⁿ. *)
Lemma binom_sum n : sum_range 0 n (fun k => binom n k) = 2 ^ n.
Proof.
(*fr3 Pour quelles valeurs de a et de b les puissances disparaissent-elles de la formule du binôme ? *)
(*en3 For which values of a and b do the powers vanish from the binomial theorem? *)
(*fr2 Écrivez 2 = 1 + 1 et développez la puissance. Comparez terme à terme : toute puissance de 1 vaut 1. *)
(*en2 Write 2 = 1 + 1 and expand the power. Compare term by term: every power of 1 is 1. *)
(*fr1 Écrivez [replace 2 with (1 + 1) by reflexivity.] et [rewrite binom_formula.] Après [apply sum_range_ext.] et [intros k Hk.], simplifiez par [rewrite !pow_1_l, !mul_1_r.] *)
(*en1 Write [replace 2 with (1 + 1) by reflexivity.] and [rewrite binom_formula.] After [apply sum_range_ext.] and [intros k Hk.], simplify with [rewrite !pow_1_l, !mul_1_r.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum n).
Qed.
(* End solution for the teacher. *)

(*fr *** L'inégalité de Bernoulli

Montrez, sans récurrence, que 1 + (n + 1)a ≤ (a + 1)ⁿ⁺¹. *)
(*en *** Bernoulli's inequality

Show, without induction, that 1 + (n + 1)a ≤ (a + 1)ⁿ⁺¹. *)
Lemma bernoulli (a n : nat) : 1 + S n * a <= (a + 1) ^ S n.
Proof.
(*fr3 Le membre de gauche est le début d'un développement dont aucun terme n'est négatif. *)
(*en3 The left side is the beginning of an expansion in which no term is negative. *)
(*fr2 Développez la puissance, et isolez les deux premiers termes de la somme. Simplifiez-les sans vous occuper du reste : le but prend la forme x ≤ x + y. *)
(*en2 Expand the power, and take the first two terms out of the sum. Simplify them and leave the rest alone: the goal takes the form x ≤ x + y. *)
(*fr1 Écrivez [rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.] Simplifiez par [rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.] Concluez par [rewrite add_assoc.] et [apply le_add_r.] *)
(*en1 Write [rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.] Simplify with [rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.] Conclude with [rewrite add_assoc.] and [apply le_add_r.] *)
(* Begin solution for the teacher. *)
rewrite binom_formula, sum_range_0_first, sum_range_first by apply le_0_l.
rewrite binom_0_r, binom_1_r, pow_0_r, pow_1_r, !pow_1_l, !mul_1_r.
rewrite add_assoc. apply le_add_r.
Qed.
(* End solution for the teacher. *)

(*fr *** Toutes les équipes, avec leur capitaine

Montrez que la somme des k C(n + 1, k), pour k de 0 à n + 1, vaut (n + 1)2ⁿ. *)
(*en *** Every committee, with its chair

Show that the sum of the k C(n + 1, k), for k from 0 to n + 1, is (n + 1)2ⁿ. *)
Lemma sum_committees (n : nat) :
  sum_range 0 (S n) (fun k => k * binom (S n) k) = S n * 2 ^ n.
Proof.
(*fr3 Le facteur k gêne parce qu'il varie. Quelle formule l'échange contre un facteur constant ? *)
(*en3 The factor k is in the way because it varies. Which identity trades it for a constant factor? *)
(*fr2 À gauche, ôtez le premier terme, qui est nul. À droite, écrivez 2ⁿ comme la somme d'une ligne, et faites-y entrer n + 1. Terme à terme, c'est la formule du capitaine. *)
(*en2 On the left, drop the first term, which is zero. On the right, write 2ⁿ as the sum of a row, and bring n + 1 into it. Term by term, this is committee and chair. *)
(*fr1 Écrivez [rewrite sum_range_0_first, mul_0_l, add_0_l.] puis [rewrite <- binom_sum, sum_range_mul_l.] Après [apply sum_range_ext.] et [intros k Hk.], concluez avec [binom_committee_chair_alt]. *)
(*en1 Write [rewrite sum_range_0_first, mul_0_l, add_0_l.] then [rewrite <- binom_sum, sum_range_mul_l.] After [apply sum_range_ext.] and [intros k Hk.], conclude with [binom_committee_chair_alt]. *)
(* Begin solution for the teacher. *)
rewrite sum_range_0_first, mul_0_l, add_0_l.
rewrite <- binom_sum, sum_range_mul_l.
apply sum_range_ext. intros k Hk.
apply binom_committee_chair_alt.
Qed.
(* End solution for the teacher. *)

(*fr *** La formule de Vandermonde

Choisir p boules parmi m rouges et n bleues, c'est choisir i rouges et p − i bleues, pour un certain i. Montrez que C(m + n, p) est la somme des C(m, i) C(n, p − i), pour i de 0 à p. *)
(*en *** Vandermonde's identity

To choose p balls out of m red and n blue ones is to choose i red and p − i blue, for some i. Show that C(m + n, p) is the sum of the C(m, i) C(n, p − i), for i from 0 to p. *)
Lemma binom_vandermonde m n p :
  binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)).
Proof.
(*fr3 Ajoutez les boules rouges une à une : les deux membres obéissent alors à la formule de Pascal. *)
(*en3 Add the red balls one at a time: both sides then obey Pascal's rule. *)
(*fr2 Faites une récurrence sur m valable pour tout p, en distinguant p = 0, où la somme n'a qu'un terme. Pour m = 0, tous les termes sont nuls sauf le premier. Dans le dernier cas, appliquez la règle du triangle à gauche, sa version pour les sommes à droite, puis deux fois l'hypothèse de récurrence. *)
(*en2 Use an induction on m that holds for every p, setting apart p = 0, where the sum has one term only. For m = 0, every term but the first is zero. In the last case, apply the rule of the triangle on the left, its version for sums on the right, then the induction hypothesis twice. *)
(*fr1 Écrivez [revert p.], [induction m as [|m IH]; intros p; destruct p as [|p].] et [1,3: rewrite sum_range_single, sub_0_r, !binom_0_r; reflexivity.] Pour m = 0, [rewrite sum_range_0_first, sum_range_zero.] laisse deux buts : l'un pour [rewrite binom_0_r, mul_1_l, add_0_r.], l'autre pour [intros i Hi.] et [rewrite binom_0_succ.] Dernier cas : [rewrite binom_sum_pascal, add_succ_l, binom_succ_succ, !IH.] et [apply add_comm.] *)
(*en1 Write [revert p.], [induction m as [|m IH]; intros p; destruct p as [|p].] and [1,3: rewrite sum_range_single, sub_0_r, !binom_0_r; reflexivity.] For m = 0, [rewrite sum_range_0_first, sum_range_zero.] leaves two goals: one for [rewrite binom_0_r, mul_1_l, add_0_r.], the other for [intros i Hi.] and [rewrite binom_0_succ.] Last case: [rewrite binom_sum_pascal, add_succ_l, binom_succ_succ, !IH.] and [apply add_comm.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_vandermonde m n p).
Qed.
(* End solution for the teacher. *)

(*fr *** La somme des carrés d'une ligne

Pour finir, montrez que C(n, 0)² + C(n, 1)² + … + C(n, n)² = C(2n, n). *)
(*en *** The sum of the squares of a row

To finish, show that C(n, 0)² + C(n, 1)² + … + C(n, n)² = C(2n, n). *)
Lemma binom_sum_sqr n : sum_range 0 n (fun k => binom n k ^ 2) = binom (2 * n) n.
Proof.
(*fr3 Choisissez n boules parmi n rouges et n bleues : vous prenez autant de rouges que vous laissez de bleues. *)
(*en3 Choose n balls out of n red and n blue ones: you take as many red ones as you leave blue ones. *)
(*fr2 Écrivez 2n = n + n et appliquez la formule de Vandermonde. Terme à terme, la symétrie change C(n, n − k) en C(n, k), puisque k ≤ n. *)
(*en2 Write 2n = n + n and apply Vandermonde's identity. Term by term, symmetry turns C(n, n − k) into C(n, k), since k ≤ n. *)
(*fr1 Écrivez [rewrite nat_double, binom_vandermonde.], [apply sum_range_ext.] et [intros k [Hlo Hhi].] Terminez par [rewrite binom_sym by exact Hhi.] et [apply pow_2_r.] *)
(*en1 Write [rewrite nat_double, binom_vandermonde.], [apply sum_range_ext.] and [intros k [Hlo Hhi].] Finish with [rewrite binom_sym by exact Hhi.] and [apply pow_2_r.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
exact (Nat_Binomial.binom_sum_sqr n).
Qed.
(* End solution for the teacher. *)
