From Beginnerside Require Import Nat_Base.

(*fr * Premiers pas *)
(*en * First steps *)

(*fr ** Pour commencer *)
(*en ** Getting started *)

(*fr *** Deux et deux font quatre

Vous écrivez la preuve, Coq la vérifie.

- Sur la ligne vide ci-dessous, tapez [reflexivity.] avec son point final. Cela veut dire : « les deux membres sont égaux, il suffit de calculer ».
- Cliquez sur « Avancer », puis sur « Conclure par Qed ». *)
(*en *** Two and two make four

You write the proof, Coq checks it.

- On the empty line below, type [reflexivity.] with its full stop. It means: “both sides are equal, just compute”.
- Click “Step”, then “Finish with Qed”. *)
Lemma two_plus_two : 2 + 2 = 4.
Proof.
(*fr3 Il n'y a rien à inventer : Coq sait calculer 2 + 2, il attend seulement qu'on le lui demande. *)
(*en3 There is nothing to invent: Coq can compute 2 + 2, and is only waiting to be asked. *)
(*fr2 Écrivez, au-dessus de [Admitted.], le mot qui prouve une égalité par le calcul. Faites-le vérifier, puis concluez. *)
(*en2 Above [Admitted.], write the word that proves an equality by computing. Have it checked, then finish. *)
(*fr1 Cliquez sur la ligne vide et tapez [reflexivity.] en minuscules, sans oublier le point. Cliquez sur « Avancer » : il ne reste rien à prouver. « Conclure par Qed » remplace alors [Admitted.] (admis) par [Qed.] (CQFD). *)
(*en1 Click on the empty line and type [reflexivity.] in lower case, full stop included. Click “Step”: nothing is left to prove. “Finish with Qed” then replaces [Admitted.] (taken on trust) with [Qed.] (proved). *)
(* Begin solution for the teacher. *)
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Un ordre donné à Coq s'appelle une _tactique_ ; ce qui reste à prouver, à droite, est le _but_. Cliquez sur « Essayer cet exemple », parcourez-le avec « Avancer » (Alt+Bas) et « Reculer » (Alt+Haut), et regardez le but changer.

[P : Prop] dit que P est une proposition, et [P -> Q] se lit « si P, alors Q ». [intros h.] suppose P et nomme [h] ce fait. [exact h.] conclut quand le but est exactement le fait [h]. *)
(*en An order given to Coq is called a _tactic_; what is left to prove, on the right, is the _goal_. Click “Try this example”, go through it with “Step” (Alt+Down) and “Back” (Alt+Up), and watch the goal change.

[P : Prop] says that P is a proposition, and [P -> Q] reads “if P, then Q”. [intros h.] assumes P and names that fact [h]. [exact h.] concludes when the goal is exactly the fact [h]. *)
Lemma example_intros (P : Prop) : P -> P.
Proof.
intros h.
exact h.
Qed.

