import unicodedata

import pytest

from tests.search.words.finding import both_ways, how

UMLAUTS = """
    Bähler:Baehler,Bahler Baehler:Bahler Strasse:Straße Müller:Mueller Mueller:Muller Zürich:Zuerich,ZUERICH
    Öl:Oel Übernahme:Uebernahme Gemeindegüter:Gemeindegueter Schönbühl:Schoenbuehl Tür:Tuer Grün:Gruen
    Häuser:Haeuser Günther:Guenther Ägypten:Aegypten Säle:Saele Kanäle:Kanaele Pöschel:Poeschel
    Zürich:Zurich Hütte:Huette Mütter:Muetter Grüt:Gruet Gemüt:Gemuet Menü:Menue Generäle:Generaele
"""
NO_UMLAUTS = """
    Michael:Michal Poesie:Posie,Pose Israel:Isral Samuel:Samul Quelle:Qulle Bauer:Baur Feuer:Feur Poet:Pot
    aktuell:aktull Manuel:Manul Noel:Nol rue:Ru muet:Mut Michaela:Michala Statuen:Statun Raphael:Raphal
"""
OLD = """
    Thal:Tal,Täler Rath:Rat,Räte Räthe:Rat Canton:Kanton,Kantone Commission:Kommission,Kommissionen
    Meyer:Meier,Maier,Mayer Maier:Meier Centralbahn:Zentralbahn Photographie:Fotografie Adolph:Adolf
    Schmidt:Schmid,Schmitt Brodt:Brot Correspondenz:Korrespondenz Acten:Akte Polizey:Polizei Thür:Tür
    regieren:regiren Regulirung:Regulierung Verzeichniss:Verzeichnis Schweitz:Schweiz Werck:Werk Carl:Karl
    Rathhaus:Rathaus Baucommission:Baukommission Cantonsschule:Kantonsschulen Concession:Konzession
    Regierungsrathsprotokoll:Regierungsratsprotokolle Eigenthum:Eigentum Kaiser:Keyser Bibliothec:Bibliothek
    Schifffahrt:Schiffahrt Schlossstrasse:Schlosstrasse Bureau:Büro Protocoll:Protokoll Thurgau:Turgau
    Brod:Brot Getraide:Getreide Waizen:Weizen Fabrick:Fabrik Brieff:Brief giebt:gibt Commissair:Kommissär
    Comité:Komitee Militair:Militär Hülfe:Hilfe Waare:Ware Wittwe:Witwe Ampt:Amt Gränze:Grenze Graff:Graf
    Preiss:Preis Mittheilungen:Mitteilung Matthias:Mathias Steuercommission:Steuerkommissionen
"""
NOT_OLD = """
    three:tree thin:tin heath:heat Stadt:statt Waise:Weise main:mein case:Käse thé:te Rad:Rat path:pat
    month:mont Ofen:offen Waage:wage Staat:Stadt
"""


@pytest.mark.parametrize(("word", "text"), both_ways(UMLAUTS))
def test_umlauts_are_found_however_they_are_written(word, text):
    assert how(word, text) in {"plain", "inflected"}


@pytest.mark.parametrize(("word", "text"), both_ways(NO_UMLAUTS))
def test_two_vowels_are_not_always_an_umlaut(word, text):
    assert how(word, text) is None


@pytest.mark.parametrize(("word", "text"), both_ways(OLD))
def test_old_and_new_spellings_find_one_another_loosely(word, text):
    assert how(word, text) == "respelt"


@pytest.mark.parametrize(("word", "text"), both_ways(NOT_OLD))
def test_modern_words_are_not_taken_for_old_spellings(word, text):
    assert how(word, text) is None


def test_accents_written_apart_and_soft_hyphens_change_nothing():
    apart = unicodedata.normalize("NFD", "Häuser")
    assert how(apart, "Haus") == how("Haus", apart) == how("Rechnung", "Rech\u00adnungen") == "inflected"
