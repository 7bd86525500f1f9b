// Drawing a box: by dragging with mouse, pen or finger, or by tapping two opposite corners.
const LEAST_PIXELS = 8;

export function addDrawing(map, onDrawn) {
  const button = document.getElementById("draw");
  // It lies over the map, so that Leaflet does not take the gesture for panning.
  const sheet = Object.assign(document.createElement("div"), { className: "map-sheet", hidden: true });
  map.getContainer().after(sheet);
  const outline = L.rectangle([[0, 0], [0, 0]], { className: "drawn", interactive: false });
  let corner = null;

  function setDrawing(on) {
    button.setAttribute("aria-pressed", on);
    sheet.hidden = document.getElementById("drawing").hidden = !on;
    corner = null;
    outline.remove();
    map.closePopup();
  }

  const stretch = (event) => outline.setBounds([corner, map.mouseEventToLatLng(event)]).addTo(map);

  button.addEventListener("click", () => setDrawing(sheet.hidden));
  addEventListener("keydown", (event) => event.key === "Escape" && !sheet.hidden && setDrawing(false));
  sheet.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button) return;
    sheet.setPointerCapture(event.pointerId);
    corner ??= map.mouseEventToLatLng(event);
    stretch(event);
  });
  sheet.addEventListener("pointermove", (event) => corner && event.isPrimary && stretch(event));
  sheet.addEventListener("pointerup", (event) => {
    if (!corner || !event.isPrimary) return;
    const { x, y } = map.mouseEventToContainerPoint(event).subtract(map.latLngToContainerPoint(corner));
    if (Math.min(Math.abs(x), Math.abs(y)) < LEAST_PIXELS) return;
    const bounds = stretch(event).getBounds();
    setDrawing(false);
    onDrawn(bounds);
  });
  sheet.addEventListener("pointercancel", () => setDrawing(true));
}
