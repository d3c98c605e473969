/**
 * Starts wasmoon's WebAssembly without its JavaScript, which wraps every export in checks, starts
 * asynchronously, and gives `io` a pretend file system.
 */

import { Exit } from "../../common/exit.ts";
import { luaBinary } from "../../platform/lua_binary.ts";
import { environment, shell } from "../../platform/posix.ts";
import { withFloatArithmetic } from "./arithmetic.ts";
import { calendarImports } from "./calendar.ts";
import { fileImports } from "./files.ts";
import { Heap } from "./heap.ts";
import { encodeModule, I32, Op } from "./encoding.ts";

type CFunction = (...parameters: number[]) => number;

type Names =
  | "__wasm_call_ctors"
  | "emscripten_stack_init"
  | "stackSave"
  | "stackRestore"
  | "setThrew"
  | "malloc"
  | "free"
  | "fflush"
  | `lua_${string}`
  | `luaL_${string}`;

export type Exports = Record<Names, CFunction> & {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
};

/** Thrown to carry a C `longjmp`, which is how Lua raises errors and yields. */
const LONG_JUMP = Symbol("longjmp");

/** A table of functions takes only WebAssembly's own, so a callback is passed through this. */
const ADAPTER = encodeModule({ callback: { parameters: [I32], result: I32 } }, [
  { integers: 0, floats: 0, code: [Op.get, 0, Op.call, 0] },
]);

export class Instance {
  readonly heap = new Heap();
  readonly c: Exports;

  constructor() {
    const imports = {
      ...fileImports(this.heap),
      ...calendarImports(this.heap),
      ...this.#process(),
    };
    const namespaces = { env: imports, wasi_snapshot_preview1: imports };
    // A copy, because V8 keeps the exports object itself in its slow dictionary form.
    this.c = {
      ...new WebAssembly.Instance(luaBinary(withFloatArithmetic), namespaces).exports,
    } as Exports;
    this.heap.attach(this.c.memory);
    this.c.emscripten_stack_init();
    this.c.__wasm_call_ctors();
  }

  /** Makes a C function pointer. */
  addFunction(callback: (thread: number) => number): number {
    const host = { memory: this.c.memory, callback };
    return this.addExport(
      new WebAssembly.Instance(new WebAssembly.Module(ADAPTER), { host }).exports[0],
    );
  }

  addExport(exported: WebAssembly.ExportValue): number {
    const table = this.c.__indirect_function_table;
    const pointer = table.grow(1);
    table.set(pointer, exported as CFunction);
    return pointer;
  }

  functionAt(pointer: number): CFunction {
    return this.c.__indirect_function_table.get(pointer) as CFunction;
  }

  #process(): Record<string, WebAssembly.ImportValue> {
    const { heap } = this;
    const variables = environment().map(([name, value]) =>
      new TextEncoder().encode(`${name}=${value}\0`)
    );
    const targets: CFunction[] = [];
    return {
      invoke_vii: (pointer: number, a: number, b: number): void => {
        const stack = this.c.stackSave();
        try {
          (targets[pointer] ??= this.functionAt(pointer))(a, b);
        } catch (thrown) {
          this.c.stackRestore(stack);
          if (thrown !== LONG_JUMP) throw thrown;
          this.c.setThrew(1, 0);
        }
      },
      _emscripten_throw_longjmp(): never {
        throw LONG_JUMP;
      },
      emscripten_resize_heap: (size: number): boolean => heap.growTo(size >>> 0),
      abort(): never {
        throw new WebAssembly.RuntimeError("Lua aborted");
      },
      exit(code: number): never {
        throw new Exit(code);
      },
      system: (line: number): number => line === 0 ? 1 : shell(heap.readCString(line)) << 8,
      environ_sizes_get(count: number, size: number): number {
        heap.words[count >> 2] = variables.length;
        heap.words[size >> 2] = variables.reduce((sum, { length }) => sum + length, 0);
        return 0;
      },
      environ_get(pointers: number, buffer: number): number {
        variables.forEach((variable, i) => {
          heap.words[(pointers >> 2) + i] = buffer;
          heap.bytes.set(variable, buffer);
          buffer += variable.length;
        });
        return 0;
      },
    };
  }
}
