// The native inputs of interact and sliderFigure. Only those of interact need the engine.
(() => {
  /** Gives one result the look of another. A drawn figure is redrawn in place, which is quicker and does not blink. */
  window.tuulReplace = async (old, fresh) => {
    const [drawn, next] = [old, fresh].map((node) => node.querySelector(":scope > .tuul-plot"));
    old.dataset.key = fresh.dataset.key;
    if (drawn?.dataset.drawn && next) {
      drawn.ariaLabel = next.ariaLabel;
      await redrawTuulFigure(window.Plotly, drawn, JSON.parse(next.querySelector("script").textContent));
    } else {
      for (const plot of old.querySelectorAll(".tuul-plot[data-drawn]")) window.Plotly.purge(plot);
      old.replaceChildren(...fresh.childNodes);
    }
  };

  function showValue(input, text) {
    input.previousElementSibling.textContent = text;
    input.setAttribute("aria-valuetext", text);
  }

  const sliding = new WeakSet();
  async function slide(input) {
    if (sliding.has(input)) return;
    sliding.add(input);
    try {
      const node = input.closest(".tuul-slider");
      const plot = node.querySelector(".tuul-plot");
      for (let shown; shown !== input.value && node.isConnected;) {
        const { layout, positions } = JSON.parse(node.querySelector(":scope > script").textContent);
        const { data, title, text } = positions[input.value];
        showValue(input, text);
        if (plot.dataset.drawn) {
          shown = input.value;
          await redrawTuulFigure(window.Plotly, plot, { data, layout: { ...layout, title } });
        } else await new Promise((resume) => setTimeout(resume, 50));
      }
    } finally {
      sliding.delete(input);
    }
  }

  function move(input) {
    const node = input.closest(".tuul-controls");
    if (input.type === "range") showValue(input, `${input.value} ${input.dataset.unit}`.trim());
    window.tuulLoad("live").then(
      () => window.tuulMove(node),
      ({ message }) =>
        Object.assign(node.querySelector(".tuul-fault"), { textContent: message, hidden: false }),
    );
  }

  addEventListener("input", ({ target }) => {
    if (target.closest(".tuul-slider")) slide(target);
    else if (target.closest(".tuul-inputs")) move(target);
  });
  addEventListener("click", ({ target }) => {
    if (!target.matches(".tuul-inputs button")) return;
    target.value++;
    move(target);
  });
})();
