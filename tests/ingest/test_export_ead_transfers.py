"""Transfers go out as the EAD column of eCH-0257's crosswalk says."""

from urllib.parse import unquote

import pytest
from lxml import etree

from formats.ead.elements import NAMESPACE
from formats.text import one_line
from tests.corpus import corpus, schema
from tests.ingest.deliveries import take, undone
from tests.ingest.test_export_ead import exported, through_an_empty_archive

PREFIXES = {"e": NAMESPACE, "xlink": "http://www.w3.org/1999/xlink"}
LEVELS = {"paket": "Bestand", "ordnungssystemposition": "Serie", "dossier": "Dossier", "dokument": "Dokument"}
TOP_PARTS = ("ablieferung", "provenienz", "ordnungssystem")
RESTRICTIONS = "e:accessrestrict[@type='restrictions']/e:p"
PERIOD = "e:did/e:unitdate[@label='creationPeriod']/@normal"
ROWS = {
    "aktenbildnerName federfuehrendeOrganisationseinheit autor": "e:did/e:origination",
    "ablieferndeStelle": "e:acqinfo/e:p",
    "geschichteAktenbildner": "e:bioghist/e:p",
    "ablieferungstyp systemBeschreibung zusatzmerkmal": "e:custodhist/e:p",
    "verwandteSysteme umfang": "e:did/e:physdesc/e:physfacet",
    "angebotsnummer": "e:did/e:unitid[@type='refCodeAdmin']",
    "titel": "e:did/e:unittitle[@label='main']",
    "ablieferungsteile inhalt": "e:did/e:abstract",
    "erscheinungsform": "e:phystech/e:p",
    "formInhalt dokumenttyp": "e:scopecontent/e:p",
    "anwendung": "e:controlaccess/e:genreform",
    "eroeffnungsdatum registrierdatum": "e:did/e:unitdate[@label='fromYear']/@normal",
    "abschlussdatum": "e:did/e:unitdate[@label='toYear']/@normal",
    "entstehungszeitraum existenzzeitraum anwendungszeitraum": PERIOD,
    "entstehungszeitraumAnmerkung": "e:did/e:unitdate[@label='creationPeriodNotes']",
    "mitbenutzung": "e:controlaccess/e:persname[@role='involved']",
    "referenzSchutzfristenFormular schutzfristenkategorie schutzfrist schutzfristenBegruendung": RESTRICTIONS,
    "klassifizierungskategorie datenschutz oeffentlichkeitsstatus sonstigeBestimmungen": RESTRICTIONS,
    "oeffentlichkeitsstatusBegruendung": RESTRICTIONS,
    "bemerkung": "e:note/e:p",
    "zusatzDaten": "e:odd[@type='usage']/e:p",
    "referenzBewertungsentscheid": "e:appraisal/e:p",
}
PATHS = {name: path for names, path in ROWS.items() for name in names.split()}
# Words of a value list go out as xIsadg's code words, as in KOST's example.
CODE_WORDS = {
    "keine Angabe": "not_defined",
    "nicht digital": "analog",
    "gemischt": "hybrid",
    "öffentlich": "public",
    "Nicht Klassifiziert": "unclassified",
    "nicht klassifiziert": "unclassified",
}


def name_of(node):
    return etree.QName(node).localname


def found(unit, path):
    results = unit.xpath(path, namespaces=PREFIXES)
    return [one_line(r if isinstance(r, str) else " ".join(r.itertext())) for r in results]


def fields(node):
    for child in node.iterchildren("{*}*"):
        if name_of(child) in TOP_PARTS:
            yield from fields(child)
        elif name_of(child) in PATHS:
            yield child


def words_of(field):
    leaves = [
        one_line(leaf.text or "") for leaf in field.iter("{*}*") if not len(leaf) and name_of(leaf) != "ca"
    ]
    is_date = PATHS[name_of(field)].endswith("@normal")
    return [text for text in leaves if text and not (is_date and text == "keine Angabe")]


def transfers():
    return sorted(corpus("ech0160").glob("*/metadata.xml"))


def test_every_element_of_real_transfers_stands_where_the_crosswalk_puts_it(db, tmp_path):
    seen = set()
    for path in transfers():
        with undone():
            take(path)
            root = etree.parse(*exported(tmp_path / path.parent.name, hidden=True))
        units = {
            code: c
            for c in root.iter("{*}c")
            for code in found(c, "e:did/e:unitid[@type='refCodeAdmin']")[:1]
        }
        sip = etree.parse(path)
        files = {file.get("id"): file.findtext("{*}name") for file in sip.iter("{*}datei")}
        for node in sip.iter(*[f"{{*}}{name}" for name in LEVELS]):
            unit = root.find("{*}archdesc") if name_of(node) == "paket" else units[node.get("id")]
            assert (unit.get("level"), unit.get("otherlevel")) == ("otherlevel", LEVELS[name_of(node)])
            assert len(found(unit, "e:did/e:unitid[@type='refCode']")) == 1
            addresses = found(unit, "e:did/e:dao[@xlink:role='simple']/@xlink:href")
            names = [files[reference.text] for reference in node.findall("{*}dateiRef")]
            assert [unquote(address).rpartition("/")[2] for address in addresses] == names
            for field in fields(node):
                text = " ".join(found(unit, PATHS[name_of(field)]))
                for words in words_of(field):
                    assert words in text or CODE_WORDS.get(words, words) in text, (path, field.sourceline)
                    seen.add(name_of(field))
    assert seen == set(PATHS)


@pytest.mark.once
def test_real_transfers_give_valid_files_and_the_same_export_from_an_empty_archive(db, tmp_path):
    for path in transfers():
        (file,) = through_an_empty_archive(tmp_path / path.parent.name, path)
        schema("ead-2002/ead.xsd").assertValid(etree.parse(file))


def test_transfer_behind_kosts_example_gives_its_units_with_their_levels_titles_and_places(db, tmp_path):
    def outline(root):
        return {
            found(c, "e:did/e:unitid[@type='refCodeAdmin' or @label='refCode']")[-1]: (
                [above.get("otherlevel") for above in [c, *c.iterancestors("{*}c", "{*}archdesc")]],
                found(c, "e:did/e:unittitle[@label='main']"),
                found(c, "e:phystech/e:p"),
            )
            for c in root.xpath("//e:c[@otherlevel!='Bestand']", namespaces=PREFIXES)
        }

    take(corpus("ech0160", "SIP_20070923_arelda_v4", "metadata.xml"))
    ours = outline(etree.parse(*exported(tmp_path / "out", hidden=True)))
    theirs = outline(etree.parse(corpus("ech0160", "crosswalk-example-ead.xml")))
    theirs = {code: (levels[:-1], *rest) for code, (levels, *rest) in theirs.items()}
    del theirs["_-7MuIDfSEeKbAdCGaeR48"]  # The example has one document more than the transfer.
    assert (ours, len(ours)) == (theirs, 29)
