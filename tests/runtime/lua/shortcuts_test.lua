-- The commonest calls on vectors are compiled to WebAssembly. One more argument, even nil, sends a call
-- to the general binding instead, and the two must agree to the bit.

local generator = lovr.math.newRandomGenerator(7)
local EDGES = { 0, 1, -1, 2, 1e-30, 1e30, 2 ^ 40, math.huge, 0 / 0 }

local function number()
  local roll = generator:random()
  if roll < .1 then return EDGES[generator:random(#EDGES)] end
  return roll < .3 and math.floor(generator:random(-9, 9)) or generator:randomNormal(5)
end

local function numbers(count)
  local list = {}
  for i = 1, count do list[i] = number() end
  return list
end

local SIZES = { n = 1, vec2 = 2, vec3 = 3, vec4 = 4, quat = 4, mat4 = 16 }

local function make(kind, parts)
  if kind == 'n' then return parts[1] end
  local vector = lovr.math[kind]()
  for i, part in ipairs(parts) do vector[i] = part end
  return vector
end

local function plain(value)
  if type(value) ~= 'userdata' then return value end
  local parts = { type = value:type() }
  for i = 1, SIZES[value:type():lower()] do parts[i] = value[i] end
  return parts
end

local function outcome(f, kinds, inputs, extra)
  local arguments = {}
  for i, kind in ipairs(kinds) do arguments[i] = SIZES[kind] and make(kind, inputs[i]) or kind end
  local results = { f(unpack(arguments, 1, #kinds + extra)) }
  local state = { same = rawequal(results[1], arguments[1]), first = plain(arguments[1]) }
  for i, result in ipairs(results) do state[i] = plain(result) end
  return state
end

local function agree(f, form, ignoreResults)
  local kinds = {}
  for kind in form:gmatch('%S+') do kinds[#kinds + 1] = kind end
  for _ = 1, 200 do
    local inputs = {}
    for i, kind in ipairs(kinds) do inputs[i] = numbers(SIZES[kind] or 0) end
    local fast, general = outcome(f, kinds, inputs, 0), outcome(f, kinds, inputs, 1)
    expect.equal(ignoreResults and fast.first or fast, ignoreResults and general.first or general)
  end
end

for name, loose in pairs({ vec2 = 'n n', vec3 = 'n n n' }) do
  local T, pair = lovr.math[name], name .. ' ' .. name

  test(name .. ' is made the same either way', function()
    for _, form in ipairs({ loose, name, '' }) do
      agree(T, form)
      agree(lovr.math['newV' .. name:sub(2)], form)
    end
  end)

  test(name .. ' arithmetic is the same either way', function()
    for _, operation in ipairs({ 'add', 'sub', 'mul', 'div' }) do
      for _, form in ipairs({ pair, name .. ' n', name .. ' ' .. loose }) do agree(T[operation], form) end
      for _, form in ipairs({ pair, name .. ' n', 'n ' .. name }) do agree(T['__' .. operation], form) end
    end
    for _, method in ipairs({ 'set', 'dot', 'distance' }) do
      agree(T[method], pair)
      agree(T[method], name .. ' ' .. loose)
    end
    for _, method in ipairs({ 'unpack', 'length', 'normalize' }) do agree(T[method], name) end
    agree(T.__unm, pair)
  end)
end

test('Components are the same either way', function()
  for name, letters in pairs({ vec2 = 'xy', vec3 = 'xyz', vec4 = 'xyzw', quat = 'xyzw' }) do
    for letter in letters:gmatch('.') do
      agree(lovr.math[name].__index, name .. ' ' .. letter)
      agree(lovr.math[name].__newindex, name .. ' ' .. letter .. ' n', true)
    end
  end
end)

test('Rotations and matrices are the same either way', function()
  for _, form in ipairs({ 'n n n n', 'quat', '' }) do agree(quat, form) end
  for _, form in ipairs({ 'mat4', '' }) do agree(mat4, form) end
  for _, form in ipairs({ 'vec3 vec3', 'vec3 n n n' }) do agree(vec3.cross, form) end
  for _, key in ipairs({ 'mul', '__mul' }) do
    agree(quat[key], 'quat vec3')
    agree(mat4[key], 'mat4 vec3')
  end
  for _, key in ipairs({ 'translate', 'scale' }) do
    agree(mat4[key], 'mat4 vec3')
    agree(mat4[key], 'mat4 n n n')
  end
end)

test('A vector may be its own operand', function()
  local v = vec3(1, 2, 3)
  expect.equal({ v:add(v):unpack() }, { 2, 4, 6 })
  expect.equal({ v:cross(v):unpack() }, { 0, 0, 0 })
end)

test('Vectors survive a growing stack and a busy collector', function()
  local function deep(depth)
    if depth == 0 then return vec3() end
    local step = vec3(1, depth, 0)
    collectgarbage('step')
    return deep(depth - 1) + step
  end
  expect.equal({ coroutine.wrap(deep)(2000):unpack() }, { 2000, 2001000, 0 })
end)

test('A metamethod called on the wrong thing raises', function()
  expect.raises(function() return vec3.__index(io.stdout, 'x') end, 'expected a Vec3')
  expect.raises(function() return vec3.__newindex(vec2(), 'z', 1) end, 'expected a Vec3')
  expect.raises(function() return vec3.length(newproxy()) end, 'must be called on a Vec3, got a userdata')
end)
