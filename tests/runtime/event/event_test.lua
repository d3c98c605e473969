local function drain()
  local events, nextEvent = {}, lovr.event.poll()
  while true do
    local event = { nextEvent() }
    if not event[1] then return events end
    events[#events + 1] = event
  end
end

test('events come out in order, once, with all their values', function()
  lovr.event.clear()
  lovr.event.push('first', 1, 'two\255', false, 4, 5)
  lovr.event.quit(3)
  lovr.event.restart()
  expect.equal(drain(), { { 'first', 1, 'two\255', false, 4, 5 }, { 'quit', 3 }, { 'restart' } })
  expect.equal(drain(), {})
end)

test('clear drops what is queued', function()
  lovr.event.push('unheard')
  lovr.event.clear()
  expect.equal(drain(), {})
end)

test('tables and vectors are copied when pushed', function()
  local list, v = { 1, name = 'a' }, vec2(1, 2)
  lovr.event.push('copied', list, v)
  list.name, v.x = 'b', 9
  local event = drain()[1]
  expect.equal({ event[2], event[3].x }, { { 1, name = 'a' }, 1 })
end)

test('an object stays usable although its sender has released it', function()
  lovr.filesystem.write('parcel.txt', 'contents')
  local file = lovr.filesystem.newFile('parcel.txt', 'r')
  lovr.event.push('parcel', { file })
  file:release()
  expect.equal(drain()[1][2][1]:read(), 'contents')
end)

test('a function cannot be sent', function()
  expect.raises(function() lovr.event.push('code', print) end, 'got a function')
  expect.equal(drain(), {})
end)
