"""The attribute `audience`, by which EAD and EAC-CPF mark what is for staff only."""

from formats.xmlfile import Node

# Any other audience is internal, so that a slip such as "intern" publishes nothing.
_PUBLIC = frozenset({"", "external", "extern", "externe", "public"})


def audience_attributes(node: Node) -> list[str]:
    """The names under which an element has it: in any case and any namespace."""
    return [name for name in node.keys() if name.rpartition("}")[2].lower() == "audience"]  # noqa: SIM118


def is_internal(node: Node) -> bool:
    return any(node.get(name, "").strip().lower() not in _PUBLIC for name in audience_attributes(node))
