// Shows what the checker said. All of it is text: a picture is an image, which can run nothing.
import { say } from "./course.js";
import { $, button, element } from "./dom.js";

export function showResult(...parts) {
  $("result").replaceChildren(...parts.flat().filter(Boolean));
  $("result").classList.remove("stale");
  $("result").scrollTop = 0;
}

export const aside = (text) => element("p", { className: "aside" }, text);

export function verdict(state, title, words, ...actions) {
  const heading = element("h2", {}, element("span", {}, title), ...actions);
  return element("div", { className: `verdict ${state}` }, heading, words && element("pre", {}, words));
}

export function questionVerdict(question, result, goTo, action) {
  const { state, status, words, line } = result;
  if (state === "done") return verdict(state, `✓ ${question.name} — ${words}`, "", action);
  const place = line && button(say("line", { n: line }), () => goTo(line), "link");
  return verdict(state, `${question.name} — ${state === "wrong" ? status : say(state)}`, words, place);
}

export function restarts(deaths, names) {
  const depth = deaths.includes("recursion") ? ` ${say("shallow")}` : "";
  return deaths.length > 0 && element("p", { className: "warning" }, say("restarted", { name: names }) + depth);
}

export function details({ warnings = [], printed, picture }, title = say("printed")) {
  const parts = warnings.map((text) => element("p", { className: "warning" }, text));
  if (picture) {
    const image = picture.svg && element("img", { src: `data:image/svg+xml,${encodeURIComponent(picture.svg)}` });
    if (image) image.alt = new DOMParser().parseFromString(picture.svg, "image/svg+xml").documentElement.ariaLabel;
    parts.push(element("figure", {}, image, element("figcaption", {}, picture.caption)));
  }
  if (printed) parts.push(title && element("h3", {}, title), element("pre", { className: "printed" }, printed));
  return parts;
}
