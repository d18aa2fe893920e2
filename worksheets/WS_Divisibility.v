From Beginnerside Require Import DivPrelude.

(*fr * Divisibilité *)
(*en * Divisibility *)

(*fr ** Multiples et diviseurs *)
(*en ** Multiples and divisors *)

(*fr Dans cette feuille, les nombres sont des entiers relatifs, de type [Z].

[(a | b)] se lit « a divise b » : il existe un entier k tel que b = k × a. Les parenthèses font partie de la notation. Pour le prouver, on fournit ce k, le _témoin_, avec [exists]. *)
(*en In this worksheet, numbers are integers, of type [Z].

[(a | b)] reads “a divides b”: there is an integer k such that b = k × a. The parentheses are part of the notation. To prove it, give that k, the _witness_, with [exists]. *)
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
(*fr1 [Compute 62744 / 31.] affiche 2024. Écrivez donc [exists 2024.] puis [reflexivity.] *)
(*en1 [Compute 62744 / 31.] shows 2024. So write [exists 2024.] and then [reflexivity.] *)
(* Begin solution for the teacher. *)
exists 2024. reflexivity.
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
(*fr1 La somme vaut 3n + 3 = (n + 1) × 3. Écrivez [exists (n + 1).] puis [ring.] *)
(*en1 The sum is 3n + 3 = (n + 1) × 3. Write [exists (n + 1).] and then [ring.] *)
(* Begin solution for the teacher. *)
exists (n + 1). ring.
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
(*fr1 a³ − b³ = (a² + ab + b²)(a − b). Écrivez [exists (a ^ 2 + a * b + b ^ 2).] puis [ring.] *)
(*en1 a³ − b³ = (a² + ab + b²)(a − b). Write [exists (a ^ 2 + a * b + b ^ 2).] and then [ring.] *)
(* Begin solution for the teacher. *)
exists (a ^ 2 + a * b + b ^ 2). ring.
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

