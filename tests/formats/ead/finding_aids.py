"""Small finding aids, and what the reader makes of them."""

import io

import msgspec

from formats import ead

HEADER = (
    "<eadheader><eadid>CH-1</eadid>"
    "<filedesc><titlestmt><titleproper>Inventar</titleproper></titlestmt></filedesc></eadheader>"
)
DID = "<did><unittitle>Bauamt</unittitle></did>"


def finding_aid(body="", did=DID, header=HEADER, root="<ead>"):
    return f'{root}{header}<archdesc level="fonds">{did}{body}</archdesc></ead>'


def read(document):
    """The units in the order in which they are yielded, and the warnings."""
    warnings = []
    data = document.encode() if isinstance(document, str) else document
    units = list(ead.read(io.BytesIO(data), lambda line, cause: warnings.append((line, cause))))
    return units, warnings


def read_component(did="", body="", attributes=""):
    units, warnings = read(finding_aid(f"<dsc><c {attributes}><did>{did}</did>{body}</c></dsc>"))
    return units[0], [cause for _, cause in warnings]


def component(did="", body="", attributes=""):
    return read_component(did, body, attributes)[0]


def texts(unit, key):
    return [value.text for value in unit.description.get(key, [])]


def kept(unit):
    return [(item.path, item.text) for item in unit.kept]


def everything(units):
    return msgspec.json.encode(units).decode()


def public_part(units):
    """All that the units hold outside of what is marked internal, as one text."""

    def public(item):
        if isinstance(item, dict):
            is_withheld = item.get("internal") is True or item.get("publishable") is False
            return None if is_withheld else {key: public(value) for key, value in item.items()}
        return [public(value) for value in item] if isinstance(item, list | tuple) else item

    return everything(public(msgspec.to_builtins(units)))


def in_plan_order(units):
    depths = {None: -1}
    for unit in sorted(units, key=lambda unit: unit.number):
        depths[unit.number] = depths[unit.parent] + 1
        yield depths[unit.number], unit


def written(units):
    out = io.BytesIO()
    ead.write(out, in_plan_order(units))
    return out.getvalue()
