import type { ModuleEntry } from "../../../schema.ts";
import { camera, composer } from "./camera.ts";
import { consoleLibrary, promiseLibrary, tools } from "./helpers.ts";
import { colorLibrary, transformLibrary, vector3 } from "./math.ts";
import { physics } from "./physics.ts";
import { quaternion } from "./quaternion.ts";
import { scene, typeLibraries } from "./scene.ts";

/** The retained scene, and what goes with it. */
export const engine: ModuleEntry[] = [
  scene,
  camera,
  ...typeLibraries,
  physics,
  quaternion,
  vector3,
  transformLibrary,
  colorLibrary,
  promiseLibrary,
  composer,
  consoleLibrary,
  tools,
];
