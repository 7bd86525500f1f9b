// A button with `data-copy` copies the text of the element with that id. Without this script it stays hidden.
for (const button of document.querySelectorAll("[data-copy]")) {
  const label = button.textContent;
  const status = document.getElementById("copy-status");
  button.hidden = false;
  button.addEventListener("click", async () => {
    const source = document.getElementById(button.dataset.copy);
    try {
      await navigator.clipboard.writeText(source.textContent);
    } catch {
      // There is no such clipboard without HTTPS. At worst the text stays selected.
      getSelection().selectAllChildren(source);
      if (!document.execCommand("copy")) return;
    }
    button.textContent = status.textContent = button.dataset.done;
    setTimeout(() => {
      button.textContent = label;
      status.textContent = "";
    }, 2000);
  });
}
