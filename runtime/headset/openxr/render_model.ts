/** Meta's models of controllers and keyboards, from XR_FB_render_model. */

import { viewOf } from "../../common/bytes.ts";
import type { Device } from "../../common/generated/enums.ts";
import { Blob } from "../../data/blob.ts";
import type { Document } from "../../data/model/gltf/document.ts";
import { enumerate } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Instance } from "./instance.ts";

const PATHS: Partial<Record<Device, string>> = {
  "hand/left": "/model_fb/controller/left",
  "hand/right": "/model_fb/controller/right",
  keyboard: "/model_fb/keyboard/local",
};
/** Where a GLB file's JSON starts, after the file's header and the chunk's own. */
const JSON_AT = 20;

/** Nothing, while the device is not connected. */
export function readRenderModel(
  instance: Instance,
  session: bigint,
  device: Device,
): Blob | undefined {
  const { xr } = instance, name = PATHS[device];
  const system = instance.ask("XR_FB_render_model", "XrSystemRenderModelPropertiesFB");
  if (!name || !system?.supportsRenderModelLoading) return undefined;
  const path = instance.path(name);
  const offered = enumerate(
    (count) => structs("XrRenderModelPathInfoFB", count),
    (...list) => xr.xrEnumerateRenderModelPathsFB(session, ...list),
  ).readAll();
  if (!offered.some((each) => each.path === path)) return undefined;

  const next = struct("XrRenderModelCapabilitiesRequestFB", {
    flags: C.XR_RENDER_MODEL_SUPPORTS_GLTF_2_0_SUBSET_1_BIT_FB |
      C.XR_RENDER_MODEL_SUPPORTS_GLTF_2_0_SUBSET_2_BIT_FB,
  });
  const properties = struct("XrRenderModelPropertiesFB", { next });
  xr.xrGetRenderModelPropertiesFB(session, path, properties);
  const { modelKey, modelName } = properties.read();
  if (!modelKey) return undefined;
  const bytes = enumerate(
    (count) => new Uint8Array(count),
    (bufferCapacityInput, count, buffer) => {
      const file = struct("XrRenderModelBufferFB", { bufferCapacityInput, buffer });
      xr.xrLoadRenderModelFB(session, struct("XrRenderModelLoadInfoFB", { modelKey }), file);
      count[0] = file.read().bufferCountOutput;
    },
  );
  return bytes.length > 0 ? new Blob(withoutBasisTextures(bytes), `${modelName}.glb`) : undefined;
}

/** Basis Universal cannot be read here, and a plain controller is better than none. */
function withoutBasisTextures(glb: Uint8Array): Uint8Array<ArrayBuffer> {
  const end = JSON_AT + viewOf(glb).getUint32(JSON_AT - 8, true);
  const text = new TextDecoder().decode(glb.subarray(JSON_AT, end));
  const document: Document = JSON.parse(text.split("\0", 1)[0]);
  for (const texture of document.textures ?? []) delete texture.extensions?.KHR_texture_basisu;
  const json = new TextEncoder().encode(JSON.stringify(document));
  const size = Math.ceil(json.length / 4) * 4,
    file = new Uint8Array(glb.length - end + JSON_AT + size);
  file.set(glb.subarray(0, JSON_AT));
  file.set(json, JSON_AT);
  file.set(glb.subarray(end), JSON_AT + size);
  viewOf(file).setUint32(8, file.length, true);
  viewOf(file).setUint32(JSON_AT - 8, size, true);
  return file;
}
