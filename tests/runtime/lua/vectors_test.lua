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
