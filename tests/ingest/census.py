"""What a file holds, told without any of Repertorium's readers."""

import csv
import io
import re
import tarfile
import unicodedata
import zipfile
from collections import Counter
from typing import NamedTuple

from lxml import etree
from rdflib import SKOS, Graph

_COMPONENTS = ["c", *(f"c{depth:02}" for depth in range(1, 13))]
_OF_A_TRANSFER = ["ablieferung", "ordnungssystemposition", "mappe", "dossier", "dokument"]
_ELEMENTS = {
    "ead": {"units": ["archdesc", *_COMPONENTS]},
    "archivalDescription": {"units": ["archivalDescription"]},
    "paket": {"units": _OF_A_TRANSFER, "digital objects": ["datei"]},
    "eac-cpf": {"descriptors": ["eac-cpf"]},
    "eac": {"descriptors": ["eac"]},
    **{root: {"descriptors": ["leader"]} for root in ("record", "collection", "OAI-PMH")},
}
"""By the name of the root: the elements of which each stands for one record."""

_CODED = {
    *("entityType", "authorizedForm", "alternativeForm"),  # EAC-CPF
    *("descriptionLevel", "physTech", "openToThePublic", "classification"),  # xIsadg
    *("fromDate", "toDate", "pointofTime"),
    *("erscheinungsform", "oeffentlichkeitsstatus", "klassifizierungskategorie", "ca", "datum"),  # eCH-0160
    *("dateiRef", "formatRegistryName"),
}
"""Elements whose text is a code or a pointer. It is stored as what it means, in other words."""
_CODED_SUBFIELDS = {"2", "4", "i"}
_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
_OF_THE_ENVELOPE = "{http://www.openarchives.org/OAI/2.0/}"


class Census(NamedTuple):
    records: Counter
    words: set


def words_of(texts):
    return set(re.findall(r"[^\W\d_]{4,}", unicodedata.normalize("NFC", " ".join(texts)).lower()))


def census(path):
    records, words = Counter(), set()
    for name, content in _members(path):
        counts, texts = _table(content) if name.endswith(".csv") else _xml(content)
        records.update(counts)
        words |= words_of(texts)
    return Census(+records, words)


def _members(path):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            names = [name for name in archive.namelist() if name.endswith(".xml")]
            of_sip = [name for name in names if name.endswith("header/metadata.xml")]
            return [(name, archive.read(name)) for name in of_sip or names]
    if ".tar" in path.suffixes:
        with tarfile.open(path) as archive:
            return [
                (member.name, archive.extractfile(member).read()) for member in archive if member.isfile()
            ]
    return [(path.name, path.read_bytes())]


def _table(content):
    text = content.decode("utf-8-sig")
    separator = max(",;", key=text.partition("\n")[0].count)
    _, *rows = csv.reader(io.StringIO(text), delimiter=separator)
    return {"descriptors": len(rows)}, [cell for row in rows for cell in row]


def _xml(content):
    root = etree.fromstring(content, etree.XMLParser(remove_comments=True, remove_pis=True))
    if etree.QName(root).localname == "RDF":
        return _thesaurus(Graph().parse(data=content, format="xml"))
    texts = [text or "" for node in root.iter() for text in ("" if _is_coded(node) else node.text, node.tail)]
    if not (elements := _ELEMENTS.get(etree.QName(root).localname)):
        return _premis(root), texts
    names = Counter(etree.QName(node).localname for node in root.iter())
    return {kind: sum(names[name] for name in elements[kind]) for kind in elements}, texts


def _is_coded(node):
    name = etree.QName(node).localname
    if name == "subfield":
        return node.get("code") in _CODED_SUBFIELDS
    if name == "label":  # In EAD, it may say which condition of access follows.
        return any(etree.QName(above).localname == "accessrestrict" for above in node.iterancestors())
    return name in _CODED or node.tag.startswith(_OF_THE_ENVELOPE)


def _premis(root):
    """METS repeats its agents. A file of its list is an object too, unless one describes it."""
    agents = {tuple(node.itertext()) for node in root.iterfind(".//{*}agent/{*}agentIdentifier")}
    others = root.findall(".//{*}event") + root.findall(".//{*}rightsStatement")
    objects = root.findall(".//{*}object")
    of_files = [node for node in objects if node.get(_TYPE, "file").endswith("file")]
    described = {above.get("ID") for node in of_files for above in node.iterancestors()}

    def is_described(node):
        return not described.isdisjoint(node.get("ADMID", "").split())

    pointed = {
        pointer.get("FILEID")
        for pointer in root.iterfind(".//{*}fptr")
        if any(map(is_described, pointer.iterancestors()))
    }
    files = [
        f for f in root.iterfind(".//{*}fileSec//{*}file") if not (is_described(f) or f.get("ID") in pointed)
    ]
    return {"digital objects": len(objects + files), "statements": len(agents) + len(others)}


def _thesaurus(graph):
    concepts = set(graph.subjects(SKOS.prefLabel)) - set(graph.subjects(None, SKOS.ConceptScheme))
    texts = [value for concept in concepts for value in graph.objects(concept) if hasattr(value, "language")]
    return {"descriptors": len(concepts)}, texts
