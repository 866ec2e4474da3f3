// Gives jobs to the worker, one at a time, and replaces it when a student's code hangs or kills it.
import { say } from "./course.js";
import { $, button, notice } from "./dom.js";
import { blobAddress, loadLibrary } from "./libraries.js";

let files; // kept in memory: a restart needs no network, and outlives the site's next version
let snapshot;
let started;
let queue = Promise.resolve();

function show(text, percent) {
  $("python").textContent = text;
  $("loading").hidden = percent === undefined;
  if (percent < 100) $("loading").value = percent;
  else $("loading").removeAttribute("value");
}

// Gives { reply }, or { death } with the request that was `running` then, if any.
function exchange(worker, message) {
  return new Promise((resolve) => {
    let running, timer;
    worker.onerror = (event) => resolve({ death: "exit", detail: event.message });
    worker.onmessage = ({ data }) => {
      clearTimeout(timer);
      if (!("running" in data)) return resolve({ ...data, running });
      running = data.running;
      if (running) timer = setTimeout(() => resolve({ death: "time", running }), 1000 * data.seconds);
    };
    worker.postMessage(message);
  });
}

async function download() {
  const onProgress = (share) => {
    const n = Math.floor(100 * share);
    if (started) show(say("loading", { n }), n);
  };
  const own = (name) => blobAddress(new URL(name, import.meta.url));
  const parts = [loadLibrary("pyodide", onProgress), own("checker.zip"), own("worker.js")];
  const [pyodide, kit, script] = await Promise.all(parts);
  return { ...pyodide, "checker.zip": kit, script };
}

async function launch() {
  notice("python");
  if (!files) show(say("loading", { n: 0 }), 0);
  files ??= await download();
  show(say("starting"), 100);
  const worker = new Worker(files.script, { type: "module" }); // a blob keeps the page's policy
  const { reply, death, detail } = await exchange(worker, { files, snapshot });
  if (death) {
    worker.terminate();
    throw new Error(detail);
  }
  snapshot ??= reply.snapshot;
  show(say("ready"));
  return worker;
}

export function startPython() {
  return (started ??= launch().catch((error) => {
    started = undefined;
    show("");
    console.warn(error);
    notice("python", say("no_python"), button(say("retry"), startPython));
  }));
}

async function perform(job, isWanted) {
  const fatal = {};
  for (;;) {
    const worker = await startPython();
    if (!worker) return { refused: say("no_python") };
    const { reply, death, running, detail } = await exchange(worker, { ...job, fatal });
    if (reply) return { ...reply, deaths: Object.values(fatal) };
    worker.terminate();
    started = undefined;
    if (!running || running in fatal) return { refused: `${say("broken")}\n${detail}` };
    if (!isWanted()) {
      startPython();
      return { refused: say("restarted", { name: `${job.sheet}.py` }) };
    }
    fatal[running] = death;
  }
}

// Never fails: a job that could not be done is `refused`, with the reason.
// After a restart, it is done again only if it `isWanted` still.
export const ask = (job, isWanted = () => true) => (queue = queue.then(() => perform(job, isWanted)));
