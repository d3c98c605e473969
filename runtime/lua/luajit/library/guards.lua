-- Closes the ways in which plain Lua can end a process that runs LuaJIT.

local host = ...

local error, pcall, rawset, setmetatable, tostring, type = error, pcall, rawset, setmetatable, tostring, type
local getinfo, running, status = debug.getinfo, coroutine.running, coroutine.status

local MOST_COROUTINES, MOST_GSUBS = host.depths()

-- Each coroutine that runs inside another takes native stack, and LuaJIT does not count them. Endless
-- nesting needs ever new ones, so they are counted as they are made, and a switch costs no more.

local makers, depth = setmetatable({}, { __mode = 'v' }), 0

local function checkNesting()
  while depth > 0 and not (makers[depth] and status(makers[depth]) == 'normal') do depth = depth - 1 end
  if depth >= MOST_COROUTINES then error('stack overflow', 3) end
  depth = depth + 1
  makers[depth] = running()
end

for _, name in ipairs({ 'create', 'wrap' }) do
  local make = coroutine[name]
  coroutine[name] = function(body)
    checkNesting()
    return make(body)
  end
end

-- Each gsub inside another's replacement takes 8 KiB. An error leaves the count too high, and
-- so the stack has the last word.

local gsub, replacing = string.gsub, 0

local function countIn(thread)
  local count = 0
  for level = 1, math.huge do
    local info = thread and getinfo(thread, level, 'f') or not thread and getinfo(level, 'f')
    if not info then return count end
    if info.func == gsub then count = count + 1 end
  end
end

local function countReplacing()
  local count = countIn(nil)
  for i = 1, depth do
    if makers[i] and status(makers[i]) == 'normal' then count = count + countIn(makers[i]) end
  end
  return count
end

function string.gsub(text, pattern, replacement, most)
  if type(replacement) == 'string' then return gsub(text, pattern, replacement, most) end
  if replacing >= MOST_GSUBS then replacing = countReplacing() end
  if replacing >= MOST_GSUBS then error('stack overflow', 2) end
  local outer = replacing
  replacing = outer + 1
  local result, count = gsub(text, pattern, replacement, most)
  replacing = outer
  return result, count
end

-- The parser takes as much, so a chunk is read before it starts.

local concat, loadText = table.concat, load

function load(source, name, ...)
  if type(source) ~= 'function' then return loadText(source, name, ...) end
  local pieces = {}
  repeat
    local ok, piece = pcall(source)
    if not ok then return nil, piece end
    if piece ~= nil and type(piece) ~= 'string' then return nil, 'reader function must return a string' end
    pieces[#pieces + 1] = piece
  until piece == nil or piece == ''
  return loadText(concat(pieces), name or '=(load)', ...)
end

-- A finalizer runs inside whatever allocates, and its error cannot unwind through the runtime. So it
-- is printed, as newer builds of LuaJIT do.

local function guarded(finalizer)
  if type(finalizer) ~= 'function' then return finalizer end
  return function(object)
    local ok, problem = pcall(finalizer, object)
    if not ok then io.stderr:write('An error in a finalizer: ', select(2, pcall(tostring, problem)), '\n') end
  end
end

local GUARDING = {
  __newindex = function(metatable, key, value) rawset(metatable, key, key == '__gc' and guarded(value) or value) end
}

local makeProxy = newproxy

function newproxy(model)
  local proxy = makeProxy(model)
  if model == true then setmetatable(getmetatable(proxy), GUARDING) end
  return proxy
end

local ffi = package.preload.ffi()
local gc, metatype = ffi.gc, ffi.metatype

function ffi.gc(object, finalizer) return gc(object, guarded(finalizer)) end

function ffi.metatype(struct, metatable)
  if type(metatable) == 'table' then rawset(metatable, '__gc', guarded(rawget(metatable, '__gc'))) end
  return metatype(struct, metatable)
end
