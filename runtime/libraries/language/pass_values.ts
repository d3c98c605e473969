/** What LÖVR knows of each draw. In HLSL, these are the members of one constant buffer. */

import type { LanguageModule as Language } from "./module.ts";
import type { Resource } from "./resources.ts";
import type { Tracer } from "./trace.ts";
import { typeNamed } from "./types.ts";
import type { ShaderValue } from "./value.ts";

const VALUES = {
  world_matrix: ["float4x4", "Transform", "vertex"],
  view_matrix: ["float4x4", "View"],
  projection_matrix: ["float4x4", "Projection"],
  pass_color: ["float4", "PassColor", "vertex"],
  camera_position: ["float3", "CameraPositionWorld"],
  pass_time: ["float", "Time"],
  pass_resolution: ["float2", "Resolution"],
} as const;

export function passBlock(tracer: Tracer): Resource {
  const resource: Resource = {
    name: "lovr_pass",
    register: "b",
    members: new Map(),
    isProvided: true,
  };
  for (const [name, [type, glsl, stage]] of Object.entries(VALUES)) {
    const hlsl = `lovr_${name}`;
    const value = tracer.fixed(typeNamed(type), (backend) => ({ glsl, hlsl })[backend]);
    resource.members.set(hlsl, Object.assign(value, { resource }));
    value.onlyIn = stage && { stage, what: name };
  }
  return resource;
}

function reader(name: keyof typeof VALUES): (language: Language) => ShaderValue {
  return ({ pass }) => pass.members.get(`lovr_${name}`)!;
}

export const world_matrix = reader("world_matrix");
export const view_matrix = reader("view_matrix");
export const projection_matrix = reader("projection_matrix");
export const pass_color = reader("pass_color");
export const camera_position = reader("camera_position");
export const pass_time = reader("pass_time");
export const pass_resolution = reader("pass_resolution");
