// Keys for the queue of link proposals. They only mark rows: nothing is decided until the form is sent.
(() => {
  const queue = document.getElementById("queue");
  const acceptRest = document.getElementById("accept-rest");
  if (!acceptRest) return;
  const rows = [...queue.querySelectorAll("tbody tr")];

  const move = (row, by) => (rows[rows.indexOf(row) + by] ?? row).focus();
  const mark = (row, verdict) => {
    row.querySelector(`[value=${verdict}]`).checked = true;
    move(row, 1);
  };
  const markRest = () => {
    for (const row of rows) {
      if (row.querySelector("[value=later]").checked) row.querySelector("[value=accept]").checked = true;
    }
  };
  const keys = {
    j: (row) => move(row, 1),
    k: (row) => move(row, -1),
    a: (row, event) => (event.shiftKey ? markRest() : mark(row, "accept")),
    r: (row) => mark(row, "reject"),
    l: (row) => mark(row, "later"),
    f: (row) => row.querySelector("select").focus(),
  };
  // On a control or hyperlink, these keep their usual meaning.
  const rowKeys = { arrowdown: keys.j, arrowup: keys.k, enter: () => queue.requestSubmit() };

  queue.addEventListener("keydown", (event) => {
    const row = event.target.closest("tbody tr");
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    let action = keys[key] ?? (event.target === row && rowKeys[key]);
    // In the list of functions, letters choose one.
    if (event.target.matches("select")) action = ["enter", "escape"].includes(key) && (() => row.focus());
    if (!action) return;
    event.preventDefault();
    action(row, event);
  });

  let sending = false;
  queue.addEventListener("submit", () => (sending = true));
  addEventListener("beforeunload", (event) => {
    if (!sending && queue.querySelector(":checked:is([value=accept], [value=reject])")) event.preventDefault();
  });
  acceptRest.addEventListener("click", markRest);
  acceptRest.hidden = document.getElementById("keys").hidden = false;
  rows[0].focus({ preventScroll: true });
})();
