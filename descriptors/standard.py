"""The thesauri, functions and roles that every archive starts with."""

from typing import Any

from django.db import DEFAULT_DB_ALIAS

from descriptors.models import Function, Role, Thesaurus
from formats.records import Kind
from formats.roles import LANGUAGES, ROLES

CREATOR = "creator"
UNSTATED_FUNCTION = "related"
UNSTATED_ROLE = "associated-with"

# Each row is "key | English | German | French | Italian".
_THESAURI = {
    Kind.PERSON: "persons | Persons | Personen | Personnes | Persone",
    Kind.FAMILY: "families | Families | Familien | Familles | Famiglie",
    Kind.CORPORATE_BODY: "corporate-bodies | Corporate bodies | Körperschaften | Collectivités | Enti",
    Kind.PLACE: "places | Places | Orte | Lieux | Luoghi",
    Kind.SUBJECT: "subjects | Subjects | Sachbegriffe | Matières | Soggetti",
    Kind.ACTIVITY: "activities | Activities | Tätigkeiten | Activités | Attività",
}
THESAURUS_KEYS = {kind: row.partition(" ")[0] for kind, row in _THESAURI.items()}

# The user group's list in its order, and two more. The MARC relator code leads, where there is one.
_FUNCTIONS = [
    "cre | creator | Creator | Aktenbildner/in | Producteur | Soggetto produttore",
    "aut | author | Author | Autor/in | Auteur | Autore",
    "    | subject | Subject | Thema | Sujet | Soggetto",
    "cur | holder | Holder | Besitzer/in | Détenteur | Detentore",
    "rps | depositary | Depositary | Verwahrer/in | Dépositaire | Depositario",
    "cph | copyright-holder | Copyright holder | Inhaber/in der Urheberrechte"
    " | Propriétaire des droits d'auteur | Titolare dei diritti d'autore",
    "own | owner | Owner | Eigentümer/in | Propriétaire | Proprietario",
    "    | mentioned | Mentioned | Erwähnt | Personne citée | Menzionato",
    "crp | sender | Sender | Absender/in | Expéditeur | Mittente",
    "rcp | recipient | Recipient | Empfänger/in | Destinataire | Destinatario",
    "pbl | publisher | Publisher | Verleger/in | Éditeur | Editore",
    "dpc | depicted | Depicted | Abgebildet | Personne représentée | Raffigurato",
    "fmp | film-producer | Film producer | Filmproduzent/in | Producteur (film) | Produttore (film)",
    "aus | screenwriter | Screenwriter | Drehbuchautor/in | Scénariste | Sceneggiatore",
    "col | collector | Collector | Sammler/in | Créateur de la collection | Collezionista",
    "art | artist | Artist | Künstler/in | Artiste créateur | Artista",
    "drm | draughtsman | Draughtsman | Zeichner/in | Dessinateur | Disegnatore",
    "dsr | designer | Designer | Designer/in | Designer | Designer",
    "eng | technician | Technician | Techniker/in | Technicien créateur | Tecnico",
    "arc | architect | Architect | Architekt/in | Architecte | Architetto",
    "ccp | conceptor | Conceptor | Entwerfer/in | Concepteur | Ideatore",
    "drt | director | Director | Regisseur/in | Régisseur | Regista",
    "nrt | narrator | Narrator | Sprecher/in | Narrateur | Narratore",
    "mus | musician | Musician | Musiker/in | Musicien | Musicista",
    "cnd | conductor | Conductor | Dirigent/in | Chef d'orchestre | Direttore d'orchestra",
    "pht | photographer | Photographer | Fotograf/in | Photographe | Fotografo",
    "asn | related | Related | In Verbindung | En relation | In relazione",
]
FUNCTION_KEYS = [row.split(" | ")[1] for row in _FUNCTIONS]

FUNCTION_ALIASES = {
    "creator": "creatorOf, Provenienz, Bestandsbildner, Registraturbildner, origination",
    "author": "Verfasser, Verfasserin, autrice, auteure",
    "subject": "subjectOf, sbj, Betreff, Gegenstand",
    "mentioned": "cité, citée, mentionné, mentionnée, erwähnte Person, zitierte Person, citato",
    "recipient": "addressee, Adressat, Adressatin",
    "draughtsman": "draftsman",
    "related": "other, oth",
}
"""Other words that files use for a standard function."""


def install(using: str = DEFAULT_DB_ALIAS, **_: Any) -> None:
    """Add what is missing. Labels and sort numbers that an archive has changed stay."""
    for number, (kind, row) in enumerate(_THESAURI.items(), 1):
        key, *labels = row.split(" | ")
        Thesaurus.objects.using(using).get_or_create(
            key=key, defaults=_entry(labels, number, kind=kind.value)
        )
    for number, row in enumerate(_FUNCTIONS, 1):
        code, key, *labels = row.split(" | ")
        Function.objects.using(using).get_or_create(
            key=key, defaults=_entry(labels, number, marc_code=code.strip())
        )
    for number, role in enumerate(ROLES.values(), 1):
        labels = [role.labels[language] for language in LANGUAGES]
        Role.objects.using(using).get_or_create(
            key=role.key, defaults=_entry(labels, number, category=role.category)
        )
    for stored in Role.objects.using(using).filter(key__in=ROLES, inverse=None):
        stored.inverse = Role.objects.using(using).get(key=ROLES[stored.key].inverse)
        stored.save()


def _entry(labels: list[str], number: int, **more: str) -> dict[str, Any]:
    by_column = {f"label_{language}": label for language, label in zip(LANGUAGES, labels, strict=True)}
    return {**by_column, "sort_number": number * 10, **more}
