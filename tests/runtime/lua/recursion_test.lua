local ENDLESS = [[
local lovr = { data = require 'lovr.data' }
local ways = {}
function ways.calls() return 1 + ways.calls() end
function ways.wrap() return 1 + coroutine.wrap(ways.wrap)() end
function ways.resume() assert(coroutine.resume(coroutine.create(ways.resume))) end
function ways.gsub() return 1 + ('a'):gsub('.', ways.gsub) end
function ways.gsubInCoroutine() return 1 + ('a'):gsub('.', coroutine.wrap(ways.gsubInCoroutine)) end
function ways.sort() table.sort({ 1, 2, 3 }, ways.sort) end
function ways.load() assert(load(ways.load)) end
function ways.index() return setmetatable({}, { __index = function(t, i) return 1 + t[i + 1] end })[1] end
function ways.tostring() return ('%s.'):format(setmetatable({}, { __tostring = ways.tostring })) .. '' end
function ways.callback() lovr.data.newImage(1, 1):mapPixel(ways.callback) end
for name, way in pairs(ways) do
  local _, problem = pcall(way)
  assert(tostring(problem):find('stack overflow'), name .. ': ' .. tostring(problem):sub(-200))
end
]]

test('endless recursion is a stack overflow, whatever it goes through', function()
  expect.equal({ pcall(assert(loadstring(ENDLESS))) }, { true })
end)

test('so it is in a thread, whose native stack is smaller', function()
  local thread = lovr.thread.newThread(ENDLESS)
  thread:start()
  thread:wait()
  expect.equal(thread:getError(), nil)
end)

test('errors inside gsub, and coroutines that make their successors, are no recursion', function()
  for _ = 1, 300 do pcall(string.gsub, 'a', '.', error) end
  expect.equal({ ('ab'):gsub('.', string.upper) }, { 'AB', 2 })
  local function spawn() return coroutine.wrap(spawn) end
  local successor = spawn()
  for _ = 1, 300 do successor = successor() end
  expect.equal(type(successor), 'function')
end)

test('load reads from a function, and returns a message for code that is nested too deeply', function()
  expect.equal(load(('return 1 + 2'):gmatch('.'))(), 3)
  local chunk, problem = loadstring('return ' .. ('('):rep(1e5))
  expect.equal({ chunk, type(problem) }, { nil, 'string' })
end)
