"""Column names that mean the same in several kinds of table."""

REFERENCE_CODE = (
    "Signatur, Archivsignatur, Bestellsignatur, cote, cote d'archives, segnatura, reference code, ref code,"
    " shelf mark, call number, reference number, Sig, Signatur Nr, Bestellnummer, reference codes, ref no"
)
TITLE = (
    "Titel, Aktentitel, Dossiertitel, intitulé, titre, titolo, title, unittitle, Titel/Name,"
    " Titel der Verzeichnungseinheit, Titel des Dossiers"
)
FORENAME = "Vorname, Vornamen, prénom, prénoms, first name, given name"
DATES = "Zeitraum, Laufzeit, Datierung, dates extrêmes, période, datazione, estremi cronologici, date range"
VAGUE_DATES = "Datum, Daten, date, data, periodo, period | Jahr, Jahre, année, années, anno, year, years"
START = (
    "von, Datum von, Jahr von, Zeitraum von, Laufzeit von, Beginn, Anfang, Anfangsdatum, début,"
    " date de début, dal, inizio, data iniziale, data inizio, from, date from, from date, year from,"
    " start date, start year, Startdatum, Startjahr, Anfangsjahr, date début, année de début, année début,"
    " anno inizio, anno iniziale, estremo remoto"
)
END = (
    "bis, Datum bis, Jahr bis, Zeitraum bis, Laufzeit bis, Ende, Enddatum, fin, date de fin, al, fine,"
    " data finale, data fine, to, date to, to date, year to, end date, end year, Endjahr, date fin,"
    " année de fin, année fin, anno fine, anno finale, estremo recente"
)
NOTE = (
    "Anmerkung, Anmerkungen, Allgemeine Anmerkungen, Bemerkung, Bemerkungen, Kommentar, note, notes,"
    " remarque, remarques, commentaire, nota, osservazioni, remark, remarks, comment, comments,"
    " general note"
)
KIND = (
    "Deskriptortyp, Entitätstyp, entity type, type of entity, descriptor type | Typ, Art, type, tipo, genre"
)
THESAURUS = "Thesaurusname, Vokabular, tesauro, vocabulaire, vocabulary"
PUBLISHABLE = (
    "publizierbar, veröffentlichen, publizieren, publiable, pubblicabile, publish, publication status"
)
INTERNAL = "intern, nur intern, nicht publizierbar, gesperrt, interne, interno, hidden"
