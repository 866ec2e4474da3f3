// Shows some lines of the file, under the numbers that they have in it.
import { say } from "./course.js";
import { $, element } from "./dom.js";
import { loadLibrary } from "./libraries.js";

const INDENT = 4;

async function loadCodeMirror() {
  for (const [name, address] of Object.entries(await loadLibrary("codemirror"))) {
    await new Promise((onload, onerror) => {
      const made = name.endsWith(".css")
        ? element("link", { rel: "stylesheet", href: address, onload, onerror })
        : element("script", { src: address, onload, onerror });
      document.head.prepend(made);
    });
  }
  return window.CodeMirror;
}

function unindent(editor) {
  const { line, ch } = editor.getCursor();
  const isInIndent = !editor.somethingSelected() && /^ +$/.test(editor.getLine(line).slice(0, ch));
  if (isInIndent) editor.replaceRange("", { line, ch: ch - 1 - ((ch - 1) % INDENT) }, { line, ch }, "+delete");
  else editor.execCommand("delCharBefore");
}

// Tab indents, except after Escape, or while the student is only tabbing through the page.
function letTabOut(editor) {
  let isLeaving = false;
  const onKey = (event) => {
    if (event.key === "Tab") event.codemirrorIgnore = isLeaving ||= !editor.hasFocus();
    else if (event.key !== "Shift") isLeaving = event.key === "Escape";
  };
  addEventListener("keydown", onKey, true);
  addEventListener("pointerdown", () => (isLeaving = false), true);
}

// `onChange` gets the whole new text, and for each change its first line, last line and new count.
export async function openEditor(onChange) {
  const CodeMirror = await loadCodeMirror();
  let [above, below, docstrings] = [[], [], []];
  const documents = new Map(); // by place, so that Ctrl+Z still works on coming back to a question
  const editor = CodeMirror($("editor"), {
    lineNumbers: true,
    lineWrapping: true,
    indentUnit: INDENT,
    tabSize: INDENT,
    matchBrackets: true,
    dragDrop: false,
    screenReaderLabel: say("editor"),
    extraKeys: {
      Tab: () => editor.execCommand(editor.somethingSelected() ? "indentMore" : "insertSoftTab"),
      "Shift-Tab": "indentLess",
      Backspace: unindent,
      "Ctrl-/": "toggleComment",
      "Cmd-/": "toggleComment",
    },
  });
  letTabOut(editor);
  editor.on("changes", (_, changes) => {
    const top = above.length;
    const moves = changes.map(({ from, to, text }) => [top + from.line, top + to.line, text.length]);
    onChange([...above, editor.getValue(), ...below].join("\n"), moves);
  });
  new ResizeObserver(() => editor.refresh()).observe($("editor"));

  function fold() {
    const text = editor.getValue();
    for (const mark of editor.getAllMarks()) if (mark.replacedWith) mark.clear();
    for (const docstring of docstrings.filter((each) => text.includes(each))) {
      const at = text.indexOf(docstring);
      const replacedWith = element("span", { className: "folded" }, `"""${say("folded")}…"""`);
      const [from, to] = [at, at + docstring.length].map((index) => editor.posFromIndex(index));
      const mark = editor.markText(from, to, { replacedWith });
      replacedWith.onclick = () => mark.clear();
    }
  }

  return {
    // The cursor goes to the end of the lines `near`, where the answer is to be written.
    show(place, text, view, near, folded) {
      const lines = text.split("\n");
      const [start, end] = view ?? [0, lines.length];
      [above, below, docstrings] = [lines.slice(0, start), lines.slice(end), folded];
      const shown = lines.slice(start, end).join("\n");
      if (documents.get(place)?.getValue() !== shown) documents.set(place, CodeMirror.Doc(shown, "python"));
      if (documents.get(place) !== editor.getDoc()) editor.swapDoc(documents.get(place));
      editor.setOption("firstLineNumber", start + 1);
      fold();
      if (near) {
        editor.setCursor(near[1] - 1 - start, Infinity);
        editor.scrollIntoView({ from: { line: near[0] - start, ch: 0 }, to: editor.getCursor() }, 40);
      }
    },
    has: (line) => line > above.length && line <= above.length + editor.lineCount(),
    goTo(line) {
      editor.setCursor(line - 1 - above.length, Infinity);
      editor.focus();
    },
    focus: () => editor.focus(),
  };
}
