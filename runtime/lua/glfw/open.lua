-- LÖVR's window is GLFW's, and projects reach it through the ffi for what lovr.system lacks. This
-- gives a table of functions that answer those calls, for the ffi of either Lua.

local ffi = ...

local kit, glfw, values, count = { system = require('lovr.system'), text = ffi.string }, {}, {}, 0

function kit.refuse(what) error(what .. ' is a part of GLFW that this runtime does not stand in for') end

-- Writes results through those of the pointers that are there.
function kit.put(pointers, ...)
  for i = 1, select('#', ...) do
    if pointers[i] ~= nil then pointers[i][0] = select(i, ...) end
  end
end

-- A struct may come alone, or as an array of one.
function kit.struct(pointer)
  local isArray, first = pcall(function() return pointer[0] end)
  return isArray and first or pointer
end

-- An opaque pointer, which stands for a value.
local function address(pointer) return tonumber(ffi.cast('intptr_t', pointer)) end
function kit.handle(value)
  count = count + 1
  values[count] = value
  return ffi.cast('void*', count)
end
function kit.valueOf(pointer) return pointer ~= nil and values[address(pointer)] or nil end
function kit.forget(pointer) values[address(pointer)] = nil end

kit.window = kit.handle('window')

for _, source in ipairs({ select(2, ...) }) do assert(loadstring(source, '=[lovr]'))(glfw, kit) end

return setmetatable(glfw, { __index = function(_, name) return function() kit.refuse(name) end end })
