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
(*fr1 Après [intros ha hb.], faites [destruct ha as [k hk].] et [destruct hb as [l hl].] Terminez par [exists (k + l). rewrite hk, hl. ring.] *)
(*en1 After [intros ha hb.], do [destruct ha as [k hk].] and [destruct hb as [l hl].] Finish with [exists (k + l). rewrite hk, hl. ring.] *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Divide.divide_add.
Qed.
(* End solution for the teacher. *)

(*fr Plutôt que de revenir aux témoins, on peut citer un lemme. [divide_linear] dit qu'un diviseur de a et de b divise toute combinaison [u * a + v * b]. Il a deux hypothèses : [apply] laisse donc deux buts.

Encore faut-il que le but ait exactement cette forme : [replace x with y by ring.] y remplace x par une expression égale y. *)
(*en Instead of going back to witnesses, you can cite a lemma. [divide_linear] says that a divisor of a and b divides any combination [u * a + v * b]. It has two hypotheses, so [apply] leaves two goals.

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

L'encadrement [0 <= r < b] est un « et ». Entre deux nombres écrits en chiffres, une inégalité stricte se prouve par [reflexivity], une inégalité large par [discriminate]. *)
(*en If a = bq + r with 0 ≤ r < b, then q is the quotient [a / b] and r the remainder [a mod b]. This is the lemma [mod_unique], to which we give q.

The double inequality [0 <= r < b] is an “and”. Between two numbers written in digits, a strict inequality is proved by [reflexivity], a weak one by [discriminate]. *)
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

Commencez par remplacer n par son écriture « 12 × quotient + reste », avec [rewrite (div_mod n 12).] Plus tard, cela changerait aussi le n de [n / 12]. *)
(*en *** From one remainder to another

The remainder of n divided by 12 is 7. Show that its remainder when divided by 4 is 3.

Start by replacing n with its expression “12 × quotient + remainder”, using [rewrite (div_mod n 12).] Later on, this would also change the n in [n / 12]. *)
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

[unfold congruent.] remplace les congruences du but par cette définition. Même sans cela, Coq sait qu'une congruence est une divisibilité : [exists] lui donne un témoin, et un lemme sur l'une s'applique à l'autre. *)
(*en [a ≡ b [n]] reads “a is congruent to b modulo n”, and means that n divides a − b. On the keyboard, you can type [a == b [n]].

[unfold congruent.] replaces the congruences in the goal with this definition. Even without it, Coq knows that a congruence is a divisibility: [exists] gives it a witness, and a lemma about one applies to the other. *)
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

Les lemmes sur les puissances demandent des exposants positifs : chaque condition devient un but de plus. Quand vous donnez ses nombres à un lemme, écrivez [_] pour ceux que Coq peut deviner : [(divide_trans _ 10 _)] suffit à la place de [(divide_trans a 10 b)]. *)
(*en *** The powers of 7

The powers of 7 end in 1, 7, 9, 3, 1, 7, 9, 3… Show that 7⁴ⁿ⁺³ always ends in 3.

The lemmas on powers ask for non-negative exponents: each condition becomes one more goal. When you give a lemma its numbers, write [_] for those that Coq can guess: [(divide_trans _ 10 _)] does as well as [(divide_trans a 10 b)]. *)
Lemma powers_of_7 n : 0 <= n -> 7 ^ (4 * n + 3) ≡ 3 [10].
Proof.
(*fr3 Le cycle recommence parce que 7⁴ = 2401 se termine par 1. *)
(*en3 The cycle starts again because 7⁴ = 2401 ends in 1. *)
(*fr2 Écrivez 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, le premier facteur est congru à 1 et le second à 3 : multipliez ces deux congruences. *)
(*en2 Write 7⁴ⁿ⁺³ = (7⁴)ⁿ × 7³. Modulo 10, the first factor is congruent to 1 and the second to 3: multiply these two congruences. *)
(*fr1 Faites [intros hn. rewrite pow_add, pow_mul.] Dans le premier but, [apply (congr_mul _ 1 _ 3).] sépare les facteurs : utilisez [congr_pow_1] et le témoin 240 pour l'un, le témoin 34 pour l'autre. Les conditions de signe se prouvent par [discriminate], [assumption] et [mul_nonneg]. *)
(*en1 Do [intros hn. rewrite pow_add, pow_mul.] In the first goal, [apply (congr_mul _ 1 _ 3).] separates the factors: use [congr_pow_1] and the witness 240 for one, the witness 34 for the other. The sign conditions are proved with [discriminate], [assumption] and [mul_nonneg]. *)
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

