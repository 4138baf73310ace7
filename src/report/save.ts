import type { Figure } from "../figures/figure";
import { InputError } from "../basics/input-error";
import { requireOneOf, requirePositive } from "../basics/values";
import { isTaken, saveFile, saveStill } from "./save-file";
import type { Decimals, TableLike } from "./table";
import { tableToLatex } from "./latex";
import { tableToCsv, tableToMarkdown } from "./table-formats";

/** Options of {@link saveFigure}. */
export interface SaveFigureOptions {
  /** In CSS pixels; 900 unless given. */
  width?: number;
  /** In CSS pixels; the figure's own unless given. */
  height?: number;
  /** Image pixels per CSS pixel in a PNG; 2 unless given. */
  scale?: number;
  /** The browser's full path. By default `TUUL_CHROMIUM`, else one on `PATH` or in its usual place. */
  chromium?: string;
  /** Allows replacing a file. */
  overwrite?: boolean;
}

/** Saves a figure as SVG, PNG or PDF, by the path's ending. It needs Chromium, Chrome or Edge. */
export async function saveFigure(
  figure: Figure,
  path: string,
  options: SaveFigureOptions = {},
): Promise<void> {
  const format = formatOf(path, ["svg", "png", "pdf"], options.overwrite);
  if (!Array.isArray(figure?.data) || !figure.layout) {
    throw new InputError("saveFigure takes a figure, such as chart() returns, and then a path.");
  }
  for (const size of ["width", "height", "scale"] as const) requirePositive(options[size] ?? 1, size);
  await saveStill(path, figure, { ...options, format });
}

/** Saves a table as CSV (unrounded), Markdown or LaTeX, by the path's ending: `.csv`, `.md` or `.tex`. */
export function saveTable(
  table: TableLike,
  path: string,
  options: { decimals?: Decimals; overwrite?: boolean } = {},
): void {
  const format = formatOf(path, ["csv", "md", "tex"], options.overwrite);
  // Without a byte-order mark Excel misreads accents.
  if (format === "csv") saveFile(path, `\ufeff${tableToCsv(table)}`);
  else saveFile(path, (format === "md" ? tableToMarkdown : tableToLatex)(table, options));
}

function formatOf<Format extends string>(path: string, formats: Format[], overwrite = false): Format {
  const format = requireOneOf(
    /\.(\w*)$/.exec(path)?.[1].toLowerCase() ?? "",
    formats,
    `The ending of ${path}`,
  );
  if (!overwrite && isTaken(path)) {
    throw new InputError(`${path} exists. Choose another name, or pass { overwrite: true } to replace it.`);
  }
  return format;
}
