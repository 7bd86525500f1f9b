"""The product's settings, with a data folder that goes when the tests end."""

import os
import tempfile

for _name in [
    name for name in os.environ if name.startswith("REPERTORIUM_") and name != "REPERTORIUM_CORPUS"
]:
    del os.environ[_name]
_home = tempfile.TemporaryDirectory(prefix="repertorium-tests-")
os.environ["REPERTORIUM_HOME"] = _home.name

from portal.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Looks a static file up when it is asked for, not all of them for each test client.
WHITENOISE_AUTOREFRESH = True
