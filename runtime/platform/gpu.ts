import { LovrError, messageOf } from "../common/error.ts";
import { Recent } from "../common/recent.ts";
import { keepFreedMemory } from "./allocator.ts";
import { GpuPrograms } from "./gpu_programs.ts";
import { BlockingReader, GPU_LOST } from "./gpu_reader.ts";

/** What the driver may grant although the adapter does not list it. */
const UNLISTED_FEATURES = [
  "subgroups",
  "texture-adapter-specific-format-features",
  "vertex-writable-storage",
] as GPUFeatureName[];

const REMEMBERED_GLYPHS = 1024;
const BACKEND = "DENO_WEBGPU_BACKEND";
const RUNTIME_FOLDER = "XDG_RUNTIME_DIR";

const DRIVER_ADVICE: Record<string, string> = {
  linux: "Install a Vulkan driver: on Debian and Ubuntu the package is mesa-vulkan-drivers, on " +
    "Fedora mesa-vulkan-drivers, and on Arch vulkan-swrast or the one for your card.",
  windows: "Install your graphics card's driver, with Vulkan or Direct3D 12.",
  darwin: "This Mac's graphics card must support Metal.",
};

export interface GlyphPicture {
  width: number;
  height: number;
  bytes: Uint8ClampedArray;
}

/** A started GPU. It keeps nothing of a project's, so it can outlive a restart. */
export class GpuDevice {
  readonly programs: GpuPrograms;
  /** The pixels of glyphs, by their outlines. */
  readonly glyphs = new Recent<GlyphPicture>(REMEMBERED_GLYPHS);

  private constructor(
    readonly device: GPUDevice,
    readonly info: GPUAdapterInfo,
    readonly reader: BlockingReader,
    /** The format that windows take. */
    readonly surfaceFormat: GPUTextureFormat,
  ) {
    this.programs = new GpuPrograms(device);
    this.#openScopes();
  }

  static async start(): Promise<GpuDevice> {
    const { device, info } = await requestDevice();
    if (info.isFallbackAdapter) keepFreedMemory();
    const reader = await BlockingReader.prime(device);
    return new GpuDevice(device, info, reader, navigator.gpu.getPreferredCanvasFormat());
  }

  /** Whether the processor is standing in for a GPU. */
  get isSoftware(): boolean {
    return this.info.isFallbackAdapter;
  }

  /** Whether the device has a feature, be it a standard one or one of the driver's own. */
  has(feature: string): boolean {
    const features = this.device.features;
    return [feature, `wgpu-${feature}`].some((name) => features.has(name as GPUFeatureName));
  }

  /** Raises whatever has gone wrong on the GPU since the last call. */
  check(): void {
    const invalid = settledMessage(this.device.popErrorScope());
    const exhausted = settledMessage(this.device.popErrorScope());
    this.#openScopes();
    if (settledMessage(this.device.lost) !== undefined || /device is lost/i.test(invalid ?? "")) {
      throw new LovrError(GPU_LOST);
    }
    if ((exhausted ?? invalid) !== undefined) this.programs.forget();
    if (exhausted !== undefined) throw new LovrError("the GPU is out of memory");
    if (invalid !== undefined) {
      throw new LovrError(`the GPU refused some work, which is a bug in this runtime: ${invalid}`);
    }
  }

  /** Does what may be refused through no fault of ours, and gives the reason if it was. */
  attempt(action: () => void): string | undefined {
    this.device.pushErrorScope("validation");
    let outcome: Promise<unknown>;
    try {
      action();
    } finally {
      outcome = this.device.popErrorScope();
    }
    return settledMessage(outcome);
  }

  destroy(): void {
    try {
      // A driver thread that is still drawing when the process exits can crash it.
      this.reader.wait();
    } catch (error) {
      if (!(error instanceof LovrError)) throw error;
    }
    this.device.destroy();
  }

  #openScopes(): void {
    this.device.pushErrorScope("out-of-memory");
    this.device.pushErrorScope("validation");
  }
}

/** Mesa prints an error, though nothing is wrong, if it finds no `XDG_RUNTIME_DIR`. */
async function requestAdapter(): Promise<GPUAdapter | null | undefined> {
  const lend = Deno.build.os === "linux" && !Deno.env.get(RUNTIME_FOLDER);
  if (lend) Deno.env.set(RUNTIME_FOLDER, "/nonexistent");
  // Looking for OpenGL as well takes time, and it lacks what a Pass needs.
  if (Deno.build.os === "linux" && !Deno.env.has(BACKEND)) Deno.env.set(BACKEND, "vulkan");
  try {
    return await navigator.gpu?.requestAdapter({ powerPreference: "high-performance" });
  } finally {
    if (lend) Deno.env.delete(RUNTIME_FOLDER);
  }
}

/** The first that holds only what is to be had is the one that holds all of it. */
export function subsetsOf<T>([first, ...rest]: T[]): T[][] {
  if (first === undefined) return [[]];
  const others = subsetsOf(rest);
  return [...others.map((subset) => [first, ...subset]), ...others];
}

async function requestDevice(): Promise<{ device: GPUDevice; info: GPUAdapterInfo }> {
  let failure = "";
  // A driver without one of the unlisted features refuses the whole request, and may lack any.
  for (const unlisted of subsetsOf(UNLISTED_FEATURES)) {
    const adapter = await requestAdapter();
    if (!adapter) break;
    const requiredLimits: Record<string, number> = {};
    for (const name in adapter.limits) {
      const limit = adapter.limits[name as keyof GPUSupportedLimits];
      if (typeof limit === "number") requiredLimits[name] = limit;
    }
    const requiredFeatures = [...adapter.features, ...unlisted];
    try {
      const device = await adapter.requestDevice({ requiredFeatures, requiredLimits });
      return { device, info: adapter.info };
    } catch (error) {
      failure = ` (${messageOf(error)})`;
    }
  }
  const advice = DRIVER_ADVICE[Deno.build.os] ?? DRIVER_ADVICE.linux;
  throw new LovrError(`no working GPU driver was found${failure}. ${advice}`);
}

/**
 * The `message` of what a promise has already resolved to. Deno settles error scopes at once, and
 * looking inside lets an error be raised at the project's own line, even if it never awaits.
 */
function settledMessage(promise: Promise<unknown>): string | undefined {
  const text = Deno.inspect(promise, {
    strAbbreviateSize: Infinity,
    escapeSequences: false,
    breakLength: Infinity,
  });
  if (!text.includes("GPU")) return undefined;
  return /message: ["'`]([^]*)["'`],?\s*(reason.*\s*)?\}/.exec(text)?.[1] ?? "";
}
