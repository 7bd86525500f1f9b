"""Finds what can be asked of the desk, by opening its pages and sending their forms."""

import re
from urllib.parse import urljoin, urlsplit

from django.urls import resolve
from lxml import html

from tests.desk.accounts.visitors import Ask
from tests.portal.visiting import form_values

_MOST_STEPS = 6


def explore(visitor, addresses):
    """Each address by GET and by POST, and on through previews and confirmations. With the outcomes."""
    found, due = {}, [Ask(address) for address in addresses]
    for _step in range(_MOST_STEPS):
        asks, due = due, []
        for ask in asks:
            if _kind(ask) not in found or _missed(*found[_kind(ask)]):
                found[_kind(ask)] = ask, (outcome := visitor.asks(ask))
                due += _next_steps(ask, outcome)
    return list(found.values())


def _kind(ask):
    """One record stands for all."""
    parts = urlsplit(ask.address)
    place = resolve(parts.path).route if ask.values == {} else re.sub(r"\d+", "", parts.path)
    return place, parts.query.partition("=")[0], ask.values is None, ask.how


def _missed(ask, outcome):
    """Another id may do better."""
    status = outcome.response.status_code
    return status == 404 or (status == 302 and ask.values is None)


def _next_steps(ask, outcome):
    response, is_post = outcome.response, ask.values is not None
    if is_post and response.status_code == 302:
        return _own_pages(ask, [response["Location"]])
    is_page = response.status_code == 200 and "html" in response["Content-Type"] and response.content.strip()
    page = html.document_fromstring(response.text if is_page else "<p>")
    forms = page.xpath('//form[@method="post"][not(@id="logout-form")]')
    steps = [step for form in forms for step in _submissions(ask, form)]
    if is_post:  # The same form again only shows its errors.
        buttons = {*page.xpath('//button/@name | //*[@type="submit"]/@name'), ""}
        return [step for step in steps if step.values.keys() - ask.values.keys() - buttons]
    elsewhere = all(step.address != ask.address for step in steps) and "?" not in ask.address
    blind = [Ask(ask.address, {})] if elsewhere and not _only_shows(ask.address) else []
    return [*steps, *blind, *_own_pages(ask, page.xpath("//main//a/@href"))]


def _own_pages(ask, links):
    """They may need values that only a link or a redirect knows."""
    addresses = [urljoin(ask.address, link).partition("#")[0] for link in links]
    ours = [address for address in addresses if address.startswith("/desk/")]
    return [Ask(address) for address in ours if resolve(urlsplit(address).path).namespace == "desk"]


def _only_shows(address):
    """Two of the pages that Django gives each model."""
    match = resolve(address)
    return match.namespace == "admin" and (match.url_name or "_history").endswith("_history")


def _submissions(ask, form):
    address, values = urljoin(ask.address, form.get("action", "")), form_values(form) | _typed(form)
    values.pop("csrfmiddlewaretoken", None)
    for name in {*form.xpath('.//td//input[@type="checkbox"]/@name'), "_selected_action"}:
        if "-" not in name and (rows := form.xpath(".//input[@name=$name]/@value", name=name)):
            values[name] = rows[-2:]
    if actions := form.xpath('.//select[@name="action"]/option[@value!=""]/@value'):
        return [Ask(address, values | {"action": action}, action) for action in actions]
    buttons = form.xpath('.//*[self::button[not(@type="button")] or @type="submit"]')
    # Django's own buttons all save, and differ only in where they lead.
    named = [(b.get("name", ""), b.get("value", "")) for b in buttons if b.get("name", "")[:1] != "_"]
    before = [ask.how] if ask.how else []
    return [
        Ask(address, values | {name: value}, " > ".join([*before, f"{name}={value}" if name else "send"]))
        for name, value in named or [("", "")]
    ]


def _typed(form):
    """A change in the first text, something in every field that needs it, and the flag turned over."""
    texts = form.xpath('.//input[@type="text"][@name][not(contains(@name, "-"))]')
    typed = {field.name: f"{field.get('value', '')}x" for field in texts[:1]}
    needed = '@required or @id = //label[contains(@class, "required")]/@for'
    for field in form.xpath(f'.//*[{needed}][@name][not(contains(@name, "-"))]'):
        if field.tag == "select" and not field.xpath('option[@selected][@value!=""]'):
            typed[field.name] = field.xpath('string(option[@value!=""]/@value)')
        elif field.tag != "select" and not field.value and field.get("type") not in ("file", "radio"):
            typed[field.name] = "7" if field.get("type") == "number" else "invented-text"
    return typed | {"publishable": "" if form.xpath('.//*[@name="publishable"][@checked]') else "on"}
