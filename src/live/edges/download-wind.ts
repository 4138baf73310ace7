import { InputError } from "../../basics/input-error";
import type * as InNode from "../../download/download-wind";

export const downloadWind: typeof InNode.downloadWind = () =>
  Promise.reject(
    new InputError("A page does not use the network. Run tuul download, and drop its file here."),
  );