(*fr Modulo 7, il n'y a que sept restes : on peut les essayer tous. [study (n mod 7) between 0 and 6 as h.] crée un but par valeur, puis un huitième où le reste sortirait de ces bornes. [mod_out_of_range] en déduit 7 ≤ 0, que [contradiction] rejette. Les parenthèses autour de [n mod 7] sont obligatoires.

Le sélecteur [1-7:] traite les sept premiers buts d'un coup. Auparavant, [mod_pow] fait apparaître [n mod 7] dans le but. Le fait obtenu s'écrit [h : 0 = n mod 7], d'où la flèche de [rewrite <- h]. *)
(*en Modulo 7 there are only seven remainders: we can try them all. [study (n mod 7) between 0 and 6 as h.] makes one goal per value, then an eighth where the remainder would fall outside these bounds. From this [mod_out_of_range] deduces 7 ≤ 0, which [contradiction] rejects. The parentheses around [n mod 7] are required.

The selector [1-7:] deals with the first seven goals at once. Beforehand, [mod_pow] makes [n mod 7] appear in the goal. The new fact reads [h : 0 = n mod 7], hence the arrow in [rewrite <- h]. *)
Lemma example_study n : n ^ 2 mod 7 <> 3.
Proof.
rewrite mod_pow.
study (n mod 7) between 0 and 6 as h.
1-7: rewrite <- h; discriminate.
apply mod_out_of_range in h. contradiction.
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

Ensuite [rewrite hb. rewrite hb in not_6.] puis [destruct (cube_mod_7 b) as [h | h]; tauto.] *)
(*en1 After [intros ha hb.], state [assert (not_6 : n mod 7 <> 6).] To prove it: [rewrite ha, mod_pow.], [study (a mod 7) between 0 and 6 as h.], [1-7: rewrite <- h; discriminate.] and [mod_out_of_range].

Next [rewrite hb. rewrite hb in not_6.] then [destruct (cube_mod_7 b) as [h | h]; tauto.] *)
(* Begin solution for the teacher. *)
intros ha hb.
assert (not_6 : n mod 7 <> 6).
- rewrite ha, mod_pow.
  study (a mod 7) between 0 and 6 as h.
  1-7: rewrite <- h; discriminate.
  apply mod_out_of_range in h. contradiction.
- rewrite hb. rewrite hb in not_6.
  destruct (cube_mod_7 b) as [h | h]; tauto.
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

(*fr ** Trouver toutes les solutions *)
(*en ** Finding all the solutions *)

