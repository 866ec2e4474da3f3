// What is open: a sheet, one of its questions, and the student's file in the editor.
import { say, sheets } from "./course.js";
import { $, button, notice } from "./dom.js";
import { openEditor } from "./editor.js";
import { address, showQuestions, showStatement } from "./reading.js";
import { aside, showResult } from "./results.js";
import { remember } from "./storage.js";
import { Work } from "./work.js";

export const desk = { sheet: undefined, question: undefined, work: undefined, editor: undefined };
const works = new Map();

export const showStates = () => showQuestions(desk.sheet, desk.question, desk.work.notes.states);

export const showHints = () => showStatement(desk.sheet, desk.question, desk.work.notes.hints[desk.question?.id] ?? 0);

export function showFile() {
  const { text, views } = desk.work.file;
  const own = views[desk.question?.id];
  const view = $("whole").checked ? undefined : own;
  notice("missing", desk.question && !own && say("no_place", { name: desk.question.name }));
  desk.editor?.show(address(desk.sheet, view && desk.question), text, view, own, desk.sheet.docstrings);
}

export function goToLine(line) {
  if (!desk.editor?.has(line)) {
    $("whole").checked = true;
    showFile();
  }
  desk.editor?.goTo(line);
}

function onOtherTab(work, hasNewText) {
  if (work !== desk.work) return;
  showStates();
  if (hasNewText) showFile();
}

function onEdit(text, moves) {
  const { work } = desk;
  const { states } = work.notes;
  if (moves.some((move) => work.reachesAnother(desk.question, ...move))) {
    work.keep(work.file, say("before_edit"));
    notice("replaced", say("was_edited"));
  }
  work.file.text = text;
  $("result").classList.add("stale");
  const touched = moves.flatMap((move) => work.linesChanged(...move)).filter((id) => states[id] !== "edited");
  work.save();
  if (touched.length) {
    for (const id of touched) states[id] = "edited";
    work.saveNotes();
    showStates();
  }
}

export async function startEditor() {
  notice("editor");
  try {
    desk.editor = await openEditor(onEdit);
    showFile();
  } catch (error) {
    console.warn(error);
    notice("editor", say("no_editor"), button(say("retry"), startEditor));
  }
}

export function go(sheet, question) {
  if (!works.has(sheet)) works.set(sheet, new Work(sheet, onOtherTab));
  Object.assign(desk, { sheet, question, work: works.get(sheet) });
  const place = address(sheet, question);
  if (location.hash !== place) history[location.hash ? "pushState" : "replaceState"](null, "", place);
  remember("place", place);
  document.body.classList.toggle("reading", !question);
  $("sheet").value = sheet.id;
  $("file-name").textContent = `${sheet.id}.py`;
  $("name").textContent = question?.name ?? "";
  $("line").value = question?.call ?? "";
  showStates();
  showHints();
  showFile();
  showResult(aside(say("keys")), aside(say("public")));
  $("statement").scrollTop = 0;
  $("statement").querySelector(".question")?.scrollIntoView({ block: "nearest" });
  $("questions").querySelector("[aria-current]").scrollIntoView({ block: "nearest", inline: "nearest" });
}

// The sheet and the question that an address names.
export function placeOf(hash) {
  const sheet = sheets.find((each) => `${hash}/`.startsWith(`${address(each)}/`)) ?? sheets[0];
  return [sheet, sheet.questions.find((each) => address(sheet, each) === hash)];
}

export function step(by) {
  const { sheet, question } = desk;
  const at = sheet.questions.indexOf(question) + by;
  if (at >= -1 && at < sheet.questions.length) go(sheet, sheet.questions[at]);
}
