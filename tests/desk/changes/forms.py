"""A record's form, held open as a browser would."""

from django.urls import reverse
from lxml import html

from tests.portal.visiting import form_values


def address(record, page="change"):
    return reverse(f"admin:{record._meta.app_label}_{record._meta.model_name}_{page}", args=[record.id])


class OpenForm:
    def __init__(self, client, record):
        self._client, self._address = client, address(record)
        self._read(client.get(self._address))

    def save(self, typed=None, **more):
        """Returns whether it was saved. If not, it is the form that came back."""
        response = self._client.post(self._address, {**self.values, **(typed or {}), **more})
        if response.status_code != 302:
            self._read(response)
        return response.status_code == 302

    def text(self, path):
        return " ".join(" ".join(self.root.xpath(f"{path}//text()")).split())

    def _read(self, response):
        assert response.status_code == 200
        self.root = html.fromstring(response.text)
        self.values = form_values(self.root.xpath('//form[.//*[@name="_as_shown"]]')[0])
