/* exported drawInJupyter */
/** Draws a figure in a live notebook, with the Plotly that Jupyter serves from the kernel's folder. */
async function drawInJupyter(id) {
  window.tuulPlotly ??= (async () => {
    const labSettings = document.getElementById("jupyter-config-data");
    const base = labSettings
      ? JSON.parse(labSettings.textContent).baseUrl
      : decodeURI(document.body.dataset.baseUrl ?? "/");
    const response = await fetch(`${base}kernelspecs/tuul/plotly.min.js`);
    if (!response.ok) throw new Error(`status ${response.status}`);
    // Evaluated as a CommonJS module, since the classic Notebook's RequireJS would capture a script tag.
    const module = { exports: {} };
    new Function("module", "exports", "define", await response.text())(module, module.exports);
    return module.exports.newPlot ? module.exports : window.Plotly;
  })();
  const places = () => document.querySelectorAll(`[data-figure="${id}"] .tuul-plot`);
  try {
    const Plotly = await window.tuulPlotly;
    for (const element of places()) await drawTuulFigure(Plotly, element);
  } catch (error) {
    window.tuulPlotly = undefined;
    for (const element of places())
      element.append(`Not drawn (${error.message}). Open the notebook with "tuul lab".`);
  }
}
