"""python -m benchmarks.scale STEP FOLDER"""

from argparse import ArgumentParser
from pathlib import Path

from benchmarks.scale import importing, load, pages, saving, searching
from benchmarks.scale.archive import Shape
from benchmarks.scale.site import Site


def main() -> None:
    parser = ArgumentParser(
        prog="python -m benchmarks.scale", description="Measure a large invented archive."
    )
    parser.add_argument("step", choices=["write", "import", "one-file", "search", "pages", "save", "load"])
    parser.add_argument(
        "folder", type=Path, help="for the files and the imported archives, which later steps reuse"
    )
    parser.add_argument("--units", type=int, default=1_000_000)
    parser.add_argument("--small", type=int, default=10_000, help="the units of the archive beside it")
    parser.add_argument("--postgres", metavar="URL", help="a database for the baseline of `search`")
    parser.add_argument("--queries", type=int, default=20, help="of each kind, for `search`")
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--seconds", type=int, default=300)
    given = parser.parse_args()
    if given.step == "search" and not given.postgres:
        parser.error("search needs --postgres")

    def site(units: int, one_file: bool = False) -> Site:
        try:
            return Site(given.folder.resolve(), Shape(units, one_file))
        except ValueError as error:
            parser.error(str(error))

    large = site(given.units)
    match given.step:
        case "write":
            print(large.files)
        case "import":
            importing.measure([site(max(given.units // 10, 500)), large])
        case "one-file":
            importing.measure([site(given.units, one_file=True)])
        case "search":
            searching.measure(large, given.postgres, given.queries)
        case "pages":
            pages.measure(site(given.small), large)
        case "save":
            saving.measure(site(given.small), large)
        case "load":
            load.measure(large, given.clients, given.seconds)


if __name__ == "__main__":
    main()
