// A student's work on one sheet, kept in the browser's storage at each change.
import { say } from "./course.js";
import { notice } from "./dom.js";
import { SITE, parsed, read, recall, remember, save, unsaved } from "./storage.js";

const MOST_VERSIONS = 20;

export class Work {
  constructor(sheet, onOtherTab) {
    this.sheet = sheet;
    this.key = `${sheet.id}:file`;
    this.versionsKey = `${sheet.id}:versions`;
    this.versions = [];
    // `stub` is the one that the text grew from, and `views` the lines of each question in it.
    this.file = { text: sheet.stub, stub: sheet.stub, views: structuredClone(sheet.views) };
    this.load();
    if (read("") === null && !remember("", 1)) save(this.key, this.file);
    addEventListener("storage", ({ key }) => {
      if (key?.startsWith(`${SITE}${sheet.id}:`) && !unsaved.has(this.key)) {
        const { text } = this.file;
        this.load();
        onOtherTab(this, text !== this.file.text);
      }
    });
  }

  load() {
    const { id } = this.sheet;
    const stored = read(this.key);
    const file = parsed(stored);
    if (typeof file?.text === "string") {
      this.file = { stub: "", views: {}, ...file };
      this.seen = stored;
    }
    this.notes = { states: {}, hints: {}, ...recall(`${id}:notes`) };
    this.gatherVersions();
  }

  gatherVersions() {
    const stored = recall(this.versionsKey);
    const all = [...this.versions, ...(Array.isArray(stored) ? stored : [])].sort((a, b) => b.time - a.time);
    // Each text once, so that repeated resets and undos do not push the real work out.
    const isFirst = (each) => each === all.find(({ file }) => file.text === each.file.text);
    this.versions = all.filter(isFirst).slice(0, MOST_VERSIONS);
  }

  // In a full storage the oldest versions give way, but never the latest. Gives those that stay.
  makeRoom(fits) {
    let versions = this.versions;
    while (!fits(versions) && versions.length > 1) {
      versions = versions.slice(0, -1);
      remember(this.versionsKey, versions);
    }
    return versions;
  }

  get areVersionsSaved() {
    return !unsaved.has(this.versionsKey);
  }

  keep(file, reason) {
    const version = { file: structuredClone(file), reason, time: Date.now() };
    this.versions.unshift(version);
    this.gatherVersions();
    save(this.versionsKey, this.makeRoom((versions) => remember(this.versionsKey, versions)));
    return version;
  }

  // What this tab has not seen is kept before it is written over.
  save() {
    const stored = read(this.key);
    if (stored && stored !== this.seen && parsed(stored)?.text !== this.file.text) {
      this.keep({ text: stored, stub: "", views: {}, ...parsed(stored) }, say("from_tab"));
      this.seen = stored;
      notice("tab", say("other_tab"));
    }
    this.makeRoom(() => remember(this.key, this.file));
    if (save(this.key, this.file)) this.seen = JSON.stringify(this.file);
  }

  // They are no reason to write over another tab's text.
  setViews(views) {
    this.file.views = views;
    if (read(this.key) === this.seen) this.save();
  }

  saveNotes() {
    remember(`${this.sheet.id}:notes`, this.notes);
  }

  // Gives the version that it replaces.
  replace(file, reason) {
    const version = this.keep(this.file, reason);
    this.file = structuredClone(file);
    this.save();
    return version;
  }

  // The questions whose view holds any of lines `first` to `last`.
  showing(first, last) {
    const { views } = this.file;
    return Object.keys(views).filter((id) => views[id][0] <= last && first < views[id][1]);
  }

  // Whether lines `first` to `last` are more than a join, and reach into another question's view.
  reachesAnother(question, first, last) {
    return last - first > 1 && this.showing(first, last).some((id) => id !== question?.id);
  }

  // Lines `first` to `last` became `count` lines. Gives the questions that they belong to.
  linesChanged(first, last, count) {
    const moved = (line) => (line > last ? line + count - (last - first + 1) : Math.min(line, first + count - 1));
    const { views } = this.file;
    const touched = this.showing(first, last);
    for (const [id, [start, end]] of Object.entries(views)) {
      views[id] = [start <= first ? start : moved(start), end <= first ? end : moved(Math.max(end, last + 1))];
    }
    return touched;
  }
}
