"""The options of `repertorium ingest`, offered where a file's format can use them."""

import hashlib

from django.core.files.uploadedfile import SimpleUploadedFile

from descriptors.models import Descriptor, Thesaurus
from holdings.models import Unit
from jobs.models import Job
from preservation import storage
from tests import sips
from tests.archive import DEMO
from tests.desk.uploads.conftest import CHOIR

ODD_COLUMNS = "Nummer im Plan;Worum es geht\nV 8;Turnverein (erfunden)\n"
MAPPING = "Nummer im Plan = reference code\nWorum es geht = title"


def test_finding_aid_goes_below_the_chosen_unit(archivist):
    archivist.imports("chor.csv", CHOIR)
    archivist.tries("leist.xml", (DEMO / "units/leist.xml").read_bytes())
    assert archivist.options() == ["under", "replace"]

    archivist.does("try", under_typed="V 7")
    archivist.does("confirm")

    assert Unit.objects.get(reference_code="G 3").parent.reference_code == "V 7"


def test_unit_that_is_unknown_or_has_no_code_of_its_own_is_refused_in_the_form(archivist):
    archivist.imports("chor.csv", CHOIR)
    Unit.objects.filter(reference_code="V 7.2").update(reference_code="", reference_key="")
    archivist.tries("leist.xml", (DEMO / "units/leist.xml").read_bytes())

    assert "Choose a unit from the list" in archivist.presses("confirm", under_typed="Z 99").text
    assert (
        "no other unit has" in archivist.presses("confirm", under=Unit.objects.get(reference_code="").id).text
    )
    assert not Job.objects.filter(state="waiting").exists()


def test_authority_record_goes_into_the_chosen_thesaurus(archivist):
    archivist.tries("helene.xml", (DEMO / "authorities/baehler-helene.xml").read_bytes())
    assert archivist.options() == ["thesaurus", "replace"]
    Thesaurus.objects.create(key="singers", kind="person")

    archivist.does("try", thesaurus="singers")
    archivist.does("confirm")

    assert Descriptor.objects.get(name="Bähler, Helene").thesaurus.key == "singers"


def test_table_with_other_column_names_is_read_with_a_mapping_file(archivist):
    archivist.tries("turner.csv", ODD_COLUMNS)
    assert "confirm" not in archivist.steps()

    archivist.does("try", mapping_file=SimpleUploadedFile("spalten.ini", MAPPING.encode("utf-16")))
    archivist.does("confirm")

    assert str(Unit.objects.get(reference_code="V 8").title) == "Turnverein (erfunden)"


def test_fault_in_a_mapping_is_named_with_its_line(archivist):
    archivist.tries("turner.csv", ODD_COLUMNS)

    errors = archivist.presses("try", mapping=MAPPING + "\nohne Feld").text.partition("errorlist")[2]
    assert "line 3" in errors
    assert "not of the form column = field" in errors


def test_changed_options_get_a_dry_run_of_their_own_before_they_are_confirmed(archivist):
    archivist.tries("chor.csv", CHOIR)

    assert "here is their dry run first" in archivist.does("confirm", replace="on").text
    assert not Unit.objects.exists()
    archivist.does("confirm")
    assert Unit.objects.count() == 3


def test_transfer_gets_title_and_codes_and_its_files_are_stored_only_when_confirmed(archivist):
    archivist.tries("sip.zip", sips.zipped(sips.sip({"plan.txt": b"Erfundener Plan"}), "SIP_2020/"))
    assert archivist.options() == ["under", "title", "reference", "numbering", "replace"]
    sha256 = hashlib.sha256(b"Erfundener Plan").hexdigest()

    archivist.does("try", title="Baugesuche", reference="B 4", numbering="hierarchical")
    assert not storage.has(sha256)
    archivist.does("confirm")

    assert Unit.objects.get(reference_code="B 4.1").title == "Baugesuche"
    assert storage.has(sha256)