(*fr *** Supposer

[P -> Q -> P] se lit « si P, alors si Q, alors P » : il y a deux hypothèses à nommer, par exemple avec [intros h1 h2.] Si vous bloquez, des indices vous attendent sous l'éditeur. *)
(*en *** Assuming

[P -> Q -> P] reads “if P, then if Q, then P”: there are two hypotheses to name, for instance with [intros h1 h2.] If you get stuck, there are hints under the editor. *)
Lemma keep_first (P Q : Prop) : P -> Q -> P.
Proof.
(*fr3 La conclusion figure déjà parmi les hypothèses. On a le droit de ne pas se servir de l'autre. *)
(*en3 The conclusion is already among the hypotheses. You are allowed to leave the other one unused. *)
(*fr2 Supposez P, puis Q, en donnant deux noms différents à ces faits. Désignez ensuite celui qui est identique au but. *)
(*en2 Assume P, then Q, giving these facts two different names. Then point to the one that is the same as the goal. *)
(*fr1
- Nommez les deux hypothèses d'un coup : [intros hP hQ.]
- Le but est devenu [P] : [exact hP.] *)
(*en1
- Name both hypotheses at once: [intros hP hQ.]
- The goal has become [P]: [exact hP.] *)
(* Begin solution for the teacher. *)
intros hP hQ.
exact hP.
Qed.
(* End solution for the teacher. *)

(*fr Si l'on sait que P implique Q, alors pour prouver Q _il suffit_ de prouver P. C'est ce que fait [apply] : avec [hPQ : P -> Q], [apply hPQ.] remplace le but [Q] par [P].

[assumption.] agit comme [exact], mais trouve toute seule le bon fait. *)
(*en If we know that P implies Q, then to prove Q _it is enough_ to prove P. That is what [apply] does: with [hPQ : P -> Q], [apply hPQ.] replaces the goal [Q] with [P].

[assumption.] works like [exact], but finds the right fact by itself. *)
Lemma example_apply (P Q : Prop) : (P -> Q) -> P -> Q.
Proof.
intros hPQ hP.
apply hPQ.
assumption.
Qed.

(*fr *** Il suffit de…

Si P implique Q et si Q implique R, alors P implique R. *)
(*en *** It is enough to…

If P implies Q and Q implies R, then P implies R. *)
Lemma implication_chain (P Q R : Prop) : (P -> Q) -> (Q -> R) -> P -> R.
Proof.
(*fr3 Raisonnez en partant de la fin : que suffit-il de savoir pour obtenir R ? *)
(*en3 Reason from the end: what would be enough to get R? *)
(*fr2 Nommez les trois hypothèses. Ramenez le but R à Q grâce à la deuxième, puis Q à P grâce à la première. *)
(*en2 Name the three hypotheses. Reduce the goal R to Q with the second one, then Q to P with the first. *)
(*fr1
- [intros hPQ hQR hP.]
- Il suffit de prouver [Q] : [apply hQR.]
- Il suffit de prouver [P] : [apply hPQ.]
- [assumption.] *)
(*en1
- [intros hPQ hQR hP.]
- It is enough to prove [Q]: [apply hQR.]
- It is enough to prove [P]: [apply hPQ.]
- [assumption.] *)
(* Begin solution for the teacher. *)
intros hPQ hQR hP.
apply hQR.
apply hPQ.
assumption.
Qed.
(* End solution for the teacher. *)

(*fr ** Et, ou, non

[P /\ Q], ou P ∧ Q, se lit « P et Q ». Pour le prouver, [split.] crée deux buts : P, puis Q.

On commence la preuve de chacun par un tiret, appelé _puce_ : Coq ne montre alors que ce but, et il faut le finir avant la puce suivante. *)
(*en ** And, or, not

[P /\ Q], or P ∧ Q, reads “P and Q”. To prove it, [split.] makes two goals: P, then Q.

Start the proof of each with a dash, called a _bullet_: Coq then shows that goal only, and you must finish it before the next bullet. *)
Lemma example_split (P : Prop) : P -> P /\ 2 * 3 = 6.
Proof.
intros hP.
split.
- exact hP.
- reflexivity.
Qed.

(*fr *** Prouver « et »

Si P est vraie et implique Q, alors P et Q sont vraies. Pour vérifier plusieurs lignes d'un coup, essayez « Au curseur » (Ctrl+Entrée). *)
(*en *** Proving “and”

If P holds and implies Q, then both P and Q hold. To check several lines in one go, try “To cursor” (Ctrl+Enter). *)
Lemma both_hold (P Q : Prop) : P -> (P -> Q) -> P /\ Q.
Proof.
(*fr3 Il y a deux choses à prouver. L'une vous est donnée, et l'autre en découle. *)
(*en3 There are two things to prove. One is given to you, and the other follows from it. *)
(*fr2 Nommez les deux hypothèses, puis coupez le but en deux. P est un fait connu ; pour Q, servez-vous de l'implication. *)
(*en2 Name the two hypotheses, then cut the goal in two. P is a known fact; for Q, use the implication. *)
(*fr1
- [intros hP hPQ.]
- [split.]
- Le premier but, avec sa puce : [- exact hP.]
- Le second : [- apply hPQ.]
- [exact hP.] *)
(*en1
- [intros hP hPQ.]
- [split.]
- The first goal, with its bullet: [- exact hP.]
- The second: [- apply hPQ.]
- [exact hP.] *)
(* Begin solution for the teacher. *)
intros hP hPQ.
split.
- exact hP.
- apply hPQ.
  exact hP.
Qed.
(* End solution for the teacher. *)

(*fr Quand « P et Q » est un fait, et non le but, on le décompose : [destruct h as [hP hQ].] remplace [h] par deux faits, dont vous choisissez les noms entre les crochets. *)
(*en When “P and Q” is a fact rather than the goal, take it apart: [destruct h as [hP hQ].] replaces [h] with two facts, whose names you choose between the square brackets. *)
Lemma example_destruct_and (P Q : Prop) : P /\ Q -> Q.
Proof.
intros h.
destruct h as [hP hQ].
exact hQ.
Qed.

(*fr *** Utiliser « et »

Si l'on a « P et Q », alors on a « Q et P ». *)
(*en *** Using “and”

If “P and Q” holds, then so does “Q and P”. *)
Lemma and_swap (P Q : Prop) : P /\ Q -> Q /\ P.
Proof.
(*fr3 L'hypothèse contient les deux morceaux du but, mais dans l'autre ordre. *)
(*en3 The hypothesis holds both pieces of the goal, but in the other order. *)
(*fr2 Décomposez d'abord l'hypothèse en deux faits. Coupez ensuite le but en deux, et prouvez chaque moitié sous sa puce. *)
(*en2 First take the hypothesis apart into two facts. Then cut the goal in two, and prove each half under its own bullet. *)
(*fr1
- [intros h.]
- Décomposez le fait : [destruct h as [hP hQ].]
- Coupez le but en deux : [split.]
- [- assumption.]
- [- assumption.] *)
(*en1
- [intros h.]
- Take the fact apart: [destruct h as [hP hQ].]
- Cut the goal in two: [split.]
- [- assumption.]
- [- assumption.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [hP hQ].
split.
- assumption.
- assumption.
Qed.
(* End solution for the teacher. *)

(*fr [P \/ Q], ou P ∨ Q, se lit « P ou Q ». Pour le prouver, on choisit son côté : [left.] garde celui de gauche, [right.] celui de droite. Un mauvais choix mène à une impasse : il n'y a qu'à reculer. *)
(*en [P \/ Q], or P ∨ Q, reads “P or Q”. To prove it, pick a side: [left.] keeps the left one, [right.] the right one. A wrong choice leads to a dead end: just step back. *)
Lemma example_left_right : (1 + 1 = 2 \/ 1 + 1 = 3) /\ (2 * 2 = 5 \/ 2 * 2 = 4).
Proof.
split.
- left. reflexivity.
- right. reflexivity.
Qed.

(*fr *** Prouver « ou »

Si l'on a « P et Q », alors on a « R ou Q », quelle que soit la proposition R. *)
(*en *** Proving “or”

If “P and Q” holds, then so does “R or Q”, whatever the proposition R. *)
Lemma pick_a_side (P Q R : Prop) : P /\ Q -> R \/ Q.
Proof.
(*fr3 De R et de Q, laquelle l'hypothèse vous permet-elle d'affirmer ? *)
(*en3 Of R and Q, which one does the hypothesis let you claim? *)
(*fr2 Décomposez l'hypothèse. Vous ne savez rien de R : choisissez l'autre côté du « ou ». *)
(*en2 Take the hypothesis apart. You know nothing about R: pick the other side of the “or”. *)
(*fr1
- [intros h.]
- [destruct h as [hP hQ].]
- Choisissez le côté de [Q] : [right.]
- [exact hQ.] *)
(*en1
- [intros h.]
- [destruct h as [hP hQ].]
- Pick the side of [Q]: [right.]
- [exact hQ.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [hP hQ].
right.
exact hQ.
Qed.
(* End solution for the teacher. *)

(*fr Quand « P ou Q » est un fait, on ignore quel côté est vrai : on raisonne _par cas_. [destruct h as [hP | hQ].] crée deux buts, l'un où l'on sait P, l'autre où l'on sait Q. Remarquez la barre [|] qui sépare les cas. *)
(*en When “P or Q” is a fact, we do not know which side is true: we reason _by cases_. [destruct h as [hP | hQ].] makes two goals, one where we know P, the other where we know Q. Notice the bar [|] between the cases. *)
Lemma example_destruct_or (P Q : Prop) : (P -> Q) -> P \/ Q -> Q.
Proof.
intros hPQ h.
destruct h as [hP | hQ].
- apply hPQ. exact hP.
- exact hQ.
Qed.

(*fr *** Raisonner par cas

Si l'on a « P ou Q », alors on a « Q ou P ». *)
(*en *** Reasoning by cases

If “P or Q” holds, then so does “Q or P”. *)
Lemma or_swap (P Q : Prop) : P \/ Q -> Q \/ P.
Proof.
(*fr3 Le bon côté du but dépend de celle des deux propositions qui est vraie : ne choisissez pas trop tôt. *)
(*en3 Which side of the goal to pick depends on which proposition is true: do not choose too early. *)
(*fr2 Distinguez d'abord les deux cas de l'hypothèse. Dans chacun, choisissez le côté du but que vous connaissez. *)
(*en2 First separate the two cases of the hypothesis. In each, pick the side of the goal that you know. *)
(*fr1
- [intros h.]
- [destruct h as [hP | hQ].]
- Premier cas : [- right.]
- [exact hP.]
- Second cas : [- left.]
- [exact hQ.] *)
(*en1
- [intros h.]
- [destruct h as [hP | hQ].]
- First case: [- right.]
- [exact hP.]
- Second case: [- left.]
- [exact hQ.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [hP | hQ].
- right.
  exact hP.
- left.
  exact hQ.
Qed.
(* End solution for the teacher. *)

(*fr *** Écrire un énoncé

Cette fois, c'est à vous d'écrire l'énoncé, puis de le prouver. Après le nom du lemme viennent les objets et leur type, entre parenthèses, puis deux-points, l'affirmation et un point, comme dans les exercices précédents. La preuve commence ensuite par [Proof.]

Pour deux propositions P et Q : si « P et Q » est vraie, alors « P ou Q » l'est aussi. *)
(*en *** Writing a statement

This time it is up to you to write the statement, then prove it. After the lemma's name come the objects and their type, in parentheses, then a colon, the claim and a full stop, as in the earlier exercises. The proof then starts with [Proof.]

For two propositions P and Q: if “P and Q” holds, then so does “P or Q”. *)
(* The student writes the statement. *)
Lemma state_and_or (P Q : Prop) : P /\ Q -> P \/ Q.
Proof.
(*fr3 Repérez l'hypothèse, après « si », et la conclusion, après « alors ». *)
(*en3 Find the hypothesis, after “if”, and the conclusion, after “then”. *)
(*fr2 Les objets sont deux propositions, de type [Prop]. « Et » s'écrit [/\], « ou » s'écrit [\/], et une flèche [->] mène de l'hypothèse à la conclusion. *)
(*en2 The objects are two propositions, of type [Prop]. “And” is written [/\], “or” is written [\/], and an arrow [->] leads from the hypothesis to the conclusion. *)
(*fr1 Prenez modèle sur l'énoncé précédent. Pour la preuve :
- [intros h.]
- [destruct h as [hP hQ].]
- [left.]
- [exact hP.] *)
(*en1 Take the previous statement as a model. For the proof:
- [intros h.]
- [destruct h as [hP hQ].]
- [left.]
- [exact hP.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [hP hQ].
left.
exact hP.
Qed.
(* End solution for the teacher. *)

(*fr [~ P], ou ¬P, se lit « non P ». C'est une abréviation de [P -> False] : « supposer P mène à une absurdité ». [unfold not.] l'écrit en entier dans le but, et l'on retrouve des implications. *)
(*en [~ P], or ¬P, reads “not P”. It is short for [P -> False]: “assuming P leads to an absurdity”. [unfold not.] spells it out in the goal, and we are back to implications. *)
Lemma example_not (P : Prop) : P -> ~ ~ P.
Proof.
unfold not.
intros hP hnP.
apply hnP.
exact hP.
Qed.

(*fr *** La contraposée

Si P implique Q, alors « non Q » implique « non P ». *)
(*en *** The contrapositive

If P implies Q, then “not Q” implies “not P”. *)
Lemma contrapositive (P Q : Prop) : (P -> Q) -> ~ Q -> ~ P.
Proof.
(*fr3 Si P était vraie, Q le serait aussi. Or on sait que Q est fausse. *)
(*en3 If P were true, Q would be too. But we know that Q is false. *)
(*fr2 Écrivez les négations comme des implications : il y a alors trois hypothèses à nommer. Pour obtenir l'absurdité, il suffit de prouver Q ; pour Q, il suffit de prouver P. *)
(*en2 Spell the negations out as implications: there are then three hypotheses to name. To get the absurdity it is enough to prove Q; for Q, it is enough to prove P. *)
(*fr1
- [unfold not.]
- [intros hPQ hnQ hP.]
- Le but est [False] : [apply hnQ.]
- [apply hPQ.]
- [exact hP.] *)
(*en1
- [unfold not.]
- [intros hPQ hnQ hP.]
- The goal is [False]: [apply hnQ.]
- [apply hPQ.]
- [exact hP.] *)
(* Begin solution for the teacher. *)
unfold not.
intros hPQ hnQ hP.
apply hnQ.
apply hPQ.
exact hP.
Qed.
(* End solution for the teacher. *)

(*fr D'une absurdité, on déduit n'importe quoi. [exfalso.] annonce « ce cas est impossible » et remplace le but par [False]. Plus rapide, [contradiction.] conclut dès que les faits contiennent [False], ou à la fois [P] et [~ P]. Voici les deux méthodes. *)
(*en From an absurdity, anything follows. [exfalso.] announces “this case is impossible” and replaces the goal with [False]. Quicker still, [contradiction.] concludes as soon as the facts include [False], or both [P] and [~ P]. Here are both ways. *)
Lemma example_absurd (P : Prop) : P -> ~ P -> 0 = 1 /\ 2 = 3.
Proof.
intros hP hnP.
split.
- exfalso. apply hnP. exact hP.
- contradiction.
Qed.

(*fr *** Un cas impossible

Si l'on a « P ou Q » et que P est fausse, alors Q est vraie. *)
(*en *** An impossible case

If “P or Q” holds and P is false, then Q is true. *)
Lemma by_elimination (P Q : Prop) : P \/ Q -> ~ P -> Q.
Proof.
(*fr3 Des deux possibilités qu'offre le « ou », l'une ne peut pas se produire. *)
(*en3 Of the two possibilities that the “or” offers, one cannot happen. *)
(*fr2 Raisonnez par cas sur « P ou Q ». Dans le premier cas, deux faits se contredisent ; dans le second, le but est un fait connu. *)
(*en2 Reason by cases on “P or Q”. In the first case, two facts contradict each other; in the second, the goal is a known fact. *)
(*fr1
- [intros h hnP.]
- [destruct h as [hP | hQ].]
- Le premier cas est impossible : [- contradiction.]
- [- exact hQ.] *)
(*en1
- [intros h hnP.]
- [destruct h as [hP | hQ].]
- The first case is impossible: [- contradiction.]
- [- exact hQ.] *)
(* Begin solution for the teacher. *)
intros h hnP.
destruct h as [hP | hQ].
- contradiction.
- exact hQ.
Qed.
(* End solution for the teacher. *)

(*fr ** Égalités et quantificateurs

[forall n : nat], ou ∀, se lit « pour tout entier naturel n », et [intros n] veut alors dire « soit n ».

Avec [h : n = 3], [rewrite h.] remplace [n] par [3] dans le but. [simpl.] effectue les calculs qui peuvent l'être. *)
(*en ** Equalities and quantifiers

[forall n : nat], or ∀, reads “for every natural number n”, and [intros n] then means “let n be given”.

With [h : n = 3], [rewrite h.] replaces [n] with [3] in the goal. [simpl.] carries out whatever can be computed. *)
Lemma example_rewrite : forall n : nat, n = 3 -> n * n = 9.
Proof.
intros n h.
rewrite h.
simpl.
reflexivity.
Qed.

(*fr *** Remplacer

Pour tous entiers naturels a et b, si a = 2 et b = a + 3, alors ab = 10. *)
(*en *** Substituting

For all natural numbers a and b, if a = 2 and b = a + 3, then ab = 10. *)
Lemma substitute : forall a b : nat, a = 2 -> b = a + 3 -> a * b = 10.
Proof.
(*fr3 Faites disparaître les lettres : entre des nombres, il ne reste qu'à calculer. *)
(*en3 Make the letters disappear: with numbers alone, all that is left is to compute. *)
(*fr2 Introduisez les deux entiers, puis les deux hypothèses. Remplacez b en premier, car il fait apparaître un nouveau a ; remplacez ensuite a. *)
(*en2 Introduce the two numbers, then the two hypotheses. Replace b first, since it brings in another a; then replace a. *)
(*fr1
- [intros a b ha hb.]
- [rewrite hb.]
- [rewrite ha.]
- Le but est devenu [2 * (2 + 3) = 10] : [reflexivity.] *)
(*en1
- [intros a b ha hb.]
- [rewrite hb.]
- [rewrite ha.]
- The goal has become [2 * (2 + 3) = 10]: [reflexivity.] *)
(* Begin solution for the teacher. *)
intros a b ha hb.
rewrite hb.
rewrite ha.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr [rewrite h.] remplace le membre de gauche de [h] par celui de droite ; [rewrite <- h.] fait l'inverse.

Pour Coq, [a = b] et [b = a] sont deux énoncés différents : [symmetry.] échange les deux membres du but. *)
(*en [rewrite h.] replaces the left side of [h] with its right side; [rewrite <- h.] goes the other way.

To Coq, [a = b] and [b = a] are different statements: [symmetry.] swaps the two sides of the goal. *)
Lemma example_backwards : forall a b c : nat, a = b -> b = c -> c = a.
Proof.
intros a b c hab hbc.
rewrite <- hbc.
symmetry.
exact hab.
Qed.

(*fr *** Dans l'autre sens

Si s = a + b et p = s², alors (a + b)(a + b) = p. *)
(*en *** The other way round

If s = a + b and p = s², then (a + b)(a + b) = p. *)
Lemma square_of_sum :
  forall a b s p : nat, s = a + b -> p = s * s -> (a + b) * (a + b) = p.
Proof.
(*fr3 Reconnaissez s dans le but : celui-ci ressemble alors beaucoup à une hypothèse. *)
(*en3 Spot s in the goal: it then looks very much like a hypothesis. *)
(*fr2 Utilisez la première égalité de droite à gauche pour remplacer a + b par s. Vous obtenez la seconde, à l'ordre des membres près. *)
(*en2 Use the first equality from right to left to replace a + b with s. You get the second one, with its sides swapped. *)
(*fr1
- [intros a b s p hs hp.]
- Pour obtenir [s * s = p] : [rewrite <- hs.]
- Retournez le but : [symmetry.]
- [exact hp.] *)
(*en1
- [intros a b s p hs hp.]
- To get [s * s = p]: [rewrite <- hs.]
- Turn the goal round: [symmetry.]
- [exact hp.] *)
(* Begin solution for the teacher. *)
intros a b s p hs hp.
rewrite <- hs.
symmetry.
exact hp.
Qed.
(* End solution for the teacher. *)

(*fr [a <> b], ou a ≠ b, est une abréviation de [~ (a = b)].

Suivies de [in h], [rewrite] et [simpl] agissent sur le fait [h] au lieu du but. Si [h] devient une égalité absurde entre deux nombres, comme [4 = 5], [discriminate h.] conclut. *)
(*en [a <> b], or a ≠ b, is short for [~ (a = b)].

Followed by [in h], [rewrite] and [simpl] act on the fact [h] instead of the goal. If [h] becomes an absurd equality between two numbers, such as [4 = 5], [discriminate h.] concludes. *)
Lemma example_discriminate : forall n : nat, n = 2 -> n * n <> 5.
Proof.
unfold not.
intros n hn h.
rewrite hn in h.
simpl in h.
discriminate h.
Qed.

(*fr *** Une égalité absurde

Si n² + n = 20, alors n ≠ 3. *)
(*en *** An absurd equality

If n² + n = 20, then n ≠ 3. *)
Lemma not_a_solution : forall n : nat, n * n + n = 20 -> n <> 3.
Proof.
(*fr3 Que deviendrait l'équation si n valait 3 ? *)
(*en3 What would become of the equation if n were 3? *)
(*fr2 Supposez n = 3, et reportez cette valeur dans l'équation, qui est un fait et non le but. Elle affirme alors que deux nombres différents sont égaux. *)
(*en2 Assume n = 3, and put that value into the equation, which is a fact and not the goal. It then claims that two different numbers are equal. *)
(*fr1
- [unfold not.]
- [intros n h hn.]
- [rewrite hn in h.]
- [simpl in h.]
- Le fait [12 = 20] est absurde : [discriminate h.] *)
(*en1
- [unfold not.]
- [intros n h hn.]
- [rewrite hn in h.]
- [simpl in h.]
- The fact [12 = 20] is absurd: [discriminate h.] *)
(* Begin solution for the teacher. *)
unfold not.
intros n h hn.
rewrite hn in h.
simpl in h.
discriminate h.
Qed.
(* End solution for the teacher. *)

(*fr [exists n : nat], ou ∃, se lit « il existe un entier naturel n tel que ». Pour le prouver, on fournit une valeur, le _témoin_ : [exists 4.] Il reste à vérifier qu'elle convient. *)
(*en [exists n : nat], or ∃, reads “there is a natural number n such that”. To prove it, give a value, the _witness_: [exists 4.] What remains is to check that it works. *)
Lemma example_exists : exists n : nat, 3 * n = 12.
Proof.
exists 4.
reflexivity.
Qed.

(*fr *** Donner des témoins

Le nombre 65 est la somme de deux carrés. À vous de trouver lesquels : Coq ne fait que vérifier. Il faut deux témoins, donc deux fois [exists]. *)
(*en *** Giving witnesses

The number 65 is the sum of two squares. Finding them is up to you: Coq only checks. There are two witnesses, so use [exists] twice. *)
Lemma two_squares : exists a b : nat, a * a + b * b = 65.
Proof.
(*fr3 Cherchez d'abord au brouillon, parmi les carrés 1, 4, 9, 16… *)
(*en3 Search on paper first, among the squares 1, 4, 9, 16… *)
(*fr2 Retirez un carré de 65 jusqu'à tomber sur un autre carré. Donnez un témoin pour a, un autre pour b, puis faites calculer Coq. *)
(*en2 Take a square away from 65 until what is left is a square too. Give one witness for a, another for b, then let Coq compute. *)
(*fr1
- On a 65 = 16 + 49 : [exists 4.]
- [exists 7.]
- [reflexivity.] *)
(*en1
- We have 65 = 16 + 49: [exists 4.]
- [exists 7.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists 4.
exists 7.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** Dire « il existe »

Écrivez cet énoncé, puis prouvez-le : il existe un entier naturel dont le produit par lui-même vaut 49. *)
(*en *** Saying “there is”

Write this statement, then prove it: there is a natural number whose product with itself is 49. *)
(* The student writes the statement. *)
Lemma state_root_of_49 : exists n : nat, n * n = 49.
(* Or: exists n : nat, n ^ 2 = 49 *)
Proof.
(*fr3 L'énoncé ne dit pas quel est ce nombre : il lui donne seulement un nom. Sa valeur viendra dans la preuve. *)
(*en3 The statement does not say which number it is: it only gives it a name. Its value comes in the proof. *)
(*fr2 Il n'y a aucun objet avant les deux-points. L'affirmation commence par [exists], suivi d'une lettre, de son type [nat] et d'une virgule. *)
(*en2 There is no object before the colon. The claim starts with [exists], followed by a letter, its type [nat] and a comma. *)
(*fr1 Prenez modèle sur l'énoncé précédent, avec une seule lettre. Pour la preuve :
- [exists 7.]
- [reflexivity.] *)
(*en1 Take the previous statement as a model, with one letter only. For the proof:
- [exists 7.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
exists 7.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr [f : nat -> nat] est une fonction de ℕ dans ℕ, et f(n) s'écrit [f n]. Un fait qui commence par « pour tout » s'utilise avec [rewrite] ou [apply] : Coq trouve la valeur qui convient.

[assert (h : …).] annonce une étape intermédiaire. On la prouve sous la première puce ; sous la seconde, elle est devenue le fait [h]. *)
(*en [f : nat -> nat] is a function from ℕ to ℕ, and f(n) is written [f n]. A fact that starts with “for every” is used with [rewrite] or [apply]: Coq finds the value that fits.

[assert (h : …).] announces an intermediate step. Prove it under the first bullet; under the second, it has become the fact [h]. *)
Lemma example_assert (f : nat -> nat) :
  (forall n : nat, f n = n * n) -> f (f 2) = 16.
Proof.
intros hf.
assert (h : f 2 = 4).
- rewrite hf. reflexivity.
- rewrite h. rewrite hf. reflexivity.
Qed.

(*fr *** Une étape intermédiaire

Si f(f(n)) = n pour tout n, alors f(a) = f(b) entraîne a = b. Commencez par établir que f(f(a)) = b, qui s'écrit [f (f a) = b]. *)
(*en *** An intermediate step

If f(f(n)) = n for every n, then f(a) = f(b) implies a = b. First establish that f(f(a)) = b, written [f (f a) = b]. *)
Lemma involution_injective (f : nat -> nat) (a b : nat) :
  (forall n : nat, f (f n) = n) -> f a = f b -> a = b.
Proof.
(*fr3 Le nombre f(f(a)) se calcule de deux façons : l'une donne a, l'autre b. *)
(*en3 The number f(f(a)) can be worked out in two ways: one gives a, the other b. *)
(*fr2 Annoncez l'étape f(f(a)) = b, et prouvez-la en remplaçant f(a) par f(b). Dans le fait obtenu, remplacez ensuite f(f(a)) par a. *)
(*en2 Announce the step f(f(a)) = b, and prove it by replacing f(a) with f(b). Then, in the fact you obtain, replace f(f(a)) with a. *)
(*fr1
- [intros hf hab.]
- [assert (h : f (f a) = b).]
- Prouvez cette étape : [- rewrite hab.]
- [apply hf.]
- Puis utilisez-la : [- rewrite hf in h.]
- [exact h.] *)
(*en1
- [intros hf hab.]
- [assert (h : f (f a) = b).]
- Prove this step: [- rewrite hab.]
- [apply hf.]
- Then use it: [- rewrite hf in h.]
- [exact h.] *)
(* Begin solution for the teacher. *)
intros hf hab.
assert (h : f (f a) = b).
- rewrite hab.
  apply hf.
- rewrite hf in h.
  exact h.
Qed.
(* End solution for the teacher. *)

(*fr *** Dire « si… alors »

Écrivez cet énoncé, puis prouvez-le : si un entier naturel n vaut 4, alors n + n est différent de 9. *)
(*en *** Saying “if… then”

Write this statement, then prove it: if a natural number n equals 4, then n + n is different from 9. *)
(* The student writes the statement. *)
Lemma state_not_nine (n : nat) : n = 4 -> n + n <> 9.
(* Or: forall n : nat, n = 4 -> n + n = 9 -> False *)
Proof.
(*fr3 La phrase vaut pour n'importe quel entier naturel n, même si elle ne dit pas « pour tout ». *)
(*en3 The sentence is about any natural number n, even though it does not say “for every”. *)
(*fr2 Déclarez n, de type [nat], avant les deux-points. « Différent de » s'écrit [<>]. La preuve suit celle de « Une égalité absurde ». *)
(*en2 Declare n, of type [nat], before the colon. “Different from” is written [<>]. The proof follows that of “An absurd equality”. *)
(*fr1 Si n est déclaré avant les deux-points, la preuve est :
- [unfold not.]
- [intros hn h.]
- [rewrite hn in h.]
- [discriminate h.] *)
(*en1 If n is declared before the colon, the proof is:
- [unfold not.]
- [intros hn h.]
- [rewrite hn in h.]
- [discriminate h.] *)
(* Begin solution for the teacher. *)
unfold not.
intros hn h.
rewrite hn in h.
discriminate h.
Qed.
(* End solution for the teacher. *)

(*fr ** Utiliser les lemmes

Un _lemme_ est un résultat déjà prouvé, qu'on utilise par son nom, comme un fait. [Check add_comm.] affiche son énoncé dans l'onglet « Messages », sans toucher au but.

[rewrite add_comm.] agit sur la première somme rencontrée. Pour en viser une autre, précisez ses termes : [rewrite (add_comm b c).] *)
(*en ** Using lemmas

A _lemma_ is a result already proved, which you use by its name, like a fact. [Check add_comm.] shows its statement in the “Messages” tab, and leaves the goal alone.

[rewrite add_comm.] acts on the first sum it meets. To aim at another, give its terms: [rewrite (add_comm b c).] *)
Lemma example_check (a b c : nat) : a + (b + c) = (c + b) + a.
Proof.
Check add_comm.
rewrite add_comm.
rewrite (add_comm b c).
reflexivity.
Qed.

(*fr *** Citer un lemme

Prouvez que ab + cd = dc + ab. Vous connaissez [add_comm] ; demandez à Coq ce que dit [mul_comm]. *)
(*en *** Citing a lemma

Prove that ab + cd = dc + ab. You know [add_comm]; ask Coq what [mul_comm] says. *)
Lemma reorder (a b c d : nat) : a * b + c * d = d * c + a * b.
Proof.
(*fr3 Avec des lettres, le calcul ne suffit plus. Les deux membres ne diffèrent que par l'ordre, dans une somme et dans un produit. *)
(*en3 With letters, computing is no longer enough. The two sides differ only in order, in one sum and in one product. *)
(*fr2 Échangez les deux termes de la somme de gauche, puis les facteurs c et d, en précisant que c'est bien ce produit que vous visez. *)
(*en2 Swap the two terms of the sum on the left, then the factors c and d, making it clear that this is the product you mean. *)
(*fr1
- [rewrite add_comm.]
- [rewrite (mul_comm c d).]
- Les deux membres sont identiques : [reflexivity.] *)
(*en1
- [rewrite add_comm.]
- [rewrite (mul_comm c d).]
- The two sides are the same: [reflexivity.] *)
(* Begin solution for the teacher. *)
rewrite add_comm.
rewrite (mul_comm c d).
reflexivity.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
rewrite (mul_comm d c).
apply add_comm.
Qed.
(* End other solution for the teacher. *)

(*fr Inutile de retenir les noms : [Search] trouve les lemmes d'après leur forme, où [_] remplace n'importe quoi. On peut aussi taper [Search] et [Check] dans l'onglet « Console », ou chercher par mots dans l'onglet « Lemmes ». *)
(*en There is no need to learn the names: [Search] finds lemmas by their shape, where [_] stands for anything. You can also type [Search] and [Check] in the “Console” tab, or search by words in the “Lemmas” tab. *)
Lemma example_search (a b : nat) : a * 1 + b = a + b.
Proof.
Search (_ * 1).
rewrite mul_1_r.
reflexivity.
Qed.

(*fr *** Chercher un lemme

Prouvez que (a + 1)b = ab + b. Cette fois, c'est à vous de trouver les lemmes. *)
(*en *** Finding a lemma

Prove that (a + 1)b = ab + b. This time, finding the lemmas is up to you. *)
Lemma expand (a b : nat) : (a + 1) * b = a * b + b.
Proof.
(*fr3 Sur papier, on développe. Quelles règles de calcul utilise-t-on alors sans y penser ? *)
(*en3 On paper you would expand. Which rules do you use there without thinking? *)
(*fr2 Cherchez un lemme sur le produit d'une somme par un nombre, et réécrivez avec lui. Cherchez-en un second pour simplifier 1 × b. *)
(*en2 Search for a lemma about a sum multiplied by a number, and rewrite with it. Search for a second one to simplify 1 × b. *)
(*fr1
- Avec le lemme que trouve [Search ((_ + _) * _).] : [rewrite mul_add_distr_r.]
- Avec celui que trouve [Search (1 * _).] : [rewrite mul_1_l.]
- [reflexivity.] *)
(*en1
- With the lemma that [Search ((_ + _) * _).] finds: [rewrite mul_add_distr_r.]
- With the one that [Search (1 * _).] finds: [rewrite mul_1_l.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
rewrite mul_add_distr_r.
rewrite mul_1_l.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Quand « il existe k tel que… » est un fait, [destruct h as [k hk].] fournit un tel entier [k] et sa propriété [hk]. Montrons ainsi qu'un multiple d'un nombre pair est pair. *)
(*en When “there is a k such that…” is a fact, [destruct h as [k hk].] gives you such a number [k] and its property [hk]. This is how to show that a multiple of an even number is even. *)
Lemma example_destruct_exists (a b : nat) :
  (exists k, a = 2 * k) -> exists k, a * b = 2 * k.
Proof.
intros h.
destruct h as [k hk].
exists (k * b).
rewrite hk. rewrite mul_assoc. reflexivity.
Qed.

(*fr *** Pair plus pair

La somme de deux nombres pairs est paire. *)
(*en *** Even plus even

The sum of two even numbers is even. *)
Lemma even_plus_even (a b : nat) :
  (exists k, a = 2 * k) -> (exists k, b = 2 * k) -> exists k, a + b = 2 * k.
Proof.
(*fr3 Si vous connaissez la moitié de a et celle de b, quelle est la moitié de a + b ? *)
(*en3 If you know half of a and half of b, what is half of a + b? *)
(*fr2 Tirez des hypothèses deux entiers i et j tels que a = 2i et b = 2j. Proposez alors le témoin i + j, remplacez a et b, et cherchez le lemme qui développe 2(i + j). *)
(*en2 Get from the hypotheses two numbers i and j with a = 2i and b = 2j. Then offer the witness i + j, replace a and b, and search for the lemma that expands 2(i + j). *)
(*fr1
- [intros ha hb.]
- [destruct ha as [i hi].]
- [destruct hb as [j hj].]
- Le témoin : [exists (i + j).]
- [rewrite hi.]
- [rewrite hj.]
- Développez : [rewrite mul_add_distr_l.]
- [reflexivity.] *)
(*en1
- [intros ha hb.]
- [destruct ha as [i hi].]
- [destruct hb as [j hj].]
- The witness: [exists (i + j).]
- [rewrite hi.]
- [rewrite hj.]
- Expand: [rewrite mul_add_distr_l.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
intros ha hb.
destruct ha as [i hi].
destruct hb as [j hj].
exists (i + j).
rewrite hi.
rewrite hj.
rewrite mul_add_distr_l.
reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr ** Plusieurs buts à la fois

Quand des cas se prouvent de la même façon, on ne l'écrit qu'une fois, sans puces. [all:] applique une tactique à tous les buts. Un point-virgule enchaîne deux tactiques : la seconde agit sur chaque but laissé par la première.

Pour trois cas, on emboîte les crochets de [destruct]. *)
(*en ** Several goals at once

When cases are proved in the same way, write it only once, with no bullets. [all:] runs a tactic on every goal. A semicolon chains two tactics: the second acts on each goal that the first leaves.

For three cases, nest the square brackets of [destruct]. *)
Lemma example_all (n : nat) :
  n = 0 \/ n = 1 \/ n = 2 -> n * n * n + 2 * n = 3 * n * n.
Proof.
intros h.
destruct h as [h | [h | h]].
all: rewrite h; reflexivity.
Qed.

(*fr *** Tous les cas d'un coup

Si a vaut 0 ou 1, et b aussi, alors a²b = ab². Il y a quatre cas : essayez de les traiter ensemble. *)
(*en *** Every case in one go

If a is 0 or 1, and so is b, then a²b = ab². There are four cases: try to deal with them together. *)
Lemma zero_or_one (a b : nat) :
  a = 0 \/ a = 1 -> b = 0 \/ b = 1 -> a * a * b = a * b * b.
Proof.
(*fr3 Une fois les valeurs de a et de b connues, c'est toujours la même vérification. *)
(*en3 Once the values of a and b are known, the check is the same every time. *)
(*fr2 Distinguez les deux cas pour a puis, dans tous les buts à la fois, les deux cas pour b. Gardez les mêmes noms de faits partout : une seule ligne remplace alors a et b, et calcule. *)
(*en2 Separate the two cases for a then, in every goal at once, the two cases for b. Keep the same names for the facts throughout: a single line then replaces a and b, and computes. *)
(*fr1
- [intros ha hb.]
- [destruct ha as [ha | ha].]
- [all: destruct hb as [hb | hb].]
- Les quatre buts à la fois : [all: rewrite ha; rewrite hb; reflexivity.] *)
(*en1
- [intros ha hb.]
- [destruct ha as [ha | ha].]
- [all: destruct hb as [hb | hb].]
- All four goals at once: [all: rewrite ha; rewrite hb; reflexivity.] *)
(* Begin solution for the teacher. *)
intros ha hb.
destruct ha as [ha | ha].
all: destruct hb as [hb | hb].
all: rewrite ha; rewrite hb; reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr Pour ne viser que certains buts, on donne leurs numéros : [2:] désigne le deuxième, [1,2:] les deux premiers. Sans numéro, une tactique agit sur le premier but. Les buts restants sont ensuite renumérotés. L'onglet « Plusieurs buts » vous aide à écrire ces _sélecteurs_. *)
(*en To aim at some goals only, give their numbers: [2:] means the second, [1,2:] the first two. With no number, a tactic acts on the first goal. The goals that remain are then numbered afresh. The “Several goals” tab helps you write these _selectors_. *)
Lemma example_selector (n : nat) :
  n = 0 \/ n = 1 \/ n = 2 -> n * n = n \/ n * n = 4.
Proof.
intros h.
destruct h as [h | [h | h]].
all: rewrite h; simpl.
1,2: left; reflexivity.
right; reflexivity.
Qed.

(*fr *** Choisir ses buts

Chacun des nombres 1, 2, 3 et 4 est solution de n² + 6 = 5n ou de n² + 4 = 5n. *)
(*en *** Choosing your goals

Each of the numbers 1, 2, 3 and 4 is a solution of n² + 6 = 5n or of n² + 4 = 5n. *)
Lemma two_equations (n : nat) :
  n = 1 \/ n = 2 \/ n = 3 \/ n = 4 -> n * n + 6 = 5 * n \/ n * n + 4 = 5 * n.
Proof.
(*fr3 Les quatre valeurs forment deux groupes, selon l'équation qu'elles vérifient. *)
(*en3 The four values fall into two groups, according to the equation they satisfy. *)
(*fr2 Séparez les quatre cas, avec un étage de crochets de plus que dans l'exemple. Remplacez n et calculez partout. Réglez ensemble les buts dont le côté gauche est vrai, puis tous les autres. *)
(*en2 Separate the four cases, with one more level of square brackets than in the example. Replace n and compute everywhere. Settle together the goals whose left side is true, then all the others. *)
(*fr1
- [intros h.]
- [destruct h as [h | [h | [h | h]]].]
- [all: rewrite h; simpl.]
- Pour 2 et 3 : [2,3: left; reflexivity.]
- Pour 1 et 4 : [all: right; reflexivity.] *)
(*en1
- [intros h.]
- [destruct h as [h | [h | [h | h]]].]
- [all: rewrite h; simpl.]
- For 2 and 3: [2,3: left; reflexivity.]
- For 1 and 4: [all: right; reflexivity.] *)
(* Begin solution for the teacher. *)
intros h.
destruct h as [h | [h | [h | h]]].
all: rewrite h; simpl.
2,3: left; reflexivity.
all: right; reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr ** La récurrence

Un entier naturel est soit [0], soit le successeur [S k] d'un entier k, c'est-à-dire k + 1. [induction n as [| k IH].] crée deux buts : l'_initialisation_, pour [0], et l'_hérédité_, pour [S k], où [IH] est l'hypothèse de récurrence au rang k.

Dans l'hérédité, [simpl.] fait apparaître le rang k. *)
(*en ** Induction

A natural number is either [0] or the successor [S k] of a number k, that is k + 1. [induction n as [| k IH].] makes two goals: the _base case_, for [0], and the _inductive step_, for [S k], where [IH] is the induction hypothesis for k.

In the inductive step, [simpl.] brings out the case of k. *)
Lemma example_induction (n : nat) : n * 1 = n.
Proof.
induction n as [| k IH].
- reflexivity.
- simpl. rewrite IH. reflexivity.
Qed.

(*fr *** Une première récurrence

Une suite u vérifie u(0) = 3 et u(k + 1) = 2 + u(k) pour tout k. Alors u(n) = n × 2 + 3. Nommez les hypothèses _avant_ de commencer la récurrence. *)
(*en *** A first induction

A sequence u satisfies u(0) = 3 and u(k + 1) = 2 + u(k) for every k. Then u(n) = n × 2 + 3. Name the hypotheses _before_ you start the induction. *)
Lemma arithmetic_sequence (u : nat -> nat) (n : nat) :
  u 0 = 3 -> (forall k, u (S k) = 2 + u k) -> u n = n * 2 + 3.
Proof.
(*fr3 Chaque terme est défini à partir du précédent : la formule se transmet d'un rang au suivant. *)
(*en3 Each term is defined from the one before: the formula is handed on from one term to the next. *)
(*fr2 Nommez les deux hypothèses, puis raisonnez par récurrence sur n. L'initialisation vient de la première. Pour l'hérédité, réécrivez avec la seconde, puis avec l'hypothèse de récurrence ; le reste est un calcul. *)
(*en2 Name the two hypotheses, then use induction on n. The base case comes from the first one. For the inductive step, rewrite with the second, then with the induction hypothesis; the rest is computation. *)
(*fr1
- [intros h0 hS.]
- [induction n as [| k IH].]
- Initialisation : [- rewrite h0.]
- [reflexivity.]
- Hérédité : [- rewrite hS.]
- [rewrite IH.]
- Pour voir que les deux membres sont égaux : [simpl.]
- [reflexivity.] *)
(*en1
- [intros h0 hS.]
- [induction n as [| k IH].]
- Base case: [- rewrite h0.]
- [reflexivity.]
- Inductive step: [- rewrite hS.]
- [rewrite IH.]
- To see that the two sides are equal: [simpl.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
intros h0 hS.
induction n as [| k IH].
- rewrite h0.
  reflexivity.
- rewrite hS.
  rewrite IH.
  simpl.
  reflexivity.
Qed.
(* End solution for the teacher. *)

(*fr *** La somme de Gauss

Pour finir, un classique. Notons t(n) = 1 + 2 + … + n : ainsi t(0) = 0 et t(k + 1) = (k + 1) + t(k). Prouvez que 2t(n) = n(n + 1).

Ici, [simpl] rend les produits illisibles : calculez comme sur papier, avec des lemmes. À la fin, [reflexivity] sait que [2 + k] et [S (S k)] sont égaux. *)
(*en *** Gauss's sum

A classic to finish. Write t(n) = 1 + 2 + … + n, so that t(0) = 0 and t(k + 1) = (k + 1) + t(k). Prove that 2t(n) = n(n + 1).

Here [simpl] makes the products unreadable: calculate as on paper, with lemmas. At the end, [reflexivity] knows that [2 + k] and [S (S k)] are equal. *)
Lemma gauss_sum (t : nat -> nat) (n : nat) :
  t 0 = 0 -> (forall k, t (S k) = S k + t k) -> 2 * t n = n * S n.
Proof.
(*fr3 D'un rang au suivant, le membre de gauche augmente de 2(k + 1). Et 2(k + 1) + k(k + 1) se factorise. *)
(*en3 From k to k + 1, the left side grows by 2(k + 1). And 2(k + 1) + k(k + 1) can be factored. *)
(*fr2 Raisonnez par récurrence sur n. Pour l'hérédité, remplacez t(k + 1), développez pour faire apparaître 2t(k) et utilisez l'hypothèse de récurrence. Mettez k + 1 en facteur, puis échangez les deux facteurs. *)
(*en2 Use induction on n. In the inductive step, replace t(k + 1), expand to bring out 2t(k) and use the induction hypothesis. Factor out k + 1, then swap the two factors. *)
(*fr1
- [intros h0 hS.]
- [induction n as [| k IH].]
- Initialisation : [- rewrite h0.]
- [reflexivity.]
- Hérédité : [- rewrite hS.]
- Développez : [rewrite mul_add_distr_l.]
- [rewrite IH.]
- Factorisez : [rewrite <- mul_add_distr_r.]
- [rewrite mul_comm.]
- [reflexivity.] *)
(*en1
- [intros h0 hS.]
- [induction n as [| k IH].]
- Base case: [- rewrite h0.]
- [reflexivity.]
- Inductive step: [- rewrite hS.]
- Expand: [rewrite mul_add_distr_l.]
- [rewrite IH.]
- Factor: [rewrite <- mul_add_distr_r.]
- [rewrite mul_comm.]
- [reflexivity.] *)
(* Begin solution for the teacher. *)
intros h0 hS.
induction n as [| k IH].
- rewrite h0.
  reflexivity.
- rewrite hS.
  rewrite mul_add_distr_l.
  rewrite IH.
  rewrite <- mul_add_distr_r.
  rewrite mul_comm.
  reflexivity.
Qed.
(* End solution for the teacher. *)
