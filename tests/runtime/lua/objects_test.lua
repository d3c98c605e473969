test('One object is one value, for as long as Lua holds it', function()
  local image = lovr.data.newImage(1, 1)
  local seen = { [image:getBlob()] = true }
  collectgarbage()
  expect.equal(seen[image:getBlob()], true)
end)

test('An object that Lua has dropped comes back as a working one', function()
  local image = lovr.data.newImage(2, 2)
  for _ = 1, 500 do
    expect.equal(image:getBlob():getSize(), 16)
    collectgarbage('step')
  end
end)

test('A released object says so, and can be released again', function()
  local blob = lovr.data.newBlob(4)
  blob:release()
  blob:release()
  expect.equal(blob:type(), 'Blob')
  expect.raises(function() blob:getSize() end, 'objects_test.lua:21: Blob:getSize: this is a released Blob')
  expect.raises(function() return lovr.data.newBlob(blob) end, 'got a released Blob')
end)

test('Releasing a value leaves the object to its other holders', function()
  local blob = lovr.data.newBlob('cargo')
  lovr.event.push('delivery', blob)
  blob:release()
  local _, delivered = lovr.event.poll()()
  expect.equal({ delivered:getString(), delivered == blob }, { 'cargo', false })
end)

test('Large objects hurry the collector', function()
  local alive = setmetatable({}, { __mode = 'k' })
  for _ = 1, 100 do alive[lovr.data.newBlob(2 ^ 22)] = true end
  local count = 0
  for _ in pairs(alive) do count = count + 1 end
  expect.equal(count < 10, true)
end)

test('A dot for a colon is pointed out', function()
  expect.raises(function() return lovr.data.newBlob(1).getSize() end,
    "Blob:getSize: must be called on a Blob, got nil (did you write '.getSize' for ':getSize'?)")
end)

test('Any bytes cross whole, both ways', function()
  local bytes = {}
  for i = 0, 255 do bytes[#bytes + 1] = string.char(i) end
  for _, text in ipairs({ table.concat(bytes), '\239\187\191é', '\237\178\128', '', ('ab'):rep(2000) }) do
    expect.equal(lovr.data.newBlob(text .. '.'):getString(), text .. '.')
    lovr.event.push('text', text)
    expect.equal(select(2, lovr.event.poll()()), text)
  end
end)

test('An error in a callback reaches the caller as the value that it was', function()
  local problem = { code = 7 }
  local image = lovr.data.newImage(1, 1)
  local _, caught = pcall(image.mapPixel, image, function() error(problem) end)
  expect.equal(rawequal(caught, problem), true)
end)

test('A callback may call lovr from a coroutine of its own', function()
  local image = lovr.data.newImage(2, 1)
  coroutine.wrap(function()
    image:mapPixel(function(x) return coroutine.wrap(function() return vec4(x, 1, 0, 1):unpack() end)() end)
  end)()
  expect.equal({ image:getPixel(1, 0) }, { 1, 1, 0, 1 })
end)

test('A missing function reads as nil, and calling it says what is near', function()
  expect.equal(lovr.timer.getTiem, nil)
  expect.raises(function() lovr.timer.getTiem() end, 'lovr.timer.getTiem does not exist (did you mean lovr.timer.getTime?)')
  expect.raises(function() lovr.data.newBlob(1):getSise() end, 'Blob:getSise does not exist (did you mean Blob:getSize?)')
end)

test('An earlier miss does not change what another nil says', function()
  local list = { lovr.timer.nothing }
  expect.raises(function() list.run() end, "objects_test.lua:79: attempt to call a nil value (field 'run')")
end)
