"""Sending the desk's forms as a browser does."""

from urllib.parse import urljoin

from django.urls import reverse
from lxml import html

from descriptors.models import Descriptor, Reference, Relation, Role, Thesaurus
from tests.portal.visiting import Page, form_values

ADD = "/desk/descriptors/descriptor/add/"
LIST = "/desk/descriptors/descriptor/"


def make(name, thesaurus="persons", broader=None, **values):
    descriptor = Descriptor.objects.create(
        name=name, thesaurus=Thesaurus.objects.get(key=thesaurus), **values
    )
    if broader:
        Reference.objects.create(descriptor=descriptor, kind="broader", target=broader)
    return descriptor


def role(key):
    return Role.objects.get(key=key)


def relate(descriptor, key, target, **values):
    return Relation.objects.create(descriptor=descriptor, role=role(key), target=target, **values)


def address(record, action="change"):
    return reverse(f"admin:descriptors_{record._meta.model_name}_{action}", args=[record.id])


class Form(Page):
    """Of a record, or at an address."""

    def __init__(self, client, record):
        super().__init__(client, record if isinstance(record, str) else address(record))
        (self.form,) = self.root.xpath('//*[@id="content"]//form[@method="post"]')
        self.values = form_values(self.form)

    def rows(self, prefix):
        """The words that stand in each row of a table."""
        cells = './/option[@selected]/text() | .//input[@type="text"]/@value'
        rows = self.root.xpath(f'//tr[starts-with(@id, "{prefix}-")][not(contains(@id, "empty"))]')
        return [" ".join(filter(None, row.xpath(cells))) for row in rows]

    def send(self, typed=None, **more):
        """A list adds rows to a table. Returns the errors."""
        values = dict(self.values)
        for name, value in {**(typed or {}), **more}.items():
            for row in value if isinstance(value, list) else []:
                number = int(values[f"{name}-TOTAL_FORMS"])
                values |= {f"{name}-{number}-{field}": text for field, text in row.items()}
                values[f"{name}-TOTAL_FORMS"] = number + 1
            if not isinstance(value, list):
                assert name in self.form.inputs
                values[name] = value
        self.reply = self.client.post(urljoin(self.address, self.form.action or ""), values)
        if self.reply.status_code == 302:
            return []
        errors = html.fromstring(self.reply.text).xpath('//*[contains(@class, "errorlist")]/li/text()')
        assert errors
        return errors
