"""Asking the portal as a harvester does."""

from functools import cache

from django.test import Client
from lxml import etree

from tests.corpus import corpus, schema

NAMES = {"o": "http://www.openarchives.org/OAI/2.0/", "dc": "http://purl.org/dc/elements/1.1/"}
SCHEMAS = {
    NAMES["o"]: "oai-pmh/OAI-PMH.xsd",
    "http://www.openarchives.org/OAI/2.0/oai_dc/": "oai-pmh/oai_dc.xsd",
    "ISADG": "xisadg/xIsadg_v3.0.xsd",
    "urn:isbn:1-931666-22-9": "ead-2002/ead.xsd",
    "urn:isbn:1-931666-33-4": "eac-cpf-2010/cpf.xsd",
}
PREFIXES = ["oai_dc", "xisadg", "ead", "eac-cpf"]


def ask(verb, **arguments):
    response = Client().get("/oai", {"verb": verb} | {k.rstrip("_"): v for k, v in arguments.items()})
    assert response.status_code == 200
    return etree.fromstring(response.content)


def found(node, path):
    return node.xpath(path, namespaces=NAMES)


def error_of(reply):
    return found(reply, "string(o:error/@code)")


def identifier(record):
    return f"oai:testserver:{record._meta.model_name}/{record.id}"


def parts(verb, **arguments):
    yield (reply := ask(verb, **arguments))
    while token := found(reply, "string(*/o:resumptionToken)"):
        yield (reply := ask(verb, resumptionToken=token))


def records_in(reply):
    """By identifier, the metadata's markup, or None for a deleted record."""
    assert error_of(reply) in ("", "noRecordsMatch")
    return {
        found(record, "string(o:header/o:identifier)"): None
        if found(record, "o:header[@status='deleted']")
        else etree.tostring(found(record, "o:metadata/*")[0], encoding="unicode")
        for record in found(reply, "*/o:record")
    }


def harvest(prefix="oai_dc", **arguments):
    replies = parts("ListRecords", metadataPrefix=prefix, **arguments)
    return {id: metadata for reply in replies for id, metadata in records_in(reply).items()}


def visit():
    """What a harvester notes for its next visit."""
    return found(ask("Identify"), "string(o:responseDate)")


def assert_valid(reply):
    """Each record by its own schema, and the rest by the protocol's."""
    envelope = etree.fromstring(etree.tostring(reply))
    for root in found(envelope, "*/o:record/o:metadata/*"):
        schema(SCHEMAS[etree.QName(root).namespace]).assertValid(etree.fromstring(etree.tostring(root)))
        root.getparent().replace(root, etree.Element("{urn:example:checked}checked"))
    for description in found(envelope, "o:Identify/o:description"):  # The corpus lacks that schema.
        description.replace(description[0], etree.Element("{urn:example:checked}checked"))
    _envelope_schema().assertValid(envelope)


@cache
def _envelope_schema():
    return etree.XMLSchema(
        etree.fromstring(
            f"""<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:checked">
                <import namespace="{NAMES["o"]}" schemaLocation="{corpus("schemas", SCHEMAS[NAMES["o"]])}"/>
                <element name="checked"/>
            </schema>"""
        )
    )
