-- conf: t.modules.graphics = false

local PATIENCE = 60

local function start(code, ...)
  local thread = lovr.thread.newThread(code .. '\n')
  thread:start(...)
  return thread
end

local function finish(thread)
  thread:wait()
  expect.equal(thread:getError(), nil)
end

test('Two threads share a Blob\'s memory while both run', function()
  local blob, ready = lovr.data.newBlob(2), lovr.thread.newChannel()
  local thread = start([[
    local blob, ready = ...
    ready:push(true)
    while blob:getU8(0) == 0 do end
    blob:setU8(1, blob:getU8(0) + 1)]], blob, ready)
  ready:pop(PATIENCE)
  blob:setU8(0, 41)
  finish(thread)
  expect.equal(blob:getU8(1), 42)
end)

test('A thread has the mounts, the clock, random numbers and the libraries', function()
  lovr.filesystem.createDirectory('extra')
  lovr.filesystem.write('extra/word.txt', 'mounted')
  lovr.filesystem.mount(lovr.filesystem.getSaveDirectory() .. '/extra', 'dlc')
  local out, before = lovr.thread.newChannel(), lovr.timer.getTime()
  finish(start([[
    local out, fs = ..., require 'lovr.filesystem'
    fs.write('reply.txt', require('json').encode({ require('lovr.math').vec3(0, 3, 4):length() }))
    out:push({ fs.read('dlc/word.txt'), require('lovr.timer').getTime() })]], out))
  local word, time = unpack(out:pop())
  expect.equal({ word, time > before, time < lovr.timer.getTime(), lovr.filesystem.read('reply.txt') },
    { 'mounted', true, true, '[5]' })
end)

test('Events come to the main thread in order', function()
  lovr.event.clear()
  local thread = start("local event = require 'lovr.event' event.push('one', { 1 }) event.push('two') error('three', 0)")
  thread:wait()
  local events = {}
  for name, a, b in lovr.event.poll() do events[#events + 1] = { name, a, b } end
  expect.equal(events, { { 'one', { 1 } }, { 'two' }, { 'threaderror', thread, 'three\n  thread:1: in main chunk' } })
end)

test('A Thread can run again, and forgets its error', function()
  local thread = lovr.thread.newThread("assert(..., 'no argument')\n")
  thread:start()
  thread:wait()
  expect.equal(thread:getError():match('^[^\n]+'), 'thread:1: no argument')
  thread:start(true)
  finish(thread)
  lovr.event.clear()
end)

test('Mistakes in and around a thread are named', function()
  for code, message in pairs({
    ['local = 1'] = "thread:1: <name> expected near '='",
    ["require('lovr.system').pollEvents()"] = 'thread:1: lovr.system.pollEvents: this works only on the main thread',
    ["require 'lovr.graphics'"] = 'thread:1: lovr.graphics works only on the main thread',
    ["require('lovr.event').poll()"] =
      'thread:1: lovr.event.poll: events can be pushed from a thread, but only the main thread receives them',
  }) do
    local thread = start(code)
    thread:wait()
    expect.equal(thread:getError():match('^[^\n]+'):gsub("'<name>'", '<name>'), message)
  end
  lovr.event.clear()
  expect.raises(function() lovr.thread.newThread('print(1)') end, 'a string must have a newline in it')
  local thread = lovr.thread.newThread('\n')
  expect.raises(function() thread:start(lovr.math.newCurve(2)) end, 'a Curve cannot go to another thread')
  expect.equal(thread:isRunning(), false)
end)

test('A thread outlives the thread that started it', function()
  finish(start([==[
    require('lovr.thread').newThread([[
      local thread = require 'lovr.thread'
      thread.getChannel('reply'):push(thread.getChannel('go'):pop(true) .. '!')
    ]]):start()]==]))
  lovr.thread.getChannel('go'):push('late')
  expect.equal(lovr.thread.getChannel('reply'):pop(PATIENCE), 'late!')
end)

test('Four producers and four consumers pass a million messages, each once and in order', function()
  local EACH = 250000
  local work, seen, producers, consumers = lovr.thread.newChannel(), {}, {}, {}
  for i = 1, 4 do
    seen[i] = lovr.data.newBlob(4 * EACH)
    producers[i] = start('local work, first, count = ... for n = first, first + count - 1 do work:push(n) end',
      work, (i - 1) * EACH, EACH)
    consumers[i] = start([[
      local work, seen, each = ...
      local latest = {}
      for n in function() return work:pop(true) or nil end do
        local producer = math.floor(n / each)
        assert(n > (latest[producer] or -1), 'out of order')
        latest[producer] = n
        seen:setU8(n, 1)
      end]], work, seen[i], EACH)
  end
  for i = 1, 4 do finish(producers[i]) end
  for _ = 1, 4 do work:push(false) end
  for i = 1, 4 do
    finish(consumers[i])
    seen[i] = seen[i]:getString()
  end
  for n = 1, 4 * EACH do
    local times = seen[1]:byte(n) + seen[2]:byte(n) + seen[3]:byte(n) + seen[4]:byte(n)
    if times ~= 1 then error(('message %d came %d times'):format(n - 1, times)) end
  end
end)

test('A thread can ask about the machine', function()
  local channel = lovr.thread.newChannel()
  lovr.thread.newThread([[
    local system, channel = require 'lovr.system', ...
    channel:push({ system.getOS(), system.getCoreCount() })
  ]]):start(channel)
  expect.equal(channel:pop(PATIENCE), { lovr.system.getOS(), lovr.system.getCoreCount() })
end)
