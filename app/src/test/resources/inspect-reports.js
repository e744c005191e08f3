// Looks into each framed report for requests, overflow and labels that meet, and writes what it finds.
window.addEventListener("load", () => {
  const faults = [];
  const frames = [...document.querySelectorAll("iframe")];
  for (const frame of frames) {
    const page = frame.contentDocument;
    const fault = (what) => faults.push(`${frame.getAttribute("src")} at ${frame.width}: ${what}`);
    if (!page.querySelector("svg")) fault("no plot");
    for (const request of frame.contentWindow.performance.getEntriesByType("resource")) fault(`requests ${request.name}`);
    if (page.documentElement.scrollWidth > page.documentElement.clientWidth) fault("overflows");
    for (const svg of page.querySelectorAll("svg")) {
      const outer = svg.getBoundingClientRect();
      const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
      labels.forEach(([text, a], i) => {
        if (a.left < outer.left - 1 || a.right > outer.right + 1 || a.top < outer.top - 1 || a.bottom > outer.bottom + 1) {
          fault(`${text} is cut off`);
        }
        for (const [other, b] of labels.slice(0, i)) {
          if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) fault(`${text} meets ${other}`);
        }
      });
    }
  }
  document.querySelector("pre").textContent = `${frames.length} pages, faults: [${faults.join("\n")}]`;
});
