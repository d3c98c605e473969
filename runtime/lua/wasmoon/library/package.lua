-- Lua 5.1's modules, and the ones that LuaJIT adds.

local host = ...

local package, loaded = package, package.loaded

package.loaders = package.searchers
package.path = './?.lua;./?/init.lua'
package.cpath = ''

-- Native modules cannot load into WebAssembly, so only the first two searchers are of use.
package.loaders[4], package.loaders[3] = nil, nil

local loading = {}

local function findLoader(name)
  local misses = {}
  for _, search in ipairs(package.loaders) do
    local found = search(name)
    if type(found) == 'function' then return found end
    if type(found) == 'string' then misses[#misses + 1] = '\n\t' .. found:gsub('^\n\t', '') end
  end
  error(("module '%s' not found:%s"):format(name, table.concat(misses)), 3)
end

function require(name)
  if type(name) ~= 'string' then
    error(("bad argument #1 to 'require' (string expected, got %s)"):format(type(name)), 2)
  end
  if loaded[name] then return loaded[name] end
  if loading[name] then error(("module '%s' requires itself, through a loop of modules"):format(name), 2) end
  local loader = findLoader(name)
  loading[name] = true
  local _ <close> = setmetatable({}, { __close = function() loading[name] = nil end })
  local module = loader(name)
  if name == 'ffi' then return module end -- Not every file may have it, so each must ask.
  if module ~= nil then loaded[name] = module elseif loaded[name] == nil then loaded[name] = true end
  return loaded[name]
end

function package.seeall(module)
  local metatable = getmetatable(module) or {}
  metatable.__index = _G
  setmetatable(module, metatable)
end

function module(name, ...)
  local found = loaded[name]
  if type(found) ~= 'table' then
    found = _G
    for part in name:gmatch('[^.]+') do
      found[part] = rawget(found, part) or {}
      found = found[part]
    end
    loaded[name] = found
  end
  found._M, found._NAME, found._PACKAGE = found, name, name:match('^(.*%.)') or ''
  setfenv(2, found)
  for _, option in ipairs({ ... }) do option(found) end
end

-- There is no compiler to steer, and status says so. Its hints change no result, so they are accepted.
local function hint() end

jit = { version = 'LuaJIT 2.1 (compatible)', version_num = 20100, on = hint, off = hint, flush = hint }
jit.os, jit.arch = host.machine()
jit.opt = { start = hint }
function jit.status() return false end

loaded.jit, loaded['jit.opt'] = jit, jit.opt
