"""The package works far from the checkout."""

import subprocess
import sys
import tomllib
from io import StringIO

import pytest
from django.core.management import call_command
from packaging.requirements import Requirement

from tests.archive import DEMO
from tests.installation import CHECKOUT, Installation, eventually


def test_pinned_requirements_meet_those_of_the_package():
    pins = dict(line.lower().split("==") for line in (CHECKOUT / "requirements.txt").read_text().splitlines())
    declared = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]["dependencies"]

    assert [str(need) for need in map(Requirement, declared) if pins[need.name] not in need.specifier] == []


@pytest.mark.django_db
def test_models_and_migrations_agree():
    out = StringIO()

    call_command("makemigrations", dry_run=True, interactive=False, stdout=out)

    assert out.getvalue() == "No changes detected\n"


@pytest.mark.install
def test_wheel_installed_elsewhere_imports_and_serves_with_templates_and_static_files(tmp_path):
    pip = [
        tmp_path / "env" / "bin" / "pip",
        "install",
        "--quiet",
        "--no-compile",
        "--constraint",
        CHECKOUT / "requirements.txt",
    ]
    subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, CHECKOUT], check=True)
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "env"], check=True)
    subprocess.run([*pip, *tmp_path.glob("*.whl")], check=True)
    site = Installation(tmp_path / "home", [str(tmp_path / "env" / "bin" / "repertorium")], PYTHONPATH="")

    assert site.json("ingest", DEMO)["units"]["new"] == 175
    with site.serving():
        for path in (
            "/",
            "/thesauri/",
            "/admin/login/",
            "/static/portal/portal.css",
            "/static/admin/css/base.css",
        ):
            assert site.get(path)[0] == 200, path
        assert "Stettler" in site.get("/search/?q=Rechnung")[1]
        assert eventually(lambda: site.health()["worker"]["ok"])
