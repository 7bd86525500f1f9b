// What lies under the places: the chosen map, and lines of longitude and latitude where it has no tiles.
import { boundsOf, remember } from "./address.js";

const STEPS = [30, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0005];
const LEAST_PIXELS_BETWEEN_LINES = 110;
const byId = (id) => document.getElementById(id);

export function addBackground(map, keep = remember) {
  const { tileExtent, credit, creditAddress } = map.getContainer().dataset;
  const extent = tileExtent ? boundsOf(tileExtent) : undefined;
  const [choice, year, slider] = ["layer", "year", "year-slider"].map(byId);
  let tiles;

  function show() {
    const { address, deepest, first, last } = choice.selectedOptions[0].dataset;
    byId("years").hidden = !first;
    if (first) {
      const value = Math.max(first, Math.min(Math.round(year.value), last));
      for (const input of [year, slider]) Object.assign(input, { min: first, max: last, value });
    }
    tiles?.remove();
    // While a finger zooms, each step would ask for tiles, and swisstopo limits how many it gives.
    const options = { year: year.value, bounds: extent, maxNativeZoom: Number(deepest), noWrap: true, updateWhenZooming: false };
    tiles = L.tileLayer(address, options).on("load", tellOfMissingTiles);
    byId("no-tiles").hidden = true;
    tiles.addTo(map);
  }

  // A map may lack single sheets. Only when no tile has come is there something to tell.
  function tellOfMissingTiles() {
    const images = [...tiles.getContainer().querySelectorAll("img")];
    byId("no-tiles").hidden = !images.length || images.some((image) => image.naturalWidth > 1);
  }

  function choose() {
    show();
    keep({ layer: choice.selectedIndex ? choice.value : "", year: byId("years").hidden ? "" : year.value });
  }

  for (const control of [choice, year, slider]) control.addEventListener("change", choose);
  slider.addEventListener("input", () => (year.value = slider.value));
  const tellOfExtent = () => {
    byId("beyond-tiles").hidden = !extent || extent.contains(map.getCenter());
    if (extent && !extent.intersects(map.getBounds())) byId("no-tiles").hidden = true;
  };
  map.on("moveend", tellOfExtent);
  tellOfExtent();
  show();
  addGraticule(map);

  const source = Object.assign(document.createElement(creditAddress ? "a" : "span"), { href: creditAddress, textContent: `© ${credit}` });
  L.control.attribution({ prefix: false }).addAttribution(source.outerHTML).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
}

function addGraticule(map) {
  const pane = "graticule";
  map.createPane(pane).setAttribute("aria-hidden", "true");
  const lines = L.layerGroup().addTo(map);

  function draw() {
    const pixelsPerDegree = (256 * 2 ** map.getZoom()) / 360;
    const step = STEPS.findLast((degrees) => degrees * pixelsPerDegree >= LEAST_PIXELS_BETWEEN_LINES) ?? STEPS[0];
    const view = map.getBounds();
    const [west, east] = [Math.max(view.getWest(), -180), Math.min(view.getEast(), 180)];
    const [south, north] = [Math.max(view.getSouth(), -85), Math.min(view.getNorth(), 85)];
    const line = (degrees, start, end) => {
      const icon = L.divIcon({ className: "degrees", html: `${Number(degrees.toFixed(4))}°`, iconSize: null });
      L.polyline([start, end], { pane, className: "graticule", interactive: false }).addTo(lines);
      L.marker(start, { pane, icon, interactive: false, keyboard: false }).addTo(lines);
    };
    lines.clearLayers();
    for (let n = Math.ceil(west / step); n * step <= east; n++) line(n * step, [north, n * step], [south, n * step]);
    for (let n = Math.ceil(south / step); n * step <= north; n++) line(n * step, [n * step, west], [n * step, east]);
  }

  map.on("moveend", draw);
  draw();
}
