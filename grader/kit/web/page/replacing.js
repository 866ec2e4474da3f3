// All that replaces the student's file: each keeps the old one, and offers it back.
import { judged } from "./checking.js";
import { say, sheets } from "./course.js";
import { desk, go, showFile, showStates } from "./desk.js";
import { $, button, download, element, notice } from "./dom.js";
import { ask } from "./python.js";
import { showResult } from "./results.js";

const MOST_BYTES = 2 ** 22; // that are read of a file: the checker refuses much less

const downloader = (work, { file }, label) => button(label, () => download(`${work.sheet.id}.py`, file.text));

function replace(work, file, reason, news) {
  const version = work.replace(file, reason);
  work.notes.states = {};
  const undo = button(say("undo"), () => restore(work, version));
  if (work.areVersionsSaved) notice("replaced", news, undo);
  else notice("replaced", `${news} ${say("kept_here")}`, undo, downloader(work, version, say("download_old")));
  if (work === desk.work) {
    showFile();
    showStates();
    if ($("result").ariaBusy !== "true") showResult();
  }
  judged(work, { kind: "check" });
}

const restore = (work, { file }) => replace(work, file, say("before_restore"), say("was_restored"));

// Python rewrites the text. If the student has typed meanwhile, it starts again from that.
async function rewritten(work, job, reason, news) {
  const { text, stub } = work.file;
  const { sheet } = work;
  const reply = await ask({ sheet: sheet.id, text, stub: sheet.stub, old: stub, ...job });
  if (reply.refused) notice("replaced", reply.refused);
  else if (reply.elsewhere) {
    const other = sheets.find(({ id }) => id === reply.elsewhere);
    go(other, other.questions[0]);
    rewrite(desk.work, job, reason, news);
  } else if (text !== work.file.text) await rewritten(work, job, reason, news);
  else {
    const grownFrom = job.kind === "reset" ? stub : sheet.stub; // a reset brings no new question
    replace(work, { text: reply.text, views: reply.views, stub: grownFrom }, reason, news);
  }
}

// It may take a while: that is said, and a check that is asked for meanwhile waits for the new text.
function rewrite(work, job, reason, news) {
  notice("replaced", say("rewriting"));
  work.rewritten = rewritten(work, job, reason, news);
}

export function reset() {
  const { id, name } = desk.question;
  rewrite(desk.work, { kind: "reset", question: id }, say("before_reset", { name }), say("was_reset", { name }));
}

export async function open() {
  const [chosen] = $("file").files;
  if (!chosen) return;
  const bytes = [...new Uint8Array(await chosen.slice(0, MOST_BYTES).arrayBuffer())];
  $("file").value = "";
  const named = sheets.find(({ id }) => chosen.name.split(/[ .(]/)[0] === id);
  if (named && named !== desk.sheet) go(named, named.questions[0]);
  const file = chosen.name;
  rewrite(desk.work, { kind: "open", name: file, bytes }, say("before_open", { file }), say("was_opened", { file }));
}

// Once for each sheet in a visit: the site may have changed since the work was saved.
const greeted = new Set();
export function bringUpToDate(work) {
  if (greeted.has(work)) return;
  greeted.add(work);
  if (work.file.stub === work.sheet.stub) judged(work, { kind: "check" });
  else rewrite(work, { kind: "renew" }, say("before_renew"), say("was_renewed"));
}

export function showVersions() {
  const { work } = desk;
  const entries = work.versions.map((version) => {
    const time = new Date(version.time).toLocaleString(document.documentElement.lang);
    const back = () => {
      $("history").close();
      restore(work, version);
    };
    const label = element("span", {}, version.reason, element("small", {}, time));
    const actions = [downloader(work, version, say("download")), button(say("restore"), back, "outlined")];
    return element("li", {}, label, ...actions);
  });
  $("kept").replaceChildren(...(entries.length ? entries : [element("li", {}, say("no_versions"))]));
  $("history").showModal();
}
