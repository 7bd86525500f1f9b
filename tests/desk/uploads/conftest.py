import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from jobs import running
from jobs.models import UNFINISHED, Job

CHOIR = """Reference code;Title;Level;Dates
V 7;Gemischter Chor (erfunden);fonds;1901-1950
V 7.1;Protokolle;file;1901-1920
V 7.2;Programme;file;1921-1950
"""


def work():
    """As a worker would."""
    for job in Job.objects.filter(state__in=UNFINISHED).order_by("id"):
        running.run(job.id)


class Archivist:
    """At the page of the file that they sent last."""

    def __init__(self, client):
        self.client, self.address = client, ""

    def offers(self, name, content):
        file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        response = self.client.post("/desk/uploads/", {"file": file})
        self.address = response.get("Location", "")
        return response

    def tries(self, name, content):
        self.offers(name, content)
        work()

    def imports(self, name, content):
        self.tries(name, content)
        self.does("confirm")

    def presses(self, step, page=None, **changed):
        """Sends the form as the page has it, with a browser's line ends."""
        [form] = (self.page() if page is None else page).xpath("//form[.//*[@name='job']]")
        values = {name: value.replace("\n", "\r\n") for name, value in form.form_values()}
        return self.client.post(self.address, values | changed | {"step": step}, follow=True)

    def does(self, step, **changed):
        response = self.presses(step, **changed)
        work()
        return response

    def page(self, query=""):
        response = self.client.get(self.address + query)
        assert response.status_code == 200
        return html.fromstring(response.text)

    def reads(self):
        return " ".join(self.page().get_element_by_id("content").text_content().split())

    def table(self, name, query=""):
        rows = self.page(query).xpath(f"//table[@class='upload-{name}']/tbody/tr")
        return [[cell.text_content().strip() for cell in row] for row in rows]

    def tally(self):
        """New, changed, unchanged and removed."""
        return {label: tuple(map(int, counts)) for label, *counts in self.table("tally")}

    def steps(self):
        return self.page().xpath("//button[@name='step']/@value")

    def options(self):
        return [label.removeprefix("id_") for label in self.page().xpath("//form//label/@for")]


@pytest.fixture
def archivist(client_of, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    return Archivist(client_of("publisher"))
