// Reads the built book in headless Chromium, from disk and with no network.
// Set CHROMIUM if the browser is not on the PATH under that name.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const root = new URL("../../", import.meta.url);
const address = (page) => new URL(`target/book/${page}`, root).href;
const summary = readFileSync(new URL("book/SUMMARY.md", root), "utf8");
const pages = [...summary.matchAll(/\((.*)\.md\)/g)].map((match) => `${match[1]}.html`);
let browser;

before(async () => {
  const found = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? found(), args });
});
after(() => browser.close());

async function open(path, prepare = () => {}) {
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.route(/^https?:/, (route) => {
    faults.push(`asked the network for ${route.request().url()}`);
    return route.abort();
  });
  await prepare(page);
  // The print page holds the whole book, and can take most of a minute on a busy machine.
  page.setDefaultNavigationTimeout(180_000);
  await page.goto(address(path));
  return { page, faults };
}

const settled = (page) =>
  page.waitForFunction(() => !document.querySelector("code.try, .live button:not([hidden])"));

async function type(page, text) {
  await page.fill(".live textarea", text);
  await page.waitForFunction(
    (text) => new URLSearchParams(document.querySelector(".live a").hash.slice(1)).get("q") === text,
    text,
  );
}

test("every page renders cleanly, fits a phone, and has no broken link", async () => {
  const [anchors, links] = [new Set(), []];
  for (const path of pages) {
    const { page, faults } = await open(path);
    await settled(page);
    const seen = await page.evaluate(() => {
      const prose = document.querySelector("main").cloneNode(true);
      for (const typeset of prose.querySelectorAll("code, .katex, .live")) typeset.remove();
      return {
        rawTex: prose.textContent.match(/.{0,30}(\$|\\[a-z]{2}|\{\{#).{0,30}/)?.[0],
        failures: document.querySelectorAll(".katex-error, .live .error, figure svg:not([aria-label])").length,
        overflow: document.documentElement.scrollWidth > innerWidth,
        ids: [...document.querySelectorAll("[id]")].map((element) => element.id),
        links: [...document.querySelectorAll("main a[href]:not(.live a)")].map((link) => link.href),
      };
    });
    assert.deepEqual([faults, seen.rawTex, seen.failures, seen.overflow], [[], undefined, 0, false], path);
    for (const id of ["", ...seen.ids]) anchors.add(address(path) + (id && `#${id}`));
    links.push(...seen.links.filter((link) => link.startsWith("file:")).map((link) => [path, link]));
    await page.close();
  }
  assert.deepEqual(links.filter(([, link]) => !anchors.has(decodeURI(link))), []);
});

test("a library block names its module, on paper too", async () => {
  for (const path of ["real/ratios.html", "print.html"]) {
    const { page } = await open(path, (page) => page.addInitScript("window.print = () => {}"));
    const block = page.locator("pre", { hasText: "pub struct Ratio {" });
    assert.equal(await block.getAttribute("data-label"), "library · mod real::ratios");
    await page.close();
  }
});

test("the calculator answers, with digits and working, and its link can be shared", async () => {
  const { page, faults } = await open("real/dividing.html");
  await type(page, "1/(1 + sqrt(2))");
  await settled(page);
  assert.equal(await page.textContent(".live annotation"), String.raw`\displaystyle \sqrt{2} - 1`);
  assert.match(await page.textContent(".live output"), /0\.41421356237309504880.*Multiply/s);
  await page.click(".live a");
  await page.waitForURL(/playground/);
  await settled(page);
  assert.equal(await page.inputValue(".live textarea"), "1/(1 + sqrt(2))");
  assert.deepEqual(faults, []);
});

test("a typo is reported, and typed text stays text", async () => {
  const { page, faults } = await open("playground.html");
  await type(page, "sqr(2)\n<img src=x onerror=alert(1)>");
  await settled(page);
  assert.equal(await page.textContent(".live mark"), "sqr");
  assert.match(await page.textContent(".live output"), /did you mean `sqrt`.*<img src=x/s);
  assert.deepEqual([await page.locator(".live img").count(), faults], [0, []]);
});

test("the deepest nesting fits the module's stack", async () => {
  const { page } = await open("playground.html");
  await type(page, `${"abs(0+1*".repeat(200)}7${")".repeat(200)}`);
  await settled(page);
  assert.equal(await page.textContent(".live annotation"), String.raw`\displaystyle 7`);
});

test("long work can be cancelled", async () => {
  const { page } = await open("playground.html");
  await type(page, "sqrt((2^127 - 1)(2^107 - 1))\n".repeat(20));
  await page.click(".live button");
  assert.equal(await page.textContent(".live output"), "Cancelled.");
  await type(page, "sqrt(1000250012300171)");
  await settled(page);
  assert.match(await page.textContent(".live annotation"), /100003/);
});

test("without the module, a box shows its example and how to turn it on", async () => {
  const withhold = (page) => page.route(/surds-wasm/, (route) => route.abort());
  const { page } = await open("real/dividing.html", withhold);
  assert.match(await page.textContent(".offline"), /scripts\/book serve/);
  assert.match(await page.textContent("code.try"), /2∛9/);
});

test("a style can be chosen, and a much shorter form is shown unasked", async () => {
  const { page } = await open("playground.html");
  await type(page, "tan(1°)");
  await settled(page);
  assert.match(await page.textContent(".live annotation"), /^\\displaystyle \\tan\\frac\{\\pi\}\{180\}/);
  await page.selectOption(".live select", "standard");
  await settled(page);
  assert.match(await page.locator(".live annotation").nth(1).textContent(), /\\tan\\frac\{\\pi\}\{180\}/);
  await page.selectOption(".live select", "radicals");
  await type(page, "cos(pi/10)");
  await settled(page);
  assert.match(await page.textContent(".live annotation"), /\\sqrt\{10 \+ 2\\sqrt\{5\}\}/);
  assert.match(await page.getAttribute(".live a", "href"), /style=radicals/);
});

test("a typed link keeps its plus signs, and an older shared one its spaces", async () => {
  for (const [hash, text] of [["q=1+√2", "1+√2"], ["q=1+%2B+sqrt%282%29&digits=20", "1 + sqrt(2)"]]) {
    const { page } = await open(`playground.html#${hash}`);
    await settled(page);
    assert.equal(await page.inputValue(".live textarea"), text);
  }
});

test("an exercise marks an attempt, and does not give its answer away", async () => {
  const { page, faults } = await open("real/ratios.html");
  const box = page.locator(".attempt").nth(1);
  for (const [attempt, verdict] of [
    ["cbrt(18)/6", /Right/],
    ["1/cbrt(12)", /under the bar/],
    ["cbrt(144)/12", /come out/],
    ["2cbrt(9*2)/12", /lowest terms/],
    ["1/6cbrt(2*9)", /Note: a\/bc/],
    ["0.4367902323681494", /Not equal/],
    ["cbrt(", /Error/],
  ]) {
    await box.locator("input").fill(attempt);
    await box.locator("input").press("Enter");
    await box.locator("output", { hasText: verdict }).waitFor();
    assert.doesNotMatch(await box.textContent(), /18/);
  }
  assert.deepEqual(faults, []);
});

test("without the module, an exercise has its folded solution and no box", async () => {
  const { page } = await open("real/ratios.html", (page) => page.route(/surds-wasm/, (route) => route.abort()));
  assert.equal(await page.locator(".attempt, .answer:visible").count(), 0);
  assert.equal(await page.locator("summary:visible", { hasText: "Solution" }).count(), 3);
});

test("figures slide by keyboard, and print as stills", async () => {
  for (const [path, next] of [
    ["real/rationalising.html", "step 2"],
    ["unity/relations.html", "n = 6"],
    ["unity/gauss_sums.html", "p = 17"],
  ]) {
    const { page } = await open(path);
    await page.press("figure input", "ArrowRight");
    await page.emulateMedia({ media: "print" });
    const shown = await page.locator("g[data-frame]:visible").evaluateAll((all) => all.map((g) => g.dataset.frame));
    assert.deepEqual([shown, page.url(), await page.isVisible("figure input")], [[next], address(path), false]);
  }
});

test("names in library blocks link to their definitions", async () => {
  const { page } = await open("real/dividing.html");
  const target = (name) => page.locator(`code.library a:text-is("${name}")`).first().getAttribute("href");
  assert.match(await target("gradings"), /real\/higher_roots.html#/);
  assert.match(await target("complement"), /real\/ratios.html#/);
  assert.match(await target("Ratio"), /real\/ratios.html#/);
  await page.goto(address("reading/syntax_trees.html"));
  const variants = page.locator("code.library", { hasText: "enum ExprKind" });
  assert.equal(await variants.locator('a:text-is("Power")').count(), 0);
  assert.notEqual(await variants.locator('a:text-is("Factor")').count(), 0);
});

test("a box on a rule shows the rules firing, on any sum", async () => {
  const { page } = await open("unity/prime_orders.html");
  await type(page, "sqrt(7) zeta(7)");
  await settled(page);
  assert.match(await page.innerText(".live .steps"), /Gauss.rule.*Dropping.rule/s);
});

test("formulas have MathML, and old addresses lead on", async () => {
  const { page } = await open("unity/holding_out.html");
  await page.waitForURL(/unity\/relations.html/);
  assert.equal(await page.locator("main p .katex:not(:has(math))").count(), 0);
  assert.notEqual(await page.locator("main p .katex math").count(), 0);
});

// Plays a host that has the book in a folder, and shows its 404 page for any other address.
async function hosted(path) {
  const page = await browser.newPage();
  const missing = [];
  await page.route(/^https?:/, (route) => {
    const { pathname } = new URL(route.request().url());
    const file = fileURLToPath(address(pathname.replace(/^\/surds\//, "").replace(/(^|\/)$/, "$1index.html")));
    if (pathname.startsWith("/surds/") && existsSync(file)) return route.fulfill({ path: file });
    missing.push(pathname);
    return route.fulfill({ status: 404, path: fileURLToPath(address("404.html")) });
  });
  await page.goto(`https://pages.test/surds/${path}`);
  return { page, missing };
}

test("the book works in a folder of a site", async () => {
  const { page, missing } = await hosted("work/cubics.html");
  await page.waitForURL("https://pages.test/surds/applied/cubics.html");
  await page.locator(".live .katex").first().waitFor();
  assert.match(await page.locator(".live a").first().evaluate((link) => link.href), /\/surds\/playground\.html#/);
  const links = await page.locator("a[href]").evaluateAll((all) => all.map((link) => link.href));
  assert.deepEqual(links.filter((link) => /pages\.test\/(?!surds\/)/.test(link)), []);
  assert.deepEqual(missing, []);
});

test("a missing page there is styled, and leads back into the book", async () => {
  const { page } = await hosted("no/such/page.html");
  const sheets = await page.locator("link[rel=stylesheet]").evaluateAll((all) => all.map((link) => link.href));
  assert.ok(sheets.length > 0 && sheets.every((sheet) => sheet.startsWith("https://pages.test/surds/")), `${sheets}`);
  await page.getByRole("link", { name: "Introduction" }).first().click();
  await page.waitForURL("https://pages.test/surds/introduction.html");
});
