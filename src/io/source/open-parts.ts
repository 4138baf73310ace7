import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { LIMITS } from "../limits";
import { naming, quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import { byteText, peek, type Peeked } from "./bytes";
import { decodeText } from "./encoding";
import { gunzip } from "./gzip";
import { inputOf, type Input } from "./input";
import { openJson } from "./json";
import { openNetcdf } from "./netcdf";
import { madePart, NoWindTable, type NamesWind, type TextPart } from "./part";
import { openSheets } from "./workbook";
import { openZip, type ZipEntry } from "./zip";

/** What opening a file needs to know. */
interface Opening {
  options: Pick<ReadOptions, "encoding" | "sheet" | "at">;
  namesWind: NamesWind;
  /** Told how many of the stored bytes have been read. */
  onBytes?: (bytesRead: number) => void;
  /** Told of each file in an archive that holds no table. */
  onSkip: (within: string, reason: NoWindTable) => void;
}

const SIGNATURES = {
  zip: /^PK(\x03\x04|\x05\x06)/, // eslint-disable-line no-control-regex
  gzip: /^\x1f\x8b/, // eslint-disable-line no-control-regex
  netcdf: /^(CDF[\x01\x02]|\x89HDF\r\n)/, // eslint-disable-line no-control-regex
  json: /^\s*(\[\s*)?\{\s*"/,
};

const TAIL_BYTES = 2 ** 14;
const AS_CSV = "Export or save the data as CSV or xlsx.";
const FOREIGN_FORMATS: [signature: RegExp, format: string, cure: string][] = [
  [/^\xd0\xcf.\xe0/, "an old .xls or a password-protected workbook", AS_CSV],
  [/^CDF[^ -~]/, "NetCDF with 64-bit data", "Convert it with: nccopy -k netCDF-4 IN.nc OUT.nc"],
  [/^GRIB.{0,3}[^ -~]/s, "a GRIB file", "Download the data as NetCDF."],
  [/^PAR1[^ -~]/, "a Parquet file", AS_CSV],
  [/^%PDF/, "a PDF document", AS_CSV],
  [/^"TOB\d"/, "a Campbell binary table", "Convert it to TOA5 with the logger's software."],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd|.{257}ustar)/s,
    "an archive other than zip or gzip",
    "Unpack it first.",
  ],
];

/** The tables of a file, whatever its packing and encoding. The content decides, not the file's name. */
export async function* openParts(input: Input, opening: Opening): AsyncGenerator<TextPart> {
  const { options, namesWind, onBytes } = opening;
  const stored = input.chunks()[Symbol.asyncIterator]();
  let bytesRead = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for (let next; !(next = await stored.next()).done;) {
      onBytes?.((bytesRead += next.value.length));
      yield next.value;
    }
  }
  try {
    let bytes = await peek(counted(), 512);
    const startsWith = (signature: RegExp) => signature.test(byteText(bytes.head, 0, 512));
    if (startsWith(SIGNATURES.zip)) {
      return yield* openArchive(input.size > 0 ? input : await inMemory(input.name, bytes.chunks), opening);
    }
    if (options.sheet !== undefined) {
      throw new InputError(`It is no workbook or archive. Leave out ${optionHint("sheet")}.`);
    }
    const isPacked = startsWith(SIGNATURES.gzip);
    if (isPacked) bytes = await peek(gunzip(bytes.chunks), 512);
    if (startsWith(SIGNATURES.netcdf)) {
      return yield await openNetcdf(await whole(bytes.chunks, LIMITS.heldBytes), options.at);
    }
    const foreign = FOREIGN_FORMATS.find(([signature]) => startsWith(signature));
    if (foreign) throw new NoWindTable(`This is ${foreign[1]}. ${foreign[2]}`);

    const text = decodeText(bytes, options.encoding, namesWind);
    bytes = await peek(text.chunks);
    const decoder = text.decoderFor(bytes.head);
    if (startsWith(SIGNATURES.json)) {
      const json = await whole(bytes.chunks, LIMITS.jsonBytes);
      return yield await openJson(decoder.decode(json, 0, json.length), options.at, namesWind);
    }
    const isAsStored =
      !isPacked && !input.isInArchive && input.size > 0 && !decoder.encoding.startsWith("utf-16");
    const tail =
      !bytes.complete && isAsStored ? await input.slice(input.size - TAIL_BYTES, input.size) : undefined;
    yield { ...bytes, ...decoder, tail, within: "", madeFrom: null, isOneOfMany: false, warnings: [] };
  } finally {
    await stored.return?.();
  }
}

