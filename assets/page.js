/** Loads one of the report's scripts. On file:// nothing but a script tag can. */
const loading = new Map();
window.tuulLoad = (name) => {
  const load = (resolve, reject) => {
    const src = `assets/${name.split("/").map(encodeURIComponent).join("/")}.js`;
    const onerror = () => {
      loading.delete(name);
      reject(new Error(`${src} is missing. Keep the folder assets beside this page.`));
    };
    document.head.append(Object.assign(document.createElement("script"), { src, onload: resolve, onerror }));
  };
  if (!loading.has(name)) loading.set(name, new Promise(load));
  return loading.get(name);
};

let isDrawing = false;
/** Draws the figures one at a time, the nearest first. While cells run, those out of view wait. */
window.tuulDrawAll = async () => {
  if (isDrawing) return;
  isDrawing = true;
  try {
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      const distanceOf = (plot) => {
        const { top, bottom } = plot.getBoundingClientRect();
        return Math.max(0, top - innerHeight, -bottom);
      };
      const waiting = [...document.querySelectorAll(".tuul-plot > script")].map(
        ({ parentNode }) => parentNode,
      );
      const [nearest] = waiting.sort((a, b) => distanceOf(a) - distanceOf(b));
      if (!nearest) return;
      if (document.body.classList.contains("busy") && distanceOf(nearest) > 0) {
        await new Promise((resume) => setTimeout(resume, 200));
        continue;
      }
      if (!window.Plotly) await window.tuulLoad("plotly.min");
      await drawTuulFigure(window.Plotly, nearest).catch(reportError);
    }
  } finally {
    isDrawing = false;
  }
};
window.tuulDrawAll();

// Paper cannot be clicked open.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open], .code)")];
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
