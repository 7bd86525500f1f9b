"""Take what is marked internal out of a document, before anything else reads it.

The 2010 schema lacks `audience`, but a file that uses it means it.
"""

from collections.abc import Iterator

from formats.audience import audience_attributes, is_internal
from formats.eac.tree import WRAP, detach, fragment_of, leaves, parsed, path_of, text_of
from formats.records import DescriptorRecord, Kept
from formats.xmlfile import Node

# There is no record without these, so their mark withholds it whole.
_WHOLE_RECORD = ("eac-cpf", "multipleIdentities", "cpfDescription", "identity", "entityType")
_NAMES = ("nameEntry", "nameEntryParallel", "nameEntrySet")


def withhold(root: Node, record: DescriptorRecord) -> None:
    parts = [part for part in root.iterfind(".//nameEntry/part") if text_of(part)]
    needed = list(root.iter(*_WHOLE_RECORD))
    if all(any(map(is_internal, [part, *part.iterancestors(*_NAMES)])) for part in parts):
        needed += [node for part in parts[:1] for node in [part, *part.iterancestors()]]
    if any(map(is_internal, needed)):
        record.publishable = False
    for node in needed:
        _unmark(node)
    for target in root.iter("targetEntity", "relationEntry"):
        # The address, type and note of a relation tell of its target.
        if (relation := target.getparent()) is not None and any(map(is_internal, target.iter())):
            relation.set("audience", "internal")
    record.kept += _take_out(root)
    record.kept += withhold_wrapped(root)


def withhold_wrapped(root: Node) -> Iterator[Kept]:
    """Wrapped XML, such as the EAD of a linked unit, has marks of its own."""
    for wrap in root.iter(WRAP):
        yield from _take_out_wrapped(wrap)


def _unmark(node: Node) -> None:
    for name in audience_attributes(node):
        del node.attrib[name]


def _take_out(node: Node) -> Iterator[Kept]:
    for child in list(node):
        if is_internal(child):
            yield from (Kept(path, text, internal=True) for path, text in leaves(child))
            detach(child)
        else:
            _unmark(child)
            yield from _take_out(child)


def _take_out_wrapped(wrap: Node) -> Iterator[Kept]:
    if "audience" not in (wrap.text or "").lower():
        return
    wrapped = parsed(wrap.text or "")
    if wrapped is None or is_internal(wrapped):
        yield from (Kept(path, text, internal=True) for path, text in leaves(wrap))
        wrap.text = None
    elif any(map(is_internal, wrapped.iter())):
        yield from (Kept(f"{path_of(wrap)}/{kept.path}", kept.text, True) for kept in _take_out(wrapped))
        wrap.text = fragment_of(wrapped)
