"""Requests to the endpoint, and what its replies say."""

from django.test import Client
from lxml import etree


def ask(path="/sru", **parameters):
    response = Client().get(path, parameters)
    assert response.status_code == 200
    return etree.fromstring(response.content)


def search(query, **parameters):
    return ask(**{"operation": "searchRetrieve", "version": "1.2", "query": query} | parameters)


def texts(reply, name):
    return [node.text or "" for node in reply.iter(f"{{*}}{name}")]


def diagnostics(reply):
    return [int(uri.removeprefix("info:srw/diagnostic/1/")) for uri in texts(reply, "uri")]


def codes(query, **parameters):
    """Of the hits, in their order."""
    reply = search(query, **{"maximumRecords": 200} | parameters)
    assert diagnostics(reply) == [], texts(reply, "details")
    return texts(reply, "reference")


def count(query, **parameters):
    reply = search(query, maximumRecords=0, **parameters)
    assert diagnostics(reply) == [], texts(reply, "details")
    return int(reply.findtext("{*}numberOfRecords"))
