from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport


def recognises(file: InputFile) -> bool:
    return False


def take(intake: Intake, file: InputFile, report: FileReport) -> None:
    raise NotImplementedError
