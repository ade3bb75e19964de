"""The page, worked as a person would work it."""

from pathlib import Path

from selector.reading.documents import parse_document


class Desk:
    def __init__(self, page, url):
        self.page, self.troubles = page, []
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: self.troubles.append(str(error)))
        page.on("console", lambda line: "Content Security" in line.text and self.troubles.append(line.text))
        own = (url, f"blob:{url}")
        page.on("request", lambda request: request.url.startswith(own) or self.troubles.append(request.url))
        page.goto(url)
        page.locator("header:not([inert]), #sign-in[open]").wait_for()

    def ready(self):
        self.page.locator("header:not([inert])").wait_for()

    def reload(self):
        self.page.reload()
        self.ready()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()

    def field(self, label):
        return self.page.get_by_label(label, exact=True).filter(visible=True).first

    def type(self, entries):
        for label, text in entries.items():
            self.field(label).fill(text)

    def unfold(self, summary):
        self.page.locator("summary", has_text=summary).first.click()

    def drop(self, files):
        """Let go of files, given by name with their text, over the page."""
        carry = """(files) => {
            const carried = new DataTransfer();
            for (const [name, text] of Object.entries(files)) carried.items.add(new File([text], name));
            return carried;
        }"""
        self.page.dispatch_event("body", "drop", {"dataTransfer": self.page.evaluate_handle(carry, files)})

    def project_verdict(self):
        return self.page.locator("#project-verdict:not(.working, .idle, .outdated, .pricing)").inner_text()

    def edit(self, label, text):
        """Change a cell of the project's table, and wait for the answer."""
        self.field(label).fill(text)
        self.field(label).press("Enter")
        return self.project_verdict()

    def tags(self):
        """By tag: what is offered, the promise and the price."""
        read = """(rows) => rows.map((row) => [
            row.querySelector("input").value,
            [...row.cells].slice(7, 10).map((cell) => cell.innerText.replaceAll("\\xa0", " ").trim()),
        ])"""
        return dict(self.page.locator(".tags tbody tr").evaluate_all(read))

    def trouble(self):
        return self.page.locator("#notice.trouble span").inner_text()

    def sample(self, name):
        self.press("Samples…")
        self.press(name)

    def open(self, content, name="job.yaml"):
        with self.page.expect_file_chooser() as chooser:
            self.press("Open…")
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})
        self.page.get_by_text(name).first.wait_for()

    def solve(self):
        self.press("Solve")
        return self.verdict()

    def verdict(self):
        return self.page.locator("#verdict:not(.working, .idle, .outdated)").inner_text()

    def fault_at(self, label):
        field = self.field(label).and_(self.page.locator("[aria-invalid]"))
        return self.page.locator(f"#{field.get_attribute('aria-describedby')}").inner_text()

    def table(self, title):
        rows = self.page.get_by_role("region", name=title, exact=True).locator("tbody tr")
        return rows.evaluate_all("(rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText))")

    def download(self, button):
        with self.page.expect_download() as started:
            self.press(button)
        return started.value.suggested_filename, Path(started.value.path()).read_bytes()

    def job(self):
        return parse_document(self.download("Download job")[1], None).data
