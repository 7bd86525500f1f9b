"""Links in the index. One token says descriptor and function together, so they match in the same link."""

from functools import cache

from formats.records import Kind

BRANCHED_KINDS = (Kind.PLACE, Kind.SUBJECT, Kind.ACTIVITY)
"""The facet of such a thesaurus follows its hierarchy."""


def of_descriptor(descriptor_id: int, function_id: int | None = None) -> str:
    return f"{descriptor_id}:{function_id or ''}"


def of_thesaurus(thesaurus_id: int | None, function_id: int | None = None) -> str:
    """Without a thesaurus, any link with that function."""
    return f"t{thesaurus_id or ''}:{function_id or ''}"


def facet_name(thesaurus_id: int) -> str:
    """Under which a thesaurus' descriptors are counted, in the group "linked"."""
    return f"t{thesaurus_id}"


def of_branch(broader_id: int | None, descriptor_id: int) -> str:
    """In the group "branches": the unit is linked to this descriptor, or to a narrower one."""
    return f"{broader_id or ''}>{descriptor_id}"


def of_link(descriptor_id: int, thesaurus_id: int, function_id: int) -> tuple[str, ...]:
    """All that find it."""
    return (*of_broader(descriptor_id, function_id), *_of_any_descriptor(thesaurus_id, function_id))


def of_broader(descriptor_id: int, function_id: int) -> tuple[str, str]:
    """Those by which a broader descriptor finds a link."""
    return of_descriptor(descriptor_id), of_descriptor(descriptor_id, function_id)


@cache
def _of_any_descriptor(thesaurus_id: int, function_id: int) -> tuple[str, ...]:
    return tuple(of_thesaurus(id, other) for id in (None, thesaurus_id) for other in (None, function_id))
