"""The site: what a student downloads, and how long they wait, in Chromium on localhost."""

import gzip
from statistics import median
from time import perf_counter

from support import reference
from timing import show
from web import Tab, chromium, publish, serving

from grader.course import find_course, sheet_ids

# From the click to the verdict, and to the picture that follows it, by the page's own clock.
TIMED_CLICK = """id => new Promise((resolve) => {
    const [start, result] = [performance.now(), document.getElementById("result")];
    let verdict;
    const look = () => {
        const seconds = (performance.now() - start) / 1000;
        if (result.ariaBusy === "false") verdict ??= seconds;
        if (verdict && !result.querySelector(".coming")) resolve([verdict, seconds]);
    };
    new MutationObserver(look).observe(result, { attributes: true, childList: true });
    document.getElementById(id).click();
})"""


def sizes(site):
    parts = {
        "the page, five statements": [p for p in site.glob("page-*/*") if p.suffix != ".zip"],
        "the checker": site.glob("page-*/*.zip"),
        "the editor": site.glob("libraries/codemirror*/**/*.*s"),
        "Python": site.glob("libraries/pyodide*/*"),
    }
    for name, paths in parts.items():
        files = [path.read_bytes() for path in paths]
        yield name, sum(map(len, files)) / 1e6, sum(len(gzip.compress(f)) for f in files) / 1e6


def loading(browser, address):
    with browser.new_context() as context:
        start = perf_counter()
        page, times = Tab(context, address).page, []
        for shown in ("#statement h3", ".CodeMirror", "text=Python is ready"):
            page.wait_for_selector(shown)
            times.append(perf_counter() - start)
    return times


def checking(tab, sheet_id):
    tab.open(f"{sheet_id}.py", reference(sheet_id).encode())
    tab.check_all()
    times = []
    for place in tab.page.eval_on_selector_all("nav a:has(code)", "all => all.map(a => a.hash)"):
        tab.go(place.removeprefix("#"))
        times.append(tab.page.evaluate(TIMED_CLICK, "check"))
    assert set(tab.states().values()) == {"done"}
    verdicts, pictures = zip(*times, strict=True)
    whole = tab.page.evaluate(TIMED_CLICK, "check-all")[0]
    return sheet_id, median(verdicts), max(verdicts), max(pictures), whole


def measure_web(options):
    site = options.folder / "site"
    publish(site, "--offline")
    show("The site", ["", "MB", "gzipped"], list(sizes(site)))
    with serving(site) as address, chromium() as browser:
        runs = [loading(browser, f"{address}/#dm/1") for _turn in range(options.repeats)]
        row = list(map(median, zip(*runs, strict=True)))
        show("Seconds to load, with an empty cache", ["statement", "editor", "Python"], [row])
        tab = Tab(browser.new_context(), f"{address}/#dm/1")
        rows = [checking(tab, each) for each in options.sheet or sheet_ids(find_course(None))]
    headers = ["", "one question, median", "slowest", "with its picture", "whole sheet"]
    show("Seconds to check the reference (aim: one question in under 0.5)", headers, rows)
