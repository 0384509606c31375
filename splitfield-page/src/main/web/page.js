"use strict";

/**
 * What the worker sends. Only `html` and `title` are markup, in which the Java code has escaped all text.
 * @typedef {[kind: "progress", stage: string, percent: string]
 *   | [kind: "answer", title: string, html: string, text: string, latex: string]
 *   | [kind: "value", html: string, text: string, latex: string]
 *   | [kind: "steps", html: string]
 *   | [kind: "note", text: string]
 *   | [kind: "error" | "limit", input: string, offset: string, reason: string]
 *   | [kind: "long"]
 *   | [kind: "done"]} Reply
 */
/** @typedef {{question: string, inputs: Record<string, string>}} Problem */

const INPUTS = ["field", "modulus", "variables", "reading", "f", "g", "sheet"];
const SLOW_MILLIS = 3000;
/** The characters shown on each side of a fault. */
const CONTEXT = 24;

/** @param {string} id */
function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} id */
const input = (id) => /** @type {HTMLInputElement | HTMLTextAreaElement} */ (element(id));

/** @param {string} tag @param {string} text */
const make = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

// The worker

const engine = (async () => {
  const packed = atob(element("engine").textContent ?? "");
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = packed.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const headers = { "Content-Type": "text/javascript; charset=utf-8" };
  return URL.createObjectURL(await new Response(stream, { headers }).blob());
})();

const startWorker = async () => new Worker(await engine);

let worker = startWorker();
/** @type {{problem: Problem, timer: ReturnType<typeof setTimeout>} | null} */
let running = null;
let question = "factor";
let copies = { text: "", latex: "" };
let needsCommand = false;

/** @param {Problem} problem */
async function run(problem) {
  abandon();
  clearOutput();
  const slow = () => offerCommand(problem, "This is taking a while. The command is much faster:");
  const job = { problem, timer: setTimeout(slow, SLOW_MILLIS) };
  running = job;
  showProgress("Working", null);
  element("work").hidden = false;
  element("output").ariaBusy = "true";
  /** @param {Reply} reply */
  const take = (reply) => running === job && show(reply, problem);
  /** @param {string} reason */
  const fail = (reason) => {
    if (running !== job) return;
    abandon();
    offerCommand(problem, `The browser could not run this (${reason}). The command does it:`);
  };
  try {
    const started = await worker;
    if (running !== job) return;
    started.onmessage = (event) => take(event.data);
    started.onerror = (event) => fail(event.message);
    started.postMessage([problem.question, ...Object.entries(problem.inputs).flat()]);
  } catch (error) {
    fail(String(error));
  }
}

/** A busy worker reads no message, so it is ended and replaced. */
function abandon() {
  if (!running) return;
  worker.then((old) => old.terminate(), console.error);
  worker = startWorker();
  finish();
}

function finish() {
  clearTimeout(running?.timer);
  running = null;
  if (document.activeElement === element("stop")) input(question === "calc" ? "sheet" : "f").focus();
  element("work").hidden = true;
  element("output").ariaBusy = "false";
}

function stopWork() {
  if (!running) return;
  const { problem } = running;
  abandon();
  element("status").textContent = "Stopped.";
  offerCommand(problem, "The command is much faster:");
}

// Replies

/** @param {Reply} reply @param {Problem} problem */
function show(reply, problem) {
  switch (reply[0]) {
    case "progress":
      return showProgress(reply[1], Number(reply[2]));
    case "answer":
      showAnswer(reply[1]);
      element("value").innerHTML = reply[2];
      copies = { text: reply[3], latex: reply[4] };
      return showProgress("Writing the steps", null);
    case "value":
      copies.text += (copies.text && "\n") + reply[2];
      copies.latex += (copies.latex && " \\\\\n") + reply[3];
      if (element("answer").hidden) showAnswer("Results");
      return element("value").insertAdjacentHTML("beforeend", reply[1]);
    case "steps":
      element("steps").innerHTML = reply[1];
      return;
    case "note":
      return element("notes").append(make("p", `Note: ${reply[1]}`));
    case "long":
      needsCommand = true;
      return offerCommand(problem, "The steps are too long for a page. This command writes them:");
    case "error":
    case "limit":
      needsCommand = reply[0] === "limit";
      showError(reply[1], problem.inputs[reply[1]] ?? "", Number(reply[2]), reply[3]);
      if (needsCommand) offerCommand(problem, "The command takes larger problems:");
      return;
    case "done":
      element("elsewhere").hidden = !needsCommand;
      return finish();
  }
}

