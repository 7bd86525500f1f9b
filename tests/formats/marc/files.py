"""Invented MARCXML, from lines such as "100 1 $a Kern, Ida $d 1850-1920"."""

from io import BytesIO
from xml.sax.saxutils import escape

from formats import marc

NAMESPACE = 'xmlns="http://www.loc.gov/MARC21/slim"'
IDA = "100 1 $a Kern, Ida"


def _field(line):
    tag, _, rest = line.partition(" ")
    if tag < "010":
        return f'<controlfield tag="{tag}">{rest}</controlfield>'
    indicator, *subfields = escape(rest).split("$")
    content = "".join(f'<subfield code="{text[0]}">{text[1:].strip()}</subfield>' for text in subfields)
    return f'<datafield tag="{tag}" ind1="{indicator.strip() or " "}" ind2=" ">{content}</datafield>'


def record_xml(*lines, status="n", kind="z"):
    """Each field is on a line of its own, from line 2."""
    fields = "\n".join(map(_field, lines))
    return f"<record {NAMESPACE}><leader>00000{status}{kind}  a2200000n  4500</leader>\n{fields}</record>"


def gnd_xml(number, *lines, **leader):
    return record_xml("001 0001", "003 DE-101", f"035 $a (DE-588){number}", *lines, **leader)


def collection(*records):
    return f"<collection {NAMESPACE}>{''.join(records)}</collection>"


def read(source):
    """The records, and the warnings."""
    warnings = []
    stream = BytesIO(source.encode() if isinstance(source, str) else source)
    return list(marc.read(stream, lambda line, cause: warnings.append((line, cause)))), warnings


def record(*lines):
    (found,), warnings = read(record_xml(*lines))
    assert warnings == []
    return found
