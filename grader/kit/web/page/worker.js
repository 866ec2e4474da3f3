// Holds Python. It is first given the addresses of its files, then one job at a time.
const MEGABYTE = 2 ** 20;
const WASM_PAGE = 2 ** 16;
const IMPORTS = `
import sys, warnings
sys.path.insert(0, "/kit")
sys.dont_write_bytecode = True
warnings.simplefilter("ignore")
from grader.kit.web.checker import Checker`;
let checker;
let mostBytes = Infinity;

// Python takes a refusal for a MemoryError. Without one, the browser would end the whole tab.
const { grow } = WebAssembly.Memory.prototype;
WebAssembly.Memory.prototype.grow = function (pages) {
  if (this.buffer.byteLength + pages * WASM_PAGE > mostBytes) throw new RangeError("memory");
  return grow.call(this, pages);
};

function announce(running, seconds, megabytes) {
  mostBytes = running ? megabytes * MEGABYTE : Infinity;
  postMessage({ running, seconds });
}

// Pyodide copies a snapshot into a memory of its initial size, which is too small for ours.
function makeRoom(bytes) {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...parts) => {
    const made = await instantiateStreaming(...parts);
    const { memory } = made.instance.exports;
    memory?.grow(Math.max(0, Math.ceil((bytes - memory.buffer.byteLength) / WASM_PAGE)));
    return made;
  };
}

// The first start gives a snapshot of Python's memory, from which a restart is much faster.
async function start({ files, snapshot }) {
  const fetchBlob = self.fetch.bind(self);
  self.fetch = (url) => fetchBlob(files[String(url).split("/").pop()]);
  if (snapshot) makeRoom(snapshot.length);
  const { loadPyodide } = await import(files["pyodide.mjs"]);
  const pyodide = await loadPyodide({
    indexURL: `${self.origin}/`,
    createPyodideModule: (await import(files["pyodide.asm.mjs"])).default,
    env: { PYTHONHASHSEED: "0" },
    jsglobals: {},
    ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true }),
  });
  const kit = await (await fetch("checker.zip")).arrayBuffer();
  pyodide.unpackArchive(kit, "zip", { extractDir: "/kit" });
  if (!snapshot) pyodide.runPython(IMPORTS);
  const reply = snapshot ? {} : { snapshot: pyodide.makeMemorySnapshot() };
  checker = pyodide.runPython("Checker")("/kit", announce);
  return reply;
}

self.onmessage = async ({ data }) => {
  try {
    postMessage({ reply: checker ? JSON.parse(checker.answer(JSON.stringify(data))) : await start(data) });
  } catch (error) {
    const isOverflow = /call stack|too much recursion/i.test(error?.message);
    postMessage({ death: isOverflow ? "recursion" : "exit", detail: String(error?.message ?? error) });
  }
};
