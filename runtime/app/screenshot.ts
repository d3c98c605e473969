import { check, LovrError, messageOf } from "../common/error.ts";
import { absolutePath, joinPath, makeFolders, replaceFile } from "../platform/files.ts";
import { write } from "../platform/terminal.ts";
import type { Modules } from "./modules.ts";

/** Saves the last frame where it was asked for. With no display and no such place, it picks one. */
export function saveScreenshot(
  modules: Modules,
  asked: string | undefined,
  lacksDisplay: boolean,
): void {
  const image = asked !== undefined || lacksDisplay
    ? modules.started.graphics?.captureWindow()
    : undefined;
  if (!image) {
    return check(
      asked === undefined,
      "there is no screenshot, because no frame was drawn to a window",
    );
  }
  const path = absolutePath(
    asked ?? joinPath(modules.get("filesystem").getSaveDirectory()!, "last-frame.png"),
  );
  try {
    makeFolders(joinPath(path, ".."));
    replaceFile(path, image.encode().bytes);
  } catch (error) {
    throw new LovrError(`cannot save the screenshot as '${path}': ${messageOf(error)}`);
  }
  if (lacksDisplay) write("stdout", `Saved the last frame as ${path}\n`);
}
