
// What is said of one item.

const details = document.getElementById("details");
const code = (content) => element("code", "", content);
const symbols = (number) => counted(number, data.isText ? "character" : "byte");

function describeRival({ row, symbols: length }, start) {
  const match = length === undefined ? [", as long"] : [" on ", code(quoted(start, passSymbols(start, length)))];
  // A trace follows the patterns alone, and asks no context.
  const aside = data.rows[row].hasContext ? ", context aside " : " ";
  return [element("div", "rival", rowName(data.rows[row]), ...match, aside, element("code", "faint", data.rows[row].pattern))];
}

function describeReach({ overshoot, stop, hasContext }, end) {
  const at = passSymbols(end, overshoot);
  const past = overshoot ? [`${symbols(overshoot)} past it, `, code(quoted(end, at))] : ["to its end"];
  const why = {
    dead: at < text.length ? [": no rule goes on with ", code(quoted(at, passSymbols(at, 1)))] : [],
    end: [overshoot ? ", to the end of the file" : ", which is the file's"],
    "not followed": [", or more"],
    within: [],
  }[stop];
  return [...past, ...why, hasContext ? ". A trailing context may read further" : ""];
}

function describe(item) {
  const { kind, row, message, mode, rivals, reasons, reach } = items.verdicts[item];
  const [start, end] = [items.starts[item], items.starts[item + 1]];
  const title = kind === "error" ? [element("b", "error", "Error"), " ", message] : [rowName(data.rows[row]), " ", code(data.rows[row].pattern)];
  // A reason has the names of rules in backquotes.
  const withNames = (reason) => reason.split(/`(\w+)`/).map((part, index) => (index % 2 ? code(part) : part));
  const facts = [
    ["Text", [[code(quotedItem(item))]]],
    ["Span", [[`${start}..${end}, at ${place(start)}`]]],
    ["Mode", [[mode]]],
    [kind === "error" ? "Matched" : "Also matched", rivals.map((rival) => describeRival(rival, start))],
    ["Why", reasons.map(withNames)],
    ["Read", reach ? [describeReach(reach, end)] : []],
  ];
  const list = element("dl");
  for (const [term, values] of facts.filter(([, values]) => values.length)) {
    list.append(element("dt", "", term), ...values.map((value) => element("dd", "", ...value)));
  }
  details.replaceChildren(element("h2", "", ...title), list);
}