function clearOutput() {
  for (const id of ["status", "value", "copied", "notes", "steps"]) element(id).replaceChildren();
  for (const id of ["answer", "elsewhere", "error"]) element(id).hidden = true;
  for (const id of INPUTS) {
    input(id).removeAttribute("aria-invalid");
    input(id).removeAttribute("aria-errormessage");
  }
  copies = { text: "", latex: "" };
  needsCommand = false;
}

/** @param {string} title */
function showAnswer(title) {
  element("title").innerHTML = title;
  element("answer").hidden = false;
}

/** @param {string} stage @param {number | null} percent */
function showProgress(stage, percent) {
  element("stage").textContent = stage;
  if (percent === null) element("progress").removeAttribute("value");
  else element("progress").setAttribute("value", String(percent));
}

/** @param {string} id @param {string} text @param {number} offset @param {string} reason */
function showError(id, text, offset, reason) {
  const box = input(id);
  const error = element("error");
  error.textContent = reason.charAt(0).toUpperCase() + reason.slice(1);
  if (box.closest("details") || /the box [MVN]/.test(reason)) element("more").setAttribute("open", "");
  box.setAttribute("aria-invalid", "true");
  box.setAttribute("aria-errormessage", "error");
  box.focus();
  if (offset >= 0) {
    const before = text.slice(Math.max(0, offset - CONTEXT), offset).split("\n").pop() ?? "";
    const [at = " ", ...after] = text.slice(offset, offset + CONTEXT).split("\n")[0] ?? "";
    const excerpt = make("code", before);
    excerpt.append(make("mark", at), after.join(""));
    error.append(excerpt);
    // A caret, since the next key would replace a selection.
    box.setSelectionRange(offset, offset);
  }
  (box instanceof HTMLTextAreaElement ? box : (box.closest(".inputs") ?? box)).after(error);
  error.hidden = false;
}

/** Offers the command for the answer or, if that is shown, for its steps.
 * @param {Problem} problem @param {string} reason */
function offerCommand({ question, inputs }, reason) {
  const { field = "", modulus, variables, reading = "", f, g, sheet } = inputs;
  const isForSteps = question !== "calc" && !element("answer").hidden;
  const words = isForSteps ? ["explain", question, "--force"] : [question];
  if (!/^[ZQzqℤℚ]?$/.test(field.trim())) words.push("--field", field);
  if (modulus) words.push("--modulus", modulus);
  if (variables) words.push("--variables", variables);
  words.push(...reading.split(/\s+/).filter(Boolean));
  const operands = [f, g, sheet].flatMap((text) => text ?? []);
  words.push(...(operands.some((text) => text.startsWith("-")) ? ["--"] : []), ...operands);
  const quoted = words.map((w) => (/^[\w:,-]+$/.test(w) ? w : `'${w.replaceAll("'", "'\\''")}'`));
  element("reason").textContent = reason;
  element("command").textContent = `splitfield ${quoted.join(" ")}`;
  element("elsewhere").hidden = false;
}

// The form, and the address that holds it

const questionButtons = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-question]")]);
let lastOfProblemTab = question;

