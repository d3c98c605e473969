-- conf: t.modules.graphics = false

local newChannel = lovr.thread.newChannel

local function through(message)
  local channel = newChannel()
  channel:push(message)
  return channel:pop()
end

test('Every kind of value comes back as it went', function()
  local message = {
    -0.5, 1 / 0, '', 'ascii', 'grün € 𝄞', '\0\255\128', true, false, ('long '):rep(40000), ('é'):rep(40000),
    [0] = 'zero', [1.5] = 'half', deep = { deeper = { {}, { 1 } } },
  }
  expect.equal(through(message), message)
  local vectors = through({ vec2(1, 2), vec4(1, 2, 3, 4), quat(), mat4(1, 2, 3) })
  expect.equal({ tostring(vectors[1]), vectors[2].w, vectors[3]:type(), vectors[4]:getPosition() },
    { '(1, 2)', 4, 'Quat', 1, 2, 3 })
end)

test('Order holds while the queue grows, drains and wraps', function()
  local channel, generator = newChannel(), lovr.math.newRandomGenerator(3)
  local sent, received = 0, 0
  for _ = 1, 400 do
    for _ = 1, generator:random(0, 40) do
      sent = sent + 1
      expect.equal(channel:push({ sent, ('x'):rep(sent % 300) }), sent)
    end
    for _ = 1, math.min(generator:random(0, 40), sent - received) do
      received = received + 1
      expect.equal(channel:pop(), { received, ('x'):rep(received % 300) })
    end
    expect.equal({ channel:getCount(), channel:hasRead(received), channel:hasRead(received + 1) },
      { sent - received, true, false })
  end
end)

test('peek can be repeated, with objects too, and clear counts as reading', function()
  local channel, blob = newChannel(), lovr.data.newBlob('a')
  local id = channel:push(blob)
  expect.equal({ channel:peek() == blob, channel:peek() == blob, channel:hasRead(id) }, { true, true, false })
  channel:clear()
  expect.equal({ channel:hasRead(id), channel:peek() }, { true, nil, false })
end)

test('A wait ends when its time is up', function()
  local channel, start = newChannel(), lovr.timer.getTime()
  expect.equal({ channel:pop(.02), channel:pop(0 / 0), channel:pop(-1), channel:push('a', .02) }, { nil, nil, nil, 1, false })
  expect.equal(lovr.timer.getTime() - start >= .04, true)
end)

test('An object that cannot cross says so, and the Channel is as it was', function()
  local channel = newChannel()
  expect.raises(function() channel:push({ lovr.data.newBlob(1), lovr.math.newCurve(2) }) end,
    'Channel:push: a Curve cannot go to another thread; the objects that can are Blob, Channel, Image')
  channel:push('next')
  expect.equal({ channel:pop(), channel:getCount() }, { 'next', 0 })
end)

test('An Image follows its Blob into shared memory', function()
  local image = lovr.data.newImage(1, 1)
  image:setPixel(0, 0, 1, 0, 0, 1)
  through(image:getBlob()):setU8(1, 255)
  expect.equal({ image:getPixel(0, 0) }, { 1, 1, 0, 1 })
end)
