from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class PreservationConfig(AppConfig):
    name = "preservation"
    verbose_name = _("Digital files")

    def ready(self) -> None:
        from preservation import upkeep  # noqa: F401  It connects its receivers.
