import type * as InNode from "../../notebook/kernel-link";
import { showOutput } from "../worker/outputs";
import { given } from "../worker/state";

export const givenRecord: typeof InNode.givenRecord = () =>
  given.files.length > 0 ? { files: given.files.map(({ name }) => name), options: {} } : undefined;

export const sendOutput: typeof InNode.sendOutput = ({ data, metadata, transient }, isUpdate) =>
  // As in Jupyter, an output holds only what JSON can.
  showOutput(
    JSON.parse(JSON.stringify({ output_type: "display_data", data, metadata })),
    transient?.display_id,
    isUpdate,
  );
