import pytest

from tests.search.words.finding import both_ways, how, pairs

PARTS = """
    Volksschulgesetz:Schulgesetz,Gesetz,Gesetze,Gesetzes,Schule,Schulen,Volksschule,Volk,Volksschul
    Regierungsratsprotokolle:Regierungsrat,Protokoll,Rat,Regierung,Ratsprotokoll,Regierungsräte,Regierungsrats
    Gemeinderat:Rat,Räte,Gemeinde,Rath Rathaus:Rat,Haus,Häuser,hauser Gemeindeammann:Ammann,Gemeinde
    Burgergemeinde:Burger,Gemeinde Strassenbau:Strasse,Straße,Bau Spitalrechnung:Spital,Rechnungen
    Zinsurbar:Urbar,Zins Aarebrücke:Aare,Brücke,Bruecke Bernstrasse:Bern,Strasse
    Bümplizstrasse:Bümpliz,Strasse
    Regierungsrathsprotokoll:Regierungsrat,Rat,Protokoll Baucommission:Kommission,Bau Cantonsschule:Kanton
    Schiessplatz:Platz Schießplatz:Platz Seckelmeisterrechnung:Rechnung
    Kirchgemeinde:Kirche Wohnhaus:Haus Neubau:Bau Bauernhäuser:Bauer,Haus Gueterverzeichnis:Gut,Verzeichnis
    Schifffahrt:Schiff Waisenhaus:Waise Staatsarchiv:Staat,Archiv Steuerregister:Steuer Eisenbahn:Bahn
    GEMEINDERAT:Rat gemeinderat:Rat Armenwesen:Arme Feuerwehrreglement:Feuerwehr,Reglement
    ProtokollBBS2012:Protokoll,Protokolle,BBS,2012 BBSJahresbericht03:BBS,Bericht,Jahresberichte,03
    Gemeindeversammlung:Versammlung Baugesuche:Bau,Gesuch Kirchenbücher:Kirche,Buch Taufrodel:Taufe,Rödel
    Dampfschiffahrt:Schiff,Fahrt,Schifffahrt Kantonalbank:Bank Vollversammlung:Versammlung Heizöl:Öl
    Haftbedingungen:Haft Untersuchungshaft:Haft Traktandenliste:Traktandum Allmendteilung:Allmend
    Kindergarten:Kind Autobahn:Auto Reisepass:Pass,Reise Gotthardtunnel:Gotthard Zürichsee:Zürich,See
    Geschichtsverein:Geschichte Landesamt:Amt Festsaal:Saal Rathsmanual:Rat Postbureau:Büro Kaufleute:Kauf
    Hexenprozesse:Hexe Kampferfahrung:Erfahrung Gemeindewerchhof:Gemeinde Wahlcomité:Komitee
"""
NO_PARTS = """
    Rat:Apparat,Vorrat,Heirat,Inserat,Sekretariat,Literatur,Verrat,Geburtenrate,Referat,Quadrat,Heiratsurkunde
    Bern:Übernahme,Bernhard,Bernstein,Bernsteinkette,Bernadette Schaft:Gesellschaft,Landwirtschaft
    Bau:Bauernhaus,Baumschule Eis:Eisenbahn,Preisliste Ort:Sportplatz,Transport Tal:Spital,Kapital
    Test:Testament Page:compagnie,propagation Mari:mariage Pass:passage Wald:Oswald Art:Gartenbau
    Hauser:Rathaus Ende:Vorsitzende,Legende Mann:Ammann Reich:Bereich 6:6a
    Rat:Pirat,Demokrat,Literat,Bonnerat Abt:Abteilung Tisch:identisch Ente:Assistenten,Charente Dung:Kleidung
    Rinne:Asylbewerberinnen Ton:Kanton,Stockton,Karton Tier:Chartier,Quartier Tor:Direktor,Diktator,Motor
    Tat:Resultat,Zitat Ort:Antwort,Export Amt:gesamt,Beamter Rad:Konrad,Kamerad Eid:Bescheid,Entscheid
    Akt:Kontakt Eis:Ausweis Lage:Unterlagen Reibung:Beschreibung Tee:Komitee Essen:Interessen Haft:dauerhaft
    Ikon:Wetzikon Ville:Belleville Zehnt:sechzehnten,vierzehnte,Achtzehntel Sieb:siebzehn
"""


@pytest.mark.parametrize(("text", "word"), pairs(PARTS))
def test_a_part_finds_its_compound(text, word):
    assert how(word, text) == "parts"


@pytest.mark.parametrize(("word", "text"), pairs(NO_PARTS))
def test_letters_inside_a_word_are_no_part(word, text):
    assert how(word, text) is None


@pytest.mark.parametrize(
    ("word", "text"),
    [
        ("Volksschulgesetz", "Volksschul-Gesetz"),
        ("Volksschulgesetze", "Volks-Schul-Gesetz"),
        ("Schulrat", "Schul- und Kirchenrat"),
        ("Armenkommission", "Armen-, Schul- u. Baukommission"),
        ("Schulrat", "Schul- und Kirchen-Rat"),
    ],
)
def test_a_compound_is_found_when_written_with_hyphens(word, text):
    assert how(word, text) == "inflected"


@pytest.mark.parametrize(("word", "text"), both_ways("Gemeinderat:Regierungsrat Schulhaus:Hausschule"))
def test_compounds_that_only_share_parts_stay_apart(word, text):
    assert how(word, text) is None
