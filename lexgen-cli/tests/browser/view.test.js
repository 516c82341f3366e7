// The page of `lexgen view`, as a user meets it. `bash .ci/browser` runs this.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { details, isInSight, lexgen, view } = require("./support.js");

const WORDS = String.raw`#[derive(Lexer)]
#[lexer(skip r"[ \r\n]+", modes(Quoted))]
enum Token {
    #[token("if")] If,
    #[token("else")] Else,
    #[regex(r"\p{L}+")] Name,
    #[regex("[0-9]+")] Int,
    #[regex(r"[0-9]+\.[0-9]+")] Real,
    #[token("'", push = Quoted)] #[token("'", mode = Quoted, pop)] Quote,
    #[regex("[^']+", mode = Quoted)] Text,
}`;
const SAMPLE = "if iffy 1.x\r\n\r\né 'a\nb' @ 2.5 x\n";

const example = (name) => fs.readFileSync(path.join(__dirname, "../../../examples/src", name), "utf8");
const token = (page, text) => page.locator("#source span").getByText(text, { exact: true }).first();
const texts = (page, selector) => page.locator(selector).allTextContents();

async function press(page, ...keys) {
  const reached = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    reached.push((await details(page)).Text.slice(1, -1));
  }
  return reached;
}

test("the pointer shows a token's rule, span, mode, rivals, reason and reach", async (t) => {
  const page = await view(t, WORDS, SAMPLE);
  await token(page, "if").hover();
  assert.deepEqual(await details(page), {
    title: 'If "if"',
    Text: "“if”",
    Span: "0..2, at 1:1",
    Mode: "Main",
    "Also matched": String.raw`Name, as long r"\p{L}+"`,
    Why: "If ties with Name, and is declared first",
    Read: "to its end: no rule goes on with “ ”",
  });
  await token(page, "iffy").hover();
  let said = await details(page);
  assert.deepEqual([said["Also matched"], said.Why], ['If on “if” "if"', "it is the longest match"]);
  await token(page, "1").hover();
  assert.equal((await details(page)).Read, "1 character past it, “.”: no rule goes on with “x”");
  await token(page, "b").hover();
  said = await details(page);
  assert.deepEqual([said.Text, said.Span, said.Mode], ["“a\\nb”", "19..22, at 3:4", "Quoted"]);
  assert.deepEqual(await texts(page, ".shown"), ["a", "b"]);
});

test("a rule is shown with its conditions, and a rival with no more than it matched", async (t) => {
  const grammar = `#[derive(Lexer)] #[lexer(skip " ", modes(Quoted))] enum Token {
    #[regex("[a-z]", followed_by = "!")] Call,
    #[regex("[a-z]+", not_after = [Call])] Name,
    #[token("<", until = ">", after = [Name], priority = 9)] Tag,
    #[token("<")] Less,
    #[token("'", push = Quoted)] #[token("'", mode = Quoted, pop)] Quote,
  }`;
  const page = await view(t, grammar, "ab <c> '");
  const rules = await texts(page, "#rules button");
  for (const rule of [`neverQuote"'" in Quoted`, `1Quote"'"`, '1Name"[a-z]+" not after Call', '1Tag"<" … ">" after Name']) {
    assert.ok(rules.includes(rule), rule);
  }
  await token(page, "ab").hover();
  assert.equal((await details(page))["Also matched"], 'Call on “a”, context aside "[a-z]" followed by "!"');
  await token(page, "<c>").hover();
  assert.equal((await details(page))["Also matched"], 'Less on “<” "<"');
  await page.keyboard.press("e");
  assert.equal((await details(page)).Why, "the mode that was pushed at 1:8 is still open");
});