(*fr [findall (fun n => …)] se lit « trouver tous les n tels que… ». On répond par une liste, comme dans [exists [0; 3].], puis [split] sépare les deux moitiés de la preuve.

- Chaque élément de la liste convient : c'est [Forall]. [repeat apply all_cons.] répète ce lemme pour créer un but par élément, et [all_nil] règle la liste vide qui reste.
- Toute solution est dans la liste : c'est [In], que [simpl] change en une suite de « ou ». *)
(*en [findall (fun n => …)] reads “find all n such that…”. Answer with a list, as in [exists [0; 3].]; then [split] separates the two halves of the proof.

- Each element of the list works: this is [Forall]. [repeat apply all_cons.] repeats that lemma to make one goal per element, and [all_nil] settles the empty list that remains.
- Every solution is in the list: this is [In], which [simpl] turns into a chain of “or”. *)
Lemma example_findall : findall (fun n => n * (n - 3) = 0).
Proof.
exists [0; 3]. split.
- repeat apply all_cons.
  1,2: reflexivity.
  apply all_nil.
- intros n h. simpl.
  apply mul_eq_0 in h. destruct h as [h | h].
  + left. symmetry. exact h.
  + right. left. symmetry. apply sub_eq_0_equiv. exact h.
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
(*fr1 Faites [exists [3; -2]. split.] La première moitié est celle de l'exemple. Dans la seconde, après [intros n h. simpl.], posez [assert (product : (n - 3) * (n - (-2)) = 0).]
- Pour le prouver : [replace ((n - 3) * (n - (-2))) with (n ^ 2 - (n + 6)) by ring. rewrite h. ring.]
- Ensuite [apply mul_eq_0 in product.], [destruct], et dans chaque cas le bon côté, [symmetry] et [sub_eq_0_equiv]. *)
(*en1 Do [exists [3; -2]. split.] The first half is as in the example. In the second, after [intros n h. simpl.], state [assert (product : (n - 3) * (n - (-2)) = 0).]
- To prove it: [replace ((n - 3) * (n - (-2))) with (n ^ 2 - (n + 6)) by ring. rewrite h. ring.]
- Next [apply mul_eq_0 in product.], [destruct], and in each case the correct side, [symmetry] and [sub_eq_0_equiv]. *)
(* Begin solution for the teacher. *)
exists [3; -2]. split.
- repeat apply all_cons.
  1,2: reflexivity.
  apply all_nil.
- intros n h. simpl.
  assert (product : (n - 3) * (n - (-2)) = 0).
  + replace ((n - 3) * (n - (-2))) with (n ^ 2 - (n + 6)) by ring. rewrite h. ring.
  + apply mul_eq_0 in product. destruct product as [first | second].
    * left. symmetry. apply sub_eq_0_equiv. exact first.
    * right. left. symmetry. apply sub_eq_0_equiv. exact second.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
exists [3; -2]. split.
- repeat constructor.
- intros n h. simpl. nia.
Qed.
(* End other solution for the teacher. *)

(*fr Souvent, on encadre l'inconnue, puis on essaie toutes les valeurs. Ici [divide_bounds] place les diviseurs de 3 entre −3 et 3, et [out_of_range] réfute le dernier but de [study].

[try] essaie une tactique, et ne fait rien là où elle échoue : [all: try discriminate.] élimine les valeurs qui ne divisent pas 3, et laisse les autres. *)
(*en Often we bound the unknown, then try every value. Here [divide_bounds] puts the divisors of 3 between −3 and 3, and [out_of_range] refutes the last goal of [study].

[try] attempts a tactic, and does nothing where it fails: [all: try discriminate.] removes the values that do not divide 3, and leaves the others. *)
Lemma example_divisors : findall (fun n => (n | 3)).
Proof.
exists [-3; -1; 1; 3]. split.
- repeat apply all_cons.
  1-4: apply mod_0_divide_equiv; reflexivity.
  apply all_nil.
- intros n h.
  study n between -3 and 3 as hn.
  1-7: subst n; apply mod_0_divide_equiv in h.
  all: try discriminate.
  1-4: simpl; tauto.
  apply out_of_range in hn. exfalso. apply hn.
  apply (divide_bounds n 3).
  + reflexivity.
  + exact h.
Qed.

(*fr *** Quand n divise n + 8

Trouvez tous les entiers naturels n qui divisent n + 8.

Si un lemme a deux hypothèses, [apply … in h.] en trouve une dans [h], et fait de l'autre un second but. *)
(*en *** When n divides n + 8

Find all non-negative integers n that divide n + 8.

If a lemma has two hypotheses, [apply … in h.] finds one in [h], and makes the other a second goal. *)
Lemma divide_n_plus_8 : findall (fun n => 0 <= n /\ (n | n + 8)).
Proof.
(*fr3 n divise toujours n. S'il divise aussi n + 8, que divise-t-il encore ? *)
(*en3 n always divides n. If it also divides n + 8, what else does it divide? *)
(*fr2 La liste est celle des diviseurs positifs de 8. Vérifiez-les un à un. Réciproquement, montrez que n divise 8, puis essayez les valeurs de 0 à 8 ; le cas hors bornes est exclu, car un diviseur de 8 ne dépasse pas 8. *)
(*en2 The list is that of the positive divisors of 8. Check them one by one. Conversely, show that n divides 8, then try the values from 0 to 8; the out-of-range case is ruled out, as a divisor of 8 is at most 8. *)
(*fr1 Faites [exists [1; 2; 4; 8]. split.] Après [repeat apply all_cons.], chaque élément demande [split], puis [discriminate] pour le signe et [mod_0_divide_equiv] pour la divisibilité. Pour la réciproque :
- [intros n h. destruct h as [sign h]. apply divide_add_rev in h.] change [h] en « n divise 8 » ; [2: apply divide_refl.] en justifie la condition.
- [study n between 0 and 8 as hn.] puis [1-9: subst n; apply mod_0_divide_equiv in h.]
- [all: try discriminate.] puis [1-4: simpl; tauto.]
- [apply out_of_range in hn. exfalso. apply hn. split.] Concluez avec [sign] et [divide_le]. *)
(*en1 Do [exists [1; 2; 4; 8]. split.] After [repeat apply all_cons.], each element needs [split], then [discriminate] for the sign and [mod_0_divide_equiv] for the divisibility. For the converse:
- [intros n h. destruct h as [sign h]. apply divide_add_rev in h.] turns [h] into “n divides 8”; [2: apply divide_refl.] justifies its condition.
- [study n between 0 and 8 as hn.] then [1-9: subst n; apply mod_0_divide_equiv in h.]
- [all: try discriminate.] then [1-4: simpl; tauto.]
- [apply out_of_range in hn. exfalso. apply hn. split.] Finish with [sign] and [divide_le]. *)
(* Begin solution for the teacher. *)
exists [1; 2; 4; 8]. split.
- repeat apply all_cons.
  5: apply all_nil.
  all: split.
  all: try discriminate.
  all: apply mod_0_divide_equiv; reflexivity.
- intros n h. destruct h as [sign h].
  apply divide_add_rev in h.
  2: apply divide_refl.
  study n between 0 and 8 as hn.
  1-9: subst n; apply mod_0_divide_equiv in h.
  all: try discriminate.
  1-4: simpl; tauto.
  apply out_of_range in hn. exfalso. apply hn. split.
  + exact sign.
  + apply divide_le.
    * reflexivity.
    * exact h.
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

Pour quels entiers relatifs n la fraction (2n + 1)/(n − 2) est-elle un entier ? Autrement dit, trouvez tous les n tels que n − 2 divise 2n + 1.

[replace x with y in h by ring.] agit sur l'hypothèse [h] au lieu du but. Le lemme [sub_bounds] permet de décaler un encadrement. *)
(*en *** When a fraction is an integer

For which integers n, of either sign, is the fraction (2n + 1)/(n − 2) an integer? In other words, find all n such that n − 2 divides 2n + 1.

[replace x with y in h by ring.] acts on the hypothesis [h] instead of the goal. The lemma [sub_bounds] shifts a double inequality. *)
Lemma whole_fraction : findall (fun n => (n - 2 | 2 * n + 1)).
Proof.
(*fr3 Retranchez de 2n + 1 un multiple de n − 2 pour qu'il ne reste qu'une constante. N'oubliez pas les diviseurs négatifs. *)
(*en3 Take a multiple of n − 2 away from 2n + 1 so that only a constant remains. Do not forget the negative divisors. *)
(*fr2 Comme 2n + 1 = 2(n − 2) + 5, l'entier n − 2 divise 5 : il y a quatre solutions. Pour la réciproque, essayez les valeurs de n de −3 à 7. Le cas hors bornes est exclu : retranchez 2 dans l'encadrement, et vous obtenez celui d'un diviseur de 5. *)
(*en2 Since 2n + 1 = 2(n − 2) + 5, the integer n − 2 divides 5: there are four solutions. For the converse, try the values of n from −3 to 7. The out-of-range case is ruled out: take 2 away throughout the double inequality, and you get the bounds on a divisor of 5. *)
(*fr1 Faites [exists [-3; 1; 3; 7]. split.] La liste se vérifie comme dans l'exemple. Pour la réciproque, après [intros n h.] :
- [replace (2 * n + 1) with (2 * (n - 2) + 5) in h by ring.] Puis [apply divide_add_rev in h.] et [2: exists 2; reflexivity.]
- [study n between -3 and 7 as hn.]
- [1-11: subst n; apply mod_0_divide_equiv in h.]
- Terminez comme dans l'exemple. Le dernier encadrement vient de [apply (sub_bounds 2). apply (divide_bounds (n - 2) 5).] *)
(*en1 Do [exists [-3; 1; 3; 7]. split.] The list is checked as in the example. For the converse, after [intros n h.]:
- [replace (2 * n + 1) with (2 * (n - 2) + 5) in h by ring.] Then [apply divide_add_rev in h.] and [2: exists 2; reflexivity.]
- [study n between -3 and 7 as hn.]
- [1-11: subst n; apply mod_0_divide_equiv in h.]
- Finish as in the example. The last bounds come from [apply (sub_bounds 2). apply (divide_bounds (n - 2) 5).] *)
(* Begin solution for the teacher. *)
exists [-3; 1; 3; 7]. split.
- repeat apply all_cons.
  1-4: apply mod_0_divide_equiv; reflexivity.
  apply all_nil.
- intros n h.
  replace (2 * n + 1) with (2 * (n - 2) + 5) in h by ring.
  apply divide_add_rev in h.
  2: exists 2; reflexivity.
  study n between -3 and 7 as hn.
  1-11: subst n; apply mod_0_divide_equiv in h.
  all: try discriminate.
  1-4: simpl; tauto.
  apply out_of_range in hn. exfalso. apply hn.
  apply (sub_bounds 2). apply (divide_bounds (n - 2) 5).
  + reflexivity.
  + exact h.
Qed.
(* End solution for the teacher. *)

(*fr ** Récurrence *)
(*en ** Induction *)

(*fr Sur [Z], on ne raisonne pas par récurrence avec [induction], mais avec le lemme [nonneg_induction]. Appliquez-le _avant_ tout [intros], quand le but commence par [forall n, 0 <= n ->] : il laisse l'initialisation et l'hérédité.

Dans l'hérédité, [pow_succ] sort un facteur de la puissance, puis [replace] fait apparaître l'expression du rang n. *)
(*en On [Z], we do not argue by induction with [induction], but with the lemma [nonneg_induction]. Apply it _before_ any [intros], while the goal starts with [forall n, 0 <= n ->]: it leaves the base case and the inductive step.

In the inductive step, [pow_succ] takes one factor out of the power, then [replace] brings out the expression for n. *)
Lemma example_induction : forall n, 0 <= n -> (3 | 4 ^ n + 2).
Proof.
apply nonneg_induction.
- exists 1. reflexivity.
- intros n hn IH. destruct IH as [k hk].
  rewrite pow_succ by assumption.
  replace (4 * 4 ^ n + 2) with (4 * (4 ^ n + 2) - 6) by ring.
  rewrite hk. exists (4 * k - 2). ring.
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
(*fr1 Après [apply nonneg_induction.], le premier témoin est 0. Pour l'hérédité :
- [intros n hn IH. destruct IH as [k hk]. rewrite pow_succ by assumption.]
- [replace (4 * 4 ^ n + 15 * (n + 1) - 1) with (4 * (4 ^ n + 15 * n - 1) - 45 * n + 18) by ring.]
- [rewrite hk. exists (4 * k - 5 * n + 2). ring.] *)
(*en1 After [apply nonneg_induction.], the first witness is 0. For the inductive step:
- [intros n hn IH. destruct IH as [k hk]. rewrite pow_succ by assumption.]
- [replace (4 * 4 ^ n + 15 * (n + 1) - 1) with (4 * (4 ^ n + 15 * n - 1) - 45 * n + 18) by ring.]
- [rewrite hk. exists (4 * k - 5 * n + 2). ring.] *)
(* Begin solution for the teacher. *)
apply nonneg_induction.
- exists 0. reflexivity.
- intros n hn IH. destruct IH as [k hk].
  rewrite pow_succ by assumption.
  replace (4 * 4 ^ n + 15 * (n + 1) - 1) with (4 * (4 ^ n + 15 * n - 1) - 45 * n + 18) by ring.
  rewrite hk. exists (4 * k - 5 * n + 2). ring.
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
(*fr1 Après [apply nonneg_induction.], l'initialisation est [exists 0. ring.] Pour l'hérédité :
- [intros n hn IH. rewrite (pow_succ a), (pow_succ b) by assumption.]
- [replace (a * a ^ n - b * b ^ n) with (a * (a ^ n - b ^ n) + b ^ n * (a - b)) by ring.]
- [apply divide_linear.] puis [IH] et [divide_refl]. *)
(*en1 After [apply nonneg_induction.], the base case is [exists 0. ring.] For the inductive step:
- [intros n hn IH. rewrite (pow_succ a), (pow_succ b) by assumption.]
- [replace (a * a ^ n - b * b ^ n) with (a * (a ^ n - b ^ n) + b ^ n * (a - b)) by ring.]
- [apply divide_linear.] then [IH] and [divide_refl]. *)
(* Begin solution for the teacher. *)
apply nonneg_induction.
- exists 0. ring.
- intros n hn IH.
  rewrite (pow_succ a), (pow_succ b) by assumption.
  replace (a * a ^ n - b * b ^ n) with (a * (a ^ n - b ^ n) + b ^ n * (a - b)) by ring.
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
(*fr1 Faites [intros hn. split; intros h.]
- Hérédité : [rewrite pow_succ by assumption.], [replace (10 * 10 ^ n + 1) with (10 ^ n + 1 + 10 ^ n * 9) by ring.] et [apply divide_add.]
- Jamais vraie : posez [assert (two : (9 | 10 ^ n + 1 - (10 ^ n - 1 ^ n))).], que prouvent [divide_sub] et [apply (difference_of_powers 10 1).] Ensuite [rewrite pow_1_l in two by assumption.] et [replace (10 ^ n + 1 - (10 ^ n - 1)) with 2 in two by ring.] Réfutez [two] avec [mod_0_divide_equiv]. *)
(*en1 Do [intros hn. split; intros h.]
- Inductive step: [rewrite pow_succ by assumption.], [replace (10 * 10 ^ n + 1) with (10 ^ n + 1 + 10 ^ n * 9) by ring.] and [apply divide_add.]
- Never true: state [assert (two : (9 | 10 ^ n + 1 - (10 ^ n - 1 ^ n))).], proved by [divide_sub] and [apply (difference_of_powers 10 1).] Next [rewrite pow_1_l in two by assumption.] and [replace (10 ^ n + 1 - (10 ^ n - 1)) with 2 in two by ring.] Refute [two] with [mod_0_divide_equiv]. *)
(* Begin solution for the teacher. *)
intros hn. split; intros h.
- rewrite pow_succ by assumption.
  replace (10 * 10 ^ n + 1) with (10 ^ n + 1 + 10 ^ n * 9) by ring.
  apply divide_add.
  + exact h.
  + exists (10 ^ n). reflexivity.
- assert (two : (9 | 10 ^ n + 1 - (10 ^ n - 1 ^ n))).
  + apply divide_sub.
    * exact h.
    * apply (difference_of_powers 10 1). exact hn.
  + rewrite pow_1_l in two by assumption.
    replace (10 ^ n + 1 - (10 ^ n - 1)) with 2 in two by ring.
    apply mod_0_divide_equiv in two. discriminate.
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
(*fr1 On trouve 5 = 4 × 19 − 71, puis 4 = 3 × 71 − 11 × 19, et enfin 1 = 15 × 19 − 4 × 71. Écrivez [exists (-4), 15.] puis [reflexivity.] *)
(*en1 We find 5 = 4 × 19 − 71, then 4 = 3 × 71 − 11 × 19, and at last 1 = 15 × 19 − 4 × 71. Write [exists (-4), 15.] and then [reflexivity.] *)
(* Begin solution for the teacher. *)
exists (-4), 15. reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Une fraction irréductible

La fraction (21n + 4)/(14n + 3) est irréductible, quel que soit n. Ce fut le tout premier problème des Olympiades internationales de mathématiques, en 1959. *)
(*en *** A fraction in lowest terms

The fraction (21n + 4)/(14n + 3) is in lowest terms, whatever n is. This was the very first problem of the International Mathematical Olympiad, in 1959. *)
Lemma irreducible_fraction n : gcd (21 * n + 4) (14 * n + 3) = 1.
Proof.
(*fr3 21 et 14 ont un petit multiple commun : servez-vous-en pour faire disparaître n. *)
(*en3 21 and 14 have a small common multiple: use it to make n disappear. *)
(*fr2 Par le théorème de Bézout, il suffit d'une combinaison égale à 1. Comparez le double du numérateur au triple du dénominateur. *)
(*en2 By Bézout's theorem, one combination equal to 1 is enough. Compare twice the numerator with three times the denominator. *)
(*fr1 3(14n + 3) − 2(21n + 4) = 1. Écrivez [apply bezout. exists (-2), 3. ring.] *)
(*en1 3(14n + 3) − 2(21n + 4) = 1. Write [apply bezout. exists (-2), 3. ring.] *)
(* Begin solution for the teacher. *)
apply bezout. exists (-2), 3. ring.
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
(*fr1 Dans l'ordre :
- [intros hdiv hgcd. apply bezout in hgcd. destruct hgcd as [u [v huv]].]
- [replace c with (1 * c) by ring. rewrite <- huv.]
- [replace ((u * a + v * b) * c) with ((u * c) * a + v * (b * c)) by ring.]
- [apply divide_linear.] puis [divide_refl] et [hdiv]. *)
(*en1 In order:
- [intros hdiv hgcd. apply bezout in hgcd. destruct hgcd as [u [v huv]].]
- [replace c with (1 * c) by ring. rewrite <- huv.]
- [replace ((u * a + v * b) * c) with ((u * c) * a + v * (b * c)) by ring.]
- [apply divide_linear.] then [divide_refl] and [hdiv]. *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Gcd.gauss.
Qed.
(* End solution for the teacher. *)

(*fr Pour utiliser le théorème de Gauss, donnez-lui ses trois nombres : Coq ne peut pas deviner le facteur dont on se débarrasse. Le PGCD de deux nombres écrits en chiffres se calcule par [reflexivity]. *)
(*en To use Gauss's theorem, give it its three numbers: Coq cannot guess the factor to be got rid of. The gcd of two numbers written in digits is computed by [reflexivity]. *)
Lemma example_gauss x y : 3 * x = 8 * y -> (8 | x).
Proof.
intros h.
apply (gauss 8 3 x).
- exists y. rewrite h. ring.
- reflexivity.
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
(*fr2 Établissez 7(x − 3) = 5(y − 4). Par le théorème de Gauss, 5 divise x − 3, ce qui donne k. Reportez dans l'égalité et simplifiez par 5 pour obtenir y. La réciproque est une simple vérification. *)
(*en2 Establish 7(x − 3) = 5(y − 4). By Gauss's theorem, 5 divides x − 3, which gives k. Put this back in the equality and cancel 5 to get y. The converse is a mere check. *)
(*fr1 Après [split; intros h.], pour le sens direct :
- Posez [assert (shift : 7 * (x - 3) = 5 * (y - 4)).] Preuve : [replace (7 * (x - 3)) with (7 * x - 21) by ring. rewrite h. ring.]
- Posez [assert (five : (5 | x - 3)).] Preuve : [apply (gauss 5 7 (x - 3)).], avec le témoin [y - 4].
- [destruct five as [k hk]. exists k. split.] Pour x : [rewrite mul_comm, <- hk. ring.]
- Pour y : [apply (mul_cancel 5).], puis [replace (5 * y) with (5 * (y - 4) + 20) by ring. rewrite <- shift, hk. ring.]

Réciproque : [destruct h as [k [hx hy]]. rewrite hx, hy. ring.] *)
(*en1 After [split; intros h.], forwards:
- State [assert (shift : 7 * (x - 3) = 5 * (y - 4)).] Proof: [replace (7 * (x - 3)) with (7 * x - 21) by ring. rewrite h. ring.]
- State [assert (five : (5 | x - 3)).] Proof: [apply (gauss 5 7 (x - 3)).], with the witness [y - 4].
- [destruct five as [k hk]. exists k. split.] For x: [rewrite mul_comm, <- hk. ring.]
- For y: [apply (mul_cancel 5).], then [replace (5 * y) with (5 * (y - 4) + 20) by ring. rewrite <- shift, hk. ring.]

Converse: [destruct h as [k [hx hy]]. rewrite hx, hy. ring.] *)
(* Begin solution for the teacher. *)
split; intros h.
- assert (shift : 7 * (x - 3) = 5 * (y - 4)).
  1: replace (7 * (x - 3)) with (7 * x - 21) by ring; rewrite h; ring.
  assert (five : (5 | x - 3)).
  + apply (gauss 5 7 (x - 3)).
    * exists (y - 4). rewrite shift. ring.
    * reflexivity.
  + destruct five as [k hk]. exists k. split.
    * rewrite mul_comm, <- hk. ring.
    * apply (mul_cancel 5).
      1: discriminate.
      replace (5 * y) with (5 * (y - 4) + 20) by ring. rewrite <- shift, hk. ring.
- destruct h as [k [hx hy]]. rewrite hx, hy. ring.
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
(*fr1 Faites [intros hgcd ha hb. destruct hb as [k hk]. rewrite hk.] puis [apply divide_mul_mul.]
- Pour le premier but, [apply (gauss a b k).] ; après [rewrite mul_comm, <- hk.], il ne reste que des hypothèses.
- Le second est [divide_refl]. *)
(*en1 Do [intros hgcd ha hb. destruct hb as [k hk]. rewrite hk.] then [apply divide_mul_mul.]
- For the first goal, [apply (gauss a b k).]; after [rewrite mul_comm, <- hk.], only hypotheses remain.
- The second is [divide_refl]. *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Gcd.coprime_mul_divide.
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
(*fr2 Il s'agit de montrer que 5 × 7 divise n − 17. Comme 5 et 7 sont premiers entre eux, traitez-les séparément : n − 17 = (n − 2) − 15, et n − 17 = (n − 3) − 14. *)
(*en2 You must show that 5 × 7 divides n − 17. Since 5 and 7 are coprime, deal with them separately: n − 17 = (n − 2) − 15, and n − 17 = (n − 3) − 14. *)
(*fr1 Faites [unfold congruent. intros h5 h7. apply (coprime_mul_divide 5 7).] Le PGCD se calcule par [reflexivity]. Pour 5 : [replace (n - 17) with (n - 2 - 15) by ring. apply divide_sub.], puis [h5] et le témoin 3. Procédez de même pour 7. *)
(*en1 Do [unfold congruent. intros h5 h7. apply (coprime_mul_divide 5 7).] The gcd is computed by [reflexivity]. For 5: [replace (n - 17) with (n - 2 - 15) by ring. apply divide_sub.], then [h5] and the witness 3. Do likewise for 7. *)
(* Begin solution for the teacher. *)
unfold congruent. intros h5 h7.
apply (coprime_mul_divide 5 7).
- reflexivity.
- replace (n - 17) with (n - 2 - 15) by ring. apply divide_sub.
  + exact h5.
  + exists 3. reflexivity.
- replace (n - 17) with (n - 3 - 14) by ring. apply divide_sub.
  + exact h7.
  + exists 2. reflexivity.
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
(*fr1 [apply (coprime_mul_divide 6 7).] laisse trois buts.
- Le PGCD : [reflexivity.]
- Pour 6 : [apply congr_mod_equiv. rewrite mod_pow.], [study (n mod 6) between 0 and 5 as h.], [1-6: rewrite <- h; reflexivity.] et [mod_out_of_range].
- Pour 7 : [apply fermat_7.] *)
(*en1 [apply (coprime_mul_divide 6 7).] leaves three goals.
- The gcd: [reflexivity.]
- For 6: [apply congr_mod_equiv. rewrite mod_pow.], [study (n mod 6) between 0 and 5 as h.], [1-6: rewrite <- h; reflexivity.] and [mod_out_of_range].
- For 7: [apply fermat_7.] *)
(* Begin solution for the teacher. *)
apply (coprime_mul_divide 6 7).
- reflexivity.
- apply congr_mod_equiv. rewrite mod_pow.
  study (n mod 6) between 0 and 5 as h.
  1-6: rewrite <- h; reflexivity.
  apply mod_out_of_range in h. contradiction.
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
(*fr1 [apply primeb_correct.] change le but en [primeb 101 = true], que [reflexivity.] prouve en calculant. *)
(*en1 [apply primeb_correct.] turns the goal into [primeb 101 = true], which [reflexivity.] proves by computing. *)
(* Begin solution for the teacher. *)
apply primeb_correct. reflexivity.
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
(*fr1 Commencez par [split.]
- [intros n bounds. study n between 0 and 39 as h.], puis [1-40: subst n; apply primeb_correct; reflexivity.] et [apply out_of_range in h. contradiction.]
- [exists 40. split.] Le signe se prouve par [discriminate], et le reste par [intros h. apply primeb_correct in h. discriminate.] *)
(*en1 Start with [split.]
- [intros n bounds. study n between 0 and 39 as h.], then [1-40: subst n; apply primeb_correct; reflexivity.] and [apply out_of_range in h. contradiction.]
- [exists 40. split.] The sign is proved by [discriminate], and the rest by [intros h. apply primeb_correct in h. discriminate.] *)
(* Begin solution for the teacher. *)
split.
- intros n bounds.
  study n between 0 and 39 as h.
  1-40: subst n; apply primeb_correct; reflexivity.
  apply out_of_range in h. contradiction.
- exists 40. split.
  + discriminate.
  + intros h. apply primeb_correct in h. discriminate.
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
(*fr1 Faites [intros hp hab. destruct (divide_or_not p a) as [ha | ha].] Premier cas : [left. exact ha.] Second cas : [right. apply (gauss p a b).], puis [exact hab.] et [apply prime_coprime; assumption.] *)
(*en1 Do [intros hp hab. destruct (divide_or_not p a) as [ha | ha].] First case: [left. exact ha.] Second case: [right. apply (gauss p a b).], then [exact hab.] and [apply prime_coprime; assumption.] *)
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
(*fr1 Faites [unfold congruent. intros hp h. apply euclid.] Le premier but est [hp]. Pour le second : [replace ((x - 1) * (x - (-1))) with (x ^ 2 - 1) by ring. exact h.] *)
(*en1 Do [unfold congruent. intros hp h. apply euclid.] The first goal is [hp]. For the second: [replace ((x - 1) * (x - (-1))) with (x ^ 2 - 1) by ring. exact h.] *)
(* Begin solution for the teacher. *)
unfold congruent. intros hp h.
apply euclid.
- exact hp.
- replace ((x - 1) * (x - (-1))) with (x ^ 2 - 1) by ring. exact h.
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
(*fr1 Après [intros hgcd h.], posez quatre étapes avec [assert].
- [even : forall x, (2 | x ^ 2) -> (2 | x)], par [intros x. apply prime_divide_pow.], [primeb_correct] et [discriminate].
- [ha : (2 | a)], par [apply even.] et le témoin [b ^ 2].
- [hb : (2 | b)], par [destruct ha as [k hk]. apply even. exists (k ^ 2). apply (mul_cancel 2).], puis [rewrite <- h, hk. ring.]
- [common : (2 | gcd a b)], par [gcd_greatest].

Enfin [rewrite hgcd in common. apply mod_0_divide_equiv in common. discriminate.] *)
(*en1 After [intros hgcd h.], state four steps with [assert].
- [even : forall x, (2 | x ^ 2) -> (2 | x)], by [intros x. apply prime_divide_pow.], [primeb_correct] and [discriminate].
- [ha : (2 | a)], by [apply even.] and the witness [b ^ 2].
- [hb : (2 | b)], by [destruct ha as [k hk]. apply even. exists (k ^ 2). apply (mul_cancel 2).], then [rewrite <- h, hk. ring.]
- [common : (2 | gcd a b)], by [gcd_greatest].

Lastly [rewrite hgcd in common. apply mod_0_divide_equiv in common. discriminate.] *)
(* Begin solution for the teacher. *)
intros hgcd h.
assert (even : forall x, (2 | x ^ 2) -> (2 | x)).
- intros x. apply prime_divide_pow.
  + apply primeb_correct. reflexivity.
  + discriminate.
- assert (ha : (2 | a)).
  1: apply even; exists (b ^ 2); rewrite h; ring.
  assert (hb : (2 | b)).
  + destruct ha as [k hk]. apply even. exists (k ^ 2). apply (mul_cancel 2).
    * discriminate.
    * rewrite <- h, hk. ring.
  + assert (common : (2 | gcd a b)).
    * apply gcd_greatest; assumption.
    * rewrite hgcd in common. apply mod_0_divide_equiv in common. discriminate.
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
(*fr1 Faites [intros hn. destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].]
- Pour 1 < n + 1 : [apply lt_add_pos. exact hn.]
- Ensuite [exists p. split.] et, dans le second but, [intros h. apply prime_gt_1 in hp. apply not_le_equiv in hp. apply hp.] Il reste p ≤ 1 : [divide_le], puis [apply (divide_add_rev p n 1); assumption.] *)
(*en1 Do [intros hn. destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].]
- For 1 < n + 1: [apply lt_add_pos. exact hn.]
- Next [exists p. split.] and, in the second goal, [intros h. apply prime_gt_1 in hp. apply not_le_equiv in hp. apply hp.] That leaves p ≤ 1: [divide_le], then [apply (divide_add_rev p n 1); assumption.] *)
(* Begin solution for the teacher. *)
intros hn.
destruct (prime_divisor_exists (n + 1)) as [p [hp hdiv]].
- apply lt_add_pos. exact hn.
- exists p. split.
  + exact hp.
  + intros h. apply prime_gt_1 in hp. apply not_le_equiv in hp. apply hp.
    apply divide_le.
    * reflexivity.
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
(*fr1 Faites [simpl.] puis [exists (11 * (100 * Z_of_Digit a + 10 * Z_of_Digit b + Z_of_Digit c)).] et [ring.] *)
(*en1 Do [simpl.] then [exists (11 * (100 * Z_of_Digit a + 10 * Z_of_Digit b + Z_of_Digit c)).] and [ring.] *)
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

(*fr Sur un chiffre, [destruct] crée dix buts, un par valeur. Précisons ainsi le critère : les seuls chiffres divisibles par 5 sont 0 et 5. *)
(*en On a digit, [destruct] makes ten goals, one per value. This sharpens the test: the only digits divisible by 5 are 0 and 5. *)
Lemma example_ten_cases d : (5 | Z_of_Digit d) -> In d [D0; D5].
Proof.
intros h. apply mod_0_divide_equiv in h.
destruct d.
all: try discriminate.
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
(*fr1 Posez [assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).], qui se prouve comme [example_test_5]. Puis [rewrite units. split; intros h.]
- Sens direct : comme [example_ten_cases], avec [destruct (last_digit ds).]
- Réciproque : [apply mod_0_divide_equiv. destruct h as [h | [h | [h | [h | [h | h]]]]].], puis [1-5: rewrite <- h; reflexivity.] et [contradiction.] *)
(*en1 State [assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).], which is proved like [example_test_5]. Then [rewrite units. split; intros h.]
- Forwards: like [example_ten_cases], with [destruct (last_digit ds).]
- Converse: [apply mod_0_divide_equiv. destruct h as [h | [h | [h | [h | [h | h]]]]].], then [1-5: rewrite <- h; reflexivity.] and [contradiction.] *)
(* Begin solution for the teacher. *)
assert (units : (2 | Z_of_Digits ds) <-> (2 | Z_of_Digit (last_digit ds))).
- apply congr_divide_equiv. apply (congr_divisor 10).
  + exists 5. reflexivity.
  + apply digits_congr_last.
- rewrite units. split; intros h.
  + apply mod_0_divide_equiv in h.
    destruct (last_digit ds).
    all: try discriminate.
    all: simpl; tauto.
  + apply mod_0_divide_equiv.
    destruct h as [h | [h | [h | [h | [h | h]]]]].
    1-5: rewrite <- h; reflexivity.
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
(*fr1 Après [induction ds as [d | d rest IH]; simpl.], le premier but est [congr_refl]. Pour le second :
- [replace (Z_of_Digit d + digits_sum rest) with (Z_of_Digit d * 1 + digits_sum rest) by ring.]
- [apply congr_add.] puis [apply congr_mul.] séparent les termes, puis les facteurs ; [congr_refl] et [IH] en règlent deux.
- Pour la puissance : [apply congr_pow_1.], puis [digits_len_nonneg] et le témoin 1. *)
(*en1 After [induction ds as [d | d rest IH]; simpl.], the first goal is [congr_refl]. For the second:
- [replace (Z_of_Digit d + digits_sum rest) with (Z_of_Digit d * 1 + digits_sum rest) by ring.]
- [apply congr_add.] then [apply congr_mul.] separate the terms, then the factors; [congr_refl] and [IH] settle two of them.
- For the power: [apply congr_pow_1.], then [digits_len_nonneg] and the witness 1. *)
(* Begin solution for the teacher. *)
(* From the library. *)
apply Z_Digits.digits_congr_sum.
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
(*fr1 Faites [apply congr_divide_equiv. apply (congr_divisor 9).] Le premier but a pour témoin 3, et le second est [digits_congr_sum]. *)
(*en1 Do [apply congr_divide_equiv. apply (congr_divisor 9).] The first goal has the witness 3, and the second is [digits_congr_sum]. *)
(* Begin solution for the teacher. *)
apply congr_divide_equiv. apply (congr_divisor 9).
- exists 3. reflexivity.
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
(*fr1 Après [intros hsum hsquare.], posez [assert (nines : n ^ 2 ≡ 2024 [9]).]
- Pour le prouver : [rewrite <- hsum, <- hsquare. apply digits_congr_sum.]
- Ensuite [apply congr_mod_equiv in nines. rewrite mod_pow in nines.], [study (n mod 9) between 0 and 8 as h.], [1-9: rewrite <- h in nines; discriminate.] et [mod_out_of_range]. *)
(*en1 After [intros hsum hsquare.], state [assert (nines : n ^ 2 ≡ 2024 [9]).]
- To prove it: [rewrite <- hsum, <- hsquare. apply digits_congr_sum.]
- Next [apply congr_mod_equiv in nines. rewrite mod_pow in nines.], [study (n mod 9) between 0 and 8 as h.], [1-9: rewrite <- h in nines; discriminate.] and [mod_out_of_range]. *)
(* Begin solution for the teacher. *)
intros hsum hsquare.
assert (nines : n ^ 2 ≡ 2024 [9]).
- rewrite <- hsum, <- hsquare. apply digits_congr_sum.
- apply congr_mod_equiv in nines. rewrite mod_pow in nines.
  study (n mod 9) between 0 and 8 as h.
  1-9: rewrite <- h in nines; discriminate.
  apply mod_out_of_range in h. contradiction.
Qed.
(* End solution for the teacher. *)
