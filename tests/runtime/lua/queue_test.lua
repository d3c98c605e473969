-- LuaJIT queues the calls on a Pass that it has seen succeed. Nothing but their speed may show that,
-- so these hold on both machines. Each loop runs long enough to be queued, and compiled.

local function newPass()
  local canvas = lovr.graphics.newTexture(16, 16, { usage = { 'render', 'sample', 'transfer' }, mipmaps = false })
  return lovr.graphics.newPass({ canvas, samples = 1 }), canvas
end

local function pixels(pass, canvas)
  lovr.graphics.submit(pass)
  return canvas:getPixels():getBlob():getString()
end

local function line() return debug.getinfo(2, 'l').currentline end

test('Repeated calls draw what single calls draw', function()
  local function draw(pass, between)
    local generator = lovr.math.newRandomGenerator(3)
    local places = {}
    for i = 1, 900 do places[i] = generator:random() * 4 - 2 end
    for i = 1, 300 do
      local x, y, angle = places[i], places[i + 300], places[i + 600]
      pass:push()
      pass:translate(vec3(x, y, -3))
      pass:rotate(quat(angle, 0, 0, 1))
      between(pass)
      if i % 2 == 0 then pass:setColor(vec4(x, y, 1, .5)) else pass:setColor({ y, 1, x }) end
      pass:setDepthTest(i % 3 == 0 and 'none' or 'gequal')
      between(pass)
      pass:plane(mat4():scale(.4), i % 5 == 0 and 'line' or 'fill', 1 + i % 2)
      between(pass)
      pass:plane(0, .3, 0, vec2(.1, .5))
      pass:pop()
    end
  end
  local other = newPass()
  local direct, directCanvas = newPass()
  draw(direct, function() other:origin() end) -- Changing objects makes every call a direct one.
  local queued, queuedCanvas = newPass()
  draw(queued, function() end)
  expect.equal(queued:getStats().draws, 600)
  expect.equal(pixels(queued, queuedCanvas) == pixels(direct, directCanvas), true)
end)

test('More calls than the buffer holds all arrive', function()
  local pass = newPass()
  for i = 1, 20000 do pass:cube(i, 0, 0) end
  expect.equal(pass:getStats().draws, 20000)
end)

test('A vector counts as it was at the call', function()
  local pass, canvas = newPass()
  local color = vec3()
  for _ = 1, 200 do
    pass:setColor(color:set(1, 0, 0))
    color:set(0, 1, 0)
    pass:fill()
  end
  expect.equal({ pixels(pass, canvas):byte(1, 3) }, { 255, 0, 0 })
end)

local function failsAt(count, message, body)
  local reached, expected = 0, nil
  local problem = expect.raises(function()
    for i = 1, count + 10 do
      reached = i
      body(i, function(number) expected = number end)
    end
  end, message)
  expect.equal({ reached, tonumber(problem:match(':(%d+):')) }, { count, expected })
end

test('A wrong type or range raises at once, at its own line', function()
  local pass = newPass()
  failsAt(300, 'argument 4 (radius) must be a number', function(i, mark)
    mark(line()) pass:sphere(0, 0, 0, i < 300 and 1 or 'big')
  end)
  failsAt(300, 'must be from 2 to', function(i, mark)
    mark(line()) pass:sphere(mat4(), i < 300 and 4 or 1)
  end)
  failsAt(300, 'must be a DrawStyle', function(i, mark)
    mark(line()) pass:cube(mat4(), i < 300 and 'line' or 'lime')
  end)
  failsAt(300, '(color[4]) must be a number', function(i, mark)
    mark(line()) pass:setColor({ 1, 1, 1, i < 300 and 1 or false })
  end)
end)

test('So does a call that the Pass is in no state for', function()
  local pass, canvas = newPass()
  failsAt(300, 'the transform stack is empty', function(i, mark)
    pass:push()
    pass:pop()
    if i == 300 then mark(line()) pass:pop() end
  end)
  failsAt(65, 'the transform stack is full', function(_, mark)
    mark(line()) pass:push()
  end)
  local shader = lovr.graphics.newShader('unlit', 'uniform float level; vec4 lovrmain() { return vec4(level); }')
  failsAt(300, 'Pass:send', function(i, mark)
    pass:setShader(shader)
    pass:send('level', i)
    pass:setShader()
    if i == 300 then mark(line()) pass:send('level', i) end
  end)
  failsAt(300, 'Pass:cube', function(i, mark)
    pass:cube()
    if i == 300 then pass:setMaterial(canvas) mark(line()) pass:cube() end
  end)
end)

test('So does reading any texture of the canvas, not just the first', function()
  local pass, first = newPass()
  local _, second = newPass()
  failsAt(300, "is in this Pass's canvas", function(i, mark)
    pass:setCanvas({ first, i == 300 and second or nil, samples = 1 })
    mark(line()) pass:fill(second)
  end)
  failsAt(300, "is in this Pass's canvas", function(i, mark)
    pass:setCanvas({ first, samples = i < 300 and 4 or 1 })
    mark(line()) pass:fill(first)
  end)
end)

test('An object that is released is refused, and what was queued with it is drawn', function()
  local pass, canvas = newPass()
  local texture = lovr.graphics.newTexture(1, 1, { usage = { 'sample', 'transfer' } })
  texture:clear(0, 0, 1, 1)
  failsAt(300, 'got a released Texture', function(i, mark)
    if i == 300 then texture:release() end
    mark(line()) pass:fill(texture)
  end)
  expect.equal({ pixels(pass, canvas):byte(1, 3) }, { 0, 0, 255 })
  failsAt(300, 'this is a released Pass', function(i, mark)
    if i == 300 then pass:release() end
    mark(line()) pass:origin()
  end)
end)

test('Knowing a call keeps none of its objects alive', function()
  local pass, alive = newPass(), setmetatable({}, { __mode = 'k' })
  for _ = 1, 50 do
    local material = lovr.graphics.newMaterial({})
    for _ = 1, 5 do pass:setMaterial(material) end
    alive[material] = true
  end
  for _ = 1, 3 do collectgarbage() end
  local count = 0
  for _ in pairs(alive) do count = count + 1 end
  expect.equal(count <= 1, true)
end)

test('Ever new arguments are all obeyed, past the number that is remembered', function()
  local pass = newPass()
  for i = 1, 520000 do pass:setScissor(0, 0, 1 + i % 1000, 1 + math.floor(i / 1000)) end
  for i = 1, 300 do pass:cube(i) end
  expect.equal(pass:getStats().draws, 300)
end)
