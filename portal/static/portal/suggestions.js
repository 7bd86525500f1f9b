// Makes each input with `data-suggest` a combobox. That attribute is the address of its options, which the server
// renders and escapes. Choosing one opens its address, or with `data-fills` puts it into the field.
const PAUSE = 120;
const SHORTEST = 2;

function combobox(input, number) {
  const list = Object.assign(document.createElement("div"), { id: `suggestions-${number}`, className: "suggestions" });
  const status = Object.assign(document.createElement("div"), { className: "unseen" });
  const options = () => [...list.querySelectorAll("[role=option]")];
  let active, chosen, timer, request;

  function activate(option) {
    active?.setAttribute("aria-selected", false);
    active = option;
    active?.setAttribute("aria-selected", true);
    if (active) input.setAttribute("aria-activedescendant", active.id);
    else input.removeAttribute("aria-activedescendant");
  }

  function show(html) {
    activate(undefined);
    list.innerHTML = html;
    const summary = list.querySelector("[data-status]");
    status.textContent = summary?.textContent ?? "";
    summary?.remove();
    options().forEach((option, place) => (option.id = `${list.id}-${place}`));
    list.hidden = !summary;
    input.setAttribute("aria-expanded", !list.hidden);
  }

  // An aborted request rejects even if its reply has arrived, so no old reply gets as far as `show`.
  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }

  function close() {
    cancel();
    show("");
  }

  async function ask() {
    cancel();
    if (input.value.trim().length < SHORTEST) return show("");
    const { signal } = (request = new AbortController());
    const address = new URL(input.dataset.suggest, location);
    address.searchParams.set("q", input.value);
    address.searchParams.set("thesaurus", input.form.querySelector("select[name=thesaurus]")?.value ?? "");
    const html = await fetch(address, { signal })
      .then((reply) => (reply.ok ? reply.text() : ""))
      .catch(() => "");
    if (!signal.aborted) show(html);
  }

  function choose(option) {
    close();
    if (!("fills" in input.dataset)) return location.assign(option.dataset.address);
    input.value = option.dataset.text;
    chosen = { text: input.value, descriptor: option.dataset.descriptor };
  }

  function move(step) {
    // The field itself is one of the stops.
    const stops = [undefined, ...options()];
    activate(stops.at((stops.indexOf(active) + step) % stops.length));
    active?.scrollIntoView({ block: "nearest" });
  }

  input.addEventListener("input", () => {
    cancel();
    activate(undefined);
    chosen = undefined;
    timer = setTimeout(ask, PAUSE);
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && list.hidden) ask();
    else if (step) move(step);
    else if (event.key === "Enter" && active) choose(active);
    else if (event.key === "Escape" && !list.hidden) close();
    else return { Enter: close, Escape: cancel }[event.key]?.();
    event.preventDefault();
  });
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault()); // The focus stays in the field.
  list.addEventListener("click", (event) => {
    const option = event.target.closest("[role=option]");
    if (option) choose(option);
  });
  // A chosen descriptor is searched by its id: its name would find its namesakes' units too.
  input.form.addEventListener("formdata", ({ formData }) => {
    if (!chosen?.descriptor || chosen.text !== input.value) return;
    formData.delete(input.name);
    formData.append("descriptor", chosen.descriptor);
  });

  const label = input.closest("label");
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", input.getAttribute("aria-label") ?? label.textContent.trim());
  list.tabIndex = -1;
  status.setAttribute("role", "status");
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.autocomplete = "off";
  (label ?? input).after(list, status);
  show("");
}

document.querySelectorAll("input[data-suggest]").forEach(combobox);
