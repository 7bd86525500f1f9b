// The buttons in a descriptor's form, and the dialogs that they open.
import { field, fill, kindNow, position, setPosition } from "./filling.js";

const lookups = document.getElementById("lookups");

/** Searches as soon as it opens, for the name in the form. */
function searching(dialog) {
  const [words, kind, status, answer] = ["input", "select", "[role=status]", ".lookup-answer"].map((part) => dialog.querySelector(part));
  let request;

  async function search(offset = 0) {
    request?.abort();
    const { signal } = (request = new AbortController());
    if (answer.contains(document.activeElement)) words.focus();
    answer.replaceChildren();
    Object.assign(status, { className: "", textContent: words.value.trim() && lookups.dataset.asking });
    if (!words.value.trim()) return;
    const query = new URLSearchParams({ q: words.value, kind: kind?.value ?? "", offset, descriptor: lookups.dataset.descriptor });
    try {
      const reply = await fetch(`${dialog.dataset.source}?${query}`, { signal, redirect: "error" });
      if (!reply.ok) throw new Error(reply.statusText);
      answer.innerHTML = await reply.text();
      const summary = answer.querySelector("[data-summary]");
      Object.assign(status, { className: summary.className, textContent: summary.textContent });
      summary.remove();
    } catch {
      if (!signal.aborted) Object.assign(status, { className: "errornote", textContent: lookups.dataset.failed });
    }
  }

  // Enter would send the descriptor's form, in which the dialog stands.
  for (const control of [words, kind]) {
    control?.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      search();
    });
  }
  kind?.addEventListener("change", () => search());
  dialog.addEventListener("click", ({ target }) => {
    const { offset, filling, position } = target.dataset;
    if (offset) search(offset);
    if (filling || position) dialog.close();
    if (filling) fill(JSON.parse(filling));
    if (position) setPosition(JSON.parse(position));
  });
  return () => {
    words.value = field("name")?.value || words.value;
    if (kind && [...kind.options].some((option) => option.value === kindNow())) kind.value = kindNow();
    words.focus();
    search();
  };
}

/** The frame is made when the dialog opens, so no tile is asked for before. */
function mapping(dialog) {
  let frame;
  addEventListener("message", ({ source, origin, data }) => {
    if (origin !== location.origin || source !== frame?.contentWindow) return;
    dialog.close();
    if (data.position) setPosition(data.position);
  });
  return () => {
    frame?.remove();
    const src = `${dialog.dataset.source}#${position()?.join() ?? ""}`;
    frame = dialog.appendChild(Object.assign(document.createElement("iframe"), { src, title: dialog.dataset.title }));
  };
}

function offerCoordinates() {
  const wanted = field("latitude") && (position() || !kindNow() || kindNow() === "place");
  for (const button of lookups.querySelectorAll("[data-locates]")) button.hidden = !wanted;
}

if (lookups) {
  for (const button of lookups.querySelectorAll("[data-opens]")) {
    const dialog = document.getElementById(button.dataset.opens);
    const start = (dialog.id === "lookup-map" ? mapping : searching)(dialog);
    dialog.querySelector("[data-closes]").addEventListener("click", () => dialog.close());
    button.addEventListener("click", () => {
      dialog.showModal();
      start();
    });
  }
  document.addEventListener("change", offerCoordinates);
  offerCoordinates();
  lookups.hidden = false;
}
