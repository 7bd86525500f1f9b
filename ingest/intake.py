"""What all files of one import share."""

from dataclasses import dataclass

from ingest.authorities.intake import DescriptorIntake
from ingest.options import Options
from ingest.progress import Progress
from ingest.transfers.intake import TransferIntake
from ingest.units.intake import UnitIntake


@dataclass(frozen=True, slots=True)
class Intake:
    """A format's `take` function hands the records of a file to `units` or `descriptors`."""

    options: Options
    progress: Progress
    units: UnitIntake
    descriptors: DescriptorIntake
    transfers: TransferIntake
