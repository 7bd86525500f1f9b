// The map in the form's frame. It opens at the coordinates after "#", and hands the chosen ones to the form.
import { boundsOf } from "../../portal/map/address.js";
import { addBackground } from "../../portal/map/background.js";

const byId = (id) => document.getElementById(id);
const settings = byId("map").dataset;
const hand = (position) => parent.postMessage({ position }, location.origin);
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
const pin = L.marker([0, 0], { icon: L.divIcon({ className: "pin", iconSize: [18, 18] }), interactive: false, keyboard: false });
let chosen;

function choose(point) {
  const { lat, lng } = point.wrap();
  chosen = [lat, lng].map((degrees) => Number(degrees.toFixed(6)));
  pin.setLatLng(chosen).addTo(map);
  byId("position").value = chosen.join(", ");
  byId("use").disabled = false;
}

const [latitude, longitude] = location.hash.slice(1).split(",").map(parseFloat);
if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) {
  map.setView([latitude, longitude], 14);
  choose(L.latLng(latitude, longitude));
} else map.fitBounds(boundsOf(settings.start));

L.control.zoom({ position: "topright", zoomInTitle: settings.zoomIn, zoomOutTitle: settings.zoomOut }).addTo(map);
addBackground(map, () => {});
map.on("click", ({ latlng }) => choose(latlng));
byId("map").addEventListener("keydown", ({ key, target }) => key === "Enter" && target === byId("map") && choose(map.getCenter()));
byId("use").addEventListener("click", () => hand(chosen));
// The dialog around the frame does not hear this key.
addEventListener("keydown", ({ key }) => key === "Escape" && hand(null), true);
