// The sheets, the words of the page, and the pins of its libraries.
const response = await fetch(new URL("course.json", import.meta.url));
export const { sheets, texts, libraries } = await response.json();

export const say = (key, values = {}) => texts[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
