-- A sunset over the sea, many times brighter than a screen can show.

local function sky(ray)
  local sun = normalize(float3(0, .14 + .04 * sin(pass_time() * .3), -1))
  local away = distance(ray, sun)
  local light = lerp(float3(2.2, .6, .16), float3(.05, .16, .5), pow(saturate(ray.y * 1.7), .55))
  return light + float3(1, .55, .2) * (5 * exp(-away * 9) + 40 * (1 - smoothstep(.03, .035, away)))
end

local function waves(at)
  local slope, frequency = float2(0), .8
  _for(1, 10, function(i)
    local heading = float2(cos(i * 2.4), sin(i * 2.4))
    slope = slope + heading * cos(dot(heading, at + slope * 3) * frequency + pass_time() * sqrt(frequency)) * .035
    frequency = frequency * 1.4
  end)
  return normalize(float3(slope.x, 1, slope.y))
end

return link_shader(compile_ps(function()
  local screen = (sv_screen_pos() - pass_resolution() / 2) / pass_resolution().y
  local ray = normalize(float3(screen.x, .06 - screen.y, -1))

  local light = _if(greater(ray.y, 0), function() return sky(ray) end, function()
    local normal = normalize(lerp(float3(0, 1, 0), waves(ray.xz * 2 / ray.y), saturate(-ray.y * 9)))
    local mirrored = reflect(ray, normal)
    mirrored.y = abs(mirrored.y)
    return lerp(float3(.004, .02, .04), sky(mirrored), .03 + .9 * pow(1 - abs(dot(ray, normal)), 5))
  end)
  out.color = float4(light, 1)
end))
