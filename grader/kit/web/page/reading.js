// The list of questions, and the statement. Their HTML is the course's, never a student's.
import { say } from "./course.js";
import { $, element } from "./dom.js";

const MARKS = { done: "✓", wrong: "✕", waiting: "?", edited: "•", blank: "" };

export const address = (sheet, question) =>
  `#${[sheet.id, question?.id].filter(Boolean).map(encodeURIComponent).join("/")}`;

export function showQuestions(sheet, current, states) {
  const hadFocus = $("questions").contains(document.activeElement);
  const entries = [undefined, ...sheet.questions].map((question) => {
    const link = element("a", { href: address(sheet, question), tabIndex: question === current ? 0 : -1 });
    if (question === current) link.setAttribute("aria-current", "true");
    if (!question) link.append(element("span", { className: "intro" }, say("intro")));
    else {
      const state = states[question.id] ?? "blank";
      link.className = state;
      link.ariaLabel = link.title = `${question.id} ${question.name} (${say(state)})`;
      link.append(element("i", {}, MARKS[state]), element("b", {}, question.id), element("code", {}, question.name));
    }
    return element("li", {}, link);
  });
  $("questions").replaceChildren(...entries);
  if (hadFocus) $("questions").querySelector("[aria-current]").focus();
  const n = sheet.questions.filter((each) => states[each.id] === "done").length;
  Object.assign($("done"), { max: sheet.questions.length, value: n });
  $("count").textContent = say("count", { n, total: sheet.questions.length });
}

export function showStatement(sheet, question, hintsSeen) {
  const part = (innerHTML) => element("div", { innerHTML });
  if (!question) {
    const start = element("a", { href: address(sheet, sheet.questions[0]), className: "primary" }, say("start"));
    const whole = sheet.intro + sheet.questions[0].above + sheet.closing;
    $("statement").replaceChildren(part(whole), element("p", { className: "start" }, start));
    return;
  }
  const before = sheet.questions.slice(0, sheet.questions.indexOf(question));
  const earlier = before.map((each) => each.above).join("");
  const hints = question.hints.slice(0, hintsSeen).map((hint, at) => {
    const title = say("hint_title", { n: at + 1, total: question.hints.length });
    return element("aside", { className: "hint", tabIndex: -1 }, element("b", {}, title), element("p", {}, hint));
  });
  const recall = earlier && element("details", {}, element("summary", {}, say("earlier")), part(earlier));
  $("statement").replaceChildren(part(question.above + question.html), ...hints, recall);
  $("hint").disabled = hints.length >= question.hints.length;
}
