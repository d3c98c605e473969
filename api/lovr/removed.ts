/** Functions of older LÖVRs that are gone, and what took their place. Names in backticks must exist. */

const ON_THE_PASS = [
  "box circle cube cylinder fill line origin plane points pop push reset rotate scale setBlendMode",
  "setCanvas setColor setDepthTest setFont setProjection setShader setViewPose setWinding",
  "setWireframe skybox sphere transform translate compute getProjection getViewPose getStats",
].join(" ").split(" ");

const PASS = "on the pass that `lovr.draw` receives";
const UNREADABLE = "a Pass's state cannot be read back, so keep the value yourself";

function graphics(entries: [name: string, advice: string][]): Record<string, string> {
  return Object.fromEntries(entries.map(([name, advice]) => [`lovr.graphics.${name}`, advice]));
}

function each(names: string, advice: string): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name, advice]));
}

export const removed: Record<string, string> = {
  ...graphics(ON_THE_PASS.map((name) => [name, `use \`Pass:${name}\`, ${PASS}`])),
  ...graphics(
    Object.entries({
      print: "text",
      arc: "circle",
      clear: "setClear",
      discard: "setClear",
      stencil: "setStencilWrite",
      setStencilTest: "setStencilTest",
      setAlphaSampling: "setAlphaToCoverage",
      setColorMask: "setColorWrite",
      setCullingEnabled: "setFaceCull",
      setDefaultFilter: "setSampler",
      triangle: "polygon",
    }).map(([name, method]) => [name, `use \`Pass:${method}\`, ${PASS}`]),
  ),
  ...graphics(
    ("getAlphaSampling getBlendMode getCanvas getColor getColorMask getDefaultFilter getDepthTest " +
      "getLineWidth getPointSize getShader getStencilTest getWinding isCullingEnabled isWireframe")
      .split(" ").map((name) => [name, UNREADABLE]),
  ),
  ...graphics([
    ["createWindow", "use `lovr.system.openWindow`"],
    ["hasWindow", "use `lovr.system.isWindowOpen`"],
    ["getWidth", "use `lovr.system.getWindowWidth`"],
    ["getHeight", "use `lovr.system.getWindowHeight`"],
    ["getDimensions", "use `lovr.system.getWindowDimensions`"],
    ["getPixelDensity", "use `lovr.system.getWindowDensity`"],
    ["getFont", "use `lovr.graphics.getDefaultFont`"],
    ["flush", "use `lovr.graphics.submit`"],
    ["newCanvas", "use `lovr.graphics.newTexture`, and draw into it with `lovr.graphics.newPass`"],
    ["newComputeShader", "use `lovr.graphics.newShader` with one source"],
    ["newShaderBlock", "use `lovr.graphics.newBuffer`"],
    ["setLineWidth", "lines are one pixel wide; draw thick ones with `Pass:capsule`"],
    ["setPointSize", "points are one pixel wide; draw large ones with `Pass:sphere`"],
    ["tick", "use `lovr.graphics.setTimingEnabled`"],
    ["tock", "use `Pass:getStats`"],
  ]),
  "lovr.event.pump": "use `lovr.system.pollEvents`",
  "lovr.getOS": "use `lovr.system.getOS`",
  "lovr.headset.getMirrorTexture": "use `lovr.headset.getTexture`",
  "lovr.headset.renderTo": "use `lovr.headset.getPass`",
  "lovr.headset.getDisplayMask": "the mask is applied for you; see `lovr.conf`",
  ...each(
    "Shader:send Shader:sendBlock Shader:sendImage",
    "use `Pass:send`, after `Pass:setShader`",
  ),
  ...each("Shader:hasUniform Shader:hasBlock", "use `Shader:hasVariable`"),
  ...each(
    "Texture:setFilter Texture:getFilter Texture:setWrap Texture:getWrap Texture:setCompareMode Texture:getCompareMode",
    "make a Sampler with `lovr.graphics.newSampler`, and use it with `Pass:setSampler`",
  ),
  "Texture:getDepth": "use `Texture:getLayerCount`",
  "Texture:replacePixels": "use `Texture:setPixels`",
  ...each(
    "Material:setColor Material:setScalar Material:setTexture Material:setTransform",
    "a Material cannot change; give these to `lovr.graphics.newMaterial`",
  ),
  ...each(
    "Material:getColor Material:getScalar Material:getTexture Material:getTransform",
    "use `Material:getProperties`",
  ),
  "Model:draw": `use \`Pass:draw\`, ${PASS}`,
  "Model:getAABB": "use `Model:getBoundingBox`",
  "Model:pose": "use `Model:setNodePose`, or `Model:resetNodeTransforms` to clear the pose",
  "Font:getBaseline": "use `Font:getAscent`",
  "Font:getLineHeight": "use `Font:getLineSpacing`",
  "Font:setLineHeight": "use `Font:setLineSpacing`",
  "Font:hasGlyphs": "use `Rasterizer:hasGlyphs`",
  "Rasterizer:getLineHeight": "use `Rasterizer:getLeading`",
};
