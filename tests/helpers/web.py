"""A site on localhost, and a student at Chromium. The CDN's files come from the npm packages."""

import os
import shutil
from contextlib import contextmanager
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from support import run_grade

from grader.kit.web.libraries import CDN, library_files

PATIENCE = 90_000  # milliseconds
cdn_files = cache(library_files)


def publish(folder, *flags):
    done = run_grade("handout", folder, "--web", *flags)
    assert done.returncode == 0, done.stderr


class Handler(SimpleHTTPRequestHandler):
    def end_headers(self):
        self.send_header("Cache-Control", "max-age=600")  # as GitHub Pages does
        super().end_headers()

    def log_message(self, *_arguments):
        pass


@contextmanager
def serving(folder):
    """Gives the folder's address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@contextmanager
def chromium():
    """It can reach no host but this one."""
    from playwright.sync_api import sync_playwright

    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "needs chromium on PATH, or its path in CHROMIUM"
    with sync_playwright() as playwright:
        no_names = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        yield playwright.chromium.launch(executable_path=path, args=[no_names])


def serve_cdn(context, changed=lambda _name, data: data):
    """`changed` gives a file's content, or None to leave its request unanswered."""

    def answer(route):
        name = route.request.url.removeprefix(CDN)
        if (body := changed(name, cdn_files()[name])) is not None:
            route.fulfill(body=body, headers={"Access-Control-Allow-Origin": "*"})

    context.route(f"{CDN}**", answer)


class Tab:
    def __init__(self, context, address):
        self.page, self.errors = context.new_page(), []
        self.page.set_default_timeout(PATIENCE)
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", self._note)
        self.page.goto(address)

    def _note(self, message):
        if "Content Security Policy" in message.text:
            self.errors.append(message.text)

    def text(self, selector):
        return self.page.locator(selector).inner_text()

    def go(self, place):
        self.page.click(f'nav a[href="#{place}"]')
        self.page.wait_for_selector(f'nav a[href="#{place}"][aria-current]')

    def code(self):
        self.page.wait_for_selector(".CodeMirror")
        return self.page.evaluate("document.querySelector('.CodeMirror').CodeMirror.getValue()")

    def write(self, code):
        """In place of all that the editor shows."""
        self.page.click(".CodeMirror", position={"x": 300, "y": 4})
        self.page.keyboard.press("Control+a")
        self.page.keyboard.insert_text(code)

    def result(self):
        self.page.wait_for_selector('#result[aria-busy="false"]')
        return self.text("#result")

    def check(self):
        self.page.keyboard.press("Control+Enter")
        return self.result()

    def check_all(self):
        self.page.click("#check-all")
        return self.result()

    def run(self, line):
        self.page.fill("#line", line)
        self.page.keyboard.press("Enter")
        return self.result()

    def choose(self, name, data):
        self.page.wait_for_selector("#open")
        self.page.set_input_files("#file", {"name": name, "mimeType": "", "buffer": data})

    def open(self, name, data):
        self.choose(name, data)
        self.page.wait_for_selector(f"#notice-replaced:has-text('{name}')")

    def download(self):
        """The file's name and its bytes."""
        with self.page.expect_download() as started:
            self.page.click("#download")
        return started.value.suggested_filename, started.value.path().read_bytes()

    def states(self):
        links = "nav a:has(code)"
        pairs = "links => links.map(a => [a.querySelector('code').textContent, a.className])"
        return dict(self.page.eval_on_selector_all(links, pairs))

    def give(self, **job):
        """A job for the page's own checker, which works on it until `reply`."""
        module = "`./${document.documentElement.dataset.folder}/python.js`"
        self.page.evaluate(f"job => {{ self.reply = import({module}).then(m => m.ask(job)) }}", job)

    def reply(self):
        return self.page.evaluate("self.reply")
