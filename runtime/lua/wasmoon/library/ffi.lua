-- There is no ffi in WebAssembly. But most files that require it only want GLFW, and those get
-- enough of one to call its stand-in. Other projects get an error.

local host = ...

local function needsLuaJit(what, level)
  error(what .. ' needs LuaJIT, and this Lua is compiled to WebAssembly, where it cannot call C. ' ..
    "Run with --lua luajit, or set t.lua = 'luajit' in conf.lua.", level + 1)
end

local function refusing(prefix)
  return { __index = function(_, key) needsLuaJit(prefix .. tostring(key), 2) end }
end

local ffi, constants, glfw = setmetatable({ os = jit.os, arch = jit.arch }, refusing('ffi.')), {}, nil

local function openGlfw(open, ...) return assert(load(open, '=[lovr]'))(ffi, ...) end

ffi.C = setmetatable({}, {
  __index = function(_, name)
    if name:sub(1, 4) ~= 'glfw' and name ~= 'os_get_glfw_window' then
      return constants[name] or needsLuaJit('ffi.C.' .. name, 2)
    end
    glfw = glfw or openGlfw(host.glfwSources())
    return glfw[name]
  end
})

function ffi.load(name)
  return name:find('glfw') and ffi.C or needsLuaJit(("ffi.load('%s')"):format(name), 2)
end

-- Of declarations, only the values of enums matter.
function ffi.cdef(text)
  for body in text:gsub('/%*.-%*/', ''):gsub('//[^\n]*', ''):gmatch('enum[%s%w_]*(%b{})') do
    local value = -1
    for name, given in body:gmatch('([%a_][%w_]*)%s*=?%s*([^,}]*)') do
      value = given == '' and value and value + 1 or tonumber(given) or constants[given:match('%S*')]
      constants[name] = value
    end
  end
end

local function zeros(count, ...)
  local array = {}
  for index = 1, count do array[index - 1] = select(index, ...) or 0 end
  return array
end

local WHOLE = { __index = function(array, index) return array.values[index] end }

function WHOLE.__newindex(array, index, value) array.values[index] = math.modf(value) // 1 end

function ffi.new(declared, ...)
  local element, count = tostring(declared):match('^%s*(%w+)%s*%[?%s*(%d*)%s*%]?%s*$')
  count = tonumber(count)
  if element == 'GLFWgamepadstate' and (count or 1) == 1 then
    local state = { buttons = zeros(15), axes = zeros(6) }
    return count and { [0] = state } or state
  elseif element == 'GLFWimage' and not count then
    local width, height, pixels = ...
    return { width = width, height = height, pixels = pixels }
  elseif element == 'int' and count then
    return setmetatable({ values = zeros(count, ...) }, WHOLE)
  elseif (element == 'double' or element == 'float') and count then
    return zeros(count, ...)
  end
  needsLuaJit(("ffi.new('%s')"):format(tostring(declared)), 2)
end

function ffi.string(text, length)
  if type(text) == 'userdata' and length then text = debug.getregistry().readPointer(text) end
  return type(text) == 'string' and text:sub(1, length) or needsLuaJit('ffi.string of this value', 2)
end

-- The stand-in's pointers are numbers, and hold nothing to free.
function ffi.cast(declared, value)
  local isOpaque = declared == 'void*' or declared == 'intptr_t' or tostring(declared):find('^GLFW')
  if isOpaque and (type(value) == 'number' or type(value) == 'function') then return value end
  needsLuaJit(("ffi.cast('%s')"):format(tostring(declared)), 2)
end

function ffi.gc(pointer) return pointer end

local function namesGlfw(source)
  local path = source:match('^@(.*)')
  return (path and require('lovr.filesystem').read(path) or source):find('glfw[A-Z3_]') ~= nil
end

local pcall, xpcall, granted = pcall, xpcall, false

-- A file that names GLFW gets it. So do the other files of such a project, unless they are testing.
local function mayHaveIt()
  local sources, testing = {}, false
  for level = 3, math.huge do
    local info = debug.getinfo(level, 'Sf')
    if not info then break end
    testing = testing or info.func == pcall or info.func == xpcall
    if info.what ~= 'C' and info.source ~= '=[lovr]' then sources[#sources + 1] = info.source end
  end
  for index, source in ipairs(sources) do
    if (index == 1 or not testing) and namesGlfw(source) then return true end
  end
  return granted and not testing
end

function package.preload.ffi()
  if not mayHaveIt() then needsLuaJit("require 'ffi'", 3) end
  granted = true
  return ffi
end
