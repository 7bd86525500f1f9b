"""Where each element of eCH-0160 goes. The order of a table is the order of the values in a description."""

from formats.isad import OTHER_LEVEL

PACKAGE = "paket"
POSITION = "ordnungssystemposition"
DOSSIER = "dossier"
DOCUMENT = "dokument"
BINDER = "mappe"
FOLDER = "ordner"
FILE = "datei"

LEVELS = {PACKAGE: "fonds", DOCUMENT: "item", POSITION: "series", DOSSIER: "file", BINDER: OTHER_LEVEL}
"""Siblings are numbered kind by kind in this order, as KOST's transformation does."""

TOP_PARTS = ("ablieferung", "provenienz", "ordnungssystem")
"""With the package, they describe the top unit."""

FIELDS = {
    "titel": "title",
    "entstehungszeitraum": "dates",
    "eroeffnungsdatum": "dates",
    "abschlussdatum": "dates",
    "registrierdatum": "dates",
    "entstehungszeitraumAnmerkung": "date_note",
    "umfang": "extent_description",
    "aktenbildnerName": "creator",
    "federfuehrendeOrganisationseinheit": "creator",
    "autor": "creator",
    "geschichteAktenbildner": "history",
    "existenzzeitraum": "history",
    "systemName": "archival_history",
    "systemBeschreibung": "archival_history",
    "registratur": "archival_history",
    "verwandteSysteme": "archival_history",
    "archivierungsmodusLoeschvorschriften": "archival_history",
    "paketTyp": "acquisition",
    "ablieferndeStelle": "acquisition",
    "ablieferungstyp": "acquisition",
    "ablieferungsnummer": "acquisition",
    "angebotsnummer": "acquisition",
    "formInhalt": "form",
    "dokumenttyp": "form",
    "ablieferungsteile": "content",
    "inhalt": "content",
    "referenzBewertungsentscheid": "appraisal",
    "name": "filing_plan",
    "anwendungszeitraum": "filing_plan",
    "generation": "filing_plan",
    "mitbenutzung": "filing_plan",
    "dateiRef": "files",
    "datenschutz": "privacy",
    "oeffentlichkeitsstatus": "publicity",
    "klassifizierungskategorie": "classification",
    "oeffentlichkeitsstatusBegruendung": "access_conditions",
    "sonstigeBestimmungen": "access_notes",
    "schutzfrist": "closure_period",
    "schutzfristenkategorie": "closure_category",
    "referenzSchutzfristenFormular": "closure_notes",
    "schutzfristenBegruendung": "closure_notes",
    "erscheinungsform": "physical",
    "bemerkung": "note",
    "nummer": "record_reference",
    "aktenzeichen": "record_reference",
    "zusatzmerkmal": "record_reference",
    "vorgang": "process",
    "anwendung": "application",
    "zusatzDaten": "features",
}
"""The key in `formats.isad`, or the name of a reader in `units`. An element counts at whichever level."""

PERIODS = frozenset({"entstehungszeitraum", "existenzzeitraum", "anwendungszeitraum"})

WORDS = {("physical", "nicht digital"): "analog"}
"""Beyond `formats.valuelists`: only in eCH-0160's own list is "not digital" the same as analogue."""

PROCESS_KEYS = {
    "titel": "Titel",
    "arbeitsanweisung": "Arbeitsanweisung",
    "federfuehrung": "Federfuehrung",
    "vorschreibung": "Vorschreibung",
    "anweisung": "Anweisung",
    "bearbeiter": "Bearbeiter",
    "abschlussdatum": "Abschlussdatum",
    "verweis": "Verweis",
    "bemerkung": "Bemerkung",
}
"""The properties of a `vorgang` and its `aktivitaet`."""

FILE_FIELDS = ("name", "originalName", "pruefalgorithmus", "pruefsumme")

FOR_STAFF = frozenset(
    {
        "archivischeNotiz",
        "archivischerVorgang",
        "referenzUebernahmedossier",
        "unstrukturierterAnhang",
        "eigenschaft",
        "globaleAIPId",
        "lokaleAIPId",
        "fruehereLokaleAIPId",
        "nameSIP",
        "version",
    }
)
"""In the schemas but not in the crosswalk. They are kept, as unknown elements are, but without a warning."""
