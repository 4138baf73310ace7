// Where saved figures and tables go. A live page has its twin in live/edges.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Figure } from "../figures/figure";
import type { StillOptions } from "./still-image";

/** Whether saving there would replace a file. */
export function isTaken(path: string): boolean {
  return existsSync(path);
}

export function saveFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export async function saveStill(path: string, figure: Figure, options: StillOptions): Promise<void> {
  const { renderStills } = await import("./still-image.js");
  saveFile(path, (await renderStills([figure], options))[0]);
}
