const M_TRIM_THRESHOLD = -1;
const M_TOP_PAD = -2;

/**
 * Has glibc keep freed memory for reuse. Mesa's software driver takes and frees tens of megabytes
 * in a busy frame, and getting them back from the kernel each time costs more than the drawing.
 */
export function keepFreedMemory(): void {
  if (Deno.build.os !== "linux") return;
  try {
    const libc = Deno.dlopen("libc.so.6", {
      mallopt: { parameters: ["i32", "i32"], result: "i32" },
    });
    libc.symbols.mallopt(M_TRIM_THRESHOLD, 256 << 20);
    libc.symbols.mallopt(M_TOP_PAD, 16 << 20);
    libc.close();
  } catch {
    // Without glibc, or permission to call it, frames are only slower.
  }
}
