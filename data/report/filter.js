"use strict";
const form = document.getElementById("filter");
const groups = [...document.querySelectorAll("[data-group]")];
const folds = [...document.querySelectorAll("#filtered details")];
const openAtFirst = new Set(folds.filter((fold) => fold.open));
const rows = [...document.querySelectorAll("tr[data-verdict]")].map((element) => {
  const texts = [...element.cells].map((cell) => cell.textContent);
  for (let at = element; (at = at.parentElement.closest("[data-group]")); ) texts.push(at.dataset.group);
  const marks = [...element.querySelectorAll(".mark")].map((mark) => mark.textContent);
  return { element, marks, text: texts.join(" ").toLowerCase() };
});

function applyFilter() {
  const { text, verdict, mark, count } = form.elements;
  const words = text.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isActive = Boolean(words.length || verdict.value || mark.value);
  for (const row of rows) {
    row.element.hidden = !(
      words.every((word) => row.text.includes(word)) &&
      (!verdict.value || row.element.dataset.verdict === verdict.value) &&
      (!mark.value || row.marks.includes(mark.value))
    );
  }
  for (const group of groups) group.hidden = !group.querySelector("tr:not([hidden])");
  for (const fold of folds) fold.open = isActive || openAtFirst.has(fold);
  const shown = rows.filter((row) => !row.element.hidden).length;
  count.value = isActive ? `${shown} of ${rows.length} rows` : "";
}

function reveal(hash) {
  const row = document.getElementById(hash.slice(1));
  if (!row?.matches("details tr")) return;
  if (row.hidden) {
    form.reset();
    applyFilter();
  }
  row.closest("details").open = true;
  row.scrollIntoView();
}

form.hidden = false;
form.addEventListener("input", applyFilter);
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", (event) => reveal(event.target.closest("a[href^='#']")?.hash ?? ""));
addEventListener("beforeprint", () => folds.forEach((fold) => (fold.open = true)));
addEventListener("afterprint", applyFilter);
reveal(location.hash);
