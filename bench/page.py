"""Times how long a change to a fit of 1,000 rows takes to show on the page, in headless Chromium."""
import json
import os
import re
import shutil
import statistics
import subprocess
import urllib.request

from processes import data, lives

# From the change to the first frame after the plots are in place.
CHANGE = """
const [id, value, done] = arguments, control = document.getElementById(id), outcome = document.getElementById('outcome');
const start = performance.now();
new MutationObserver((records, watcher) => {
  if (!['done', 'refused'].includes(outcome.dataset.phase)) return;
  watcher.disconnect();
  requestAnimationFrame(() => setTimeout(() => done([outcome.dataset.phase, performance.now() - start])));
}).observe(outcome, {attributeFilter: ['data-phase']});
control.value = value;
control.dispatchEvent(new Event(control.matches('select') ? 'change' : 'input'));
"""


def measure(call, address):
    def change(control, value):
        phase, millis = call("/execute/async", script=CHANGE, args=[control, value])
        assert phase == "done", f"{control} = {value} was refused"
        return millis

    def element(selector):
        return next(iter(call("/element", using="css selector", value=selector).values()))

    call("/timeouts", implicit=20000)
    call("/url", url=address)
    element("#questions input")
    call(f"/element/{element('#files')}/value", text=str(data(lives, 1000).resolve()))
    element("[data-phase=done]")
    change("role:2", "stresses")
    # No value repeats, so that no answer comes from the server's cache.
    typed, chosen = [], []
    for step in range(20):
        typed.append(change('f:["use","celsius"]', str(30 + step)))
        chosen.append(change('f:["model"]', ["lognormal", "weibull"][step % 2]))
    for name, times in [("a typed use condition", typed), ("another model", chosen)]:
        print(f"{name}: first {times[0]:.0f} ms, median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


def main():
    flags = ["--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    server = subprocess.Popen(["./perdure", "serve", "--no-browser"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True)
    try:
        port = next(found[1] for line in driver.stdout if (found := re.search(r"successfully on port (\d+)", line)))
        root = f"http://127.0.0.1:{port}/session"

        def call(path, **body):
            return json.load(urllib.request.urlopen(root + path, json.dumps(body).encode()))["value"]

        options = {"binary": shutil.which("chromium"), "args": flags}
        root += "/" + call("", capabilities={"alwaysMatch": {"goog:chromeOptions": options}})["sessionId"]
        try:
            measure(call, server.stdout.readline().strip())
        finally:
            urllib.request.urlopen(urllib.request.Request(root, method="DELETE"))
    finally:
        server.terminate()
        driver.terminate()


if __name__ == "__main__":
    main()
