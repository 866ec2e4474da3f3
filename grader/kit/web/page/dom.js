import { say } from "./course.js";

export const $ = (id) => document.getElementById(id);

// Strings among the children stay text.
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export const button = (label, onclick, className = "") => element("button", { onclick, className }, label);

// A banner under the header. It replaces the one of the same kind; no text removes that.
export function notice(kind, text, ...actions) {
  $(`notice-${kind}`)?.remove();
  if (!text) return;
  const close = button(say("close"), () => notice(kind));
  $("notices").append(element("p", { id: `notice-${kind}` }, element("span", {}, text), ...actions, close));
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/x-python" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
