// Prints the tokens that acorn's parser takes, in the form that reference.rs reads.
// Arguments: acorn's folder, and the files.

const fs = require("node:fs");

const [folder, ...names] = process.argv.slice(2);
const acorn = require(folder);

const KINDS = {
  name: "word",
  privateId: "word",
  num: "number",
  string: "string",
  regexp: "regex",
  template: "template",
  invalidTemplate: "template",
};

function parse(source, sourceType) {
  const tokens = [];
  // acorn counts UTF-16 units. The offsets come in order, so each stretch is measured once.
  let [units, bytes] = [0, 0];
  const offset = (at) => {
    bytes += Buffer.byteLength(source.slice(units, at));
    units = at;
    return bytes;
  };
  const onToken = ({ type, start, end }) => {
    // Only the end of the file, and a template's text where there is none, are empty.
    if (start < end) {
      const kind = type.keyword ? "word" : (KINDS[type.label] ?? "punctuation");
      tokens.push(`${kind} ${offset(start)} ${offset(end)}`);
    }
  };
  acorn.parse(source, { ecmaVersion: 2024, sourceType, onToken });
  return tokens.join(" ");
}

function tokenize(source) {
  try {
    return parse(source, "module");
  } catch {
    return parse(source, "script");
  }
}

for (const name of names) {
  const source = fs.readFileSync(name, "utf8");
  try {
    const tokens = tokenize(source);
    console.log(`${JSON.stringify({ name, source })}\n${tokens}`);
  } catch (error) {
    console.log(`${JSON.stringify({ name, refused: error.message })}\n`);
  }
}
