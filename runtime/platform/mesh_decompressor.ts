import { BlockingPort } from "./threads/blocking_port.ts";

export interface MeshoptLayout {
  count: number;
  byteStride: number;
  mode: string;
  filter?: string;
}

export interface DracoAttribute {
  id: number;
  type: "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "f32";
  components: number;
}

export interface DracoMesh {
  count: number;
  attributes: Uint8Array[];
  /** Of 32 bits each. */
  indices: Uint8Array;
}

export type DecompressRequest =
  & { bytes: Uint8Array }
  & ({ meshopt: MeshoptLayout } | { draco: DracoAttribute[] });

/** Both decoders start asynchronously, so they live in a worker, started when first needed. */
export class Decompressor {
  #port: BlockingPort<DecompressRequest, Uint8Array | DracoMesh> | undefined;

  meshopt(bytes: Uint8Array, meshopt: MeshoptLayout): Uint8Array {
    return this.#ask({ bytes, meshopt }) as Uint8Array;
  }

  draco(bytes: Uint8Array, draco: DracoAttribute[]): DracoMesh {
    return this.#ask({ bytes, draco }) as DracoMesh;
  }

  dispose(): void {
    this.#port?.close();
    this.#port = undefined;
  }

  #ask(request: DecompressRequest): Uint8Array | DracoMesh {
    this.#port ??= BlockingPort.toNewWorker(new URL("./mesh_worker.ts", import.meta.url));
    try {
      // A view would take the whole file along with it.
      return this.#port.ask({ ...request, bytes: request.bytes.slice() });
    } catch (error) {
      // Damaged data may have left a decoder's memory in any state.
      this.dispose();
      throw error;
    }
  }
}
