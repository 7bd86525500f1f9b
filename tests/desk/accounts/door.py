"""Coming in at the desk's door, as a browser would."""

from django.test import Client
from lxml import html

PASSWORD = "invented and long"


def log_in(name="vreni", password=PASSWORD, client=None, address="/desk/login/", **meta):
    """Gives the client, with the last page as its `page`."""
    client = client or Client()
    client.page = client.post(address, {"username": name, "password": password}, follow=True, **meta)
    return client


def is_in(client):
    return client.get("/desk/account/").status_code == 200


def texts(response, path):
    return [" ".join(found.text_content().split()) for found in html.fromstring(response.text).xpath(path)]
