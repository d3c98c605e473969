/** Everything that generated dispatch calls, under one name. */

export { ByteString } from "../common/value.ts";
export { Pointer } from "./call.ts";
export * from "./callbacks.ts";
export * from "./composites.ts";
export { property } from "./properties.ts";
export * from "./scalars.ts";
export * from "./tables.ts";
export * from "./variants.ts";
export * from "./vector_values.ts";
