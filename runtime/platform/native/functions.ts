/** Calls OpenXR and Vulkan, and checks every result. */

import { LovrError } from "../../common/error.ts";
import { type Functions, SIGNATURES, VK_RESULTS, XR_RESULTS } from "./generated/headers.ts";
import { addressOf } from "./struct.ts";
import type { Pointer } from "./types.ts";

type Name = keyof Functions;
type Call = (...values: unknown[]) => unknown;

export class NativeError extends LovrError {
  constructor(call: string, readonly code: number) {
    const names = call.startsWith("xr") ? XR_RESULTS : VK_RESULTS;
    super(`${call} failed with ${names.get(code) ?? "an unknown result"} (${code})`);
  }
}

/** Functions that are looked up when first called, and throw a `NativeError` when they fail. */
export function bindFunctions(lookUp: (name: Name) => bigint): Functions {
  const functions: Record<string, Call> = {};
  const inUse: unknown[] = [];
  for (const [name, { parameters, result }] of Object.entries(SIGNATURES)) {
    let native: Call | undefined;
    functions[name] = (...values) => {
      native ??= functionAt(lookUp(name as Name), name as Name);
      const depth = inUse.length;
      const code = native(
        ...values.map((value, i) =>
          parameters[i] === "pointer" ? addressOf(value as Pointer, inUse) : value
        ),
      );
      inUse.length = depth;
      if (result === "i32" && (code as number) < 0) throw new NativeError(name, code as number);
      return code;
    };
  }
  return functions as unknown as Functions;
}

/** The signature as Deno's FFI takes it, with addresses as plain integers. */
export function definitionOf(name: Name): Deno.ForeignFunction {
  const { parameters, result } = SIGNATURES[name];
  return {
    parameters: parameters.map((type) => type === "pointer" ? "u64" : type),
    result: result === "pointer" ? "u64" : result,
  };
}

function functionAt(address: bigint, name: Name): Call {
  const pointer = Deno.UnsafePointer.create<Deno.ForeignFunction>(address);
  if (!pointer) throw new LovrError(`the driver has no ${name}`);
  const native = new Deno.UnsafeFnPointer(pointer, definitionOf(name));
  return (...values) => (native.call as Call)(...values);
}

/** The address of a library's function. The library stays loaded, as its threads may outlive us. */
export function exportOf(library: string, name: Name): bigint {
  const { symbols } = Deno.dlopen(library, { entry: { name, type: "pointer" } });
  return Deno.UnsafePointer.value(symbols.entry);
}

/** The handle, or other 64 bits, that a function leaves at the pointer that it is given. */
export function output(call: (out: BigUint64Array) => unknown): bigint {
  const out = new BigUint64Array(1);
  call(out);
  return out[0];
}

/** Asks how many items there are, then for the items. */
export function enumerate<Items extends Pointer>(
  allocate: (count: number) => Items,
  call: (capacity: number, count: Uint32Array, items: Items | undefined) => unknown,
): Items {
  const count = new Uint32Array(1);
  call(0, count, undefined);
  const items = allocate(count[0]);
  if (count[0] > 0) call(count[0], count, items);
  return items;
}
