// What assets/wake.js loads when a page is first used.
import { LiveNotebook } from "./live-notebook";
import { ToolPage } from "./tool-page";

Object.assign(window, {
  tuulLive: document.getElementById("notebook-data") ? new LiveNotebook() : new ToolPage(),
});
