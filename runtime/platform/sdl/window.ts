import { LovrError } from "../../common/error.ts";
import { Surface } from "../surface.ts";
import type { Window, WindowEvent, WindowOptions } from "../window.ts";
import { SdlControls, surfaceOf } from "./controls.ts";
import { decodeEvent, EVENT_SIZE } from "./events.ts";
import { graphicsFlag, type Handles, handlesIn } from "./handles.ts";
import { cString, failure, type Sdl, textAt } from "./library.ts";
import { watchForDestruction } from "./x11.ts";

const FLAGS = {
  fullscreen: 0x1001,
  resizable: 0x20,
  focused: 0x200,
  highDensity: 0x2000,
};
const CENTERED = 0x2fff0000;

type Pair = [number, number];

/** Calls a function that returns two integers through pointers. */
function pair(
  fill: (first: Int32Array<ArrayBuffer>, second: Int32Array<ArrayBuffer>) => void,
): Pair {
  const first = new Int32Array(1), second = new Int32Array(1);
  fill(first, second);
  return [first[0], second[0]];
}

export class SdlWindow implements Window {
  width = 0;
  height = 0;
  size: Pair = [0, 0];
  visible = true;
  readonly controls: SdlControls;
  readonly #driver: string;
  readonly #window: Deno.PointerObject;
  readonly #event = new Uint8Array(EVENT_SIZE);
  readonly #eventView = new DataView(this.#event.buffer);
  #options: WindowOptions;
  #surface: Surface | undefined;
  #isDestroyed: (() => boolean) | undefined;

  constructor(private readonly sdl: Sdl, options: WindowOptions) {
    this.#driver = textAt(sdl.SDL_GetCurrentVideoDriver());
    const flags = FLAGS.highDensity | graphicsFlag(this.#driver) |
      (options.resizable ? FLAGS.resizable : 0) | (options.fullscreen ? FLAGS.fullscreen : 0);
    const window = sdl.SDL_CreateWindow(
      cString(options.title),
      CENTERED,
      CENTERED,
      ...this.#sizeFor(options),
      flags,
    );
    if (!window) throw failure(sdl, "open the window");
    this.#window = window;
    if (this.#driver === "x11") this.#isDestroyed = watchForDestruction(this.#handles());
    this.controls = new SdlControls(sdl, window);
    this.#options = options;
    this.#setIcon(options);
    this.#measure();
  }

  get density(): number {
    return this.width / this.size[0];
  }

  /** Made on first use, because Deno must have started WebGPU by then. */
  get surface(): Surface {
    const { width, height } = this;
    return this.#surface ??= new Surface(
      new Deno.UnsafeWindowSurface({ ...this.#handles(), width, height }),
    );
  }

  get focused(): boolean {
    return (this.sdl.SDL_GetWindowFlags(this.#window) & FLAGS.focused) !== 0;
  }

  get mousePosition(): Pair {
    return pair(this.sdl.SDL_GetMouseState);
  }

  get clipboard(): string | undefined {
    const pointer = this.sdl.SDL_GetClipboardText();
    const text = textAt(pointer);
    this.sdl.SDL_free(pointer);
    return text || undefined;
  }

  set clipboard(text: string | undefined) {
    if (this.sdl.SDL_SetClipboardText(cString(text ?? "")) !== 0) {
      throw failure(this.sdl, "set the clipboard");
    }
  }

  update(options: WindowOptions): void {
    const { sdl } = this, window = this.#window, before = this.#options;
    this.#options = options;
    sdl.SDL_SetWindowTitle(window, cString(options.title));
    sdl.SDL_SetWindowResizable(window, Number(options.resizable));
    this.#setIcon(options);
    if (options.fullscreen !== before.fullscreen) {
      sdl.SDL_SetWindowFullscreen(window, options.fullscreen ? FLAGS.fullscreen : 0);
    }
    if (options.width !== before.width || options.height !== before.height) {
      sdl.SDL_SetWindowSize(window, ...this.#sizeFor(options));
    }
    this.#measure();
  }

  captureMouse(captured: boolean): void {
    if (this.sdl.SDL_SetRelativeMouseMode(Number(captured)) !== 0) {
      throw failure(this.sdl, "capture the mouse");
    }
  }

  pollEvents(): WindowEvent[] {
    const id = this.sdl.SDL_GetWindowID(this.#window);
    const events: WindowEvent[] = [];
    let resized = false;
    while (this.sdl.SDL_PollEvent(this.#event)) {
      const event = decodeEvent(this.#eventView, id);
      if (event?.type === "resize") resized = true;
      else if (event && this.#isNews(event, events)) events.push(event);
    }
    if (resized && this.#measure()) events.push({ type: "resize" });
    if (!this.visible && this.#isDestroyed?.()) {
      this.#isDestroyed = undefined;
      events.push({ type: "quit" });
    }
    return events;
  }

  close(): void {
    this.sdl.SDL_SetRelativeMouseMode(0);
    // Deno frees a surface only when it collects it, and the driver needs the window until then.
    if (this.#surface) this.sdl.SDL_HideWindow(this.#window);
    else this.sdl.SDL_DestroyWindow(this.#window);
  }

  /** SDL reports some things twice. */
  #isNews(event: WindowEvent, earlier: WindowEvent[]): boolean {
    if (event.type === "quit") return !earlier.some(({ type }) => type === "quit");
    if (event.type !== "visible") return true;
    const changed = event.on !== this.visible;
    this.visible = event.on;
    return changed;
  }

  /** Tells whether the size has changed. */
  #measure(): boolean {
    const { sdl } = this;
    const inPixels = sdl.SDL_GetWindowSizeInPixels ?? sdl.SDL_Vulkan_GetDrawableSize;
    const [width, height] = pair((w, h) => inPixels(this.#window, w, h));
    if (width < 1 || height < 1) return false;
    this.size = pair((w, h) => sdl.SDL_GetWindowSize(this.#window, w, h));
    if (width === this.width && height === this.height) return false;
    this.width = width;
    this.height = height;
    return true;
  }

  #sizeFor({ width, height }: WindowOptions): Pair {
    const screen = new Int32Array(4);
    this.sdl.SDL_GetDisplayBounds(0, screen);
    return [width || screen[2], height || screen[3]];
  }

  #setIcon({ icon }: WindowOptions): void {
    if (!icon) return;
    const picture = surfaceOf(this.sdl, icon);
    if (!picture) throw failure(this.sdl, "set the window's icon");
    this.sdl.SDL_SetWindowIcon(this.#window, picture);
    this.sdl.SDL_FreeSurface(picture);
  }

  #handles(): Handles {
    const info = new BigUint64Array(32);
    this.sdl.SDL_GetVersion(info);
    if (!this.sdl.SDL_GetWindowWMInfo(this.#window, info)) {
      throw failure(this.sdl, "draw to the window");
    }
    return handlesIn(this.#driver, info, () => {
      const view = this.sdl.SDL_Metal_CreateView?.(this.#window);
      if (!view) throw new LovrError("cannot draw to the window: macOS needs SDL 2.0.14 or later");
      return view;
    });
  }
}
