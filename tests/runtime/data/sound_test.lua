-- conf: t.modules.graphics = false

local function newStream(frames) return lovr.data.newSound(frames, 'i16', 'mono', 100, 'stream') end

test('A full stream loses its oldest frames', function()
  local stream = newStream(4)
  stream:setFrames({ 1, 2, 3 })
  expect.equal({ stream:setFrames({ 4, 5, 6 }), stream:getFrames(3) }, { 3, { 3, 4, 5 }, 3 })
  stream:setFrames({ 7, 8, 9, 10, 11, 12 })
  expect.equal({ stream:getCapacity(), stream:getFrames(99) }, { 0, { 9, 10, 11, 12 }, 4 })
end)

test('Frames go between tables, Blobs and Sounds at their offsets', function()
  local sound, other, blob = lovr.data.newSound(3, 'i16'), lovr.data.newSound(2, 'i16'), lovr.data.newBlob(6)
  sound:setFrames({ 0, 1, 2, 99999, -99999 }, nil, 1, 2)
  expect.equal({ sound:getFrames(other, nil, 1), other:getFrames() }, { 2, { 1, 2, 32767, -32768 }, 2 })
  expect.equal({ sound:getFrames(blob, nil, 1, 2), blob:getI16(0, 3) }, { 1, 0, 1, 2 })
  expect.equal({ sound:setFrames(blob, 1, 0, 2), sound:getFrames({ 7 }, 1, 0, 1) }, { 1, { 7, 1, 2 }, 1 })
end)

test('A refused copy loses nothing', function()
  local stream, small = newStream(4), lovr.data.newSound(1, 'i16', 'mono')
  stream:setFrames({ 1, 2 })
  expect.raises(function() stream:getFrames(small, 2) end, 'cannot write 2 frames at frame 0 of a Sound of 1')
  expect.raises(function() stream:getFrames(lovr.data.newSound(2)) end, 'one is mono i16 and the other stereo f32')
  expect.raises(function() stream:setFrames({ 3, 'four' }) end, 'sample 2 must be a number, got the string "four"')
  expect.raises(function() stream:getFrames({}, 1, 0, 2 ^ 32 - 1) end, 'an offset of 4294967295 is too far into a table')
  expect.raises(function() small:getFrames(1, 1) end, 'cannot read 1 frames from frame 1 of a Sound of 1')
  expect.equal((stream:getFrames()), { 1, 2 })
end)

test('A thread can feed a stream', function()
  local stream = newStream(4)
  local thread = lovr.thread.newThread('(...):setFrames({ 5, 6 })\n')
  thread:start(stream)
  thread:wait()
  expect.equal((stream:getFrames()), { 5, 6 })
end)

test('A Blob can be written to, in every width', function()
  local blob = lovr.data.newBlob(8)
  for kind, value in pairs({ I8 = -2, U8 = 200, I16 = -300, U16 = 60000, I32 = -7e8, U32 = 4e9, F32 = .5, F64 = .1 }) do
    blob['set' .. kind](blob, 0, value)
    expect.equal(blob['get' .. kind](blob, 0), value)
  end
  blob:setU8(6, { 1, 258 })
  expect.equal({ blob:getU8(6, 2) }, { 1, 2 })
  expect.raises(function() blob:setU16(6, 1, 2) end, 'cannot write 4 bytes at offset 6 of a Blob of 8 bytes')
end)
