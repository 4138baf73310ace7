(async () => {
  // One at a time, so that the page can be read and scrolled meanwhile.
  for (const element of document.querySelectorAll(".tuul-plot")) {
    await drawTuulFigure(window.Plotly, element);
    await new Promise((resume) => setTimeout(resume));
  }
})();

// Paper cannot be clicked open.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open], .code)")];
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
