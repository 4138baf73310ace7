/* exported fitTuulFigure */
/**
 * A copy of a figure, laid out for a place: its `width`, and optionally a `height` or `maxHeight`, a `type` that
 * scales all text, and the least room for the title, `top`.
 */
function fitTuulFigure(figure, { width, height, maxHeight, type = 1, top = 0 }) {
  const isNarrow = width < 560 * type;
  const scale = type * (isNarrow ? 0.85 : 1);
  const copy = (value, key) => {
    if (Array.isArray(value)) return typeof value[0] === "object" ? value.map(copy) : value;
    if (!value || typeof value !== "object") return value;
    const own = Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copy(part, name)]));
    return /font$/.test(key) && own.size > 0 ? { ...own, size: Math.max(10, own.size * scale) } : own;
  };
  const { data, layout } = copy({ data: figure.data, layout: { font: { size: 12 }, ...figure.layout } });
  const size = layout.font.size ?? 12;
  const margin = (layout.margin = { t: 60, r: 24, b: 60, l: 70, ...layout.margin });
  // The plotting area. What goes around it adds to the figure's height.
  const area = { height: (layout.height ?? 480) - margin.t - margin.b };
  const keys = (pattern) => Object.keys(layout).filter((key) => pattern.test(key));
  const linesOf = (text) => (text ? String(text).split("<br>") : []);
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  pen.font = `100px ${layout.font.family ?? "Verdana"}`;
  const measure = (line) => pen.measureText(line.replace(/<[^>]*>|&(?=\w+;)/g, "")).width / 100;
  const widest = (texts, at) =>
    at * texts.flatMap(linesOf).reduce((most, line) => Math.max(most, measure(line)), 0);
  const joinLines = (text, separator, fits) =>
    text
      .split(separator)
      .reduce((all, next) => all + (fits(linesOf(all).at(-1) ?? "", next) ? " " : "<br>") + next);
  const wrap = (text, room, at) =>
    joinLines(String(text), " ", (line, word) => widest([`${line} ${word.split("<br>")[0]}`], at) <= room);

  if (isNarrow) Object.assign(margin, { l: Math.min(margin.l, 4.2 * size), r: Math.min(margin.r, 12) });
  const isMap =
    layout.yaxis?.scaleanchor && layout.yaxis.range && layout.xaxis?.range && layout.xaxis.constrain;
  const span = ({ range }) => range[1] - range[0];
  const mapShape = () => ((layout.yaxis.scaleratio ?? 1) * span(layout.yaxis)) / span(layout.xaxis);
  if (isMap && isNarrow) cropMap();
  fitTitles();
  const rows = categories("y");
  if (rows.length) fitRowLabels();
  area.width = width - margin.l - margin.r;
  if (isNarrow && !rows.length) reflow();
  const legendBelow = moveLegend();
  const bars = data.flatMap(
    (trace) => (trace.showscale !== false && trace.colorbar) || trace.marker?.colorbar || [],
  );
  if (bars.length && !isNarrow) area.width -= 5 * size;
  fitColumnLabels();
  if (isNarrow) wrapAxisTitles("x", layout.grid?.columns > 1 ? area.width / 2 : area.width);
  const below = [...(isNarrow ? bars.map(moveColourBar) : []), ...legendBelow];
  const offsets = below.map(({ height }) => (margin.b += height) - height);
  if (height) area.height = Math.max(1, height - margin.t - margin.b);
  if (maxHeight) area.height = Math.max(160, Math.min(area.height, maxHeight - margin.t - margin.b));
  below.forEach(({ part }, index) =>
    Object.assign(part, { y: -offsets[index] / area.height, yanchor: "top" }),
  );
  wrapAxisTitles("y", area.height / (layout.grid?.rows ?? 1) + 40);
  thinPointLabels();
  // A finger on a narrow figure should scroll the page.
  if (isNarrow) layout.dragmode ??= false;
  return { data, layout: { ...layout, width, height: Math.round(area.height + margin.t + margin.b) } };

  function fitTitles() {
    const steps = (layout.sliders ?? []).flatMap((slider) => slider.steps ?? []);
    const titles = [layout.title, ...steps.map(({ args }) => args?.[1]?.title)].filter(
      (title) => title?.text,
    );
    const heights = titles.map((title) => {
      // A stored figure's lines were broken after so many letters. The breaks before its remarks stay.
      const rewrap = (part, letters, at) => {
        const wasFull = (line, next) =>
          line.length + next.split(" ")[0].length >= letters && !/^(Data:|SIMULATED)/.test(next);
        if (part?.text) part.text = wrap(joinLines(part.text, "<br>", wasFull), 0.98 * width - 4, at);
        return 1.36 * at * linesOf(part?.text).length;
      };
      const at = title.font?.size ?? 1.4 * size;
      const height = rewrap(title, 72, at) + rewrap(title.subtitle, 110, title.subtitle?.font?.size ?? size);
      // Plotly hangs one line by its top, but several by the first one's baseline.
      if (title.yanchor === "top") title.pad = { t: 14 + (linesOf(title.text).length > 1 ? 0.74 * at : 0) };
      return 34 + height;
    });
    if (titles.length) margin.t = Math.round(Math.max(top, ...heights));
  }

  function categories(along) {
    const { type, ticktext } = layout[`${along}axis`] ?? {};
    return type === "category" && !ticktext ? [...new Set(data.flatMap((trace) => trace[along] ?? []))] : [];
  }

  function fitRowLabels() {
    const at = layout.yaxis.tickfont?.size ?? size;
    const ticktext = rows.map((label) => wrap(label, 0.28 * width, at));
    const lines = Math.max(...ticktext.map((label) => linesOf(label).length));
    if (lines > 1) {
      Object.assign(layout.yaxis, { tickvals: rows, ticktext });
      area.height = Math.max(area.height, rows.length * lines * 1.3 * at);
    }
    if (isNarrow && widest(ticktext, at) > 0.2 * width) delete layout.yaxis.title;
    margin.l = widest(ticktext, at) + 10 + (layout.yaxis.title?.text ? 2 * size : 0);
  }

  /** Labels lie flat or stand upright, since a slanted one seems to belong to the next column. */
  function fitColumnLabels() {
    for (const key of keys(/^xaxis\d*$/)) layout[key].autotickangles ??= [0, -90];
    const columns = categories("x");
    if (!columns.length) return;
    const [slot, at] = [area.width / columns.length, layout.xaxis.tickfont?.size ?? size];
    const length = widest(columns, at);
    const isUpright = length + 4 > slot && length > 1.5 * at;
    const dtick = Math.ceil((isUpright ? 1.1 * at : length + 4) / slot);
    Object.assign(layout.xaxis, { tickangle: isUpright ? -90 : 0, dtick: layout.xaxis.dtick ?? dtick });
    if (isUpright) margin.b += length - at;
    for (const trace of data.filter(({ type, text }) => type === "heatmap" && Array.isArray(text))) {
      const fitting = Math.min(
        trace.textfont?.size ?? size,
        (slot - 3) / widest([...new Set(trace.text.flat())], 1),
      );
      if (fitting < 9) delete trace.texttemplate;
      else trace.textfont = { ...trace.textfont, size: fitting };
    }
  }

  function wrapAxisTitles(along, room) {
    const titles = keys(RegExp(`^${along}axis\\d*$`)).flatMap((key) => layout[key].title ?? []);
    for (const title of titles) if (title.text) title.text = wrap(title.text, room, 1.2 * size);
    if (along === "x")
      margin.b += 1.5 * size * Math.max(0, ...titles.map(({ text }) => linesOf(text).length - 1));
  }

  function reflow() {
    const [roses, panels] = [keys(/^polar\d*$/), keys(/^xaxis\d*$/)];
    const across = Math.max(1, Math.floor(width / (165 * type)));
    if (roses.length > 1) reflowRoses(roses, Math.min(across, roses.length));
    else if (layout.grid?.pattern === "independent") regrid(panels, Math.min(across, layout.grid.columns));
    else if (panels.length > 1 && keys(/^yaxis/).length === 1 && panels.every((key) => layout[key].domain))
      stack(panels);
    else area.height = Math.min(area.height, (isMap ? mapShape() : 0.92) * area.width);
  }

  function reflowRoses(roses, across) {
    [margin.l, margin.r, area.width] = [2, 2, width - 4];
    const [down, side] = [Math.ceil(roses.length / across), area.width / across];
    const headings = layout.annotations?.length === roses.length ? layout.annotations : [];
    for (const heading of headings) heading.text = wrap(heading.text, side - 12, size);
    const head = 1.3 * size * Math.max(1, ...headings.map(({ text }) => linesOf(text).length)) + 24;
    area.height = down * (side - 12 + head);
    roses.forEach((key, panel) => {
      const [x, y] = [((panel % across) + 0.5) / across, 1 - Math.floor(panel / across) / down];
      const half = (side / 2 - 18) / area.width;
      layout[key].domain = {
        x: [x - half, x + half],
        y: [y - 1 / down + 24 / area.height, y - head / area.height],
      };
      Object.assign(headings[panel] ?? {}, { x, y });
      const { angularaxis, radialaxis } = layout[key];
      const everyOther = (axis) => axis?.ticktext?.map((text, index) => (index % 2 ? "" : text));
      if (angularaxis?.ticktext?.length > 4) angularaxis.ticktext = everyOther(angularaxis);
      if (radialaxis?.ticktext?.length > 2) radialaxis.ticktext = everyOther(radialaxis);
    });
  }

  function regrid(panels, columns) {
    const [x, y] = [layout[panels.at(-1)].title, layout.yaxis?.title];
    layout.grid = { ...layout.grid, columns, rows: Math.ceil(panels.length / columns), xgap: 0.2, ygap: 0.2 };
    area.height = layout.grid.rows * Math.min(240, (1.2 * area.width) / columns);
    // Only where the panels shared their titles.
    if (layout.yaxis2?.title?.text) return;
    panels.forEach((key, panel) => {
      layout[key].title = panel >= panels.length - columns ? { ...x } : {};
      (layout[key.replace("x", "y")] ??= {}).title = panel % columns ? {} : { ...y };
    });
  }

  /** Panels that stood side by side on one y axis. */
  function stack(panels) {
    for (const key of panels) {
      const [id, [left, right]] = [key.slice(5), layout[key].domain];
      for (const note of layout.annotations ?? [])
        if (note.xref === "paper" && note.x >= left && note.x <= right)
          Object.assign(note, {
            xref: `x${id} domain`,
            yref: `y${id} domain`,
            x: (note.x - left) / (right - left),
          });
      layout[key] = { ...layout[key], domain: undefined, anchor: `y${id}` };
      layout[`yaxis${id}`] = structuredClone(layout.yaxis);
    }
    for (const trace of data) trace.yaxis = trace.xaxis?.replace("x", "y");
    layout.grid = { pattern: "independent", columns: 1, rows: panels.length, ygap: 0.3 };
    area.height = 250 * panels.length;
  }

  /** The stations get the room of the axes and of the empty sides. */
  function cropMap() {
    const xs = data.filter(({ mode }) => mode?.includes("markers")).flatMap(({ x }) => x);
    const [[west, east], least, most] = [layout.xaxis.range, Math.min(...xs), Math.max(...xs)];
    const rim = Math.max(0.15 * (most - least), (0.5 * (east - west) - (most - least)) / 2);
    if (xs.length) layout.xaxis.range = [Math.max(west, least - rim), Math.min(east, most + rim)];
    for (const axis of [layout.xaxis, layout.yaxis]) Object.assign(axis, { visible: false, title: {} });
    Object.assign(margin, { l: 2, r: 2, b: 8 });
    for (const { marker } of data)
      if (Array.isArray(marker?.size)) marker.size = marker.size.map((own) => 0.6 * own);
  }

  function moveLegend() {
    const named = data.filter(({ name, showlegend }) => name && showlegend !== false);
    if (!(layout.showlegend ?? data.length > 1) || !named.length) return [];
    const names = () => named.filter(({ visible }) => visible !== false).map(({ name }) => name);
    const entry = () => widest(names(), size) + 48;
    if (!isNarrow && layout.legend?.orientation !== "h" && entry() < 0.3 * width) {
      area.width -= entry();
      return [];
    }
    for (const trace of named) trace.name = wrap(trace.name, width - margin.r - 56, size);
    const room = width - margin.r;
    const isOneRow = names().reduce((total, name) => total + widest([name], size) + 48, 0) < room;
    const across = isOneRow ? names().length : Math.max(1, Math.floor(room / entry()));
    const lines = Math.ceil(names().flatMap(linesOf).length / across) + (layout.legend?.title ? 1 : 0);
    const title = layout.legend?.title && { ...layout.legend.title, side: "top" };
    const place = {
      x: -margin.l / area.width,
      xanchor: "left",
      xref: "paper",
      yref: "paper",
      maxheight: 2000,
    };
    layout.legend = { ...layout.legend, ...place, orientation: "h", traceorder: "normal", title };
    return [{ part: layout.legend, height: lines * (1.3 * size + 4) + 16 }];
  }

  function moveColourBar(part) {
    const title = { text: wrap(part.title?.text ?? "", area.width, size), side: "bottom", font: { size } };
    Object.assign(part, {
      orientation: "h",
      thickness: 10,
      ypad: 2,
      len: 1,
      x: 0.5,
      tickangle: 0,
      nticks: 5,
      title,
    });
    return { part, height: 42 + 1.3 * size * linesOf(title.text).length };
  }

  /** A label that would cover another, or leave the figure, moves. If it cannot, it is left to hovering. */
  function thinPointLabels() {
    const labelled = data.filter(
      (trace) =>
        trace.mode?.includes("text") &&
        (trace.visible ?? true) &&
        Array.isArray(trace.text) &&
        trace.x &&
        trace.y,
    );
    if (!labelled.length || layout.grid || [layout.xaxis, layout.yaxis].some((axis) => axis?.type)) return;
    const [xs, ys] = ["x", "y"].map((along) => {
      const values = data
        .flatMap((trace) => trace[along] ?? [])
        .filter(Number.isFinite)
        .sort((a, b) => a - b);
      const given = layout[`${along}axis`]?.range;
      const [low, high] = given ?? [values[0], values.at(-1)];
      return {
        middle: (low + high) / 2,
        unit: area[along === "x" ? "width" : "height"] / (high - low) / (given ? 1 : 1.12),
      };
    });
    const ratio = layout.yaxis?.scaleratio ?? 1;
    if (layout.yaxis?.scaleanchor) ys.unit = ratio * (xs.unit = Math.min(xs.unit, ys.unit / ratio));
    const places = ["right", "left", "center"].flatMap((side) =>
      ["middle", "top", "bottom"].map((level) => `${level} ${side}`),
    );
    const of = (value, point) => (Array.isArray(value) ? value[point] : value);
    const dotOf = ({ x, y, marker }, point) => {
      const half = (of(marker?.size, point) ?? 6) / 2;
      return { x: xs.unit * (x[point] - xs.middle), y: ys.unit * (y[point] - ys.middle), half, rise: half };
    };
    const taken = labelled.flatMap((trace) => trace.x.map((_, point) => dotOf(trace, point)));
    for (const trace of labelled) {
      const at = trace.textfont?.size ?? size;
      const chosen = trace.text.map((text, point) => {
        const [dot, half, rise] = [dotOf(trace, point), widest([text], at) / 2, 0.42 * at];
        return [of(trace.textposition, point) ?? "top center", ...places].find((place) => {
          const x = dot.x + (/right/.test(place) - /left/.test(place)) * (half + dot.half + 3);
          const y = dot.y + (/top/.test(place) - /bottom/.test(place)) * (rise + dot.half + 3);
          const covers = (box) =>
            Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < box.rise + rise;
          if (x - half < -area.width / 2 || x + half > area.width / 2 + margin.r || taken.some(covers))
            return false;
          return taken.push({ x, y, half: half + 3, rise: rise + 1 });
        });
      });
      trace.hovertext ??= trace.text;
      trace.text = trace.text.map((text, point) => (chosen[point] ? text : ""));
      trace.textposition = chosen.map((place) => place ?? "top center");
    }
  }
}
