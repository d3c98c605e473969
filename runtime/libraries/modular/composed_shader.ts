import type * as api from "../../bindings/generated/declarations.ts";
import { check, LovrError } from "../../common/error.ts";
import { OpenObject } from "../../common/object.ts";
import type { Value } from "../../common/value.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import type { Shader } from "../../graphics/shader/shader.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import type { Host } from "../host.ts";
import type { Stage } from "./glsl.ts";
import type { Surroundings } from "./surroundings.ts";

/** The Pass's color is all that is left in `Color`. Modules apply the others as they see fit. */
const FLAGS = { materialColor: false, vertexColors: false };

function compile(host: Host, vertex: Stage, pixel: Stage, label: string): api.Shader {
  try {
    return host.lovr.graphics.newShader(vertex.code, pixel.code, { flags: FLAGS, label });
  } catch (error) {
    if (!(error instanceof LovrError)) throw error;
    const message = error.message.replace("lovr.graphics.newShader: ", "").replace(
      /(vertex|fragment) code:(\d+)(.*\n +)\d+ \|/g,
      (_, stage, line, problem) =>
        `${(stage === "vertex" ? vertex : pixel).origins[line - 1] ?? label}${problem}|`,
    );
    throw new LovrError(message);
  }
}

/** The Shader of one combination of modules, as their hooks see it. */
export class ComposedShader extends OpenObject {
  readonly type = "ComposedShader";
  readonly #shader: api.Shader;
  #pass?: api.Pass;

  constructor(
    private readonly host: Host,
    private readonly surroundings: Surroundings,
    private readonly stages: { vertex: Stage; pixel: Stage },
    label: string,
  ) {
    super();
    this.#shader = compile(host, stages.vertex, stages.pixel, label);
  }

  get shader(): ComposedShader {
    return this;
  }

  set shader(_: ComposedShader) {
    throw new LovrError("it cannot be changed");
  }

  getPass(): Pass {
    return this.host.toCanonical(this.#pass);
  }

  get drawRange(): number {
    return this.surroundings.drawRange;
  }

  bind(pass: api.Pass): void {
    this.#pass = pass;
    pass.setShader(this.#shader);
  }

  set(name: string, value: unknown): void {
    this.#pass!.send(name, value as number);
  }

  /** No texture is white. Left unsent, it would be that of the material before. */
  setTexture(name: string, texture: Texture | undefined): void {
    this.set(name, texture ? this.host.toPublic(texture) : this.surroundings.white);
  }

  send(name: string, values: Value[]): void {
    check(this.hasUniform(name), `no module of '${this.#shader.getLabel()}' declares '${name}'`);
    check(values[0] !== undefined, `the value for '${name}' is nil`);
    this.set(name, this.host.toPublic(values.length === 1 ? values[0] : values));
  }

  hasUniform(name: string): boolean {
    return this.#shader.hasVariable(name);
  }

  getShader(): Shader {
    return this.host.toCanonical(this.#shader);
  }

  getCode(): [string, string] {
    return [this.stages.vertex.code, this.stages.pixel.code];
  }
}
