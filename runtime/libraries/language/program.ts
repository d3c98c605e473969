import { LovrObject } from "../../common/object.ts";
import type { Shader } from "../../graphics/shader/shader.ts";
import type { Host } from "../host.ts";
import * as glsl from "./glsl.ts";
import * as hlsl from "./hlsl.ts";
import type { Linked } from "./link.ts";
import type { Trace } from "./trace.ts";

export class CompiledStage extends LovrObject {
  readonly type = "CompiledStage";

  constructor(readonly trace: Trace) {
    super();
  }

  getInputs(): Map<string, string> {
    return new Map([...this.trace.inputs].map(([name, type]) => [name, type.name]));
  }

  getOutputs(): Map<string, string> {
    return new Map([...this.trace.outputs].map(([name, { of }]) => [name, of.name]));
  }
}

export class ShaderProgram extends LovrObject {
  readonly type = "ShaderProgram";

  constructor(private readonly host: Host, private readonly linked: Linked) {
    super();
  }

  getStages(): [CompiledStage, CompiledStage] {
    return [new CompiledStage(this.linked.vertex), new CompiledStage(this.linked.pixel)];
  }

  getGLSL(): [string, string] {
    return [glsl.vertexCode(this.linked), glsl.pixelCode(this.linked)];
  }

  getHLSL(): [string, string] {
    return [hlsl.vertexCode(this.linked), hlsl.pixelCode(this.linked)];
  }

  newShader(label: string | undefined): Shader {
    const { host } = this;
    return host.toCanonical(host.lovr.graphics.newShader(...this.getGLSL(), { label }));
  }
}
