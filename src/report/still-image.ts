import type { Page } from "playwright-core";
import type { Figure } from "../figures/figure";
import { launchChromium } from "./chromium";
import { plotlyPath, readAsset } from "./figure-html";
import { escapeHtml, scriptJson } from "./html";

/** How to render a still image. */
export interface StillOptions {
  format: "svg" | "png" | "pdf";
  width?: number;
  height?: number;
  scale?: number;
  chromium?: string;
}

/** Renders figures in one headless browser, with the network off. */
export async function renderStills(figures: readonly Figure[], options: StillOptions): Promise<Buffer[]> {
  const browser = await launchChromium(options.chromium);
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ path: plotlyPath() });
    await page.addScriptTag({ content: readAsset("fit.js") });
    const images: Buffer[] = [];
    for (const figure of figures) images.push(await renderStill(page, figure, options));
    return images;
  } finally {
    await browser.close();
  }
}

async function renderStill(
  page: Page,
  { data, layout, alt }: Figure,
  options: StillOptions,
): Promise<Buffer> {
  const { format, width = 900, height = (layout.height as number | undefined) ?? 480, scale = 2 } = options;
  const settings = {
    format: format === "png" ? "png" : "svg",
    width,
    height,
    scale: format === "png" ? scale : 1,
    imageDataOnly: true,
  };
  const image = await page.evaluate<string>(
    `Plotly.toImage(fitTuulFigure(${scriptJson({ data, layout })}, ${scriptJson({ width, height })}), ${scriptJson(settings)})`,
  );
  if (format === "png") return Buffer.from(image, "base64");
  const svg = image.replace(/^<svg[^>]*>/, (opening) => `${opening}<desc>${escapeHtml(alt)}</desc>`);
  if (format === "svg") return Buffer.from(svg);
  await page.setContent(`<!doctype html><style>body{margin:0}svg{display:block}</style>${svg}`);
  return page.pdf({ width: `${width}px`, height: `${height}px`, printBackground: true, pageRanges: "1" });
}
