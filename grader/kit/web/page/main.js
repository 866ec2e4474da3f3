// Ties the controls of index.html to what they do.
import { check, checkAll, tryLine } from "./checking.js";
import { sheets } from "./course.js";
import { desk, go, placeOf, showFile, showHints, startEditor, step } from "./desk.js";
import { $, download, element } from "./dom.js";
import { startPython } from "./python.js";
import { bringUpToDate, open, reset, showVersions } from "./replacing.js";
import { recall } from "./storage.js";

const ARROWS = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const PAGES = { PageDown: 1, PageUp: -1 };

function visit(hash) {
  go(...placeOf(hash));
  bringUpToDate(desk.work);
}

function giveHint() {
  const { hints } = desk.work.notes;
  hints[desk.question.id] = (hints[desk.question.id] ?? 0) + 1;
  desk.work.saveNotes();
  showHints();
  [...document.querySelectorAll(".hint")].pop().focus();
}

function goToEditor() {
  if (!desk.question) step(1);
  desk.editor?.focus();
}

function shortcut(event) {
  const isCommand = event.ctrlKey || event.metaKey;
  if ($("history").open) return;
  if (isCommand && ["Enter", "s"].includes(event.key)) check();
  else if (event.altKey && event.key in PAGES) step(PAGES[event.key]);
  else if (!event.altKey && event.key in ARROWS && $("questions").contains(event.target)) step(ARROWS[event.key]);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

const clicks = {
  skip: goToEditor,
  versions: showVersions,
  close: () => $("history").close(),
  open: () => $("file").click(),
  download: () => download(`${desk.sheet.id}.py`, desk.work.file.text),
  previous: () => step(-1),
  following: () => step(1),
  whole: showFile,
  reset,
  check,
  "check-all": checkAll,
  hint: giveHint,
};
for (const [id, action] of Object.entries(clicks)) $(id).onclick = action;
$("file").onchange = open;
$("try").onsubmit = tryLine;
$("sheet").append(...sheets.map(({ id, title }) => element("option", { value: id }, title)));
$("sheet").disabled = sheets.length === 1;
$("sheet").onchange = () => visit(`#${encodeURIComponent($("sheet").value)}`);
addEventListener("hashchange", () => visit(location.hash));
addEventListener("keydown", shortcut, true);

$("page").hidden = false;
startEditor();
startPython();
visit(location.hash || String(recall("place")));
