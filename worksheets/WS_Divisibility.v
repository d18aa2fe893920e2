From Beginnerside Require Import DivPrelude.

(*fr * Divisibilité *)
(*en * Divisibility *)

(*fr ** Multiples et diviseurs *)
(*en ** Multiples and divisors *)

(*fr Dans cette feuille, les nombres sont des entiers relatifs, de type [Z].

[(a | b)] se lit « a divise b » : il existe un entier k tel que b = k × a. Les parenthèses font partie de la notation. Pour le prouver, on fournit ce k, le _témoin_, avec [exists].

Coq peut vous servir de calculatrice : [Compute 12 / 3.] affiche le quotient, sans toucher au but. *)
(*en In this worksheet, numbers are integers, of type [Z].

[(a | b)] reads “a divides b”: there is an integer k such that b = k × a. The parentheses are part of the notation. To prove it, give that k, the _witness_, with [exists].

Coq can be your calculator: [Compute 12 / 3.] shows the quotient, and leaves the goal alone. *)
Lemma example_witness : (3 | 12).
Proof.
exists 4.
reflexivity.
Qed.

(*fr *** Trouver le témoin

Montrez que 31 divise 62744. *)
(*en *** Finding the witness

Show that 31 divides 62744. *)
Lemma divide_31_62744 : (31 | 62744).
Proof.
(*fr3 Par combien faut-il multiplier 31 pour obtenir 62744 ? *)
(*en3 By what must 31 be multiplied to get 62744? *)
(*fr2 Posez la division de 62744 par 31, ou faites-la calculer à Coq. Le quotient est le témoin ; il ne reste qu'une multiplication à faire vérifier. *)
(*en2 Divide 62744 by 31, or have Coq do it. The quotient is the witness; all that remains is a multiplication to check. *)
(*fr1
- Le quotient, qu'affiche [Compute 62744 / 31.] : [exists 2024.]
- [reflexivity.] *)
(*en1
- The quotient, which [Compute 62744 / 31.] shows: [exists 2024.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists 2024.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Le témoin peut contenir des lettres. L'égalité qui reste se prouve alors par [ring], qui développe et réduit les deux membres. [ring] ne se sert jamais des hypothèses.

On écrit [n ^ 2] pour n², et on n'omet jamais le signe de multiplication. *)
(*en The witness may contain letters. The equality that remains is then proved by [ring], which expands and collects both sides. [ring] never uses the hypotheses.

We write [n ^ 2] for n², and never leave out the multiplication sign. *)
Lemma example_ring n : (n + 1 | n ^ 2 - 1).
Proof.
exists (n - 1).
ring.
Qed.

(*fr *** Trois entiers consécutifs

La somme de trois entiers consécutifs est un multiple de 3. *)
(*en *** Three consecutive integers

The sum of three consecutive integers is a multiple of 3. *)
Lemma three_consecutive n : (3 | n + (n + 1) + (n + 2)).
Proof.
(*fr3 Essayez 4 + 5 + 6, puis 9 + 10 + 11 : de quel nombre la somme est-elle le triple ? *)
(*en3 Try 4 + 5 + 6, then 9 + 10 + 11: the sum is three times which number? *)
(*fr2 Réduisez la somme au brouillon et mettez 3 en facteur. L'autre facteur est le témoin. *)
(*en2 Collect the sum on paper and take out a factor of 3. The other factor is the witness. *)
(*fr1
- La somme vaut 3n + 3 = (n + 1) × 3 : [exists (n + 1).]
- [ring.] *)
(*en1
- The sum is 3n + 3 = (n + 1) × 3: [exists (n + 1).]
- [ring.] *)
(* Begin solution for the teacher. *)
exists (n + 1).
ring.
Qed.
(* End solution for the teacher. *)

(*fr *** Différence de deux cubes

Quels que soient les entiers a et b, a − b divise a³ − b³. *)
(*en *** A difference of two cubes

For all integers a and b, a − b divides a³ − b³. *)
Lemma difference_of_cubes a b : (a - b | a ^ 3 - b ^ 3).
Proof.
(*fr3 Comme a² − b², l'expression a³ − b³ se factorise. *)
(*en3 Like a² − b², the expression a³ − b³ can be factorised. *)
(*fr2 Cherchez un témoin de la forme a² + … + b² : développez son produit par a − b, et choisissez le terme du milieu pour que tout le reste se simplifie. *)
(*en2 Look for a witness of the form a² + … + b²: expand its product with a − b, and choose the middle term so that everything else cancels. *)
(*fr1
- On a a³ − b³ = (a² + ab + b²)(a − b) : [exists (a ^ 2 + a * b + b ^ 2).]
- [ring.] *)
(*en1
- We have a³ − b³ = (a² + ab + b²)(a − b): [exists (a ^ 2 + a * b + b ^ 2).]
- [ring.] *)
(* Begin solution for the teacher. *)
exists (a ^ 2 + a * b + b ^ 2).
ring.
Qed.
(* End solution for the teacher. *)

(*fr Quand la divisibilité est une _hypothèse_, c'est elle qui fournit un témoin : [destruct h as [k hk].] nomme [k] ce témoin, et [hk] l'égalité. On réécrit avec cette égalité avant d'appeler [ring]. *)
(*en When the divisibility is a _hypothesis_, it hands you a witness: [destruct h as [k hk].] names that witness [k], and the equality [hk]. Rewrite with this equality before calling [ring]. *)
Lemma example_destruct a b : (a | b) -> (a | 5 * b).
Proof.
intros h.
destruct h as [k hk].
exists (5 * k).
rewrite hk.
ring.
Qed.

(*fr Un calcul s'écrit comme sur papier, une ligne à la fois, en partant du membre de gauche. [calc = x by rewrite hk.] se lit « … = x, d'après hk » : vous nommez l'idée, et Coq se charge de l'algèbre, avant comme après. Sans [by], la ligne n'est que de l'algèbre.

Le calcul se termine quand vous écrivez le membre de droite, tel qu'il figure dans le but. Une ligne peut aussi commencer par [<=] ou [<]. *)
(*en A calculation is written as on paper, one line at a time, starting from the left side. [calc = x by rewrite hk.] reads “… = x, by hk”: you name the idea, and Coq sees to the algebra, both before and after. With no [by], the line is algebra alone.

The calculation ends when you write the right side, just as it stands in the goal. A line can also start with [<=] or [<]. *)
Lemma example_calc n : (3 | n) -> (3 | n ^ 2).
Proof.
intros h.
destruct h as [k hk].
exists (3 * k * k).
calc = (k * 3) ^ 2 by rewrite hk.
calc = 3 * k * k * 3.
Qed.

(*fr *** Diviser une somme

Si d divise a et b, alors d divise a + b.

Pour réécrire avec deux égalités de suite, séparez leurs noms par une virgule : [rewrite h1, h2.] *)
(*en *** Dividing a sum

If d divides a and b, then d divides a + b.

To rewrite with two equalities in a row, separate their names with a comma: [rewrite h1, h2.] *)
Lemma divide_add d a b : (d | a) -> (d | b) -> (d | a + b).
Proof.
(*fr3 Dans une somme de deux multiples de d, on peut mettre d en facteur. *)
(*en3 In a sum of two multiples of d, you can take out a factor of d. *)
(*fr2 Écrivez a = kd et b = ld, avec deux témoins _différents_. Déduisez-en le témoin pour a + b, puis remplacez a et b par ces expressions. *)
(*en2 Write a = kd and b = ld, with two _different_ witnesses. Work out the witness for a + b, then replace a and b with these expressions. *)
(*fr1
- [intros ha hb.]
- Le témoin de a : [destruct ha as [k hk].]
- Celui de b : [destruct hb as [l hl].]
- [exists (k + l).]
- [calc = k * d + l * d by rewrite hk, hl.]
- [calc = (k + l) * d.] *)
(*en1
- [intros ha hb.]
- The witness for a: [destruct ha as [k hk].]
- The one for b: [destruct hb as [l hl].]
- [exists (k + l).]
- [calc = k * d + l * d by rewrite hk, hl.]
- [calc = (k + l) * d.] *)
(* Begin solution for the teacher. *)
intros ha hb.
destruct ha as [k hk].
destruct hb as [l hl].
exists (k + l).
calc = k * d + l * d by rewrite hk, hl.
calc = (k + l) * d.
Qed.
(* End solution for the teacher. *)

(*fr Au lieu de revenir aux témoins, on peut citer un lemme. [divide_linear] dit qu'un diviseur de a et de b divise toute combinaison [u * a + v * b]. Il a deux hypothèses : [apply] laisse donc deux buts.

Mais le but doit avoir exactement cette forme. Quand le but est [(d | x)], [calc] transforme le nombre x. Pour changer une autre expression, écrivez [replace x with y by ring.] *)
(*en Instead of going back to witnesses, you can cite a lemma. [divide_linear] says that a divisor of a and b divides any combination [u * a + v * b]. It has two hypotheses, so [apply] leaves two goals.

But the goal must have exactly that shape. When the goal is [(d | x)], [calc] transforms the number x. To change any other expression, write [replace x with y by ring.] *)
Lemma example_replace d n : (d | n) -> (d | 2 * n + 5) -> (d | 5).
Proof.
intros h1 h2.
calc = (-2) * n + 1 * (2 * n + 5).
apply divide_linear.
- exact h1.
- exact h2.
Qed.

(*fr *** Éliminer l'inconnue

Tout diviseur commun de 2n + 3 et de 5n + 4 divise 7. *)
(*en *** Eliminating the unknown

Every common divisor of 2n + 3 and 5n + 4 divides 7. *)
Lemma common_divisor_7 d n : (d | 2 * n + 3) -> (d | 5 * n + 4) -> (d | 7).
Proof.
(*fr3 Combinez les deux expressions de façon à faire disparaître n. *)
(*en3 Combine the two expressions so that n disappears. *)
(*fr2 Multipliez la première par 5 et la seconde par −2, puis additionnez. Dans le but, remplacez 7 par cette combinaison linéaire. *)
(*en2 Multiply the first by 5 and the second by −2, then add. In the goal, replace 7 with that linear combination. *)
(*fr1
- [intros h1 h2.]
- Écrivez 7 comme une combinaison : [calc = 5 * (2 * n + 3) + (-2) * (5 * n + 4).]
- [apply divide_linear.]
- [- exact h1.]
- [- exact h2.] *)
(*en1
- [intros h1 h2.]
- Write 7 as a combination: [calc = 5 * (2 * n + 3) + (-2) * (5 * n + 4).]
- [apply divide_linear.]
- [- exact h1.]
- [- exact h2.] *)
(* Begin solution for the teacher. *)
intros h1 h2.
calc = 5 * (2 * n + 3) + (-2) * (5 * n + 4).
apply divide_linear.
- exact h1.
- exact h2.
Qed.
(* End solution for the teacher. *)

(*fr *** Dire « multiple de »

Écrivez cet énoncé dans [Z], puis prouvez-le : tout multiple de 12 est un multiple de 4. *)
(*en *** Saying “a multiple of”

Write this statement in [Z], then prove it: every multiple of 12 is a multiple of 4. *)
(* The student writes the statement. *)
Lemma state_multiple_of_12 (n : Z) : (12 | n) -> (4 | n).
(* Or: forall n : Z, (exists k, n = k * 12) -> (4 | n) *)
(* Or: forall n : Z, n mod 12 = 0 -> (4 | n) *)
(* Or: forall n : Z, n ≡ 0 [12] -> (4 | n) *)
(* Or: forall n : Z, (12 | n) -> exists k, n = k * 4 *)
(* Or: forall n : Z, (12 | n) -> n mod 4 = 0 *)
(* Or: forall n : Z, (12 | n) -> n ≡ 0 [4] *)
(* Or: forall n k : Z, n = k * 12 -> (4 | n) *)
(* Or: forall n k : Z, n = k * 12 -> exists j, n = j * 4 *)
(* Or: forall k : Z, exists j, 12 * k = j * 4 *)
(* Or: forall k : Z, (4 | 12 * k) *)
Proof.
(*fr3 « Tout multiple de 12 est… » cache un « pour tout » et un « si… alors ». *)
(*en3 “Every multiple of 12 is…” hides a “for every” and an “if… then”. *)
(*fr2 Nommez l'entier. « n est un multiple de d » se dit « d divise n » : attention à l'ordre. Dans la preuve, le témoin de 12 donne celui de 4. *)
(*en2 Name the integer. “n is a multiple of d” is said “d divides n”: mind the order. In the proof, the witness for 12 gives the one for 4. *)
(*fr1 Avec l'entier déclaré avant les deux-points, et deux divisibilités :
- [intros h.]
- [destruct h as [k hk].]
- [exists (3 * k).]
- [calc = 3 * k * 4 by rewrite hk.] *)
(*en1 With the integer declared before the colon, and two divisibilities:
- [intros h.]
- [destruct h as [k hk].]
- [exists (3 * k).]
- [calc = 3 * k * 4 by rewrite hk.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [k hk].
exists (3 * k).
calc = 3 * k * 4 by rewrite hk.
Qed.
(* End solution for the teacher. *)

(*fr ** La divisibilité, un ordre *)
(*en ** Divisibility as an order *)

(*fr *** Réflexivité

Comme ≤, la relation « divise » range les entiers naturels : elle est réflexive, transitive et antisymétrique. Commençons : tout entier se divise lui-même. *)
(*en *** Reflexivity

Like ≤, the relation “divides” orders the natural numbers: it is reflexive, transitive and antisymmetric. To begin: every integer divides itself. *)
Lemma divide_refl a : (a | a).
Proof.
(*fr3 Combien de fois a est-il contenu dans a ? *)
(*en3 How many times does a go into a? *)
(*fr2 Il faut un entier k tel que a = k × a. Le même convient pour tous les a, même pour 0. *)
(*en2 You need an integer k such that a = k × a. The same one works for every a, even for 0. *)
(*fr1
- Le témoin : [exists 1.]
- [ring.] *)
(*en1
- The witness: [exists 1.]
- [ring.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Divide.divide_refl.
Qed.
(* End solution for the teacher. *)

(*fr *** Transitivité

Si a divise b et si b divise c, alors a divise c. *)
(*en *** Transitivity

If a divides b and b divides c, then a divides c. *)
Lemma divide_trans a b c : (a | b) -> (b | c) -> (a | c).
Proof.
(*fr3 Le triple d'un double est un sextuple. *)
(*en3 Three times a double is six times the number. *)
(*fr2 Écrivez b = ka et c = lb, puis reportez la première égalité dans la seconde. Dans le but, il faudra remplacer c avant b. *)
(*en2 Write b = ka and c = lb, then put the first equality into the second. In the goal, c has to be replaced before b. *)
(*fr1
- [intros hab hbc.]
- [destruct hab as [k hk].]
- [destruct hbc as [l hl].]
- Le témoin est le produit des deux autres : [exists (l * k).]
- [calc = l * b by rewrite hl.]
- [calc = l * k * a by rewrite hk.] *)
(*en1
- [intros hab hbc.]
- [destruct hab as [k hk].]
- [destruct hbc as [l hl].]
- The witness is the product of the other two: [exists (l * k).]
- [calc = l * b by rewrite hl.]
- [calc = l * k * a by rewrite hk.] *)
(* Begin solution for the teacher. *)
intros hab hbc.
destruct hab as [k hk].
destruct hbc as [l hl].
exists (l * k).
calc = l * b by rewrite hl.
calc = l * k * a by rewrite hk.
Qed.
(* End solution for the teacher. *)

(*fr Un lemme sert aussi à avancer depuis une hypothèse : si le lemme dit « P implique Q », [apply … in h.] change [h : P] en [h : Q].

Quand une hypothèse donne la valeur d'une lettre, [subst] remplace partout cette lettre par sa valeur. *)
(*en A lemma can also take you forward from a hypothesis: if the lemma says “P implies Q”, [apply … in h.] turns [h : P] into [h : Q].

When a hypothesis gives the value of a letter, [subst] replaces that letter with its value everywhere. *)
Lemma example_subst a b : (0 | a) -> (b | a).
Proof.
intros h.
apply divide_0_l in h.
subst a.
apply divide_0_r.
Qed.

(*fr *** Antisymétrie

Deux entiers naturels qui se divisent l'un l'autre sont égaux.

Cherchez dans la liste des lemmes ce qui relie la divisibilité à l'ordre ≤, et prenez garde à 0. Pour des cas à l'intérieur d'un cas, on change de puce : [-], puis [+], puis [*], puis [--]. *)
(*en *** Antisymmetry

Two non-negative integers that divide each other are equal.

Look in the lemma list for what links divisibility to the order ≤, and watch out for 0. For cases inside a case, change bullet: [-], then [+], then [*], then [--]. *)
Lemma divide_antisym a b : 0 <= a -> 0 <= b -> (a | b) -> (b | a) -> a = b.
Proof.
(*fr3 Un diviseur ne dépasse pas le nombre qu'il divise, sauf si ce nombre est nul. *)
(*en3 A divisor is no larger than the number it divides, unless that number is zero. *)
(*fr2 Distinguez a > 0 et a = 0, puis de même pour b. Si les deux sont strictement positifs, prouvez a ≤ b et b ≤ a. Si l'un est nul, l'autre est un multiple de 0. *)
(*en2 Separate a > 0 from a = 0, then likewise for b. If both are positive, prove a ≤ b and b ≤ a. If one is zero, the other is a multiple of 0. *)
(*fr1
- [intros ha hb hab hba.]
- [apply le_cases in ha.]
- [destruct ha as [a_pos | a_zero].]
- Si a > 0, faites de même pour b : [- apply le_cases in hb.]
- [destruct hb as [b_pos | b_zero].]
- Aucun n'est nul : [+ apply le_antisym.]
- [* apply divide_le; assumption.]
- [* apply divide_le; assumption.]
- Si b est nul : [+ subst b.]
- [apply divide_0_l.]
- [exact hba.]
- Si a est nul : [- subst a.]
- [symmetry.]
- [apply divide_0_l.]
- [exact hab.] *)
(*en1
- [intros ha hb hab hba.]
- [apply le_cases in ha.]
- [destruct ha as [a_pos | a_zero].]
- If a > 0, do the same for b: [- apply le_cases in hb.]
- [destruct hb as [b_pos | b_zero].]
- Neither is zero: [+ apply le_antisym.]
- [* apply divide_le; assumption.]
- [* apply divide_le; assumption.]
- If b is zero: [+ subst b.]
- [apply divide_0_l.]
- [exact hba.]
- If a is zero: [- subst a.]
- [symmetry.]
- [apply divide_0_l.]
- [exact hab.] *)
(* Begin solution for the teacher. *)
intros ha hb hab hba.
apply le_cases in ha.
destruct ha as [a_pos | a_zero].
- apply le_cases in hb.
  destruct hb as [b_pos | b_zero].
  + apply le_antisym.
    * apply divide_le; assumption.
    * apply divide_le; assumption.
  + subst b.
    apply divide_0_l.
    exact hba.
- subst a.
  symmetry.
  apply divide_0_l.
  exact hab.
Qed.
(* End solution for the teacher. *)

(*fr Comment prouver que b ne divise _pas_ a ? Par le reste de la division, noté [a mod b]. Le lemme [mod_0_divide_equiv] dit qu'il est nul si et seulement si b divise a.

Devant une négation, [intros h.] suppose le contraire, même sans [unfold not.] Une équivalence, notée [<->], s'applique dans les deux sens. [discriminate.] trouve ensuite toute seule le fait absurde, en calculant le reste. *)
(*en How do you prove that b does _not_ divide a? With the remainder of the division, written [a mod b]. The lemma [mod_0_divide_equiv] says that it is zero if and only if b divides a.

On a negation, [intros h.] assumes the opposite, even without [unfold not.] An equivalence, written [<->], can be applied in either direction. [discriminate.] then finds the absurd fact by itself, by computing the remainder. *)
Lemma example_not_divide : ~ (4 | 10).
Proof.
intros h.
apply mod_0_divide_equiv in h.
discriminate.
Qed.

(*fr *** Un ordre partiel

Contrairement à ≤, la divisibilité n'est pas un ordre total : il est faux que, de deux entiers, l'un divise toujours l'autre.

Si [h] commence par « pour tous a et b », [(h 5 10)] est son cas particulier pour 5 et 10. On s'en sert comme d'un fait : [destruct (h 5 10) as [h1 | h2].] *)
(*en *** A partial order

Unlike ≤, divisibility is not a total order: it is false that, of two integers, one always divides the other.

If [h] starts with “for all a and b”, [(h 5 10)] is its special case for 5 and 10. Use it like any fact: [destruct (h 5 10) as [h1 | h2].] *)
Lemma divide_not_total : ~ (forall a b, (a | b) \/ (b | a)).
Proof.
(*fr3 Un seul contre-exemple suffit, et il y en a de tout petits. *)
(*en3 One counterexample is enough, and there are very small ones. *)
(*fr2 Supposez l'affirmation vraie et appliquez-la à deux entiers dont aucun ne divise l'autre. Réfutez chacun des deux cas en calculant un reste. *)
(*en2 Assume the claim and apply it to two integers neither of which divides the other. Refute each of the two cases by computing a remainder. *)
(*fr1
- [intros h.]
- Essayez 2 et 3 : [destruct (h 2 3) as [h23 | h32].]
- Le reste de 3 par 2 n'est pas nul : [- apply mod_0_divide_equiv in h23.]
- [discriminate.]
- Celui de 2 par 3 non plus : [- apply mod_0_divide_equiv in h32.]
- [discriminate.] *)
(*en1
- [intros h.]
- Try 2 and 3: [destruct (h 2 3) as [h23 | h32].]
- The remainder of 3 by 2 is not zero: [- apply mod_0_divide_equiv in h23.]
- [discriminate.]
- Nor is that of 2 by 3: [- apply mod_0_divide_equiv in h32.]
- [discriminate.] *)
(* Begin solution for the teacher. *)
intros h.
destruct (h 2 3) as [h23 | h32].
- apply mod_0_divide_equiv in h23.
  discriminate.
- apply mod_0_divide_equiv in h32.
  discriminate.
Qed.
(* End solution for the teacher. *)

(*fr Pour _prouver_ une équivalence, [split] la sépare en deux implications.

Notez aussi [apply (divide_trans a 10 b).] : Coq ne peut pas deviner l'entier intermédiaire, alors on donne au lemme ses trois nombres. *)
(*en To _prove_ an equivalence, [split] breaks it into two implications.

Note also [apply (divide_trans a 10 b).]: Coq cannot guess the integer in the middle, so we give the lemma its three numbers. *)
Lemma example_equivalence b : (10 | b) <-> forall a, (a | 10) -> (a | b).
Proof.
split.
- intros hb a ha. apply (divide_trans a 10 b); assumption.
- intros h. apply h. apply divide_refl.
Qed.

(*fr *** Le plus grand élément

Pour la divisibilité, il existe un entier « plus grand » que tous les autres, et un seul : c'est 0 ! *)
(*en *** The greatest element

For divisibility, there is one integer “greater” than all the others, and only one: it is 0! *)
Lemma divide_greatest m : (forall a, (a | m)) <-> m = 0.
Proof.
(*fr3 Si tout entier divise m, choisissez le diviseur le plus exigeant : celui qui a le moins de multiples. *)
(*en3 If every integer divides m, pick the most demanding divisor: the one with the fewest multiples. *)
(*fr2 Dans un sens, 0 divise m, et 0 n'a qu'un multiple. Dans l'autre, remplacez m par 0, qui est multiple de tout entier. *)
(*en2 In one direction, 0 divides m, and 0 has only one multiple. In the other, replace m with 0, which is a multiple of every integer. *)
(*fr1
- [split.]
- Premier sens : [- intros h.]
- [apply divide_0_l.]
- [apply h.]
- Second sens : [- intros h a.]
- [subst m.]
- [apply divide_0_r.] *)
(*en1
- [split.]
- First direction: [- intros h.]
- [apply divide_0_l.]
- [apply h.]
- Second direction: [- intros h a.]
- [subst m.]
- [apply divide_0_r.] *)
(* Begin solution for the teacher. *)
split.
- intros h.
  apply divide_0_l.
  apply h.
- intros h a.
  subst m.
  apply divide_0_r.
Qed.
(* End solution for the teacher. *)

(*fr *** Divisible par 6

Un entier est divisible par 6 si et seulement s'il est divisible par 2 et par 3. Aucun grand théorème n'est nécessaire. *)
(*en *** Divisible by 6

An integer is divisible by 6 if and only if it is divisible by 2 and by 3. No big theorem is needed. *)
Lemma divide_6_equiv n : (6 | n) <-> (2 | n) /\ (3 | n).
Proof.
(*fr3 Pour la réciproque, remarquez que n = 3n − 2n. *)
(*en3 For the converse, notice that n = 3n − 2n. *)
(*fr2 Dans le sens direct, le témoin de 6 donne ceux de 2 et de 3. Pour la réciproque, écrivez n = 3n − 2n : comme n est pair, 3n est un multiple de 6, et comme n est un multiple de 3, 2n l'est aussi. *)
(*en2 Forwards, the witness for 6 gives those for 2 and 3. For the converse, write n = 3n − 2n: since n is even, 3n is a multiple of 6, and since n is a multiple of 3, so is 2n. *)
(*fr1
- [split.]
- Sens direct : [- intros h.]
- [destruct h as [k hk].]
- [split.]
- [+ exists (3 * k).]
- [calc = 3 * k * 2 by rewrite hk.]
- [+ exists (2 * k).]
- [calc = 2 * k * 3 by rewrite hk.]
- Réciproque : [- intros h.]
- [destruct h as [h2 h3].]
- [destruct h2 as [k hk].]
- [destruct h3 as [l hl].]
- [exists (k - l).]
- L'idée : [calc = 3 * n - 2 * n.]
- [calc = 6 * k - 2 * n by rewrite hk.]
- [calc = (k - l) * 6 by rewrite hl.] *)
(*en1
- [split.]
- Forwards: [- intros h.]
- [destruct h as [k hk].]
- [split.]
- [+ exists (3 * k).]
- [calc = 3 * k * 2 by rewrite hk.]
- [+ exists (2 * k).]
- [calc = 2 * k * 3 by rewrite hk.]
- Converse: [- intros h.]
- [destruct h as [h2 h3].]
- [destruct h2 as [k hk].]
- [destruct h3 as [l hl].]
- [exists (k - l).]
- The idea: [calc = 3 * n - 2 * n.]
- [calc = 6 * k - 2 * n by rewrite hk.]
- [calc = (k - l) * 6 by rewrite hl.] *)
(* Begin solution for the teacher. *)
split.
- intros h.
  destruct h as [k hk].
  split.
  + exists (3 * k).
    calc = 3 * k * 2 by rewrite hk.
  + exists (2 * k).
    calc = 2 * k * 3 by rewrite hk.
- intros h.
  destruct h as [h2 h3].
  destruct h2 as [k hk].
  destruct h3 as [l hl].
  exists (k - l).
  calc = 3 * n - 2 * n.
  calc = 6 * k - 2 * n by rewrite hk.
  calc = (k - l) * 6 by rewrite hl.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
split.
- intros [k hk]. split; [exists (3 * k) | exists (2 * k)]; lia.
- intros [[k hk] [l hl]]. exists (k - l). lia.
Qed.
(* End other solution for the teacher. *)

(*fr ** Restes et congruences *)
(*en ** Remainders and congruences *)

(*fr Si a = bq + r avec 0 ≤ r < b, alors q est le quotient [a / b] et r le reste [a mod b]. C'est le lemme [mod_unique], auquel on donne q.

[numbers.] règle tout but sans lettre : égalité, inégalité, encadrement, divisibilité. Il conclut aussi quand un fait sans lettre est faux. *)
(*en If a = bq + r with 0 ≤ r < b, then q is the quotient [a / b] and r the remainder [a mod b]. This is the lemma [mod_unique], to which we give q.

[numbers.] settles any goal that holds no letter: an equality, an inequality, a double inequality, a divisibility. It also concludes when a fact with no letter is false. *)
Lemma example_remainder n : (6 * n + 5) mod 3 = 2.
Proof.
apply (mod_unique (2 * n + 1)).
- ring.
- numbers.
Qed.

(*fr *** D'un reste à l'autre

Le reste de la division de n par 12 est 7. Montrez que le reste de sa division par 4 est 3.

Le lemme [div_mod] dit que [n = 12 * (n / 12) + n mod 12]. *)
(*en *** From one remainder to another

The remainder of n divided by 12 is 7. Show that its remainder when divided by 4 is 3.

The lemma [div_mod] says that [n = 12 * (n / 12) + n mod 12]. *)
Lemma remainder_12_to_4 n : n mod 12 = 7 -> n mod 4 = 3.
Proof.
(*fr3 Dans 12q + 7, combien de paquets de 4 peut-on faire ? *)
(*en3 How many groups of 4 can you make out of 12q + 7? *)
(*fr2 On a n = 12q + 7, où q est le quotient de n par 12, soit n = 4(3q + 1) + 3. Donnez ce nouveau quotient au lemme d'unicité du reste, et vérifiez l'égalité par un calcul. *)
(*en2 We have n = 12q + 7, where q is the quotient of n by 12, that is n = 4(3q + 1) + 3. Give this new quotient to the lemma on the uniqueness of the remainder, and check the equality by a calculation. *)
(*fr1
- [intros h.]
- Donnez le quotient par 4 : [apply (mod_unique (3 * (n / 12) + 1)).]
- La division par 12 : [- calc = 12 * (n / 12) + n mod 12 by apply div_mod.]
- [calc = 4 * (3 * (n / 12) + 1) + 3 by rewrite h.]
- L'encadrement du reste : [- numbers.] *)
(*en1
- [intros h.]
- Give the quotient by 4: [apply (mod_unique (3 * (n / 12) + 1)).]
- The division by 12: [- calc = 12 * (n / 12) + n mod 12 by apply div_mod.]
- [calc = 4 * (3 * (n / 12) + 1) + 3 by rewrite h.]
- The bounds on the remainder: [- numbers.] *)
(* Begin solution for the teacher. *)
intros h.
apply (mod_unique (3 * (n / 12) + 1)).
- calc = 12 * (n / 12) + n mod 12 by apply div_mod.
  calc = 4 * (3 * (n / 12) + 1) + 3 by rewrite h.
- numbers.
Qed.
(* End solution for the teacher. *)

(*fr *** Pair ou impair

Le produit de deux entiers consécutifs est pair.

Le lemme [even_or_odd] dit que tout entier s'écrit 2k ou 2k + 1 : [destruct (even_or_odd n) as [k hk].] l'applique à n. *)
(*en *** Even or odd

The product of two consecutive integers is even.

The lemma [even_or_odd] says that every integer is 2k or 2k + 1: [destruct (even_or_odd n) as [k hk].] applies it to n. *)
Lemma consecutive_even n : (2 | n * (n + 1)).
Proof.
(*fr3 De deux entiers qui se suivent, l'un est pair. Mais lequel ? *)
(*en3 Of two integers in a row, one is even. But which? *)
(*fr2 Raisonnez par disjonction de cas. Si n = 2k, le facteur 2 vient de n ; si n = 2k + 1, il vient de n + 1. Chaque cas a son témoin. *)
(*en2 Argue by cases. If n = 2k, the factor 2 comes from n; if n = 2k + 1, it comes from n + 1. Each case has its own witness. *)
(*fr1
- [destruct (even_or_odd n) as [k hk].]
- [destruct hk as [h | h].]
- Si n = 2k : [- exists (k * (n + 1)).]
- [calc = k * (n + 1) * 2 by rewrite h.]
- Si n = 2k + 1 : [- exists (n * (k + 1)).]
- [calc = n * (k + 1) * 2 by rewrite h.] *)
(*en1
- [destruct (even_or_odd n) as [k hk].]
- [destruct hk as [h | h].]
- If n = 2k: [- exists (k * (n + 1)).]
- [calc = k * (n + 1) * 2 by rewrite h.]
- If n = 2k + 1: [- exists (n * (k + 1)).]
- [calc = n * (k + 1) * 2 by rewrite h.] *)
(* Begin solution for the teacher. *)
destruct (even_or_odd n) as [k hk].
destruct hk as [h | h].
- exists (k * (n + 1)).
  calc = k * (n + 1) * 2 by rewrite h.
- exists (n * (k + 1)).
  calc = n * (k + 1) * 2 by rewrite h.
Qed.
(* End solution for the teacher. *)

(*fr *** Le carré d'un impair

Si n est impair, alors 8 divise n² − 1. Vous pouvez citer les exercices précédents par leur nom. *)
(*en *** The square of an odd number

If n is odd, then 8 divides n² − 1. You may cite earlier exercises by their names. *)
Lemma odd_square n k : n = 2 * k + 1 -> (8 | n ^ 2 - 1).
Proof.
(*fr3 En développant, un facteur 4 apparaît tout de suite. Le facteur 2 qui manque se cache dans l'exercice précédent. *)
(*en3 On expanding, a factor 4 appears at once. The missing factor 2 hides in the previous exercise. *)
(*fr2 On a n² − 1 = 4k(k + 1). Or k(k + 1) est pair : écrivez-le 2m, et m est le témoin. *)
(*en2 We have n² − 1 = 4k(k + 1). Now k(k + 1) is even: write it as 2m, and m is the witness. *)
(*fr1
- [intros h.]
- Le produit k(k + 1) est pair : [destruct (consecutive_even k) as [m hm].]
- [exists m.]
- [calc = 4 * (k * (k + 1)) by rewrite h.]
- [calc = m * 8 by rewrite hm.] *)
(*en1
- [intros h.]
- The product k(k + 1) is even: [destruct (consecutive_even k) as [m hm].]
- [exists m.]
- [calc = 4 * (k * (k + 1)) by rewrite h.]
- [calc = m * 8 by rewrite hm.] *)
(* Begin solution for the teacher. *)
intros h.
destruct (consecutive_even k) as [m hm].
exists m.
calc = 4 * (k * (k + 1)) by rewrite h.
calc = m * 8 by rewrite hm.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros h. destruct (consecutive_even k) as [m hm]. exists m. nia.
Qed.
(* End other solution for the teacher. *)

(*fr [a ≡ b [n]] se lit « a est congru à b modulo n », et signifie que n divise a − b. Au clavier, on peut taper [a == b [n]].

[unfold congruent.] remplace les congruences du but par cette définition. Même sans cela, Coq sait qu'une congruence est une divisibilité : [exists] lui donne un témoin, et un lemme sur l'une s'applique à l'autre. *)
(*en [a ≡ b [n]] reads “a is congruent to b modulo n”, and means that n divides a − b. On the keyboard, you can type [a == b [n]].

[unfold congruent.] replaces the congruences in the goal with this definition. Even without it, Coq knows that a congruence is a divisibility: [exists] gives it a witness, and a lemma about one applies to the other. *)
Lemma example_congruence a b n : a ≡ b [n] -> a + 1 ≡ b + 1 [n].
Proof.
unfold congruent.
intros h.
calc = a - b.
exact h.
Qed.

(*fr *** Enchaîner des congruences

La congruence modulo n est transitive : si a ≡ b et b ≡ c, alors a ≡ c. *)
(*en *** Chaining congruences

Congruence modulo n is transitive: if a ≡ b and b ≡ c, then a ≡ c. *)
Lemma congr_trans b a c n : a ≡ b [n] -> b ≡ c [n] -> a ≡ c [n].
Proof.
(*fr3 Pour aller de a à c, passez par b, comme dans la relation de Chasles. *)
(*en3 To get from a to c, go through b: the two gaps add up. *)
(*fr2 Revenez à la définition. Écrivez a − c comme la somme de deux différences, dont vous savez qu'elles sont divisibles par n. *)
(*en2 Go back to the definition. Write a − c as the sum of two differences that you know to be divisible by n. *)
(*fr1
- Revenez à la définition : [unfold congruent.]
- [intros hab hbc.]
- [calc = (a - b) + (b - c).]
- [apply divide_add.]
- [- exact hab.]
- [- exact hbc.] *)
(*en1
- Go back to the definition: [unfold congruent.]
- [intros hab hbc.]
- [calc = (a - b) + (b - c).]
- [apply divide_add.]
- [- exact hab.]
- [- exact hbc.] *)
(* Begin solution for the teacher. *)
unfold congruent.
intros hab hbc.
calc = (a - b) + (b - c).
apply divide_add.
- exact hab.
- exact hbc.
Qed.
(* End solution for the teacher. *)

(*fr *** Multiplier des congruences

On peut multiplier membre à membre deux congruences modulo n. *)
(*en *** Multiplying congruences

Two congruences modulo n can be multiplied side by side. *)
Lemma congr_mul a b c d n : a ≡ b [n] -> c ≡ d [n] -> a * c ≡ b * d [n].
Proof.
(*fr3 Pour passer de ac à bd, changez un seul facteur à la fois. *)
(*en3 To get from ac to bd, change one factor at a time. *)
(*fr2 Revenez à la définition. En retranchant et en ajoutant bc, écrivez ac − bd comme une combinaison linéaire de a − b et de c − d. *)
(*en2 Go back to the definition. By subtracting and adding bc, write ac − bd as a linear combination of a − b and c − d. *)
(*fr1
- Revenez à la définition : [unfold congruent.]
- [intros hab hcd.]
- Retranchez et ajoutez bc : [calc = c * (a - b) + b * (c - d).]
- [apply divide_linear.]
- [- exact hab.]
- [- exact hcd.] *)
(*en1
- Go back to the definition: [unfold congruent.]
- [intros hab hcd.]
- Subtract and add bc: [calc = c * (a - b) + b * (c - d).]
- [apply divide_linear.]
- [- exact hab.]
- [- exact hcd.] *)
(* Begin solution for the teacher. *)
unfold congruent.
intros hab hcd.
calc = c * (a - b) + b * (c - d).
apply divide_linear.
- exact hab.
- exact hcd.
Qed.
(* End solution for the teacher. *)

(*fr [compute] effectue les calculs du but, et [vm_compute] fait de même, bien plus vite. Réservez-les aux expressions sans lettres : sur les autres, le résultat est illisible.

Voici comment Euler aurait pu vérifier que 2³² + 1 n'est pas premier. *)
(*en [compute] carries out the calculations in the goal, and [vm_compute] does the same, much faster. Keep them for expressions without letters: on others, the result is unreadable.

Here is how Euler could have checked that 2³² + 1 is not prime. *)
Lemma example_compute : (641 | 2 ^ 32 + 1).
Proof.
apply mod_0_divide_equiv.
vm_compute.
reflexivity.
Qed.

(*fr *** Un nombre de 965 chiffres

Montrez, par le calcul, que 17 divise 35²²⁸ + 84⁵⁰¹. *)
(*en *** A number with 965 digits

Show, by computing, that 17 divides 35²²⁸ + 84⁵⁰¹. *)
Lemma divide_17_huge : (17 | 35 ^ 228 + 84 ^ 501).
Proof.
(*fr3 Le témoin est bien trop long pour être recopié. Le reste, lui, tient en un chiffre. *)
(*en3 The witness is far too long to copy out. The remainder fits in one digit. *)
(*fr2 Ramenez la divisibilité à « le reste est nul », puis laissez Coq calculer ce reste avec sa tactique la plus rapide. *)
(*en2 Turn the divisibility into “the remainder is zero”, then let Coq compute that remainder with its fastest tactic. *)
(*fr1
- Passez au reste : [apply mod_0_divide_equiv.]
- Calculez-le : [vm_compute.]
- [reflexivity.] *)
(*en1
- Turn to the remainder: [apply mod_0_divide_equiv.]
- Compute it: [vm_compute.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
apply mod_0_divide_equiv.
vm_compute.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Si l'exposant est une lettre, aucun calcul numérique ne peut conclure : il faut raisonner. Ici 8 ≡ 1 (mod 7), donc 8ⁿ + 6 ≡ 1ⁿ + 6 = 7 ≡ 0.

Une ligne de calcul peut être une congruence. Sans [by], elle remplace des nombres par d'autres qui leur sont congrus ; avec [by exact h], elle utilise la congruence [h]. La condition d'un lemme, ici 0 ≤ n, est cherchée parmi les faits. Si elle n'y est pas, justifiez-la, comme dans [rewrite pow_1_l by assumption.] *)
(*en If the exponent is a letter, no numerical computation can settle the matter: you have to reason. Here 8 ≡ 1 (mod 7), so 8ⁿ + 6 ≡ 1ⁿ + 6 = 7 ≡ 0.

A line of a calculation can be a congruence. With no [by], it replaces numbers with others congruent to them; with [by exact h], it uses the congruence [h]. A lemma's condition, here 0 ≤ n, is looked for among the facts. If it is not there, give its reason after a second [by], as in [rewrite pow_1_l by assumption.] *)
Lemma example_powers n : 0 <= n -> (7 | 8 ^ n + 6).
Proof.
intros hn.
calc ≡ 1 ^ n + 6 [7].
calc = 7 by rewrite pow_1_l.
calc ≡ 0 [7].
Qed.

(*fr *** Pour tous les exposants

Le calcul précédent n'expliquait rien. Montrez que 17 divise 35ᵐ + 84²ⁿ⁺¹ pour tous les entiers naturels m et n. *)
(*en *** For all exponents

The last computation explained nothing. Show that 17 divides 35ᵐ + 84²ⁿ⁺¹ for all non-negative integers m and n. *)
Lemma divide_17_powers m n : 0 <= m -> 0 <= n -> (17 | 35 ^ m + 84 ^ (2 * n + 1)).
Proof.
(*fr3 35 et 84 sont tous deux voisins d'un multiple de 17. *)
(*en3 35 and 84 are both next to a multiple of 17. *)
(*fr2 Modulo 17, on a 35 ≡ 1 et 84 ≡ −1. La somme est donc congrue à 1ᵐ + (−1)²ⁿ⁺¹, qui vaut 0 car le second exposant est impair. *)
(*en2 Modulo 17, we have 35 ≡ 1 and 84 ≡ −1. So the sum is congruent to 1ᵐ + (−1)²ⁿ⁺¹, which is 0 because the second exponent is odd. *)
(*fr1
- [intros hm hn.]
- Car 35 ≡ 1 et 84 ≡ −1 : [calc ≡ 1 ^ m + (-1) ^ (2 * n + 1) [17].]
- [calc = 1 + (-1) ^ (2 * n + 1) by rewrite pow_1_l.]
- L'exposant est impair : [calc = 0 by rewrite pow_minus_1_odd.] *)
(*en1
- [intros hm hn.]
- Since 35 ≡ 1 and 84 ≡ −1: [calc ≡ 1 ^ m + (-1) ^ (2 * n + 1) [17].]
- [calc = 1 + (-1) ^ (2 * n + 1) by rewrite pow_1_l.]
- The exponent is odd: [calc = 0 by rewrite pow_minus_1_odd.] *)
(* Begin solution for the teacher. *)
intros hm hn.
calc ≡ 1 ^ m + (-1) ^ (2 * n + 1) [17].
calc = 1 + (-1) ^ (2 * n + 1) by rewrite pow_1_l.
calc = 0 by rewrite pow_minus_1_odd.
Qed.
(* End solution for the teacher. *)

(*fr *** Les puissances de 7

Les puissances de 7 se terminent par 1, 7, 9, 3, 1, 7, 9, 3… Montrez que 7⁴ⁿ⁺³ se termine toujours par 3.

Dans ℤ, les règles sur les puissances demandent des exposants positifs : ce sont des lemmes, à nommer. Quand vous donnez ses nombres à un lemme, écrivez [_] pour ceux que Coq peut deviner : [(divide_trans _ 10 _)] suffit à la place de [(divide_trans a 10 b)]. *)
(*en *** The powers of 7

The powers of 7 end in 1, 7, 9, 3, 1, 7, 9, 3… Show that 7⁴ⁿ⁺³ always ends in 3.

In ℤ, the laws of exponents ask for non-negative exponents: they are lemmas, to be named. When you give a lemma its numbers, write [_] for those that Coq can guess: [(divide_trans _ 10 _)] does as well as [(divide_trans a 10 b)]. *)
Lemma powers_of_7 n : 0 <= n -> 7 ^ (4 * n + 3) ≡ 3 [10].
Proof.
(*fr3 Le cycle recommence parce que 7⁴ = 2401 se termine par 1. *)
(*en3 The cycle starts again because 7⁴ = 2401 ends in 1. *)
(*fr2 Écrivez 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, le premier facteur est congru à 1 et le second à 3 : multipliez ces deux congruences. *)
(*en2 Write 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, the first factor is congruent to 1 and the second to 3: multiply these two congruences. *)
(*fr1
- [intros hn.]
- [calc = 7 ^ (4 * n) * 7 ^ 3 by rewrite pow_add.]
- [calc = (7 ^ 4) ^ n * 7 ^ 3 by rewrite pow_mul.]
- Car 7⁴ ≡ 1 et 7³ ≡ 3 : [calc ≡ 1 ^ n * 3 [10].]
- [calc = 3 by rewrite pow_1_l.] *)
(*en1
- [intros hn.]
- [calc = 7 ^ (4 * n) * 7 ^ 3 by rewrite pow_add.]
- [calc = (7 ^ 4) ^ n * 7 ^ 3 by rewrite pow_mul.]
- Since 7⁴ ≡ 1 and 7³ ≡ 3: [calc ≡ 1 ^ n * 3 [10].]
- [calc = 3 by rewrite pow_1_l.] *)
(* Begin solution for the teacher. *)
intros hn.
calc = 7 ^ (4 * n) * 7 ^ 3 by rewrite pow_add.
calc = (7 ^ 4) ^ n * 7 ^ 3 by rewrite pow_mul.
calc ≡ 1 ^ n * 3 [10].
calc = 3 by rewrite pow_1_l.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros hn. rewrite pow_add, pow_mul by lia.
apply (congr_mul _ 1 _ 3); [apply congr_pow_1; [lia |] |]; now apply congr_mod_equiv.
Qed.
(* End other solution for the teacher. *)

(*fr *** Dire « congru à »

Écrivez cet énoncé dans [Z], puis prouvez-le : le carré d'un entier congru à 2 modulo 5 est congru à 4 modulo 5. *)
(*en *** Saying “congruent to”

Write this statement in [Z], then prove it: the square of an integer congruent to 2 modulo 5 is congruent to 4 modulo 5. *)
(* The student writes the statement. *)
Lemma state_square_mod_5 (n : Z) : n ≡ 2 [5] -> n ^ 2 ≡ 4 [5].
(* Or: forall n : Z, n mod 5 = 2 -> n ^ 2 ≡ 4 [5] *)
(* Or: forall n : Z, (5 | n - 2) -> n ^ 2 ≡ 4 [5] *)
(* Or: forall n : Z, (exists k, n = 5 * k + 2) -> n ^ 2 ≡ 4 [5] *)
(* Or: forall n : Z, n ≡ 2 [5] -> n ^ 2 mod 5 = 4 *)
(* Or: forall n : Z, n ≡ 2 [5] -> (5 | n ^ 2 - 4) *)
(* Or: forall n : Z, n ≡ 2 [5] -> exists k, n ^ 2 = 5 * k + 4 *)
(* Or: forall k : Z, (5 * k + 2) ^ 2 ≡ 4 [5] *)
Proof.
(*fr3 La phrase parle de deux congruences. Laquelle est l'hypothèse ? *)
(*en3 The sentence speaks of two congruences. Which one is the hypothesis? *)
(*fr2 Nommez l'entier, et reliez les deux congruences par une flèche ; chacune porte son module entre crochets. La preuve tient en une ligne de calcul. *)
(*en2 Name the integer, and join the two congruences with an arrow; each carries its modulus in square brackets. The proof takes one line of calculation. *)
(*fr1 Avec l'entier déclaré avant les deux-points, et deux congruences :
- [intros h.]
- [calc ≡ 4 [5] by exact h.] *)
(*en1 With the integer declared before the colon, and two congruences:
- [intros h.]
- [calc ≡ 4 [5] by exact h.] *)
(* Begin solution for the teacher. *)
intros h.
calc ≡ 4 [5] by exact h.
Qed.
(* End solution for the teacher. *)

(*fr ** Tableaux de cas *)
(*en ** Tables of cases *)

(*fr Modulo 7, il n'y a que sept restes : on peut les essayer tous. [study (n mod 7) between 0 and 6 as h.] crée un but par valeur, puis un huitième où le reste sortirait de ces bornes, qu'écarte [in_range.] Les parenthèses autour de [n mod 7] sont obligatoires.

Le sélecteur [1-7:] traite les sept premiers buts d'un coup. Auparavant, [mod_pow] fait apparaître [n mod 7] dans le but. Le fait obtenu s'écrit [h : 0 = n mod 7], d'où la flèche de [rewrite <- h]. *)
(*en Modulo 7 there are only seven remainders: we can try them all. [study (n mod 7) between 0 and 6 as h.] makes one goal per value, then an eighth where the remainder would fall outside these bounds, which [in_range.] rules out. The parentheses around [n mod 7] are required.

The selector [1-7:] deals with the first seven goals at once. Beforehand, [mod_pow] makes [n mod 7] appear in the goal. The new fact reads [h : 0 = n mod 7], hence the arrow in [rewrite <- h]. *)
Lemma example_study n : n ^ 2 mod 7 <> 3.
Proof.
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; numbers.
in_range.
Qed.

(*fr *** Fermat modulo 7

Pour tout entier n, n⁷ est congru à n modulo 7. C'est un cas du petit théorème de Fermat. Pour imiter l'exemple, cherchez d'abord le lemme qui relie congruences et restes. *)
(*en *** Fermat modulo 7

For every integer n, n⁷ is congruent to n modulo 7. This is a case of Fermat's little theorem. To follow the example, first find the lemma that links congruences to remainders. *)
Lemma fermat_7 n : n ^ 7 ≡ n [7].
Proof.
(*fr3 Il y a une infinité d'entiers, mais seul compte leur reste modulo 7. *)
(*en3 There are infinitely many integers, but only their remainder modulo 7 matters. *)
(*fr2 Traduisez la congruence en une égalité de restes, et exprimez celui de n⁷ à l'aide de celui de n. Dressez le tableau des sept cas : chacun est un simple calcul. *)
(*en2 Turn the congruence into an equality of remainders, and express that of n⁷ through that of n. Draw up the table of seven cases: each is a mere computation. *)
(*fr1
- Passez aux restes : [apply congr_mod_equiv.]
- [rewrite mod_pow.]
- [study (n mod 7) between 0 and 6 as h.]
- Les sept restes : [1-7: rewrite <- h; numbers.]
- Il n'y en a pas d'autre : [in_range.] *)
(*en1
- Turn to remainders: [apply congr_mod_equiv.]
- [rewrite mod_pow.]
- [study (n mod 7) between 0 and 6 as h.]
- The seven remainders: [1-7: rewrite <- h; numbers.]
- There is no other: [in_range.] *)
(* Begin solution for the teacher. *)
apply congr_mod_equiv.
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; numbers.
in_range.
Qed.
(* End solution for the teacher. *)

(*fr Quand le but est un « ou », le bon côté change d'un cas à l'autre. Une fois les calculs faits, [tauto] le trouve : cette tactique prouve ce qui relève de la seule logique. Ici, comme il ne reste aucune lettre, [numbers] conviendrait aussi. *)
(*en When the goal is an “or”, the right side to pick changes from case to case. Once the calculations are done, [tauto] finds it: this tactic proves whatever is a matter of logic alone. Here no letter is left, so [numbers] would do as well. *)
Lemma example_tauto n : n ^ 2 mod 4 = 0 \/ n ^ 2 mod 4 = 1.
Proof.
rewrite mod_pow.
study (n mod 4) between 0 and 3 as h.
1-4: rewrite <- h; compute.
1-4: tauto.
in_range.
Qed.

(*fr *** Les cubes modulo 7

Le reste d'un cube dans la division par 7 est 0, 1 ou 6. *)
(*en *** Cubes modulo 7

The remainder of a cube divided by 7 is 0, 1 or 6. *)
Lemma cube_mod_7 n : n ^ 3 mod 7 = 0 \/ n ^ 3 mod 7 = 1 \/ n ^ 3 mod 7 = 6.
Proof.
(*fr3 Calculez les restes de 0³, 1³, …, 6³ : pourquoi est-il inutile d'aller plus loin ? *)
(*en3 Work out the remainders of 0³, 1³, …, 6³: why is there no need to go further? *)
(*fr2 Ne choisissez pas de côté trop tôt. Faites apparaître le reste de n, étudiez ses sept valeurs, calculez, et laissez la logique choisir dans chaque cas. *)
(*en2 Do not pick a side too early. Bring out the remainder of n, study its seven values, compute, and let logic choose in each case. *)
(*fr1
- Faites apparaître le reste de n : [rewrite mod_pow.]
- [study (n mod 7) between 0 and 6 as h.]
- [1-7: rewrite <- h; numbers.]
- [in_range.] *)
(*en1
- Bring out the remainder of n: [rewrite mod_pow.]
- [study (n mod 7) between 0 and 6 as h.]
- [1-7: rewrite <- h; numbers.]
- [in_range.] *)
(* Begin solution for the teacher. *)
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; numbers.
in_range.
Qed.
(* End solution for the teacher. *)

(*fr *** À la fois carré et cube

Un entier qui est à la fois un carré et un cube, comme 64 ou 729, a pour reste 0 ou 1 dans la division par 7. *)
(*en *** Both a square and a cube

An integer that is both a square and a cube, such as 64 or 729, leaves remainder 0 or 1 when divided by 7. *)
Lemma square_and_cube n a b : n = a ^ 2 -> n = b ^ 3 -> n mod 7 = 0 \/ n mod 7 = 1.
Proof.
(*fr3 Comparez les restes possibles d'un carré à ceux d'un cube. *)
(*en3 Compare the possible remainders of a square with those of a cube. *)
(*fr2 Comme n est un cube, l'exercice précédent ne laisse que 0, 1 et 6. Il suffit donc d'exclure 6 : montrez, par un tableau sur le reste de a, que ce n'est pas le reste d'un carré. *)
(*en2 Since n is a cube, the previous exercise leaves only 0, 1 and 6. So it is enough to rule out 6: show, by a table on the remainder of a, that it is not the remainder of a square. *)
(*fr1
- [intros ha hb.]
- [assert (not_6 : n mod 7 <> 6).]
- Un carré n'a pas pour reste 6 : [- rewrite ha, mod_pow.]
- [study (a mod 7) between 0 and 6 as h.]
- [1-7: rewrite <- h; numbers.]
- [in_range.]
- Or n est aussi un cube : [- rewrite hb.]
- [rewrite hb in not_6.]
- [destruct (cube_mod_7 b) as [h | h].]
- [+ tauto.]
- [+ tauto.] *)
(*en1
- [intros ha hb.]
- [assert (not_6 : n mod 7 <> 6).]
- A square does not leave remainder 6: [- rewrite ha, mod_pow.]
- [study (a mod 7) between 0 and 6 as h.]
- [1-7: rewrite <- h; numbers.]
- [in_range.]
- But n is also a cube: [- rewrite hb.]
- [rewrite hb in not_6.]
- [destruct (cube_mod_7 b) as [h | h].]
- [+ tauto.]
- [+ tauto.] *)
(* Begin solution for the teacher. *)
intros ha hb.
assert (not_6 : n mod 7 <> 6).
- rewrite ha, mod_pow.
  study (a mod 7) between 0 and 6 as h.
  1-7: rewrite <- h; numbers.
  in_range.
- rewrite hb.
  rewrite hb in not_6.
  destruct (cube_mod_7 b) as [h | h].
  + tauto.
  + tauto.
Qed.
(* End solution for the teacher. *)

(*fr *** Un tableau à double entrée

Une somme de deux carrés n'a jamais pour reste 3 dans la division par 4.

Un sélecteur peut viser des buts épars, comme [2,5,7:], et [all:] les vise tous. [rewrite (mod_pow b).] choisit la puissance à réécrire. *)
(*en *** A two-way table

A sum of two squares never leaves remainder 3 when divided by 4.

A selector can pick scattered goals, as in [2,5,7:], and [all:] picks them all. [rewrite (mod_pow b).] chooses which power to rewrite. *)
Lemma two_squares_mod_4 a b : (a ^ 2 + b ^ 2) mod 4 <> 3.
Proof.
(*fr3 Quatre restes pour a, quatre pour b : le tableau a seize cases, et 3 ne figure dans aucune. *)
(*en3 Four remainders for a, four for b: the table has sixteen cells, and 3 is in none of them. *)
(*fr2 Faites apparaître les restes de a et de b. Étudiez celui de a et écartez le cas hors bornes. Dans tous les buts à la fois, étudiez celui de b ; écartez les quatre cas hors bornes, et calculez les seize autres. *)
(*en2 Bring out the remainders of a and b. Study that of a and dismiss the out-of-range case. In all the goals at once, study that of b; dismiss the four out-of-range cases, and compute the other sixteen. *)
(*fr1
- Faites apparaître les deux restes : [rewrite mod_add, (mod_pow a), (mod_pow b).]
- [study (a mod 4) between 0 and 3 as ha.]
- [5: in_range.]
- [all: study (b mod 4) between 0 and 3 as hb.]
- Les cas hors bornes : [5,10,15,20: in_range.]
- Les seize autres : [all: rewrite <- ha, <- hb; numbers.] *)
(*en1
- Bring out the two remainders: [rewrite mod_add, (mod_pow a), (mod_pow b).]
- [study (a mod 4) between 0 and 3 as ha.]
- [5: in_range.]
- [all: study (b mod 4) between 0 and 3 as hb.]
- The cases out of range: [5,10,15,20: in_range.]
- The other sixteen: [all: rewrite <- ha, <- hb; numbers.] *)
(* Begin solution for the teacher. *)
rewrite mod_add, (mod_pow a), (mod_pow b).
study (a mod 4) between 0 and 3 as ha.
5: in_range.
all: study (b mod 4) between 0 and 3 as hb.
5,10,15,20: in_range.
all: rewrite <- ha, <- hb; numbers.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite mod_add.
now destruct (example_tauto a) as [-> | ->], (example_tauto b) as [-> | ->].
Qed.
(* End other solution for the teacher. *)

(*fr ** Trouver toutes les solutions *)
(*en ** Finding all the solutions *)

(*fr [findall (fun n => …)] se lit « trouver tous les n tels que… ». On répond par une liste, comme dans [exists [0; 3].], puis [split] sépare les deux moitiés de la preuve.

- Chaque élément de la liste convient : c'est [Forall], que [numbers] vérifie.
- Toute solution est dans la liste : c'est [In], que [simpl] change en une suite de « ou ». *)
(*en [findall (fun n => …)] reads “find all n such that…”. Answer with a list, as in [exists [0; 3].]; then [split] separates the two halves of the proof.

- Each element of the list works: this is [Forall], which [numbers] checks.
- Every solution is in the list: this is [In], which [simpl] turns into a chain of “or”. *)
Lemma example_findall : findall (fun n => n * (n - 3) = 0).
Proof.
exists [0; 3].
split.
- numbers.
- intros n h.
  simpl.
  apply mul_eq_0 in h.
  destruct h as [h | h].
  + left.
    calc = n by rewrite h.
  + right.
    left.
    calc = n by rewrite h.
Qed.

(*fr *** Une équation dans ℤ

Trouvez tous les entiers n tels que n² = n + 6. *)
(*en *** An equation in ℤ

Find all integers n such that n² = n + 6. *)
Lemma solve_quadratic : findall (fun n => n ^ 2 = n + 6).
Proof.
(*fr3 Un produit est nul quand l'un de ses facteurs est nul, et seulement dans ce cas. *)
(*en3 A product is zero when one of its factors is zero, and only then. *)
(*fr2 Factorisez n² − n − 6 au brouillon : ses deux racines forment la liste. Pour montrer qu'il n'y a pas d'autre solution, établissez d'abord que le produit est nul, puis distinguez les deux facteurs. *)
(*en2 Factorise n² − n − 6 on paper: its two roots make up the list. To show that there is no other solution, first establish that the product is zero, then take each factor in turn. *)
(*fr1
- [exists [3; -2].]
- [split.]
- Ces deux nombres conviennent : [- numbers.]
- Il n'y en a pas d'autre : [- intros n h.]
- [simpl.]
- [assert (product : (n - 3) * (n - (-2)) = 0).]
- [+ calc = n ^ 2 - (n + 6).]
- [calc = 0 by rewrite h.]
- L'un des facteurs est nul : [+ apply mul_eq_0 in product.]
- [destruct product as [first | second].]
- [* left.]
- [calc = n by rewrite first.]
- [* right.]
- [left.]
- [calc = n by rewrite second.] *)
(*en1
- [exists [3; -2].]
- [split.]
- These two numbers work: [- numbers.]
- There is no other: [- intros n h.]
- [simpl.]
- [assert (product : (n - 3) * (n - (-2)) = 0).]
- [+ calc = n ^ 2 - (n + 6).]
- [calc = 0 by rewrite h.]
- One of the factors is zero: [+ apply mul_eq_0 in product.]
- [destruct product as [first | second].]
- [* left.]
- [calc = n by rewrite first.]
- [* right.]
- [left.]
- [calc = n by rewrite second.] *)
(* Begin solution for the teacher. *)
exists [3; -2].
split.
- numbers.
- intros n h.
  simpl.
  assert (product : (n - 3) * (n - (-2)) = 0).
  + calc = n ^ 2 - (n + 6).
    calc = 0 by rewrite h.
  + apply mul_eq_0 in product.
    destruct product as [first | second].
    * left.
      calc = n by rewrite first.
    * right.
      left.
      calc = n by rewrite second.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
exists [3; -2]. split.
- repeat constructor.
- intros n h. simpl. nia.
Qed.
(* End other solution for the teacher. *)

(*fr Souvent, on encadre l'inconnue, puis on essaie toutes les valeurs. Pour chacune, [numbers] constate qu'elle est dans la liste, ou bien que l'hypothèse est fausse.

Cette fois, l'encadrement demande une justification, que l'on donne à [in_range] après [by] : le lemme [divide_bounds] place les diviseurs de 3 entre −3 et 3. *)
(*en Often we bound the unknown, then try every value. For each one, [numbers] finds that it is in the list, or else that the hypothesis is false.

This time the bounds need a reason, which is given to [in_range] after [by]: the lemma [divide_bounds] puts the divisors of 3 between −3 and 3. *)
Lemma example_divisors : findall (fun n => (n | 3)).
Proof.
exists [-3; -1; 1; 3].
split.
- numbers.
- intros n h.
  study n between -3 and 3 as hn.
  1-7: subst n; numbers.
  in_range by apply (divide_bounds n 3).
Qed.

(*fr *** Quand n divise n + 8

Trouvez tous les entiers naturels n qui divisent n + 8.

[intros n [sign h].] décompose un « et » en le nommant. Après ses nombres, un lemme accepte la preuve de sa première hypothèse : [apply (divide_add_rev d d x (divide_refl d)) in h.] change [(d | d + x)] en [(d | x)]. *)
(*en *** When n divides n + 8

Find all non-negative integers n that divide n + 8.

[intros n [sign h].] takes an “and” apart as it names it. After its numbers, a lemma accepts the proof of its first hypothesis: [apply (divide_add_rev d d x (divide_refl d)) in h.] turns [(d | d + x)] into [(d | x)]. *)
Lemma divide_n_plus_8 : findall (fun n => 0 <= n /\ (n | n + 8)).
Proof.
(*fr3 n divise toujours n. S'il divise aussi n + 8, que divise-t-il encore ? *)
(*en3 n always divides n. If it also divides n + 8, what else does it divide? *)
(*fr2 La liste est celle des diviseurs positifs de 8. Vérifiez-les un à un. Réciproquement, montrez que n divise 8, puis essayez les valeurs de 0 à 8 ; le cas hors bornes est exclu, car un diviseur de 8 ne dépasse pas 8. *)
(*en2 The list is that of the positive divisors of 8. Check them one by one. Conversely, show that n divides 8, then try the values from 0 to 8; the out-of-range case is ruled out, as a divisor of 8 is at most 8. *)
(*fr1
- [exists [1; 2; 4; 8].]
- [split.]
- Ces quatre nombres conviennent : [- numbers.]
- Il n'y en a pas d'autre : [- intros n [sign h].]
- En effet, n divise 8 : [apply (divide_add_rev n n 8 (divide_refl n)) in h.]
- [study n between 0 and 8 as hn.]
- [1-9: subst n; numbers.]
- Un diviseur de 8 ne dépasse pas 8 : [in_range by apply divide_le.] *)
(*en1
- [exists [1; 2; 4; 8].]
- [split.]
- These four numbers work: [- numbers.]
- There is no other: [- intros n [sign h].]
- Indeed, n divides 8: [apply (divide_add_rev n n 8 (divide_refl n)) in h.]
- [study n between 0 and 8 as hn.]
- [1-9: subst n; numbers.]
- A divisor of 8 is at most 8: [in_range by apply divide_le.] *)
(* Begin solution for the teacher. *)
exists [1; 2; 4; 8].
split.
- numbers.
- intros n [sign h].
  apply (divide_add_rev n n 8 (divide_refl n)) in h.
  study n between 0 and 8 as hn.
  1-9: subst n; numbers.
  in_range by apply divide_le.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
exists [1; 2; 4; 8]. split.
- repeat constructor; try lia; now apply mod_0_divide_equiv.
- intros n [sign [k hk]]. simpl. assert (1 < k) by nia. assert (n <= 8) by nia.
  study n between 0 and 8 as hn; subst; lia.
Qed.
(* End other solution for the teacher. *)

(*fr *** Quand une fraction est un entier

Pour quels entiers relatifs n la fraction [$ frac (2 * n + 1) (n - 2) $] est-elle un entier ? Autrement dit, trouvez tous les n tels que n − 2 divise 2n + 1.

Le lemme [sub_bounds] permet de décaler un encadrement. *)
(*en *** When a fraction is an integer

For which integers n, of either sign, is the fraction [$ frac (2 * n + 1) (n - 2) $] an integer? In other words, find all n such that n − 2 divides 2n + 1.

The lemma [sub_bounds] shifts a double inequality. *)
Lemma whole_fraction : findall (fun n => (n - 2 | 2 * n + 1)).
Proof.
(*fr3 Retranchez de 2n + 1 un multiple de n − 2 pour qu'il ne reste qu'une constante. N'oubliez pas les diviseurs négatifs. *)
(*en3 Take a multiple of n − 2 away from 2n + 1 so that only a constant remains. Do not forget the negative divisors. *)
(*fr2 Comme 2n + 1 = 2(n − 2) + 5, l'entier n − 2 divise 5 : il y a quatre solutions. Pour la réciproque, essayez les valeurs de n de −3 à 7. Le cas hors bornes est exclu : retranchez 2 dans l'encadrement, et vous obtenez celui d'un diviseur de 5. *)
(*en2 Since 2n + 1 = 2(n − 2) + 5, the integer n − 2 divides 5: there are four solutions. For the converse, try the values of n from −3 to 7. The out-of-range case is ruled out: take 2 away throughout the double inequality, and you get the bounds on a divisor of 5. *)
(*fr1
- [exists [-3; 1; 3; 7].]
- [split.]
- Ces quatre nombres conviennent : [- numbers.]
- Il n'y en a pas d'autre : [- intros n h.]
- [assert (five : (n - 2 | 5)).]
- [+ calc = 2 * n + 1 - 2 * (n - 2).]
- [apply divide_sub.]
- [* exact h.]
- [* exists 2.]
- [reflexivity.]
- [+ study n between -3 and 7 as hn.]
- [1-11: subst n; numbers.]
- Un diviseur de 5 est entre −5 et 5 : [in_range by apply (sub_bounds 2); apply (divide_bounds (n - 2) 5).] *)
(*en1
- [exists [-3; 1; 3; 7].]
- [split.]
- These four numbers work: [- numbers.]
- There is no other: [- intros n h.]
- [assert (five : (n - 2 | 5)).]
- [+ calc = 2 * n + 1 - 2 * (n - 2).]
- [apply divide_sub.]
- [* exact h.]
- [* exists 2.]
- [reflexivity.]
- [+ study n between -3 and 7 as hn.]
- [1-11: subst n; numbers.]
- A divisor of 5 lies between −5 and 5: [in_range by apply (sub_bounds 2); apply (divide_bounds (n - 2) 5).] *)
(* Begin solution for the teacher. *)
exists [-3; 1; 3; 7].
split.
- numbers.
- intros n h.
  assert (five : (n - 2 | 5)).
  + calc = 2 * n + 1 - 2 * (n - 2).
    apply divide_sub.
    * exact h.
    * exists 2.
      reflexivity.
  + study n between -3 and 7 as hn.
    1-11: subst n; numbers.
    in_range by apply (sub_bounds 2); apply (divide_bounds (n - 2) 5).
Qed.
(* End solution for the teacher. *)

(*fr ** Récurrence *)
(*en ** Induction *)

(*fr Sur [Z], on ne raisonne pas par récurrence avec [induction], mais avec le lemme [nonneg_induction]. Appliquez-le _avant_ tout [intros], quand le but commence par [forall n, 0 <= n ->] : il laisse l'initialisation et l'hérédité.

Dans l'hérédité, [pow_succ] sort un facteur de la puissance, et la même ligne fait apparaître l'expression du rang n. *)
(*en On [Z], we do not argue by induction with [induction], but with the lemma [nonneg_induction]. Apply it _before_ any [intros], while the goal starts with [forall n, 0 <= n ->]: it leaves the base case and the inductive step.

In the inductive step, [pow_succ] takes one factor out of the power, and the same line brings out the expression for n. *)
Lemma example_induction : forall n, 0 <= n -> (3 | 4 ^ n + 2).
Proof.
apply nonneg_induction.
- numbers.
- intros n hn IH.
  destruct IH as [k hk].
  exists (4 * k - 2).
  calc = 4 * (4 ^ n + 2) - 6 by rewrite pow_succ.
  calc = (4 * k - 2) * 3 by rewrite hk.
Qed.

(*fr *** Une puissance et un multiple

Pour tout entier naturel n, 9 divise 4ⁿ + 15n − 1. *)
(*en *** A power and a multiple

For every non-negative integer n, 9 divides 4ⁿ + 15n − 1. *)
Lemma divide_9_induction : forall n, 0 <= n -> (9 | 4 ^ n + 15 * n - 1).
Proof.
(*fr3 Comparez l'expression au rang n + 1 avec le quadruple de l'expression au rang n. *)
(*en3 Compare the expression for n + 1 with four times the expression for n. *)
(*fr2 Raisonnez par récurrence. Au rang 0, l'expression est nulle. Au rang n + 1, elle vaut 4(4ⁿ + 15n − 1) − 45n + 18 : chacun des trois termes est un multiple de 9. *)
(*en2 Argue by induction. For 0, the expression is zero. For n + 1, it equals 4(4ⁿ + 15n − 1) − 45n + 18: each of the three terms is a multiple of 9. *)
(*fr1
- [apply nonneg_induction.]
- Initialisation : [- numbers.]
- Hérédité : [- intros n hn IH.]
- [destruct IH as [k hk].]
- [exists (4 * k - 5 * n + 2).]
- Faites apparaître le rang n : [calc = 4 * (4 ^ n + 15 * n - 1) - 45 * n + 18 by rewrite pow_succ.]
- [calc = (4 * k - 5 * n + 2) * 9 by rewrite hk.] *)
(*en1
- [apply nonneg_induction.]
- Base case: [- numbers.]
- Inductive step: [- intros n hn IH.]
- [destruct IH as [k hk].]
- [exists (4 * k - 5 * n + 2).]
- Bring out the expression for n: [calc = 4 * (4 ^ n + 15 * n - 1) - 45 * n + 18 by rewrite pow_succ.]
- [calc = (4 * k - 5 * n + 2) * 9 by rewrite hk.] *)
(* Begin solution for the teacher. *)
apply nonneg_induction.
- numbers.
- intros n hn IH.
  destruct IH as [k hk].
  exists (4 * k - 5 * n + 2).
  calc = 4 * (4 ^ n + 15 * n - 1) - 45 * n + 18 by rewrite pow_succ.
  calc = (4 * k - 5 * n + 2) * 9 by rewrite hk.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
apply nonneg_induction; [now exists 0 |].
intros n hn [k hk]. exists (4 * k - 5 * n + 2). rewrite pow_succ; lia.
Qed.
(* End other solution for the teacher. *)

(*fr *** Différence de deux puissances

Ce qui valait pour les cubes vaut pour tout exposant : a − b divise aⁿ − bⁿ. Prouvez-le par récurrence. *)
(*en *** A difference of two powers

What held for cubes holds for every exponent: a − b divides aⁿ − bⁿ. Prove it by induction. *)
Lemma difference_of_powers a b : forall n, 0 <= n -> (a - b | a ^ n - b ^ n).
Proof.
(*fr3 Inutile d'écrire le témoin en entier. Pour aller de a × aⁿ à b × bⁿ, passez par a × bⁿ. *)
(*en3 There is no need to write out the witness. To get from a × aⁿ to b × bⁿ, go through a × bⁿ. *)
(*fr2 Au rang 0, la différence est nulle. Pour l'hérédité, écrivez aⁿ⁺¹ − bⁿ⁺¹ comme une combinaison linéaire de aⁿ − bⁿ et de a − b. *)
(*en2 For 0, the difference is zero. For the inductive step, write aⁿ⁺¹ − bⁿ⁺¹ as a linear combination of aⁿ − bⁿ and a − b. *)
(*fr1
- [apply nonneg_induction.]
- Initialisation : [- exists 0.]
- [ring.]
- Hérédité : [- intros n hn IH.]
- [calc = a * (a ^ n - b ^ n) + b ^ n * (a - b) by rewrite (pow_succ a), (pow_succ b).]
- [apply divide_linear.]
- [+ exact IH.]
- [+ apply divide_refl.] *)
(*en1
- [apply nonneg_induction.]
- Base case: [- exists 0.]
- [ring.]
- Inductive step: [- intros n hn IH.]
- [calc = a * (a ^ n - b ^ n) + b ^ n * (a - b) by rewrite (pow_succ a), (pow_succ b).]
- [apply divide_linear.]
- [+ exact IH.]
- [+ apply divide_refl.] *)
(* Begin solution for the teacher. *)
apply nonneg_induction.
- exists 0.
  ring.
- intros n hn IH.
  calc = a * (a ^ n - b ^ n) + b ^ n * (a - b) by rewrite (pow_succ a), (pow_succ b).
  apply divide_linear.
  + exact IH.
  + apply divide_refl.
Qed.
(* End solution for the teacher. *)

(*fr *** Héréditaire, et pourtant fausse

La propriété « 9 divise 10ⁿ + 1 » est héréditaire. Prouvez-le, puis montrez qu'elle n'est vraie pour aucun entier naturel n : l'initialisation n'est pas une formalité ! *)
(*en *** A step with no base

The property “9 divides 10ⁿ + 1” passes from n to n + 1. Prove this, then show that it holds for no non-negative integer n: the base case is no formality! *)
Lemma hereditary_but_false n :
  0 <= n -> ((9 | 10 ^ n + 1) -> (9 | 10 ^ (n + 1) + 1)) /\ ~ (9 | 10 ^ n + 1).
Proof.
(*fr3 Regardez 11, 101, 1001… : c'est le nombre situé deux unités plus bas qui est un multiple de 9. *)
(*en3 Look at 11, 101, 1001…: it is the number two below that is a multiple of 9. *)
(*fr2 Hérédité : 10ⁿ⁺¹ + 1 s'obtient en ajoutant 9 × 10ⁿ à 10ⁿ + 1. Ensuite, d'après l'exercice précédent, 9 divise 10ⁿ − 1ⁿ. S'il divisait aussi 10ⁿ + 1, il diviserait leur différence, 2. *)
(*en2 Inductive step: 10ⁿ⁺¹ + 1 is 10ⁿ + 1 with 9 × 10ⁿ added. Next, by the previous exercise, 9 divides 10ⁿ − 1ⁿ. If it also divided 10ⁿ + 1, it would divide their difference, 2. *)
(*fr1
- [intros hn.]
- [split.]
- Elle est héréditaire : [- intros h.]
- [calc = 10 ^ n + 1 + 10 ^ n * 9 by rewrite pow_succ.]
- [apply divide_add.]
- [+ exact h.]
- [+ exists (10 ^ n).]
- [reflexivity.]
- Elle n'est jamais vraie : [- intros h.]
- [assert (two : (9 | 2)).]
- [+ calc = 10 ^ n + 1 - (10 ^ n - 1 ^ n) by rewrite pow_1_l.]
- [apply divide_sub.]
- [* exact h.]
- L'exercice précédent : [* apply (difference_of_powers 10 1).]
- [exact hn.]
- Or 9 ne divise pas 2 : [+ numbers.] *)
(*en1
- [intros hn.]
- [split.]
- It passes from n to n + 1: [- intros h.]
- [calc = 10 ^ n + 1 + 10 ^ n * 9 by rewrite pow_succ.]
- [apply divide_add.]
- [+ exact h.]
- [+ exists (10 ^ n).]
- [reflexivity.]
- It is never true: [- intros h.]
- [assert (two : (9 | 2)).]
- [+ calc = 10 ^ n + 1 - (10 ^ n - 1 ^ n) by rewrite pow_1_l.]
- [apply divide_sub.]
- [* exact h.]
- The previous exercise: [* apply (difference_of_powers 10 1).]
- [exact hn.]
- But 9 does not divide 2: [+ numbers.] *)
(* Begin solution for the teacher. *)
intros hn.
split.
- intros h.
  calc = 10 ^ n + 1 + 10 ^ n * 9 by rewrite pow_succ.
  apply divide_add.
  + exact h.
  + exists (10 ^ n).
    reflexivity.
- intros h.
  assert (two : (9 | 2)).
  + calc = 10 ^ n + 1 - (10 ^ n - 1 ^ n) by rewrite pow_1_l.
    apply divide_sub.
    * exact h.
    * apply (difference_of_powers 10 1).
      exact hn.
  + numbers.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros hn. destruct (difference_of_powers 10 1 n hn) as [k hk].
rewrite pow_1_l in hk by lia. split; intros [l hl]; lia.
Qed.
(* End other solution for the teacher. *)

(*fr ** PGCD, Bézout et Gauss *)
(*en ** The gcd, Bézout and Gauss *)

(*fr [gcd a b] est le PGCD de a et b ; ils sont _premiers entre eux_ quand il vaut 1. Selon le théorème de Bézout, [bezout], cela équivaut à l'existence de deux entiers u et v tels que ua + vb = 1.

[exists] accepte plusieurs témoins, séparés par une virgule. Un témoin négatif se met entre parenthèses. *)
(*en [gcd a b] is the greatest common divisor of a and b; they are _coprime_ when it is 1. By Bézout's theorem, [bezout], this is the same as having two integers u and v such that ua + vb = 1.

[exists] takes several witnesses, separated by a comma. A negative witness goes in parentheses. *)
Lemma example_bezout n : gcd n (n + 1) = 1.
Proof.
apply bezout.
exists (-1), 1.
ring.
Qed.

(*fr *** Remonter l'algorithme d'Euclide

Trouvez deux entiers u et v tels que 71u + 19v = 1. *)
(*en *** Euclid's algorithm, backwards

Find two integers u and v such that 71u + 19v = 1. *)
Lemma bezout_71_19 : exists u v, 71 * u + 19 * v = 1.
Proof.
(*fr3 Chaque reste de l'algorithme d'Euclide est une combinaison de 71 et de 19, et le dernier reste non nul est 1. *)
(*en3 Each remainder in Euclid's algorithm is a combination of 71 and 19, and the last non-zero remainder is 1. *)
(*fr2 Les divisions successives donnent les restes 14, 5, 4 et 1. Exprimez-les l'un après l'autre à l'aide de 71 et de 19, en commençant par 14 = 71 − 3 × 19. *)
(*en2 The successive divisions give the remainders 14, 5, 4 and 1. Express them one after the other through 71 and 19, starting with 14 = 71 − 3 × 19. *)
(*fr1
- On trouve 5 = 4 × 19 − 71, puis 4 = 3 × 71 − 11 × 19, et enfin 1 = 15 × 19 − 4 × 71 : [exists (-4), 15.]
- [reflexivity.] *)
(*en1
- We find 5 = 4 × 19 − 71, then 4 = 3 × 71 − 11 × 19, and at last 1 = 15 × 19 − 4 × 71: [exists (-4), 15.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists (-4), 15.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Une fraction irréductible

La fraction [$ frac (21 * n + 4) (14 * n + 3) $] est irréductible, quel que soit n. Ce fut le tout premier problème des Olympiades internationales de mathématiques, en 1959. *)
(*en *** A fraction in lowest terms

The fraction [$ frac (21 * n + 4) (14 * n + 3) $] is in lowest terms, whatever n is. This was the very first problem of the International Mathematical Olympiad, in 1959. *)
Lemma irreducible_fraction n : gcd (21 * n + 4) (14 * n + 3) = 1.
Proof.
(*fr3 21 et 14 ont un petit multiple commun : servez-vous-en pour faire disparaître n. *)
(*en3 21 and 14 have a small common multiple: use it to make n disappear. *)
(*fr2 Par le théorème de Bézout, il suffit d'une combinaison égale à 1. Comparez le double du numérateur au triple du dénominateur. *)
(*en2 By Bézout's theorem, one combination equal to 1 is enough. Compare twice the numerator with three times the denominator. *)
(*fr1
- [apply bezout.]
- Car 3(14n + 3) − 2(21n + 4) = 1 : [exists (-2), 3.]
- [ring.] *)
(*en1
- [apply bezout.]
- Since 3(14n + 3) − 2(21n + 4) = 1: [exists (-2), 3.]
- [ring.] *)
(* Begin solution for the teacher. *)
apply bezout.
exists (-2), 3.
ring.
Qed.
(* End solution for the teacher. *)

(*fr *** Dire « premiers entre eux »

Écrivez cet énoncé dans [Z], puis prouvez-le : pour tout entier n, les nombres n et 2n + 1 sont premiers entre eux. *)
(*en *** Saying “coprime”

Write this statement in [Z], then prove it: for every integer n, the numbers n and 2n + 1 are coprime. *)
(* The student writes the statement. *)
Lemma state_coprime (n : Z) : gcd n (2 * n + 1) = 1.
(* Or: forall n : Z, gcd (2 * n + 1) n = 1 *)
(* Or: forall n d : Z, (d | n) -> (d | 2 * n + 1) -> (d | 1) *)
(* Or: forall n d : Z, (d | n) -> (d | 2 * n + 1) -> d = 1 \/ d = -1 *)
Proof.
(*fr3 Que vaut le PGCD de deux nombres premiers entre eux ? *)
(*en3 What is the gcd of two coprime numbers? *)
(*fr2 L'énoncé est une égalité sur [gcd] ; un argument composé se met entre parenthèses. Pour la preuve, cherchez une combinaison des deux nombres qui vaut 1. *)
(*en2 The statement is an equality about [gcd]; a compound argument goes in parentheses. For the proof, look for a combination of the two numbers that equals 1. *)
(*fr1 Avec n déclaré avant les deux-points, et les deux nombres dans l'ordre de la phrase :
- [apply bezout.]
- [exists (-2), 1.]
- [ring.] *)
(*en1 With n declared before the colon, and the two numbers in the order of the sentence:
- [apply bezout.]
- [exists (-2), 1.]
- [ring.] *)
(* Begin solution for the teacher. *)
apply bezout.
exists (-2), 1.
ring.
Qed.
(* End solution for the teacher. *)

(*fr Dans l'autre sens, une hypothèse [gcd a b = 1] fournit u et v. Pour nommer les deux témoins d'un coup, on emboîte les crochets de [destruct]. *)
(*en In the other direction, a hypothesis [gcd a b = 1] hands you u and v. To name both witnesses at once, nest the square brackets of [destruct]. *)
Lemma example_coprime d a b : gcd a b = 1 -> (d | a) -> (d | b) -> (d | 1).
Proof.
intros hgcd ha hb.
apply bezout in hgcd.
destruct hgcd as [u [v huv]].
rewrite <- huv.
apply divide_linear; assumption.
Qed.

(*fr *** Le théorème de Gauss

Si a divise le produit bc et s'il est premier avec b, alors il divise c. *)
(*en *** Gauss's theorem

If a divides the product bc and is coprime to b, then it divides c. *)
Theorem gauss a b c : (a | b * c) -> gcd a b = 1 -> (a | c).
Proof.
(*fr3 Multipliez une relation de Bézout par c. *)
(*en3 Multiply a Bézout relation by c. *)
(*fr2 Obtenez u et v tels que ua + vb = 1. Alors c = (ua + vb)c est une combinaison linéaire de a et de bc, que a divise tous les deux. *)
(*en2 Get u and v such that ua + vb = 1. Then c = (ua + vb)c is a linear combination of a and bc, both of which a divides. *)
(*fr1
- [intros hdiv hgcd.]
- [apply bezout in hgcd.]
- [destruct hgcd as [u [v huv]].]
- Multipliez c par 1 : [calc = (u * a + v * b) * c by rewrite huv.]
- [calc = (u * c) * a + v * (b * c).]
- [apply divide_linear.]
- [- apply divide_refl.]
- [- exact hdiv.] *)
(*en1
- [intros hdiv hgcd.]
- [apply bezout in hgcd.]
- [destruct hgcd as [u [v huv]].]
- Multiply c by 1: [calc = (u * a + v * b) * c by rewrite huv.]
- [calc = (u * c) * a + v * (b * c).]
- [apply divide_linear.]
- [- apply divide_refl.]
- [- exact hdiv.] *)
(* Begin solution for the teacher. *)
intros hdiv hgcd.
apply bezout in hgcd.
destruct hgcd as [u [v huv]].
calc = (u * a + v * b) * c by rewrite huv.
calc = (u * c) * a + v * (b * c).
apply divide_linear.
- apply divide_refl.
- exact hdiv.
Qed.
(* End solution for the teacher. *)

(*fr Pour utiliser le théorème de Gauss, donnez-lui ses trois nombres : Coq ne peut pas deviner le facteur dont on se débarrasse. Le PGCD de deux nombres écrits en chiffres se vérifie par [numbers]. *)
(*en To use Gauss's theorem, give it its three numbers: Coq cannot guess the factor to be got rid of. The gcd of two numbers written in digits is checked by [numbers]. *)
Lemma example_gauss x y : 3 * x = 8 * y -> (8 | x).
Proof.
intros h.
apply (gauss 8 3 x).
- exists y.
  calc = y * 8 by rewrite h.
- numbers.
Qed.

(*fr *** Une équation diophantienne

Les solutions entières de 7x = 5y + 1 sont exactement les couples (5k + 3, 7k + 4), où k est un entier. *)
(*en *** A Diophantine equation

The integer solutions of 7x = 5y + 1 are exactly the pairs (5k + 3, 7k + 4), where k is an integer. *)
Lemma diophantine x y :
  7 * x = 5 * y + 1 <-> exists k, x = 5 * k + 3 /\ y = 7 * k + 4.
Proof.
(*fr3 Le couple (3, 4) est une solution. Retranchez cette égalité de l'équation : la constante disparaît. *)
(*en3 The pair (3, 4) is a solution. Subtract that equality from the equation: the constant disappears. *)
(*fr2 On a 7(x − 3) = 5(y − 4). Par le théorème de Gauss, 5 divise donc x − 3, ce qui donne k. Calculez ensuite 5y, et simplifiez par 5 pour obtenir y. La réciproque est une simple vérification. *)
(*en2 We have 7(x − 3) = 5(y − 4). So by Gauss's theorem 5 divides x − 3, which gives k. Then work out 5y, and cancel 5 to get y. The converse is a mere check. *)
(*fr1
- [split.]
- Sens direct : [- intros h.]
- [assert (five : (5 | x - 3)).]
- [+ apply (gauss 5 7 (x - 3)).]
- Car 7(x − 3) = 5(y − 4) : [* exists (y - 4).]
- [calc = (y - 4) * 5 by rewrite h.]
- [* numbers.]
- [+ destruct five as [k hk].]
- [exists k.]
- [split.]
- La valeur de x : [* calc = 5 * k + 3 by rewrite hk.]
- Celle de y : [* apply (mul_cancel 5).]
- [-- numbers.]
- [-- calc = 7 * (x - 3) + 20 by rewrite h.]
- [calc = 5 * (7 * k + 4) by rewrite hk.]
- Réciproque : [- intros h.]
- [destruct h as [k [hx hy]].]
- [calc = 5 * y + 1 by rewrite hx, hy.] *)
(*en1
- [split.]
- Forwards: [- intros h.]
- [assert (five : (5 | x - 3)).]
- [+ apply (gauss 5 7 (x - 3)).]
- Since 7(x − 3) = 5(y − 4): [* exists (y - 4).]
- [calc = (y - 4) * 5 by rewrite h.]
- [* numbers.]
- [+ destruct five as [k hk].]
- [exists k.]
- [split.]
- The value of x: [* calc = 5 * k + 3 by rewrite hk.]
- That of y: [* apply (mul_cancel 5).]
- [-- numbers.]
- [-- calc = 7 * (x - 3) + 20 by rewrite h.]
- [calc = 5 * (7 * k + 4) by rewrite hk.]
- Converse: [- intros h.]
- [destruct h as [k [hx hy]].]
- [calc = 5 * y + 1 by rewrite hx, hy.] *)
(* Begin solution for the teacher. *)
split.
- intros h.
  assert (five : (5 | x - 3)).
  + apply (gauss 5 7 (x - 3)).
    * exists (y - 4).
      calc = (y - 4) * 5 by rewrite h.
    * numbers.
  + destruct five as [k hk].
    exists k.
    split.
    * calc = 5 * k + 3 by rewrite hk.
    * apply (mul_cancel 5).
      -- numbers.
      -- calc = 7 * (x - 3) + 20 by rewrite h.
         calc = 5 * (7 * k + 4) by rewrite hk.
- intros h.
  destruct h as [k [hx hy]].
  calc = 5 * y + 1 by rewrite hx, hy.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
split.
- intros h. exists (3 * y - 4 * x). lia.
- intros [k hk]. lia.
Qed.
(* End other solution for the teacher. *)

(*fr *** Deux diviseurs premiers entre eux

Si a et b sont premiers entre eux et divisent tous deux n, alors leur produit divise n. La première hypothèse est indispensable : 4 et 6 divisent 12, mais 24 ne le divise pas. *)
(*en *** Two coprime divisors

If a and b are coprime and both divide n, then their product divides n. The first hypothesis is essential: 4 and 6 divide 12, but 24 does not. *)
Lemma coprime_mul_divide a b n : gcd a b = 1 -> (a | n) -> (b | n) -> (a * b | n).
Proof.
(*fr3 Si n = kb, lequel des deux facteurs l'entier a doit-il diviser ? *)
(*en3 If n = kb, which of the two factors must the integer a divide? *)
(*fr2 Écrivez n = kb. Comme a divise ce produit et qu'il est premier avec b, il divise k, par le théorème de Gauss. Il reste à multiplier les deux côtés par b. *)
(*en2 Write n = kb. Since a divides this product and is coprime to b, it divides k, by Gauss's theorem. It remains to multiply both sides by b. *)
(*fr1
- [intros hgcd ha hb.]
- Écrivez n = kb : [destruct hb as [k hk].]
- [rewrite hk.]
- [apply divide_mul_mul.]
- Par le théorème de Gauss, a divise k : [- apply (gauss a b k).]
- [+ calc = n by rewrite hk.]
- [exact ha.]
- [+ exact hgcd.]
- [- apply divide_refl.] *)
(*en1
- [intros hgcd ha hb.]
- Write n = kb: [destruct hb as [k hk].]
- [rewrite hk.]
- [apply divide_mul_mul.]
- By Gauss's theorem, a divides k: [- apply (gauss a b k).]
- [+ calc = n by rewrite hk.]
- [exact ha.]
- [+ exact hgcd.]
- [- apply divide_refl.] *)
(* Begin solution for the teacher. *)
intros hgcd ha hb.
destruct hb as [k hk].
rewrite hk.
apply divide_mul_mul.
- apply (gauss a b k).
  + calc = n by rewrite hk.
    exact ha.
  + exact hgcd.
- apply divide_refl.
Qed.
(* End solution for the teacher. *)

(*fr *** Des restes chinois

Quand on range des œufs par 5, il en reste 2 ; quand on les range par 7, il en reste 3. Montrez que le nombre d'œufs est congru à 17 modulo 35. *)
(*en *** Chinese remainders

When some eggs are packed in fives, 2 are left over; when they are packed in sevens, 3 are. Show that the number of eggs is congruent to 17 modulo 35. *)
Lemma chinese_remainders n : n ≡ 2 [5] -> n ≡ 3 [7] -> n ≡ 17 [35].
Proof.
(*fr3 17 vérifie lui aussi les deux conditions. Que dire alors de n − 17 ? *)
(*en3 17 meets both conditions too. What can then be said of n − 17? *)
(*fr2 Il s'agit de montrer que 5 × 7 divise n − 17. Comme 5 et 7 sont premiers entre eux, traitez-les séparément : n − 17 est congru à 2 − 17 modulo 5, et à 3 − 17 modulo 7. *)
(*en2 You must show that 5 × 7 divides n − 17. Since 5 and 7 are coprime, treat them separately: n − 17 is congruent to 2 − 17 modulo 5, and to 3 − 17 modulo 7. *)
(*fr1
- [intros h5 h7.]
- [apply (coprime_mul_divide 5 7).]
- Le PGCD : [- numbers.]
- Modulo 5 : [- calc ≡ 2 - 17 [5] by exact h5.]
- [numbers.]
- Modulo 7 : [- calc ≡ 3 - 17 [7] by exact h7.]
- [numbers.] *)
(*en1
- [intros h5 h7.]
- [apply (coprime_mul_divide 5 7).]
- The gcd: [- numbers.]
- Modulo 5: [- calc ≡ 2 - 17 [5] by exact h5.]
- [numbers.]
- Modulo 7: [- calc ≡ 3 - 17 [7] by exact h7.]
- [numbers.] *)
(* Begin solution for the teacher. *)
intros h5 h7.
apply (coprime_mul_divide 5 7).
- numbers.
- calc ≡ 2 - 17 [5] by exact h5.
  numbers.
- calc ≡ 3 - 17 [7] by exact h7.
  numbers.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros [k hk] [l hl]. exists (3 * l - 2 * k). lia.
Qed.
(* End other solution for the teacher. *)

(*fr *** Fermat, en mieux

Pour tout entier n, 42 divise n⁷ − n. Un tableau de 42 cas conviendrait, mais on peut faire bien plus court. *)
(*en *** Fermat, improved

For every integer n, 42 divides n⁷ − n. A table of 42 cases would do, but there is a much shorter way. *)
Lemma divide_42 n : (42 | n ^ 7 - n).
Proof.
(*fr3 42 = 6 × 7, et vous avez déjà fait la moitié du travail dans un autre exercice. *)
(*en3 42 = 6 × 7, and you have already done half the work in another exercise. *)
(*fr2 6 et 7 sont premiers entre eux : il suffit que chacun divise n⁷ − n. Pour 7, c'est l'exercice « Fermat modulo 7 ». Pour 6, comparez les restes de n⁷ et de n dans un tableau. *)
(*en2 6 and 7 are coprime: it is enough that each divides n⁷ − n. For 7, that is the exercise “Fermat modulo 7”. For 6, compare the remainders of n⁷ and n in a table. *)
(*fr1
- [apply (coprime_mul_divide 6 7).]
- Le PGCD : [- numbers.]
- Pour 6, un tableau : [- apply congr_mod_equiv.]
- [rewrite mod_pow.]
- [study (n mod 6) between 0 and 5 as h.]
- [1-6: rewrite <- h; numbers.]
- [in_range.]
- Pour 7, c'est déjà fait : [- apply fermat_7.] *)
(*en1
- [apply (coprime_mul_divide 6 7).]
- The gcd: [- numbers.]
- For 6, a table: [- apply congr_mod_equiv.]
- [rewrite mod_pow.]
- [study (n mod 6) between 0 and 5 as h.]
- [1-6: rewrite <- h; numbers.]
- [in_range.]
- For 7, it is already done: [- apply fermat_7.] *)
(* Begin solution for the teacher. *)
apply (coprime_mul_divide 6 7).
- numbers.
- apply congr_mod_equiv.
  rewrite mod_pow.
  study (n mod 6) between 0 and 5 as h.
  1-6: rewrite <- h; numbers.
  in_range.
- apply fermat_7.
Qed.
(* End solution for the teacher. *)

(*fr ** Nombres premiers *)
(*en ** Prime numbers *)

(*fr [prime p] se lit « p est premier ». La fonction [primeb] cherche un diviseur jusqu'à la racine carrée, et répond [true] ou [false] : essayez [Compute primeb 91.] Le lemme [primeb_correct] garantit sa réponse, si bien qu'un calcul vaut preuve, dans un sens comme dans l'autre. *)
(*en [prime p] reads “p is prime”. The function [primeb] looks for a divisor up to the square root, and answers [true] or [false]: try [Compute primeb 91.] The lemma [primeb_correct] vouches for its answer, so that a computation is a proof, one way or the other. *)
Lemma example_prime : prime 65537 /\ ~ prime 91.
Proof.
split.
- apply primeb_correct. vm_compute. reflexivity.
- intros h. apply primeb_correct in h. discriminate.
Qed.

(*fr *** 101 est premier

Montrez, par le calcul, que 101 est un nombre premier. *)
(*en *** 101 is prime

Show, by computing, that 101 is a prime number. *)
Lemma prime_101 : prime 101.
Proof.
(*fr3 Comme 11² dépasse 101, il suffit d'essayer les diviseurs de 2 à 10. C'est un travail pour une machine. *)
(*en3 Since 11² exceeds 101, it is enough to try the divisors from 2 to 10. That is a job for a machine. *)
(*fr2 Ramenez « 101 est premier » à « le test de primalité répond vrai pour 101 », puis faites exécuter ce test. *)
(*en2 Turn “101 is prime” into “the primality test answers true for 101”, then have the test run. *)
(*fr1
- Le but devient un calcul : [apply primeb_correct.]
- [reflexivity.] *)
(*en1
- The goal becomes a computation: [apply primeb_correct.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
apply primeb_correct.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Le polynôme d'Euler

Pour n = 0, 1, 2, 3…, le nombre n² + n + 41 vaut 41, 43, 47, 53… Montrez qu'il est premier pour tout n de 0 à 39, mais qu'il ne l'est pas toujours : quarante exemples ne font pas une preuve. *)
(*en *** Euler's polynomial

For n = 0, 1, 2, 3…, the number n² + n + 41 is 41, 43, 47, 53… Show that it is prime for every n from 0 to 39, but not always: forty examples do not make a proof. *)
Lemma euler_polynomial :
  (forall n, 0 <= n <= 39 -> prime (n ^ 2 + n + 41)) /\
  (exists n, 0 <= n /\ ~ prime (n ^ 2 + n + 41)).
Proof.
(*fr3 Quarante cas ne font pas peur à Coq. Pour le contre-exemple, arrangez-vous pour que 41 se mette en facteur. *)
(*en3 Forty cases do not frighten Coq. For the counterexample, arrange for 41 to be a common factor. *)
(*fr2 Dressez le tableau des valeurs de n, et lancez le test de primalité sur les quarante buts à la fois ; l'encadrement de n exclut le dernier. Ensuite, le même test réfute la primalité pour n = 40 ou n = 41. *)
(*en2 Draw up the table of the values of n, and run the primality test on all forty goals at once; the bounds on n rule out the last. Then the same test refutes primality for n = 40 or n = 41. *)
(*fr1
- [split.]
- De 0 à 39 : [- intros n bounds.]
- [study n between 0 and 39 as h.]
- [1-40: subst n; apply primeb_correct; reflexivity.]
- [in_range.]
- Le contre-exemple : [- exists 40.]
- [split.]
- [+ numbers.]
- [+ intros h.]
- [apply primeb_correct in h.]
- [discriminate.] *)
(*en1
- [split.]
- From 0 to 39: [- intros n bounds.]
- [study n between 0 and 39 as h.]
- [1-40: subst n; apply primeb_correct; reflexivity.]
- [in_range.]
- The counterexample: [- exists 40.]
- [split.]
- [+ numbers.]
- [+ intros h.]
- [apply primeb_correct in h.]
- [discriminate.] *)
(* Begin solution for the teacher. *)
split.
- intros n bounds.
  study n between 0 and 39 as h.
  1-40: subst n; apply primeb_correct; reflexivity.
  in_range.
- exists 40.
  split.
  + numbers.
  + intros h.
    apply primeb_correct in h.
    discriminate.
Qed.
(* End solution for the teacher. *)

(*fr *** Le lemme d'Euclide

Un nombre premier qui divise un produit divise l'un des facteurs.

[destruct (divide_or_not x y) as [h | h].] distingue deux cas, selon que x divise y ou non. *)
(*en *** Euclid's lemma

A prime that divides a product divides one of the factors.

[destruct (divide_or_not x y) as [h | h].] separates two cases, according to whether x divides y or not. *)
Theorem euclid p a b : prime p -> (p | a * b) -> (p | a) \/ (p | b).
Proof.
(*fr3 Si le nombre premier p ne divise pas a, quels diviseurs peut-il avoir en commun avec a ? *)
(*en3 If the prime p does not divide a, what divisors can it have in common with a? *)
(*fr2 Si p divise a, c'est fini. Sinon, p est premier avec a (la liste des lemmes le dit), et le théorème de Gauss montre qu'il divise b. *)
(*en2 If p divides a, you are done. Otherwise p is coprime to a (the lemma list says so), and Gauss's theorem shows that it divides b. *)
(*fr1
- [intros hp hab.]
- [destruct (divide_or_not p a) as [ha | ha].]
- Si p divise a : [- left.]
- [exact ha.]
- Sinon, il est premier avec a : [- right.]
- [apply (gauss p a b).]
- [+ exact hab.]
- [+ apply prime_coprime; assumption.] *)
(*en1
- [intros hp hab.]
- [destruct (divide_or_not p a) as [ha | ha].]
- If p divides a: [- left.]
- [exact ha.]
- Otherwise it is coprime to a: [- right.]
- [apply (gauss p a b).]
- [+ exact hab.]
- [+ apply prime_coprime; assumption.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Prime.euclid.
Qed.
(* End solution for the teacher. *)

(*fr *** Les racines carrées de 1

Modulo un nombre premier, si x² ≡ 1, alors x ≡ 1 ou x ≡ −1. C'est faux modulo 8, où 3² ≡ 1. *)
(*en *** The square roots of 1

Modulo a prime, if x² ≡ 1, then x ≡ 1 or x ≡ −1. This is false modulo 8, where 3² ≡ 1. *)
Lemma square_roots_of_1 p x :
  prime p -> x ^ 2 ≡ 1 [p] -> x ≡ 1 [p] \/ x ≡ (-1) [p].
Proof.
(*fr3 Comment résout-on x² = 1 dans les réels ? Modulo p, le lemme d'Euclide tient lieu de règle du produit nul. *)
(*en3 How do you solve x² = 1 in the real numbers? Modulo p, Euclid's lemma stands in for the zero-product rule. *)
(*fr2 Revenez à la définition des congruences. Par le lemme d'Euclide, il suffit que p divise le produit des deux différences ; or ce produit est x² − 1. *)
(*en2 Go back to the definition of congruences. By Euclid's lemma, it is enough that p divides the product of the two differences; and that product is x² − 1. *)
(*fr1
- [unfold congruent.]
- [intros hp h.]
- [apply euclid.]
- [- exact hp.]
- Développez le produit : [- calc = x ^ 2 - 1.]
- [exact h.] *)
(*en1
- [unfold congruent.]
- [intros hp h.]
- [apply euclid.]
- [- exact hp.]
- Expand the product: [- calc = x ^ 2 - 1.]
- [exact h.] *)
(* Begin solution for the teacher. *)
unfold congruent.
intros hp h.
apply euclid.
- exact hp.
- calc = x ^ 2 - 1.
  exact h.
Qed.
(* End solution for the teacher. *)

(*fr *** La racine carrée de 2 est irrationnelle

Aucune fraction irréductible a/b n'a pour carré 2 : si a et b sont premiers entre eux, alors a² ≠ 2b². *)
(*en *** The square root of 2 is irrational

No fraction a/b in lowest terms has square 2: if a and b are coprime, then a² ≠ 2b². *)
Lemma sqrt_2_irrational a b : gcd a b = 1 -> a ^ 2 <> 2 * b ^ 2.
Proof.
(*fr3 Un entier dont le carré est pair est lui-même pair. Cet argument sert deux fois. *)
(*en3 An integer whose square is even is itself even. This argument is used twice. *)
(*fr2 Supposez a² = 2b². Comme 2 est premier et divise a², il divise a : a = 2k. En simplifiant par 2, b² = 2k², donc 2 divise aussi b. Il divise alors le PGCD, qui vaut 1 : c'est absurde. *)
(*en2 Assume a² = 2b². Since 2 is prime and divides a², it divides a: a = 2k. Cancelling 2 gives b² = 2k², so 2 divides b too. It then divides the gcd, which is 1: this is absurd. *)
(*fr1
- [intros hgcd h.]
- Si un carré est pair, sa racine l'est : [assert (even : forall x, (2 | x ^ 2) -> (2 | x)).]
- [- intros x.]
- [apply prime_divide_pow.]
- [+ apply primeb_correct.]
- [reflexivity.]
- [+ numbers.]
- Donc a est pair : [- assert (ha : (2 | a)).]
- [+ apply even.]
- [exists (b ^ 2).]
- [calc = b ^ 2 * 2 by rewrite h.]
- Puis b aussi : [+ assert (hb : (2 | b)).]
- [* destruct ha as [k hk].]
- [apply even.]
- [exists (k ^ 2).]
- [apply (mul_cancel 2).]
- [-- numbers.]
- [-- calc = a ^ 2 by rewrite h.]
- [calc = 2 * (k ^ 2 * 2) by rewrite hk.]
- Donc 2 divise leur PGCD : [* assert (common : (2 | 1)).]
- [-- calc = gcd a b by rewrite hgcd.]
- [apply gcd_greatest; assumption.]
- C'est absurde : [-- numbers.] *)
(*en1
- [intros hgcd h.]
- If a square is even, so is its root: [assert (even : forall x, (2 | x ^ 2) -> (2 | x)).]
- [- intros x.]
- [apply prime_divide_pow.]
- [+ apply primeb_correct.]
- [reflexivity.]
- [+ numbers.]
- So a is even: [- assert (ha : (2 | a)).]
- [+ apply even.]
- [exists (b ^ 2).]
- [calc = b ^ 2 * 2 by rewrite h.]
- Then so is b: [+ assert (hb : (2 | b)).]
- [* destruct ha as [k hk].]
- [apply even.]
- [exists (k ^ 2).]
- [apply (mul_cancel 2).]
- [-- numbers.]
- [-- calc = a ^ 2 by rewrite h.]
- [calc = 2 * (k ^ 2 * 2) by rewrite hk.]
- So 2 divides their gcd: [* assert (common : (2 | 1)).]
- [-- calc = gcd a b by rewrite hgcd.]
- [apply gcd_greatest; assumption.]
- This is absurd: [-- numbers.] *)
(* Begin solution for the teacher. *)
intros hgcd h.
assert (even : forall x, (2 | x ^ 2) -> (2 | x)).
- intros x.
  apply prime_divide_pow.
  + apply primeb_correct.
    reflexivity.
  + numbers.
- assert (ha : (2 | a)).
  + apply even.
    exists (b ^ 2).
    calc = b ^ 2 * 2 by rewrite h.
  + assert (hb : (2 | b)).
    * destruct ha as [k hk].
      apply even.
      exists (k ^ 2).
      apply (mul_cancel 2).
      -- numbers.
      -- calc = a ^ 2 by rewrite h.
         calc = 2 * (k ^ 2 * 2) by rewrite hk.
    * assert (common : (2 | 1)).
      -- calc = gcd a b by rewrite hgcd.
         apply gcd_greatest; assumption.
      -- numbers.
Qed.
(* End solution for the teacher. *)

(*fr *** Il y a toujours un autre nombre premier

Pour tout entier n > 0, il existe un nombre premier qui ne divise pas n. En prenant pour n le produit de tous ceux que l'on connaît, on en découvre un nouveau : ils sont donc en nombre infini.

Si vous utilisez [destruct] sur un lemme qui a une condition, celle-ci devient le premier but. *)
(*en *** There is always another prime

For every integer n > 0, there is a prime that does not divide n. Taking for n the product of all the primes we know, we discover a new one: so there are infinitely many.

If you use [destruct] on a lemma that has a condition, the condition becomes the first goal. *)
Lemma another_prime n : 0 < n -> exists p, prime p /\ ~ (p | n).
Proof.
(*fr3 Faites comme Euclide : regardez l'entier qui suit n. *)
(*en3 Do as Euclid did: look at the integer that follows n. *)
(*fr2 Comme n + 1 > 1, il admet un diviseur premier p. Si p divisait aussi n, il diviserait 1, et ne dépasserait donc pas 1 ; or un nombre premier dépasse 1. *)
(*en2 Since n + 1 > 1, it has a prime divisor p. If p also divided n, it would divide 1, and so be at most 1; but a prime exceeds 1. *)
(*fr1
- [intros hn.]
- [destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].]
- La condition du lemme : [- calc < n + 1 by exact hn.]
- [- exists p.]
- [split.]
- [+ exact hp.]
- Supposez que p divise n : [+ intros h.]
- [apply prime_gt_1 in hp.]
- [apply not_le_equiv in hp.]
- Il suffit de montrer p ≤ 1 : [apply hp.]
- [apply divide_le.]
- [* numbers.]
- [* apply (divide_add_rev p n 1); assumption.] *)
(*en1
- [intros hn.]
- [destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].]
- The lemma's condition: [- calc < n + 1 by exact hn.]
- [- exists p.]
- [split.]
- [+ exact hp.]
- Suppose that p divides n: [+ intros h.]
- [apply prime_gt_1 in hp.]
- [apply not_le_equiv in hp.]
- It is enough to show p ≤ 1: [apply hp.]
- [apply divide_le.]
- [* numbers.]
- [* apply (divide_add_rev p n 1); assumption.] *)
(* Begin solution for the teacher. *)
intros hn.
destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].
- calc < n + 1 by exact hn.
- exists p.
  split.
  + exact hp.
  + intros h.
    apply prime_gt_1 in hp.
    apply not_le_equiv in hp.
    apply hp.
    apply divide_le.
    * numbers.
    * apply (divide_add_rev p n 1); assumption.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros hn. destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]]; [lia |].
exists p. split; [exact hp |]. intros h. apply prime_gt_1 in hp.
apply (divide_add_rev p n 1 h), divide_le in hdiv; lia.
Qed.
(* End other solution for the teacher. *)

(*fr ** Écriture décimale *)
(*en ** Decimal notation *)

(*fr Un nombre n'est pas son écriture. Les chiffres [D0], …, [D9] forment le type [Digit], et les suites de chiffres le type [Digits] : 25 s'écrit [dcons D2 (dsingleton D5)]. [dcons] place un chiffre en tête, et [dsingleton] marque le dernier.

[Z_of_Digit] donne la valeur d'un chiffre, et [Z_of_Digits] celle d'une écriture, que [simpl] développe en puissances de 10. Ainsi, un nombre qui s'écrit aaa est un multiple de 37. *)
(*en A number is not its numeral. The digits [D0], …, [D9] make up the type [Digit], and sequences of digits the type [Digits]: 25 is written [dcons D2 (dsingleton D5)]. [dcons] puts a digit in front, and [dsingleton] marks the last one.

[Z_of_Digit] gives the value of a digit, and [Z_of_Digits] that of a numeral, which [simpl] expands in powers of 10. For instance, a number written aaa is a multiple of 37. *)
Lemma example_digits (a : Digit) : (37 | Z_of_Digits (dcons a (dcons a (dsingleton a)))).
Proof.
simpl.
exists (3 * Z_of_Digit a).
ring.
Qed.

(*fr *** Les nombres abcabc

Écrivez deux fois de suite un nombre de trois chiffres, comme 358358 : vous obtenez toujours un multiple de 91. *)
(*en *** The numbers abcabc

Write a three-digit number twice in a row, as in 358358: you always get a multiple of 91. *)
Lemma divide_91_abcabc (a b c : Digit) :
  (91 | Z_of_Digits (dcons a (dcons b (dcons c (dcons a (dcons b (dsingleton c))))))).
Proof.
(*fr3 Par combien faut-il multiplier 358 pour obtenir 358358 ? *)
(*en3 By what must 358 be multiplied to get 358358? *)
(*fr2 Le nombre abcabc vaut 1001 fois le nombre abc, et 1001 = 11 × 91. Développez l'écriture, et donnez le témoin à l'aide des _valeurs_ des trois chiffres. *)
(*en2 The number abcabc is 1001 times the number abc, and 1001 = 11 × 91. Expand the numeral, and give the witness through the _values_ of the three digits. *)
(*fr1
- Développez l'écriture : [simpl.]
- [exists (11 * (100 * Z_of_Digit a + 10 * Z_of_Digit b + Z_of_Digit c)).]
- [ring.] *)
(*en1
- Expand the numeral: [simpl.]
- [exists (11 * (100 * Z_of_Digit a + 10 * Z_of_Digit b + Z_of_Digit c)).]
- [ring.] *)
(* Begin solution for the teacher. *)
simpl.
exists (11 * (100 * Z_of_Digit a + 10 * Z_of_Digit b + Z_of_Digit c)).
ring.
Qed.
(* End solution for the teacher. *)

(*fr [last_digit ds] est le chiffre des unités, auquel le nombre est congru modulo 10 : c'est [digits_congr_last]. Il l'est donc aussi modulo 5, et [congr_divide_equiv] en tire le critère de divisibilité par 5. *)
(*en [last_digit ds] is the units digit, to which the number is congruent modulo 10: this is [digits_congr_last]. So it is modulo 5 too, and [congr_divide_equiv] draws from this the test for divisibility by 5. *)
Lemma example_test_5 ds : (5 | Z_of_Digits ds) <-> (5 | Z_of_Digit (last_digit ds)).
Proof.
apply congr_divide_equiv.
apply (congr_divisor 10).
- exists 2. reflexivity.
- apply digits_congr_last.
Qed.

(*fr Sur un chiffre, [destruct] crée dix buts, un par valeur. Précisons ainsi le critère : les seuls chiffres divisibles par 5 sont 0 et 5.

[try] essaie une tactique, et ne fait rien là où elle échoue : [all: try numbers.] élimine les chiffres que 5 ne divise pas, et laisse les autres. *)
(*en On a digit, [destruct] makes ten goals, one per value. This sharpens the test: the only digits divisible by 5 are 0 and 5.

[try] attempts a tactic, and does nothing where it fails: [all: try numbers.] removes the digits that 5 does not divide, and leaves the others. *)
Lemma example_ten_cases d : (5 | Z_of_Digit d) -> In d [D0; D5].
Proof.
intros h.
destruct d.
all: try numbers.
all: simpl; tauto.
Qed.

(*fr *** Le critère de divisibilité par 2

Un nombre est pair si et seulement si son dernier chiffre est 0, 2, 4, 6 ou 8.

[rewrite] accepte une équivalence, tout comme une égalité. Une hypothèse [In] se décompose par [destruct], comme une suite de « ou » dont le dernier cas est [False]. *)
(*en *** The test for divisibility by 2

A number is even if and only if its last digit is 0, 2, 4, 6 or 8.

[rewrite] accepts an equivalence, just like an equality. [destruct] takes a hypothesis [In] apart like a chain of “or” whose last case is [False]. *)
Lemma test_2 ds : (2 | Z_of_Digits ds) <-> In (last_digit ds) [D0; D2; D4; D6; D8].
Proof.
(*fr3 Dix, cent, mille… sont pairs : les chiffres qu'ils multiplient ne changent rien à la parité. *)
(*en3 Ten, a hundred, a thousand… are even: the digits they multiply make no difference to parity. *)
(*fr2 Montrez d'abord, comme pour 5, que le nombre est pair si et seulement si son dernier chiffre l'est. Il reste une question sur un seul chiffre : dans un sens, passez en revue les dix chiffres ; dans l'autre, les cinq de la liste. *)
(*en2 First show, as for 5, that the number is even if and only if its last digit is. What remains is about a single digit: one way, go through the ten digits; the other way, through the five in the list. *)
(*fr1
- [assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).]
- Comme pour 5 : [- apply congr_divide_equiv.]
- [apply (congr_divisor 10).]
- [+ numbers.]
- [+ apply digits_congr_last.]
- [- rewrite units.]
- [split.]
- Sens direct, avec les dix chiffres : [+ intros h.]
- [destruct (last_digit ds).]
- [all: try numbers.]
- [all: simpl; tauto.]
- Réciproque, avec les cinq de la liste : [+ intros h.]
- [destruct h as [h | [h | [h | [h | [h | h]]]]].]
- [1-5: rewrite <- h; numbers.]
- [contradiction.] *)
(*en1
- [assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).]
- As for 5: [- apply congr_divide_equiv.]
- [apply (congr_divisor 10).]
- [+ numbers.]
- [+ apply digits_congr_last.]
- [- rewrite units.]
- [split.]
- Forwards, with the ten digits: [+ intros h.]
- [destruct (last_digit ds).]
- [all: try numbers.]
- [all: simpl; tauto.]
- Converse, with the five in the list: [+ intros h.]
- [destruct h as [h | [h | [h | [h | [h | h]]]]].]
- [1-5: rewrite <- h; numbers.]
- [contradiction.] *)
(* Begin solution for the teacher. *)
assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).
- apply congr_divide_equiv.
  apply (congr_divisor 10).
  + numbers.
  + apply digits_congr_last.
- rewrite units.
  split.
  + intros h.
    destruct (last_digit ds).
    all: try numbers.
    all: simpl; tauto.
  + intros h.
    destruct h as [h | [h | [h | [h | [h | h]]]]].
    1-5: rewrite <- h; numbers.
    contradiction.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite (congr_divide_equiv _ (Z_of_Digit (last_digit ds))), <- mod_0_divide_equiv.
- destruct (last_digit ds); compute; intuition discriminate.
- apply (congr_divisor 10); [now exists 5 | apply digits_congr_last].
Qed.
(* End other solution for the teacher. *)

(*fr On peut raisonner par récurrence sur une écriture. [induction ds as [d | d rest IH].] crée deux buts : celui d'un chiffre seul [d], puis celui d'un chiffre [d] suivi d'une écriture [rest], pour laquelle [IH] donne la propriété.

[digits_sum ds] est la somme des chiffres, et [digits_len ds] leur nombre. *)
(*en We can argue by induction on a numeral. [induction ds as [d | d rest IH].] makes two goals: that of a single digit [d], then that of a digit [d] followed by a numeral [rest], for which [IH] gives the property.

[digits_sum ds] is the sum of the digits, and [digits_len ds] how many there are. *)
Lemma example_digits_induction ds : 0 <= digits_sum ds.
Proof.
induction ds as [d | d rest IH]; simpl.
- apply digit_bounds.
- apply add_nonneg.
  + apply digit_bounds.
  + exact IH.
Qed.

(*fr *** La preuve par neuf

Tout nombre est congru, modulo 9, à la somme de ses chiffres. *)
(*en *** Casting out nines

Every number is congruent, modulo 9, to the sum of its digits. *)
Lemma digits_congr_sum ds : Z_of_Digits ds ≡ digits_sum ds [9].
Proof.
(*fr3 Quel est le reste de 10, de 100, de 1000 dans la division par 9 ? *)
(*en3 What is the remainder of 10, of 100, of 1000 when divided by 9? *)
(*fr2 Raisonnez par récurrence sur l'écriture. Le chiffre de tête d compte pour d × 10ᵏ dans le nombre, et pour d × 1 dans la somme : ces deux termes sont congrus. L'hypothèse de récurrence s'occupe des autres chiffres. *)
(*en2 Argue by induction on the numeral. The leading digit d counts for d × 10ᵏ in the number, and for d × 1 in the sum: these two terms are congruent. The induction hypothesis takes care of the other digits. *)
(*fr1
- [induction ds as [d | d rest IH].]
- Un seul chiffre : [- simpl.]
- [apply congr_refl.]
- Un chiffre de plus : [- simpl.]
- Car 10 ≡ 1 : [calc ≡ Z_of_Digit d * 1 ^ digits_len rest + Z_of_Digits rest [9].]
- [calc = Z_of_Digit d + Z_of_Digits rest by rewrite pow_1_l by apply digits_len_nonneg.]
- [calc ≡ Z_of_Digit d + digits_sum rest [9] by exact IH.] *)
(*en1
- [induction ds as [d | d rest IH].]
- A single digit: [- simpl.]
- [apply congr_refl.]
- One more digit: [- simpl.]
- Since 10 ≡ 1: [calc ≡ Z_of_Digit d * 1 ^ digits_len rest + Z_of_Digits rest [9].]
- [calc = Z_of_Digit d + Z_of_Digits rest by rewrite pow_1_l by apply digits_len_nonneg.]
- [calc ≡ Z_of_Digit d + digits_sum rest [9] by exact IH.] *)
(* Begin solution for the teacher. *)
induction ds as [d | d rest IH].
- simpl.
  apply congr_refl.
- simpl.
  calc ≡ Z_of_Digit d * 1 ^ digits_len rest + Z_of_Digits rest [9].
  calc = Z_of_Digit d + Z_of_Digits rest by rewrite pow_1_l by apply digits_len_nonneg.
  calc ≡ Z_of_Digit d + digits_sum rest [9] by exact IH.
Qed.
(* End solution for the teacher. *)

(*fr *** Le critère de divisibilité par 3

Un nombre est divisible par 3 si et seulement si la somme de ses chiffres l'est. *)
(*en *** The test for divisibility by 3

A number is divisible by 3 if and only if the sum of its digits is. *)
Lemma test_3 ds : (3 | Z_of_Digits ds) <-> (3 | digits_sum ds).
Proof.
(*fr3 Inutile de refaire une récurrence : 3 divise 9. *)
(*en3 There is no need for another induction: 3 divides 9. *)
(*fr2 Le nombre et la somme de ses chiffres sont congrus modulo 9, donc modulo 3. Or, de deux entiers congrus modulo 3, l'un est un multiple de 3 exactement quand l'autre l'est. *)
(*en2 The number and the sum of its digits are congruent modulo 9, hence modulo 3. And of two integers congruent modulo 3, one is a multiple of 3 exactly when the other is. *)
(*fr1
- [apply congr_divide_equiv.]
- Passez par 9 : [apply (congr_divisor 9).]
- [- numbers.]
- [- apply digits_congr_sum.] *)
(*en1
- [apply congr_divide_equiv.]
- Go through 9: [apply (congr_divisor 9).]
- [- numbers.]
- [- apply digits_congr_sum.] *)
(* Begin solution for the teacher. *)
apply congr_divide_equiv.
apply (congr_divisor 9).
- numbers.
- apply digits_congr_sum.
Qed.
(* End solution for the teacher. *)

(*fr *** Jamais un carré

Un nombre dont la somme des chiffres vaut 2024 n'est jamais un carré, quels que soient ses chiffres et leur nombre. *)
(*en *** Never a square

A number whose digits add up to 2024 is never a square, whatever its digits and however many there are. *)
Lemma never_a_square ds n : digits_sum ds = 2024 -> Z_of_Digits ds <> n ^ 2.
Proof.
(*fr3 On ne connaît pas ce nombre, mais on connaît son reste modulo 9. Un carré peut-il avoir ce reste ? *)
(*en3 We do not know this number, but we do know its remainder modulo 9. Can a square have that remainder? *)
(*fr2 Si le nombre valait n², la preuve par neuf donnerait n² ≡ 2024, c'est-à-dire n² ≡ 8 modulo 9. Un tableau des neuf restes de n montre que c'est impossible. *)
(*en2 If the number were n², casting out nines would give n² ≡ 2024, that is n² ≡ 8 modulo 9. A table of the nine remainders of n shows that this is impossible. *)
(*fr1
- [intros hsum hsquare.]
- [assert (nines : n ^ 2 ≡ 2024 [9]).]
- [- calc = Z_of_Digits ds by rewrite hsquare.]
- La preuve par neuf : [calc ≡ digits_sum ds [9] by apply digits_congr_sum.]
- [calc = 2024 by rewrite hsum.]
- Aucun reste ne convient : [- apply congr_mod_equiv in nines.]
- [rewrite mod_pow in nines.]
- [study (n mod 9) between 0 and 8 as h.]
- [1-9: rewrite <- h in nines; numbers.]
- [in_range.] *)
(*en1
- [intros hsum hsquare.]
- [assert (nines : n ^ 2 ≡ 2024 [9]).]
- [- calc = Z_of_Digits ds by rewrite hsquare.]
- Casting out nines: [calc ≡ digits_sum ds [9] by apply digits_congr_sum.]
- [calc = 2024 by rewrite hsum.]
- No remainder fits: [- apply congr_mod_equiv in nines.]
- [rewrite mod_pow in nines.]
- [study (n mod 9) between 0 and 8 as h.]
- [1-9: rewrite <- h in nines; numbers.]
- [in_range.] *)
(* Begin solution for the teacher. *)
intros hsum hsquare.
assert (nines : n ^ 2 ≡ 2024 [9]).
- calc = Z_of_Digits ds by rewrite hsquare.
  calc ≡ digits_sum ds [9] by apply digits_congr_sum.
  calc = 2024 by rewrite hsum.
- apply congr_mod_equiv in nines.
  rewrite mod_pow in nines.
  study (n mod 9) between 0 and 8 as h.
  1-9: rewrite <- h in nines; numbers.
  in_range.
Qed.
(* End solution for the teacher. *)
