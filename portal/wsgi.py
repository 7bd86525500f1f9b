"""The entry point for `repertorium serve` and any other WSGI server."""

import os

from django.core.wsgi import get_wsgi_application
from django.db import connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
application = get_wsgi_application()

from portal import home  # noqa: E402  These two need the apps to be loaded.
from search import fruitless, readiness  # noqa: E402

home.prepare()
readiness.leave_to_workers()
fruitless.store_in_background()
connections.close_all()  # A server may fork now.
