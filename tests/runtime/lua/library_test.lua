-- What LuaJIT gives a project, on Lua 5.4. Every expected value here is LuaJIT's.

test('Whole numbers print without a fraction', function()
  expect.equal({ tostring(10 / 2), 8 / 4 .. '', ('%s'):format(3 ^ 2), table.concat({ 1.0, 2.5 }, ' ') },
    { '5', '2', '9', '1 2.5' })
  expect.equal({ tostring(0 / 0), tostring(math.floor(1e15)), tostring(-1 / 0) }, { 'nan', '1e+15', '-inf' })
end)

test('Counts and positions drop their fractions', function()
  expect.equal({ ('abcd'):sub(1.9, 2.9), ('z'):rep(3.5), ('abc'):byte(2.2), string.char(97.9) }, { 'ab', 'zzz', 98, 'a' })
  expect.equal({ ('abab'):find('a', 1.5 + 1), ('abab'):match('a.', 2.5) }, { 3, 'ab' })
  expect.equal({ select(1.5 + 1, 'a', 'b'), unpack({ 1, 2, 3 }, 1.5, 2.5) }, { 'b', 1, 2 })
end)

test('Only the integer directives of a format drop fractions', function()
  expect.equal(('%% %.1f %d %s %03x %c'):format(1.25 + .25, 7.9, 2.5, 17.5, 65.5), '% 1.5 7 2.5 011 A')
  expect.raises(function() return ('%d'):format('many') end, 'number expected, got string')
end)

test('A replacement may escape any character', function()
  expect.equal({ ('a-b'):gsub('-', '%.%%%0') }, { 'a.%-b', 1 })
  expect.equal((('a\0b'):gsub('%z', '_')), 'a_b')
end)

test('table.insert and table.remove accept any position', function()
  local list = { 'a' }
  table.insert(list, 3, 'c')
  table.insert(list, 1, 'first')
  expect.equal({ list[1], list[2], table.remove(list, 9) }, { 'first', 'a' })
  expect.raises(function() table.insert(nil, 1) end, "library_test.lua:30: bad argument #1 to 'insert'")
  expect.raises(function() table.insert({}, 1, 2, 3) end, 'wrong number of arguments')
end)

test('ipairs ignores __index', function()
  local seen = {}
  for i, value in ipairs(setmetatable({ 'a' }, { __index = function() return 0 end })) do seen[i] = value end
  expect.equal(seen, { 'a' })
end)

test('setfenv reaches the closures that a function makes later, and no others', function()
  local outer = setfenv(function() return function() return type end end, { type = 'mine' })
  expect.equal({ outer()(), type(type) }, { 'mine', 'function' })
  local silent, environment = function() end, {}
  expect.equal(getfenv(setfenv(silent, environment)) == environment, true)
  expect.raises(function() setfenv(print, {}) end, 'cannot change environment')
end)

test('module defines a global table, and package.seeall lets it see the others', function()
  package.preload['garden.shed'] = loadstring("module(..., package.seeall) tools = type(print)")
  expect.equal({ require('garden.shed').tools, rawget(_G, 'garden').shed._NAME }, { 'function', 'garden.shed' })
end)

test('A missing module is looked for in the project', function()
  expect.raises(function() require 'no.such' end, "no file 'no/such.lua' in the project")
end)

test('bit works on signed 32-bit numbers', function()
  expect.equal({ bit.band(2 ^ 40 + 7, 5), bit.bxor(-1, 1, 2), bit.lshift(3, 30), bit.arshift(-7, 1) },
    { 5, -4, -2 ^ 30, -4 })
  expect.equal({ bit.tobit(2.5), bit.tobit(-3.5), bit.ror(3, 1), bit.rol(5, 0), bit.tohex(-2, -4) },
    { 2, -4, -2147483647, 5, 'FFFE' })
  expect.raises(function() return bit.bor(1, {}) end, 'number expected, got table')
end)

test('frexp and ldexp undo each other, to the ends of the range', function()
  for _, x in ipairs({ 1, -3, 2 ^ 29, 5e-324, 1.7976931348623157e308, .1 }) do
    local mantissa, exponent = math.frexp(x)
    expect.equal({ math.ldexp(mantissa, exponent), math.abs(mantissa) >= .5, math.abs(mantissa) < 1 }, { x, true, true })
  end
end)

