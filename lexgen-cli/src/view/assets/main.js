
// The pointer and the keyboard.

const byId = (id) => document.getElementById(id);
const isError = ({ kind }) => kind === "error";
const isChosen = ({ row }) => row === marked.chosen;
const isBlank = (item) => text.subarray(items.starts[item], items.starts[item + 1]).every((byte) => byte <= 32);
const isWorthAStop = ({ kind }, item) => kind !== "skip" || !isBlank(item);

/** The item that has the keyboard's focus. The pointer shows another only while it is over that. */
let cursor = null;

function show(item) {
  if (item === null || item === marked.shown) return;
  mark("shown", "item", item);
  describe(item);
}

function goTo(item) {
  if (item === null) return;
  cursor = item;
  reveal(item);
  show(item);
}

function choose(row) {
  const chosen = row === marked.chosen ? null : row;
  mark("chosen", "row", chosen);
  ruleButtons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosen));
  byId("matches").hidden = true;
  if (chosen === null) return;
  const title = [counted(data.rows[row].matches, "match", "matches"), " of ", rowName(data.rows[row])];
  listItems(byId("matches"), title, isChosen, goTo);
  ruleButtons[row].scrollIntoView({ block: "nearest" });
  goTo(findItem(-1, 1, isChosen));
}

/** The next that passes `test`, going round at the ends. */
function next(step, test) {
  const outside = step > 0 ? -1 : items.count;
  return findItem(cursor ?? outside, step, test) ?? findItem(outside, step, test);
}

/** The first item that starts in a later line, or the first of the nearest earlier line that has any. */
function inOtherLine(step) {
  const lineOf = (item) => lastAtMost(lineStarts, items.starts[item]);
  const line = lineOf(cursor ?? 0);
  const found = findItem(cursor ?? -1, step, (verdict, item) => lineOf(item) !== line && isWorthAStop(verdict, item));
  if (found === null) return null;
  const before = findItem(found, -1, (_, item) => lineOf(item) !== lineOf(found));
  return findItem(before ?? -1, 1, isWorthAStop);
}

const moves = {
  ArrowRight: (all) => findItem(cursor ?? -1, 1, all ? () => true : isWorthAStop),
  ArrowLeft: (all) => findItem(cursor ?? 0, -1, all ? () => true : isWorthAStop),
  ArrowDown: () => inOtherLine(1),
  ArrowUp: () => inOtherLine(-1),
  Home: () => findItem(-1, 1, isWorthAStop),
  End: () => findItem(items.count, -1, isWorthAStop),
};
const isPlain = (event) => !event.ctrlKey && !event.metaKey && !event.altKey;

source.addEventListener("keydown", (event) => {
  if (!isPlain(event) || !Object.hasOwn(moves, event.key)) return;
  event.preventDefault();
  goTo(moves[event.key](event.shiftKey));
});
document.addEventListener("keydown", (event) => {
  const test = { e: isError, n: isChosen }[event.key.toLowerCase()];
  if (isPlain(event) && test) goTo(next(event.shiftKey ? -1 : 1, test));
  if (event.key === "Escape") choose(null);
});

const itemAt = ({ target }) => (target.dataset.item === undefined ? null : Number(target.dataset.item));
// Not `pointerover`, which also comes when the keyboard scrolls the text under a resting pointer.
source.addEventListener("pointermove", (event) => show(itemAt(event)));
source.addEventListener("pointerleave", () => show(cursor));
source.addEventListener("click", (event) => show((cursor = itemAt(event) ?? cursor)));
source.addEventListener("focus", () => {
  if (source.matches(":focus-visible")) goTo(cursor ?? moves.Home());
});

document.title = `${data.name} – lexgen view`;
byId("name").textContent = data.name;
byId("summary").textContent = `${counted(data.tokens, "token")}, ${counted(data.errors, "error item")}, by ${data.grammar}`;
byId("notices").append(...data.notices.map((notice) => element("li", "", notice)));
const ruleButtons = listRules(byId("rules"), choose);
choose(null);
if (data.errors) listItems(byId("errors"), [counted(data.errors, "error item")], isError, goTo);
