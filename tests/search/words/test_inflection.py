import pytest

from tests.search.words.finding import both_ways, how, pairs

FORMS = """
    Rechnung:Rechnungen Haus:Häuser,Hauses,Häusern Rat:Räte,Rats,Rates,Räten
    Gemeinderat:Gemeinderats,Gemeinderäte
    Museum:Museen Kloster:Klöstern,Klosters Akte:Akten Verzeichnis:Verzeichnisse Lehrerin:Lehrerinnen
    Kind:Kinder,Kindern Strasse:Straßen Fluss:Flüsse Fuss:Füsse Saal:Säle Amt:Ämter Kaufmann:Kaufleute
    Bau:Bauten Thema:Themen Plan:Pläne Vogt:Vögte Abt:Äbte Spital:Spitäler Urbar:Urbare Häuser:Hauses
    alt:alte,alten,alter,altes,altem katholisch:katholischen,katholischer eidgenössische:eidgenössischen
    verkaufen:verkauft Bern:Berns Gotthelf:Gotthelfs Bähler:Bählers Zürich:Zürichs
    Volksschulgesetz:Volksschulgesetze,Volksschulgesetzes Gemeindeammann:Gemeindeammänner
    Burgerspital:Burgerspitäler Verpfrundung:Verpfrundungen
    hôpital:hôpitaux travail:travaux église:églises château:châteaux bail:baux acte:actes rue:rues loi:lois
    national:nationale,nationaux,nationales ancien:anciennes Tribunal:tribunaux Journal:journaux vente:Ventes
    chiesa:chiese albergo:alberghi comune:comuni uomo:uomini lettera:lettere archivio:archivi atto:atti
    antico:antiche casa:case
    child:children library:libraries woman:women church:churches wife:wives map:maps box:boxes
    Baugesuch:Baugesuche Kirchenbuch:Kirchenbücher Beschluss:Beschlüsse Pass:Pässe Schuld:Schulden Akt:Akten
    Hexe:Hexen Zehnt:Zehnten Pfrund:Pfründen Taufrodel:Taufrödeln Beamter:Beamte,Beamten
    Angestellte:Angestellter,Angestellten Vorsitzender:Vorsitzende letter:letters Note:Notes Paper:Papers
    patriziato:patriziati alpe:alpi lavoro:lavori contratto:contratti half:halves Studium:Studien
    kantonal:kantonale,kantonalen reformiert:reformierte spéciale:spéciales taxe:taxes
"""
LIKENESSES = """
    Bau:Bauer Müller:Müll,Mull Bern:Berner,Bär,Berne Rat:Ratte,Rate Wald:Walder Meier:Mei Weg:wegen
    Haus:Hauser
    université:univers Kurs:Kur Mais:Mai Eis:Ei Buch:Bucher,Buche Arbeit:Arbeiter Schule:Schüler Fisch:Fischer
    Marie:marier news:new Macht:machen Schweiz:Schweizer Hans:Han Burg:Burger,Bürger Berg:Berger
    Louis:Louise Jean:Jeanne Martin:Martine Maria:Mario port:porte
    Bad:Baden Bode:Boden
"""


@pytest.mark.parametrize(("word", "text"), both_ways(FORMS))
def test_forms_of_a_word_find_one_another(word, text):
    assert how(word, text) == "inflected"


@pytest.mark.parametrize(("word", "text"), both_ways(LIKENESSES))
def test_derived_and_similar_words_stay_apart(word, text):
    assert how(word, text) is None


@pytest.mark.parametrize(
    ("word", "text"),
    pairs("hauser:Haus haeuser:Haus HAUSER:Haus hopitaux:hôpital Muhlen:Mühle haus:HAEUSER hôpital:HOPITAUX"),
)
def test_inflection_needs_neither_capitals_nor_accents(word, text):
    assert how(word, text) == "inflected"
