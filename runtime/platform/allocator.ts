const M_TRIM_THRESHOLD = -1;
const M_TOP_PAD = -2;
const M_MMAP_MAX = -4;

/**
 * Has glibc keep freed memory for reuse. Mesa's software driver takes and frees tens of megabytes
 * in a busy frame, and getting them back from the kernel each time costs more than the drawing.
 */
export function keepFreedMemory(): void {
  tune([M_TRIM_THRESHOLD, 256 << 20], [M_TOP_PAD, 16 << 20]);
}

/**
 * The same for the largest blocks, which glibc otherwise maps afresh. Deno allocates one for each
 * frame that is read back, and faulting its pages in costs many times the copy.
 */
export function keepLargeBlocks(): void {
  keepFreedMemory();
  tune([M_MMAP_MAX, 0]);
}

function tune(...options: [name: number, value: number][]): void {
  if (Deno.build.os !== "linux") return;
  try {
    const libc = Deno.dlopen("libc.so.6", {
      mallopt: { parameters: ["i32", "i32"], result: "i32" },
    });
    for (const option of options) libc.symbols.mallopt(...option);
    libc.close();
  } catch {
    // Without glibc, or permission to call it, frames are only slower.
  }
}
