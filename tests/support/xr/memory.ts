/** Reads and writes what the application's pointers point to. */

import { LAYOUTS } from "../../../runtime/platform/native/generated/headers.ts";
import { bytesAt, Struct } from "../../../runtime/platform/native/struct.ts";

export const at = (name, address, count = 1) =>
  new Struct(name, bytesAt(address, LAYOUTS[name].size * count));

const view = (address, size) => new DataView(bytesAt(address, size).buffer);

export const put64 = (address, value) => view(address, 8).setBigUint64(0, BigInt(value), true);
export const put32 = (address, value) => view(address, 4).setInt32(0, value, true);
export const putFloat = (address, value) => view(address, 4).setFloat32(0, value, true);
export const textAt = (address) =>
  Deno.UnsafePointerView.getCString(Deno.UnsafePointer.create(address));
export const addressesAt = (address, count) =>
  count ? [...new BigUint64Array(bytesAt(address, count * 8).buffer)] : [];
export const integersAt = (
  address,
  count,
) => [...new Int32Array(bytesAt(address, count * 4).buffer)];
export const tagAt = (address) => view(address, 4).getInt32(0, true);

/** The struct of this name in the chain that starts at the address. */
export function chained(name, address) {
  while (address && tagAt(address) !== LAYOUTS[name].tag) {
    address = at("XrBaseInStructure", address).read().next;
  }
  return address ? at(name, address) : undefined;
}

/** Answers either call of an enumeration. */
export function list(type, items, capacity, count, address) {
  put32(count, items.length);
  if (capacity > 0) fill(type, items, address);
}

/** `type` is a struct's name or a typed array's class. */
export function fill(type, items, address) {
  if (typeof type === "string") {
    items.forEach((item, i) => at(type, address, items.length).write(item, i));
  } else new type(bytesAt(address, items.length * type.BYTES_PER_ELEMENT).buffer).set(items);
}
