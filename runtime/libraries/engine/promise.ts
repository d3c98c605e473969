import { LovrObject } from "../../common/object.ts";
import type { Data } from "../../common/value.ts";
import type { Host } from "../host.ts";

/** Work in the scene is done before its function returns, so there is nothing to wait for. */
export class ScenePromise extends LovrObject {
  readonly type = "ScenePromise";

  constructor(private readonly host: Host, readonly value: unknown) {
    super();
  }

  /** Takes an opaque value of the project's, which may be a promise itself. */
  static of(host: Host, value: unknown): ScenePromise {
    const read = host.toProject(value as Data);
    return read instanceof ScenePromise ? read : new ScenePromise(host, value);
  }

  next(onValue?: (value: unknown) => unknown, _onFailure?: unknown): ScenePromise {
    return onValue ? ScenePromise.of(this.host, onValue(this.value)) : this;
  }

  catch(_onFailure: unknown): void {}
}

export class PromiseModule {
  constructor(private readonly host: Host) {}

  resolve(value: unknown): ScenePromise {
    return ScenePromise.of(this.host, value);
  }

  await(promise: unknown): unknown {
    return this.resolve(promise).value;
  }
}
