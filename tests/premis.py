"""Invented PREMIS, as markup."""

from formats.records import Value

NAMESPACES = {
    1: "http://www.loc.gov/standards/premis/v1",
    2: "info:lc/xmlns/premis-v2",
    3: "http://www.loc.gov/premis/v3",
}


def tag(name, *content, **elements):
    """`name` may go on with attributes."""
    inner = "".join(content) + "".join(f"<{key}>{text}</{key}>" for key, text in elements.items() if text)
    return f"<{name}>{inner}</{name.split()[0]}>"


def named(stem, value, *content):
    return tag(
        f"{stem}Identifier", *content, **{f"{stem}IdentifierType": "local", f"{stem}IdentifierValue": value}
    )


def file(name, *content, xml_id="object-id_1", id="", checksum="", location=""):
    form = tag("formatDesignation", formatName="PDF/A", formatVersion="1b")
    form += tag("formatRegistry", formatRegistryName="PRONOM", formatRegistryKey="fmt/354")
    fixity = tag("fixity", messageDigestAlgorithm="MD5", messageDigest=checksum or name.encode().hex()[::-1])
    return tag(
        f'object xmlID="{xml_id}"',
        named("object", id or f"of-{xml_id}"),
        tag("objectCharacteristics", fixity, size="2048", format=form),
        tag("storage", tag("contentLocation", contentLocationValue=location or f"/vault/{name}")),
        *content,
        originalName=name,
    )


def event(id, kind, time, *content, about="of-object-id_1"):
    link = named("linkingObject", about) if about else ""
    return tag("event", named("event", id), link, *content, eventType=kind, eventDateTime=time)


def related(subtype, id):
    return tag(
        "relationship", named("relatedObject", id), relationshipType="other", relationshipSubType=subtype
    )


def premis(*entities, version=3):
    return tag(f'premis xmlns="{NAMESPACES[version]}"', *entities)


def locator(id="object-id_1", document="premis.xml"):
    return Value(attributes={"xpointer": f"{document}#xpointer({id})"})
