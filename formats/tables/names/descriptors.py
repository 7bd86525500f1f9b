"""The names of the columns of a table of descriptors."""

from formats import isaar
from formats.languages import language_name
from formats.records import Kind
from formats.tables.names import shared

KIND_WORDS = {
    Kind.PERSON: "person, persons, people, Personen, Personenname, personne, personnes, persona, persone",
    Kind.FAMILY: "family, families, Familie, Familien, famille, familles, famiglia, famiglie",
    Kind.CORPORATE_BODY: "corporate body, corporate bodies, Körperschaft, Körperschaften, Organisation,"
    " Organisationen, organization, collectivité, collectivités, ente, enti",
    Kind.PLACE: "place, places, place name, locality, Ort, Orte, Ortsname, Ortschaft, Ortschaftsname,"
    " Flurname, lieu, lieux, nom de lieu, localité, toponyme, luogo, luoghi, località, toponimo",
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


PARALLEL_NAMES = {f"name_{code}": _in_language(code) for code in ("de", "fr", "it", "rm", "en", "la")}

OWN = {
    "id": "ID_NR, Deskriptor-ID, descriptor id, record id, legacy id"
    " | ID, identifiant, identificativo | Nr | code",
    "agency": "",
    "kind": shared.KIND,
    "thesaurus": shared.THESAURUS,
    "name": "Bezeichnung, Benennung, Begriff, Deskriptor, Vorzugsbenennung, Hauptform, Ansetzungsform, nom,"
    " terme, descripteur, vedette, forme autorisée, libellé, nome, termine, descrittore, denominazione,"
    f" preferred name, prefLabel, label, term, descriptor, authorized form of name, {SURNAME}"
    f" | {', '.join(KIND_WORDS.values())} | {MUNICIPALITY}",
    "forename": "Vorname, Vornamen, prénom, prénoms, first name, given name",
    "language": "Sprache, langue, lingua",
    **PARALLEL_NAMES,
    "dates": "Existenzzeitraum, Lebensdaten, dates d'existence, date di esistenza, dates of existence,"
    f" life dates, {shared.DATES} | {shared.VAGUE_DATES}",
    "start": "geboren, Geburt, Geburtsdatum, Geburtsjahr, naissance, date de naissance, nascita,"
    f" data di nascita, born, birth, birth date, date of birth, {shared.START}",
    "end": "gestorben, Tod, Todesdatum, Sterbedatum, Todesjahr, décès, date de décès, morte, data di morte,"
    f" died, death, death date, date of death, {shared.END}",
    "latitude": "lat, Breite, Breitengrad, geografische Breite, latitudine, WGS84 lat, lat WGS84, WGS84 N",
    "longitude": "lon, lng, long, Länge, Längengrad, geografische Länge, longitudine, WGS84 lon, lon WGS84,"
    " WGS84 E",
    "east": "E, Ost, Ostwert, Rechtswert, est, easting, LV95 E, E LV95, MN95 E, E-Koordinate,"
    " Koordinate Ost, LV95 Ost, LV95 X, X LV95, GKODE | X, X-Koordinate, Koordinate X, LV03 X, X LV03,"
    " LV03 E, E LV03",
    "north": "N, Nord, Nordwert, Hochwert, northing, LV95 N, N LV95, MN95 N, N-Koordinate,"
    " Koordinate Nord, LV95 Nord, LV95 Y, Y LV95, GKODN | Y, Y-Koordinate, Koordinate Y, LV03 Y, Y LV03,"
    " LV03 N, N LV03",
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
    " andere Namen, benutzt für, variantes, terme rejeté, termes rejetés, autres formes du nom,"
    " employé pour, synonymes, varianti, sinonimi, usato per, variant, variant names, synonyms,"
    " other names, alternative names, altLabel, used for",
    "broader": "Oberbegriff, Oberbegriffe, übergeordnet, übergeordneter Begriff, übergeordneter Ort,"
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
    "dates_note": "Anmerkung zur Datierung, note sur les dates, nota sulle date",
    "history": "Geschichte, Biografie, Biographie, histoire, storia, biografia, biography",
    "definition": "Beschreibung, Erläuterung, descrizione, definizione, scope note",
    "places": "Orte, Wirkungsort, lieux, luoghi",
    "legal_status": "Rechtsstatus, Rechtsform, statut juridique, condizione giuridica",
    "functions": "Funktionen und Tätigkeiten, Funktion, fonctions et activités, fonction,"
    " funzioni e attività",
    "occupations": "Berufe, Beruf, professions, profession, occupazioni, professione, occupation",
    "mandates": "Mandate und Rechtsgrundlagen, textes de référence, mandato e fonti normative",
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
