import { join } from "node:path";
import { loadContent } from "../../site/content.ts";
import { writeSite } from "../../site/output.ts";
import { renderSite } from "../../site/render.ts";
import { validate } from "../../site/validate.ts";
import { defineCommand } from "../command.ts";
import { Progress } from "../progress.ts";
import { SITE_FLAGS } from "./flags.ts";
import { drawPictures } from "./pictures.ts";
import { printable } from "./terminal_text.ts";

export const command = defineCommand({
  usage: "docs build [--out DIR] [--api PATH] [--no-pictures]",
  description:
    "Writes the reference, guides and examples as a static site. It works from a folder\n" +
    "on disk or under any path of a server, and asks nothing of other hosts.",
  flags: { out: { value: "DIR", help: "Where to write it (default: lovr-docs)" }, ...SITE_FLAGS },
  words: [0, 0],
  async run(_, { out = "lovr-docs", api, "no-pictures": noPictures }): Promise<number> {
    const content = await loadContent(api);
    const { errors, warnings } = await validate(content);
    for (const warning of warnings) console.error(printable(`Note: ${warning}`));
    if (errors.length > 0) {
      console.error(printable(errors.join("\n")));
      console.error(
        `lovr: the site was not built: ${errors.length} ${
          errors.length === 1 ? "problem" : "problems"
        }`,
      );
      return 1;
    }
    const pictures = noPictures ? undefined : await drawPictures(content.manual.examples);
    let pages = 0;
    {
      using progress = new Progress();
      const files = await renderSite(content, pictures, (address) => {
        if (pages++ % 25 === 0) progress.show(address);
      });
      writeSite(out, files);
    }
    console.log(`Wrote ${pages} pages; the first is ${join(out, "index.html")}`);
    return 0;
  },
});
