// Makes pages with the real command, and opens them in headless Chromium. `.ci/browser` sets the variables.

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lexgen-view-"));
let browser;
let pages = 0;

before(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

function lexgen(...args) {
  const ran = spawnSync(process.env.LEXGEN, args, { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ok(ran.status === 0 || ran.status === 1, ran.stderr);
  return ran.stdout;
}

/** The page for a text. The test fails if that raises an error or a dialog, or asks for anything but itself. */
async function view(test, grammar, text, { name = "input.txt", ...options } = {}) {
  const output = path.join(folder, `${pages++}.html`);
  fs.writeFileSync(path.join(folder, "grammar.rs"), grammar);
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
  lexgen("view", "grammar.rs", name, "--output", output);

  const page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 700 }, ...options });
  const [url, faults] = [pathToFileURL(output).href, []];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url() === url || faults.push(request.url()));
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  await page.waitForSelector(".line", { state: "attached" });
  return Object.assign(page, { bytes: fs.statSync(output).size });
}

/** What the page says of the item that it shows: its title, and the values of each term. */
function details(page) {
  return page.locator("#details").evaluate((section) => {
    const said = { title: section.querySelector("h2").textContent };
    let term;
    for (const child of section.querySelector("dl").children) {
      if (child.tagName === "DT") term = child.textContent;
      else said[term] = said[term] ? `${said[term]}; ${child.textContent}` : child.textContent;
    }
    return said;
  });
}

/** Waits until the item that is shown lies inside the file's pane. */
function isInSight(page) {
  return page.waitForFunction(() => {
    const [item, pane] = [".shown", "#source"].map((selector) => document.querySelector(selector).getBoundingClientRect());
    return item.top >= pane.top - 1 && item.bottom <= pane.bottom + 1;
  });
}

module.exports = { details, isInSight, lexgen, view };
