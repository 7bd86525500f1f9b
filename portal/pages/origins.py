"""Labels for the values of a transfer, which gives one element of ISAD(G) many unlike things."""

from django.utils.translation import gettext_noop as _

# By the name of the element of eCH-0160, with which a value's `origin` ends.
LABELS = {
    "paketTyp": _("Type of package"),
    "@schemaVersion": _("Schema version"),
    "ablieferndeStelle": _("Transferring office"),
    "ablieferungstyp": _("Type of transfer"),
    "ablieferungsnummer": _("Transfer number"),
    "angebotsnummer": _("Offer number"),
    "existenzzeitraum": _("Dates of existence"),
    "systemName": _("Source system"),
    "systemBeschreibung": _("Description of the system"),
    "registratur": _("Registry"),
    "verwandteSysteme": _("Related systems"),
    "archivierungsmodusLoeschvorschriften": _("Rules of archiving and deletion"),
    "anwendungszeitraum": _("In use"),
    "generation": _("Generation"),
    "mitbenutzung": _("Also used by"),
    "aktenzeichen": _("File reference"),
    "zusatzmerkmal": _("Additional mark"),
}

NAMESPACE = "//paket/@xmlns"
"""It looks like an address, but leads nowhere and tells a reader nothing."""
