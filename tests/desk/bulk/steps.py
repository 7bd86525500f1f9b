"""Go through the pages as a browser would."""

from django.urls import reverse
from lxml import html

from descriptors.models import Descriptor


def text_of(response):
    return " ".join(html.fromstring(response.text).get_element_by_id("content").text_content().split())


def address_of(response):
    return f"{response.request['PATH_INFO']}?{response.request['QUERY_STRING']}"


def send(client, page, /, **changes):
    """The page's form as it stands, with these changes."""
    form = html.fromstring(page.text).xpath("//*[@id='content']//form[@method='post']")[0]
    data = {}
    for name, value in form.form_values():
        data.setdefault(name, []).append(value)
    return client.post(address_of(page), data | changes, follow=True)


def replacing(client, records, find, put, **more):
    return send(client, client.get(reverse(f"desk:replace-{records}")), find=find, put=put, **more)


def updating(client, records, field, value="", mode="set", **more):
    page = client.get(reverse(f"desk:update-{records}"), {"field": field})
    return send(client, page, value=value, mode=mode, **more)


def apply(client, preview, **changes):
    return send(client, preview, apply="1", **changes)


def comparing(client, winner, loser):
    return client.get(reverse("desk:merge", args=[winner.id, loser.id]))


def merged(client, winner, loser, **sides):
    send(client, comparing(client, winner, loser), **{f"take-{key}": side for key, side in sides.items()})
    return Descriptor.objects.get(id__in=[winner.id, loser.id])
