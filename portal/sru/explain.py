"""The server's description of itself, in ZeeRex 2.0."""

from urllib.parse import urlsplit

from lxml import etree

from formats.sru.replies import Record
from formats.xmlfile import Node, writable
from portal.presentation import presentation
from portal.sru.schemas import SCHEMAS
from search.cql import sorting
from search.cql.conditions import LINK_MODIFIERS, OF_DESCRIPTORS, PLAIN_MODIFIERS
from search.cql.descriptors import Authorities
from search.cql.indexes import CONTEXT_SETS, INDEXES, Index
from search.cql.scanning import SCANNED
from search.cql.units import Units

DEFAULT_RECORDS, MOST_RECORDS = 50, 200
DEFAULT_TERMS, MOST_TERMS = 20, 100

_NAMESPACE = "http://explain.z3950.org/dtd/2.0/"


def explain_record(address: str, version: str) -> Record:
    url, archive = urlsplit(address), presentation()
    root = etree.Element(f"{{{_NAMESPACE}}}explain", nsmap={"zr": _NAMESPACE})
    server = _add(
        root, "serverInfo", protocol="SRU", version=version, transport=url.scheme, method="GET POST"
    )
    _add(server, "host", url.hostname)
    _add(server, "port", _port(url.netloc) or (443 if url.scheme == "https" else 80))
    _add(server, "database", url.path.strip("/"))

    database = _add(root, "databaseInfo")
    _add(database, "title", archive.name, primary="true")
    _add(database, "description", "Units of description and authority records", lang="en", primary="true")
    if archive.profile.email:
        _add(database, "contact", archive.profile.email)

    indexes = _add(root, "indexInfo")
    for prefix, identifier in CONTEXT_SETS.items():
        _add(indexes, "set", name=prefix, identifier=identifier)
    for index in INDEXES:
        _add_index(indexes, index)

    schemas = _add(root, "schemaInfo")
    for schema in SCHEMAS:
        _add(_add(schemas, "schema", name=schema.name, identifier=schema.identifier), "title", schema.title)

    _add_configuration(_add(root, "configInfo"))
    return Record(_NAMESPACE, root)


def _port(netloc: str) -> str:
    """As the request's Host header has it, which `urlsplit` would refuse above 65535."""
    return netloc.rpartition("]")[2].partition(":")[2]


def _add_index(parent: Node, index: Index) -> None:
    abilities = {"scan": index.field in SCANNED, "sort": index.field in Units.sorts | Authorities.sorts}
    node = _add(parent, "index", search="true", **{name: str(can).lower() for name, can in abilities.items()})
    _add(node, "title", index.title, lang="en")
    _add(_add(node, "map"), "name", index.name, set=index.prefix)
    configuration = _add(node, "configInfo")
    for relation in index.relations:
        _add(configuration, "supports", relation, type="relation")
    for modifier in LINK_MODIFIERS if index.field in OF_DESCRIPTORS else ():
        _add(configuration, "supports", modifier, type="relationModifier")


def _add_configuration(parent: Node) -> None:
    defaults = {
        "numberOfRecords": DEFAULT_RECORDS,
        "numberOfTerms": DEFAULT_TERMS,
        "contextSet": "isad",
        "index": "cql.serverChoice",
        "retrieveSchema": SCHEMAS[0].name,
    }
    for name, value in defaults.items():
        _add(parent, "default", value, type=name)
    _add(parent, "setting", MOST_RECORDS, type="maximumRecords")
    _add(parent, "setting", MOST_TERMS, type="maximumTerms")
    supported = {
        "relationModifier": PLAIN_MODIFIERS,
        "sortModifier": sorting.MODIFIERS,
        "maskingCharacter": "*?",
        "anchoring": "^",
    }
    for name, values in supported.items():
        for value in values:
            _add(parent, "supports", value, type=name)


def _add(parent: Node, tag: str, text: object = None, /, **attributes: str) -> Node:
    node = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    node.text = None if text is None else writable(str(text))
    return node
