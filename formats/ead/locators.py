"""The addresses of digital files, from `dao` and `daogrp`."""

from formats.ead.draft import Draft
from formats.ead.elements import FIELDS
from formats.ead.source import Source
from formats.records import Kept
from formats.text import one_line


def read_locator(source: Source, draft: Draft, group_caption: str = "") -> None:
    address = _address(source)
    if not address:
        draft.keep(source)
        return
    caption = " ".join(filter(None, [source.own_text(), _caption(source, draft)]))
    text = caption or source.attributes.pop("title", "") or group_caption or address
    source.attributes["uri"] = address
    for value in draft.values(source, text, []):
        draft.add(FIELDS[source.name], value, source.line)


def read_locator_group(source: Source, draft: Draft) -> None:
    locators = [child for child in source.children() if child.name == "daoloc"]
    caption = _caption(source, draft, skipped="daoloc")
    if caption:
        # Each of the files may have a caption of its own, or none may have an address.
        draft.unit.kept.append(Kept(f"{source.path}/daodesc", caption, source.internal))
    for locator in locators:
        read_locator(locator, draft, caption or source.attributes.get("title", ""))
    draft.keep_frame(source)


def _caption(source: Source, draft: Draft, skipped: str = "") -> str:
    """The text of the `daodesc`, unless it is more restricted than the files. Other children are kept."""
    texts = []
    for child in source.children():
        if child.name == "daodesc":
            text = draft.text(child)
            if child.internal == source.internal:
                texts.append(text)
            elif text:
                draft.unit.kept.append(Kept(child.path, text, internal=True))
            draft.keep_attributes(child)
        elif child.name != skipped:
            draft.keep(child)
    return one_line(" ".join(texts))


def _address(source: Source) -> str:
    """Files that follow the DTD may declare the address as an entity, and name only that."""
    if address := source.attributes.pop("href", ""):
        return address
    name = source.attributes.get("entityref")
    declarations = source.node.getroottree().docinfo.internalDTD if name else None
    if declarations is None:
        return ""
    return next(
        (entity.system_url or "" for entity in declarations.iterentities() if entity.name == name), ""
    )
