/** The version of LÖVR whose API this runtime follows. */
export const API_VERSION = [0, 18, 0] as const;

export class LovrModule {
  getVersion(): readonly [number, number, number, string, string] {
    return [...API_VERSION, "Dream Eater", "lovr-deno"];
  }
}
