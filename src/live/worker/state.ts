import packaged from "tuul:files";
import type { News, PartName } from "../messages";

/** What the page has given this worker. */
export const given = {
  /** The package's datasets, examples and assets, and those of a notebook's own paper, by path. */
  texts: { ...packaged } as Record<string, string>,
  files: [] as File[],
  parts: new Map<PartName, string>(),
  /** Set when the running task has asked for a part that is not here. */
  needs: undefined as PartName | undefined,
};

/** Tells the page. */
export const tell: (news: News) => void = self.postMessage.bind(self);

/** A part's text. A worker cannot load one from a file, so without it the task is given up, and the page tries again. */
export function partText(name: PartName): string {
  const text = given.parts.get(name);
  if (text !== undefined) return text;
  given.needs = name;
  throw new Error(`${name} is not loaded yet.`);
}

const modules = new Map<PartName, unknown>();

/** A part that is a CommonJS module. */
export function partModule(name: PartName): unknown {
  if (!modules.has(name)) {
    const module = { exports: {} };
    new Function("module", "exports", partText(name))(module, module.exports);
    modules.set(name, module.exports);
  }
  return modules.get(name);
}
