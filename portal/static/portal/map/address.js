// The map's state stands in the address, so that it can be bookmarked, sent and gone back to.
const OF_THE_MAP = ["view", "zoom", "layer", "year"];

export const given = (name) => new URLSearchParams(location.search).get(name);

/** The present query string with these changes. An empty value drops its parameter. */
export function changed(changes, query = location.search) {
  const parameters = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value) parameters.set(name, value);
    else parameters.delete(name);
  }
  return `?${parameters}`.replaceAll("%2C", ",");
}

/** Also in the links and the form that lead back to this page. */
export function remember(changes) {
  history.replaceState(null, "", changed(changes));
  const state = Object.fromEntries(OF_THE_MAP.map((name) => [name, given(name)]));
  for (const link of document.querySelectorAll('.conditions a[href^="?"], a[href^="?"][href*="lang="]')) {
    link.setAttribute("href", changed(state, link.search));
  }
  const form = document.querySelector("main .search-box");
  for (const name of ["layer", "year"]) {
    form.elements[name]?.remove();
    if (state[name]) form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: state[name] }));
  }
}

export function boundsOf(box) {
  const [west, south, east, north] = box.split(",").map(Number);
  return L.latLngBounds([south, west], [north, east]);
}

/** As the parameter `box`, with no more decimals than a pixel is worth at this zoom. */
export function boxOf(bounds, zoom) {
  const decimals = Math.min(Math.ceil(Math.log10(2 ** zoom)) + 1, 6);
  const edge = (degrees, most) => Number(Math.max(-most, Math.min(degrees, most)).toFixed(decimals));
  return [edge(bounds.getWest(), 180), edge(bounds.getSouth(), 90), edge(bounds.getEast(), 180), edge(bounds.getNorth(), 90)].join();
}
