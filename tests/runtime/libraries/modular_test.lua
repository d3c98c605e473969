local dream = require 'shaders/modular'
local picture = require 'picture'
local g = lovr.graphics

local SIZE = 16

-- The camera is at z = 2, and sees from -1 to 1 in x and y.
local function newPass(depth)
  local texture = picture.texture(SIZE, SIZE, { format = 'rgba16f' })
  local pass = g.newPass({ texture, samples = 1, depth = depth })
  pass:setProjection(1, mat4():orthographic(-1, 1, 1, -1, 10, -10))
  pass:setViewPose(1, 0, 0, 2, 0, 0, 1, 0)
  return pass, texture
end

local function render(draw)
  local pass, texture = newPass()
  draw(pass)
  g.submit(pass)
  return texture
end

local function rgb(texture, x, y)
  return { unpack(picture.pixel(texture, x or SIZE / 2, y or SIZE / 2), 1, 3) }
end

local function shade(material)
  return rgb(render(function(pass)
    dream:use(pass, dream:newMaterial(material))
    pass:plane(0, 0, 0, 2, 2)
  end))
end

local function drawn(part, ...)
  local place = { ... }
  return render(function(pass) dream:draw(pass, part, unpack(place)) end)
end

local function quad(extra, values)
  local format = { { 'VertexPosition', 'vec3' }, { 'VertexUV', 'vec2' }, unpack(extra or {}) }
  local vertices = {}
  for i, corner in ipairs({ { 0, 0 }, { 0, 1 }, { 1, 0 }, { 1, 1 } }) do
    local u, v = unpack(corner)
    vertices[i] = { 2 * u - 1, 1 - 2 * v, 0, u, v, unpack(values and values(u, v) or {}) }
  end
  local mesh = g.newMesh(format, vertices)
  mesh:setIndices({ 1, 2, 3, 3, 2, 4 })
  return mesh
end

local function solid(red, green, blue, alpha)
  local image = lovr.data.newImage(1, 1, 'rgba16f')
  image:setPixel(0, 0, red, green, blue, alpha or 1)
  return g.newTexture(image)
end

local function module(type, hooks)
  hooks.type = type
  for name, code in pairs(hooks) do
    if name:match('^build') and _G.type(code) == 'string' then hooks[name] = function() return code end end
  end
  return dream:newShader(hooks)
end

local function show(expression) return module('world', { buildPixel = ('color = %s;'):format(expression) }) end
local albedo = show('albedo')
local function paint(code) return module('pixel', { buildPixel = ('albedo = %s;'):format(code) }) end

test('a material comes before its mesh, and the mesh before the default', function()
  local red, green, blue = paint('vec3(1, 0, 0)'), paint('vec3(0, 1, 0)'), paint('vec3(0, 0, 1)')
  local mesh = dream:newMesh(quad())
  local inner = dream:newObject({ mesh })
  local object = dream:newObject({ inner })
  object:setWorldShader(albedo)
  dream:setDefaultPixelShader(red)
  expect.near(rgb(drawn(object)), { 1, 0, 0 })
  dream:setDefaultPixelShader()
  object:setPixelShader(green)
  assert(mesh:getPixelShader() == green)
  expect.near(rgb(drawn(object)), { 0, 1, 0 })
  mesh.material:setPixelShader(blue)
  expect.near(rgb(drawn(object)), { 0, 0, 1 })
  expect.raises(function() inner:add(object) end, 'ModularObject:add: an object cannot hold itself')
end)

