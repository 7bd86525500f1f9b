PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
INSTALLED := .venv/installed
# Each of these would point a command at an archive that is in use.
ALONE := env -u DATABASE_URL -u OPENSEARCH_URL -u CELERY_BROKER_URL
DEMO := $(ALONE) REPERTORIUM_HOME=.demo REPERTORIUM_ARCHIVE_NAME="Archiv am Aarebogen (invented)"
# Their tests would only run again as they did: they use no database, or an SQLite one of their own.
SERVERLESS := formats search/words benchmarks operation

# Tests start hundreds of processes, and each would compile the source anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-all lint services services-stop messages requirements

demo: $(INSTALLED)
	$(DEMO) $(BIN)/repertorium ingest demo/units demo/authorities demo/thesauri
	$(DEMO) $(BIN)/repertorium serve --port $(PORT)

test: $(INSTALLED)
	$(ALONE) $(BIN)/pytest -n auto --dist loadfile

# First all that runs on SQLite and Tantivy. Then the same product on the servers, and their own tests.
# Files keep their order, or those with a few slow tests would come last and leave a core idle.
test-all: $(INSTALLED)
	$(BIN)/python -m tests.services install
	$(ALONE) $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder -m 'not servers'
	$(BIN)/python -m tests.services start
	trap '$(BIN)/python -m tests.services stop' EXIT; set -a; . ./.services.env; \
	$(BIN)/pytest -n auto --dist loadfile -m 'not (browser or bulk or clients or fuzz or install)' $(addprefix --ignore=tests/,$(SERVERLESS))

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

services: $(INSTALLED)
	$(BIN)/python -m tests.services install
	$(BIN)/python -m tests.services start

services-stop:
	$(PYTHON) -m tests.services stop

# Updates and compiles the one catalogue that all packages share. Needs GNU gettext.
messages: TRANSLATED := portal templates curation search registers jobs history descriptors preservation readingroom holdings formats
messages: $(INSTALLED)
	$(BIN)/python -c "from django.conf import settings; from django.core import management; \
	settings.configure(LOCALE_PATHS=['portal/locale']); management.execute_from_command_line()" \
	makemessages -l de -l fr -l it --no-location --no-obsolete --no-wrap \
	$(addprefix --ignore=,$(filter-out $(TRANSLATED),$(wildcard *)))
	set -e; for po in portal/locale/*/LC_MESSAGES/django.po; do \
	msgfmt --check --statistics -o $${po%.po}.mo $$po; done

# Pins the newest versions that pyproject.toml allows.
requirements:
	set -e; folder=$$(mktemp -d); trap 'rm -r $$folder' EXIT; $(PYTHON) -m venv $$folder; \
	$$folder/bin/pip install --quiet .; $$folder/bin/pip freeze --exclude repertorium > requirements.txt; \
	$$folder/bin/pip install --quiet '.[dev]'; \
	{ echo '-r requirements.txt'; $$folder/bin/pip freeze --exclude repertorium | grep -vxFf requirements.txt; } \
	> requirements-dev.txt

$(INSTALLED): requirements.txt requirements-dev.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements-dev.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --editable .
	touch $@
