from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class DescriptorsConfig(AppConfig):
    name = "descriptors"
    verbose_name = _("Descriptors")

    def ready(self) -> None:
        from descriptors import own_upkeep, standard, upkeep  # noqa: F401  They connect receivers.

        post_migrate.connect(standard.install, sender=self)