test('math.random repeats for a seed, and minds no empty range', function()
  math.randomseed(1.5)
  local first = { math.random(100), math.random() }
  math.randomseed(1.5)
  expect.equal({ math.random(100), math.random() }, first)
  expect.equal({ math.random(0), math.random(4, 4) }, { 1, 4 })
end)

test('A proxy is finalized', function()
  local collected = false
  getmetatable(newproxy(true)).__gc = function() collected = true end
  collectgarbage()
  expect.equal(collected, true)
end)

test('os.date formats the calendar', function()
  expect.equal(os.date('!%a %b %e %I:%M %p, day %j, week %V of %G', 1609502400), 'Fri Jan  1 12:00 PM, day 001, week 53 of 2020')
  expect.equal(os.date('*t', os.time({ year = 2023, month = 14, day = 30 })).yday, 61)
end)

test('io works on real files', function()
  local name = os.tmpname()
  local file = assert(io.open(name, 'w+b'))
  file:write('12.5 \1\255\n', ('x'):rep(5000))
  file:seek('set')
  expect.equal({ file:read('*n', '*l', 3) }, { 12.5, ' \1\255', 'xxx' })
  file:close()
  file = assert(io.open(name, 'a'))
  file:write('!')
  file:close()
  expect.equal({ os.rename(name, name .. '.new'), (io.open(name)) }, { true })
  file = assert(io.open(name .. '.new'))
  expect.equal(file:seek('end'), 5009)
  file:close()
  expect.equal({ os.remove(name .. '.new') }, { true })
  expect.equal(select(2, io.open(name)), name .. ': No such file or directory')
end)

test('A command can be run, and its output read', function()
  expect.equal({ io.popen('echo hello'):read('*l'), os.execute('exit 0') }, { 'hello', 0 })
end)

test('Endless recursion is an error, through Lua or through lovr', function()
  local function forever() return forever() + 1 end
  expect.raises(forever, 'stack overflow')
  local image = lovr.data.newImage(1, 1)
  local function again() image:mapPixel(again) end
  expect.raises(again, 'stack overflow')
end)

test('Products round as floats do, and a remainder of zero is NaN', function()
  local factorial, seed, none = 1, 1, {}
  for i = 1, 25 do factorial = factorial * i end
  for _ = 1, 50 do seed = (seed * 1103515245 + 12345) % 2147483648 end
  expect.equal({ tostring(factorial), seed }, { '1.5511210043331e+25', 340501880 })
  expect.equal({ 5 % #none, #none % 0, none[5 % #none + 1] }, { 0 / 0, 0 / 0 })
  expect.equal({ -5 % 3, 5 % -3, -5.5 % 2, #'12345' * 3 .. '' }, { 1, -1, .5, '15' })
end)

test('A hash that outgrows 32 bits is the same on both machines', function()
  local hash = 2166136261
  for i = 1, 20 do hash = bit.bxor(hash, i) * 16777619 % 2 ^ 32 end
  expect.equal({ hash, bit.tobit(hash * 16777619), bit.tobit(2 ^ 40 + 2.5) }, { 913806208, 1334791328, 2 })
end)

test('A seed gives the same random numbers on both machines', function()
  math.randomseed(42)
  expect.equal({ math.random(1e6), math.random(-50, 50), math.floor(math.random() * 1e9) }, { 956080, -50, 538600539 })
  expect.raises(function() math.random({}) end, 'number expected, got table')
end)

test('An empty match may follow another match', function()
  local fields = {}
  for field in ('a,b,,c'):gmatch('[^,]*') do fields[#fields + 1] = field end
  expect.equal(fields, { 'a', '', 'b', '', '', 'c', '' })
  expect.equal({ ('a b'):gsub('%w*', '<%0%%>') }, { '<a%><%> <b%><%>', 4 })
  expect.equal({ ('a b'):gsub('(%w*)()', '%2%1', 3) }, { '2a2 4b', 3 })
  expect.equal({ ('a b'):gsub('%w*', { a = 1, [''] = '.' }) }, { '1. b.', 4 })
  expect.equal({ ('ab '):gsub('%s*$', function() return '!' end) }, { 'ab!!', 2 })
  expect.equal({ ('ab'):gsub('', '-') }, { '-a-b-', 3 })
  expect.raises(function() return ('a'):gsub('%w*', '%2') end, 'invalid capture index')
end)

test('The main thread is no coroutine', function()
  expect.equal({ coroutine.running() == nil, type(coroutine.wrap(function() return coroutine.running() end)()) },
    { true, 'thread' })
end)
