// Drives the HTML report in headless Chromium. DROIDLINT is the binary to test; CHROMIUM is the
// browser, if it is not `chromium` on the PATH.

import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const HOSTILE = "<img src=x>"; // eleven characters, like the start of the name that it replaces
const folder = mkdtempSync(join(tmpdir(), "droidlint-"));
const report = pathToFileURL(join(folder, "report.html")).href;
const problems = [];
let browser;

function lint(...flags) {
  execFileSync(process.env.DROIDLINT, ["fonts", "--exit-zero", "--quiet", ...flags], { cwd: folder });
}

async function open(address = "", options = {}) {
  const page = await browser.newPage(options);
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => /^(file:.*report\.html|data:)/.test(request.url()) || problems.push(request.url()));
  await page.goto(report + address);
  return page;
}

const families = (page) => page.locator("#family-rows a").allTextContents();

before(async () => {
  const fonts = join(folder, "fonts");
  cpSync(fileURLToPath(new URL("../../corpus/fonts", import.meta.url)), fonts, { recursive: true });
  lint("--report", "json=before.json");

  // Overnight one font is mended, and one arrives with a fault and markup for a name.
  const utf16 = (text) => Buffer.from(text, "utf16le").swap16().toString("latin1");
  const stale = readFileSync(join(fonts, "stale-head.ttf"), "latin1");
  writeFileSync(join(fonts, "hostile.ttf"), stale.replaceAll(utf16("Sketch Stal"), utf16(HOSTILE)), "latin1");
  copyFileSync(join(fonts, "clean.ttf"), join(fonts, "mismatched-tables.ttf"));
  lint("--report", "html=report.html", "--previous", "before.json");

  const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
});

afterEach(() => assert.deepEqual(problems, [], "console errors or network requests"));

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test("the overview lists the worst family first, with verdicts in words", async () => {
  const page = await open();
  const names = await families(page);
  assert.deepEqual([names.length, names[0], names.at(-1)], [7, "Sketch Stacked Marks", "Sketch Clean"]);
  const cells = await page.locator("#family-rows tr").first().locator(".badge").allTextContents();
  assert.deepEqual(cells, ["cut", "cut", "if configured", "cut", "note"]);
});

test("search, filters and sorting narrow the list and stay in the address", async () => {
  const page = await open();
  await page.getByLabel("Search").fill("heavy");
  assert.deepEqual(await families(page), ["Sketch Heavy Instance"]);
  await page.getByLabel("Search").fill("");
  const cases = [
    ["language", "vi", ["Sketch Stacked Marks"]],
    ["stack", "flutter", ["Sketch Stacked Marks", "Sketch Low Ascent"]],
    ["rule", "excess-padding", ["Sketch Outsize Glyph"]],
    ["severity", "warning", ["Sketch Heavy Instance", "Sketch Outsize Glyph", "Sketch Low Ascent"]],
  ];
  for (const [name, value, expected] of cases) {
    await page.selectOption(`[name=${name}]`, value);
    assert.deepEqual(await families(page), expected);
    await page.reload();
    assert.deepEqual(await families(page), expected);
    await page.selectOption(`[name=${name}]`, "");
  }
  await page.selectOption("[name=sort]", "name");
  assert.equal((await families(page))[1], "Sketch Clean");
});

test("a font opens by keyboard, with its picture, advice, configs and a command that reproduces it", async () => {
  const page = await open("#q=stacked");
  await page.locator("#family-rows a").focus();
  await page.keyboard.press("Enter");
  const card = page.locator('[data-finding="clipped-by-default.top"]');
  await card.waitFor();
  assert.ok(await card.locator("svg path[fill^=url]").isVisible());
  assert.match(await card.innerText(), /android:paddingTop="3dp"/);
  const textView = await page.locator(".configs tr", { hasText: /^TextView/ }).first().locator("td").allTextContents();
  assert.deepEqual(textView, ["both", "both", "both", "both", "fits", "fits", "fits", "fits"]);
  assert.equal(await page.locator(".configs thead th").last().textContent(), "API 37");
  assert.match(await page.locator(".metrics").innerText(), /head\.yMax\s+912/);

  const PATH = dirname(process.env.DROIDLINT) + delimiter + process.env.PATH;
  const measured = execSync(await card.locator("pre").innerText(), { cwd: folder, env: { PATH }, encoding: "utf8" });
  assert.ok(measured.includes(`${(await card.innerText()).match(/cut by (?:up to )?(\S+) px/)[1]} px cut at the top`));
});

