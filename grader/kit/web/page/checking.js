// Check, Check all, and Try a call.
import { say } from "./course.js";
import { desk, go, goToLine, showStates } from "./desk.js";
import { $, button, element } from "./dom.js";
import { ask } from "./python.js";
import { aside, details, questionVerdict, restarts, showResult, verdict } from "./results.js";

let latest; // only the last thing that the student asked for is shown

// Runs a job on the file. The states are those of the text that was sent, if it is still there.
export async function judged(work, job, isWanted = () => false) {
  const { text, stub } = work.file;
  const reply = await ask({ sheet: work.sheet.id, text, stub, ...job }, isWanted);
  if (reply.results && work.file.text === text) {
    for (const [id, { state }] of Object.entries(reply.results)) work.notes.states[id] = state;
    work.saveNotes();
    showStates();
    // Apart, so that the verdict does not wait for it.
    ask({ kind: "locate", sheet: work.sheet.id, text, stub }).then(({ views }) => {
      if (views && work.file.text === text) work.setViews(views);
    });
  }
  return reply;
}

async function shown(job, describe) {
  const { work, question } = desk;
  const turn = (latest = {});
  showResult(aside(say("checking")));
  $("result").ariaBusy = "true";
  await work.rewritten;
  const reply = await judged(work, job, () => turn === latest);
  if (turn !== latest) return;
  if (work === desk.work && question === desk.question) {
    showResult(reply.refused ? verdict("wrong", say("result"), reply.refused) : describe(reply));
    $("result").scrollIntoView({ block: "nearest" });
  }
  $("result").ariaBusy = "false";
}

// Holds the place of the picture, which the verdict does not wait for.
function comingPicture(sheet) {
  const place = element("div", { className: "coming", hidden: true });
  ask({ kind: "draw", sheet: sheet.id }, () => false).then(({ picture }) => place.replaceWith(...details({ picture })));
  return place;
}

export function check() {
  const { sheet, question } = desk;
  if (!question) return;
  const following = sheet.questions[sheet.questions.indexOf(question) + 1];
  const onwards = () => {
    go(sheet, following);
    desk.editor?.focus();
  };
  const action = following ? button(`${say("next")} ›`, onwards, "link") : button(say("check_all"), checkAll, "link");
  shown({ kind: "check", question: question.id }, ({ results, warnings, deaths }) => [
    questionVerdict(question, results[question.id], goToLine, action),
    restarts(deaths, question.name),
    comingPicture(sheet),
    ...details({ ...results[question.id], warnings }),
  ]);
}

export function checkAll() {
  const { sheet } = desk;
  shown({ kind: "check" }, ({ results, warnings, current, deaths }) => {
    const told = sheet.questions.filter(({ id }) => id === current || ["wrong", "waiting"].includes(results[id].state));
    const verdicts = told.map((question) =>
      questionVerdict(question, results[question.id], (line) => {
        go(sheet, question);
        goToLine(line);
      }),
    );
    const end = !current && verdict("done", `✓ ${say("all_done")}`, say("hand_in", { file: `${sheet.id}.py` }));
    return [end, restarts(deaths, `${sheet.id}.py`), ...details({ warnings }), ...verdicts, aside(say("public"))];
  });
}

export function tryLine(event) {
  event.preventDefault();
  const line = $("line").value;
  shown({ kind: "run", line }, (reply) => [
    element("pre", { className: "asked" }, line.replace(/^\s*(>>>\s*)?/, ">>> ")),
    ...details(reply, ""),
    reply.error && element("div", { className: "verdict wrong" }, element("pre", {}, reply.error)),
  ]);
}
