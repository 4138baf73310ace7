// What assets/wake.js loads when a page is first used.
import { followControls } from "./controls";
import { LiveNotebook } from "./live-notebook";
import { ToolPage } from "./tool-page";

const page = document.getElementById("notebook-data") ? new LiveNotebook() : new ToolPage();
Object.assign(window, { tuulLive: page, tuulMove: page instanceof LiveNotebook && followControls(page) });
