// The browser's storage, which may be full or closed.
import { say } from "./course.js";
import { $, notice } from "./dom.js";

export const SITE = `automates:${new URL("..", import.meta.url).pathname}`; // sites may share an origin
export const unsaved = new Set();

addEventListener("beforeunload", (event) => {
  if (unsaved.size) event.preventDefault();
});

export function read(key) {
  try {
    return localStorage.getItem(SITE + key);
  } catch {
    return null;
  }
}

export function parsed(stored) {
  try {
    return JSON.parse(stored);
  } catch {
    return null;
  }
}

export const recall = (key) => parsed(read(key));

export function remember(key, value) {
  try {
    localStorage.setItem(SITE + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

// For what must not be lost: a failure is said.
export function save(key, value) {
  const isSaved = remember(key, value);
  if (isSaved) unsaved.delete(key);
  else unsaved.add(key);
  if (!(unsaved.size && $("notice-storage"))) notice("storage", unsaved.size && say("cannot_save"));
  $("saved").textContent = say(unsaved.size ? "unsaved" : "saved");
  return isSaved;
}
