"""The XML of replies.

It is joined as text. Moved into one tree, a record would lose the namespace declarations that the reply has
too, and harvesters store each record on its own.
"""

import re
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from formats.oai.ids import set_apart
from formats.oai.requests import Refusal, Request
from formats.xmlfile import Node, markup, writable

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_SCHEME = f"{NAMESPACE}oai-identifier"
_DOMAIN = re.compile(r"[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+")


class Format(NamedTuple):
    prefix: str
    namespace: str
    schema: str


class Header(NamedTuple):
    identifier: str
    time: int
    sets: list[str]
    deleted: bool


class Resumption(NamedTuple):
    token: str
    """Empty in the last part of a list."""
    cursor: int
    size: int | None = None


def reply(base_url: str, time: int, request: Request | None, outcome: str | Refusal) -> bytes:
    """`outcome` is the markup within the verb's element. A request that could not be read is None."""
    arguments = {"verb": request.verb, **request.arguments} if request else {}
    if isinstance(outcome, Refusal):
        body = _leaf("error", outcome.message, {"code": outcome.code})
    else:
        body = _group(arguments["verb"], outcome)
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<OAI-PMH xmlns="{NAMESPACE}" xmlns:xsi="{_INSTANCE}"'
        f' xsi:schemaLocation="{NAMESPACE} {NAMESPACE}OAI-PMH.xsd">\n'
        f"{_leaf('responseDate', datestamp(time))}\n"
        f"{_leaf('request', base_url, arguments)}\n{body}</OAI-PMH>\n"
    ).encode()


def datestamp(time: int) -> str:
    return f"{datetime.fromtimestamp(time, UTC):%Y-%m-%dT%H:%M:%SZ}"


def identify(name: str, base_url: str, email: str, earliest: int, sample_identifier: str) -> str:
    facts = _leaves(
        repositoryName=name,
        baseURL=base_url,
        protocolVersion="2.0",
        adminEmail=email,
        earliestDatestamp=datestamp(earliest),
        deletedRecord="persistent",
        granularity="YYYY-MM-DDThh:mm:ssZ",
        compression="gzip",
    )
    if not _DOMAIN.fullmatch(domain := sample_identifier.split(":")[1]):
        return facts
    scheme = _leaves(
        scheme="oai", repositoryIdentifier=domain, delimiter=":", sampleIdentifier=sample_identifier
    )
    opening = f'<oai-identifier xmlns="{_SCHEME}" xsi:schemaLocation="{_SCHEME} {_SCHEME}.xsd">'
    return facts + _group("description", f"{opening}{scheme}</oai-identifier>")


def formats(offered: Iterable[Format]) -> str:
    return "".join(
        _group("metadataFormat", _leaves(metadataPrefix=prefix, schema=schema, metadataNamespace=namespace))
        for prefix, namespace, schema in offered
    )


def sets(names: Mapping[str, str]) -> str:
    """From the name of each setSpec."""
    return "".join(_group("set", _leaves(setSpec=spec, setName=name)) for spec, name in names.items())


def header(of: Header) -> str:
    content = _leaves(identifier=of.identifier, datestamp=datestamp(of.time))
    content += "".join(_leaf("setSpec", spec) for spec in of.sets)
    return ('<header status="deleted">' if of.deleted else "<header>") + f"{content}</header>\n"


def records(offered: Format, given: Iterable[tuple[Header, Node | None]]) -> str:
    """A deleted record has no metadata."""
    written = []
    for head, root in given:
        if root is not None:
            root.set(f"{{{_INSTANCE}}}schemaLocation", f"{offered.namespace} {offered.schema}")
            set_apart(root, head.identifier)
        metadata = "" if root is None else _group("metadata", markup(root))
        written.append(_group("record", header(head) + metadata))
    return "".join(written)


def resumption(of: Resumption | None) -> str:
    """A list that comes in one part has none."""
    if of is None:
        return ""
    size = {} if of.size is None else {"completeListSize": str(of.size)}
    return _leaf("resumptionToken", of.token, {**size, "cursor": str(of.cursor)})


def _group(name: str, content: str) -> str:
    return f"<{name}>{content}</{name}>\n"


def _leaves(**texts: str) -> str:
    return "".join(_leaf(name, text) for name, text in texts.items())


def _leaf(name: str, text: str, attributes: Mapping[str, str] | None = None) -> str:
    written = "".join(f" {key}={quoteattr(writable(value))}" for key, value in (attributes or {}).items())
    return f"<{name}{written}>{escape(writable(text))}</{name}>"
