import { basename } from "node:path";
import { InputError } from "../basics/input-error";
import { createRecord } from "../wind/record/record";
import { findSectorLayout, readFrequencies } from "./formats/frequency-file";
import { joinTables } from "./assemble/join-tables";
import { findLayout, NoWindTable, type Layout } from "./table/layout";
import { Account, naming } from "./messages";
import { openParts, sizeOf, type TextPart } from "./source/open-file";
import { checkReadOptions, type ReadOptions } from "./options";
import { readTable, type ReadContext, type ReadTable } from "./assemble/read-table";
import { takeSample } from "./table/sample";
import { METRES_PER_SECOND } from "./units";
import { parseWaspTab } from "./formats/wasp-tab";
import type { BinnedWind, WindFile, WindSource } from "./wind-file";

/**
 * Reads a wind record from one file, or from several as one record: delimited or space-aligned text, gzip or
 * xlsx. The layout, columns, units and time stamps are worked out from the content. The result says what was
 * chosen (`source`), lost (`dropped`) and assumed (`warnings`); where the file leaves a doubt, the error names
 * the option that settles it. A WAsP `.tab` or a plain frequency table comes back in `frequencies`.
 *
 * @example
 * (await readWind("examples/simulated-mast.csv")).source.speedColumn; // "Speed 60 m (m/s)"
 */
export async function readWind(
  paths: string | readonly string[],
  options: ReadOptions = {},
): Promise<WindFile> {
  const files = [paths].flat();
  if (files.length === 0 || files.some((path) => typeof path !== "string" || path === "")) {
    throw new InputError("readWind needs the path of a file, or a list of paths.");
  }
  checkReadOptions(options);
  const sizes: number[] = [];
  for (const path of files) sizes.push(await naming(path, () => sizeOf(path)));
  const label = basename(files[0]) + (files.length > 1 ? ` and ${files.length - 1} more` : "");
  const progress = {
    file: "",
    bytesRead: 0,
    totalBytes: sizes.reduce((sum, size) => sum + size, 0),
    rows: 0,
  };
  const onRows = (rows: number) => options.onProgress?.({ ...Object.assign(progress, { rows }) });
  const account = new Account();
  const parts: (ReadTable | WindFile)[] = [];

  for (const [index, path] of files.entries()) {
    const bytesBefore = progress.bytesRead;
    progress.file = path;
    const onBytes = (bytes: number) => (progress.bytesRead = bytesBefore + Math.min(bytes, sizes[index]));
    await naming(path, async () => {
      const skipped: [string, NoWindTable][] = [];
      const partsBefore = parts.length;
      for await (const part of openParts(path, options, onBytes)) {
        const own = new Account();
        const context = { options, account: own, fileBytes: sizes[index], rowsBefore: progress.rows, onRows };
        const sheet = part.name.slice(basename(path).length + 2);
        try {
          const read = () => readPart(part, parts[parts.length - 1], context);
          parts.push(await (part.isSheet ? naming(sheet, read) : read()));
          account.merge(own, files.length > 1 || parts.length > 1 ? part.name : null);
        } catch (error) {
          if (!(error instanceof NoWindTable && part.isSheet)) throw error;
          skipped.push([part.name, error]);
        }
      }
      const withData = skipped.filter(([, error]) => !error.isEmpty);
      if (parts.length === partsBefore) throw (withData[0] ?? skipped[0])[1];
      for (const [name] of withData)
        account.warn(`${name} was left out: it has no wind column that is known or asked for.`);
    });
    onBytes(sizes[index]);
  }
  onRows(progress.rows);

  const binned = parts.find((part) => "frequencies" in part);
  if (!binned)
    return naming(files.length === 1 ? files[0] : label, () =>
      joinTables(parts as ReadTable[], label, options, account),
    );
  if (parts.length === 1) return { ...binned, label, dropped: account.dropped, warnings: account.warnings };
  throw new InputError(
    `${binned.label} is a frequency table, which cannot be joined to other files or sheets. Read it alone; --sheet (sheet in code) chooses a sheet.`,
  );
}

async function readPart(
  part: TextPart,
  previous: ReadTable | WindFile | undefined,
  context: ReadContext,
): Promise<ReadTable | WindFile> {
  const { options, account } = context;
  const { unit = "m/s", scale = 1 } = options;
  const tab = parseWaspTab(part, scale * METRES_PER_SECOND[unit], account);
  if (tab) {
    const source = {
      format: "WAsP table",
      speedColumn: null,
      unit,
      scale,
      unitFrom: options.unit ? "option" : "format",
    } as const;
    return binnedFile(part, tab.frequencies, options.height ?? tab.height, { ...source, columns: [] });
  }
  const sample = takeSample(part, options);
  let layout = findSectorLayout(sample, options) ?? findLayout(sample, options);
  if (previous && "layout" in previous) layout = inheritNames(layout, previous.layout);
  const table = readFrequencies(sample, layout, options, account);
  if (!table) return readTable(part, sample, layout, context);
  return binnedFile(part, table.frequencies, table.height, {
    format: `frequency table, ${sample.format}`,
    columns: table.columns,
    speedColumn: table.speedColumn,
    unit: table.unit.unit,
    scale: table.unit.scale,
    unitFrom: table.unit.unitFrom,
  });
}

/** A long record that was cut into sheets or files may name its columns only in the first. */
function inheritNames(layout: Layout, previous: Layout): Layout {
  const continues =
    !layout.header &&
    layout.width === previous.width &&
    layout.columns.every(
      ({ kind }, index) =>
        kind === previous.columns[index].kind || kind === "empty" || previous.columns[index].kind === "empty",
    );
  if (!continues) return layout;
  const columns = previous.columns.map((column, index) => ({
    ...column,
    cells: layout.columns[index]?.cells ?? [],
  }));
  return { ...layout, columns, header: previous.header, preamble: previous.preamble };
}

function binnedFile(
  part: TextPart,
  frequencies: BinnedWind,
  height: number | null,
  source: Pick<WindSource, "format" | "columns" | "speedColumn" | "unit" | "scale" | "unitFrom">,
): WindFile {
  return {
    ...createRecord({ speed: [], height, label: part.name }),
    source: {
      parts: [part.name],
      encoding: part.encoding,
      directionColumn: null,
      timeColumns: [],
      dateOrder: null,
      levels: [],
      ...source,
    },
    rows: frequencies.centres.length,
    frequencies,
    quality: null,
    dropped: [],
    warnings: [],
  };
}
