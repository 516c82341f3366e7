
// The file's pane. It is cut into blocks, which get an element for each item only when they come into sight.

const source = document.getElementById("source");
const [BLOCK_LINES, BLOCK_BYTES, LINE_HEIGHT] = [100, 8000, 22];

function cutBlocks() {
  const starts = [0];
  for (;;) {
    const from = starts.at(-1);
    const [first, last] = [from, from + BLOCK_BYTES].map((offset) => lastAtMost(lineStarts, offset));
    let to = last > first ? lineStarts[Math.min(last, first + BLOCK_LINES)] : from + BLOCK_BYTES;
    while (!startsSymbol(to) || (text[to] === LF && text[to - 1] === CR)) to++;
    if (to >= text.length || (from + BLOCK_BYTES >= text.length && last - first <= BLOCK_LINES)) return starts;
    starts.push(to);
  }
}

const blockStarts = cutBlocks();
const blockEnd = (index) => blockStarts[index + 1] ?? text.length;
const unfilled = new Map();
const blocks = blockStarts.map((from, index) => {
  // The plain text lets the browser's own search find it.
  const to = blockEnd(index);
  const block = element("div", "block", legible(from, to).replace(/\r\n?/g, "\n"));
  const lines = Math.max(lastAtMost(lineStarts, to) - lastAtMost(lineStarts, from), (to - from) / 120);
  block.style.containIntrinsicBlockSize = `auto ${Math.ceil(lines) * LINE_HEIGHT}px`;
  unfilled.set(block, index);
  source.append(block);
  return block;
});
source.style.setProperty("--gutter", `${String(lineStarts.length).length + 3}ch`);

const sight = new IntersectionObserver(
  (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => fill(entry.target)),
  { root: source, rootMargin: "400px" },
);
blocks.forEach((block) => sight.observe(block));

/** What the classes `shown` and `chosen` stand for: an item, and a row. */
const marked = { shown: null, chosen: null };

function fill(block) {
  const index = unfilled.get(block);
  if (!unfilled.delete(block)) return;
  sight.unobserve(block);
  const [from, to, isLast] = [blockStarts[index], blockEnd(index), index === blocks.length - 1];
  const lines = [];
  let item = lastAtMost(items.starts, from);
  while (item > 0 && items.starts[item - 1] === from) item--;
  for (let number = lastAtMost(lineStarts, from); lineStarts[number] < to + isLast; number++) {
    const [start, end] = [Math.max(from, lineStarts[number]), Math.min(to, lineStarts[number + 1] ?? to)];
    const line = element("div", "line");
    if (start === lineStarts[number]) line.dataset.number = number + 1;
    // An empty item belongs to the line that it starts.
    const endsFile = isLast && number === lineStarts.length - 1;
    for (; item < items.count && items.starts[item] < end + endsFile; item++) {
      line.append(piece(item, Math.max(start, items.starts[item]), Math.min(end, items.starts[item + 1])));
      if (items.starts[item + 1] > end) break;
    }
    lines.push(line);
  }
  block.replaceChildren(...lines);
}

/** The part of an item that lies in one line. */
function piece(item, from, to) {
  const { kind, row } = items.verdicts[item];
  const shown = legible(from, to).replace(/[\r\n]+$/, "");
  const isLineEnd = !shown && from < to && kind !== "skip";
  const span = element("span", kind, isLineEnd ? (text[to - 1] === CR ? "\\r" : "↵") : shown);
  span.dataset.item = item;
  if (row !== undefined) tint(span, data.rows[(span.dataset.row = row)]);
  span.classList.toggle("empty", from === to);
  span.classList.toggle("shown", item === marked.shown);
  span.classList.toggle("chosen", row === marked.chosen);
  return span;
}

function mark(className, attribute, value) {
  marked[className] = value;
  source.querySelectorAll(`.${className}`).forEach((span) => span.classList.remove(className));
  source.querySelectorAll(`[data-${attribute}="${value}"]`).forEach((span) => span.classList.add(className));
}

/** Scrolls to an item's start, unless that is in sight. */
function reveal(item) {
  const block = blocks[lastAtMost(blockStarts, items.starts[item])];
  fill(block);
  const span = block.querySelector(`[data-item="${item}"]`);
  const [{ top, bottom }, pane] = [span.getBoundingClientRect(), source.getBoundingClientRect()];
  const isNear = top > pane.top - 3 * LINE_HEIGHT && bottom < pane.bottom + 3 * LINE_HEIGHT;
  span.scrollIntoView({ block: isNear ? "nearest" : "center" });
}
