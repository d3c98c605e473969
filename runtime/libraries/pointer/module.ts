import { check } from "../../common/error.ts";
import type { Value } from "../../common/value.ts";
import type { Host } from "../host.ts";
import { type Hit, type Options, RayPointer } from "./pointer.ts";

export class PointerModule {
  #own?: RayPointer;

  constructor(private readonly host: Host) {}

  get #pointer(): RayPointer {
    check(this.#own, "call pointer.init first");
    return this.#own;
  }

  init(options: Options): void {
    this.#own = this.create(options);
  }

  create(options: Options): RayPointer {
    return new RayPointer(this.host, options);
  }

  update(): Hit | undefined {
    return this.#pointer.update();
  }

  getPath(): number[] {
    return this.#pointer.getPath();
  }

  getHit(): Hit | undefined {
    return this.#pointer.getHit();
  }

  getSource(): Value {
    return this.#pointer.getSource();
  }

  setSource(source: Value): void {
    this.#pointer.setSource(source);
  }
}
