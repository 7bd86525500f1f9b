// The combobox of `UnitPicker`. It listens on the document, so rows that are added to a form work too.
(() => {
  const PAUSE = 150;
  let timer, request;

  function partsOf(element) {
    const picker = element.closest?.(".unit-picker");
    const part = (selector) => picker.querySelector(selector);
    return picker && {
      address: picker.dataset.options,
      value: part("[type=hidden]"),
      input: part("[role=combobox]"),
      list: part("[role=listbox]"),
      status: part("[role=status]"),
    };
  }

  // The server has escaped the options.
  function show({ input, list, status }, html) {
    list.id = `${input.id}-options`;
    list.innerHTML = html;
    const notice = list.querySelector("[data-status]");
    status.textContent = notice?.textContent ?? "";
    notice?.remove();
    [...list.children].forEach((option, place) => (option.id = `${list.id}-${place}`));
    list.hidden = !list.children.length;
    input.setAttribute("aria-controls", list.id);
    input.setAttribute("aria-expanded", !list.hidden);
    input.removeAttribute("aria-activedescendant");
  }

  function close(parts) {
    clearTimeout(timer);
    request?.abort();
    show(parts, "");
  }

  async function ask(parts) {
    const q = parts.input.value.trim();
    if (!q) return;
    const { signal } = (request = new AbortController());
    const html = await fetch(`${parts.address}?${new URLSearchParams({ q })}`, { signal, redirect: "error" })
      .then((reply) => (reply.ok ? reply.text() : ""))
      .catch(() => "");
    if (!signal.aborted) show(parts, html);
  }

  function choose(parts, option) {
    parts.value.value = option.dataset.id;
    parts.input.value = option.dataset.text;
    parts.value.dispatchEvent(new Event("change", { bubbles: true }));
    close(parts);
  }

  function move({ input, list }, active, step) {
    const options = [...list.children];
    const next = options.at(active ? (options.indexOf(active) + step) % options.length : Math.min(step, 0));
    active?.setAttribute("aria-selected", false);
    next.setAttribute("aria-selected", true);
    next.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", next.id);
  }

  function on(type, handle) {
    document.addEventListener(type, (event) => {
      const parts = partsOf(event.target);
      if (parts) handle(parts, event);
    });
  }

  on("input", (parts) => {
    parts.value.value = "";
    close(parts);
    timer = setTimeout(ask, PAUSE, parts);
  });
  on("keydown", (parts, event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const active = parts.list.querySelector("[aria-selected=true]");
    if (event.isComposing) return;
    if (step && parts.list.hidden) ask(parts);
    else if (step) move(parts, active, step);
    else if (event.key === "Enter" && active) choose(parts, active);
    else if (event.key === "Escape" && !parts.list.hidden) close(parts);
    else return;
    event.preventDefault();
  });
  on("focusout", close);
  on("mousedown", (parts, event) => parts.list.contains(event.target) && event.preventDefault()); // The focus stays.
  on("click", (parts, event) => {
    const option = event.target.closest("[role=option]");
    if (option) choose(parts, option);
  });
})();
