-- The environment that a shader's file runs in.

local newFlow, COMMON = ...

local language = require 'shaders/language'

local STANDARD = {
  'assert', 'bit', 'error', 'getmetatable', 'ipairs', 'math', 'next', 'pairs', 'pcall', 'print', 'rawequal', 'rawget',
  'rawset', 'require', 'select', 'setmetatable', 'string', 'table', 'tonumber', 'tostring', 'type', 'unpack'
}

local RESOURCES = { 'texture_2d', 'texture_3d', 'texture_cube', 'texture_2d_array', 'sampler' }

local function fail(message) error(message, 1) end

local function failToFind(caller, name, file)
  local hint = select(2, lovr.filesystem.read(file, 0)):match(', but there is .*') or ''
  fail(("%s: there is no file '%s'%s"):format(caller, name, hint))
end

-- A uniform may share its name with a function, as `saturation` does. Calling it calls that.
local namesakes = setmetatable({}, { __mode = 'k' })

local VALUE = getmetatable(language.float(0))

function VALUE.__index(value, key) return rawget(VALUE, key) or VALUE.get(value, key) end
function VALUE.__newindex(value, key, part) VALUE.set(value, key, part) end
function VALUE.__lt() fail('Lua cannot compare shader values; use less() or greater(), and _if') end
function VALUE.__le() fail('Lua cannot compare shader values; use less_equal() or greater_equal(), and _if') end

function VALUE.__call(value, ...)
  if not namesakes[value] then fail(('a %s cannot be called'):format(value:getType())) end
  return namesakes[value](...)
end

local function compile(code, name, environment)
  local chunk, problem = load(code, name, 't', environment)
  return chunk or error(problem, 0)
end

local function addDeclarations(provided, define)
  for _, kind in ipairs(RESOURCES) do
    provided[kind] = function(name) return (define(name, language[kind](name))) end
  end

  function provided.uniform_block(blockName)
    local block = language.uniform_block(blockName)
    return setmetatable({}, {
      __index = function(chain, method)
        if method == 'get' then return function(_, name) return (block:get(name)) end end
        return function(_, name, count)
          local declare = rawget(getmetatable(block), method) or fail(("a uniform_block has no '%s'"):format(method))
          declare(block, name, count)
          if method ~= 'slot' then define(name, block:get(name)) end
          return chain
        end
      end
    })
  end
end

local function addStages(provided)
  for _, name in ipairs({ 'compile_vs', 'compile_ps' }) do
    provided[name] = function(body, ...)
      local parameters, count = { ... }, select('#', ...)
      if type(body) ~= 'function' then return (language[name](body)) end
      return (language[name](function() body(unpack(parameters, 1, count)) end))
    end
  end

  provided.out = setmetatable({}, {
    __index = function(_, name) return (language.output(name)) end,
    __newindex = function(_, name, value)
      if value == nil then fail(('out.%s was given nil'):format(tostring(name))) end
      language.output(name, value)
    end
  })
end

-- Adds `import`, and returns a function that runs a file as one.
local function addImport(provided, environment)
  local results, folders = {}, {}

  local function run(path, code, name)
    if results[path] == false then fail(("import: '%s' imports itself"):format(path)) end
    if not results[path] then
      local chunk = compile(code, name, environment)
      results[path] = false
      table.insert(folders, path:match('^(.*/)') or '')
      results[path] = { (chunk()) }
      table.remove(folders)
    end
    return results[path][1]
  end

  function provided.import(name)
    if type(name) ~= 'string' then fail('import: needs a path, got ' .. type(name)) end
    local file = name:find('%.lua$') and name or name .. '.lua'
    for _, path in ipairs({ (folders[#folders] or '') .. file, file }) do
      repeat
        local shorter, count = path:gsub('[^/]*[^/.]/%.%./', '', 1)
        path = shorter
      until count == 0
      if lovr.filesystem.isFile(path) then return run(path, lovr.filesystem.read(path), '@' .. path) end
    end
    if file ~= 'common.lua' then failToFind('import', name, file) end
    return run(file, COMMON, '=[lovr]')
  end

  return run
end

local function newEnvironment()
  local globals, declared, environment = {}, {}, {}
  local provided = setmetatable(newFlow(globals), { __index = language })
  for _, name in ipairs(STANDARD) do provided[name] = _G[name] end
  provided._G = environment

  addStages(provided)
  addDeclarations(provided, function(name, value)
    local before = environment[name]
    namesakes[value] = type(before) == 'function' and before or before and namesakes[before]
    globals[name], declared[name] = value, value
    return value
  end)

  -- It stays empty, so that each assignment is seen.
  setmetatable(environment, {
    __index = function(_, name)
      if globals[name] == nil then return provided[name] end
      return globals[name]
    end,
    __newindex = function(_, name, value)
      if declared[name] and type(value) == 'function' then namesakes[declared[name]] = value else globals[name] = value end
    end
  })
  return addImport(provided, environment)
end

return {
  run = function(path, code)
    if not code and not lovr.filesystem.isFile(path) then failToFind('language.load', path, path) end
    return newEnvironment()(path, code or lovr.filesystem.read(path), '@' .. path)
  end
}
