// The classic Notebook loads this from the kernel's folder. Unlike JupyterLab, it does not fold cells by itself.
define(["base/js/namespace"], (Jupyter) => ({
  onload() {
    for (const cell of Jupyter.notebook.get_cells()) {
      if (!cell.metadata.jupyter?.source_hidden) continue;
      const editor = cell.element[0].querySelector(".input_area");
      const button = document.createElement("button");
      button.className = "btn btn-link btn-xs";
      button.style.alignSelf = "flex-start";
      const fold = (isFolded) => {
        editor.style.display = isFolded ? "none" : "";
        button.textContent = `${isFolded ? "Show" : "Hide"} the code${cell.metadata.tags?.[0] ? `: ${cell.metadata.tags[0]}` : ""}`;
        cell.code_mirror.refresh();
      };
      button.onclick = () => fold(editor.style.display === "");
      editor.before(button);
      fold(true);
    }
  },
}));
