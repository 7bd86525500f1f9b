"""Small xIsadg files, and the way through the reader and the writer."""

from io import BytesIO

from msgspec.structs import replace

from formats import xisadg

IDENTITY = "<referenceCode>A 1</referenceCode><title>Akten</title>{}<descriptionLevel>{}</descriptionLevel>"


def unit_xml(areas="", dates="", level="file"):
    identity = IDENTITY.format(dates, level)
    return f'<archivalDescription xmlns="ISADG"><identity>{identity}</identity>{areas}</archivalDescription>'


def access(elements):
    return f"<conditionsAccessUse><accessConditions>{elements}</accessConditions></conditionsAccessUse>"


def properties(elements):
    return f"<additionalData><mdWrap>{elements}</mdWrap></additionalData>"


def read(source):
    """The units as they are yielded, and the warnings."""
    warnings = []
    stream = BytesIO(source.encode() if isinstance(source, str) else source)
    return list(xisadg.read(stream, lambda line, cause: warnings.append((line, cause)))), warnings


def read_one(source):
    """The only unit of a file that gives no warning, without its line."""
    (unit,), warnings = read(source)
    assert warnings == []
    return replace(unit, line=0)


def plan(units):
    """As the writer takes them, without their lines."""
    depths, ordered = {None: -1}, sorted(units, key=lambda unit: unit.number)
    for unit in ordered:
        depths[unit.number] = depths[unit.parent] + 1
    return [(depths[unit.number], replace(unit, line=0)) for unit in ordered]


def write(*units):
    out = BytesIO()
    xisadg.write(out, plan(units))
    return out.getvalue()


def texts(unit, key):
    return [value.text for value in unit.description.get(key, [])]
