// An open menu closes on Escape, and when the pointer or the focus goes elsewhere.

const openMenu = () => document.querySelector("#desk-menu details[open]");

for (const kind of ["pointerdown", "focusin"]) {
  document.addEventListener(kind, (event) => {
    const menu = openMenu();
    if (menu && !menu.closest("nav").contains(event.target)) menu.open = false;
  });
}

document.addEventListener("keydown", (event) => {
  const menu = openMenu();
  if (menu && event.key === "Escape") {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});
