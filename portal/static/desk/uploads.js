// Refuses a file that is too large before it is sent, and follows the progress of an upload's job.

"use strict";

{
  const form = document.getElementById("upload-form");
  if (form) {
    const field = form.elements.file;
    const showSending = (sending) => {
      form.querySelector(".upload-sending").hidden = !sending;
      form.querySelector("button").disabled = sending;
    };
    field.addEventListener("change", () => {
      field.setCustomValidity(field.files[0]?.size > Number(field.dataset.largest) ? field.dataset.tooLarge : "");
      if (field.files.length) field.reportValidity();
    });
    form.addEventListener("submit", () => showSending(true));
    window.addEventListener("pageshow", () => showSending(false));
  }

  const progress = document.getElementById("upload-progress");
  const look = async () => {
    try {
      const answer = await fetch(progress.dataset.address);
      // Redirected to the login, or refused: the page itself says so best.
      const state = answer.redirected || answer.status === 403 ? { over: true } : await answer.json();
      if (state.over) return location.reload();
      if (state.percent !== null) progress.querySelector("progress").value = state.percent;
      progress.querySelector("span").textContent = state.text;
    } catch {
      // The job outlives a restart of the server, and so does this.
    }
    setTimeout(look, 1000);
  };
  if (progress) setTimeout(look, 500);
}