(*fr *** Diviser une somme

Si d divise a et b, alors d divise a + b.

Pour réécrire avec deux égalités de suite, séparez leurs noms par une virgule. *)
(*en *** Dividing a sum

If d divides a and b, then d divides a + b.

To rewrite with two equalities in a row, separate their names with a comma. *)
Lemma divide_add d a b : (d | a) -> (d | b) -> (d | a + b).
Proof.
(*fr3 Dans une somme de deux multiples de d, on peut mettre d en facteur. *)
(*en3 In a sum of two multiples of d, you can take out a factor of d. *)
(*fr2 Écrivez a = kd et b = ld, avec deux témoins _différents_. Déduisez-en le témoin pour a + b, puis remplacez a et b par ces expressions. *)
(*en2 Write a = kd and b = ld, with two _different_ witnesses. Work out the witness for a + b, then replace a and b with these expressions. *)
(*fr1 Après [intros ha hb.], faites [destruct ha as [k hk].] et [destruct hb as [l hl].] Terminez par [exists (k + l). rewrite hk, hl. ring.] *)
(*en1 After [intros ha hb.], do [destruct ha as [k hk].] and [destruct hb as [l hl].] Finish with [exists (k + l). rewrite hk, hl. ring.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Divide.divide_add.
Qed.
(* End solution for the teacher. *)

(*fr Plutôt que de revenir aux témoins, on peut citer un lemme. [divide_linear] dit qu'un diviseur de a et de b divise toute combinaison [u * a + v * b].

Encore faut-il que le but ait exactement cette forme : [replace x with y by ring.] y remplace x par une expression égale y. *)
(*en Instead of going back to witnesses, you can cite a lemma. [divide_linear] says that a divisor of a and b divides any combination [u * a + v * b].

But the goal must have exactly that shape: [replace x with y by ring.] replaces x in it with an equal expression y. *)
Lemma example_replace d n : (d | n) -> (d | 2 * n + 5) -> (d | 5).
Proof.
intros h1 h2.
replace 5 with ((-2) * n + 1 * (2 * n + 5)) by ring.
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
(*fr1 Nommez les hypothèses, puis [replace 7 with (5 * (2 * n + 3) + (-2) * (5 * n + 4)) by ring.] Concluez par [apply divide_linear; assumption.] *)
(*en1 Name the hypotheses, then [replace 7 with (5 * (2 * n + 3) + (-2) * (5 * n + 4)) by ring.] Finish with [apply divide_linear; assumption.] *)
(* Begin solution for the teacher. *)
intros h1 h2.
replace 7 with (5 * (2 * n + 3) + (-2) * (5 * n + 4)) by ring.
apply divide_linear; assumption.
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
(*fr1 Écrivez [exists 1.] Il reste [a = 1 * a], que prouve [ring.] *)
(*en1 Write [exists 1.] That leaves [a = 1 * a], which [ring.] proves. *)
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
(*fr1 Après [intros hab hbc.], faites [destruct hab as [k hk].] et [destruct hbc as [l hl].] Terminez par [exists (l * k). rewrite hl, hk. ring.] *)
(*en1 After [intros hab hbc.], do [destruct hab as [k hk].] and [destruct hbc as [l hl].] Finish with [exists (l * k). rewrite hl, hk. ring.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Divide.divide_trans.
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

Cherchez dans la liste des lemmes ce qui relie la divisibilité à l'ordre ≤, et prenez garde à 0. *)
(*en *** Antisymmetry

Two non-negative integers that divide each other are equal.

Look in the lemma list for what links divisibility to the order ≤, and watch out for 0. *)
Lemma divide_antisym a b : 0 <= a -> 0 <= b -> (a | b) -> (b | a) -> a = b.
Proof.
(*fr3 Un diviseur ne dépasse pas le nombre qu'il divise, sauf si ce nombre est nul. *)
(*en3 A divisor is no larger than the number it divides, unless that number is zero. *)
(*fr2 Distinguez a > 0 et a = 0, puis de même pour b. Si les deux sont strictement positifs, prouvez a ≤ b et b ≤ a. Si l'un est nul, l'autre est un multiple de 0. *)
(*en2 Separate a > 0 from a = 0, then likewise for b. If both are positive, prove a ≤ b and b ≤ a. If one is zero, the other is a multiple of 0. *)
(*fr1 Après [intros ha hb hab hba.], séparez les cas par [apply le_cases in ha. destruct ha as [a_pos | a_zero].] et, dans le premier, faites de même avec [hb].
- Les deux sont non nuls : [apply le_antisym; apply divide_le; assumption.]
- b est nul : [subst b. apply divide_0_l. exact hba.]
- a est nul : de même, avec [symmetry] en plus. *)
(*en1 After [intros ha hb hab hba.], split the cases with [apply le_cases in ha. destruct ha as [a_pos | a_zero].] and, in the first, do the same with [hb].
- Neither is zero: [apply le_antisym; apply divide_le; assumption.]
- b is zero: [subst b. apply divide_0_l. exact hba.]
- a is zero: likewise, with [symmetry] as well. *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Divide.divide_antisym.
Qed.
(* End solution for the teacher. *)

(*fr Comment prouver que b ne divise _pas_ a ? Par le reste de la division, noté [a mod b]. Le lemme [mod_0_divide_equiv] dit qu'il est nul si et seulement si b divise a.

Une équivalence, notée [<->], s'applique dans les deux sens. [discriminate] calcule ensuite le reste et voit la contradiction. *)
(*en How do you prove that b does _not_ divide a? With the remainder of the division, written [a mod b]. The lemma [mod_0_divide_equiv] says that it is zero if and only if b divides a.

An equivalence, written [<->], can be applied in either direction. [discriminate] then computes the remainder and sees the contradiction. *)
Lemma example_not_divide : ~ (4 | 10).
Proof.
intros h.
apply mod_0_divide_equiv in h.
discriminate.
Qed.

(*fr *** Un ordre partiel

Contrairement à ≤, la divisibilité n'est pas un ordre total : il est faux que, de deux entiers, l'un divise toujours l'autre.

Si [h] commence par « pour tous a et b », [(h 5 10)] est son cas particulier pour 5 et 10. *)
(*en *** A partial order

Unlike ≤, divisibility is not a total order: it is false that, of two integers, one always divides the other.

If [h] starts with “for all a and b”, [(h 5 10)] is its special case for 5 and 10. *)
Lemma divide_not_total : ~ (forall a b, (a | b) \/ (b | a)).
Proof.
(*fr3 Un seul contre-exemple suffit, et il y en a de tout petits. *)
(*en3 One counterexample is enough, and there are very small ones. *)
(*fr2 Supposez l'affirmation vraie et appliquez-la à deux entiers dont aucun ne divise l'autre. Réfutez chacun des deux cas en calculant un reste. *)
(*en2 Assume the claim and apply it to two integers neither of which divides the other. Refute each of the two cases by computing a remainder. *)
(*fr1 Faites [intros h.] puis [destruct (h 2 3) as [h23 | h32].] Premier cas : [apply mod_0_divide_equiv in h23. discriminate.] Le second se traite de même. *)
(*en1 Do [intros h.] then [destruct (h 2 3) as [h23 | h32].] First case: [apply mod_0_divide_equiv in h23. discriminate.] The second goes the same way. *)
(* Begin solution for the teacher. *)
intros h.
destruct (h 2 3) as [h23 | h32].
- apply mod_0_divide_equiv in h23. discriminate.
- apply mod_0_divide_equiv in h32. discriminate.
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
(*fr1 Commencez par [split.] Premier sens : [intros h. apply divide_0_l. apply h.] Second sens : [intros h a. subst m. apply divide_0_r.] *)
(*en1 Start with [split.] First direction: [intros h. apply divide_0_l. apply h.] Second direction: [intros h a. subst m. apply divide_0_r.] *)
(* Begin solution for the teacher. *)
split.
- intros h. apply divide_0_l. apply h.
- intros h a. subst m. apply divide_0_r.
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
(*fr2 Sens direct : si n = 6k, les deux témoins se lisent. Réciproque : si n = 2k, alors 3n est un multiple de 6 ; si n = 3l, alors 2n aussi. Leur différence l'est donc. *)
(*en2 Forwards: if n = 6k, both witnesses can be read off. Converse: if n = 2k, then 3n is a multiple of 6; if n = 3l, so is 2n. Hence so is their difference. *)
(*fr1 Après [split.], sens direct : [intros h. destruct h as [k hk]. split.] Les témoins sont [3 * k] et [2 * k].

Réciproque : obtenez par [destruct] les égalités [hk : n = k * 2] et [hl : n = l * 3]. Faites [replace n with (3 * n - 2 * n) by ring. apply divide_sub.] Puis [exists k. rewrite hk. ring.] et de même avec [l]. *)
(*en1 After [split.], forwards: [intros h. destruct h as [k hk]. split.] The witnesses are [3 * k] and [2 * k].

Converse: use [destruct] to get the equalities [hk : n = k * 2] and [hl : n = l * 3]. Do [replace n with (3 * n - 2 * n) by ring. apply divide_sub.] Then [exists k. rewrite hk. ring.] and likewise with [l]. *)
(* Begin solution for the teacher. *)
split.
- intros h. destruct h as [k hk]. split.
  + exists (3 * k). rewrite hk. ring.
  + exists (2 * k). rewrite hk. ring.
- intros h. destruct h as [h2 h3].
  destruct h2 as [k hk]. destruct h3 as [l hl].
  replace n with (3 * n - 2 * n) by ring. apply divide_sub.
  + exists k. rewrite hk. ring.
  + exists l. rewrite hl. ring.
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

Entre deux nombres écrits en chiffres, une inégalité stricte se prouve par [reflexivity], une inégalité large par [discriminate]. *)
(*en If a = bq + r with 0 ≤ r < b, then q is the quotient [a / b] and r the remainder [a mod b]. This is the lemma [mod_unique], to which we give q.

Between two numbers written in digits, a strict inequality is proved by [reflexivity], a weak one by [discriminate]. *)
Lemma example_remainder n : (6 * n + 5) mod 3 = 2.
Proof.
apply (mod_unique (2 * n + 1)).
- ring.
- split.
  + discriminate.
  + reflexivity.
Qed.

(*fr *** D'un reste à l'autre

Le reste de la division de n par 12 est 7. Montrez que le reste de sa division par 4 est 3.

[rewrite (div_mod n 12).] remplace n par son écriture « 12 × quotient + reste ». *)
(*en *** From one remainder to another

The remainder of n divided by 12 is 7. Show that its remainder when divided by 4 is 3.

[rewrite (div_mod n 12).] replaces n with its expression “12 × quotient + remainder”. *)
Lemma remainder_12_to_4 n : n mod 12 = 7 -> n mod 4 = 3.
Proof.
(*fr3 Dans 12q + 7, combien de paquets de 4 peut-on faire ? *)
(*en3 How many groups of 4 can you make out of 12q + 7? *)
(*fr2 Écrivez n = 12q + 7, où q est le quotient de n par 12. Mettez cela sous la forme 4 × (…) + 3, et concluez par l'unicité du reste. *)
(*en2 Write n = 12q + 7, where q is the quotient of n by 12. Put this in the form 4 × (…) + 3, and conclude by the uniqueness of the remainder. *)
(*fr1 Faites [intros h. rewrite (div_mod n 12), h.] puis [apply (mod_unique (3 * (n / 12) + 1)).] L'égalité se prouve par [ring] ; l'encadrement par [split], [discriminate] et [reflexivity]. *)
(*en1 Do [intros h. rewrite (div_mod n 12), h.] then [apply (mod_unique (3 * (n / 12) + 1)).] The equality is proved by [ring]; the bounds by [split], [discriminate] and [reflexivity]. *)
(* Begin solution for the teacher. *)
intros h. rewrite (div_mod n 12), h.
apply (mod_unique (3 * (n / 12) + 1)).
- ring.
- split.
  + discriminate.
  + reflexivity.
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
(*fr1 Après [destruct (even_or_odd n) as [k hk].], faites [destruct hk as [h | h].] Les témoins sont [k * (n + 1)], puis [n * (k + 1)]. Chaque cas se termine par [rewrite h. ring.] *)
(*en1 After [destruct (even_or_odd n) as [k hk].], do [destruct hk as [h | h].] The witnesses are [k * (n + 1)], then [n * (k + 1)]. Each case ends with [rewrite h. ring.] *)
(* Begin solution for the teacher. *)
destruct (even_or_odd n) as [k hk]. destruct hk as [h | h].
- exists (k * (n + 1)). rewrite h. ring.
- exists (n * (k + 1)). rewrite h. ring.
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
(*fr1 Faites [intros h. subst n.] puis [destruct (consecutive_even k) as [m hm]. exists m.] Faites apparaître le produit par [replace ((2 * k + 1) ^ 2 - 1) with (4 * (k * (k + 1))) by ring.] et terminez par [rewrite hm. ring.] *)
(*en1 Do [intros h. subst n.] then [destruct (consecutive_even k) as [m hm]. exists m.] Bring out the product with [replace ((2 * k + 1) ^ 2 - 1) with (4 * (k * (k + 1))) by ring.] and finish with [rewrite hm. ring.] *)
(* Begin solution for the teacher. *)
intros h. subst n.
destruct (consecutive_even k) as [m hm]. exists m.
replace ((2 * k + 1) ^ 2 - 1) with (4 * (k * (k + 1))) by ring.
rewrite hm. ring.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros h. destruct (consecutive_even k) as [m hm]. exists m. nia.
Qed.
(* End other solution for the teacher. *)

(*fr [a ≡ b [n]] se lit « a est congru à b modulo n », et signifie que n divise a − b. Au clavier, on peut taper [a == b [n]].

[unfold congruent.] remplace les congruences du but par cette définition. *)
(*en [a ≡ b [n]] reads “a is congruent to b modulo n”, and means that n divides a − b. On the keyboard, you can type [a == b [n]].

[unfold congruent.] replaces the congruences in the goal with this definition. *)
Lemma example_congruence a b n : a ≡ b [n] -> a + 1 ≡ b + 1 [n].
Proof.
unfold congruent.
intros h.
replace (a + 1 - (b + 1)) with (a - b) by ring.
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
(*fr1 Faites [unfold congruent. intros hab hbc.] puis [replace (a - c) with ((a - b) + (b - c)) by ring.] Concluez par [apply divide_add; assumption.] *)
(*en1 Do [unfold congruent. intros hab hbc.] then [replace (a - c) with ((a - b) + (b - c)) by ring.] Finish with [apply divide_add; assumption.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Congruence.congr_trans.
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
(*fr1 Faites [unfold congruent. intros hab hcd.] puis [replace (a * c - b * d) with (c * (a - b) + b * (c - d)) by ring.] Concluez par [apply divide_linear; assumption.] *)
(*en1 Do [unfold congruent. intros hab hcd.] then [replace (a * c - b * d) with (c * (a - b) + b * (c - d)) by ring.] Finish with [apply divide_linear; assumption.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Congruence.congr_mul.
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
(*fr1 [apply mod_0_divide_equiv.] donne une égalité sans lettres. [vm_compute.] la réduit à [0 = 0], et [reflexivity.] conclut. *)
(*en1 [apply mod_0_divide_equiv.] gives an equality without letters. [vm_compute.] reduces it to [0 = 0], and [reflexivity.] finishes. *)
(* Begin solution for the teacher. *)
apply mod_0_divide_equiv. vm_compute. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Si l'exposant est une lettre, aucun calcul ne peut conclure : il faut raisonner. Ici 8 ≡ 1 (mod 7), donc 8ⁿ + 6 ≡ 1ⁿ + 6 ≡ 0.

[apply (congr_trans x).] prouve une congruence en passant par x. Dans [rewrite … by assumption.], la fin justifie la condition du lemme, ici 0 ≤ n. *)
(*en If the exponent is a letter, no computation can settle the matter: you have to reason. Here 8 ≡ 1 (mod 7), so 8ⁿ + 6 ≡ 1ⁿ + 6 ≡ 0.

[apply (congr_trans x).] proves a congruence by going through x. In [rewrite … by assumption.], the ending justifies the lemma's condition, here 0 ≤ n. *)
Lemma example_powers n : 0 <= n -> (7 | 8 ^ n + 6).
Proof.
intros hn. apply congr_0_equiv.
apply (congr_trans (1 ^ n + 6)).
- apply congr_add.
  + apply congr_pow. exists 1. reflexivity.
  + apply congr_refl.
- rewrite pow_1_l by assumption. exists 1. reflexivity.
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
(*fr1 Faites [intros hm hn. apply congr_0_equiv.] puis [apply (congr_trans (1 ^ m + (-1) ^ (2 * n + 1))).]
- [apply congr_add; apply congr_pow.] laisse deux congruences, de témoins 2 et 5.
- [rewrite pow_1_l, pow_minus_1_odd by assumption.] puis [exists 0. reflexivity.] *)
(*en1 Do [intros hm hn. apply congr_0_equiv.] then [apply (congr_trans (1 ^ m + (-1) ^ (2 * n + 1))).]
- [apply congr_add; apply congr_pow.] leaves two congruences, with witnesses 2 and 5.
- [rewrite pow_1_l, pow_minus_1_odd by assumption.] then [exists 0. reflexivity.] *)
(* Begin solution for the teacher. *)
intros hm hn. apply congr_0_equiv.
apply (congr_trans (1 ^ m + (-1) ^ (2 * n + 1))).
- apply congr_add; apply congr_pow.
  + exists 2. reflexivity.
  + exists 5. reflexivity.
- rewrite pow_1_l, pow_minus_1_odd by assumption. exists 0. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Les puissances de 7

Les puissances de 7 se terminent par 1, 7, 9, 3, 1, 7, 9, 3… Montrez que 7⁴ⁿ⁺³ se termine toujours par 3.

Les lemmes sur les puissances demandent des exposants positifs : chaque condition devient un but de plus. *)
(*en *** The powers of 7

The powers of 7 end in 1, 7, 9, 3, 1, 7, 9, 3… Show that 7⁴ⁿ⁺³ always ends in 3.

The lemmas on powers ask for non-negative exponents: each condition becomes one more goal. *)
Lemma powers_of_7 n : 0 <= n -> 7 ^ (4 * n + 3) ≡ 3 [10].
Proof.
(*fr3 Le cycle recommence parce que 7⁴ = 2401 se termine par 1. *)
(*en3 The cycle starts again because 7⁴ = 2401 ends in 1. *)
(*fr2 Écrivez 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, le premier facteur est congru à 1 et le second à 3 : multipliez ces deux congruences. *)
(*en2 Write 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, the first factor is congruent to 1 and the second to 3: multiply these two congruences. *)
(*fr1 Faites [intros hn. rewrite pow_add, pow_mul.] Dans le premier but, [apply (congr_mul _ 1 _ 3).] sépare les facteurs (Coq devine les [_]) : utilisez [congr_pow_1] et le témoin 240 pour l'un, le témoin 34 pour l'autre. Les conditions de signe se prouvent par [discriminate], [assumption] et [mul_nonneg]. *)
(*en1 Do [intros hn. rewrite pow_add, pow_mul.] In the first goal, [apply (congr_mul _ 1 _ 3).] separates the factors (Coq guesses each [_]): use [congr_pow_1] and the witness 240 for one, the witness 34 for the other. The sign conditions are proved with [discriminate], [assumption] and [mul_nonneg]. *)
(* Begin solution for the teacher. *)
intros hn. rewrite pow_add, pow_mul.
- apply (congr_mul _ 1 _ 3).
  + apply congr_pow_1.
    * assumption.
    * exists 240. reflexivity.
  + exists 34. reflexivity.
- discriminate.
- assumption.
- apply mul_nonneg.
  + discriminate.
  + assumption.
- discriminate.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros hn. rewrite pow_add, pow_mul by lia.
apply (congr_mul _ 1 _ 3); [apply congr_pow_1; [lia |] |]; now apply congr_mod_equiv.
Qed.
(* End other solution for the teacher. *)

(*fr ** Tableaux de cas *)
(*en ** Tables of cases *)

(*fr Modulo 7, il n'y a que sept restes : on peut les essayer tous. [study (n mod 7) between 0 and 6 as h.] crée un but par valeur, puis un huitième où le reste sortirait de ces bornes, que [mod_out_of_range] réfute.

Le sélecteur [1-7:] traite les sept premiers buts d'un coup. Auparavant, [mod_pow] fait apparaître [n mod 7] dans le but. *)
(*en Modulo 7 there are only seven remainders: we can try them all. [study (n mod 7) between 0 and 6 as h.] makes one goal per value, then an eighth where the remainder would fall outside these bounds, which [mod_out_of_range] refutes.

The selector [1-7:] deals with the first seven goals at once. Beforehand, [mod_pow] makes [n mod 7] appear in the goal. *)
Lemma example_study n : n ^ 2 mod 7 <> 3.
Proof.
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; discriminate.
apply mod_out_of_range in h. contradiction.
Qed.

(*fr *** Fermat modulo 7

Pour tout entier n, n⁷ est congru à n modulo 7. C'est un cas du petit théorème de Fermat. *)
(*en *** Fermat modulo 7

For every integer n, n⁷ is congruent to n modulo 7. This is a case of Fermat's little theorem. *)
Lemma fermat_7 n : n ^ 7 ≡ n [7].
Proof.
(*fr3 Il y a une infinité d'entiers, mais seul compte leur reste modulo 7. *)
(*en3 There are infinitely many integers, but only their remainder modulo 7 matters. *)
(*fr2 Traduisez la congruence en une égalité de restes, et exprimez celui de n⁷ à l'aide de celui de n. Dressez le tableau des sept cas : chacun est un simple calcul. *)
(*en2 Turn the congruence into an equality of remainders, and express that of n⁷ through that of n. Draw up the table of seven cases: each is a mere computation. *)
(*fr1 Faites [apply congr_mod_equiv. rewrite mod_pow.] puis [study (n mod 7) between 0 and 6 as h.] La ligne [1-7: rewrite <- h; reflexivity.] règle les sept restes. Pour le dernier but : [apply mod_out_of_range in h. contradiction.] *)
(*en1 Do [apply congr_mod_equiv. rewrite mod_pow.] then [study (n mod 7) between 0 and 6 as h.] The line [1-7: rewrite <- h; reflexivity.] settles the seven remainders. For the last goal: [apply mod_out_of_range in h. contradiction.] *)
(* Begin solution for the teacher. *)
apply congr_mod_equiv. rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; reflexivity.
apply mod_out_of_range in h. contradiction.
Qed.
(* End solution for the teacher. *)

(*fr Quand le but est un « ou », le bon côté change d'un cas à l'autre. Une fois les calculs faits, [tauto] le trouve : cette tactique prouve ce qui relève de la seule logique. *)
(*en When the goal is an “or”, the right side to pick changes from case to case. Once the calculations are done, [tauto] finds it: this tactic proves whatever is a matter of logic alone. *)
Lemma example_tauto n : n ^ 2 mod 4 = 0 \/ n ^ 2 mod 4 = 1.
Proof.
rewrite mod_pow.
study (n mod 4) between 0 and 3 as h.
1-4: rewrite <- h; compute.
1-4: tauto.
apply mod_out_of_range in h. contradiction.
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
(*fr1 Faites [rewrite mod_pow.] et [study (n mod 7) between 0 and 6 as h.] puis [1-7: rewrite <- h; compute; tauto.] Le dernier but se règle par [apply mod_out_of_range in h. contradiction.] *)
(*en1 Do [rewrite mod_pow.] and [study (n mod 7) between 0 and 6 as h.] then [1-7: rewrite <- h; compute; tauto.] The last goal is settled by [apply mod_out_of_range in h. contradiction.] *)
(* Begin solution for the teacher. *)
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; compute; tauto.
apply mod_out_of_range in h. contradiction.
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
(*fr1 Après [intros ha hb.], posez [assert (not_6 : n mod 7 <> 6).] Pour le prouver : [rewrite ha, mod_pow.], [study (a mod 7) between 0 and 6 as h.], [1-7: rewrite <- h; discriminate.] et [mod_out_of_range].

Ensuite [rewrite hb. rewrite hb in not_6.] puis [destruct (cube_mod_7 b); tauto.] *)
(*en1 After [intros ha hb.], state [assert (not_6 : n mod 7 <> 6).] To prove it: [rewrite ha, mod_pow.], [study (a mod 7) between 0 and 6 as h.], [1-7: rewrite <- h; discriminate.] and [mod_out_of_range].

Next [rewrite hb. rewrite hb in not_6.] then [destruct (cube_mod_7 b); tauto.] *)
(* Begin solution for the teacher. *)
intros ha hb.
assert (not_6 : n mod 7 <> 6).
- rewrite ha, mod_pow.
  study (a mod 7) between 0 and 6 as h.
  1-7: rewrite <- h; discriminate.
  apply mod_out_of_range in h. contradiction.
- rewrite hb. rewrite hb in not_6.
  destruct (cube_mod_7 b); tauto.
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
(*fr1 Dans l'ordre :
- [rewrite mod_add, (mod_pow a), (mod_pow b).]
- [study (a mod 4) between 0 and 3 as ha.]
- [5: apply mod_out_of_range in ha; contradiction.]
- [all: study (b mod 4) between 0 and 3 as hb.] Les buts 5, 10, 15 et 20 sont hors bornes : écartez-les de même.
- [all: rewrite <- ha, <- hb; discriminate.] *)
(*en1 In order:
- [rewrite mod_add, (mod_pow a), (mod_pow b).]
- [study (a mod 4) between 0 and 3 as ha.]
- [5: apply mod_out_of_range in ha; contradiction.]
- [all: study (b mod 4) between 0 and 3 as hb.] Goals 5, 10, 15 and 20 are out of range: dismiss them likewise.
- [all: rewrite <- ha, <- hb; discriminate.] *)
(* Begin solution for the teacher. *)
rewrite mod_add, (mod_pow a), (mod_pow b).
study (a mod 4) between 0 and 3 as ha.
5: apply mod_out_of_range in ha; contradiction.
all: study (b mod 4) between 0 and 3 as hb.
5,10,15,20: apply mod_out_of_range in hb; contradiction.
all: rewrite <- ha, <- hb; discriminate.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite mod_add.
now destruct (example_tauto a) as [-> | ->], (example_tauto b) as [-> | ->].
Qed.
(* End other solution for the teacher. *)
