/** The scripts, styles and fonts. Scripts are classic ones, since `file://` refuses modules and fetches. */

import { createRequire } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Content } from "./content.ts";
import type { Files } from "./output.ts";
import { navigation, searchRecords } from "./site_data.ts";
import { esbuild } from "./syntax.ts";

const SITE = fileURLToPath(new URL(".", import.meta.url));
const FONTS = ["inter", "jetbrains-mono"];

export async function assetFiles(content: Content): Promise<Files> {
  try {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: SITE,
      entryPoints: [
        { in: "client/main.ts", out: "site" },
        { in: "client/search_engine.ts", out: "search" },
        { in: "styles/site.css", out: "site" },
        { in: "styles/icon.svg", out: "icon" },
      ],
      define: {
        NAVIGATION: JSON.stringify(navigation(content)),
        SEARCH_RECORDS: JSON.stringify(searchRecords(content)),
      },
      outdir: "assets",
      assetNames: "[name]",
      loader: { ".woff2": "file", ".svg": "copy" },
      bundle: true,
      minify: true,
      target: ["chrome123", "firefox120", "safari17.5"],
      write: false,
    });
    const { resolve } = createRequire(import.meta.url);
    return new Map([
      ...outputFiles.map(({ path, contents }) =>
        [relative(SITE, path).replaceAll("\\", "/"), contents] as const
      ),
      ...FONTS.map((font) =>
        [
          `assets/${font}-license.txt`,
          Deno.readFileSync(resolve(`@fontsource-variable/${font}/LICENSE`)),
        ] as const
      ),
    ]);
  } finally {
    await esbuild.stop();
  }
}
