import { isTerminal, write } from "../runtime/platform/terminal.ts";

const CLEAR_LINE = "\r\x1b[K";
const WIDTH = 78;

/** One line on a terminal that says how far the work has come. In a pipe it says nothing. */
export class Progress implements Disposable {
  readonly #visible = isTerminal("stderr");

  show(label: string, done?: number, total?: number): void {
    const count = total === undefined ? "" : `[${done}/${total}] `;
    if (this.#visible) write("stderr", CLEAR_LINE + (count + label).slice(0, WIDTH));
  }

  [Symbol.dispose](): void {
    if (this.#visible) write("stderr", CLEAR_LINE);
  }
}
