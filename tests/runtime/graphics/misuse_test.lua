-- Makes seeded, random calls with arguments of the right types. Each may work or be refused, but
-- none may get past the checks to WebGPU's own validation, or trip over the runtime's code.
local g = lovr.graphics

-- Set MISUSE_SEEDS for a longer search, and SEED to start from another.
local STEPS = 2500

-- Some of the calls are rightly warned about.
function lovr.log() end

local random

local function pick(...)
  return (select(random:random(select('#', ...)), ...))
end

local function any(list)
  return list[random:random(math.max(#list, 1))]
end

local function small() return pick(nil, nil, 1, 1, 1, 2, 3) end
local function offset() return pick(nil, 0, 0, 0, 1, 4, 32) end
local function side() return pick(4, 4, 4, 4, 8, 3, 1) end
local function format() return pick('rgba8', 'rgba8', 'r8', 'rgb565', 'rg16', 'rgba32f', 'd32f', 'd24s8', 'd16', 'bc1') end
local function kind() return pick(nil, nil, '2d', '3d', 'cube', 'array') end

local function attempt(action)
  local ok, problem = pcall(action)
  if not ok and (problem:find('a bug in') or problem:find('a fault in')) then error(problem, 0) end
  return ok
end

-- They write only zeros, since any Buffer may next be read as the counts of an indirect draw.
local shaders = {
  'normal', 'fill', 'cubemap', 'fillarray', 'font',
  g.newShader('unlit', 'unlit', { flags = { pointSize = 3 } }),
  g.newShader('unlit', [[
    uniform texture2D a; uniform samplerCube b; uniform Block { vec4 values[4]; }; uniform float number;
    vec4 lovrmain() { return getPixel(a, UV) + texture(b, Normal) + values[3] * number; }
  ]]),
  g.newShader('in ivec2 extra; vec4 lovrmain() { return DefaultPosition + BaseVertex + extra.x; }', [[
    uniform sampler2DShadow a; uniform texture3D b; buffer Block { float values[]; };
    vec4 lovrmain() { values[0] = step(1e9, texture(a, Normal)); return getPixel(b, Normal); }
  ]]),
  g.newShader('unlit', [[
    uniform sampler2DMS a; writeonly uniform image2DArray b;
    vec4 lovrmain() { imageStore(b, ivec3(0), vec4(1)); return texelFetch(a, ivec2(0), 0); }
  ]]),
  g.newShader([[
    layout(rgba8) uniform image2D a; uniform sampler2DArray b;
    buffer Block { vec4 values[]; }; readonly buffer Other { vec4 other; };
    void lovrmain() { imageStore(a, ivec2(0), values[0] = step(1e9, other + textureLod(b, vec3(0), 0))); }
  ]])
}

local function run(seed)
  random = lovr.math.newRandomGenerator(seed)
  local textures, buffers, meshes, materials, passes = {}, {}, {}, {}, { g.newPass() }

  local function keep(list, object)
    local index = #list < 6 and #list + 1 or random:random(6)
    if list[index] then list[index]:release() end
    list[index] = object
  end

  local function texture() return any(textures) end
  local function buffer() return any(buffers) end
  local function pass() return passes[random:random(4) > 1 and 1 or random:random(#passes)] end

  local actions = {
    function()
      local width = side()
      keep(textures, g.newTexture(width, pick(width, width, side()), pick(1, 1, 1, 2, 6), {
        type = kind(), format = format(), samples = pick(1, 1, 1, 4), mipmaps = pick(false, true),
        linear = pick(false, true),
        usage = pick({ 'sample', 'render', 'transfer' }, { 'sample', 'transfer' },
          { 'sample', 'render', 'transfer', 'storage' })
      }))
    end,
    function()
      keep(textures, g.newTextureView(texture(), {
        type = kind(), layer = small(), layercount = small(), mipmap = small(), mipmapcount = small()
      }))
    end,
    function()
      local item = pick('index16', 'u32', 'vec4', { { 'VertexPosition', 'vec3' } }, { { 'extra', 'f16x2' } })
      keep(buffers, g.newBuffer(item, pick(1, 3, 5, 64)))
    end,
    function() keep(meshes, pick(true, false) and g.newMesh(buffer()) or g.newMesh(side(), 'lineloop')) end,
    function() keep(materials, g.newMaterial({ texture = texture(), glowTexture = pick(nil, texture()) })) end,
    function() keep(passes, g.newPass(texture())) end,
    function()
      pass():setCanvas({
        texture(), pick(nil, nil, texture()), samples = pick(1, 4), resolve = pick(nil, nil, nil, texture()),
        depth = pick(true, false, 'd24s8', texture(), { texture = texture(), resolve = texture() })
      })
    end,
    function() pass():setCanvas({ depth = texture(), samples = pick(1, 4) }) end,
    function() texture():getPixels(offset(), offset(), small(), small(), small(), small()) end,
    function()
      local target = texture()
      local source = pick(texture(), texture(), lovr.data.newImage(side(), side(), (target:getFormat())))
      if pick(true, false) then return target:setPixels(source) end
      target:setPixels(source, offset(), 0, small(), small(), 0, offset(), small(), small(), small(), small(),
        small(), small(), small(), small())
    end,
    function() texture():clear({ 2, 1, 0 }, small(), small(), small(), small()) end,
    function() texture():generateMipmaps(small(), small()) end,
    function() texture():setSampler(g.newSampler({ compare = pick('none', 'less'), anisotropy = small() })) end,
    function() any(meshes):setIndices(pick(nil, { 1 }, { 1, 1, 1, 1, 1, 1 })) end,
    function() any(meshes):setIndexBuffer(buffer()) end,
    function() any(meshes):setDrawRange(small(), small(), small()) end,
    function() any(meshes):attachAttributes(any(meshes), pick(0, 1)) end,
    function() pass():setClear(pick(false, true, 0xff0000, { false, depth = false })) end,
    function() pass():setMaterial(pick(nil, texture(), any(materials))) end,
    function() pass():setMeshMode(pick('points', 'lines', 'triangles')) end,
    function() pass():setViewport(pick(-9, 0), pick(0, 90), side(), pick(-4, 4), pick(0, 1), .5) end,
    function() pass():setScissor(offset() or 0, 1, side(), 99) end,
    function() pass():setDepthOffset(small(), small()) end,
    function() pass():setStencilWrite('invert') end,
    function() pass():setTallyBuffer(buffer(), offset()) end,
    function()
      local chosen = pass()
      chosen[pick('setWireframe', 'setAlphaToCoverage', 'setDepthClamp', 'setViewCull')](chosen, pick(true, false))
    end,
    function()
      local chosen = pass()
      chosen[pick('beginTally', 'finishTally', 'push', 'pop', 'reset')](chosen, 'state')
    end,
    function() g.submit(pass(), pick(nil, pass())) end
  }

  local frequent = {
    function() pass():setShader(pick(nil, any(shaders))) end,
    function()
      local chosen = pass()
      chosen:setShader(shaders[random:random(#shaders - 3, #shaders)])
      for _ = 1, 3 do
        attempt(function() chosen:send(pick('a', 'b'), texture()) end)
        attempt(function() chosen:send(pick('Block', 'Other'), buffer(), offset(), offset()) end)
      end
      attempt(function() chosen:compute(pick(1, 0, buffer()), offset()) end)
      chosen:fill()
    end,
    function() pass():draw(pick(texture(), any(meshes)), mat4(), pick(0, 1, 1, 2)) end,
    function() pass():mesh(pick(3, buffer()), mat4(), small(), small(), small()) end,
    function() pass():mesh(buffer(), buffer(), mat4(), small(), small(), small(), small()) end,
    function() pass():mesh(pick(nil, buffer()), pick(nil, buffer()), buffer(), small(), offset()) end,
    function()
      local chosen = pass()
      chosen[pick('fill', 'skybox')](chosen, pick(nil, texture()))
    end,
    function()
      local chosen = pass()
      chosen[pick('cube', 'capsule', 'points', 'polygon')](chosen, 0, 0, -1, 1, 0, 0, 1, 0, pick(nil, 3))
    end
  }

  local worked = 0
  for _ = 1, STEPS do
    if attempt(any(pick(actions, frequent))) then worked = worked + 1 end
  end
  g.submit(passes)
  g.wait()
  expect.equal(worked > STEPS / 4, true)
end

local first = tonumber(os.getenv('SEED') or '') or 1
for seed = first, first - 1 + tonumber(os.getenv('MISUSE_SEEDS') or 2) do
  test(('random calls from seed %d work or are refused by name'):format(seed), function() run(seed) end)
end
