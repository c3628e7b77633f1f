// Turns each transcript tagged `try` into a live calculator, and gives exercises their
// answer boxes, if the WebAssembly module has been built.
// Everything is loaded by script tags, so it works from a file as well.
"use strict";

(() => {
  const transcripts = [...document.querySelectorAll("code.language-console.try")];
  const exercises = [...document.querySelectorAll("p.answer")];
  const isPlayground = location.pathname.includes("playground");
  const STYLES = ["readable", "standard", "radicals", "short", "stored"];
  const MARKS = {
    Right: "✓ Right.",
    RootUnderBar: "Equal, but a root is still under the bar, or a fraction under a root.",
    PowerUnderRoot: "Equal, but something could still come out from under a root.",
    Unfinished: "Equal, but it can be taken further.",
    NotEqual: "✗ Not equal.",
  };
  const LONGEST_TYPESET = 3000;
  const LONGEST_SHOWN = 20000;

  // Runs in the worker, and so can use nothing from outside itself.
  function serve() {
    onmessage = async ({ data: { module, text, digits, style, model } }) => {
      try {
        const wasm = (await WebAssembly.instantiate(module)).exports;
        const view = (length) => {
          const address = wasm.surds_buffer(length) >>> 0;
          return new Uint8Array(wasm.memory.buffer, address, length);
        };
        const call = (line, action) => {
          const bytes = new TextEncoder().encode(line);
          view(bytes.length).set(bytes);
          return JSON.parse(new TextDecoder().decode(view(action(digits))));
        };
        if (model) return postMessage(call(`${model}\n${text}`, wasm.surds_mark));
        const run = (steps) => {
          wasm.surds_reset(steps, style);
          return text.split("\n").flatMap((line) => call(line, wasm.surds_evaluate) ?? []);
        };
        const answers = run(false);
        // The working takes longer, and is only worth reading when it is short.
        const short = answers.every((answer) => !(answer.latex?.length > 3000));
        postMessage({ answers, finished: !short });
        if (short) {
          const worked = run(true);
          const both = answers.map((answer, k) => ({ ...answer, steps: worked[k].steps }));
          postMessage({ answers: both, finished: true });
        }
      } catch (error) {
        postMessage({ failure: String(error), finished: true });
      }
    };
  }

  function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function plain(text) {
    const cut = text.length > LONGEST_SHOWN;
    const shown = cut ? `${text.slice(0, LONGEST_SHOWN)}… (${text.length} characters)` : text;
    return element("div", { className: "plain" }, shown);
  }

  function maths(latex, text) {
    if (!window.katex || latex.length > LONGEST_TYPESET) return plain(text);
    const made = element("div", { className: "maths" });
    katex.render(`\\displaystyle ${latex}`, made, { throwOnError: false });
    return made;
  }

  function showError({ input, error: { message, hint, start, end } }) {
    const letters = [...input];
    const part = (from, to) => letters.slice(from, to).join("");
    const culprit = element("mark", {}, part(start - 1, end - 1) || " ");
    const line = element("div", { className: "plain" });
    if (start) line.append(part(0, start - 1), culprit, part(end - 1));
    const advice = hint ? `Hint: ${hint}` : "";
    return [element("div", { className: "error" }, `Error: ${message}`, line, advice)];
  }

  function showAnswer(answer, stepsFirst) {
    if (answer.error) return showError(answer);
    const latex = answer.kind === "truth" ? `\\text{${answer.latex}}` : answer.latex;
    const shown = [maths(latex, answer.unicode), ...answer.notes.map((n) => plain(`Note: ${n}`))];
    if (answer.shorter) shown.splice(1, 0, maths(`{} = ${answer.shorter.latex}`, `= ${answer.shorter.unicode}`));
    if (answer.decimal && answer.decimal !== answer.ascii && /[^-\d; ]/.test(answer.ascii)) shown.push(plain(`≈\u00a0${answer.decimal}`));
    if (answer.steps) {
      // A line may break after its words, and a minus sign there is not a subtraction.
      const spaced = (step) => step.replace(/\\text\{[^}]*\}/g, "$&\\allowbreak\\mathopen{}");
      const steps = answer.steps.latex.map((step, k) => maths(spaced(step), answer.steps.unicode[k]));
      const summary = element("summary", {}, "Working");
      if (stepsFirst) shown.unshift(element("div", { className: "steps" }, ...steps));
      else shown.push(element("details", { open: isPlayground }, summary, ...steps));
    }
    return shown;
  }

  // A typed link means its plus signs. Links that this page once made wrote a space as
  // a plus; they always gave the digits, and escaped everything else.
  function readLink() {
    const hash = location.hash.slice(1);
    const asMade = new URLSearchParams(hash);
    if (asMade.has("digits") && asMade.toString() === hash) return asMade;
    return new URLSearchParams(hash.replaceAll("+", "%2B"));
  }

  function enliven(transcript, module, workerAddress) {
    const command = transcript.textContent.split("\n")[0];
    const stepsFirst = command.includes("--steps");
    const shared = isPlayground ? readLink() : new URLSearchParams();
    const input = element("textarea", { rows: 1, spellcheck: false, autocapitalize: "off" });
    const questions = [...command.matchAll(/'([^']*)'/g)].map((match) => match[1]);
    input.value = shared.get("q") ?? questions.join("\n");
    const digits = element("input", { type: "number", min: 1, max: 100000 });
    digits.value = shared.get("digits") ?? command.match(/--digits (\d+)/)?.[1] ?? 20;
    const style = element("select", {}, ...STYLES.map((name) => element("option", {}, name)));
    const setStyle = (name) => (style.selectedIndex = Math.max(STYLES.indexOf(name), 0));
    setStyle(shared.get("style") ?? command.match(/--style (\w+)/)?.[1]);
    const output = element("output");
    const link = element("a", {}, "Link to this");
    const cancel = element("button", { type: "button", hidden: true }, "Cancel");
    let worker, pause;

    const stop = () => {
      worker?.terminate();
      cancel.hidden = true;
    };
    const start = () => {
      stop();
      const length = Math.min(Math.max(Math.round(digits.value) || 20, 1), 100000);
      const query = new URLSearchParams({ q: input.value, digits: length });
      if (style.selectedIndex > 0) query.set("style", style.value);
      link.href =  `${path_to_root}playground.html#${query.toString().replaceAll("+", "%20")}`;
      cancel.hidden = false;
      output.replaceChildren(plain("Working…"));
      worker = new Worker(workerAddress);
      worker.onmessage = ({ data: { answers, failure, finished } }) => {
        output.replaceChildren(...(failure ? [plain(failure)] : answers.flatMap((answer) => showAnswer(answer, stepsFirst))));
        if (finished) stop();
      };
      worker.postMessage({ module, text: input.value, digits: length, style: style.selectedIndex });
    };

    input.oninput = digits.oninput = style.oninput = () => {
      clearTimeout(pause);
      pause = setTimeout(start, 250);
    };
    // The book turns its pages on arrow keys, and searches on "s".
    input.onkeydown = digits.onkeydown = style.onkeydown = (event) => event.stopPropagation();
    cancel.onclick = () => {
      stop();
      output.replaceChildren(plain("Cancelled."));
    };
    addEventListener("hashchange", () => {
      const query = readLink();
      if (!isPlayground || !query.has("q")) return;
      [input.value, digits.value] = [query.get("q"), query.get("digits") ?? 20];
      setStyle(query.get("style"));
      start();
    });

    const title = element("label", { htmlFor: `live-${transcripts.indexOf(transcript)}` }, "Try it");
    input.id = title.htmlFor;
    const choices = [element("label", {}, "Digits ", digits), element("label", {}, "Style ", style)];
    const bar = element("div", { className: "bar" }, ...choices, link, cancel);
    transcript.parentElement.replaceWith(element("div", { className: "live" }, title, input, output, bar));
    start();
  }

  function showVerdict({ mark, advice, notes = [], failure }) {
    const isVague = mark === "Unfinished" || mark === "NotEqual";
    const next = advice && isVague ? ` Now ${advice}.` : "";
    return [failure ?? MARKS[mark] + next, ...notes.map((note) => plain(`Note: ${note}`))];
  }

  function addBox(exercise, module, workerAddress) {
    const input = element("input", { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
    input.placeholder = "such as (1 + sqrt(5))/2";
    const [output, check] = [element("output"), element("button", {}, "Check")];
    const form = element("form", { className: "attempt" }, element("label", {}, "Your answer ", input), check, output);
    let worker;
    input.onkeydown = (event) => event.stopPropagation();
    input.oninput = () => {
      worker?.terminate();
      output.replaceChildren();
    };
    form.onsubmit = (event) => {
      event.preventDefault();
      input.oninput();
      worker = new Worker(workerAddress);
      worker.onmessage = ({ data }) => {
        output.replaceChildren(...(data.error ? showError(data) : showVerdict(data)));
        output.dataset.mark = data.mark ?? "";
        worker.terminate();
      };
      worker.postMessage({ module, text: input.value, model: exercise.dataset.answer });
    };
    exercise.replaceWith(form);
  }

  const load = (file) =>
    new Promise((onload, onerror) => {
      document.head.append(element("script", { src: `${path_to_root}vendor/${file}`, onload, onerror }));
    });

  async function main() {
    try {
      await load("surds-wasm.js");
      await load("katex/katex.min.js").catch(() => {});
      const bytes = Uint8Array.from(atob(window.surdsWasm), (letter) => letter.charCodeAt(0));
      const module = await WebAssembly.compile(bytes);
      const source = new Blob([`(${serve})()`], { type: "text/javascript" });
      const address = URL.createObjectURL(source);
      for (const transcript of transcripts) enliven(transcript, module, address);
      for (const exercise of exercises) addBox(exercise, module, address);
    } catch {
      for (const { parentElement } of transcripts) {
        const command = element("code", {}, "scripts/book serve");
        parentElement.after(element("p", { className: "offline" }, "To make this box live, run ", command, "."));
      }
    }
  }

  if (transcripts.length + exercises.length > 0) main();
})();
