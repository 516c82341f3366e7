// The file and its items, from the page's data. Offsets count bytes.

const data = JSON.parse(document.getElementById("data").textContent);
const [LF, CR] = [10, 13];

function unpack(base64) {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

function readItems(bytes) {
  const [starts, verdicts] = [[0], []];
  let at = 0;
  const number = () => {
    for (let value = 0, shift = 0; ; shift += 7) {
      value |= (bytes[at] & 127) << shift;
      if (bytes[at++] < 128) return value;
    }
  };
  while (at < bytes.length) {
    starts.push(starts.at(-1) + number());
    verdicts.push(data.verdicts[number()]);
  }
  return { starts, verdicts, count: verdicts.length };
}

const text = unpack(data.text);
const items = readItems(unpack(data.items));
const lineStarts = [0];
text.forEach((byte, at) => {
  if (byte === LF || (byte === CR && text[at + 1] !== LF)) lineStarts.push(at + 1);
});

/** The index of the last number that is at most `value`, in ascending ones. */
function lastAtMost(numbers, value) {
  let [low, high] = [0, numbers.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (numbers[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

const startsSymbol = (at) => !data.isText || (text[at] & 0xc0) !== 0x80;

/** The offset that lies so many symbols after `at`, or else the end. */
function passSymbols(at, symbols) {
  for (; symbols > 0 && at < text.length; symbols--) {
    do at++;
    while (!startsSymbol(at));
  }
  return at;
}

function place(offset) {
  const line = lastAtMost(lineStarts, offset);
  let column = 1;
  for (let at = lineStarts[line]; at < offset; at++) column += startsSymbol(at);
  return `${line + 1}:${column}`;
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const hex = (number, digits) => number.toString(16).toUpperCase().padStart(digits, "0");

/** Some of the text, with an escape for whatever would not show, or would reorder the rest. */
function legible(from, to) {
  const bytes = text.subarray(from, to);
  const byteShown = (byte) => (byte < 128 ? String.fromCharCode(byte) : `\\x${hex(byte, 2)}`);
  const plain = data.isText ? decoder.decode(bytes) : Array.from(bytes, byteShown).join("");
  return plain.replace(/[^\P{Cc}\t\n\r]|[\u200B\u200E\u200F\u2028-\u202E\u2060-\u2069\uFEFF]/gu, (control) => {
    // Not Unicode's pictures of the controls, which common fonts lack.
    const code = control.charCodeAt(0);
    return code < 128 ? `\\x${hex(code, 2)}` : `\\u{${hex(code, 1)}}`;
  });
}

/** The same on one line, between quotes, and cut short if it is long. */
function quoted(from, to) {
  const end = Math.min(to, passSymbols(from, 60));
  const escapes = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return `“${legible(from, end).replace(/[\n\r\t]/g, (blank) => escapes[blank])}${end < to ? "…" : ""}”`;
}

const quotedItem = (item) => quoted(items.starts[item], items.starts[item + 1]);
const counted = (number, noun, plural = `${noun}s`) => `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;

/** An element. Strings become text nodes: this is the only way in which data gets into the page. */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Colours an element by a row's variant. The golden ratio keeps neighbours in the enum apart, and red is left to errors. */
function tint(target, { variant }) {
  if (variant !== null) target.style.setProperty("--hue", 60 + ((0.7 + variant * 0.618) % 1) * 275);
  return target;
}

const rowName = (row) => tint(element("b", row.variant === null ? "faint" : "tinted", row.name), row);
