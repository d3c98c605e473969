const NAMES: Partial<Record<typeof Deno.build.os, string>> = {
  windows: "Windows",
  darwin: "macOS",
  android: "Android",
};

/** As LÖVR names it. The other Unix systems count as Linux. */
export function systemName(): string {
  return NAMES[Deno.build.os] ?? "Linux";
}

/** The memory that the process occupies, a software GPU driver's included. */
export function residentBytes(): number {
  return Deno.memoryUsage().rss;
}