test('hooks run when due, and a Shader is built once for each id', function()
  local log = {}
  local function note(name) log[#log + 1] = name end
  local own = module('pixel', {
    gain = 1,
    getId = function(_, material, shadow) return (material.blue and 1 or 0) + (shadow and 2 or 0) end,
    initMesh = function(_, mesh) note('init' .. mesh:getMesh():getVertexCount()) end,
    buildFlags = function(_, material) return note('build') or material.blue and '#define BLUE' end,
    buildDefines = 'extern number gain; uniform float tint; uniform vec2 pair[2];',
    buildPixel = 'albedo = vec3(gain * tint, pair[1].x, 0.);\n#ifdef BLUE\nalbedo.b = 1.;\n#endif',
    perShader = function(self, composed) return note('shader') or composed.shader:send('gain', self.gain) end,
    perMaterial = function(_, composed, material) return note('material') or composed.shader:send('tint', material.tint) end,
    perTask = function(_, composed, task) return note('task') or composed:send('pair', { 0, 0 }, { task:getSize(), 0 }) end
  })
  local material = dream:newMaterial({ tint = .25, pixelShader = own, worldShader = albedo })
  local object = dream:newObject({ dream:newMesh(quad(), material), dream:newMesh(quad(), material) })
  own.gain = 2
  expect.near(rgb(drawn(object, 0, 0, 0, 3)), { .5, 3, 0 })
  expect.equal(table.concat(log, ' '), 'init4 build shader material task init4 task')
  log, material.tint = {}, .5
  expect.near(rgb(drawn(object)), { 1, 1, 0 })
  expect.equal(table.concat(log, ' '), 'shader material task task')
  material.blue = true
  expect.near(rgb(drawn(object)), { 1, 1, 1 })
  local pass = newPass()
  assert(dream:use(pass, material):getShader() == dream:use(pass, material:clone()):getShader())
end)

test('files give modules and materials', function()
  lovr.filesystem.write('rose.lua', "return { type = 'pixel', buildPixel = function() return 'albedo.r = 1.;' end }")
  lovr.filesystem.write('petal.lua', "return { pixelShader = 'rose', cullMode = 'back', scent = { 3 } }")
  assert(dream:registerShader('rose.lua') == dream:getShader('rose'))
  local material = dream:newMaterial('petal')
  material.worldShader = albedo
  expect.equal({ material.cullMode, material.scent, material.absent }, { 'back', { 3 } })
  expect.near(shade(material), { 1, .5, .5 })
end)

test('modules see the view, the transform and their own varyings', function()
  local function see(code, vertex)
    local mesh = dream:newMesh(quad(), { worldShader = show(code), vertexShader = vertex })
    return rgb(drawn(mesh, 0, 0, -1, 2))
  end
  expect.near(see('viewVec'), { 0, 0, -1 })
  expect.near(see('vec3(depth, viewPos.z, vertexPos.z)'), { 3, 2, -1 })
  expect.near(see('vec3(transform[0].x, transform[3].z, transformProj[0].x)'), { 2, -1, 1 })
  expect.near(see('normal'), { 0, 0, 1 })
  expect.near(see('TBN * vec3(1, 2, 3)', module('vertex', { buildFlags = '#define TANGENT' })), { 1, 2, 3 }, .01)
  expect.near(see('vec3(mark, vertexPos.z, 0.)', module('vertex', {
    buildDefines = 'varying float mark;',
    buildVertex = 'mark = 7.; vertexPos = (transform * vec4(vertexPos, 1.0)).xyz - vec3(0, 0, 1);'
  })), { 7, -2, 0 })
end)

test('declaring a provided variable again does not hide it', function()
  local pixelShader = module('pixel', {
    buildPixel = '-- In Lua style\nvec3 normal;\nvec3 albedo = normal;\nint i = 1;\n--i;\n{\nfloat alpha = 0.;\n}\nalbedo += i;'
  })
  expect.near(shade({ pixelShader = pixelShader, worldShader = albedo }), { 0, 0, 1 })
end)

test('getLight is summed over the lights', function()
  local worldShader = module('world', {
    buildDefines = [[
      vec3 getLight(vec3 lightColor, vec3 viewVec, vec3 lightVec, vec3 normal, vec3 albedo, float roughness, float metallic)
      { return lightColor * max(dot(normal, lightVec), 0.); }]],
    buildPixel = 'color = light;'
  })
  dream:setLights({
    { type = 'directional', direction = { 0, -1, -1 }, color = { 1, 0, 0 } },
    { position = { 0, 0, 4 }, color = 0x00ff00, intensity = 8 },
    { position = { 0, 0, 4 }, range = 3 },
    { type = 'spot', position = { 0, 0, 4 }, direction = { 1, 0, 0 } },
    { type = 'spot', position = vec3(0, 0, 4), direction = { 0, 0, -1 }, color = { 0, 0, 4 } },
    { type = 'directional', direction = { 0, 0, 1 }, color = { 1, 0, 0 } }
  })
  expect.near(shade({ worldShader = worldShader }), { math.sqrt(.5), .5, .25 }, .01)
  expect.near(shade({ worldShader = worldShader, translucency = .5 }), { math.sqrt(.5) + .5, .5, .25 }, .01)
  dream:setLights()
end)

test('PBR is Lambert plus GGX, with ambient light and emission', function()
  dream:setLights({ { type = 'directional', direction = { 0, 0, -1 } } })
  dream:setAmbientLight(0, 0, 0)
  local gloss = 1 / (4 * .7 ^ 4) -- Head on, pi times D times V.
  expect.near(shade({ color = { .5, 0, 0 }, roughness = .7 }), { .5 + .04 * gloss, .04 * gloss, .04 * gloss }, .005)
  expect.near(shade({ color = { .5, 0, 0 }, roughness = .7, metallic = 1 }), { .5 * gloss, 0, 0 }, .005)
  dream:setLights({})
  expect.near(shade({ pixelShader = 'simple', emission = .25 }), { .25, .25, .25 })
  dream:setAmbientLight(1, 1, 1)
  expect.near(shade({ color = { .5, .25, 0 }, aoTexture = solid(.5, 0, 0) }), { .25, .125, 0 }, .03)
  dream:setLights()
end)

test('textured reads each map, and simple reads none', function()
  local half = solid(.5, .25, .75)
  local function see(code, pixelShader)
    return shade({
      pixelShader = pixelShader, worldShader = show(code), color = 0xffff00, metallic = 1, emission = { 2, 2, 2 },
      albedoTexture = half, roughnessTexture = half, metallicTexture = half, aoTexture = half, emissionTexture = half,
      normalTexture = solid(.8, .5, .9)
    })
  end
  expect.near(see('albedo + emission'), { 1.5, .75, 1.5 })
  expect.near(see('vec3(roughness, metallic, ao)'), { .125, .75, .5 })
  expect.near(see('normal'), { .6, 0, .8 }, .01)
  expect.near(see('albedo + emission', 'simple'), { 3, 3, 2 })
  expect.near(shade({ worldShader = albedo, color = { 1, 1, 1, .4 }, alphaCutoff = .5 }), { 0, 0, 0 })
  expect.near(shade({ worldShader = albedo, color = { 1, 1, 1, .6 }, alphaCutoff = .5 }), { 1, 1, 1 })
end)

test("with no material, the Pass's Material and color are lit", function()
  dream:setDefaultWorldShader(albedo)
  local texture = render(function(pass)
    dream:use(pass)
    pass:setMaterial(g.newMaterial({ color = { .5, 1, 1 }, texture = solid(1, .25, 1) }))
    pass:setColor(1, 1, 0)
    pass:plane()
  end)
  dream:setDefaultWorldShader()
  expect.near(rgb(texture), { .5, .25, 0 })
end)

test('wind sways by its settings, and grass keeps its roots', function()
  local wind = dream:getShader('wind')
  expect.equal({ wind.type, wind.speed, wind.strength, wind.scale }, { 'vertex', .05, 1, .25 })
  local function sway(time, fields, y)
    local mesh = g.newMesh({ { 'VertexPosition', 'vec3' } }, { { -9, y, -9 }, { 9, y, -9 }, { 0, y, 9 } })
    fields.vertexShader, fields.worldShader = 'wind', show('vec3(vertexPos.z)')
    dream:setTime(time)
    return rgb(drawn(dream:newMesh(mesh, fields), 0, 0, -y, 1, math.pi / 2, 1, 0, 0))[1]
  end
  local once = sway(1, {}, 1)
  assert(math.abs(once) > .005 and math.abs(once - sway(2, {}, 1)) > .005)
  expect.near(sway(1, { windShaderStrength = 2 }, 1), 2 * once, .002)
  expect.near(sway(1, { windShaderGrass = true, windShaderHeight = 2 }, 1), once / 4, .002)
  expect.near(sway(1, { windShaderGrass = true }, 0), 0)
  wind.strength, wind.speed = 2, .025
  expect.near(sway(2, {}, 1), 2 * once, .002)
  wind.speed = 'fast'
  expect.raises(function() sway(1, {}, 1) end, [[speed of the shader 'wind' must be a number, got the string "fast"]])
  wind.strength, wind.speed = 1, .05
end)

test('foliage thins out over fadeWidth, up to the draw range', function()
  local mesh = dream:newMesh(quad(), { vertexShader = 'foliage', worldShader = albedo, windShaderStrength = 0 })
  local function cover(range)
    dream:setDrawRange(range)
    return select(2, picture.letters(drawn(mesh, 0, 0, -6)):gsub('w', '')) / SIZE ^ 2
  end
  dream:getShader('foliage').fadeWidth = 4
  expect.near({ cover(13), cover(10), cover(8) }, { 1, .5, 0 }, .04)
end)

test('multiTexture blends by a channel of the vertex colors', function()
  local mesh = dream:newMesh(quad({ { 'VertexColor', 'vec4' } }, function() return { .25, 1, 0, 1 } end))
  mesh.material.color, mesh.material.worldShader = { 1, 0, 0 }, albedo
  mesh:setVertexShader('multiTexture')
  expect.raises(function() drawn(mesh) end, "the multiTexture shader needs the material's material2")
  mesh.material.material2 = dream:newMaterial({ color = { 0, 0, 1 } })
  expect.near(rgb(drawn(mesh)), { .75, 0, .25 })
  mesh.material.blendTexture = solid(0, 0, 0)
  expect.near(rgb(drawn(mesh)), { 0, 0, 1 })
  mesh.material.blendTexture = solid(1, 1, 1)
  expect.near(rgb(drawn(mesh)), { 1, 0, 0 })

  local stripes = g.newTexture(picture.image('rg'))
  stripes:setSampler('nearest')
  mesh.material.material2 = dream:newMaterial({ albedoTexture = stripes })
  mesh.multiTextureColorChannel, mesh.multiTextureUV2Scale = 2, 2
  expect.equal(picture.letters(drawn(mesh)):sub(1, SIZE), 'rrrrggggrrrrgggg')
  local second = dream:newMesh(
    quad({ { 'VertexColor', 'vec4' }, { 'VertexUV2', 'vec2' } }, function(u) return { 1, 1, 1, 1, 1 - u, 0 } end),
    mesh.material
  )
  second:setVertexShader('multiTexture')
  expect.equal(picture.letters(drawn(second)):sub(1, SIZE), 'ggggggggrrrrrrrr')
end)

test('bones mixes the joints by their weights', function()
  local skinned = quad({ { 'VertexJoints', 'vec4' }, { 'VertexWeights', 'vec4' } }, function()
    return { 0, 1, 0, 0, .75, .25, 0, 0 }
  end)
  local mesh = dream:newMesh(skinned, { vertexShader = 'bones', worldShader = albedo })
  expect.raises(function() drawn(mesh) end, 'the bones shader needs a pose')
  mesh:setJointTransforms({ mat4(), mat4():translate(2, 0, 0) })
  expect.equal(picture.letters(drawn(mesh)):sub(1, SIZE), '....wwwwwwwwwwww')
end)

test("an animated Model's meshes lie where the Model does", function()
  local file = assert(io.open(lovr.filesystem.getSource() .. '/../../../examples/eels/eel.glb', 'rb'))
  local model = g.newModel(lovr.data.newBlob(file:read('*a'), 'eel.glb'))
  file:close()
  local object = dream:newObject(model)
  local place = show('vertexPos + 2.')
  object:setWorldShader(place)
  assert(object:getMeshes()[3]:getVertexShader() == dream:getShader('bones'))
  model:animate(1, .4)
  local transform = mat4():rotate(1, 1, 1, 0):scale(2 / math.max(model:getDimensions()))
  dream:setDefaultWorldShader(place)
  local wanted = render(function(pass) pass:draw(dream:use(pass) and model, transform) end)
  dream:setDefaultWorldShader()
  local got, covered = drawn(object, transform), 0
  for i = 0, SIZE ^ 2 - 1 do
    local x, y = i % SIZE, math.floor(i / SIZE)
    expect.near(rgb(got, x, y), rgb(wanted, x, y), .02)
    covered = covered + (rgb(got, x, y)[1] > 0 and 1 or 0)
  end
  assert(covered > 4, covered)
end)

test('water moves its normals, from the normal texture if it has one', function()
  local function normal(time, normalTexture)
    dream:setTime(time)
    return shade({ pixelShader = 'water', worldShader = show('normal / alpha'), normalTexture = normalTexture })
  end
  assert(vec3(unpack(normal(0))):distance(unpack(normal(2))) > .01)
  expect.near(normal(0, solid(.8, .5, .9)), { .6, 0, .8 }, .01)
end)

test('a backdrop gives modules its depth, and is refracted', function()
  local depth = picture.texture(SIZE, SIZE, { format = 'd32f' })
  local pass, behind = newPass(depth)
  pass:setColor(0, 1, 0)
  pass:plane(.5, 0, -1, 1, 2)
  g.submit(pass)
  dream:setBackdrop(behind, depth)
  local sampled = shade({ worldShader = show('vec3(Texel(depthTexture, vec2(.75)).r)') })
  local shifted = render(function(second)
    local worldShader = module('world', { buildPixel = 'distortion.x = .25; alpha = 0.;' })
    dream:draw(second, dream:newMesh(quad(), { worldShader = worldShader }))
  end)
  local foam = shade({ pixelShader = 'water', color = { 0, 0, 1 }, worldShader = albedo })
  dream:setBackdrop()
  expect.near(sampled[1], (mat4():orthographic(-1, 1, 1, -1, 10, -10) * vec3(0, 0, -3)).z, .001)
  expect.equal(picture.letters(shifted):sub(1, 12), '....gggggggg')
  expect.near(foam, { 0, 0, 1 })
end)

test('a shadow draw tells the hooks, and is not lit', function()
  local worldShader = module('world', {
    getId = function() return 0 end,
    buildPixel = function(_, _, shadow) return ('#ifdef IS_SHADOW\ncolor.r = %d.;\n#endif'):format(shadow and 1 or 0) end
  })
  local mesh = dream:newMesh(quad(), { worldShader = worldShader })
  expect.near(rgb(drawn(mesh)), { 0, 0, 0 })
  expect.near(rgb(render(function(pass) dream:drawShadow(pass, mesh) end)), { 1, 0, 0 })
end)

test('mistakes name their cause', function()
  local material = dream:newMaterial()
  expect.raises(function() material:setVertexShader('wnid') end, "there is no shader 'wnid' (did you mean 'wind'?)")
  expect.raises(function() material.pixelShader = 'wind' end, "'wind' is a vertex shader, not a pixel shader")
  expect.raises(function() material.roughness = 'low' end, 'roughness must be a number')
  expect.raises(function() dream:newMaterial({ color = { 1 } }) end, 'color must have 3 or 4 numbers, not 1')
  expect.raises(function() dream:newShader('nowhere') end, "modular.newShader: there is no file 'nowhere'")
  expect.raises(function() dream:newShader({ name = 'odd' }) end,
    "the type of the shader 'odd' must be 'vertex', 'pixel' or 'world', got nil")
  expect.raises(function() shade({ worldShader = module('world', { name = 'dark', buildPixel = 'color = light;' }) }) end,
    "the world shader 'dark' reads light, so its buildDefines must define getLight")
  local typo = module('pixel', { name = 'typo', buildPixel = 'ao = 1.;\nalbdo.r = 1.;' })
  expect.raises(function() shade({ pixelShader = typo }) end, "typo, buildPixel:2: 'albdo': undeclared identifier")
  expect.raises(function()
    shade({ pixelShader = module('pixel', { name = 'lost', perShader = function(_, s) s.shader:send('x', 1) end }) })
  end, "ComposedShader:send: no module of 'lost + vertex + PBR' declares 'x'")
end)
