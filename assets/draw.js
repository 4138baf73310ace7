/* exported drawTuulFigure, redrawTuulFigure */
/** Replaces a figure's text alternative with the figure that its JSON describes, and keeps it fitted. */
async function drawTuulFigure(Plotly, element) {
  const source = element.querySelector('script[type="application/json"]');
  if (!source) return;
  const { config, ...figure } = JSON.parse(source.textContent);
  const save = Object.assign(document.createElement("button"), {
    type: "button",
    textContent: "Save as SVG",
  });
  save.className = "tuul-save";
  save.style.cssText = "display:block;margin-left:auto;border:0;background:none;color:#0b66a3;font-size:13px";
  save.onclick = () => Plotly.downloadImage(element, { format: "svg", filename: "figure" });
  element.replaceChildren();
  element.setAttribute("role", "figure");
  element.style.contain = "inline-size paint";
  element.tuul = { config: { ...config, responsive: false, displayModeBar: false } };
  const drawing = redrawTuulFigure(Plotly, element, figure);
  element.append(save);
  element.style.minHeight = "";
  element.querySelector(".plot-container")?.setAttribute("aria-hidden", "true");
  await drawing;
  element.dataset.drawn = "true";
  new ResizeObserver(() => setTimeout(refitTuulFigure, 100, Plotly, element)).observe(element);
}

/** Puts another figure in the place of one that is drawn. */
function redrawTuulFigure(Plotly, element, { data, layout }) {
  const place = tuulPlaceOf(element);
  const state = (element.tuul ??= {});
  // A title that gets shorter as a slider moves must not make the plot jump.
  const top = state.place === JSON.stringify(place) ? element.layout?.margin?.t : 0;
  const fitted = fitTuulFigure({ data, layout }, { ...place, top });
  Object.assign(state, { figure: { data, layout }, place: JSON.stringify(place) });
  return Plotly.react(element, fitted.data, fitted.layout, state.config);
}

/** Fits a drawn figure again if its place has changed. Its slider and hidden series stay as the reader left them. */
function refitTuulFigure(Plotly, element) {
  if (!element.data || !element.clientWidth || element.tuul.place === JSON.stringify(tuulPlaceOf(element)))
    return;
  const { data, layout } = structuredClone(element.tuul.figure);
  data.forEach((trace, index) => (trace.visible = element.data[index]?.visible));
  layout?.sliders?.forEach((slider, index) => {
    slider.active = element.layout.sliders?.[index]?.active;
    layout.title = slider.steps?.[slider.active]?.args?.[1]?.title ?? layout.title;
  });
  return redrawTuulFigure(Plotly, element, { data, layout });
}

/** A style sheet can ask for larger text with `--figure-type`, and limit the height with `--figure-height`. */
function tuulPlaceOf(element) {
  const asked = (name) => parseFloat(getComputedStyle(element).getPropertyValue(name)) || undefined;
  return {
    width: element.clientWidth || 700,
    type: asked("--figure-type"),
    maxHeight: asked("--figure-height"),
  };
}
