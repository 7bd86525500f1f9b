"""The `curl` requests that a page of the manual shows. They are written for the sample archive in demo/."""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

DOCS = Path(__file__).parents[1] / "docs"
ORIGIN = "http://127.0.0.1:8000"

_BLOCK = re.compile(r"^```sh\n(.*?)^```", re.DOTALL | re.MULTILINE)
_WITH_VALUE = {"-X", "-H", "-d", "--data", "--data-urlencode", "--json", "-F", "-o"}
_WITHOUT_VALUE = {"-G", "-L", "-s", "-i", "-O", "-J", "-OJ"}


@dataclass
class Example:
    method: str
    path: str
    """With its query string."""
    headers: dict[str, str]
    body: str
    follows: bool
    files: dict[str, Path]
    """To be sent as a form, which `send` does not do."""

    def send(self, client):
        """Through Django's test client."""
        headers = dict(self.headers)
        content_type = headers.pop("Content-Type", "application/x-www-form-urlencoded")
        if self.method == "GET":
            return client.get(self.path, headers=headers, follow=self.follows)
        return client.generic(self.method, self.path, self.body.encode(), content_type, headers=headers)


def examples(page, **variables):
    """Of a page such as "oai.md", in their order. With TOKEN="x", $TOKEN in a command stands for x."""
    for block in _BLOCK.findall((DOCS / page).read_text()):
        text = re.sub(r"\$(\w+)", lambda name: str(variables.get(name[1], name[0])), block)
        for command in re.split(r"^(?=curl )", text.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
            yield _example(shlex.split(command, comments=True)[1:])


def _example(words):
    options, addresses, words = [], [], iter(words)
    for word in words:
        if word in ("|", ">"):
            break
        if word.startswith("-"):
            assert word in _WITH_VALUE | _WITHOUT_VALUE, f"tests/examples.py does not know curl's {word}"
            options.append((word, next(words) if word in _WITH_VALUE else ""))
        else:
            addresses.append(word)
    (address,) = addresses
    assert address.startswith(f"{ORIGIN}/"), address

    given, path = dict(options), address.removeprefix(ORIGIN)
    headers = {"Content-Type": "application/json"} if "--json" in given else {}
    headers |= dict(value.split(": ", 1) for option, value in options if option == "-H")
    body = "&".join(
        _encoded(value) if option == "--data-urlencode" else value
        for option, value in options
        if option in ("-d", "--data", "--data-urlencode", "--json")
    )
    pairs = [value.split("=@") for option, value in options if option == "-F"]
    files = {name: DOCS.parent / file for name, file in pairs}
    if "-G" in given and body:
        path, body = f"{path}{'&' if '?' in path else '?'}{body}", ""
    return Example(
        given.get("-X", "POST" if body or files else "GET"), path, headers, body, "-L" in given, files
    )


def _encoded(pair):
    name, _, value = pair.partition("=")
    return f"{name}={quote(value, safe='')}"
