"""The product's settings, with a data folder that goes when the tests end.

With DATABASE_URL or OPENSEARCH_URL set, the tests run on those servers, in a database and under an index
prefix of their own. The variables are then removed, so that no command that a test starts sees them.
"""

import json
import os
import secrets
import tempfile

_SERVERS = ("DATABASE_URL", "OPENSEARCH_", "CELERY_")
os.environ.update(json.loads(os.environ.get("TESTS_SERVER_VARIABLES", "{}")))
SERVER_VARIABLES = {name: value for name, value in os.environ.items() if name.startswith(_SERVERS)}
os.environ["TESTS_SERVER_VARIABLES"] = json.dumps(SERVER_VARIABLES)  # For the processes of pytest-xdist.

for _name in [name for name in os.environ if name.startswith(("REPERTORIUM_", "CELERY_"))]:
    if _name != "REPERTORIUM_CORPUS":
        del os.environ[_name]
_home = tempfile.TemporaryDirectory(prefix="repertorium-tests-")
os.environ["REPERTORIUM_HOME"] = _home.name

from portal.settings import *  # noqa: E402, F403

for _name in SERVER_VARIABLES:
    os.environ.pop(_name, None)

if "DATABASE_URL" in SERVER_VARIABLES:
    DATABASES["default"]["TEST"] = {"NAME": f"test_repertorium_{secrets.token_hex(4)}"}  # noqa: F405
INDEX_PREFIX = f"test-{secrets.token_hex(4)}"
INSTALLATION = "tests"
INDEX_REPLICAS = 0
# As on PostgreSQL, so that a page takes as many queries on either, and no session outlives its test.
SESSION_ENGINE = "django.contrib.sessions.backends.db"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Looks a static file up when it is asked for, not all of them for each test client.
WHITENOISE_AUTOREFRESH = True
