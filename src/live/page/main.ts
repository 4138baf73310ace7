// What assets/wake.js loads when a page is first used.
import { AnalysePage } from "./analyse-page";
import { LiveNotebook } from "./live-notebook";

Object.assign(window, {
  tuulLive: document.getElementById("notebook-data") ? new LiveNotebook() : new AnalysePage(),
});
