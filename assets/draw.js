/* exported drawTuulFigure */
/** Replaces a figure's text alternative with the figure that its JSON describes. */
async function drawTuulFigure(Plotly, element) {
  const source = element.querySelector('script[type="application/json"]');
  if (!source) return;
  const { data, layout } = JSON.parse(source.textContent);
  element.replaceChildren();
  await Plotly.newPlot(element, data, layout, {
    responsive: true,
    displaylogo: false,
    // Nothing here may reach for the network.
    showSendToCloud: false,
    modeBarButtonsToRemove: ["select2d", "lasso2d", "sendChartToCloud"],
    toImageButtonOptions: { format: "svg" },
  });
  element.dataset.drawn = "true";
}