test("a family's page opens with its verdicts and its plan, pictured before and after", async () => {
  const page = await open("#family=Sketch Stacked Marks");
  assert.match(await page.locator(".verdicts").innerText(), /Flutter\s+cut if configured/);
  // The marks reach 1102, but React Native up to 0.80 needs a box that holds the ascent too.
  assert.match(await page.locator(".fields").innerText(), /head\.yMax\s+1120/);
  const captions = await page.locator(".answer figcaption").allTextContents();
  assert.match(captions[0], /^Before: .* cut at the top/);
  assert.match(captions[1], /^After: fits/);
});

test("padding that cuts nothing has a picture too", async () => {
  const page = await open("#family=Sketch Outsize Glyph");
  assert.match(await page.locator("[data-finding=excess-padding] figure").textContent(), /ascent/);
});

test("a link leads to one finding", async () => {
  const page = await open("#font=fonts/stacked-marks.ttf&finding=clipped-by-default.bottom");
  assert.match(await page.locator(":focus").innerText(), /at the bottom/);
});

test("what is new and what is fixed is marked, and a name stays text", async () => {
  const page = await open("#view=findings&status=new");
  assert.deepEqual([...new Set(await page.locator("#findings li a").allTextContents())], [`${HOSTILE}e Head Regular`]);
  await page.locator("#findings li a").first().click();
  await page.locator(".card").first().waitFor();
  assert.equal(await page.locator("img").count(), 0);
  await page.getByRole("link", { name: "2 fixed" }).click();
  await page.locator("#findings .is-fixed").first().waitFor();
  assert.deepEqual(await page.locator("#findings code").allTextContents(), ["hhea-typo-mismatch", "use-typo-metrics-unset"]);
});

test("it has a dark theme and fits a phone", async () => {
  const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  for (const address of ["", "#view=findings", "#family=Sketch Stacked Marks"]) {
    const page = await open(address, { colorScheme: "dark", viewport: { width: 360, height: 700 } });
    assert.notEqual(await background(page), "rgb(255, 255, 255)");
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360), address);
  }
});

test("an app's report opens at its page, with the source and a picture of each cut", async () => {
  const res = join(folder, "app/src/main/res");
  for (const name of ["font", "layout"]) mkdirSync(join(res, name), { recursive: true });
  copyFileSync(join(folder, "fonts/clean.ttf"), join(res, "font/a.ttf"));
  const attributes = 'android:fontFamily="@font/a" android:text="Hg" android:layout_height="10dp"';
  const view = `<TextView xmlns:android="http://schemas.android.com/apk/res/android" ${attributes}/>`;
  writeFileSync(join(res, "layout/main.xml"), view);
  const flags = ["--app", "app", "--exit-zero", "--quiet", "--report", "html=app-report.html"];
  execFileSync(process.env.DROIDLINT, flags, { cwd: folder });

  const page = await open();
  await page.goto(pathToFileURL(join(folder, "app-report.html")).href);
  assert.equal(await page.locator("#detail h2").textContent(), "App app");
  assert.match(await page.locator(".card pre").first().textContent(), /main\.xml:1\nandroid:layout_height="10dp"/);
  assert.equal(await page.locator(".card figure svg").count(), 1);
  await page.getByText("Back to the list").click();
  assert.deepEqual(await families(page), ["Sketch Clean"]);
});
