import { expect } from "chai";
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

/** Equal in all but the last bits of numbers, which differ between engines. */
export function expectAlike(found, expected, tolerance = 1e-9, path = "") {
  if (typeof expected === "number")
    expect(found, path).to.be.closeTo(expected, tolerance * Math.max(1, Math.abs(expected)));
  else if (typeof expected !== "object" || expected === null) expect(found, path).to.equal(expected);
  else {
    expect(Object.keys(found), path).to.eql(Object.keys(expected));
    for (const key of Object.keys(expected))
      expectAlike(found[key], expected[key], tolerance, `${path}.${key}`);
  }
}
