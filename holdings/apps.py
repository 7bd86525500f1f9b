from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class HoldingsConfig(AppConfig):
    name = "holdings"
    verbose_name = _("Holdings")

    def ready(self) -> None:
        from holdings import lookups, upkeep  # noqa: F401  The second connects its receivers.

        lookups.register()
