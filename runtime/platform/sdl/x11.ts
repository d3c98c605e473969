/** Under X11 any program can destroy our window. SDL does not say so, and Xlib would exit. */

import type { Handles } from "./handles.ts";

const SYMBOLS = {
  XSetErrorHandler: { parameters: ["pointer"], result: "pointer" },
  XGetWindowAttributes: { parameters: ["pointer", "pointer", "buffer"], result: "i32" },
  // Any function that takes a display and does nothing will serve as a handler.
  harmless: { name: "XConnectionNumber", type: "pointer" },
} as const satisfies Deno.ForeignLibraryInterface;

const ATTRIBUTES_SIZE = 136;

/** Has refused requests fail and no more. Gives a way to ask the server if the window is gone. */
export function watchForDestruction({ displayHandle, windowHandle }: Handles): () => boolean {
  const x = Deno.dlopen("libX11.so.6", SYMBOLS).symbols;
  x.XSetErrorHandler(x.harmless);
  const attributes = new Uint8Array(ATTRIBUTES_SIZE);
  return () => x.XGetWindowAttributes(displayHandle, windowHandle, attributes) === 0;
}
