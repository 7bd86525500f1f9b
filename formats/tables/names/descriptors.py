"""The names of the columns of a table of descriptors."""

from itertools import product

from formats import isaar
from formats.languages import language_name
from formats.records import Kind
from formats.tables.names import shared

PLACE_TYPES = "locality, Ortschaft, Flurname, localité, località"
KIND_WORDS = {
    Kind.PERSON: "person, persons, people, Personen, Personenname, personne, personnes, persona, persone",
    Kind.FAMILY: "family, families, Familie, Familien, famille, familles, famiglia, famiglie",
    Kind.CORPORATE_BODY: "corporate body, corporate bodies, Körperschaft, Körperschaften, Organisation,"
    " Organisationen, organization, collectivité, collectivités, ente, enti",
    Kind.PLACE: "place, places, place name, Ort, Orte, Ortsname, Ortschaftsname, lieu, lieux, nom de lieu,"
    f" toponyme, luogo, luoghi, toponimo, {PLACE_TYPES}",
    Kind.SUBJECT: "subject, subjects, keyword, keywords, Sachbegriff, Sachbegriffe, Schlagwort,"
    " Schlagwörter, Schlagworte, Sachschlagwort, Thema, matière, matières, sujet, sujets, mot-clé,"
    " mots-clés, soggetto, soggetti",
    Kind.ACTIVITY: "activity, activities, Tätigkeit, Tätigkeiten, activité, activités, attività",
}
"""For a cell that gives the kind, and for a column of names of that kind."""

MUNICIPALITY = "Gemeinde, Gemeindename, commune, comune, municipality"
SURNAME = "Nachname, Familienname, nom de famille, cognome, surname, last name, family name"


def _in_language(code: str) -> str:
    languages = [code, *(language_name(code, display) for display in ("en", "de", "fr", "it"))]
    words = [
        "name",
        "nom",
        "nome",
        "label",
        "prefLabel",
        "Bezeichnung",
        "Begriff",
        "term",
        "terme",
        "termine",
    ]
    return ", ".join([f"{word} {language}" for word in words for language in languages] + languages[1:])


def _in_systems(names: str, systems: str, bare: bool = True) -> str:
    """Each name with each system of coordinates before or after it."""
    pairs = product(names.split(", "), systems.split(", "))
    return ", ".join([names] * bare + [f"{name} {system}, {system} {name}" for name, system in pairs])


def _on_the_grids(letter: str, names: str, axis: str) -> str:
    """People mix up X and Y. That does no harm, since east is the larger number all over Switzerland."""

    def of(letter: str) -> str:
        return f"{letter}, {letter}-Koordinate, coordonnée {letter}, coordinata {letter}, {letter} coordinate"

    names, axes = f"{of(letter)}, {names}", f"{of(axis)}, Koordinate {axis}"
    old = _in_systems(f"{names}, {axes}", "LV03, MN03, CH1903", bare=False)
    return (
        f"{_in_systems(names, 'LV95, MN95')}, {_in_systems(axes, 'LV95, MN95', bare=False)} | {axes}, {old}"
    )


PARALLEL_NAMES = {f"name_{code}": _in_language(code) for code in ("de", "fr", "it", "rm", "en", "la")}

OWN = {
    "id": "ID_NR, Deskriptor-ID, descriptor id, record id, legacy id"
    " | ID, identifiant, identificativo | Nr | code",
    "agency": "",
    "kind": shared.KIND,
    "thesaurus": shared.THESAURUS,
    "name": "Bezeichnung, Benennung, Begriff, Deskriptor, Vorzugsbenennung, Hauptform, Ansetzungsform, nom,"
    " terme, descripteur, vedette, forme autorisée, libellé, nome, termine, descrittore, denominazione,"
    f" preferred name, prefLabel, label, term, descriptor, authorized form of name, {SURNAME},"
    " Name Vorname, Nachname Vorname, nom prénom, cognome nome"
    f" | {', '.join(KIND_WORDS.values())} | {MUNICIPALITY}",
    "forename": shared.FORENAME,
    "language": "Sprache, langue, lingua",
    **PARALLEL_NAMES,
    "dates": "Existenzzeitraum, Lebensdaten, dates d'existence, date di esistenza, dates of existence,"
    f" life dates, {shared.DATES} | {shared.VAGUE_DATES}",
    "start": "geboren, Geburt, Geburtsdatum, Geburtsjahr, naissance, date de naissance, nascita,"
    " data di nascita, anno di nascita, année de naissance, born, birth,"
    f" birth date, date of birth, {shared.START}",
    "end": "gestorben, Tod, Todesdatum, Sterbedatum, Todesjahr, décès, date de décès, morte, data di morte,"
    f" anno di morte, année de décès, died, death, death date, date of death, {shared.END}",
    "latitude": _in_systems("lat, latitude, Breite, Breitengrad, geografische Breite, latitudine", "WGS84")
    + ", WGS84 N, N WGS84",
    "longitude": _in_systems(
        "lon, lng, long, longitude, Länge, Längengrad, geografische Länge, longitudine", "WGS84"
    )
    + ", WGS84 E, E WGS84",
    "east": _on_the_grids(
        "E", "Ost, Ostwert, Rechtswert, est, east, easting, Koordinate Ost, Koordinate E, GKODE", "X"
    ),
    "north": _on_the_grids("N", "Nord, Nordwert, Hochwert, north, northing, Koordinate Nord, GKODN", "Y"),
    "coordinates": "Koordinaten, coordonnées, coordinate, Koordinaten LV95, Koordinaten WGS84"
    " | Landeskoordinaten, Koordinaten LV03, LV95, LV03, WGS84",
    "publishable": shared.PUBLISHABLE,
    "internal": shared.INTERNAL,
    "controlled": "kontrolliert, contrôlé, controllato",
    "linkable": "verknüpfbar, liable, collegabile",
}

