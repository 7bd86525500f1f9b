from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class CurationConfig(AppConfig):
    name = "curation"
    verbose_name = _("Curation")

    def ready(self) -> None:
        from curation import tasks, upkeep  # noqa: F401  They declare a job and connect receivers.
        from curation.bulk import tasks as bulk_tasks  # noqa: F401
        from curation.duplicates import queue  # noqa: F401
        from curation.undoing import files  # noqa: F401  It connects a receiver.
