import { check } from "../common/error.ts";
import type { KeyCode, MouseMode, Permission } from "../common/generated/enums.ts";
import type { Blob } from "../data/blob.ts";
import type { Image } from "../data/image.ts";
import type { DataModule } from "../data/module.ts";
import type { EventModule } from "../event/module.ts";
import type { Display } from "../platform/display.ts";
import { coreCount, systemName } from "../platform/host.ts";
import { Gamepads } from "../platform/sdl/gamepads.ts";
import { OffScreenWindow, type Window, type WindowOptions } from "../platform/window.ts";
import type { WindowControls } from "../platform/window_controls.ts";
import type { WindowHolder } from "../platform/window_holder.ts";
import { Input } from "./input.ts";

export type WindowRequest = Omit<WindowOptions, "icon"> & { icon?: string | Blob | Image };

export class SystemModule {
  readonly input: Input;
  readonly gamepads = new Gamepads();
  #window: Window | undefined;
  #mouseMode: MouseMode = "normal";
  #dragging = false;
  /** Stands in for the system's, which can be reached only through a window. */
  #clipboard: string | undefined;

  constructor(
    private readonly events: EventModule,
    private readonly data: DataModule,
    private readonly windows: WindowHolder,
    private readonly options: { headless: boolean },
  ) {
    this.input = new Input(events);
  }

  get display(): Display | undefined {
    return this.#window;
  }

  get controls(): WindowControls {
    check(this.#window, "the window is not open");
    return this.#window.controls;
  }

  /** Whether the project wanted a window, and there was no display to put it on. */
  get fellBackOffScreen(): boolean {
    return !this.options.headless && this.#window instanceof OffScreenWindow;
  }

  /** Captures the mouse for the simulator, whatever mode the project has set. */
  setDragging(dragging: boolean): void {
    this.#dragging = dragging;
    this.#updateCapture();
  }

  /** Gives the user the pointer back, whatever the project and the simulator have done with it. */
  freeMouse(): void {
    this.#dragging = false;
    this.setMouseMode("normal");
    this.#window?.controls.setCursor("arrow");
  }

  /** Leaves the window to its holder. */
  dispose(): void {
    this.freeMouse();
    this.gamepads.close();
  }

  getOS(): string {
    return systemName();
  }

  getCoreCount(): number {
    return coreCount();
  }

  /** Deno is a console program on every system, so there is one already. */
  openConsole(): void {}

  /** A desktop system asks the user itself, when the device is first opened. */
  requestPermission(permission: Permission): void {
    this.events.push("permission", permission, true);
  }

  openWindow(request: WindowRequest): void {
    if (this.#window) return;
    const icon = request.icon === undefined ? undefined : this.data.newImage(request.icon);
    check(!icon || icon.format === "rgba8", `the icon must be rgba8, not ${icon?.format}`);
    this.#window = this.windows.open({ ...request, icon }, this.options.headless);
    [this.input.x, this.input.y] = this.#window.mousePosition;
    this.#updateCapture();
  }

  isWindowOpen(): boolean {
    return this.#window !== undefined;
  }

  isWindowVisible(): boolean {
    return this.#window?.visible ?? false;
  }

  isWindowFocused(): boolean {
    return this.#window?.focused ?? false;
  }

  getWindowDimensions(): [number, number] {
    return [this.getWindowWidth(), this.getWindowHeight()];
  }

  getWindowWidth(): number {
    return this.#window?.size[0] ?? 0;
  }

  getWindowHeight(): number {
    return this.#window?.size[1] ?? 0;
  }

  getWindowDensity(): number {
    return this.#window?.density ?? 0;
  }

  pollEvents(): void {
    const window = this.#window;
    if (!window) return;
    this.input.startFrame();
    for (const event of window.pollEvents()) {
      if (event.type === "quit") this.events.quit(0);
      else if (event.type === "resize") this.events.push("resize", window.width, window.height);
      else if ("on" in event) this.events.push(event.type, event.on, "window");
      else this.input.handle(event);
    }
  }

  isKeyDown(keys: KeyCode[]): boolean {
    return keys.some((key) => this.input.keys.down.has(key));
  }

  wasKeyPressed(keys: KeyCode[]): boolean {
    return keys.some((key) => this.input.keys.pressed.has(key));
  }

  wasKeyReleased(keys: KeyCode[]): boolean {
    return keys.some((key) => this.input.keys.released.has(key));
  }

  hasKeyRepeat(): boolean {
    return this.input.keyRepeat;
  }

  setKeyRepeat(enable: boolean): void {
    this.input.keyRepeat = enable;
  }

  getMouseX(): number {
    return this.input.x;
  }

  getMouseY(): number {
    return this.input.y;
  }

  getMousePosition(): [number, number] {
    return [this.input.x, this.input.y];
  }

  isMouseDown(button: number): boolean {
    return this.input.buttons.down.has(button);
  }

  wasMousePressed(button: number): boolean {
    return this.input.buttons.pressed.has(button);
  }

  wasMouseReleased(button: number): boolean {
    return this.input.buttons.released.has(button);
  }

  getMouseMode(): MouseMode {
    return this.#mouseMode;
  }

  setMouseMode(mode: MouseMode): void {
    this.#mouseMode = mode;
    this.#updateCapture();
  }

  getClipboardText(): string | undefined {
    return this.#window ? this.#window.clipboard : this.#clipboard;
  }

  setClipboardText(text: string): void {
    if (this.#window) this.#window.clipboard = text;
    else this.#clipboard = text;
  }

  #updateCapture(): void {
    const captured = this.#dragging || this.#mouseMode === "relative";
    if (!this.#window || captured === this.input.captured) return;
    this.#window.captureMouse(captured);
    this.input.captured = captured;
    if (!captured) [this.input.x, this.input.y] = this.#window.mousePosition;
  }
}