AUTHORITY_FILES = {"gnd": "GND", "viaf": "VIAF", "wikidata": "Wikidata", "hls": "HLS", "isni": "ISNI"} | {
    "idref": "IdRef",
    "geonames": "GeoNames",
}

LISTS = {
    "variants": "Nebenform, Nebenformen, Variante, Varianten, Namensvarianten, Synonym, Synonyme,"
    " weitere Namen, verwendet für, autres noms, altri nomi,"
    " andere Namen, benutzt für, variantes, terme rejeté, termes rejetés, autres formes du nom,"
    " employé pour, synonymes, varianti, sinonimi, usato per, variant, variant names, synonyms,"
    " other names, alternative names, altLabel, used for",
    "broader": "Oberbegriff, Oberbegriffe, übergeordnet, übergeordneter Begriff, übergeordneter Ort,"
    " übergeordneter Deskriptor, terme parent, termine superiore,"
    " terme générique, générique, termine generico, termine più ampio, broader term, BT, parent",
    "broader_id": "parent id, PARENT_ID_NR, Oberbegriff-ID, übergeordnete ID, Eltern-ID, id parent, id padre",
    "narrower": "Unterbegriff, Unterbegriffe, terme spécifique, termine specifico, narrower term, NT",
    "see_also": "siehe auch, verwandter Begriff, verwandte Begriffe, voir aussi, terme associé, vedi anche,"
    " related, related term, related terms, RT",
    "relations": "Beziehung, Beziehungen, relation, relazioni",
    "identifiers": "Identifikator, Identifikatoren, Normdaten, identifiants, identificativi, identifier, URI",
    **{key: f"{key} id, id {key}, {key} Nr, {key} Nummer, {key} URI, {key} URL" for key in AUTHORITY_FILES},
}
LISTS["hls"] += ", DHS, DSS"

_ELEMENTS = {
    "identity_note": "Anmerkung zum Namen, note sur le nom, nota sul nome",
    "activity_type": "Art der Tätigkeit, type d'activité, tipo di attività",
    "activity_class": "Position im Aufgabenplan, classe dans le plan des activités,"
    " classe nel piano delle attività",
    "dates_note": "Anmerkung zur Datierung, note sur les dates, nota sulle date",
    "history": "Geschichte, Biografie, Biographie, histoire, storia, biografia, biography",
    "definition": "Beschreibung, Erläuterung, descrizione, definizione, scope note",
    "places": "Orte, Wirkungsort, lieux, luoghi",
    "legal_status": "Rechtsstatus, Rechtsform, statut juridique, condizione giuridica",
    "functions": "Funktionen und Tätigkeiten, Funktion, fonctions et activités, fonction,"
    " funzioni e attività",
    "occupations": "Berufe, Beruf, professions, profession, occupazioni, professione, occupation",
    "mandates": "Mandate und Rechtsgrundlagen, textes de référence, mandato e fonti normative,"
    " legislation, Rechtsgrundlagen, législation, legislazione",
    "structure": "Innere Struktur oder Genealogie, organisation interne ou généalogie,"
    " struttura amministrativa o genealogia",
    "context": "Allgemeiner Kontext, contexte général, contesto generale",
    "languages_used": "Verwendete Sprachen, langues utilisées, lingue usate",
    "other_description": "Weitere Beschreibung, description complémentaire, ulteriore descrizione,"
    f" {shared.NOTE}",
    "bibliography": "Literatur, bibliographie, bibliografia",
    "external_links": "Externe Links, liens externes, collegamenti esterni, URL, Link, Website",
    "institution": "istituzione",
    "rules": "Verzeichnungsgrundsätze, règles ou conventions, norme o convenzioni",
    "status": "niveau d'élaboration, grado di elaborazione",
    "detail": "Erschliessungstiefe, niveau de détail, livello di completezza",
    "maintenance": "Datum der Erstellung und Überarbeitung, dates de création et de révision,"
    " date di redazione e revisione",
    "record_language": "Sprache und Schrift des Datensatzes, langue et écriture de la notice,"
    " lingua e scrittura della scheda",
    "sources": "Quellen, Quelle, fonti, source",
    "maintenance_notes": "Anmerkungen zur Datenpflege, notes relatives à la mise à jour,"
    " note sulla compilazione",
}
ELEMENTS = {
    key: f"{element.label}, {_ELEMENTS.get(key, '')}" for key, element in isaar.DESCRIPTION_ELEMENTS.items()
}
