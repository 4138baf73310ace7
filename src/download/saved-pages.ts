import { createHash } from "node:crypto";
import { constants, copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../basics/input-error";
import type { Page } from "./archive";

const OWN_FILE = /^[\da-f]{16}\.(page|unfinished)$/;

/** The pages of a download so far, in a folder beside its file, from which an interrupted one resumes. */
export class SavedPages {
  readonly folder: string;

  constructor(private readonly out: string) {
    this.folder = `${out}.download`;
  }

  /** How many pages are kept. */
  get count(): number {
    return this.ownFiles().filter((name) => name.endsWith(".page")).length;
  }

  read(url: string): Page | undefined {
    try {
      return JSON.parse(readFileSync(this.pathOf(url, "page"), "utf8")) as Page;
    } catch {
      return undefined;
    }
  }

  save(url: string, page: Page): void {
    renameSync(this.draft(url, JSON.stringify(page)), this.pathOf(url, "page"));
  }

  /** Makes the file appear whole or not at all, and never in place of another. */
  finish(text: string): void {
    const draft = this.draft(this.out, text);
    try {
      linkSync(draft, this.out);
    } catch {
      if (existsSync(this.out))
        throw new InputError(
          `${this.out} has appeared meanwhile, and was left alone. Move it, and run the same command again.`,
        );
      // Memory sticks have no links.
      copyFileSync(draft, this.out, constants.COPYFILE_EXCL);
    }
    for (const name of this.ownFiles()) rmSync(join(this.folder, name));
    if (readdirSync(this.folder).length === 0) rmdirSync(this.folder);
  }

  private draft(key: string, text: string): string {
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.pathOf(key, "unfinished"), text);
    return this.pathOf(key, "unfinished");
  }

  private ownFiles(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter((name) => OWN_FILE.test(name)) : [];
  }

  private pathOf(key: string, extension: string): string {
    return join(this.folder, `${createHash("sha256").update(key).digest("hex").slice(0, 16)}.${extension}`);
  }
}
