"""The names of the columns of a table of links, and of those that name descriptors in a table of units."""

from formats.records import Kind
from formats.tables.names import shared
from formats.tables.names.descriptors import KIND_WORDS, SURNAME

MEANINGS = {
    "creator": (Kind.AGENT, "creator"),
    "author": (Kind.AGENT, "author"),
    "photographer": (Kind.AGENT, "photographer"),
    "sender": (Kind.AGENT, "sender"),
    "recipient": (Kind.AGENT, "recipient"),
    "persons": (Kind.PERSON, "subject"),
    "families": (Kind.FAMILY, "subject"),
    "corporate_bodies": (Kind.CORPORATE_BODY, "subject"),
    "places": (Kind.PLACE, "subject"),
    "subjects": (Kind.SUBJECT, "subject"),
    "descriptors": (Kind.ANY, "subject"),
}
"""The kind of the descriptors that a column names, and the function of their links."""

NAMING = {
    "creator": "Aktenbildner/in, Aktenbildner, Provenienz, AKTENBILDNER_PROVENIENZ_TEXT,"
    " Aktenbildner/Provenienz, Bestandsbildner, producteur, provenance, soggetto produttore, produttore,"
    " creators, name of creator, name of creators, Provenienzstelle, Name der Provenienzstelle,"
    " nom du producteur",
    "author": "Autor, Autor/in, Verfasser, Verfasser/in, Urheber, auteur, autore",
    "photographer": "Fotograf, Fotograf/in, photographe, fotografo",
    "sender": "Absender, Absender/in, expéditeur, mittente",
    "recipient": "Empfänger, Empfänger/in, Adressat, destinataire, destinatario",
    "persons": KIND_WORDS[Kind.PERSON],
    "families": KIND_WORDS[Kind.FAMILY],
    "corporate_bodies": KIND_WORDS[Kind.CORPORATE_BODY],
    "places": f"{KIND_WORDS[Kind.PLACE]}, place access points",
    "subjects": f"{KIND_WORDS[Kind.SUBJECT]}, subject access points, Stichworte, Stichwörter",
    "descriptors": "Deskriptoren, Deskriptor, descripteurs, descripteur, descrittori, descrittore,"
    " descriptor, name access points",
}

OWN = {
    "unit_id": "ID_NR, VE-ID, VRZNG_ENHT_ID, id de l'unité, id unità | ID",
    "reference_code": f"{shared.REFERENCE_CODE} | reference, Referenz, code, unit, Verzeichnungseinheit",
    "unit_title": shared.TITLE,
    "descriptor": "Deskriptor, Deskriptorname, descripteur, descrittore, descriptor name"
    f" | Name, Begriff, Bezeichnung, nom, terme, nome, termine, term, {SURNAME}",
    "forename": shared.FORENAME,
    "descriptor_id": "Deskriptor-ID, DSKRP_ID, id du descripteur, id descripteur, id descrittore,"
    " authority id | identifier, URI",
    "authority_file": "Normdatei, fichier d'autorité",
    "gnd": "GND-ID, GND-Nr, GND-Nummer",
    "kind": shared.KIND,
    "thesaurus": shared.THESAURUS,
    "function": "Funktion, Rolle, fonction, rôle, funzione, ruolo, relator",
    "note": shared.NOTE,
    "dates": f"{shared.DATES} | {shared.VAGUE_DATES}",
    "start": shared.START,
    "end": shared.END,
    "publishable": shared.PUBLISHABLE,
    "internal": shared.INTERNAL,
}
