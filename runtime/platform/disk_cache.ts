import { cacheFolder } from "./folders.ts";

/** Past this many entries, the older half goes. */
const MAX_ENTRIES = 2000;
const DIGEST_LENGTH = 8;

/**
 * Text that is slow to work out, kept in the user's cache folder. Losing it costs only time, so a
 * damaged entry reads as a missing one, and a folder that cannot be written to is no error.
 */
export class DiskCache {
  #trimmed = false;

  constructor(private readonly name: string) {}

  read(key: string): string | undefined {
    try {
      const contents = Deno.readTextFileSync(`${this.#folder()}/${digest(key)}`);
      const text = contents.slice(key.length + DIGEST_LENGTH);
      return contents.startsWith(key + digest(text)) ? text : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, text: string): void {
    try {
      const folder = this.#folder();
      Deno.mkdirSync(folder, { recursive: true });
      Deno.writeTextFileSync(`${folder}/${digest(key)}`, key + digest(text) + text);
      if (!this.#trimmed) trim(folder);
      this.#trimmed = true;
    } catch {
      // The next run will work it out again.
    }
  }

  #folder(): string {
    return `${cacheFolder()}/${this.name}`;
  }
}

/** FNV-1a. An entry holds its whole key, so two that collide only take turns in one file. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(DIGEST_LENGTH, "0");
}

function trim(folder: string): void {
  const paths = [...Deno.readDirSync(folder)].map(({ name }) => `${folder}/${name}`);
  if (paths.length <= MAX_ENTRIES) return;
  const ages = new Map(paths.map((path) => [path, Number(Deno.statSync(path).mtime)]));
  paths.sort((a, b) => ages.get(b)! - ages.get(a)!);
  for (const path of paths.slice(MAX_ENTRIES / 2)) Deno.removeSync(path);
}
