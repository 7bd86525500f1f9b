"""Pages of a large archive, beside the same pages of a small one."""

from statistics import median

from benchmarks.scale.archive import term_identifier
from benchmarks.scale.client import Client
from benchmarks.scale.figures import ms, print_table, times
from benchmarks.scale.site import Site

_RUNS = 15
_LAST_TOKEN = """
from portal.oai.listing import Position
from portal.oai.tokens import token_of
before = Datestamp.objects.order_by('-id')[50].id
print(token_of(Position('oai_dc', '', None, before, 1, 1)))
"""


def addresses(site: Site, client: Client) -> dict[str, str]:
    siblings, series = site.shape.most_siblings, client.unit("F 1.0")
    most_linked = client.descriptor(term_identifier("place", 0))
    return {
        "A unit among the most siblings": f"/units/{client.unit(f'F 1.0.{siblings // 2}')}/",
        "The largest fonds": f"/units/{client.unit('F 1')}/",
        "A person": f"/descriptors/{client.descriptor('p1')}/",
        "The descriptor with the most links": f"/descriptors/{most_linked}/",
        "The branch with the most units": f"/plan/branch/?unit={series}",
        "Its last full page": f"/plan/branch/?unit={series}&page={max(siblings // 100, 1)}",
        "The top of a thesaurus": "/thesauri/places/",
        "The alphabetical index": "/descriptors/index/?q=M",
        "The last page of a harvest": f"/oai?verb=ListRecords&resumptionToken={site.python(_LAST_TOKEN)}",
    }


def measure(small: Site, large: Site) -> None:
    with small.serving() as one, large.serving() as other:
        pairs = zip(addresses(small, one).items(), addresses(large, other).values(), strict=True)
        rows = []
        for (label, here), there in pairs:
            turns = [(one, here, True), (other, there, True), (one, here, False), (other, there, False)]
            runs = [[side.ask(path, anew=anew).seconds for side, path, anew in turns] for _ in range(_RUNS)]
            few, many, few_again, many_again = map(median, zip(*runs, strict=True))
            rows.append([label, ms(few), ms(many), times(many / few), times(many_again / few_again)])
    sizes = [f"{site.shape.units:,} units" for site in (small, large)]
    print_table(["Median", *sizes, "Ratio", "Asked again"], rows)
