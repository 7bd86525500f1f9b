// Dragging across the histogram fills in the two year fields and sends them. A click follows its bar's link.
const histogram = document.querySelector("#timeline .histogram");
if (histogram) {
  const bars = [...histogram.children];
  const form = document.querySelector("#timeline form");
  const barAt = (event) => {
    const { left, width } = histogram.getBoundingClientRect();
    return Math.min(Math.max(Math.floor(((event.clientX - left) / width) * bars.length), 0), bars.length - 1);
  };
  let start = null;
  let dragged = false;

  histogram.addEventListener("pointerdown", (event) => {
    [start, dragged] = [event.button === 0 ? barAt(event) : null, false];
  });
  histogram.addEventListener("click", (event) => dragged && event.preventDefault());
  addEventListener("pointermove", (event) => {
    if (start === null || !(dragged ||= barAt(event) !== start)) return;
    const [first, last] = [start, barAt(event)].sort((a, b) => a - b);
    bars.forEach((bar, place) => bar.classList.toggle("dragged", first <= place && place <= last));
    form.elements.from.value = bars[first].dataset.first;
    form.elements.to.value = bars[last].dataset.last;
  });
  addEventListener("pointerup", () => {
    if (start !== null && dragged) form.requestSubmit();
    start = null;
  });
  addEventListener("pointercancel", () => {
    start = null;
    form.reset();
    bars.forEach((bar) => bar.classList.remove("dragged"));
  });
}
