/** Expands meshopt and Draco data for a `Decompressor`. */

import { createRequire } from "node:module";
import type { Decoder, DecoderModule, Mesh } from "draco3d";
import { check, LovrError } from "../common/error.ts";
import type {
  DecompressRequest,
  DracoAttribute,
  DracoMesh,
  MeshoptLayout,
} from "./mesh_decompressor.ts";
import { serve } from "./threads/blocking_port.ts";
import { workerStart } from "./threads/worker.ts";

const DRACO_TYPES = {
  i8: "DT_INT8",
  u8: "DT_UINT8",
  i16: "DT_INT16",
  u16: "DT_UINT16",
  i32: "DT_INT32",
  u32: "DT_UINT32",
  f32: "DT_FLOAT32",
} as const;

let starting: Promise<DecoderModule> | undefined;

async function expandMeshopt(bytes: Uint8Array, layout: MeshoptLayout): Promise<Uint8Array> {
  const { MeshoptDecoder } = await import("meshoptimizer/decoder");
  await MeshoptDecoder.ready;
  const { count, byteStride, mode, filter } = layout, target = new Uint8Array(count * byteStride);
  try {
    MeshoptDecoder.decodeGltfBuffer(target, count, byteStride, bytes, mode, filter);
  } catch {
    throw new LovrError("its meshopt data is damaged");
  }
  return target;
}

async function expandDraco(bytes: Uint8Array, wanted: DracoAttribute[]): Promise<DracoMesh> {
  const draco =
    await (starting ??= createRequire(import.meta.url)("draco3d").createDecoderModule());
  const decoder = new draco.Decoder(), mesh = new draco.Mesh(), buffer = new draco.DecoderBuffer();
  try {
    buffer.Init(new Int8Array(bytes.buffer), bytes.length);
    check(decoder.DecodeBufferToMesh(buffer, mesh).ok(), "its Draco data is damaged");
    return copyMesh(draco, decoder, mesh, wanted);
  } finally {
    for (const object of [buffer, mesh, decoder]) draco.destroy(object);
  }
}

function copyMesh(
  draco: DecoderModule,
  decoder: Decoder,
  mesh: Mesh,
  wanted: DracoAttribute[],
): DracoMesh {
  const copy = (size: number, fill: (address: number) => unknown) => {
    const address = draco._malloc(size);
    check(fill(address), "its Draco data does not match its accessors");
    const bytes = draco.HEAPU8.slice(address, address + size);
    draco._free(address);
    return bytes;
  };
  const count = mesh.num_points(), indexSize = 12 * mesh.num_faces();
  const attributes = wanted.map(({ id, type, components }) => {
    const attribute = decoder.GetAttributeByUniqueId(mesh, id);
    const size = count * components * Number(type.slice(1)) / 8;
    const code = Reflect.get(draco, DRACO_TYPES[type]);
    return copy(
      size,
      (at) =>
        attribute.num_components() === components &&
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, code, size, at),
    );
  });
  const indices = copy(indexSize, (at) => decoder.GetTrianglesUInt32Array(mesh, indexSize, at));
  return { count, attributes, indices };
}

serve<DecompressRequest, Uint8Array | DracoMesh>(
  workerStart().line,
  (request) =>
    "draco" in request
      ? expandDraco(request.bytes, request.draco)
      : expandMeshopt(request.bytes, request.meshopt),
);
