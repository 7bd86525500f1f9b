// A drawing that is wider than the page opens at the descriptor's own box.
for (const frame of document.querySelectorAll(".drawing .frame")) {
  const own = frame.querySelector("[aria-current]")?.getBoundingClientRect();
  if (own) frame.scrollLeft += own.left + own.width / 2 - frame.getBoundingClientRect().left - frame.clientWidth / 2;
}
