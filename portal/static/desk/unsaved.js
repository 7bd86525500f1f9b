// The browser asks before it leaves a record's form with input that is not saved.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.querySelector("#content-main > form");
  let isUnsaved = Boolean(form.querySelector(".errornote")); // A form that came back holds such input.
  for (const kind of ["input", "change"]) {
    form.addEventListener(kind, (event) => (isUnsaved ||= !event.target.closest("dialog")));
  }
  form.addEventListener("submit", (event) => (isUnsaved &&= event.defaultPrevented));
  addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
});