/** The sheets of a workbook, or the tables of the files in any other zip archive. */
async function* openArchive(input: Input, opening: Opening): AsyncGenerator<TextPart> {
  const { sheet } = opening.options;
  const entries = await openZip(input, opening.onBytes ?? (() => undefined));
  if (entries.some(({ name }) => name.toLowerCase() === "xl/workbook.xml")) {
    for await (const { name, chunks } of openSheets(entries, sheet)) {
      yield await madePart("workbook", chunks, { within: `sheet ${quote(name)}`, isOneOfMany: true });
    }
    return;
  }
  if (entries.some(({ name }) => name === "mimetype" || name === "[Content_Types].xml")) {
    throw new NoWindTable(`This is an office document, but no xlsx workbook. ${AS_CSV}`);
  }
  // Archives inside archives could go on for ever, and multiply the limits.
  if (input.isInArchive)
    throw new NoWindTable("It is an archive within an archive. Unpack the outer one first.");
  const files = entries.filter(({ name }) => !/(^|\/)(\.|__MACOSX)/.test(name));
  if (files.length === 0) throw new InputError("The zip archive holds no files. Download or pack it again.");
  for (const entry of sheet === undefined ? files : [chooseFile(files, sheet)]) {
    const within = quote(entry.name);
    const inner = { ...opening, options: { ...opening.options, sheet: undefined }, onBytes: undefined };
    const parts = openParts(packedFile(entry), inner);
    try {
      for (let next; !(next = await naming(within, () => parts.next())).done;) {
        const part = next.value;
        yield { ...part, within: [within, part.within].filter(Boolean).join(", "), isOneOfMany: true };
      }
    } catch (error) {
      if (!(error instanceof NoWindTable)) throw error;
      opening.onSkip(within, error);
    } finally {
      await parts.return(undefined);
    }
  }
}

function chooseFile(files: readonly ZipEntry[], wanted: string | number): ZipEntry {
  const chosen =
    files.find(({ name }) => name === wanted || name.endsWith(`/${wanted}`)) ?? files[Number(wanted) - 1];
  if (chosen) return chosen;
  const names = quoteAll(files.map(({ name }) => name));
  throw new InputError(
    `It holds no file ${quote(String(wanted))}. Give ${optionHint("sheet")} one of ${names}.`,
  );
}

/** A file in an archive is unpacked as a stream. Only a workbook, which is read out of order, is held whole. */
function packedFile({ name, size, chunks }: ZipEntry): Input {
  let held: Promise<Input> | undefined;
  const slice: Input["slice"] = async (start, end) =>
    (await (held ??= inMemory(name, chunks()))).slice(start, end);
  return { address: name, name, size, chunks, slice, isInArchive: true };
}

async function inMemory(name: string, chunks: Peeked["chunks"]): Promise<Input> {
  const bytes = await whole(chunks, LIMITS.heldBytes);
  return inputOf(name, bytes.length, async (start, end) => bytes.slice(start, end));
}

async function whole(chunks: Peeked["chunks"], limit: number): Promise<Uint8Array> {
  const { head, complete } = await peek(chunks, limit + 1);
  if (complete) return head;
  throw new InputError(
    `It is larger than the limit of ${limit / 2 ** 20} MB for its format. Download a shorter period or a smaller area, or use CSV.`,
  );
}
