import { InputError } from "../basics/input-error";
import { optionHint } from "../basics/option-hints";
import { createRecord } from "../wind/record/create-record";
import { joinTables, type NamedTable } from "./assemble/join-tables";
import type { FrequencyFile } from "./formats/frequency-file";
import { warnOfZones } from "./meaning/time-zones";
import { vocabularyFor } from "./meaning/vocabulary";
import { Account } from "./account";
import { naming } from "./messages";
import { checkReadOptions, periodOf, type ReadOptions } from "./options";
import { readPart, type ReadPart } from "./read-part";
import { openBlob, type BlobLike, type Input, type Opener } from "./source/input";
import { openParts } from "./source/open-parts";
import { NoWindTable } from "./source/part";
import type { WindFile } from "./wind-file";

type NamedPart = ReadPart & Pick<NamedTable, "name" | "isOneOfMany" | "encoding"> & { account: Account };

/** `readWind` where there is no file system. */
export function readWind(
  files: BlobLike | readonly BlobLike[],
  options: ReadOptions = {},
): Promise<WindFile> {
  return readWindWith(openBlob, files, options);
}

/** Reads files, which `open` finds the bytes of, as one record. */
export async function readWindWith(open: Opener, files: unknown, options: ReadOptions): Promise<WindFile> {
  checkReadOptions(options);
  const inputs: Input[] = [];
  for (const file of [files].flat()) inputs.push(await open(file));
  if (inputs.length === 0) throw new InputError("readWind needs a file, or a list of files.");
  const label = inputs[0].name + (inputs.length > 1 ? ` and ${inputs.length - 1} more` : "");
  const progress = {
    file: "",
    bytesRead: 0,
    totalBytes: inputs.reduce((sum, { size }) => sum + size, 0),
    rows: 0,
  };
  const onRows = (rows: number) => {
    progress.rows = rows;
    options.onProgress?.({ ...progress });
  };
  const account = new Account();
  const parts: NamedPart[] = [];
  for (const input of inputs) {
    const bytesBefore = progress.bytesRead;
    progress.file = input.address;
    const onBytes = (bytes: number) => (progress.bytesRead = bytesBefore + Math.min(bytes, input.size));
    const reading = { options, account, onBytes, onRows, rows: () => progress.rows, previous: parts.at(-1) };
    parts.push(...(await naming(input.address, () => readFile(input, reading))));
    onBytes(input.size);
  }
  onRows(progress.rows);
  for (const part of parts) account.merge(part.account, parts.length > 1 ? part.name : null);

  const binned = parts.find((part) => "frequencies" in part);
  if (!binned) {
    const name = inputs.length === 1 ? inputs[0].address : label;
    const tables = parts as NamedTable[];
    warnOfZones(
      tables.filter(({ time }) => time?.rowsWithOffset === 0),
      account,
    );
    return naming(name, () => joinTables(tables, label, options, account));
  }
  if (periodOf(options))
    throw new InputError(
      `${binned.name} is a frequency table, which has no dates. Leave out ${optionHint("from")}, ${optionHint("to")} and ${optionHint("months")}.`,
    );
  if (parts.length === 1) return binnedFile(binned, label, account);
  throw new InputError(
    `${binned.name} is a frequency table, which cannot be joined to other files or sheets. Read it alone; ${optionHint("sheet")} chooses a sheet.`,
  );
}

/** What the reading of one file shares with that of the others. */
interface Reading {
  options: ReadOptions;
  account: Account;
  onBytes: (bytesRead: number) => void;
  onRows: (rows: number) => void;
  rows: () => number;
  previous: NamedPart | undefined;
}

/** Every table of wind in one file. A workbook or an archive may hold other things beside them. */
async function readFile(
  input: Input,
  { options, account, onBytes, onRows, rows, previous }: Reading,
): Promise<NamedPart[]> {
  const read: NamedPart[] = [];
  const skipped: [within: string, reason: NoWindTable][] = [];
  const onSkip = (within: string, reason: NoWindTable) => void skipped.push([within, reason]);
  const opening = { options, namesWind: vocabularyFor().namesWind, onBytes, onSkip };
  for await (const part of input.parts ?? openParts(input, opening)) {
    const own = new Account();
    for (const warning of part.warnings) own.warn(warning);
    const before = read.at(-1) ?? previous;
    const context = { account: own, fileBytes: input.size, rowsBefore: rows(), onRows };
    const { within, isOneOfMany, encoding } = part;
    try {
      const found = await naming(isOneOfMany ? within : "", () =>
        readPart(part, before && "layout" in before ? before.layout : undefined, options, context),
      );
      read.push({
        ...found,
        name: [input.name, within].filter(Boolean).join(", "),
        isOneOfMany,
        encoding,
        account: own,
      });
    } catch (error) {
      if (!(error instanceof NoWindTable && isOneOfMany)) throw error;
      onSkip(within, error);
    }
  }
  // Beside a series in an archive, a table without time is a list of stations or a note.
  const hasTime = (part: NamedPart) => "time" in part && part.time !== null;
  const notes = read.some(hasTime) ? read.filter((each) => !hasTime(each) && each.format !== "workbook") : [];
  for (const part of notes) {
    read.splice(read.indexOf(part), 1);
    onSkip(part.name.slice(input.name.length + 2), new NoWindTable("It has no time."));
  }
  const tables = skipped.filter(([, reason]) => !reason.isEmpty);
  if (read.length === 0) {
    const [, reason] = tables[0] ?? skipped[0];
    const others =
      skipped.length > 1 ? ` None of its other ${skipped.length - 1} sheets or files holds wind either.` : "";
    throw new InputError(reason.message + others);
  }
  if (tables.length > 0) {
    const names = tables.slice(0, 4).map(([within]) => within);
    const more = tables.length > names.length ? ` and ${tables.length - names.length} more` : "";
    account.warn(
      `Left out of ${input.name}, for want of a time or of a wind column that is known or asked for: ${names.join(", ")}${more}.`,
    );
  }
  return read;
}

function binnedFile(part: FrequencyFile & NamedPart, label: string, account: Account): WindFile {
  const { name, format, encoding, frequencies, height, columns, speedColumn } = part;
  const { unit, scale, unitFrom } = part.unit;
  return {
    ...createRecord({ speed: [], height, label }),
    weather: {},
    measurement: { resolution: null, threshold: null, directionStep: null, averagingMinutes: null },
    source: {
      ...{ parts: [name], format, encoding, columns, speedColumn, unit, scale, unitFrom },
      ...{ directionColumn: null, timeColumns: [], dateOrder: null, levels: [], weather: [], choices: [] },
      ...{ provider: null, elevation: null, position: null, pooledBy: [] },
    },
    rows: frequencies.centres.length,
    frequencies,
    quality: null,
    dropped: account.dropped,
    warnings: account.warnings,
  };
}