test("the keyboard goes by tokens, by lines and by errors", async (t) => {
  const page = await view(t, WORDS, SAMPLE);
  assert.deepEqual(await press(page, "Tab", "ArrowRight", "Shift+ArrowRight", "ArrowLeft"), ["if", "iffy", " ", "iffy"]);
  assert.deepEqual(await press(page, "ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp"), ["é", "'", "é", "if"]);
  assert.deepEqual(await press(page, "e", "e", "e", "Shift+E", "End", "Home"), [".", "@", ".", "@", "x", "if"]);
  await token(page, "2.5").hover();
  await page.mouse.move(0, 0);
  assert.equal((await details(page)).Text, "“if”");
});

test("rules that never matched come first, and choosing one shows its matches", async (t) => {
  const page = await view(t, WORDS, SAMPLE);
  const rules = await texts(page, "#rules button");
  assert.deepEqual([rules[0], rules[2]], ['neverElse"else"', String.raw`4Namer"\p{L}+"`]);
  await page.locator("#rules button", { hasText: "Name" }).click();
  assert.deepEqual(await texts(page, ".chosen"), ["iffy", "x", "é", "x"]);
  assert.deepEqual(await texts(page, "#matches button"), ["1:4“iffy”", "1:11“x”", "3:1“é”", "4:10“x”"]);
  assert.deepEqual(await press(page, "n", "n", "Shift+N"), ["x", "é", "x"]);
  await page.keyboard.press("Escape");
  assert.deepEqual([await texts(page, ".chosen"), await page.locator("#matches").isVisible()], [[], false]);
  await page.locator("#rules button", { hasText: "Real" }).focus();
  assert.deepEqual(await press(page, "Enter"), ["2.5"]);
});

test("the list of errors jumps to each, however far", async (t) => {
  const page = await view(t, WORDS, `${"a b\n".repeat(50)}@\n`.repeat(120));
  await page.getByText("More…").click();
  assert.equal(await page.locator("#errors button").count(), 120);
  await page.locator("#errors button").nth(110).click();
  const said = await details(page);
  assert.deepEqual([said.title, said.Span], ["Error no token matches", "22420..22421, at 5661:1"]);
  await isInSight(page);
});

test("markup in the text, the patterns and the name stays text", async (t) => {
  const markup = `</script><script>alert(1)</script><!--<script><img src=x onerror="alert(2)">&amp;</title></style>`;
  const grammar = `#[derive(Lexer)] enum Token { #[token(r#"</script><img src=x onerror=alert(3)>"#)] Tag, #[regex("[^@]+")] Any }`;
  const page = await view(t, grammar, `${markup}@\u202E\0`, { name: markup });
  await token(page, markup).hover();
  await page.locator("#rules button").first().click();
  assert.equal(await page.title(), `${markup} – lexgen view`);
  assert.deepEqual(await texts(page, "h1, .line"), [markup, String.raw`${markup}@\u{202E}\x00`]);
  assert.equal((await texts(page, "#rules code"))[0], 'r#"</script><img src=x onerror=alert(3)>"#');
  assert.deepEqual([await page.locator("img").count(), await page.locator("script").count()], [0, 2]);
});

test("the items are those of `run`, in every block of the page", async (t) => {
  const line = `if é:\r\n    b = """${"long 😀 text ".repeat(900)}\n"""\r\t# why\n`;
  const page = await view(t, example("python.rs"), `${"if a:\n  b\n".repeat(120)}${line.repeat(3)}if c:\n  d ?`);
  const listed = lexgen("run", "grammar.rs", "input.txt", "--format", "jsonl", "--skips").trim().split("\n").map(JSON.parse);
  for (const block of await page.locator(".block").all()) {
    await block.scrollIntoViewIfNeeded();
    await block.locator(".line").first().waitFor({ state: "attached" });
  }
  const shown = await page.locator("#source span").evaluateAll((spans) => {
    const items = [];
    for (const { dataset, textContent, parentNode } of spans) {
      items[dataset.item] ??= { text: "", line: parentNode.dataset.number };
      items[dataset.item].text += textContent;
    }
    return items;
  });
  assert.deepEqual(shown.map(({ text }) => text.replace(/↵|\\r/g, "")), listed.map(({ text }) => text.replace(/[\r\n]/g, "")));
  shown.forEach(({ line }, index) => assert.ok(!line || Number(line) === listed[index].line, `item ${index}`));
  await page.locator("#source").press("End");
  assert.match((await details(page)).Why, /added by the role/);
});

