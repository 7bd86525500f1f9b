"""Makes a visit as an anonymous reader, and says what its replies give away."""

import html
import re
import zipfile
from io import BytesIO
from urllib.parse import unquote

from django.db import transaction
from django.test import Client

from descriptors.models import Descriptor
from holdings.models import Unit
from portal.finding.crawlers import IDS_IN_A_SITEMAP
from preservation.models import Pointer
from readingroom.models import Entry, Order, Workbook
from registers.models import Object
from tests.leaks.planted import UNREVIEWED, secrets_pattern
from tests.portal.taking.reader import collect
from tests.search.asking import coded, named

_NO_ID = 987_654_321
_PLACEHOLDER = re.compile("UNIT|DESCRIPTOR|OBJECT|FILE|WORD")
_CHANCE = re.compile(r'\d\d:\d\d:\d\d[.\d]*|"[-\w]{43,64}"|^(ETag|Expires|Content-Length): .*', re.MULTILINE)
"""Times and tokens."""


def readable(content):
    """Also what is packed, as in a spreadsheet, or escaped."""
    if content.startswith(b"PK"):
        with zipfile.ZipFile(BytesIO(content)) as packed:
            return "\n".join(readable(packed.read(name)) for name in packed.namelist())
    return unquote(html.unescape(content.decode(errors="replace")))


class Walk:
    def __init__(self):
        self.secrets = secrets_pattern(UNREVIEWED)
        pointers = Pointer.objects.select_related("object")
        files = {p.object.record.original_name.rpartition("/")[2]: p for p in pointers}
        shown, closed = files["offen.png"], files["geheim-bild.png"]
        house, vault = (Object.objects.get(name=name).id for name in ("Haus Offen", "Geheim-Tresor"))
        self.values = {
            # Those that are or were public, those that never were, and one that there is not.
            "UNIT": (
                [coded(code).id for code in ("A", "A 1", "A 5", "A 6")] + [shown.unit_id],
                [coded("A 2").id, coded("A 4.1").id, closed.unit_id],
                _NO_ID,
            ),
            "DESCRIPTOR": (
                [named(name).id for name in ("Offen, Anna", "Verein Offen", "Chor Offen", "Dorf Offen")],
                [named(name).id for name in ("Geheim, Otto", "Geheim-Zeuge, Max", "Geheim-Bund")],
                _NO_ID,
            ),
            "OBJECT": ([house], [vault], _NO_ID),
            "FILE": (
                [f"{shown.unit_id}/files/{shown.object_id}"],
                [f"{unit}/files/{closed.object_id}" for unit in (closed.unit_id, shown.unit_id)],
                f"{_NO_ID}/files/{_NO_ID}",
            ),
            "WORD": (["offen"], ["geheim"], "gezwim"),
        }
        self.keys = {"SHARED": Workbook.objects.get().share_key, "ORDER": Order.objects.get().key}
        for kind, model in (("units", Unit), ("descriptors", Descriptor), ("objects", Object)):
            self.keys[f"{kind}-SITEMAP"] = f"{kind}-{model.objects.earliest('id').id // IDS_IN_A_SITEMAP}"
        self.reader = Client()
        collect(self.reader, "A 1", "A 5")
        Entry.objects.get_or_create(workbook=Workbook.objects.latest("id"), unit=coded("A 6"))

    def address(self, visit, value=None):
        address = _PLACEHOLDER.sub(str(value or self.values_for(visit)[2]), visit.address)
        for name, key in self.keys.items():
            address = address.replace(name, key)
        return address

    def faults(self, visit):
        """Secrets in a reply, a hidden record that is not answered as an unknown one, and a visit in vain."""
        public, hidden, unknown = self.values_for(visit)
        shown = ""
        for value in public:
            shown += (reply := self._reply(visit, value))
            yield from self._secrets_in(reply, value)
        of_unknown = _comparable(self._reply(visit, unknown), unknown) if hidden else ""
        # A reply that only repeats the word "offen" has found nothing.
        if visit.shows not in shown or _comparable(shown, public[0]) == of_unknown:
            yield f"in vain: no reply has {visit.shows!r}"
        for value in hidden:
            reply = self._reply(visit, value)
            yield from self._secrets_in(re.sub(rf"\b{value}\b(?![-,])", "", reply), value)
            if (of_hidden := _comparable(reply, value)) != of_unknown:
                differing = set(of_hidden.splitlines()) ^ set(of_unknown.splitlines())
                yield f"leak: {value} is not answered as {unknown} is: {str(differing)[:600]}"

    def _secrets_in(self, reply, value):
        if found := set(self.secrets.findall(reply)):
            yield f"leak: with {value}: {sorted(found)}"

    def values_for(self, visit):
        placeholder = _PLACEHOLDER.search(f"{visit.address} {visit.form}")
        return self.values[placeholder[0]] if placeholder else (["-"], [], "-")

    def _reply(self, visit, value):
        address = self.address(visit, value)
        if visit.form is None:
            response = self.reader.get(address, headers=visit.headers)
            content = response.getvalue()
        else:
            form = {name: _PLACEHOLDER.sub(str(value), text) for name, text in visit.form.items()}
            cookies = {name: cookie.value for name, cookie in self.reader.cookies.items()}
            with transaction.atomic():
                content = (response := self.reader.post(address, form, headers=visit.headers)).getvalue()
                transaction.set_rollback(True)
            self.reader.cookies.clear()
            self.reader.cookies.load(cookies)
        assert response.status_code < 500, address
        headers = [f"{name}: {text}" for name, text in response.items()]
        return "\n".join([f"Status: {response.status_code}", *headers, readable(content)])


def _comparable(reply, value):
    """A reply may repeat what was asked. An id can also be any other number in it, so numbers go with ids."""
    return re.sub(value if str(value).isalpha() else r"\d+", "", _CHANCE.sub("", reply))
