// The descriptor picker. It listens on the document and keeps nothing in its markup but the choice, so rows
// that a script copies work at once. The server renders and escapes all that is shown.
{
  const PAUSE = 120;
  const FIELD = ".picker [role=combobox]";
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  // A popover, since a table of rows would clip it.
  const list = element("div", { id: "picker-options", className: "picker-options", popover: "manual", role: "listbox" });
  const options = () => [...list.querySelectorAll("[data-pick]")];
  let field, active, timer, request;

  function choose(picker, { pick = "", name, about = "" }) {
    const [id, typed] = picker.querySelectorAll("input");
    typed.value = name ?? typed.value;
    picker.querySelector(".picker-about").textContent = about;
    if (id.value === pick) return;
    id.value = pick;
    id.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function activate(option) {
    active?.setAttribute("aria-selected", false);
    active = option;
    active?.setAttribute("aria-selected", true);
    active?.scrollIntoView({ block: "nearest" });
    if (active) field.setAttribute("aria-activedescendant", active.id);
    else field?.removeAttribute("aria-activedescendant");
  }

  function close() {
    clearTimeout(timer);
    request?.abort();
    activate(undefined);
    field?.setAttribute("aria-expanded", false);
    field?.removeAttribute("aria-controls");
    list.remove();
  }

  function place() {
    if (!list.isConnected) return;
    const { left, top, bottom } = field.getBoundingClientRect();
    const upwards = bottom + list.offsetHeight > innerHeight && top > list.offsetHeight;
    list.style.left = `${Math.max(0, Math.min(left, innerWidth - list.offsetWidth))}px`;
    list.style.top = `${upwards ? top - list.offsetHeight : bottom}px`;
  }

  async function ask() {
    const picker = field.closest(".picker");
    if (!field.value.trim()) return close();
    const { signal } = (request = new AbortController());
    const html = await fetch(`${picker.dataset.options}?${new URLSearchParams({ q: field.value })}`, { signal, redirect: "error" })
      .then((reply) => (reply.ok ? reply.text() : null))
      .catch(() => null);
    if (signal.aborted) return;
    if (html) list.innerHTML = html;
    else list.replaceChildren(element("div", { role: "option", ariaDisabled: true, textContent: picker.dataset.failed }));
    options().forEach((option, number) => (option.id = `${list.id}-${number}`));
    list.ariaLabel = picker.dataset.label;
    picker.append(list);
    list.showPopover();
    field.setAttribute("aria-controls", list.id);
    field.setAttribute("aria-expanded", true);
    place();
    activate(options()[0]);
  }

  function take(option) {
    choose(field.closest(".picker"), option.dataset);
    close();
  }

  async function openDialog(button) {
    const picker = button.closest(".picker");
    const [id, typed] = picker.querySelectorAll("input");
    const content = element("div");
    const closer = element("button", { type: "button", className: "button", textContent: picker.dataset.close });
    const header = element("div", { className: "picker-dialog-head" });
    const dialog = element("dialog", { className: "picker-dialog", ariaLabel: button.title });
    const finish = (choice) => {
      choose(picker, choice.dataset);
      dialog.close();
      typed.focus();
    };
    const load = async (address, how) => {
      const reply = await fetch(address, { ...how, redirect: "error" }).catch(() => null);
      if (!reply?.ok) return content.prepend(element("p", { className: "errornote", textContent: picker.dataset.failed }));
      content.innerHTML = await reply.text();
      if (reply.status === 201) return finish(content.querySelector("[data-pick]"));
      content.querySelector("[autofocus], button")?.focus();
    };
    header.append(element("h2", { textContent: button.title }), closer);
    dialog.append(header, content);
    closer.addEventListener("click", () => dialog.close());
    dialog.addEventListener("close", () => dialog.remove());
    dialog.addEventListener("click", ({ target }) => target.matches("[data-pick]") && finish(target));
    dialog.addEventListener("submit", async (event) => {
      event.preventDefault();
      const submit = event.target.querySelector("[type=submit]");
      submit.disabled = true; // Or a double click would make two.
      await load(event.target.action, { method: "POST", body: new FormData(event.target) });
      submit.disabled = false;
    });
    document.body.appendChild(dialog).showModal();
    load(`${button.dataset.dialog}?${new URLSearchParams({ name: id.value ? "" : typed.value })}`);
  }

  document.addEventListener("input", ({ target }) => {
    if (!target.matches(FIELD)) return;
    clearTimeout(timer);
    request?.abort();
    activate(undefined);
    field = target;
    choose(field.closest(".picker"), {});
    timer = setTimeout(ask, PAUSE);
  });
  document.addEventListener("keydown", (event) => {
    if (!event.target.matches(FIELD) || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const unchosen = event.target.value && !event.target.previousElementSibling.value;
    field = event.target;
    if (step && !list.isConnected) ask();
    else if (step) activate(options().at((options().indexOf(active) + step) % options().length));
    else if (event.key === "Enter" && active) take(active);
    else if (event.key === "Escape" && list.isConnected) close();
    else if (!(event.key === "Enter" && unchosen)) return; // Enter must not send the form before the options are in.
    event.preventDefault();
  });
  document.addEventListener("focusout", ({ target }) => target === field && close());
  document.addEventListener("click", ({ target }) => target.matches(".picker [data-dialog]") && openDialog(target));
  document.addEventListener("scroll", place, true);
  list.addEventListener("mousedown", (event) => event.preventDefault()); // The focus stays in the field.
  list.addEventListener("click", ({ target }) => {
    const option = target.closest("[data-pick]");
    if (option) take(option);
  });
  // In a table of rows a field has no label of its own.
  document.addEventListener("DOMContentLoaded", () => {
    for (const one of document.querySelectorAll(FIELD)) {
      if (!one.labels.length) one.ariaLabel ??= one.closest(".picker").dataset.label;
    }
  });
}
