// Shows a live page's controls, and loads the editor when one is first used.
(() => {
  const status = document.querySelector("[role=status]");
  if (!status) return;
  document.body.classList.add("live");
  // For Reset, and before any figure is drawn or control moved: a copy of a drawn figure is a dead picture.
  window.tuulSaved = new WeakMap(
    [...document.querySelectorAll(".outputs")].map((place) => [place, place.innerHTML]),
  );
  for (const cell of document.querySelectorAll(".cell")) {
    const tools = document.getElementById(cell.classList.contains("code-cell") ? "code-tools" : "text-tools");
    cell.insertBefore(tools.content.cloneNode(true), cell.querySelector(".outputs"));
    cell.querySelector("pre.code")?.setAttribute("tabindex", "0");
  }
  const live = (use) =>
    window.tuulLoad("live").then(
      () => use?.(window.tuulLive),
      (error) => (status.textContent = `Failed: ${error.message}`),
    );
  /** What is typed while an editor is on its way. */
  let typed;
  const act = (action, target, point) => {
    if (/^run/.test(action) && target.closest(".live-bar, .code-cell")) status.textContent = "Running";
    // The editor takes the place of what was clicked, so the cell stands in for it.
    const place = target.closest(".cell") ?? target;
    const keys = /^(edit|add)$/.test(action) ? (typed = []) : [];
    live((page) => page.act(action, place, point, keys)).finally(() => keys === typed && (typed = undefined));
  };

  addEventListener("click", ({ target, clientX: x, clientY: y }) => {
    const action = target.closest("[data-action]")?.dataset.action;
    if (action) act(action, target);
    else if (target.closest("pre.code") && getSelection().isCollapsed) act("edit", target, { x, y });
  });
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented) return;
    const { key, target, shiftKey } = event;
    // AltGr, which types brackets on many keyboards, may come as Ctrl and Alt.
    const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
    const isText = key.length === 1 && !isCommand;
    if (typed && (isText || /^(a|z|Enter|Backspace|Delete|Home|End|Arrow.*)$/.test(key)))
      typed.push(isText ? key : event);
    else if (key !== "Enter" || !target.matches("pre.code")) return;
    else act(shiftKey ? "run-on" : isCommand ? "run" : "edit", target);
    event.preventDefault();
  });
  addEventListener("paste", ({ clipboardData }) => typed?.push(clipboardData.getData("text/plain")));
  addEventListener("focusin", ({ target }) => target.matches("pre.code") && live());
  addEventListener("change", ({ target }) => {
    if (target.type !== "file" || target.files.length === 0) return;
    const files = [...target.files];
    // So that the same file, once mended, can be chosen again.
    target.value = "";
    status.textContent = "Running";
    live((page) => page.takeFiles(files, target));
  });
  addEventListener(
    "dragover",
    (event) => event.dataTransfer.types.includes("Files") && event.preventDefault(),
  );
  const onDrop = (event) => {
    const files = [...event.dataTransfer.files];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    status.textContent = "Running";
    live((page) => page.takeFiles(files, event.target));
  };
  // Before an editor can take the file for text to insert.
  addEventListener("drop", onDrop, { capture: true });

  let isNeeded = !document.getElementById("notebook-data");
  try {
    isNeeded ||= Object.keys(localStorage).some((key) => key.startsWith(`tuul:${location.pathname}:`));
  } catch {
    // The page says so at the first edit.
  }
  if (isNeeded) live();
})();
