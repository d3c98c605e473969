/** Mesh and terrain Shapes that are drawn by a Model, or by a table with `draw`, in their user data. */

import type * as api from "../../bindings/generated/declarations.ts";
import { LovrObject } from "../../common/object.ts";
import { type Data, Table } from "../../common/value.ts";
import type { Host } from "../host.ts";

export type Draw = (pass: api.Pass, pose: api.Mat4) => void;

/** Projects write both `function t:draw(pass, pose)` and `{ draw = function(pass, pose) end }`. */
const LUA_CALLER = `return { call = function(object, ...)
  local draw = object.draw
  local first = type(draw) == 'function' and debug.getinfo(draw, 'u').nparams < 3 and debug.getlocal(draw, 1)
  if first and first ~= 'self' and first ~= '_' then draw(...) else draw(object, ...) end
end }`;

export class Attachments {
  #luaCaller?: Table;

  constructor(private readonly host: Host) {}

  drawOf(shape: api.Shape, collider: api.Collider): Draw | undefined {
    if (!["mesh", "terrain"].includes(shape.getType())) return undefined;
    return this.#drawFrom(shape.getUserData()) ?? this.#drawFrom(collider.getUserData());
  }

  #drawFrom(userData: unknown): Draw | undefined {
    if (userData === undefined) return undefined;
    // User data is kept unread, so a Lua project's Model is known only once it has been there and back.
    const { host } = this, data = host.toProject(host.toCanonical<Data>(userData));
    if (data instanceof LovrObject && ["Model", "Mesh"].includes(data.type)) {
      return (pass, pose) => pass.draw(host.toPublic<api.Model>(data), pose);
    }
    if (!(data instanceof Table) || !data.field("draw")) return undefined;
    return (...given) => {
      const parameters = given.map((value) => host.toCanonical(value));
      // Only TypeScript's tables have a shape, and its methods need no such care.
      if (data.shape) return void data.callMethod("draw", ...parameters);
      this.#luaCaller ??= host.runLua(LUA_CALLER) as Table;
      this.#luaCaller.callMethod("call", data, ...parameters);
    };
  }
}
