/* exported drawTuulFigure, redrawTuulFigure */
/** Replaces a figure's text alternative with the figure that its JSON describes. */
async function drawTuulFigure(Plotly, element) {
  const source = element.querySelector('script[type="application/json"]');
  if (!source) return;
  const { data, layout, config } = JSON.parse(source.textContent);
  element.replaceChildren();
  await Plotly.newPlot(element, data, layout, config);
  element.dataset.drawn = "true";
}

/** Puts another figure in the place of one that is drawn. */
function redrawTuulFigure(Plotly, element, { data, layout }) {
  return Plotly.react(element, data, layout);
}
