import type * as InNode from "../../notebook/danfo";
import { partModule } from "../worker/state";

export const loadDanfo: typeof InNode.loadDanfo = () => partModule("danfo") as ReturnType<typeof loadDanfo>;

// The engine puts getters in their place, so that danfo loads when a cell imports them.
export const [DataFrame, Series] = [undefined, undefined];
