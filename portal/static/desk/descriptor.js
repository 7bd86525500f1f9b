// A descriptor's form: it warns of a duplicate, and follows the thesaurus.
document.addEventListener("DOMContentLoaded", () => {
  const PAUSE = 200;
  const form = document.getElementById("descriptor_form");
  const [name, thesaurus, kind] = ["name", "thesaurus", "kind"].map((key) => form.elements.namedItem(key));
  const [alike, elements] = ["alike", "elements"].map((id) => document.getElementById(id));
  if (!name) return; // It may only be read.

  /** A function that loads a page, and gives nothing if a later call has overtaken it. */
  function latest() {
    let request;
    return async (address, parameters) => {
      request?.abort();
      const { signal } = (request = new AbortController());
      return fetch(`${address}?${new URLSearchParams(parameters)}`, { signal, redirect: "error" })
        .then((reply) => (reply.ok ? reply.text() : null))
        .catch(() => null);
    };
  }

  const loadAlike = latest();
  async function warn() {
    const html = await loadAlike(alike.dataset.source, { name: name.value.slice(0, 500), kind: kind.value, except: alike.dataset.except });
    if (html !== null) alike.innerHTML = html.trim();
  }
  let timer;
  name.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(warn, PAUSE);
  });
  if (name.value) warn();

  // A new descriptor gets the fields of the thesaurus that is chosen. What is typed stays.
  const loadShape = latest();
  async function reshape() {
    const typed = () => [...elements.querySelectorAll("[name]")].filter((field) => field.value);
    const html = await loadShape(location.pathname, [["thesaurus", thesaurus.value], ...typed().map((field) => [field.name, "1"])]);
    if (!html) return;
    const page = new DOMParser().parseFromString(html, "text/html");
    const values = new Map(typed().map((field) => [field.name, field.value]));
    elements.replaceChildren(...page.getElementById("elements").children);
    for (const field of elements.querySelectorAll("[name]")) field.value = values.get(field.name) ?? "";
    name.placeholder = page.getElementById(name.id).placeholder;
    kind.value = page.getElementById(kind.id).value;
    kind.dispatchEvent(new Event("change", { bubbles: true }));
    if (name.value) warn();
  }
  if (!alike.dataset.except) thesaurus.addEventListener("change", reshape);

  // Django's tables have no label for a field, and leave the focus behind when they add a row.
  function label(within) {
    for (const field of within.querySelectorAll("td :is(input, select, textarea):not([type=hidden])")) {
      const cell = field.closest("td");
      field.ariaLabel ||= cell.closest("table").tHead.rows[0].cells[cell.cellIndex]?.textContent.trim();
    }
  }
  label(form);
  for (const blank of form.querySelectorAll("th:empty")) blank.replaceWith(Object.assign(document.createElement("td"), { className: blank.className }));
  form.addEventListener("click", (event) => {
    const rows = event.isTrusted && event.target.matches(".add-row a") && event.target.closest("tbody");
    if (rows) [...rows.querySelectorAll("tr.form-row:not(.empty-form)")].at(-1).querySelector("select, input:not([type=hidden])").focus();
  });
});
