"""EAD3's structured dates as the `normal` and text of EAD 2002."""

from collections.abc import Iterable

from formats.dates import Span, envelope, span_of_days
from formats.datetext import read_date_text
from formats.ead.source import name_of
from formats.ead.spans import normal_spans
from formats.ead.version3.nodes import absorb, child_named, is_internal, remove, text_of
from formats.xmlfile import Node


def single_date(node: Node) -> None:
    standard, text = node.get("standarddate", ""), text_of(node)
    start, end = node.attrib.pop("notbefore", standard), node.attrib.pop("notafter", standard)
    if start == end:
        node.attrib.pop("standarddate", "")
    if start or end:
        node.set("normal", start if start == end else f"{start}/{end}")
    node.tag = "date"
    if not text and standard and start != end:
        node.text = standard


def date_range(node: Node) -> None:
    ends = [child_named(node, "fromdate"), child_named(node, "todate")]
    texts = ["" if end is None else text_of(end) or end.get("standarddate", "") for end in ends]
    start, end = _limit(ends[0], "notbefore"), _limit(ends[1], "notafter")
    for child in ends:
        if child is not None:
            absorb(node, child)
            remove(child)
    if start or end:
        node.set("normal", f"{start}/{end}")
    node.tag = "date"
    node.text = (node.text or "") + ("-".join(texts) if any(texts) else "")


def _limit(node: Node | None, outermost: str) -> str:
    """The widest that one end of a range can mean. Words that are no date stay, and are reported later."""
    if node is None:
        return ""
    if limit := node.attrib.pop(outermost, "") or node.attrib.pop("standarddate", ""):
        return limit
    spans = read_date_text(text) if (text := text_of(node)) else []
    if days := envelope(span.days for span in spans):
        whole = spans[0] if len(spans) == 1 and len(spans[0].start) > 2 else span_of_days(days)
        return whole.start if outermost == "notbefore" else whole.end
    return "" if all(span.undated for span in spans) else text


def unit_dates(node: Node) -> None:
    """One `unitdate` for each date in it. What stays of the element only groups them."""
    dates = [inner for inner in node.iterdescendants() if inner.tag == "date"]
    for date in dates:
        date.tag = "unitdate"
        for name, text in node.items():
            if name != "audience" and date.get(name) is None:
                date.set(name, text)
    if not dates:
        node.tag = "unitdate"
        return
    for name in set(node.keys()) - {"audience"}:
        del node.attrib[name]


def join_twin_dates(did: Node) -> None:
    """Files often give one date twice, side by side: structured, and as the words that readers see."""
    for node in [child for child in did if name_of(child) == "unitdatestructured"]:
        dates = [inner for inner in node.iter() if inner.tag == "unitdate"]
        normals = [date.get("normal", "") for date in dates]
        spans = normal_spans(",".join(normals)) if all(normals) else None
        if not spans or any(map(is_internal, node.iterdescendants())):
            continue
        for twin in (node.getnext(), node.getprevious()):
            if twin is not None and _says_the_same(twin, dates[0], spans) and _alike(twin, node):
                for date in dates:
                    absorb(twin, date)
                twin.set("normal", ",".join(normals))
                remove(node)
                break


def _alike(twin: Node, node: Node) -> bool:
    return name_of(twin) == "unitdate" and is_internal(twin) == is_internal(node)


def _says_the_same(twin: Node, date: Node, spans: list[Span]) -> bool:
    if any(twin.get(name, date.get(name)) != date.get(name, twin.get(name)) for name in ("type", "datechar")):
        return False
    written = normal_spans(twin.get("normal", "")) or read_date_text(text_of(twin))
    return _years(written) in (None, _years(spans))


def _years(spans: Iterable[Span]) -> tuple[str, str] | None:
    days = envelope(span.days for span in spans)
    whole = days and span_of_days(days)
    return (whole.start[:4], whole.end[:4]) if whole else None
