-- What the bindings ask of Lua: whatever runs a metamethod, or is plainer said in Lua.

local host = ...

local getinfo, traceback, collectgarbage = debug.getinfo, debug.traceback, collectgarbage
local pcall, select, tostring, type, globals = pcall, select, tostring, type, _G

local lovr = {}
lovr.handlers = setmetatable({}, { __index = lovr })
globals.lovr, package.loaded.lovr = lovr, lovr

local support = {}

local LIBRARY = '=[lovr]'

-- The file and line of the project's innermost call.
function support.where()
  for level = 2, math.huge do
    local info = getinfo(level, 'Sl')
    if not info then return '' end
    if info.currentline > 0 and info.source ~= LIBRARY then
      return ('%s:%d: '):format(info.short_src, info.currentline)
    end
  end
end

-- Runs where an error is raised, while its stack still stands.
function support.onError(value)
  local message = value
  if type(value) ~= 'string' then -- After a stack overflow there is no room for needless calls.
    local printable, text = pcall(tostring, value)
    message = printable and text or ('an error whose value is a %s'):format(type(value))
  end
  local rest = message:match('^%[lovr%]:%d+: (.*)') or message:match('^C? ?stack overflow$')
  if rest then message = support.where() .. rest end
  return { type(value) == 'string' and message or value, message, traceback('', 2) }
end

-- LÖVR calls lovr.errhand before the stack unwinds, so handlers ask debug.traceback for the error's.
function support.replayTraceback(recorded)
  debug.traceback = not recorded and traceback or function(message, ...)
    if type(message) == 'thread' then return traceback(message, ...) end
    if message ~= nil and type(message) ~= 'string' then return message end
    return (message and message .. '\n' or '') .. recorded
  end
end

function support.index(container, key) return container[key] end

function support.identity(value) return value end

-- A module's own function, such as lovr.headset.getPosition, takes no self.
function support.callMethod(object, name, ...)
  local method = object[name]
  local info = type(method) == 'function' and getinfo(method, 'S')
  if info and (info.what == 'C' or info.source == LIBRARY) then return method(...) end
  return method(object, ...)
end

function support.find(...)
  local value = lovr
  for i = 1, select('#', ...) do
    if type(value) ~= 'table' then return nil end
    value = value[(select(i, ...))]
  end
  if type(value) == 'function' or not value then return value end
  return function(...) return value(...) end -- It may have __call. If not, the call says so.
end

function support.define(name, value) lovr[name] = value end
function support.defineGlobal(name, value) rawset(globals, name, value) end
function support.inherit(fields, inherited) return setmetatable(fields, { __index = inherited }) end
function support.weakValues() return setmetatable({}, { __mode = 'v' }) end

function support.global(name, field)
  local value = rawget(globals, name)
  if not field then return value end
  if type(value) == 'table' then return value[field] end
end

function support.closeOver(handle)
  return function(...) return host.callHandle(handle, ...) end
end

-- Makes the collector work as if it had allocated memory that it cannot see.
function support.addPressure(kilobytes)
  if collectgarbage('isrunning') then collectgarbage('step', kilobytes) end
end

-- For wasmoon's ffi.string.
function support.readPointersWith(read) debug.getregistry().readPointer = read end

function support.parameterCount(f) return getinfo(f, 'u').nparams end

-- Missing functions

-- A missing function must read as nil, since projects test for features. So a miss is only noted, and
-- nil is made callable to explain it, should the very next call of a nil be that one.
local missed, explainMissing

function support.explainMissingWith(explain) explainMissing = explain end

local function callNil()
  local call, miss = getinfo(1, 'n'), missed
  missed = nil
  debug.setmetatable(nil, nil)
  local text = miss and (call.name or miss.key) == miss.key and explainMissing(miss.prefix, miss.key, miss.known)
  local name = call.name and (" (%s '%s')"):format(call.namewhat, call.name) or ''
  error(support.where() .. (text or 'attempt to call a nil value' .. name), 0)
end

local callableNil = { __call = callNil }

function support.explainMisses(known, prefix)
  setmetatable(known, {
    __index = function(_, key)
      if type(key) ~= 'string' or (missed and missed.known == known and missed.key == key) then return nil end
      missed = { known = known, prefix = prefix, key = key }
      if not debug.getmetatable(nil) then debug.setmetatable(nil, callableNil) end
    end
  })
