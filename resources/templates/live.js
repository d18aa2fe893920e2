// Runs one worksheet in jsCoq. Each has a Coq of its own, so a link to another reloads the page.
const course = JSON.parse(document.getElementById("course").textContent);
const articles = [...document.querySelectorAll("article")];
const asked = Number(new URLSearchParams(location.search).get("sheet")) - 1;
const place = articles[asked] ? asked : 0;
const article = articles[place];
const LIBRARIES = "/lib";
const BATCH = 10;
// jsCoq would export the prelude from each module, and importing one would then reopen nat_scope.
const PRELUDE = "Require Import Coq.Init.Prelude.\n";

function show(state, detail = "") {
  document.body.dataset.coq = state;
  for (const message of document.querySelectorAll("#status [data-state]")) {
    message.hidden = message.dataset.state !== state;
  }
  document.getElementById("status").append(detail);
}

// A browser may refuse storage. The page then works without a memory.
function remembered(key, value) {
  const name = `beginnerside/${course.course}/${key}`;
  try {
    return value === undefined ? localStorage.getItem(name) : localStorage.setItem(name, value);
  } catch {
    return null;
  }
}

function rememberLanguage() {
  for (const choice of document.getElementsByName("language")) {
    choice.addEventListener("change", () => {
      document.body.dataset.language = choice.value;
      remembered("language", choice.value);
    });
    if (choice.value === remembered("language")) choice.click();
  }
}

// The modules that this worksheet loads, each after those it needs.
function modulesOf(file, found = new Set()) {
  for (const name of file.ours) {
    if (!found.has(name)) modulesOf(course.modules[name], found).add(name);
  }
  return found;
}

function answerKey(field) {
  return `${article.dataset.name}/${field.dataset.exercise}`;
}

function makeFields() {
  return [...article.querySelectorAll("pre.coq")].map((listing) => {
    const field = document.createElement("textarea");
    field.className = listing.className;
    Object.assign(field.dataset, listing.dataset);
    const saved = field.dataset.exercise ? remembered(answerKey(field)) : null;
    field.value = saved ?? listing.textContent;
    field.rows = field.value.split("\n").length;
    field.readOnly = true;
    listing.replaceWith(field);
    return field;
  });
}

function setUpEditor(editor) {
  const field = editor.getTextArea();
  editor.getWrapperElement().classList.add(...field.classList);
  if (!field.dataset.exercise) {
    editor.getInputField().tabIndex = -1;
    return;
  }
  editor.setOption("readOnly", false);
  const label = document.getElementById("answer-label").textContent;
  editor.setOption("screenReaderLabel", `${label} (${field.dataset.exercise})`);
  editor.on("change", () => {
    editor.save();
    remembered(answerKey(field), field.value);
  });
}

// The same marks as in a student edition, so that the file can be graded.
function saveAnswers(fields) {
  const parts = fields.map(({ value, dataset: { exercise } }) =>
    exercise ? `(* Begin answer: ${exercise} *)\n${value}\n(* End answer: ${exercise} *)\n` : value,
  );
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([parts.join("\n"), "\n"]));
  link.download = `${article.dataset.name}.v`;
  link.click();
}

function startOf(sentence) {
  return sentence.sp.editor.indexFromPos(sentence.start);
}

// Where the rest of its proof is, if this sentence is a step of a worked example.
function restOfExample(sentence) {
  const { editor } = sentence.sp;
  const [text, from] = [editor.getValue(), startOf(sentence)];
  const marks = /\b(Proof|Qed|Defined|Admitted)\./g;
  const before = [...text.slice(0, from).matchAll(marks)].at(-1);
  const [after] = text.slice(from).matchAll(marks);
  if (!editor.getOption("readOnly") || before?.[1] !== "Proof" || after?.[1] !== "Qed") return null;
  return { editor, from, to: from + after.index + after[0].length };
}

