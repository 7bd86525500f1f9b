"""The portal's own settings, with a clock around the engine."""

from portal.settings import *  # noqa: F403
from portal.settings import MIDDLEWARE

MIDDLEWARE.insert(0, "benchmarks.scale.engine_clock.middleware")
