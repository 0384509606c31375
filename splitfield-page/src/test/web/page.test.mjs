// The page as a person uses it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { CLASS_PATH, DEGREE_16, PAGE, launch, link, settled } from "./browser.mjs";

const browser = await launch();
const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
const page = await context.newPage();
page.setDefaultTimeout(120_000);
after(() => browser.close());

/** @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(String(error)));
page.on("request", (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
afterEach(() => assert.deepEqual(faults.splice(0), []));

/** @param {string} address */
async function open(address) {
  await page.goto("about:blank");
  await page.goto(address);
  await settled(page);
}

/** @param {string} name */
async function press(name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

/** @param {string} what */
async function copied(what = "text") {
  await press(`Copy ${what}`);
  return page.evaluate(() => navigator.clipboard.readText());
}

test("the file is under 2 MB", () => assert.ok(statSync(PAGE).size < 2e6));

test("a link opens with its answer and steps, which can be copied", async () => {
  await open(`${PAGE}#factor?field=5&f=x%5E2%2B1`);
  assert.equal(await copied(), "(x + 2) * (x + 3)");
  assert.match(await copied("LaTeX"), /^(\\left)?\(x \+ 2.*x \+ 3(\\right)?\)$/);
  assert.ok((await page.locator("#value math").count()) > 0);
  assert.ok((await page.locator("#steps .step").count()) > 1);
  await open(`${PAGE}#factor?field=5&f=x^2+x`);
  assert.equal(await copied(), "x * (x + 1)");
  await open(`${PAGE}#factor?${new URLSearchParams({ field: "5", f: "x^2 + 3 x" })}`);
  assert.equal(await copied(), "x * (x + 3)");
});

test("each button answers, and its link opens the same", async () => {
  const rows = [
    ["Factor", "Z", "x^4 - 1", "(x - 1) * (x + 1) * (x^2 + 1)"],
    ["Roots", "7", "x (x − 2)³", "0, 2 (multiplicity 3)"],
    ["Irreducible?", "3", "x^2 + 1", "true"],
    ["Square-free", "3", "x^4 + x^3", "(x + 1) * x^3"],
    ["Gcd", "5", "x^4 - 1; x^2 + 3x + 2", "x^2 + 3*x + 2"],
    ["Order", "2", "0x11b", "51"],
  ];
  for (const [button = "", field = "", f = "", answer] of rows) {
    await page.fill("#field", field);
    await page.fill("#f", f);
    await press(button);
    assert.equal(await copied(), answer);
    assert.ok((await page.locator("#steps .step").count()) > 0, button);
    await open(await copied("link"));
    assert.equal(await copied(), answer);
  }
});

test("every example loads at a click", async () => {
  for (const tab of ["Calc", "Polynomial"]) {
    await page.getByRole("tab", { name: tab }).click();
    const examples = await page.getByRole("link").all();
    assert.ok(examples.length > 3);
    for (const example of examples) {
      const address = await example.evaluate((a) => /** @type {HTMLAnchorElement} */ (a).hash);
      await page.evaluate(() => clearOutput());
      await example.click();
      await page.waitForSelector("#answer, #error >> visible=true");
      await settled(page);
      assert.equal(await page.isVisible("#error"), false, address);
    }
  }
});

test("an error stands beside its input, points at the place, and keeps the text", async () => {
  /** @type {[string, Record<string, string>, string, string][]} */
  const rows = [
    ["factor", { field: "5", f: "x^2 + ) + 1" }, "f", ")"],
    ["gcd", { field: "5", f: "x", g: "x + ?" }, "g", "?"],
    ["factor", { field: "6", f: "x" }, "field", ""],
    ["factor", { field: "4", modulus: "a^2 + 1", f: "x" }, "modulus", ""],
    ["factor", { reading: "--coefficients up", f: "x" }, "reading", ""],
    ["calc", { sheet: "f := x # one\ng := f +\n  ) + 1" }, "sheet", ")"],
  ];
  for (const [question, inputs, id, mark] of rows) {
    await open(link(question, inputs));
    assert.equal(await page.locator("[aria-invalid]:focus").getAttribute("id"), id);
    assert.equal(await page.inputValue(`#${id}`), inputs[id]);
    assert.ok(await page.isVisible(`#${id} + #error, .inputs:has(#${id}) + #error`));
    if (mark) assert.equal(await page.textContent("#error mark"), mark);
  }
});

test("calc typesets values and steps, and keeps words and long numbers as text", async () => {
  const sheet = "f := alpha^2/3 - x\nMatrix([[1, 2], [3, 4]])\nfactor(x^2 - 2, sqrt(2))\n10^99\nexplain(Factor(x^2 + 1) mod 5)";
  await open(link("calc", { sheet }));
  const count = (/** @type {string} */ selector) => page.locator(`#value > ${selector}`).count();
  assert.equal(await page.textContent("#value > .formula"), "f:=13α2−x");
  for (const [selector, expected] of Object.entries({ "* mfrac": 1, ".formula mtd": 4, "* msqrt": 2, pre: 1, ".worked": 1 })) {
    assert.equal(await count(selector), expected, selector);
  }
  assert.match(await copied(), /^f := 1\/3\*alpha\^2 - x\n\[\[1, 2\], \[3, 4\]\]\n/);
});

test("advice names a box of the form, and not an option of the command", async () => {
  /** @type {[Record<string, string>, RegExp][]} */
  const rows = [
    [{ field: "5", f: "x^2 + y^2" }, /put x,y in the box Variables$/],
    [{ f: "x^2 - sqrt(2)" }, /give "a\^2-2" in the box Modulus$/],
    [{ field: "5", f: "[1, 2, 3]" }, /--coefficients.*Options go in the box Notation\.$/],
  ];
  for (const [inputs, advice] of rows) {
    await open(link("factor", inputs));
    assert.match(await page.$eval("#error", (error) => error.firstChild?.textContent ?? ""), advice);
    assert.ok(await page.isVisible("#modulus"));
  }
});

test("several moduli make a tower", async () => {
  await open(link("roots", { field: "2", modulus: "a^2 + a + 1; b^2 + b + a", f: "x^2 + x + a" }));
  assert.match(await copied(), /^\(?b\)?, \(?b \+ 1\)?$/);
  await open(link("roots", { field: "2", modulus: "a^2 + a + 1; b^2 + )", f: "x" }));
  assert.equal(await page.locator("[aria-invalid]").getAttribute("id"), "modulus");
});

test("long work shows progress, can be stopped, and the page works after it", async () => {
  await page.goto(link("factor", { field: "2^61-1", f: "x^3000 + 3x^7 + x + 5" }));
  await page.waitForSelector("#progress[value]");
  await press("Stop");
  assert.equal(await page.textContent("#status"), "Stopped.");
  assert.match(await page.innerText("#command"), /^splitfield factor --field '2\^61-1' 'x\^3000/);
  await page.fill("#f", "x^2 - 4");
  await press("Irreducible?");
  assert.equal(await copied(), "false");
});

test("a job that is too large gets a command line that does it", async () => {
  await open(link("squarefree", { field: "2", f: "-x^65536 + 1 # it's long" }));
  const shell = `splitfield() { java -cp "$0" org.splitfield.cli.Main "$@"; }; ${await page.innerText("#command")}`;
  assert.equal(execFileSync("sh", ["-c", shell, CLASS_PATH], { encoding: "utf8" }), "(x + 1)^65536\n");
  await open(link("factor", { field: "2", f: "x^512 + 1" }));
  assert.equal(await copied(), "(x + 1)^512");
  assert.match(await page.innerText("#command"), /^splitfield explain factor --force/);
});

test("text stays text, from the address too", async () => {
  const markup = "<b id=stray>&amp;</b>";
  for (const id of ["field", "modulus", "variables", "reading", "f", "g", "sheet"]) {
    await open(link(id === "sheet" ? "calc" : "gcd", { f: "x", g: "x", [id]: markup }));
    assert.equal(await page.inputValue(`#${id}`), markup);
    assert.ok(await page.isVisible("#error"), id);
    assert.equal(await page.locator("#stray").count(), 0);
  }
});

test("the policy lets nothing be loaded", async () => {
  const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
  assert.match(policy ?? "", /^default-src 'none'; base-uri 'none'; form-action 'none'; worker-src blob:(; \w+-src 'sha256-[^']+'){2}$/);
  assert.equal(await page.evaluate(() => fetch("data:,a").then(() => "loaded", () => "refused")), "refused");
});

test("the keyboard alone will do, and every control has a name", async () => {
  await page.goto("about:blank");
  await page.goto(PAGE.href);
  for (const text of ["", "5", "x^2 + 1"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
  await settled(page);
  assert.equal(await page.innerText("#title"), "Factors over GF(5)");
  for (const key of ["Shift+Tab", "Shift+Tab", "ArrowRight", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type("Factor(x^2 + 1) mod 2");
  await page.keyboard.press("Control+Enter");
  await settled(page);
  assert.equal(await copied(), "(x + 1)^2");
  const unnamed = await page.$$eval("input, textarea", (boxes) =>
    boxes.filter((box) => !(/** @type {HTMLInputElement} */ (box).labels?.length)).map((box) => box.id),
  );
  assert.deepEqual(unnamed, []);
});

test("it fits a phone and a desk, in light, in dark and on paper", async () => {
  await open(link("factor", { field: "5", f: DEGREE_16 }));
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await paper(), light);
  await page.emulateMedia({ media: "print" });
  assert.equal(await paper(), light);
  assert.deepEqual([await page.isVisible("#copy-text"), await page.isVisible("#steps")], [false, true]);
});
