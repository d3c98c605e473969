local function arch() return lovr.math.newCurve(0, 0, 0, vec3(1, 2, 0), 2, 0, 0) end

test('a Curve runs from its first point to its last', function()
  expect.equal(arch():render(3), { 0, 0, 0, 1, 1, 0, 2, 0, 0 })
  expect.equal({ arch():getTangent(.5) }, { 1, 0, 0 })
  expect.equal(#lovr.math.newCurve({ 0, 0, 0, 1, 1, 1 }):render(9), 6)
end)

test('a Curve has a tangent beyond its ends, but no position', function()
  expect.near({ arch():getTangent(1.5) }, { 1 / math.sqrt(17), -4 / math.sqrt(17), 0 })
  expect.raises(function() arch():evaluate(1.5) end, 'Curve:evaluate')
end)

test('a slice follows the same path, in either direction', function()
  expect.near(arch():slice(.2, .7):render(5), arch():render(5, .2, .7))
  expect.near(arch():slice(1, .5):render(5), arch():render(5, 1, .5))
end)

test('control points can be added, moved and removed', function()
  local curve = lovr.math.newCurve(2)
  curve:addPoint(3, 3, 3)
  curve:addPoint(vec3(1), 1)
  curve:setPoint(2, 7, 8, 9)
  curve:removePoint(3)
  expect.equal({ curve:getPointCount(), { curve:getPoint(1) }, { curve:getPoint(2) }, { curve:getPoint(3) } },
    { 3, { 1, 1, 1 }, { 7, 8, 9 }, { 3, 3, 3 } })
end)

test('a Curve refuses what it cannot do', function()
  expect.raises(function() arch():getPoint(4) end, 'Curve:getPoint: there is no point 4; the Curve has 3')
  expect.raises(function() lovr.math.newCurve(1):render() end, 'the Curve needs at least 2 points, and has 1')
  expect.raises(function() lovr.math.newCurve(2 ^ 40) end, 'points are too many')
end)

test('noise is smooth, varied and within 0 to 1 in every dimension', function()
  for size = 1, 4 do
    local low, high, previous = 1, 0, nil
    for i = -2000, 2000 do
      local t = i / 200
      local value = lovr.math.noise(unpack({ t, t * .7 + 3, 1 - t * .4, t * .2 }, 1, size))
      expect.near(value, previous or value, .03)
      low, high, previous = math.min(low, value), math.max(high, value), value
    end
    expect.equal({ low >= 0, high <= 1, high - low > .3 }, { true, true, true })
  end
end)

test('a seed or a state repeats the numbers', function()
  local a, b = lovr.math.newRandomGenerator(12), lovr.math.newRandomGenerator()
  local first = a:randomNormal()
  a:setSeed(12)
  expect.equal(a:randomNormal(), first)
  b:setState(a:getState())
  expect.equal(b:random(), a:random())
  lovr.math.setRandomSeed(12)
  expect.equal({ lovr.math.randomNormal(), lovr.math.getRandomSeed() }, { first, 12, 0 })
  expect.raises(function() b:setState('0x0') end, "'0x0' is not a state from getState")
end)

test('both bounds of a range come up', function()
  local generator, dice, signed = lovr.math.newRandomGenerator(1), {}, {}
  for _ = 1, 100 do dice[generator:random(3)], signed[generator:random(-1, 0)] = true, true end
  expect.equal({ dice, signed }, { { true, true, true }, { [-1] = true, [0] = true } })
end)

test('gamma converts a channel or a color, and drops alpha', function()
  expect.near({ lovr.math.gammaToLinear(.5) }, { .214041 }, 1e-6)
  expect.near({ lovr.math.linearToGamma(lovr.math.gammaToLinear({ .01, .5, 1, .3 })) }, { .01, .5, 1 })
  expect.raises(function() lovr.math.gammaToLinear({ 1 }) end, 'a color needs 3 numbers, and the table has 1')
end)
