"""Invented eCH-0160 transfers, as markup, as folders and as ZIPs."""

import hashlib
import io
import zipfile
from xml.sax.saxutils import escape


def tag(name, *children, attributes="", **fields):
    """Each keyword is an element with that content."""
    inner = "".join(f"<{field}>{text}</{field}>" for field, text in fields.items())
    return f"\n<{name} {attributes}>{inner}{''.join(children)}</{name}>"


def _unit(name):
    def markup(title, *children, id="", attributes="", **fields):
        attributes += f' id="{id or title.replace(" ", "_")}"'
        return tag(name, *children, attributes=attributes, titel=title, **fields)

    return markup


position, dossier, mappe, document = map(_unit, ["ordnungssystemposition", "dossier", "mappe", "dokument"])


def period(start, end):
    return tag("von", datum=start) + tag("bis", datum=end)


def listed(id, name, data=b"", algorithm="MD5", **fields):
    checksum = hashlib.new(algorithm.replace("-", "").lower(), data).hexdigest()
    fields = {"name": escape(name), "pruefalgorithmus": algorithm, "pruefsumme": checksum} | fields
    return (
        f'\n<datei id="{id}">'
        + "".join(f"<{key}>{text}</{key}>" for key, text in fields.items())
        + "</datei>"
    )


def folder(name, *children):
    return f"\n<ordner><name>{name}</name><originalName>{name}</originalName>{''.join(children)}</ordner>"


def metadata(*units, content=(), number="2020/7", **delivery):
    """Of the invented building office of Musterlingen."""
    parts = [tag("provenienz", aktenbildnerName="Bauamt Musterlingen"), tag("ordnungssystem", *units)]
    return tag(
        "paket",
        tag("inhaltsverzeichnis", folder("content", *content)),
        tag("ablieferung", *parts, ablieferungstyp="FILES", ablieferungsnummer=number, **delivery),
        attributes='xmlns="http://bar.admin.ch/arelda/v4" schemaVersion="5.1"',
        paketTyp="SIP",
    )[1:].encode()


def sip(files, number="2020/7", algorithm="MD5", **fields):
    """The bytes of each of its files by their path. One dossier, long open, has all `files`."""
    content = [listed(f"f{n}", name, data, algorithm) for n, (name, data) in enumerate(files.items())]
    references = [tag("dateiRef", f"f{n}") for n in range(len(files))]
    fields = {"entstehungszeitraum": period(1901, 1902)} | fields
    units = position("Hochbau", dossier("Schulhaus", *references, **fields))
    return {"header/metadata.xml": metadata(units, content=content, number=number)} | {
        f"content/{name}": data for name, data in files.items()
    }


def saved(top, files):
    for name, data in files.items():
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_bytes(data)
    return top


def zipped(files, prefix=""):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            archive.writestr(prefix + name, data)
    return out.getvalue()
