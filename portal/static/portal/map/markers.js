// Places and clusters on the map, as the server has gathered them. Names only ever enter the page as text.
const ROOM = 2;
const SIDES = ["below", "right", "left", "above"];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const overlap = (a, b) => a.left < b.right + ROOM && b.left < a.right + ROOM && a.top < b.bottom + ROOM && b.top < a.bottom + ROOM;

export class Markers {
  #map;
  #texts;
  #shown = new Map();
  #outline = L.rectangle([[0, 0], [0, 0]], { className: "gathered", interactive: false });

  constructor(map) {
    this.#map = map;
    this.#texts = map.getContainer().dataset;
  }

  /** Those that stay are left alone, and so keep the focus. */
  show(markers) {
    const wanted = new Map(markers.map((data) => [[data.address, data.position, data.hits].join(), data]));
    for (const [key, { marker }] of this.#shown) {
      if (wanted.has(key)) continue;
      if (marker.getElement() === document.activeElement) this.#map.getContainer().focus({ preventScroll: true });
      marker.remove();
    }
    this.#shown = new Map([...wanted].map(([key, data]) => [key, { data, marker: this.#shown.get(key)?.marker ?? this.#add(data) }]));
    this.#placeNames();
  }

  /** The one that holds this position, if any. */
  highlight(position) {
    for (const { data, marker } of this.#shown.values()) {
      marker.getElement().classList.toggle("lit", Boolean(position) && L.latLngBounds(data.box).contains(position));
    }
  }

  open(position) {
    const found = [...this.#shown.values()].find(({ data }) => L.latLngBounds(data.box).contains(position));
    if (found) this.#open(found.data, found.marker);
  }

  #add(data) {
    const size = Math.min(Math.round(25 + 4.5 * Math.log10(data.hits)), 40);
    const name = element("span", { className: "name" }, data.places[0]?.name ?? "", data.spread && data.places.length ? " …" : "");
    const html = element("span", { className: data.number.length > 4 ? "long" : "" }, data.number, " ", name);
    const icon = L.divIcon({ className: data.spread ? "marker cluster" : "marker", html, iconSize: [size, size] });
    const marker = L.marker(data.position, { icon, riseOnHover: true }).addTo(this.#map);
    const names = data.spread ? ` (${data.places.map((place) => place.name).join("; ")})` : "";
    marker.getElement().title = `${data.title}${names}: ${data.units}`;
    marker.getElement().setAttribute("aria-label", marker.getElement().title);
    marker.on("click", () => this.#open(data, marker));
    marker.on("dblclick", () => data.spread && this.#zoomTo(data));
    marker.on("keydown", ({ originalEvent: event }) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#open(data, marker);
    });
    return marker;
  }

  #open(data, marker) {
    const map = this.#map;
    const units = element("a", { href: data.address }, data.units);
    const actions = element("p", {}, units);
    const content = element("div", {}, element("h2", {}, data.title), actions);
    if (data.page) actions.append(element("a", { href: data.page }, this.#texts.about));
    if (data.spread) {
      const row = ({ name, number, address }) => element("li", {}, element("a", { href: address }, name), element("span", { className: "count" }, number));
      content.append(element("ul", { className: "counted" }, ...data.places.map(row)));
      if (map.getZoom() < map.getMaxZoom()) {
        actions.append(element("button", { type: "button", className: "plain", onclick: () => this.#zoomTo(data) }, this.#texts.zoomIn));
      }
    }
    const popup = L.popup({ offset: [0, -8], minWidth: 230, maxWidth: 250 }).setLatLng(data.position).setContent(content).openOn(map);
    if (data.spread) this.#outline.setBounds(data.box).addTo(map);
    const box = popup.getElement();
    box.querySelector(".leaflet-popup-close-button").setAttribute("aria-label", this.#texts.close);
    box.addEventListener("keydown", (event) => event.key === "Escape" && popup.close());
    popup.on("remove", () => {
      this.#outline.remove();
      if (document.activeElement === document.body) (marker.getElement() ?? map.getContainer()).focus({ preventScroll: true });
    });
    units.focus({ preventScroll: true });
  }

  #zoomTo({ spread }) {
    const map = this.#map.closePopup();
    const fitting = map.getBoundsZoom(spread, false, [120, 120]);
    map.setView(L.latLngBounds(spread).getCenter(), Math.max(Math.min(fitting, map.getZoom() + 4), map.getZoom() + 1));
  }

  /** The most frequent places choose a side for their names first. Without room, a name is left out. */
  #placeNames() {
    const frame = this.#map.getContainer().getBoundingClientRect();
    const inFrame = (box) => frame.left < box.left && box.right < frame.right && frame.top < box.top && box.bottom < frame.bottom;
    const icons = [...this.#shown.values()].map(({ marker }) => marker.getElement());
    const names = icons.map((icon) => icon.querySelector(".name"));
    const taken = icons.map((icon) => icon.getBoundingClientRect());
    const roomOn = (side) => {
      for (const name of names) name.dataset.side = side;
      return names.map((name) => name.getBoundingClientRect());
    };
    const rooms = SIDES.map(roomOn);
    names.forEach((name, n) => {
      const isFree = (box) => inFrame(box) && !taken.some((other, m) => m !== n && overlap(box, other));
      const found = rooms.findIndex((room) => isFree(room[n]));
      name.dataset.side = SIDES[found] ?? "";
      if (found >= 0) taken.push(rooms[found][n]);
    });
  }
}