function managerClass(CoqManager) {
  const modules = [...modulesOf(course.sheets[place])];
  const files = [course.sheets[place], ...modules.map((name) => course.modules[name])];

  const trusted = [];

  return class extends CoqManager {
    getLoadPath() {
      const folders = new Set(modules.map((name) => name.split(".").slice(0, -1).join(".")));
      const ours = [...folders].map((name) => [name ? name.split(".") : [], [LIBRARIES]]);
      return [...super.getLoadPath(), ...ours];
    }

    // jsCoq cannot load what another Coq has compiled, so the libraries are compiled here first.
    async coqInit() {
      try {
        if (!this.compiled) {
          await this.loadStandardLibrary();
          this.compiled = await this.compileAll();
          await this.reset();
          return;
        }
        for (const [path, content] of this.compiled) this.coq.put(path, content);
        super.coqInit();
      } catch (error) {
        show("failed", ` (${error.message})`);
      }
    }

    loadStandardLibrary() {
      const names = files.flatMap((file) => file.others).flatMap(([root, name]) => [
        ...this.packages.index.findPackageDeps(root ? root.split(".") : null, name.split(".")),
      ]);
      return this.packages.loadDeps([...new Set(names)]);
    }

    async compileAll() {
      const compiled = [];
      this.coq.observers.splice(this.coq.observers.indexOf(this), 1);
      this.coq.config.warn = false;
      this.coq.init({ implicit_libs: true, lib_path: this.getLoadPath() });
      for (const name of modules) {
        const path = `${LIBRARIES}/${name.replaceAll(".", "/")}.v`;
        this.coq.put(path, new TextEncoder().encode(PRELUDE + course.modules[name].text));
        await this.ask(["NewDoc", { top_name: name, lib_init: [] }], "Ready");
        this.coq.refreshLoadPath(this.getLoadPath());
        await this.ask(["Load", path], "Loaded");
        const [, content] = await this.ask(["Compile", `${path}o`], "Compiled");
        compiled.push([`${path}o`, content]);
      }
      this.coq.observers.push(this);
      return compiled;
    }

    ask(command, expected) {
      return new Promise((resolve, reject) => {
        const listening = new AbortController();
        const listener = ({ data: [kind, ...values] }) => {
          if (kind !== expected && !kind.endsWith("Exn")) return;
          listening.abort();
          if (kind === expected) resolve(values);
          else reject(new Error(`${command[1]}: ${values[0].msg ?? values[0]}`));
        };
        this.coq.worker.addEventListener("message", listener, { signal: listening.signal });
        this.coq.sendCommand(command);
      });
    }

    // jsCoq would run all the sentences up to the cursor in one go, which overflows its stack.
    work() {
      const waiting = this.doc.sentences.filter(
        ({ phase, flags }) => phase !== "processed" && phase !== "pending" && !flags.is_comment,
      );
      if (waiting.length < BATCH || waiting.some(({ phase }) => phase !== "added")) {
        return super.work();
      }
      waiting.at(-1).phase = "processing";
      this.coq.exec(waiting.at(-1).coq_sid);
    }

    // An example that is too much for a browser must not bar the way to the exercises below it.
    handleError(state, place, message) {
      const rest = this.doc.stm_id[state] && restOfExample(this.doc.stm_id[state]);
      if (rest) {
        trusted.push(rest);
        this.layout.log(document.getElementById("trusted").innerHTML, "Notice");
      }
      this.resumeAt = rest && this.target;
      super.handleError(state, place, message);
    }

    add(sentence, tip) {
      const at = startOf(sentence);
      const rest = trusted.find(
        ({ editor, from, to }) => editor === sentence.sp.editor && from <= at && at < to,
      );
      if (rest && !sentence.flags.is_comment) {
        sentence.text = at + sentence.text.length >= rest.to ? "Admitted." : "all: idtac.";
      }
      return super.add(sentence, tip);
    }

    goNext(focus, until) {
      this.target = until;
      return super.goNext(focus, until);
    }

    coqCancelled(states) {
      super.coqCancelled(states);
      const target = this.resumeAt;
      this.resumeAt = null;
      while (target && this.goNext(false, target));
    }

    // The log measures all its lines, hidden or not, whenever it gets one more.
    coqLog(level, message) {
      if (level[0] !== "Debug") super.coqLog(level, message);
    }

    // Each use of ring would warn that a browser has no virtual machine.
    feedMessage(state, level, place, message) {
      if (level[0] === "Warning" && JSON.stringify(message).includes("vm-compute-disabled")) return;
      super.feedMessage(state, level, place, message);
    }

    coqReady(state) {
      super.coqReady(state);
      // The next level lists every library that is loaded.
      this.layout.filterLog("Notice");
      this.layout.panel.querySelector("select[name=msg_filter]").value = "2";
      show("ready");
    }

    coqCoqExn(error) {
      super.coqCoqExn(error);
      if (!this.when_ready.isDone()) show("failed", ` (${error.msg})`);
    }

    handleLaunchFailure(error) {
      super.handleLaunchFailure(error);
      show("failed");
    }
  };
}

async function start() {
  if (location.protocol === "file:") return show("offline");
  const base = new URL(course.base, location.href).href;
  const { CoqManager, CmCoqProvider, JsCoq } = await import(`${base}jscoq.js`);
  const fields = makeFields();
  document.getElementById("save").addEventListener("click", () => saveAnswers(fields));
  // jsCoq makes its editors a few at a time, and calls this once for each.
  const trackLineCount = CmCoqProvider.prototype.trackLineCount;
  CmCoqProvider.prototype.trackLineCount = function () {
    trackLineCount.call(this);
    setUpEditor(this.editor);
  };
  window.JsCoq = JsCoq;
  window.coq = new (managerClass(CoqManager))([fields], {
    base_path: base,
    all_pkgs: ["coq"],
    implicit_libs: true,
    debug: false,
    focus: false,
    line_numbers: "restart",
    editor: {
      readOnly: true,
      lineNumbers: false,
      lineWrapping: true,
      viewportMargin: Infinity,
      // Tab leaves the editor, so that the page works from the keyboard.
      extraKeys: { Tab: false, "Shift-Tab": false },
    },
  });
}

for (const other of articles) if (other !== article) other.remove();
document.querySelectorAll("nav a")[place]?.setAttribute("aria-current", "page");
rememberLanguage();
start().catch((error) => show("failed", ` (${error.message})`));
