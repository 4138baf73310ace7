import { launchChromium } from "../../src/report/chromium";

/** A page that may load only what `allowed` matches, and a list of all that goes wrong in it. */
export async function openPage(allowed) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    (url) => !allowed.test(url.href),
    (route) => {
      faults.push(`asked the network for ${route.request().url()}`);
      return route.abort();
    },
  );
  return { browser, page, faults };
}

/** Waits until every figure is drawn, and counts the marks in each. */
export async function marksInFigures(page) {
  await page.waitForFunction(
    "[...document.querySelectorAll('.tuul-plot')].every((plot) => plot.dataset.drawn)",
  );
  return page.evaluate(
    "[...document.querySelectorAll('.tuul-plot')].map((plot) => plot.querySelectorAll('.trace path, .hm image, .contour path').length)",
  );
}
