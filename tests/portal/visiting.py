"""Read pages and fill in forms as a browser without JavaScript would."""

from urllib.parse import urljoin

from lxml import html


class Page:
    def __init__(self, client, address, status=200):
        response = client.get(address)
        assert response.status_code == status, address
        self.client, self.address, self.root = client, address, html.document_fromstring(response.text)

    def texts(self, path):
        return [" ".join(element.text_content().split()) for element in self.root.xpath(path)]

    def text(self, path="//main"):
        return " ".join(self.texts(path))

    def values(self, label):
        """The lines beside a label."""
        beside = f'//dt[normalize-space()="{label}"]/following-sibling::dd[1]'
        return self.texts(f"{beside}//li") or self.texts(beside)

    def open(self, anchor):
        # Unlike a browser, `urljoin` would keep the query for an address of "?" alone.
        return Page(self.client, urljoin(self.address.partition("?")[0], anchor.get("href")))

    def follow(self, words, within="//main"):
        """The first link whose text has these words."""
        return self.open(self.root.xpath(f"{within}//a[contains(normalize-space(), $words)]", words=words)[0])

    @property
    def count(self):
        return int(self.text('//*[@class="list-head"]/*[1]').split()[0].replace(",", ""))

    @property
    def codes(self):
        return self.texts('//ol[@class="hits"]//*[@class="code"]')


def form_values(form):
    """What a browser sends for a form that nobody touched."""
    values = {}
    for field in form.xpath(".//*[self::input or self::select or self::textarea][@name]"):
        if field.tag == "textarea":
            values[field.name] = (field.text or "").removeprefix("\n").replace("\n", "\r\n")
        elif field.tag == "select":
            options = field.xpath(".//option[@selected]") or field.xpath(".//option")
            values[field.name] = options[0].get("value") if options else ""
        elif field.type == "checkbox":
            values |= {field.name: field.get("value", "on")} if field.checked else {}
        elif field.type != "submit":
            values[field.name] = field.get("value", "").replace("\r", "").replace("\n", "")
    return {name: value for name, value in values.items() if "__prefix__" not in name}


def all_results(client, address):
    """By following `next`."""
    results = []
    while address:
        reply = client.get(address).json()
        results += reply["results"]
        address = reply["next"]
    return results