test("a narrow window wraps punctuation and spaces too, and cuts nothing off", async (t) => {
  const page = await view(t, WORDS, `${";".repeat(100)}\n'${" ".repeat(100)}'`, { viewport: { width: 380, height: 700 } });
  const edges = await page.locator("#source span").evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().right));
  assert.ok(Math.max(...edges) <= 380);
});

test("bytes that are not text are escaped, and an empty file has a page", async (t) => {
  const bytes = String.raw`#[derive(Lexer)] #[lexer(utf8 = false)] enum Token { #[regex(b"[\x80-\xFF]+")] High, #[token("a")] A }`;
  const page = await view(t, bytes, Buffer.from([0xc3, 0xff, 0x61]));
  await token(page, "a").hover();
  assert.deepEqual([await texts(page, ".line"), (await details(page)).Span], [[String.raw`\xC3\xFFa`], "2..3, at 1:3"]);
  const empty = await view(t, WORDS, "");
  for (const key of ["Tab", "ArrowDown", "End", "e"]) await empty.keyboard.press(key);
  assert.match(await empty.locator("#summary").textContent(), /^0 tokens, 0 error items/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`in ${colorScheme}, every item has a contrast of 4.5, and variants differ in colour`, async (t) => {
    const variants = Array.from({ length: 40 }, (_, index) => `#[token("k${index};")] K${index},`);
    const text = variants.map((_, index) => `k${index};`).join(" ");
    const page = await view(t, `#[derive(Lexer)] #[lexer(skip " ")] enum Token { ${variants.join("")} }`, `${text} @`, { colorScheme });
    const { paper, inks } = await page.evaluate(() => {
      const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
      const luminance = (color) => {
        canvas.fillStyle = color;
        canvas.fillRect(0, 0, 1, 1);
        const [r, g, b] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const colors = new Set(Array.from(document.querySelectorAll("#source span"), (span) => getComputedStyle(span).color));
      return { paper: luminance(getComputedStyle(document.body).backgroundColor), inks: Array.from(colors, luminance) };
    });
    assert.deepEqual([inks.length, paper < 0.5], [42, colorScheme === "dark"]);
    assert.deepEqual(inks.filter((ink) => Math.max(ink / paper, paper / ink) < 4.5), []);
  });
}

test("without colour, errors and the chosen rule still stand out", async (t) => {
  const page = await view(t, WORDS, SAMPLE, { forcedColors: "active" });
  await page.locator("#rules button", { hasText: "Name" }).click();
  const shape = (span) => ["text-decoration-style", "font-weight", "outline-style"].map((name) => getComputedStyle(span).getPropertyValue(name)).join();
  const shapes = await Promise.all(["if", "@", "é", "iffy"].map((text) => token(page, text).evaluate(shape)));
  assert.equal(new Set(shapes).size, 4);
});

test("2.4 MB give a page under 20 MB, with elements for what is in sight", async (t) => {
  const line = "total_size = header_size(current_page); /* each page has one */\n";
  const page = await view(t, example("c.rs"), `${line.repeat(2_400_000 / line.length)}last`);
  await page.locator("#source").press("End");
  await isInSight(page);
  assert.deepEqual([(await details(page)).Text, await texts(page, "#notices li")], ["“last”", []]);
  assert.ok(page.bytes < 20e6 && (await page.locator("#source span").count()) < 20_000);
});

test("past 4 MB it says what it left out, and still counts it", async (t) => {
  const page = await view(t, WORDS, `${`${"a".repeat(999)}\n`.repeat(4500)}else @`);
  const notice = "the page shows the first 4000000 of 4500006 bytes, and stops in line 4001; the counts are of the whole file";
  assert.deepEqual(await texts(page, "#notices li"), [notice]);
  assert.ok((await texts(page, "#rules button")).includes('1Else"else"'));
});
