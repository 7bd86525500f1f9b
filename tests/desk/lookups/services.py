"""lobid and swisstopo's location search on this machine, so that no test asks the real ones.

lobid's side replays the corpus' recording, with invented records for what that lacks. swisstopo's side has
no recording, and follows the service's documentation.
"""

import json
import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from tests.corpus import corpus

ARENDT = "11850391X"
MERGED, VILLAGE = "7999998-0", "7999999-9"
_INVENTED = [
    {
        "gndIdentifier": VILLAGE,
        "type": [
            "AuthorityResource",
            "PlaceOrGeographicName",
            "TerritorialCorporateBodyOrAdministrativeUnit",
        ],
        "preferredName": "Hinterwil (erfunden)",
        "variantName": ["Hinterweil"],
        "biographicalOrHistoricalInformation": ["Erfundenes <b>Dorf</b> an der Aare"],
        "hasGeometry": [{"type": "Point", "asWKT": ["Point ( +007.438632 +046.951083 )"]}],
        "deprecatedUri": [f"https://d-nb.info/gnd/{MERGED}"],
    },
    *(
        {
            "gndIdentifier": f"1399999{number:02}0",
            "type": ["Person"],
            "preferredName": f"Erfunden, Eva {number}",
        }
        for number in range(12)
    ),
]
_LOCATIONS = [
    {"label": "<b>Hinterwil (BE)</b>", "origin": "gg25", "lat": 46.95108413696289, "lon": 7.438632488250732},
    {
        "label": "<i>Flurname</i> <b>Hinterwil</b> (ZH) - Au &amp; Ried",
        "origin": "gazetteer",
        "lat": 47.5,
        "lon": 8.5,
    },
]
# What Elasticsearch's query syntax gives a meaning to.
_SYNTAX = re.compile(r'[+=&|<>!(){}\[\]^"~*?:\\/]|(^| )-|\b(AND|OR|NOT)\b')


def recording():
    return json.loads(corpus("lobid", "search.json").read_text())


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        self.server.asked.append((address.path, query))
        if self.server.fault:
            self.server.fault(self)
        elif address.path == "/gnd/search":
            self._search(query)
        elif number := re.fullmatch(r"/gnd/(.+)\.json", address.path):
            self._record(number[1])
        elif address.path == "/rest/services/api/SearchServer":
            self._locations(query)
        else:
            self.reply(404, "Not found")

    def _search(self, query):
        if _SYNTAX.search(query.get("q", "")):
            return self.reply(500, "<html>Could not parse the query</html>")
        if query.get("format") != "json":
            return self.reply(415, "Unsupported")
        words, wanted = query.get("q", "").lower().split(), query.get("filter", "").removeprefix("type:")
        members = [
            member
            for member in self.server.members
            if (not wanted or wanted in member["type"])
            and all(
                word in " ".join([member["preferredName"], *member.get("variantName", [])]).lower()
                for word in words
            )
        ]
        page = members[int(query.get("from", 0)) :][: int(query.get("size", 10))]
        return self.reply(200, json.dumps({"totalItems": len(members), "member": page}))

    def _record(self, number):
        if number == MERGED:
            return self.reply(301, "", Location=f"/gnd/{VILLAGE}.json")
        found = [member for member in self.server.members if member["gndIdentifier"] == number]
        return self.reply(200, json.dumps(found[0])) if found else self.reply(404, f"Not found: {number}")

    def _locations(self, query):
        words = query.get("searchText", "").lower().split()
        if query.get("type") != "locations" or not 0 < len(words) <= 10:
            return self.reply(400, json.dumps({"status": "error", "code": 400}))
        found = [{"attrs": one} for one in _LOCATIONS if words[0] in one["label"].lower()]
        return self.reply(200, json.dumps({"results": found}))

    def reply(self, status, text, **headers):
        self.send_response(status)
        for name, value in (headers | {"Content-Length": len(text.encode())}).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *_):
        pass


class _Server(ThreadingHTTPServer):
    def __init__(self):
        self.members, self.asked = recording()["member"] + _INVENTED, []
        self.fault = None
        """A function of the handler, which then answers every request."""
        self.closing = threading.Event()
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"

    def handle_error(self, *_):
        """The desk hangs up on an answer that is too slow or too large."""


@contextmanager
def lookup_server():
    with _Server() as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.closing.set()
            server.shutdown()
