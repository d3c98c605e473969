/**
 * V8 decides when to collect by the memory that it can see. It sees neither shared memory nor what
 * stands behind a WebGPU object, so it lets hundreds of megabytes of those pile up. Here it is shown
 * buffers in their place, and answers with an incremental collection for about every 64 MiB.
 */

/**
 * What one small native object, with whatever hangs on it, is said to leave behind. It is
 * overstated, so that no collection has very many to free at once.
 */
export const REMAINS_BYTES = 16 << 10;

const LUMP = 4 << 20;
/** Lumps that died young would start no collection, so twice V8's step is always held. */
const HELD_LUMPS = 32;

/** Like the collector, these belong to the thread and not to a run. */
const lumps: ArrayBuffer[] = [];
const anchor = new ArrayBuffer(8);
let owed = 0;

/** Tells V8 of new memory that only its collector will free. */
export function addPressure(bytes: number): void {
  for (owed = Math.min(owed + bytes, HELD_LUMPS * LUMP); owed >= LUMP; owed -= LUMP) {
    if (lumps.push(newLump()) > HELD_LUMPS) lumps.shift();
  }
}

/** It has a length but no memory, so nothing may read it. */
function newLump(): ArrayBuffer {
  try {
    return Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.of(anchor)!, LUMP);
  } catch {
    // Without permission for that, untouched pages are the next cheapest.
    return new ArrayBuffer(LUMP);
  }
}

/** For each thread that comes to hold some shared memory, since any of them may be the last. */
export function addSharedPressure(size: number): void {
  addPressure(size + REMAINS_BYTES);
}

/** Memory that other threads can see. */
export function sharedMemory(size: number): SharedArrayBuffer {
  addSharedPressure(size);
  return new SharedArrayBuffer(size);
}
