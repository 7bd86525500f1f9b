"""Small EAC-CPF files, and the way through the reader and the writer."""

from datetime import date
from io import BytesIO

from lxml import etree
from msgspec.structs import replace

from formats import eac

STAMP = eac.Stamp("17", "Stadtarchiv", "CH-000017-1", date(2026, 3, 1))
NAMESPACES = {"e": "urn:isbn:1-931666-33-4", "xlink": "http://www.w3.org/1999/xlink"}


def name_xml(text, marks="", attributes=""):
    return f"<nameEntry {attributes}><part>{text}</part>{marks}</nameEntry>"


ANNA = name_xml("Stettler, Anna")


def record_xml(names=ANNA, description="", relations="", control=""):
    return (
        f'<eac-cpf xmlns="{NAMESPACES["e"]}" xmlns:xlink="{NAMESPACES["xlink"]}"><control>'
        "<recordId>P1</recordId><maintenanceStatus>new</maintenanceStatus>"
        f"<maintenanceAgency><agencyName>Burgerarchiv</agencyName></maintenanceAgency>{control}"
        "<maintenanceHistory><maintenanceEvent><eventType>created</eventType><eventDateTime>2020</eventDateTime>"
        "<agentType>human</agentType><agent>Kern</agent></maintenanceEvent></maintenanceHistory></control>"
        f"<cpfDescription><identity><entityType>person</entityType>{names}</identity>"
        f"<description>{description}</description><relations>{relations}</relations></cpfDescription></eac-cpf>"
    )


def read(source):
    """The record without its line, and the warnings."""
    warnings = []
    stream = BytesIO(source.encode() if isinstance(source, str) else source)
    (record,) = eac.read(stream, lambda line, cause: warnings.append((line, cause)))
    return replace(record, line=0), warnings


def read_valid(source):
    record, warnings = read(source)
    assert warnings == []
    return record


def write(record):
    return eac.write(record, STAMP)


def read_export(export):
    """Without the one thing that an export adds: the record's id in the exporting archive."""
    record = read_valid(export)
    record.identifiers = [other for other in record.identifiers if other.scheme != eac.RECORD_ID]
    return record


def written(record, xpath):
    """What another program finds in the export."""
    return etree.fromstring(write(record)).xpath(xpath, namespaces=NAMESPACES)


def texts(record, key):
    return [value.text for value in record.description.get(key, [])]
