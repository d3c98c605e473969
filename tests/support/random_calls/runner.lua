-- Runs each line of calls.txt, and prints how it ended. runner.ts defines the same words.
local words = setmetatable({ nan = 0 / 0, inf = math.huge, library = require, SERVER = arg[1] }, { __index = _G })
local makers = require('json').decode((lovr.filesystem.read('makers.json')))
local current, made, worlds, running = {}, {}, {}, nil

-- In brackets, since LuaJIT forgets the line of a tail call.
local function evaluate(code) return setfenv(assert(loadstring('return (' .. code .. ')', '=line')), words)() end

local function keep(object)
  local known, name = pcall(function() return object:type() end)
  if known and type(object) ~= 'table' and makers[name] then current[name], made[#made + 1] = object, object end
  return object
end

function words.fresh(name)
  local object = evaluate(makers[name] or error('line:1: no maker for ' .. name, 0))
  made[#made + 1] = object
  if name == 'World' then worlds[#worlds + 1] = object end
  return object
end

function words.the(name)
  current[name] = current[name] or words.fresh(name)
  return current[name]
end

local function ended(name, how)
  local object = words.fresh(name)
  pcall(function() object[how](object) end)
  return object
end

function words.released(name) return ended(name, 'release') end
function words.destroyed(name) return ended(name, (name:find('^Sg') or name == 'SceneObject') and 'delete' or 'destroy') end

function words.forget()
  local scene = package.loaded['engine/sceneobject']
  for _, root in ipairs(scene and scene.getRoots() or {}) do pcall(function() root:delete() end) end
  -- A library lets go of a World only at a turn of the event loop, and physics has room for few.
  for _, world in ipairs(worlds) do pcall(world.destroy, world) end
  for _, object in pairs(made) do pcall(function() object:release() end) end
  current, made, worlds = {}, {}, {}
  lovr.filesystem.setRequirePath()
end

function words.during(occasion, code)
  local outcome
  function words.CALLBACK(...)
    if outcome then return end
    outcome = { true }
    for _, object in pairs({ ... }) do
      if type(object) == 'userdata' then current[object:type()] = object end
    end
    outcome = { pcall(evaluate, code) }
  end
  evaluate(occasion)
  if not assert(outcome, 'line:1: there was no callback')[1] then error(outcome[2], 0) end
end

function words.doing(first, second)
  return function()
    evaluate(first)
    evaluate(second)
  end
end

function words.method(object, name, ...) return object[name](object, ...) end
function words.passed(value, object, name) return value, object[name](object, value) end
function words.become(name, object) current[name] = object end
function words.first(value) return value end
function words.list(...) return { ... } end
function words.long() return ('ab '):rep(3000) end
function words.foreign() return coroutine.create(print) end
function words.failing() return function() error('line:1: on purpose', 0) end end

function words.assign(object, key, value)
  object[key] = value
  return object[key]
end

function words.operate(name, a, b)
  local code = ({ add = 'a + b', sub = 'a - b', mul = 'a * b', div = 'a / b', unm = '-a', len = '#a', eq = 'a == b' })[name]
  local ok, result = pcall(loadstring('local a, b = ... return ' .. (code or 'a .. b'), '=line'), a, b)
  if not ok and not result:find('attempt to') then error(result, 0) end
end

function words.record(...)
  local record = {}
  for i = 1, select('#', ...) - 1, 2 do record[select(i, ...)] = select(i + 1, ...) end
  return record
end

function words.returning(...)
  local results = { ... }
  return function() return unpack(results) end
end

-- A callback that makes the very call that it was passed to.
function words.again()
  return function()
    local code = running
    running = 'nil'
    return evaluate(code)
  end
end

function words.cycle()
  local loop = {}
  loop[1], loop[2], loop.self, loop.children = loop, loop, loop, loop
  return loop
end

function words.deep()
  local nest = {}
  for _ = 1, 20000 do nest = { nest } end
  return nest
end

function lovr.log() end

local defaultRun = lovr.run

function lovr.run()
  local frame = defaultRun()
  function words.frame()
    lovr.event.clear()
    frame()
  end
  for code in lovr.filesystem.read('calls.txt'):gmatch('[^\n]+') do
    running = code
    local ok, result = pcall(evaluate, code)
    if ok then keep(result) end
    io.write('\30', ok and '' or tostring(result):sub(1, 600), '\31')
    io.flush()
  end
  return function() return 0 end
end
