/** What the choices that differ by system depend on, so that each can be tested on any. */
export interface Host {
  os: typeof Deno.build.os;
  /** Reads the environment. */
  variable(name: string): string | undefined;
}

export const thisHost: Host = { os: Deno.build.os, variable: (name) => Deno.env.get(name) };

const NAMES: Partial<Record<typeof Deno.build.os, string>> = {
  windows: "Windows",
  darwin: "macOS",
  android: "Android",
};

/** As LÖVR names it. The other Unix systems count as Linux. */
export function systemName({ os }: Host = thisHost): string {
  return NAMES[os] ?? "Linux";
}

/** The memory that the process occupies, a software GPU driver's included. */
export function residentBytes(): number {
  return Deno.memoryUsage().rss;
}

export function coreCount(): number {
  return navigator.hardwareConcurrency;
}
