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

const waitingFigures = () => [...document.querySelectorAll(".tuul-plot:has(> script)")];
// Asked for early, so that a page or a report can be printed as soon as it appears.
const preload = () => window.Plotly || window.tuulLoad("plotly.min").catch(reportError);
if (waitingFigures().length) preload();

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
      const [nearest] = waitingFigures().sort((a, b) => distanceOf(a) - distanceOf(b));
      if (!nearest) break;
      if (document.body.classList.contains("busy") && distanceOf(nearest) > 0) {
        await new Promise((resume) => setTimeout(resume, 200));
        continue;
      }
      if (!window.Plotly) await window.tuulLoad("plotly.min");
      await drawTuulFigure(window.Plotly, nearest).catch(reportError);
    }
    // What scrolls sideways must do so by keyboard too.
    for (const box of document.querySelectorAll(".tuul-table, .prose table, .katex-display"))
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
  } finally {
    isDrawing = false;
  }
};
window.tuulDrawAll();

const refitAll = () => {
  if (document.body.classList.contains("busy")) preload();
  for (const plot of document.querySelectorAll(".tuul-plot")) refitTuulFigure(window.Plotly, plot);
};
// A class on the body, or a lower window, can change a figure's type and height but not its width.
new MutationObserver(refitAll).observe(document.body, { attributeFilter: ["class"] });
let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => window.tuulDrawAll().then(refitAll), 300);
});
addEventListener("toggle", () => window.tuulDrawAll(), true);

// Paper cannot be clicked open, and does not wait: Plotly draws before its promise settles.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open], .code)")];
  for (const details of openedForPrint) details.open = true;
  document.documentElement.classList.add("printing");
  refitAll();
  if (window.Plotly)
    for (const plot of waitingFigures()) drawTuulFigure(window.Plotly, plot).catch(reportError);
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
  document.documentElement.classList.remove("printing");
});
