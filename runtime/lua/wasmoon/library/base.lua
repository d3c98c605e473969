-- The global functions of Lua 5.1.

local host = ...

local getinfo, getupvalue, upvaluejoin = debug.getinfo, debug.getupvalue, debug.upvaluejoin
local rawmetatable, setrawmetatable = debug.getmetatable, debug.setmetatable
local error, type, rawget, globals = error, type, rawget, _G

_VERSION = 'Lua 5.1'

-- Code that is nested too deeply raises an error, which load catches only after our handler has had it.
local rawLoad, pcall = load, pcall

function load(...)
  local ok, chunk, problem = pcall(rawLoad, ...)
  if not ok then error(chunk, 2) end
  if chunk then return chunk end
  return nil, problem
end

loadstring = load
select = host.truncating(select, 1, 1)

local tostring54, mathtype = tostring, math.type

-- LuaJIT's NaN has no sign, and its large whole numbers have an exponent.
function tostring(value)
  if not mathtype(value) then return tostring54(value) end
  return value ~= value and 'nan' or tostring54(value + 0.0)
end

local running = coroutine.running

function coroutine.running()
  local thread, isMain = running()
  return not isMain and thread or nil
end

function gcinfo() return collectgarbage('count') // 1 end

-- Lua 5.1's ipairs ignores __index, so a table with default values still ends.
local ipairs54 = ipairs
local step = ipairs54({})

local function rawstep(list, index)
  local value = rawget(list, index + 1)
  if value ~= nil then return index + 1, value end
end

function ipairs(list)
  if type(list) ~= 'table' then
    error(("bad argument #1 to 'ipairs' (table expected, got %s)"):format(type(list)), 2)
  end
  return rawmetatable(list) and rawstep or step, list, 0
end

-- A function's globals are its upvalue _ENV. One that reads no global has no such upvalue.
local unusedEnvironments = setmetatable({}, { __mode = 'k' })

local function findEnvironment(f)
  for index = 1, math.huge do
    local name, value = getupvalue(f, index)
    if name == '_ENV' then return index, value elseif not name then return end
  end
end

local function functionAt(level, caller)
  if type(level) == 'function' then return level end
  local info = type(level) == 'number' and level >= 0 and getinfo(level // 1 + 2, 'f')
  return info and info.func or error(("bad argument #1 to '%s' (invalid level)"):format(caller), 3)
end

function getfenv(level)
  if level == 0 then return globals end
  local f = functionAt(level or 1, 'getfenv')
  local _, environment = findEnvironment(f)
  return environment or unusedEnvironments[f] or globals
end

function setfenv(level, environment)
  if type(environment) ~= 'table' then
    error(("bad argument #2 to 'setfenv' (table expected, got %s)"):format(type(environment)), 2)
  end
  local f = level ~= 0 and functionAt(level, 'setfenv')
  if not f or getinfo(f, 'S').what == 'C' then
    error("'setfenv' cannot change environment of given object", 2)
  end
  local index = findEnvironment(f)
  if index then
    -- Neighbouring functions share the upvalue, so it is replaced and not assigned.
    upvaluejoin(f, index, function() return environment end, 1)
  else
    unusedEnvironments[f] = environment
  end
  return f
end

debug.getfenv, debug.setfenv = getfenv, setfenv

-- Lua 5.4 finalizes a value only if __gc is there when its metatable is set.
local function finalizeNothing() end

function newproxy(model)
  local proxy = host.bareUserdata()
  if model == true then return setrawmetatable(proxy, { __gc = finalizeNothing }) end
  return setrawmetatable(proxy, model and rawmetatable(model) or nil)
end
