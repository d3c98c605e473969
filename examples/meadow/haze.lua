-- A world module: soft light that wraps round each shape, and fades into the evening sky.

local haze = { type = 'world', color = { .95, .62, .42 } }

function haze.buildDefines()
  return [[
    uniform vec3 hazeColor;

    vec3 getLight(vec3 lightColor, vec3 viewVec, vec3 lightVec, vec3 normal, vec3 albedo, float roughness, float metallic) {
      float wrapped = pow(dot(normal, lightVec) * .5 + .5, 2.);
      float glint = pow(max(dot(reflect(viewVec, normal), lightVec), 0.), 2. / pow(max(roughness, .1), 2.));
      return lightColor * (albedo * wrapped + glint * pow(1. - roughness, 2.));
    }
  ]]
end

function haze.buildPixel()
  return [[
    float sheen = pow(1. - abs(dot(normal, viewVec)), 6.) * (1. - roughness);
    color = light + albedo * ambientLight + hazeColor * sheen;
    color = mix(hazeColor, color, exp(-pow(depth / 36., 3.)));
  ]]
end

function haze:perShader(shaderObject)
  shaderObject.shader:send('hazeColor', self.color)
end

return haze
