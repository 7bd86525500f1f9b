"""XML as strings, so that a unit can be written while the units above it are still open."""

from formats.xmlfile import writable


def escaped(text: str) -> str:
    text = writable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("\r", "&#13;")


def element(name: str, attributes: dict[str, str], content: str) -> str:
    """`content` is markup already."""
    opening = name + "".join([f' {key}="{_in_quotes(value)}"' for key, value in attributes.items()])
    return f"<{opening}>{content}</{name}>" if content else f"<{opening}/>"


def _in_quotes(value: str) -> str:
    return escaped(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
