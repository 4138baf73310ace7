import type * as InNode from "../../notebook/load-danfo";
import { partModule } from "../worker/state";

export const requireDanfo: typeof InNode.requireDanfo = () => partModule("danfo");
