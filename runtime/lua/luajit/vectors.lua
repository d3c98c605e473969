-- Vectors are ffi structs, which the compiler can keep in registers and never allocate. Each hands
-- its operators to the table that a project knows as its metatable, such as vec3.

local makeShortcuts = assert(loadstring((...), '=[lovr]'))

local ffi = package.preload.ffi()
local istype, rawequal, rawget, rawtype = ffi.istype, rawequal, rawget, type

local structs, metatables = {}, {}

local function forward(name, metatable)
  local forwarder = {}
  for operator, verb in pairs({
    add = 'add', sub = 'subtract', mul = 'multiply', div = 'divide', mod = 'take the remainder of', pow = 'raise',
    concat = 'concatenate', lt = 'compare', le = 'compare', unm = 'negate', len = 'get the length of'
  }) do
    local key = '__' .. operator
    forwarder[key] = function(a, b)
      local operate = rawget(metatable, key) or error(('attempt to %s a %s'):format(verb, name), 2)
      return (operate(a, b))
    end
  end
  function forwarder.__eq(a, b)
    if rawequal(a, b) then return true end
    local equal = rawget(metatable, '__eq')
    return equal ~= nil and istype(structs[name], a) and istype(structs[name], b) and equal(a, b)
  end
  function forwarder.__index(vector, key) return (metatable.__index(vector, key)) end
  function forwarder.__newindex(vector, key, value) metatable.__newindex(vector, key, value) end
  function forwarder.__tostring(vector) return (metatable.__tostring(vector)) end
  return forwarder
end

for first = 2, select('#', ...), 3 do
  local name, metatable, size = select(first, ...)
  local fields = {}
  for i = 1, size do fields[i] = '_' .. i - 1 end
  local struct = ffi.typeof(('struct { int32_t _mark; float %s; }'):format(table.concat(fields, ', ')))
  structs[name], metatables[name] = ffi.metatype(struct, forward(name, metatable)), metatable
end

-- To a project they are userdata with a metatable, as in LÖVR.

local Vec2, Vec3, Vec4, Quat, Mat4 = structs.Vec2, structs.Vec3, structs.Vec4, structs.Quat, structs.Mat4

local function metatableOf(value)
  if istype(Vec3, value) then return metatables.Vec3 end
  if istype(Quat, value) then return metatables.Quat end
  if istype(Mat4, value) then return metatables.Mat4 end
  if istype(Vec2, value) then return metatables.Vec2 end
  if istype(Vec4, value) then return metatables.Vec4 end
end

function type(value)
  local name = rawtype(value)
  return name == 'cdata' and metatableOf(value) and 'userdata' or name
end

local function seeingVectors(get)
  return function(value) return rawtype(value) == 'cdata' and metatableOf(value) or get(value) end
end

getmetatable, debug.getmetatable = seeingVectors(getmetatable), seeingVectors(debug.getmetatable)

local cell = ffi.new('float[1]')

local function round(number)
  cell[0] = number
  return cell[0]
end

return structs, makeShortcuts(structs, metatables, round, rawtype)
