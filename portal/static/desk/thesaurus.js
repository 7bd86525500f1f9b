// Opens the branches of a thesaurus tree in place. The server renders and escapes them.
{
  async function twigsAt(address) {
    const reply = await fetch(address, { redirect: "error" });
    if (!reply.ok) throw new Error(reply.statusText);
    return reply.text();
  }

  async function toggle(button) {
    const item = button.closest("li");
    let list = item.querySelector(":scope > ul");
    if (!list) {
      const twigs = await twigsAt(button.dataset.branch);
      if (item.querySelector(":scope > ul")) return; // A second click was quicker.
      list = item.appendChild(Object.assign(document.createElement("ul"), { innerHTML: twigs, hidden: true }));
    }
    list.hidden = !list.hidden;
    button.setAttribute("aria-expanded", !list.hidden);
  }

  async function showMore(button) {
    const item = button.closest("li");
    const twigs = await twigsAt(button.dataset.more);
    if (!item.isConnected) return;
    item.insertAdjacentHTML("afterend", twigs);
    item.nextElementSibling.querySelector(".twig-name")?.focus();
    item.remove();
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches(".thesaurus-tree [data-branch]")) toggle(target);
    if (target.matches(".thesaurus-tree [data-more]")) showMore(target);
  });
}
