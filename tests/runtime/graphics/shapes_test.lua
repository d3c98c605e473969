local picture = require 'picture'
local g = lovr.graphics

local SIZE = 128

-- Front faces add their depth and back faces take theirs away, which leaves a solid's thickness.
-- So a wrong position, a hole or a reversed triangle each give a wrong volume.
local thickness = g.newShader('unlit', [[
  vec4 lovrmain() { return vec4(FrontFacing ? PositionWorld.z : -PositionWorld.z, 0, 0, 1); }
]])

local function sum(draw)
  local texture = picture.texture(SIZE, SIZE, { format = 'rgba32f' })
  local pass = g.newPass({ texture, samples = 1, depth = false })
  pass:setProjection(1, mat4():orthographic(-2, 2, 2, -2, -10, 10))
  pass:setBlendMode('add')
  draw(pass)
  g.submit(pass)
  local total = 0
  texture:getPixels():mapPixel(function(_, _, red) total = total + red end)
  return total * (4 / SIZE) ^ 2
end

local solids = {
  { 'cube', 1.5 ^ 3, function(pass) pass:cube(0, 0, 0, 1.5) end },
  { 'box', 3, function(pass) pass:box(0, 0, 0, 2, 1, 1.5) end },
  { 'sphere', 4 / 3 * math.pi, function(pass) pass:sphere(0, 0, 0, 1, 0, 0, 1, 0, 128) end },
  { 'cylinder', math.pi * .64 * 2, function(pass) pass:cylinder(0, 0, 0, .8, 2) end },
  { 'cone', math.pi * 1.5 / 3, function(pass) pass:cone(0, 0, 0, 1, 1.5) end },
  {
    'capsule',
    math.pi * .25 * 2 + 4 / 3 * math.pi * .125,
    function(pass) pass:capsule(vec3(-1, 0, 0), vec3(1, 0, 0), .5, 64) end
  },
  { 'capsule of no length', 4 / 3 * math.pi, function(pass) pass:capsule(vec3(), vec3(), 1, 96) end },
  { 'torus', 2 * math.pi ^ 2 * .16, function(pass) pass:torus(0, 0, 0, 2, .8, 0, 0, 1, 0, 128) end },
  {
    'roundrect',
    2 * 1.5 - (4 - math.pi) * .25,
    function(pass) pass:roundrect(0, 0, 0, 2, 1.5, 1, 0, 0, 1, 0, .5) end
  }
}

local normals = g.newShader('unlit', [[
  vec4 lovrmain() {
    vec3 face = normalize(cross(dFdy(PositionWorld), dFdx(PositionWorld)));
    return vec4(dot(face, normalize(Normal)) < .8 ? 1 : 0, 0, 0, 1);
  }
]])

for _, solid in ipairs(solids) do
  local name, volume, draw = unpack(solid)

  local function tilted(shader, cull)
    return sum(function(pass)
      pass:setShader(shader)
      pass:setFaceCull(cull)
      pass:rotate(.9, 1, 2, .5)
      draw(pass)
    end)
  end

  test(('a %s encloses its volume, with every face outward'):format(name), function()
    expect.near(tilted(thickness) / volume, 1, .01)
  end)

  test(('the normals of a %s follow its faces'):format(name), function()
    expect.near(tilted(normals, 'back'), 0, .01)
  end)
end

test('flat shapes cover their areas, and face +z', function()
  local function area(draw)
    return sum(function(pass)
      pass:setFaceCull('back')
      draw(pass)
    end)
  end
  expect.near(area(function(pass) pass:plane(0, 0, 0, 3, 2, 0, 0, 1, 0, 'fill', 5, 3) end), 6, .01)
  expect.near(area(function(pass) pass:circle(0, 0, 0, 1.5) end), math.pi * 2.25, .03)
  expect.near(area(function(pass) pass:circle(mat4(), 'fill', 1, 2) end), .5, .01)
  expect.near(area(function(pass) pass:roundrect(mat4():scale(2, 2, 0), 9, 32) end), math.pi, .02)
  expect.near(area(function(pass) pass:polygon(0, 0, 0, 1, 0, 0, 1, 1, 0, -1, 1, 0) end), 1.5, .03)
end)

