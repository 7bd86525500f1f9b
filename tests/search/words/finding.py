"""How a query word finds a text, without an index."""

from search.analysis import words
from search.words import forms_of, loose_tokens


def how(word, text):
    """The closest way: "plain", "inflected", "respelt" or "parts". None if it does not find it."""
    held = {*words(text), *loose_tokens(text)}
    ways = {"plain": set(words(word)), **forms_of(word)._asdict()}
    return next((way for way, tokens in ways.items() if tokens & held), None)


def pairs(table):
    """Of each row, such as "Rat:Gemeinderat,Rathaus", the first word with each of the others."""
    rows = (row.split(":") for row in table.split())
    return [(word, other) for word, others in rows for other in others.split(",")]


def both_ways(table):
    return [pair for one, other in pairs(table) for pair in ((one, other), (other, one))]
