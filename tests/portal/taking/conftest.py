import pytest

from portal.models import Profile


@pytest.fixture
def mailing(settings, db):
    """An archive with an address and a mail server. Django's outbox takes the mails."""
    settings.EMAIL_HOST, settings.PUBLIC_URL = "127.0.0.1", "http://archive.example.org"
    settings.ARCHIVE_NAME = "Archiv Musterau, Lesesaal"
    Profile.objects.create(email="lesesaal@example.org")
