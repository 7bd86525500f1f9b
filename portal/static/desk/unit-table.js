// Ticking all units of a page, or with Shift those from one to another.
{
  const all = document.querySelector("[data-tick-all]");
  const boxes = [...document.querySelectorAll(".unit-table [name=_selected_action]")];
  const scope = document.querySelector(".unit-table [name=select_across]");
  let last;

  function follow() {
    const ticked = boxes.filter((box) => box.checked).length;
    all.checked = ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
    if (scope && ticked) scope.value = "0";
  }

  if (all) all.hidden = false;
  all?.addEventListener("change", () => {
    for (const box of boxes) box.checked = all.checked;
    follow();
  });
  boxes.forEach((box, number) =>
    box.addEventListener("click", ({ shiftKey }) => {
      const from = shiftKey ? (last ?? number) : number;
      for (const one of boxes.slice(Math.min(from, number), Math.max(from, number) + 1)) one.checked = box.checked;
      last = number;
      follow();
    }),
  );
}
