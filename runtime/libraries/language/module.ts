import { check } from "../../common/error.ts";
import type { Table, Value } from "../../common/value.ts";
import type { Host } from "../host.ts";
import common from "./common.lua" with { type: "text" };
import { float2, float4 } from "./constructors.ts";
import flow from "./flow.lua" with { type: "text" };
import frontEnd from "./front_end.lua" with { type: "text" };
import { bit_and } from "./intrinsics.ts";
import { link } from "./link.ts";
import { mul, sub } from "./operators.ts";
import { passBlock } from "./pass_values.ts";
import { CompiledStage, ShaderProgram } from "./program.ts";
import type { Resource } from "./resources.ts";
import { output, sv_vertex_id } from "./signature.ts";
import { type Trace, Tracer } from "./trace.ts";
import { vector } from "./types.ts";

export class LanguageModule {
  readonly tracer = new Tracer();
  readonly pass: Resource = passBlock(this.tracer);
  #frontEnd?: Table;

  constructor(private readonly host: Host) {}

  #run(path: string, code: string | undefined): Value {
    const { host } = this;
    this.#frontEnd ??= host.runLua(frontEnd, host.runLua(flow), common) as Table;
    return this.#frontEnd.callMethod("run", path, code)[0];
  }

  load(path: string): Value {
    return this.#run(path, undefined);
  }

  loadString(code: string, name: string): Value {
    return this.#run(name, code);
  }

  compile_vs(body: () => void): CompiledStage {
    const trace = this.tracer.run("vertex", body);
    check(trace.outputs.has("sv_position"), "a vertex shader must write out.sv_position");
    return new CompiledStage(trace);
  }

  compile_ps(body: () => void): CompiledStage {
    return new CompiledStage(this.tracer.run("pixel", body));
  }

  link_shader(first: CompiledStage, second?: CompiledStage): ShaderProgram {
    check(
      first.trace.stage !== second?.trace.stage,
      `both stages are ${first.trace.stage} shaders`,
    );
    const [vertex, pixel] = ["vertex", "pixel"].map((stage) =>
      [first.trace, second?.trace].find((trace) => trace?.stage === stage)
    );
    return new ShaderProgram(
      this.host,
      link(vertex ?? this.#cover(), pixel ?? this.tracer.run("pixel", () => {}), !vertex),
    );
  }

  /** One triangle over the whole canvas, as `Pass:fill` draws. The top is at y = 1 in Direct3D. */
  #cover(): Trace {
    const { tracer } = this;
    const down = tracer.fixed(vector("float"), (backend) => backend === "glsl" ? "1.0" : "(-1.0)");
    return tracer.run("vertex", () => {
      const id = sv_vertex_id(this);
      const texcoord = float2(this, [mul(bit_and(this, id, 1), 2), bit_and(this, id, 2)]);
      const position = mul(sub(mul(texcoord, 2), 1), float2(this, [1, down]));
      output(this, "texcoord", texcoord);
      output(this, "sv_position", float4(this, [position, 1, 1]));
    });
  }
}
