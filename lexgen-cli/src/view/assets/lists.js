
// The lists beside the file: of rules, of one rule's matches, and of errors.

function button(onClick, ...children) {
  const made = element("button", "", ...children);
  made.addEventListener("click", onClick);
  return element("li", "", made);
}

/** The first item after `item` whose verdict passes `test`, going by `step`. */
function findItem(item, step, test) {
  for (item += step; item >= 0 && item < items.count; item += step) {
    if (test(items.verdicts[item], item)) return item;
  }
  return null;
}

/** Lists the items that pass `test`, a hundred at a time. */
function listItems(section, title, test, goTo) {
  const list = section.querySelector("ol");
  const entry = (item) => {
    const { message = "" } = items.verdicts[item];
    const where = element("span", "number faint", place(items.starts[item]));
    return button(() => goTo(item), where, code(quotedItem(item)), message);
  };
  const addFrom = (item) => {
    for (let left = 100; item !== null && left > 0; left--, item = findItem(item, 1, test)) list.append(entry(item));
    if (item === null) return;
    const more = button(() => {
      addFrom(item);
      more.nextElementSibling.firstChild.focus();
      more.remove();
    }, "More…");
    list.append(more);
  };
  section.hidden = false;
  section.querySelector("h2").replaceChildren(...title);
  list.replaceChildren();
  addFrom(findItem(-1, 1, test));
}

/** Those that never matched come first, and then the commonest. It gives their buttons, by row. */
function listRules(section, choose) {
  const entries = data.rows.map((row, index) => {
    const count = element(row.matches ? "span" : "b", "number", row.matches ? row.matches.toLocaleString("en") : "never");
    return button(() => choose(index), count, rowName(row), code(row.pattern));
  });
  const rank = (index) => data.rows[index].matches || Number.MAX_SAFE_INTEGER;
  const order = [...entries.keys()].sort((a, b) => rank(b) - rank(a));
  const never = data.rows.filter((row) => !row.matches).length;
  section.querySelector("h2").textContent = `${counted(data.rows.length, "rule")}, ${never ? `${never} never` : "all"} matched`;
  section.querySelector("ol").append(...order.map((index) => entries[index]));
  return entries.map((entry) => entry.firstChild);
}
