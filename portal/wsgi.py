"""The entry point for `repertorium serve` and any other WSGI server."""

import os

from django.core.signals import request_started
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
application = get_wsgi_application()

from portal import home  # noqa: E402  These two need the apps to be loaded.
from search import follower  # noqa: E402

home.prepare()
request_started.connect(follower.start)
