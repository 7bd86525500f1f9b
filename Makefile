PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
INSTALLED := .venv/installed
# Each of these would point a command at an archive that is in use.
ALONE := env -u DATABASE_URL -u OPENSEARCH_URL -u CELERY_BROKER_URL
DEMO := $(ALONE) REPERTORIUM_HOME=.demo REPERTORIUM_ARCHIVE_NAME="Archiv am Aarebogen (invented)"
# Their tests would only run again as they did: they use no database, or an SQLite one of their own.
SERVERLESS := formats search/words benchmarks limits/test_files.py operation api/test_served.py \
	ingest/test_processes.py preservation/test_backup.py portal/test_language.py portal/test_translations.py
MOST_DEPENDENT := servers services engines holdings descriptors history jobs faults/test_verify.py \
	search/test_databases.py search/test_facets.py ingest/test_again.py leaks/test_routes.py \
	desk/test_searching.py desk/bulk/test_merging.py oai/test_protocol.py sru/test_queries.py
# Tests start hundreds of processes, and each would compile the source anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-all test-long test-servers lint services services-stop messages requirements

demo: $(INSTALLED)
	$(DEMO) $(BIN)/repertorium ingest demo/units demo/authorities demo/thesauri
	$(DEMO) $(BIN)/repertorium serve --port $(PORT)

test: $(INSTALLED)
	$(ALONE) $(BIN)/pytest -n auto --dist loadfile

# Files keep their order, or those with a few slow tests would come last and leave a core idle.
IN_ORDER := -n auto --dist loadfile --no-loadscope-reorder

# First all that runs on SQLite and Tantivy. Then the servers' own tests, and what depends most on them.
test-all: $(INSTALLED)
	$(BIN)/python -m tests.services install
	$(ALONE) $(BIN)/pytest $(IN_ORDER) -m 'not servers and not long'
	$(MAKE) test-servers LONG=long TESTS="$(addprefix tests/,$(MOST_DEPENDENT))"

# What does not fit into the half hour of CI.
test-long: $(INSTALLED)
	$(ALONE) $(BIN)/pytest $(IN_ORDER) -m 'long and not servers'
	$(MAKE) test-servers

test-servers: LONG ?= long and not servers
test-servers: services
	trap '$(BIN)/python -m tests.services stop' EXIT; set -a; . ./.services.env; \
	$(BIN)/pytest $(IN_ORDER) -m 'not (browser or bulk or clients or faults or fuzz or install or once or $(LONG))' \
	$(addprefix --ignore=tests/,$(SERVERLESS)) $(TESTS)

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
