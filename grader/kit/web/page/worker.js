// Holds Python. It is first given the addresses of its files, then one job at a time.
const MEGABYTE = 2 ** 20;
const WASM_PAGE = 2 ** 16;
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

async function start(files) {
  const fetchBlob = self.fetch.bind(self);
  self.fetch = (url) => fetchBlob(files[String(url).split("/").pop()]);
  const { loadPyodide } = await import(files["pyodide.mjs"]);
  const pyodide = await loadPyodide({
    indexURL: `${self.origin}/`,
    createPyodideModule: (await import(files["pyodide.asm.mjs"])).default,
    env: { PYTHONHASHSEED: "0" },
    jsglobals: {},
  });
  const kit = await (await fetch("checker.zip")).arrayBuffer();
  pyodide.unpackArchive(kit, "zip", { extractDir: "/kit" });
  checker = pyodide.runPython(`
import sys, warnings
sys.path.insert(0, "/kit")
sys.dont_write_bytecode = True
warnings.simplefilter("ignore")
from grader.kit.web.checker import Checker
Checker`)("/kit", announce);
  return {};
}

self.onmessage = async ({ data }) => {
  try {
    postMessage({ reply: checker ? JSON.parse(checker.answer(JSON.stringify(data))) : await start(data) });
  } catch (error) {
    const isOverflow = /call stack|too much recursion/i.test(error?.message);
    postMessage({ death: isOverflow ? "recursion" : "exit", detail: String(error?.message ?? error) });
  }
};
