// The map page. For each view it fetches the markers and the list of places.
import { boundsOf, boxOf, changed, given, remember } from "./address.js";
import { addBackground } from "./background.js";
import { addDrawing } from "./drawing.js";
import { Markers } from "./markers.js";

const FITTING = { padding: [30, 30], maxZoom: 14 };
const byId = (id) => document.getElementById(id);
const [list, settings] = [byId("places"), byId("map").dataset];

byId("atlas").classList.add("live");
const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
const map = L.map("map", {
  minZoom: Number(settings.leastZoom),
  maxZoom: Number(settings.mostZoom),
  maxBounds: [[-88, -200], [88, 200]],
  zoomControl: false,
  attributionControl: false,
  zoomAnimation: !calm,
  fadeAnimation: false,
  inertia: !calm,
});
const start = boundsOf(settings.start);
if (!given("view")) map.fitBounds(start, FITTING);
else if (!given("zoom")) map.fitBounds(start);
else map.setView(map.unproject(map.project(start.getSouthWest(), 0).add(map.project(start.getNorthEast(), 0)).divideBy(2), 0), Number(given("zoom")));

L.control.zoom({ position: "topright", zoomInTitle: settings.zoomIn, zoomOutTitle: settings.zoomOut }).addTo(map);
addBackground(map);
for (const box of settings.drawn.split(" ").filter(Boolean)) {
  L.rectangle(boundsOf(box), { className: "drawn", interactive: false }).addTo(map);
}

const markers = new Markers(map);
const viewNow = () => ({ view: boxOf(map.getBounds(), map.getZoom()), zoom: map.getZoom() });
let [request, waiting, toOpen] = [];

async function load() {
  request?.abort();
  const { signal } = (request = new AbortController());
  list.setAttribute("aria-busy", "true");
  let reply;
  try {
    reply = await (await fetch(settings.source + changed(viewNow()), { signal })).json();
  } catch {
    if (signal.aborted) return;
  }
  list.setAttribute("aria-busy", "false");
  byId("no-places").hidden = Boolean(reply);
  if (!reply) return;
  const hadFocus = list.contains(document.activeElement);
  list.innerHTML = reply.list;
  list.scrollTop = 0;
  byId("announcement").textContent = list.querySelector("h2").textContent;
  markers.show(reply.markers);
  if (hadFocus) list.querySelector("h2").focus({ preventScroll: Boolean(toOpen) });
  if (toOpen) markers.open(toOpen);
  toOpen = null;
}

map.on("moveend", () => {
  request?.abort();
  list.setAttribute("aria-busy", "true");
  clearTimeout(waiting);
  waiting = setTimeout(() => {
    remember({ ...viewNow(), page: "" });
    load();
  }, 120);
});
new ResizeObserver(() => map.invalidateSize()).observe(map.getContainer());
map.on("zoomstart", () => map.closePopup());
load();

const searchIn = (bounds) => location.assign(changed({ ...viewNow(), box: boxOf(bounds, map.getZoom()), page: "" }));
addDrawing(map, searchIn);
byId("search-view").addEventListener("click", () => searchIn(map.getBounds()));
byId("show-all")?.addEventListener("click", ({ target }) => map.fitBounds(boundsOf(target.dataset.extent), FITTING));

const positionOf = (target) => target.closest("[data-position]")?.dataset.position.split(",").map(Number);
for (const kind of ["pointerover", "focusin"]) list.addEventListener(kind, ({ target }) => markers.highlight(positionOf(target)));
for (const kind of ["pointerleave", "focusout"]) list.addEventListener(kind, () => markers.highlight());
list.addEventListener("click", (event) => {
  const page = event.target.closest(".pager a");
  if (page && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    remember({ ...viewNow(), page: new URLSearchParams(page.search).get("page") });
    load();
  } else if (event.target.matches(".pin")) {
    toOpen = positionOf(event.target);
    map.getContainer().scrollIntoView({ block: "nearest" });
    map.setView(toOpen, Math.max(map.getZoom(), FITTING.maxZoom), { animate: false });
  }
});