end

function support.addProperties(metatable, getters, setters, refuse, getExtra, setExtra)
  function metatable.__index(object, key)
    local get = getters[key]
    if get then return (get(object)) end
    if getExtra and rawget(metatable, key) == nil then
      local value = getExtra(object, key)
      if value ~= nil then return value end
    end
    return metatable[key]
  end
  function metatable.__newindex(object, key, value)
    if setExtra and not setters[key] and rawget(metatable, key) == nil then return setExtra(object, key, value) end
    local set = setters[key] or refuse(tostring(key))
    set(object, value)
  end
end

-- Lua's own loaders do not know every byte-order mark, and a string of code may be a file's contents.
function support.decodeFilesWith(decode)
  local loadBare, loadBareFile, open, sub = load, loadfile, io.open, string.sub
  local MARKS = { ['\255\254'] = true, ['\254\255'] = true, ['\239\187'] = true }

  function globals.load(source, ...)
    if type(source) == 'string' and MARKS[sub(source, 1, 2)] then source = decode(source) end
    return loadBare(source, ...)
  end
  globals.loadstring = globals.load

  function globals.loadfile(path, ...)
    local file = type(path) == 'string' and open(path, 'rb')
    local start = file and file:read(2)
    local text = MARKS[start] and start .. file:read('*a')
    if file then file:close() end
    if text then return loadBare((decode(text):gsub('^#', '--')), '@' .. path, ...) end
    return loadBareFile(path, ...)
  end

  function globals.dofile(path)
    local chunk, problem = globals.loadfile(path)
    if not chunk then error(problem, 0) end
    return chunk()
  end
end

-- Modules

function support.provide(name, open)
  if name == 'lovr' then
    for key, value in pairs(open()) do lovr[key] = value end
    return
  end
  package.preload['lovr.' .. name] = function()
    lovr[name] = open()
    support.explainMisses(lovr[name], 'lovr.' .. name .. '.')
    return lovr[name]
  end
end

function support.enable(name)
  if name ~= 'lovr' then lovr[name] = require('lovr.' .. name) end
end

function support.defineAlias(global, module, name)
  rawset(globals, global, require('lovr.' .. module)[name])
end

-- Makes a vector's metatable callable, as in vec3(1, 2, 3), with constants such as vec3.up.
function support.makeTypeTable(metatable, construct, constant)
  return setmetatable(metatable, { __call = construct, __index = constant })
end

function support.searchProject(search)
  table.insert(package.loaders, 2, function(name)
    local found, problem = search(name)
    if problem then error(problem, 0) end
    return found
  end)
end

function support.searchLibraries(search)
  table.insert(package.loaders, function(name)
    local library, offered = search((name:gsub('%.', '/')))
    return library and function()
      package.loaded[name] = library -- Its globals may lead back to it.
      for global, place in pairs(offered or {}) do
        if rawget(globals, global) == nil then
          local source, key = place:match('^([^.]+)%.?(.*)')
          rawset(globals, global, key == '' and require(source) or require(source)[key])
        end
      end
      return library
    end
  end)
end

function support.furnish(library, fields, colonCalls)
  for name, plain in pairs(colonCalls and library or {}) do
    library[name] = function(...)
      if rawequal((...), library) then return plain(select(2, ...)) end
      return plain(...)
    end
  end
  for name, value in pairs(fields) do library[name] = value end
  return library
end

function support.withhold(name, reason)
  package.preload['lovr.' .. name] = function() error(support.where() .. reason, 0) end
end

-- Gives a turn to the host in any code that allocates, at no cost to the interpreter.
local visitor -- Were only the sentinel to hold it, it would be finalized too.

function support.callOnEachCollection(visit)
  visitor = visit
  local newproxy, first = newproxy, newproxy(true)
  getmetatable(first).__gc = function(sentinel)
    newproxy(sentinel)
    if getinfo(1000, '') then return end -- So deep a stack may have no room left for the host.
    pcall(visitor) -- A finalizer must not raise, and what ends a run gets past pcall.
  end
end

function support.runModule(name, chunk)
  package.loaded[name] = chunk(name) or package.loaded[name] or true
end

return support
