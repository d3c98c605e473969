import * as C from "../../platform/native/generated/headers.ts";
import { struct } from "../../platform/native/struct.ts";
import { STEREO } from "./instance.ts";

/** The triangles that the lenses hide from both eyes, as `Driver.mask` has them. */
export function readMask(xr: C.Functions, session: bigint): Float32Array {
  return Float32Array.from([0, 1].flatMap((view) => {
    const mask = struct("XrVisibilityMaskKHR");
    const hidden = C.XR_VISIBILITY_MASK_TYPE_HIDDEN_TRIANGLE_MESH_KHR;
    xr.xrGetVisibilityMaskKHR(session, STEREO, view, hidden, mask);
    const { vertexCountOutput: vertexCapacityInput, indexCountOutput: indexCapacityInput } = mask
      .read();
    if (indexCapacityInput === 0) return [];
    const vertices = new Float32Array(2 * vertexCapacityInput);
    const indices = new Uint32Array(indexCapacityInput);
    mask.write({ vertexCapacityInput, vertices, indexCapacityInput, indices });
    xr.xrGetVisibilityMaskKHR(session, STEREO, view, hidden, mask);
    return [...indices].flatMap((i) => [vertices[2 * i], vertices[2 * i + 1], view]);
  }));
}
