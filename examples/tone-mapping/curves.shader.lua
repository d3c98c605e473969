-- Four ways to fit bright light onto a screen: one shader, compiled once for each curve.

import 'common.lua'

texture_2d 'scene'
uniform_block 'grade' : float 'exposure' : float 'saturation'

-- Hable's film response. It serves a number in Lua as well as a color on the GPU.
local function film(x)
  return (x * (.15 * x + .05) + .004) / (x * (.15 * x + .5) + .06) - 1 / 15
end

local curves = {
  linear = function(light) return light end,
  exponential = function(light) return 1 - exp(-light) end,
  reinhard = function(light) return (light + (light / 4) ^ 2) / (light + 1) end,
  filmic = function(light) return film(2 * light) / film(11.2) end
}

local function develop(curve)
  local light = tex_load(scene, fetch_float2('texcoord') * tex_size(scene)).rgb
  out.color = float4(saturation(curve(light * exposure), saturation), 1)
end

local programs = {}
for name, curve in pairs(curves) do programs[name] = link_shader(compile_ps(develop, curve)) end
return programs
