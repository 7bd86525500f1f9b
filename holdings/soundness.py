"""Whether SQLite's file is damaged. PostgreSQL's pages are the server's business."""

from django.db import DatabaseError, connection

REMEDY = "Restore a backup into an empty data folder, named by REPERTORIUM_HOME"


def damage() -> str:
    """The first fault in SQLite's words, if there is one. It reads the whole file."""
    if connection.vendor != "sqlite":
        return ""
    try:
        with connection.cursor() as cursor:
            (answer,) = cursor.execute("PRAGMA integrity_check(1)").fetchone()
    except DatabaseError as error:
        answer = str(error)
    return "" if answer == "ok" else " ".join(answer.split()).rstrip(".")


def comes_of_damage(error: BaseException) -> bool:
    return getattr(error.__cause__, "sqlite_errorname", "").startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB"))
