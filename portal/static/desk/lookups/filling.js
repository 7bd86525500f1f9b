// Puts what a look-up found into the descriptor's form, and says what it did. Nothing typed is overwritten.
const SEPARATOR = /^\s*---\s*$/m;
const LONGEST_WAIT = 10_000;
const texts = () => document.getElementById("lookups").dataset;
const made = (tag, properties) => Object.assign(document.createElement(tag), properties);
const plain = (text) => text.trim().normalize().toLowerCase();
const endOf = (identifier) => plain(identifier).replace(/\/$/, "").split(/[/)]/).pop();
const labelOf = (input) => input.labels?.[0]?.textContent.replace(/\s*:\s*$/, "") ?? input.name;

export function field(name) {
  const input = document.querySelector(`[name="${name}"]`);
  return input?.disabled ? null : input;
}

/** A new descriptor's kind cannot be edited: it follows the thesaurus. */
export const kindNow = () => document.querySelector('[name="kind"]')?.value || texts().kind;

export function position() {
  const numbers = ["latitude", "longitude"].map((name) => parseFloat(field(name)?.value));
  return numbers.some(Number.isNaN) ? null : numbers;
}

function put(input, value) {
  input.value = value;
  input.classList.add("looked-up");
  input.closest("details")?.setAttribute("open", "");
  for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
}

function putPosition([latitude, longitude]) {
  put(field("latitude"), latitude);
  put(field("longitude"), longitude);
}

/** The archivist chose these very coordinates, so they replace those in the form. */
export function setPosition(found) {
  putPosition(found);
  tell([`${texts().coordinates} ${found.join(", ")}`], []);
}

/** Only in a thesaurus of its kind does a new descriptor have the record's fields. The form loads them. */
async function moveTo(thesaurus) {
  const reshaped = new Promise((done) => {
    document.querySelector('[name="kind"]').addEventListener("change", done, { once: true });
    setTimeout(done, LONGEST_WAIT);
  });
  put(field("thesaurus"), thesaurus);
  await reshaped;
}

export async function fill(found) {
  const [filled, differing] = [[], []];
  if (!texts().descriptor && found.thesaurus && found.single.kind !== kindNow() && field("thesaurus")) {
    await moveTo(found.thesaurus);
    filled.push(labelOf(field("thesaurus")));
  }
  const offer = (label, typed, value, take) => {
    if (typed && typed !== value) differing.push({ label, value, take });
    if (typed) return;
    take();
    filled.push(label);
  };

  for (const [name, value] of Object.entries(found.single)) {
    const input = field(name);
    if (!input || !value || input.type === "hidden") continue;
    if (!input.options) offer(labelOf(input), input.value.trim(), value, () => (name === "name" ? rename : put)(input, value));
    else {
      const option = [...input.options].find((one) => one.value === value);
      if (option) offer(labelOf(input), input.value && input.selectedOptions[0].text, option.text, () => put(input, value));
    }
  }
  if (found.position && field("latitude")) {
    const typed = field("latitude").value || field("longitude").value;
    offer(texts().coordinates, position()?.join(", ") ?? typed, found.position.join(", "), () => putPosition(found.position));
  }
  for (const [name, values] of Object.entries(found.several)) {
    if (field(name) && append(field(name), values)) filled.push(labelOf(field(name)));
  }
  const names = found.names.filter((text) => plain(text) !== plain(field("name").value)).map((text) => ({ text }));
  // The id from a descriptor's source file is an identifier too, though it has no row in the form.
  const identifiers = found.identifiers.filter(({ value }) => plain(value) !== plain(texts().sourceId));
  const counts = { names: addRows("names", "text", names, plain), identifiers: addRows("identifiers", "value", identifiers, endOf) };
  for (const [name, count] of Object.entries(counts)) if (count) filled.push(`${texts()[name]} (${count})`);
  tell(filled, differing);
}

/** The new preferred name is no variant any longer. */
function rename(input, name) {
  put(input, name);
  for (const variant of cells("names", "text").filter((cell) => cell.matches(".looked-up") && cell.value === name)) {
    variant.closest(".dynamic-names").querySelector(".inline-deletelink").click();
  }
}

function append(input, values) {
  const present = input.value.split(SEPARATOR).map(plain);
  const added = values.filter((value) => !present.includes(plain(value)));
  if (!added.length) return false;
  put(input, [input.value.trimEnd(), ...added].filter(Boolean).join("\n---\n"));
  input.rows = Math.max(input.rows, Math.min(input.value.split("\n").length + 1, 20));
  return true;
}

const cells = (prefix, column) => [...document.querySelectorAll(`[name^="${prefix}-"][name$="-${column}"]:not([name*="__prefix__"])`)];

/** Through the inline's own link, which keeps the count of rows. Returns how many were new. */
function addRows(prefix, column, rows, key) {
  const link = document.querySelector(`#${prefix}-group .add-row a`);
  const present = new Set(cells(prefix, column).map((cell) => key(cell.value)));
  const added = link ? rows.filter((row) => !present.has(key(row[column])) && present.add(key(row[column]))) : [];
  for (const row of added) {
    link.click();
    const start = cells(prefix, column).at(-1).name.slice(0, -column.length);
    for (const [name, value] of Object.entries(row)) if (value) put(field(start + name), value);
  }
  return added.length;
}

function tell(filled, differing) {
  const summary = filled.length ? `${texts().filled} ${filled.join(", ")}` : differing.length ? "" : texts().nothing;
  const lines = differing.map(({ label, value, take }) => {
    const line = made("p", { textContent: `${label}: ${texts().kept} ` });
    const button = made("button", { type: "button", className: "button", textContent: texts().take });
    button.addEventListener("click", () => {
      take();
      line.remove();
      field("name").focus();
    });
    line.append(made("strong", { textContent: value }), " ", button);
    return line;
  });
  document.getElementById("lookup-outcome").replaceChildren(made("p", { textContent: summary }), ...lines);
}
