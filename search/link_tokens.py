"""Links in the index. One token says descriptor and function together, so they match in the same link."""


def of_descriptor(descriptor_id: int, function_id: int | None = None) -> str:
    return f"{descriptor_id}:{function_id or ''}"


def of_thesaurus(thesaurus_id: int | None, function_id: int | None = None) -> str:
    """Without a thesaurus, any link with that function."""
    return f"t{thesaurus_id or ''}:{function_id or ''}"


def facet_name(thesaurus_id: int) -> str:
    """Under which a thesaurus' descriptors are counted, in the group "linked"."""
    return f"t{thesaurus_id}"
