// Downloads a library's files and checks their hashes. Nothing else is ever run.
import { libraries } from "./course.js";

const TYPES = { js: "text/javascript", mjs: "text/javascript", css: "text/css", wasm: "application/wasm" };

export async function blobAddress(url, { integrity, onBytes } = {}) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  const reader = response.body.getReader();
  const chunks = [];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    onBytes?.(read.value.length);
  }
  const type = TYPES[String(url).split(".").pop()];
  const address = URL.createObjectURL(new Blob(chunks, { type }));
  // Given `integrity` at once, fetch would tell of no progress.
  if (integrity) await fetch(address, { integrity });
  return address;
}

// By name, in the order of the pins, the addresses of copies in memory.
export async function loadLibrary(name, onProgress) {
  const files = libraries[name].filter((file) => file.name !== "LICENSE");
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let received = 0;
  const onBytes = (count) => onProgress?.((received += count) / total);
  const load = async ({ name, url, integrity }) => [name, await blobAddress(url, { integrity, onBytes })];
  return Object.fromEntries(await Promise.all(files.map(load)));
}
