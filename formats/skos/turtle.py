"""Turtle and N-Triples into a graph, through rdflib's parser."""

import re
from typing import Any, BinaryIO, cast

from rdflib import BNode, Literal
from rdflib.plugins.parsers.notation3 import BadSyntax, RDFSink, SinkParser

from formats.decoding import Utf8Stream
from formats.problems import Unreadable
from formats.skos.graph import Graph, Term, Text

# The parser insists on a base. This one is cut off again, so that relative URIs stay relative.
_NO_BASE = "relative://file/"
_REASON = re.compile(r"Bad syntax \((.*?)\) at \^", re.DOTALL)


def parse(stream: BinaryIO) -> Graph:
    text = Utf8Stream(stream).read().decode().replace("\r\n", "\n").replace("\r", "\n")
    sink = _Sink()
    try:
        _Parser(sink).loadBuf(text + "\n")
    except BadSyntax as error:
        reason = _REASON.search(str(error))
        # The parser's own count of lines runs ahead, since it counts again when it steps back.
        line = max(sink.line, text.rstrip().count("\n", 0, max(error._i, 0)) + 1)
        raise Unreadable(f"not valid Turtle: {reason[1] if reason else 'bad syntax'}", line) from None
    except Unreadable:
        raise
    except RecursionError:
        raise Unreadable("its brackets are nested too deep", sink.line) from None
    except Exception as error:
        # rdflib meets a broken file with whatever comes first: IndexError, AssertionError, bare Exception.
        cause = "not valid Turtle: the statement that begins here is incomplete or malformed"
        raise Unreadable(cause, sink.line) from error
    return sink.filled


class _Sink(RDFSink):
    def __init__(self) -> None:
        super().__init__(cast(Any, None))
        self.filled = Graph()
        self.line = 1

    def newLiteral(self, s: str, dt: object, lang: str | None) -> Any:
        # An escape can name half of a surrogate pair. Two halves are joined, and one alone is replaced.
        return Text(_whole(s), lang or "", _whole(str(dt or "")))

    def makeStatement(self, quadruple: tuple[Any, Any, Any, Any], why: object = None) -> None:
        predicate, subject, value = map(self._term, quadruple[1:])
        if isinstance(subject, Text) or isinstance(predicate, Text):
            raise Unreadable("not valid Turtle: a text stands where a URI is needed", self.line)
        self.filled.add(subject, predicate, value, self.line)

    def _term(self, term: Any) -> Term:
        term = self.normalise(None, term)
        if isinstance(term, BNode):
            return self.filled.blank(term)
        if isinstance(term, Literal):
            return Text(str(term), datatype=str(term.datatype or ""))
        return term if isinstance(term, Text) else _whole(str(term)).strip().removeprefix(_NO_BASE)


class _Parser(SinkParser):
    """Tells the sink on which line each statement begins."""

    def __init__(self, sink: _Sink) -> None:
        super().__init__(sink, baseURI=_NO_BASE, turtle=True)
        self._sink = sink
        self._counted = 0

    def directiveOrStatement(self, argstr: str, h: int) -> int:
        self._sink.line += argstr.count("\n", self._counted, h)
        self._counted = h
        return super().directiveOrStatement(argstr, h)


def _whole(text: str) -> str:
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
