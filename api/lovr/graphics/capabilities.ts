import {
  boolean,
  enumeration,
  implementedIn,
  integer,
  type Kind,
  list,
  type Named,
  record,
  rest,
  string,
} from "../../schema.ts";

function all(kind: (options: { doc: string }) => Kind, docs: Record<string, string>): Named {
  return Object.fromEntries(Object.entries(docs).map(([name, doc]) => [name, kind({ doc })]));
}

const features = all(boolean, {
  textureBC: "Whether the `bc` formats exist, as on desktops.",
  textureASTC: "Whether the `astc` formats exist, as on phones and Apple's chips.",
  wireframe: "Whether `Pass:setWireframe` works. It always does.",
  depthClamp: "Whether `Pass:setDepthClamp` works.",
  depthResolve: "Whether a multisampled Pass can keep its depth in a Texture. It always can.",
  indirectDrawFirstInstance: "Whether an indirect draw's first instance may be other than 0.",
  packedBuffers: "Whether shaders can read blocks in the `scalar` layout.",
  float64: "Whether shaders have `double`. They never do on WebGPU.",
  int64: "Whether shaders have 64-bit integers. They never do.",
  int16: "Whether shaders have 16-bit integers. They never do.",
});

const limits: Named = {
  ...all(integer, {
    textureSize2D: "Pixels along a side of a `2d` or `array` Texture.",
    textureSize3D: "Pixels along a side of a `3d` Texture.",
    textureSizeCube: "Pixels along a side of a cubemap.",
    textureLayers: "Layers in an array.",
    textureSamples: "Samples to a pixel.",
    uniformBuffersPerStage: "Uniform blocks in one stage of a Shader.",
    storageBuffersPerStage: "Storage blocks in one stage.",
    sampledTexturesPerStage: "Texture variables in one stage.",
    storageTexturesPerStage: "Image variables in one stage.",
    samplersPerStage: "Sampler variables in one stage.",
    resourcesPerShader: "All of those together, in every stage.",
    uniformBufferRange: "Bytes sent to one uniform block.",
    storageBufferRange: "Bytes sent to one storage block.",
    uniformBufferAlign:
      "What the offset of a Buffer sent to a uniform block must be a multiple of.",
    storageBufferAlign: "The same for a storage block.",
    vertexAttributes: "Inputs of a vertex stage.",
    vertexBufferStride: "Bytes in a vertex.",
    vertexShaderOutputs: "Numbers passed from the vertex stage to the fragment stage.",
    clipDistances: "Elements of `ClipDistance`.",
    cullDistances: "Elements of `CullDistance`, which WebGPU lacks.",
    clipAndCullDistances: "Elements of both together.",
    totalWorkgroupSize: "Threads in a workgroup.",
    computeSharedMemory: "Bytes of `shared` variables in a workgroup.",
    indirectDrawCount: "Draws in one indirect `Pass:mesh`.",
    instances: "Instances in one draw.",
    anisotropy: "A Sampler's anisotropy.",
    pointSize: "Pixels across a point.",
  }),
  ...all((options) => list(integer(), options), {
    renderSize: "The width, height and layers of a canvas.",
    workgroupCount: "Workgroups in one dispatch, along x, y and z.",
    workgroupSize: "Threads in a workgroup, along x, y and z.",
  }),
};

export const capabilityFunctions = implementedIn("graphics/capabilities.ts", {
  getDevice: {
    summary: "Identifies the GPU, for bug reports and for choosing default quality.",
    returns: {
      device: record({
        id: integer({ doc: "The model's PCI number, or 0." }),
        vendor: integer({ doc: "The maker's PCI number, or 0." }),
        name: string({ doc: "What its driver calls it." }),
        renderer: string({ doc: "Always `WebGPU`." }),
        subgroupSize: integer({ doc: "The fewest threads that it runs in step." }),
        discrete: boolean({ doc: "Whether it is a separate card, judged by its maker and name." }),
      }, { type: "GraphicsDevice", doc: "Who made it, and what it is." }),
    },
  },
  getFeatures: {
    summary: "Tells which optional abilities this GPU has.",
    returns: { features: record(features, { type: "GraphicsFeatures", doc: "A flag for each." }) },
  },
  getLimits: {
    summary: "Tells how large and how many things this GPU can take.",
    returns: { limits: record(limits, { type: "GraphicsLimits", doc: "The most of each." }) },
  },
  isFormatSupported: {
    summary: "Tells whether this GPU can make Textures of a format, and use them in certain ways.",
    arguments: {
      format: enumeration("TextureFormat", { doc: "The format to ask about." }),
      features: rest(enumeration("TextureFeature"), { doc: "What must all be possible." }),
    },
    returns: {
      linear: boolean({ doc: "Whether it can, for a linear Texture." }),
      srgb: boolean({ doc: "Whether it can, for an sRGB one." }),
    },
  },
});
