/** The methods of Pass that change how later draws look. */

import type { Color } from "../../common/color.ts";
import { check, LovrError } from "../../common/error.ts";
import { type DrawMode, TOPOLOGIES } from "../geometry/geometry.ts";
import { checkMaterialTexture, type Material } from "../material.ts";
import type { CompareMode, Sampler } from "../sampler.ts";
import type { Font } from "../text/font.ts";
import { hasStencil } from "../texture/formats.ts";
import { Texture } from "../texture/texture.ts";
import type { Pass } from "./pass.ts";
import { type BlendMode, MAX_TARGETS, type StencilAction } from "./raster_state.ts";

type AlphaMode = "alphamultiply" | "premultiplied";

export function setColor({ state }: Pass, color: Color): void {
  state.setColor(color);
}

export function setMaterial(pass: Pass, material: Material | Texture | undefined): void {
  if (material === pass.state.material) return;
  if (material instanceof Texture) checkMaterialTexture(material);
  if (material) pass.recording.hold(material);
  pass.state.material = material;
}

export function setFont(pass: Pass, font: Font | undefined): void {
  if (font) pass.recording.hold(font);
  pass.state.font = font;
}

export function setSampler(pass: Pass, sampler: Sampler | GPUFilterMode = "linear"): void {
  if (typeof sampler === "string") sampler = pass.context.samplers[sampler];
  check(
    sampler.compare === "none",
    "a Sampler with a compare mode cannot be the Pass's own; send it to a samplerShadow instead",
  );
  pass.sampler = sampler;
}

export function setMeshMode({ state }: Pass, mode: DrawMode): void {
  state.meshTopology = TOPOLOGIES[mode];
}

export function setViewCull({ state }: Pass, enable: boolean): void {
  state.viewCull = enable;
}

export function setWireframe({ state }: Pass, enable: boolean): void {
  state.wireframe = enable;
}

export function setAlphaToCoverage({ state }: Pass, enable: boolean): void {
  state.raster = state.raster.with("alphaToCoverage", enable);
}

export function setFaceCull({ state }: Pass, mode: GPUCullMode | boolean | undefined): void {
  state.raster = state.raster.with("cull", mode === true ? "back" : mode || "none");
}

export function setWinding({ state }: Pass, winding: "clockwise" | "counterclockwise"): void {
  state.raster = state.raster.with("clockwise", winding === "clockwise");
}

export function setBlendMode(pass: Pass, mode: BlendMode, alpha: AlphaMode): void {
  for (let index = 1; index <= MAX_TARGETS; index++) setTargetBlendMode(pass, index, mode, alpha);
}

export function setTargetBlendMode(
  { state }: Pass,
  index: number,
  mode: BlendMode,
  alpha: AlphaMode,
): void {
  state.raster = state.raster.withTarget(index - 1, "blend", mode)
    .withTarget(index - 1, "premultiplied", alpha === "premultiplied");
}

type Channels = [r: boolean, g?: boolean, b?: boolean, a?: boolean];

export function setColorWrite(pass: Pass, ...channels: Channels): void {
  for (let index = 1; index <= MAX_TARGETS; index++) setTargetColorWrite(pass, index, ...channels);
}

export function setTargetColorWrite(
  { state }: Pass,
  index: number,
  ...[r, g = r, b = r, a = r]: Channels
): void {
  const mask = (r ? 1 : 0) | (g ? 2 : 0) | (b ? 4 : 0) | (a ? 8 : 0);
  state.raster = state.raster.withTarget(index - 1, "writeMask", mask);
}

export function setDepthTest({ state }: Pass, test: CompareMode): void {
  state.raster = state.raster.with("depthTest", test);
}

export function setDepthWrite({ state }: Pass, enable: boolean): void {
  state.raster = state.raster.with("depthWrite", enable);
}

export function setDepthOffset({ state }: Pass, offset: number, sloped: number): void {
  state.raster = state.raster.with("depthOffset", Math.round(offset)).with("depthSlope", sloped);
}

export function setDepthClamp({ state, context }: Pass, enable: boolean): void {
  if (enable && !context.canClampDepth) {
    throw new LovrError("this GPU lacks the depthClamp feature");
  }
  state.raster = state.raster.with("depthClamp", enable);
}

export function setStencilTest(pass: Pass, test: CompareMode, value: number, mask: number): void {
  const { state } = pass, { stencilFail, stencilDepthFail, stencilPass } = state.raster.settings;
  if (test !== "none") {
    const replaces = stencilPass === "replace" || stencilFail === "replace" ||
      stencilDepthFail === "replace";
    checkStencil(pass);
    setStencilValue(pass, value, replaces);
  }
  state.raster = state.raster.with("stencilTest", test).with("stencilTestMask", mask & 0xff);
}

export function setStencilWrite(
  pass: Pass,
  actions: StencilAction | StencilAction[] | undefined,
  value: number,
  mask: number,
): void {
  const { state } = pass;
  if (actions) checkStencil(pass);
  if (!Array.isArray(actions)) actions = ["keep", "keep", actions ?? "keep"];
  if (actions.length !== 3) {
    throw new LovrError(`the table needs 3 actions, not ${actions.length}`);
  }
  if (actions.includes("replace")) {
    setStencilValue(pass, value, state.raster.settings.stencilTest !== "none");
  }
  state.raster = state.raster.with("stencilFail", actions[0]).with("stencilDepthFail", actions[1])
    .with("stencilPass", actions[2]).with("stencilWriteMask", mask & 0xff);
}

function checkStencil({ recording }: Pass): void {
  check(
    hasStencil(recording.canvas?.depthFormat),
    "this Pass has no stencil buffer; give its canvas a depth of 'd32fs8' or 'd24s8', or set " +
      "t.graphics.stencil and t.headset.stencil in lovr.conf",
  );
}

/** The GPU has one value for both testing and replacing. */
function setStencilValue({ state }: Pass, value: number, inUse: boolean): void {
  if (inUse && (value & 0xff) !== state.stencilValue) {
    throw new LovrError(
      "a stencil test and the 'replace' action must use the same value, " +
        `but these are ${state.stencilValue} and ${value}`,
    );
  }
  state.stencilValue = value & 0xff;
}
