"""Old code pages are read rightly, or else said to be guessed."""

import pytest

from beginnerside.source import files

FRENCH = [
    "Démontrer que la somme de deux entiers pairs est paire.",
    "On procède par récurrence sur n ; l'hérédité découle de l'hypothèse.",
    "À faire : même idée, « réécrire » à gauche. Ça marche.",
    "Élève : où est passé le côté droit ?",
]
CLEAR = [
    ("Exercice à rendre", "mac_roman"),
    *((text, page) for text in FRENCH for page in ("cp1252", "mac_roman", "cp850")),
    ("Voilà l’idée : x² × 2 … 3 €, nœud", "cp1252"),
    ("Für alle natürlichen Zahlen gilt: Größe bleibt.", "cp1252"),
    ("Demostración por inducción: ¿qué número?", "cp1252"),
    ("Dokažte, že součet dvou sudých čísel je sudý. Řešení přijde.", "cp1250"),
    ("Udowodnij, że suma dwóch liczb parzystych jest parzystą. Załóżmy coś.", "iso8859_2"),
    ("Докажите, что сумма двух чётных чисел чётна.", "cp1251"),
    ("Докажите, что сумма двух чётных чисел чётна.", "koi8_r"),
    ("Να αποδείξετε ότι το άθροισμα δύο άρτιων είναι άρτιος.", "cp1253"),
]


def source(text):
    return f"(* {text} *)\nLemma a : True.\n"


@pytest.mark.parametrize(("text", "page"), CLEAR)
def test_a_code_page_is_read_rightly_and_written_back(text, page):
    data = source(text).encode(page)
    read = files.decode(data, "a.v")
    assert read.text == source(text)
    assert files.encode(read.text, read.style)[0] == data
    assert page != "cp1252" or files.encoding_notice("a.v", read.style) is None


@pytest.mark.parametrize(
    ("text", "page"),
    [("二つの偶数の和は偶数である。", "shift_jis"), ("证明两个偶数的和是偶数", "gbk")],
)
def test_any_other_is_said_to_be_guessed_and_keeps_its_bytes(text, page):
    data = source(text).encode(page)
    read = files.decode(data, "a.v")
    assert "The encoding of a.v was guessed" in files.encoding_notice("a.v", read.style)
    assert files.encode(read.text, read.style)[0] == data