test('the monkey is a head about a meter across, with ears', function()
  local outline = picture.draw(16, 12, function(pass) pass:monkey(8, 6, 0, 10) end)
  local rows = {}
  for row in outline:gmatch('%S+') do rows[#rows + 1] = select(2, row:gsub('w', '')) end
  expect.equal({ rows[1], math.max(unpack(rows)), rows[12] }, { 0, 14, 0 })
end)

test('a cone between two points has its tip at the second', function()
  local drawn = picture.draw(4, 4, function(pass) pass:cone(vec3(0, 2, 0), vec3(4, 2, 0), 2.2) end)
  expect.equal(drawn, 'w... www. www. w...')
end)

test('lines and points land on their pixels', function()
  expect.equal(picture.draw(4, 3, function(pass)
    pass:line(0, .5, 0, 4, .5, 0)
    pass:setColor(1, 0, 0)
    pass:points({ vec3(.5, 2.5, 0), vec3(2.5, 1.5, 0) })
  end), 'wwww ..r. r...')
end)

test('points take the size that their shader gives', function()
  expect.equal(picture.draw(5, 3, function(pass)
    pass:setShader(g.newShader('unlit', 'unlit', { flags = { pointSize = 2 } }))
    pass:points(1, 1, 0, 4, 2, 0)
  end), 'ww... ww.ww ...ww')
end)

test('a Texture is drawn upright, in its own proportions', function()
  local texture = g.newTexture(picture.image('rrgg bbyy'), { mipmaps = false })
  expect.equal(picture.draw(4, 4, function(pass)
    pass:setProjection(1, mat4():orthographic(-2, 2, 2, -2, -1, 1))
    pass:draw(texture, 0, 0, 0, 4)
  end), '.... rrgg bbyy ....')
end)

test('a skybox shows the face that the camera looks at', function()
  local faces = {}
  for letter in ('rgbcmy'):gmatch('.') do faces[#faces + 1] = picture.image(letter) end
  local sky, seen = g.newTexture(faces), ''
  for _, direction in ipairs({ { 1, 0, 0 }, { -1, 0, 0 }, { 0, 1, 0 }, { 0, 0, -1 }, { 0, 0, 1 } }) do
    seen = seen .. picture.draw(1, 1, function(pass)
      pass:setProjection(1, .1, .1, .1, .1)
      pass:setViewPose(1, vec3(5, 5, 5), quat(vec3(unpack(direction))))
      pass:skybox(sky)
    end)
  end
  expect.equal(seen, 'rgbmy')
end)

test('text sits on the side of its origin that the alignment says, upright in 2D', function()
  local function ink(halign, valign)
    local _, texture = picture.draw(64, 64, function(pass)
      pass:text('L', 32, 32, 0, 28, 0, 0, 1, 0, 0, halign, valign)
    end)
    local count, sumX, sumY, top, bottom = 0, 0, 0, 64, 0
    texture:getPixels():mapPixel(function(x, y, red)
      if red < .5 then return end
      count, sumX, sumY = count + 1, sumX + x, sumY + y
      top, bottom = math.min(top, y), math.max(bottom, y)
    end)
    return { right = sumX / count > 32, low = top >= 32, upright = sumY / count > (top + bottom) / 2 }
  end
  expect.equal(ink('left', 'top'), { right = true, low = true, upright = true })
  expect.equal(ink('right', 'bottom'), { right = false, low = false, upright = true })
end)

test('too few points, or too many segments, are refused', function()
  local pass = picture.pass(1, 1)
  expect.raises(function() pass:line(0, 0, 0) end, 'Pass:line: a line needs at least 2 points, not 1')
  expect.raises(function() pass:polygon(vec3(), vec3()) end, 'a polygon needs at least 3 points, not 2')
  expect.raises(function() pass:sphere(mat4(), 9000) end, '9000 by 4500 segments make more than')
  expect.raises(function() g.newPass():cube() end, 'Pass:cube: this Pass has no canvas to draw on')
end)
