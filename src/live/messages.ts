// What a live page and its workers say to each other.
import type { AnalysisOptions } from "../analysis/numbers/options";
import type { Figure } from "../figures/figure";
import type { ReadOptions } from "../io/options";
import type { StationOptions } from "../network/reading/station";
import type { Output } from "../runner/notebook-format";

/** A large script or file that is loaded only when needed. */
export type PartName = "danfo" | "netcdf" | "coastline" | "plotly";

/** A file for the analysis, and how to read it. */
export interface Chosen {
  /** A name stands for one of tuul's examples. */
  files: (File | string)[];
  options: ReadOptions;
}

/** The files of an analysis. */
export type Slot = "record" | "powerCurve" | "reference" | "places";

/** Work for the engine. */
export type Task =
  | { kind: "cell"; source: string }
  | { kind: "markdown"; source: string }
  | { kind: "controls"; id: string; values: Record<string, string | number> }
  | { kind: "restart" }
  | { kind: "part"; name: PartName; text: string }
  | { kind: "files"; files: File[]; texts: Record<string, string> }
  | { kind: "tool"; tool: string; chosen: Record<Slot, Chosen>; options: AnalysisOptions & StationOptions }
  | { kind: "page" };

/** An output with its HTML. Outputs with the same `key` look the same. */
export interface Shown {
  output: Output;
  html: string;
  key: string;
  displayId?: string;
}

/** Why a task failed. `line` is in the cell, from 1. */
export interface Fault {
  message: string;
  line?: number;
  slot?: Slot;
  /** True for an InputError. */
  isRefusal?: boolean;
}

/** What the engine says while it works. */
export type News =
  | { kind: "output" | "update"; shown: Shown }
  | { kind: "progress"; share: number }
  | { kind: "download"; name: string; content: string | Uint8Array }
  | {
      kind: "figure";
      name: string;
      figure: Figure;
      options: { format: string; width?: number; height?: number; scale?: number };
    };

/** How a task ended. With `needs`, it must be given that part and tried again. */
export interface Outcome {
  kind: "done";
  html?: string;
  files?: Record<string, string>;
  fault?: Fault;
  needs?: PartName;
}

/** A question for TypeScript's language service, on the last of some cells. */
export interface Question {
  id: number;
  kind: "problems" | "complete" | "hover";
  cells: string[];
  position: number;
}

/** Its answers, by the kind of question. */
export interface Answers {
  problems: { from: number; to: number; message: string }[];
  complete: { label: string; type: string; boost: number }[];
  hover: { from: number; to: number; signature: string; help: string } | null;
}