/** @param {string} chosen */
function choose(chosen) {
  question = chosen;
  const isCalc = chosen === "calc";
  if (!isCalc) lastOfProblemTab = chosen;
  for (const id of ["problem", "calc"]) {
    const isShown = (id === "calc") === isCalc;
    element(id).hidden = !isShown;
    element(`${id}-tab`).setAttribute("aria-selected", String(isShown));
    element(`${id}-tab`).tabIndex = isShown ? 0 : -1;
  }
  for (const button of questionButtons) {
    if (button.dataset["question"] === chosen) button.setAttribute("aria-current", "true");
    else button.removeAttribute("aria-current");
  }
  element("second").hidden = chosen !== "gcd";
}

const inputsOfTab = () => INPUTS.filter((id) => (id === "sheet") === (question === "calc"));

/** @returns {Problem} */
function typedProblem() {
  const ids = inputsOfTab().filter((id) => input(id).value.trim() && (id !== "g" || question === "gcd"));
  return { question, inputs: Object.fromEntries(ids.map((id) => [id, input(id).value])) };
}

function submit() {
  const problem = typedProblem();
  const hash = `#${question}?${String(new URLSearchParams(problem.inputs)).replaceAll("+", "%20")}`;
  if (location.hash !== hash) history.pushState(null, "", hash);
  run(problem);
}

function followAddress() {
  const [, asked = "", query = ""] = /^#(\w*)\??(.*)$/s.exec(location.hash) ?? [];
  if (!questionButtons.some((button) => button.dataset["question"] === asked)) {
    abandon();
    clearOutput();
    if (asked) element("status").textContent = "This link holds no question that the page knows.";
    return;
  }
  choose(asked);
  // A program writes + for a space, and escapes + ^ ( and :. A person means a sum by it.
  const isEncoded = /%(2B|5E|28|3A)/i.test(query);
  const values = new URLSearchParams(isEncoded ? query : query.replaceAll("+", "%2B"));
  for (const id of inputsOfTab()) input(id).value = values.get(id) ?? "";
  for (const id of ["variables", "reading"]) input(id).value = input(id).value.replaceAll("+", " ");
  if (["modulus", "variables", "reading"].some((id) => values.has(id))) element("more").setAttribute("open", "");
  run(typedProblem());
}

/** @param {string} id */
function openTab(id) {
  element(`${id}-tab`).focus();
  if (!element(id).hidden) return;
  choose(id === "calc" ? "calc" : lastOfProblemTab);
  abandon();
  clearOutput();
  if (input(id === "calc" ? "sheet" : "f").value.trim()) submit();
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    element("copied").textContent = "Copied.";
  } catch {
    prompt("The browser keeps its clipboard closed. Copy from here:", text);
  }
}

for (const button of questionButtons) {
  button.onclick = () => {
    choose(button.dataset["question"] ?? question);
    submit();
  };
}
for (const id of INPUTS) {
  const box = input(id);
  for (const name of ["autocomplete", "autocapitalize", "autocorrect"]) box.setAttribute(name, "off");
  box.spellcheck = false;
  box.onkeydown = (event) => {
    const submits = id === "sheet" ? event.ctrlKey || event.metaKey : !event.shiftKey;
    if (event.key === "Enter" && submits && !event.isComposing) {
      event.preventDefault();
      submit();
    }
  };
}
for (const id of ["problem", "calc"]) {
  element(`${id}-tab`).onclick = () => openTab(id);
  element(`${id}-tab`).onkeydown = (event) => {
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") openTab(id === "calc" ? "problem" : "calc");
  };
}
for (const link of document.querySelectorAll("a")) {
  // A link to the present address fires no event, though the inputs may have changed.
  link.onclick = () => void (link.hash === location.hash && followAddress());
}
element("stop").onclick = stopWork;
element("copy-text").onclick = () => copy(copies.text);
element("copy-latex").onclick = () => copy(copies.latex);
element("copy-link").onclick = () => copy(location.href);
addEventListener("keydown", (event) => event.key === "Escape" && stopWork());
addEventListener("hashchange", followAddress);
addEventListener("beforeprint", () => {
  for (const step of element("output").querySelectorAll("details")) step.open = true;
});
choose(question);
followAddress();
