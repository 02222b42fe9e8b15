"use strict";
// The filter is kept in the URL's query, and the place on the page in the history's entry.
// [data-row]    is counted under that noun, and is shown if its words, verdict and marks match.
// [data-test]   is shown when the row is that lists it in data-tests.
// [data-group]  lends its words to the rows within, and is hidden when they all are.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const region = document.getElementById("filtered");
const form = document.getElementById("filter");
const fields = ["text", "verdict", "mark"].map((name) => form.elements[name]);
const folds = all("details", region);
const openAtFirst = new Set(folds.filter((fold) => fold.open));
const rows = all("[data-row]").map((element) => {
  const texts = [...element.children].map((cell) => cell.textContent);
  for (let at = element; (at = at.parentElement.closest("[data-group]")); ) texts.push(at.dataset.group);
  const marks = all(".mark", element).map((mark) => mark.textContent);
  return { element, marks, text: texts.join(" ").toLowerCase() };
});
const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function applyFilter() {
  const [text, verdict, mark] = fields.map((field) => field.value.trim());
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const isActive = Boolean(text || verdict || mark);
  const counts = new Map(rows.map((row) => [row.element.dataset.row, 0]));
  const tests = new Set();
  for (const row of rows) {
    const data = row.element.dataset;
    row.element.hidden = !(
      words.every((word) => row.text.includes(word)) &&
      (!verdict || data.verdict === verdict) &&
      (!mark || row.marks.includes(mark))
    );
    if (row.element.hidden) continue;
    counts.set(data.row, counts.get(data.row) + Number(data.count ?? 1));
    for (const test of data.tests?.split(" ") ?? []) tests.add(test);
  }
  for (const each of all("[data-test]")) each.hidden = !tests.has(each.dataset.test);
  for (const group of all("[data-group]")) {
    group.hidden = !group.querySelector(":is([data-row], [data-test]):not([hidden])");
  }
  for (const label of all(".left-out")) {
    const number = all("[data-test][hidden]", label.closest("section")).length;
    label.textContent = number ? `(the filter hides ${counted(number, "test")})` : "";
  }
  for (const fold of folds) {
    const isFirstHidden = fold.previousElementSibling?.hidden;
    fold.open = fold.matches(".more") ? isFirstHidden : isActive || openAtFirst.has(fold);
  }
  const shown = [...counts].filter(([noun, number]) => number || ["case", "requirement"].includes(noun));
  const count = shown.map(([noun, number]) => counted(number, noun)).join(", ") || "No test";
  form.elements.count.value = isActive ? count : "";
  const terms = [text && `“${text}”`, verdict && fields[1].selectedOptions[0].text, mark].filter(Boolean);
  document.getElementById("filter-on-paper").textContent = isActive
    ? `Filtered by ${terms.join(", ")}: only ${count}.`
    : "";
  region.classList.toggle("is-filtered", isActive);
}

function storeFilter(hash) {
  const chosen = fields.filter((field) => field.value).map((field) => [field.name, field.value]);
  const url = Object.assign(new URL(location), { search: new URLSearchParams(chosen), hash });
  history.replaceState(place(), "", url);
}

const place = () => ({ top: scrollY, open: folds.map((fold) => fold.open) });
const keepPlace = () => history.replaceState(place(), "");

function goTo({ top, open }) {
  folds.forEach((fold, at) => (fold.open = open[at]));
  scrollTo(0, top);
}

function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.closest("[hidden]")) {
    form.reset();
    applyFilter();
  }
  target?.closest("details")?.setAttribute("open", "");
  target?.scrollIntoView();
  storeFilter(location.hash);
}

function showEntry() {
  const query = new URLSearchParams(location.search);
  for (const field of fields) field.value = query.get(field.name) ?? "";
  if (fields.some((field) => field.value) || region.matches(".is-filtered")) applyFilter();
  if (history.state) goTo(history.state);
  else revealTarget();
}

// The reader stays in the section that is under the filter, however the ones above it change.
function filterInPlace() {
  const edge = form.getBoundingClientRect().bottom;
  const section = all(":scope > section", region).findLast((each) => each.getBoundingClientRect().top < edge + innerHeight / 3);
  const top = section?.getBoundingClientRect().top;
  applyFilter();
  if (section) scrollBy(0, section.getBoundingClientRect().top - Math.max(top, edge));
  storeFilter("");
}

// Each clause is one stop for the Tab key, and the arrow keys move among its squares.
function moveAmongSquares(event) {
  const from = event.target;
  if (!from.matches(".squares a") || event.altKey || event.metaKey) return;
  const squares = [...from.parentElement.children];
  const at = squares.indexOf(from);
  const perLine = squares.filter((square) => square.offsetTop === squares[0].offsetTop).length;
  const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perLine, ArrowDown: perLine, Home: -at, End: squares.length - 1 - at };
  const to = squares[at + steps[event.key]];
  if (!to) return;
  event.preventDefault();
  [from.tabIndex, to.tabIndex] = [-1, 0];
  to.focus();
}

let beforePrinting;
form.hidden = false;
history.scrollRestoration = "manual";
form.addEventListener("input", filterInPlace);
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("keydown", moveAmongSquares);
document.addEventListener("click", (event) => event.target.closest("a") && keepPlace());
addEventListener("scrollend", keepPlace);
addEventListener("popstate", showEntry);
// A link to the place that the URL has already makes no new entry.
document.addEventListener("click", (event) => event.target.closest("a")?.href === location.href && revealTarget());
addEventListener("beforeprint", () => {
  beforePrinting = place();
  for (const fold of folds) fold.open = true;
});
addEventListener("afterprint", () => goTo(beforePrinting));
showEntry();
