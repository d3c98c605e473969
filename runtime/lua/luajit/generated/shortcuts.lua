-- Generated from tools/shortcuts/ by `deno task generate`. Do not edit.

local structs, metatables, round, type = ...
local Vec2, Vec3, Vec4, Quat, Mat4 = structs.Vec2, structs.Vec3, structs.Vec4, structs.Quat, structs.Mat4
local istype, sqrt, sin, cos = package.preload.ffi().istype, math.sqrt, math.sin, math.cos
local rawequal, rawget, select = rawequal, rawget, select
local shortcuts = {}
shortcuts['lovr.math.vec2'] = function(general)
  local function with3(a, b, c)
    if type(b) == 'number' and type(c) == 'number' then
      return (Vec2(206962707, b, c))
    end
    return (general(a, b, c))
  end
  local function with2(a, b)
    if istype(Vec2, b) then
      return (Vec2(206962707, b._0, b._1))
    end
    if type(b) == 'number' then
      return (Vec2(206962707, b, b))
    end
    return (general(a, b))
  end
  local function with1(a)
    if true then
      return (Vec2(206962707, 0, 0))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.newVec2'] = function(general)
  local function with2(a, b)
    if type(a) == 'number' and type(b) == 'number' then
      return (Vec2(206962707, a, b))
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Vec2, a) then
      return (Vec2(206962707, a._0, a._1))
    end
    if type(a) == 'number' then
      return (Vec2(206962707, a, a))
    end
    return (general(a))
  end
  local function with0()
    if true then
      return (Vec2(206962707, 0, 0))
    end
    return (general())
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    if count == 0 then return (with0(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:set'] = function(general)
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      a._0 = b
      a._1 = c
      return a
    end
    return (general(a, b, c))
  end
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = b._0
      local t1 = b._1
      a._0 = t0
      a._1 = t1
      return a
    end
    if istype(Vec2, a) and type(b) == 'number' then
      a._0 = b
      a._1 = b
      return a
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Vec2, a) then
      a._0 = 0
      a._1 = 0
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__index'] = function(general)
  local function with2(a, b)
    local method = rawget(metatables.Vec2, b)
    if method ~= nil then return method end
    if istype(Vec2, a) and rawequal(b, "x") then
      return a._0
    end
    if istype(Vec2, a) and rawequal(b, "y") then
      return a._1
    end
    if istype(Vec2, a) and rawequal(b, 1) then
      return a._0
    end
    if istype(Vec2, a) and rawequal(b, 2) then
      return a._1
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__newindex'] = function(general)
  local function with3(a, b, c)
    if istype(Vec2, a) and rawequal(b, "x") and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec2, a) and rawequal(b, "y") and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Vec2, a) and rawequal(b, 1) and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec2, a) and rawequal(b, 2) and type(c) == 'number' then
      a._1 = c
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:unpack'] = function(general)
  local function with1(a)
    if istype(Vec2, a) then
      return a._0, a._1
    end
    return general(a)
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return with1(...) end
    return general(...)
  end
end
shortcuts['Vec2:length'] = function(general)
  local function with1(a)
    if istype(Vec2, a) then
      local t0 = a._0
      local t1 = a._1
      return sqrt(((t0 * t0) + (t1 * t1)))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:dot'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      return ((a._0 * b._0) + (a._1 * b._1))
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      return ((a._0 * b) + (a._1 * c))
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:distance'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      return sqrt(((t0 * t0) + (t1 * t1)))
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      return sqrt(((t0 * t0) + (t1 * t1)))
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:lerp'] = function(general)
  local function with3(a, b, c)
    if istype(Vec2, a) and istype(Vec2, b) and type(c) == 'number' then
      local t0 = (1 - c)
      local t1 = ((a._0 * t0) + (b._0 * c))
      local t2 = ((a._1 * t0) + (b._1 * c))
      a._0 = t1
      a._1 = t2
      return a
    end
    return (general(a, b, c))
  end
  local function with4(a, b, c, d)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (1 - d)
      local t1 = ((a._0 * t0) + (b * d))
      local t2 = ((a._1 * t0) + (c * d))
      a._0 = t1
      a._1 = t2
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:normalize'] = function(general)
  local function with1(a)
    if istype(Vec2, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = sqrt(((t0 * t0) + (t1 * t1)))
      local t3 = (1 / (t2 > 0 and t2 or 1))
      local t4 = (t0 * t3)
      local t5 = (t1 * t3)
      a._0 = t4
      a._1 = t5
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__unm'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) then
      return (Vec2(206962707, (-a._0), (-a._1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__len'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) then
      local t0 = a._0
      local t1 = a._1
      return sqrt(((t0 * t0) + (t1 * t1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__add'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      return (Vec2(206962707, (a._0 + b._0), (a._1 + b._1)))
    end
    if istype(Vec2, a) and type(b) == 'number' then
      return (Vec2(206962707, (a._0 + b), (a._1 + b)))
    end
    if type(a) == 'number' and istype(Vec2, b) then
      return (Vec2(206962707, (a + b._0), (a + b._1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:add'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = (a._0 + b._0)
      local t1 = (a._1 + b._1)
      a._0 = t0
      a._1 = t1
      return a
    end
    if istype(Vec2, a) and type(b) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + b)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + c)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__sub'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      return (Vec2(206962707, (a._0 - b._0), (a._1 - b._1)))
    end
    if istype(Vec2, a) and type(b) == 'number' then
      return (Vec2(206962707, (a._0 - b), (a._1 - b)))
    end
    if type(a) == 'number' and istype(Vec2, b) then
      return (Vec2(206962707, (a - b._0), (a - b._1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:sub'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      a._0 = t0
      a._1 = t1
      return a
    end
    if istype(Vec2, a) and type(b) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - b)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__mul'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      return (Vec2(206962707, (a._0 * b._0), (a._1 * b._1)))
    end
    if istype(Vec2, a) and type(b) == 'number' then
      return (Vec2(206962707, (a._0 * b), (a._1 * b)))
    end
    if type(a) == 'number' and istype(Vec2, b) then
      return (Vec2(206962707, (a * b._0), (a * b._1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:mul'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = (a._0 * b._0)
      local t1 = (a._1 * b._1)
      a._0 = t0
      a._1 = t1
      return a
    end
    if istype(Vec2, a) and type(b) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * b)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * c)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec2.__div'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      return (Vec2(206962707, (a._0 / b._0), (a._1 / b._1)))
    end
    if istype(Vec2, a) and type(b) == 'number' then
      return (Vec2(206962707, (a._0 / b), (a._1 / b)))
    end
    if type(a) == 'number' and istype(Vec2, b) then
      return (Vec2(206962707, (a / b._0), (a / b._1)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec2:div'] = function(general)
  local function with2(a, b)
    if istype(Vec2, a) and istype(Vec2, b) then
      local t0 = (a._0 / b._0)
      local t1 = (a._1 / b._1)
      a._0 = t0
      a._1 = t1
      return a
    end
    if istype(Vec2, a) and type(b) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / b)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec2, a) and type(b) == 'number' and type(c) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / c)
      a._0 = t0
      a._1 = t1
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.vec3'] = function(general)
  local function with4(a, b, c, d)
    if type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      return (Vec3(206962709, b, c, d))
    end
    return (general(a, b, c, d))
  end
  local function with2(a, b)
    if istype(Vec3, b) then
      return (Vec3(206962709, b._0, b._1, b._2))
    end
    if type(b) == 'number' then
      return (Vec3(206962709, b, b, b))
    end
    if istype(Quat, b) then
      local t0 = b._0
      local t1 = b._2
      local t2 = b._3
      local t3 = b._1
      return (Vec3(206962709, ((-2) * ((t0 * t1) + (t2 * t3))), (2 * ((t2 * t0) - (t3 * t1))), ((2 * ((t0 * t0) + (t3 * t3))) - 1)))
    end
    if istype(Mat4, b) then
      return (Vec3(206962709, b._12, b._13, b._14))
    end
    return (general(a, b))
  end
  local function with1(a)
    if true then
      return (Vec3(206962709, 0, 0, 0))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 4 then return (with4(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.newVec3'] = function(general)
  local function with3(a, b, c)
    if type(a) == 'number' and type(b) == 'number' and type(c) == 'number' then
      return (Vec3(206962709, a, b, c))
    end
    return (general(a, b, c))
  end
  local function with1(a)
    if istype(Vec3, a) then
      return (Vec3(206962709, a._0, a._1, a._2))
    end
    if type(a) == 'number' then
      return (Vec3(206962709, a, a, a))
    end
    if istype(Quat, a) then
      local t0 = a._0
      local t1 = a._2
      local t2 = a._3
      local t3 = a._1
      return (Vec3(206962709, ((-2) * ((t0 * t1) + (t2 * t3))), (2 * ((t2 * t0) - (t3 * t1))), ((2 * ((t0 * t0) + (t3 * t3))) - 1)))
    end
    if istype(Mat4, a) then
      return (Vec3(206962709, a._12, a._13, a._14))
    end
    return (general(a))
  end
  local function with0()
    if true then
      return (Vec3(206962709, 0, 0, 0))
    end
    return (general())
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 1 then return (with1(...)) end
    if count == 0 then return (with0(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:set'] = function(general)
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      a._0 = b
      a._1 = c
      a._2 = d
      return a
    end
    return (general(a, b, c, d))
  end
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    if istype(Vec3, a) and type(b) == 'number' then
      a._0 = b
      a._1 = b
      a._2 = b
      return a
    end
    if istype(Vec3, a) and istype(Quat, b) then
      local t0 = b._0
      local t1 = b._2
      local t2 = b._3
      local t3 = b._1
      local t4 = ((-2) * ((t0 * t1) + (t2 * t3)))
      local t5 = (2 * ((t2 * t0) - (t3 * t1)))
      local t6 = ((2 * ((t0 * t0) + (t3 * t3))) - 1)
      a._0 = t4
      a._1 = t5
      a._2 = t6
      return a
    end
    if istype(Vec3, a) and istype(Mat4, b) then
      local t0 = b._12
      local t1 = b._13
      local t2 = b._14
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Vec3, a) then
      a._0 = 0
      a._1 = 0
      a._2 = 0
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 4 then return (with4(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__index'] = function(general)
  local function with2(a, b)
    local method = rawget(metatables.Vec3, b)
    if method ~= nil then return method end
    if istype(Vec3, a) and rawequal(b, "x") then
      return a._0
    end
    if istype(Vec3, a) and rawequal(b, "y") then
      return a._1
    end
    if istype(Vec3, a) and rawequal(b, "z") then
      return a._2
    end
    if istype(Vec3, a) and rawequal(b, 1) then
      return a._0
    end
    if istype(Vec3, a) and rawequal(b, 2) then
      return a._1
    end
    if istype(Vec3, a) and rawequal(b, 3) then
      return a._2
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__newindex'] = function(general)
  local function with3(a, b, c)
    if istype(Vec3, a) and rawequal(b, "x") and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec3, a) and rawequal(b, "y") and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Vec3, a) and rawequal(b, "z") and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Vec3, a) and rawequal(b, 1) and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec3, a) and rawequal(b, 2) and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Vec3, a) and rawequal(b, 3) and type(c) == 'number' then
      a._2 = c
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:unpack'] = function(general)
  local function with1(a)
    if istype(Vec3, a) then
      return a._0, a._1, a._2
    end
    return general(a)
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return with1(...) end
    return general(...)
  end
end
shortcuts['Vec3:length'] = function(general)
  local function with1(a)
    if istype(Vec3, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:dot'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      return (((a._0 * b._0) + (a._1 * b._1)) + (a._2 * b._2))
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      return (((a._0 * b) + (a._1 * c)) + (a._2 * d))
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:distance'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      local t2 = (a._2 - b._2)
      return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)))
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      local t2 = (a._2 - d)
      return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)))
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:lerp'] = function(general)
  local function with3(a, b, c)
    if istype(Vec3, a) and istype(Vec3, b) and type(c) == 'number' then
      local t0 = (1 - c)
      local t1 = ((a._0 * t0) + (b._0 * c))
      local t2 = ((a._1 * t0) + (b._1 * c))
      local t3 = ((a._2 * t0) + (b._2 * c))
      a._0 = t1
      a._1 = t2
      a._2 = t3
      return a
    end
    return (general(a, b, c))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (1 - e)
      local t1 = ((a._0 * t0) + (b * e))
      local t2 = ((a._1 * t0) + (c * e))
      local t3 = ((a._2 * t0) + (d * e))
      a._0 = t1
      a._1 = t2
      a._2 = t3
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:normalize'] = function(general)
  local function with1(a)
    if istype(Vec3, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)))
      local t4 = (1 / (t3 > 0 and t3 or 1))
      local t5 = (t0 * t4)
      local t6 = (t1 * t4)
      local t7 = (t2 * t4)
      a._0 = t5
      a._1 = t6
      a._2 = t7
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__unm'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) then
      return (Vec3(206962709, (-a._0), (-a._1), (-a._2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__len'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__add'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      return (Vec3(206962709, (a._0 + b._0), (a._1 + b._1), (a._2 + b._2)))
    end
    if istype(Vec3, a) and type(b) == 'number' then
      return (Vec3(206962709, (a._0 + b), (a._1 + b), (a._2 + b)))
    end
    if type(a) == 'number' and istype(Vec3, b) then
      return (Vec3(206962709, (a + b._0), (a + b._1), (a + b._2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:add'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = (a._0 + b._0)
      local t1 = (a._1 + b._1)
      local t2 = (a._2 + b._2)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    if istype(Vec3, a) and type(b) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + b)
      local t2 = (a._2 + b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + c)
      local t2 = (a._2 + d)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__sub'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      return (Vec3(206962709, (a._0 - b._0), (a._1 - b._1), (a._2 - b._2)))
    end
    if istype(Vec3, a) and type(b) == 'number' then
      return (Vec3(206962709, (a._0 - b), (a._1 - b), (a._2 - b)))
    end
    if type(a) == 'number' and istype(Vec3, b) then
      return (Vec3(206962709, (a - b._0), (a - b._1), (a - b._2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:sub'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      local t2 = (a._2 - b._2)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    if istype(Vec3, a) and type(b) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - b)
      local t2 = (a._2 - b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      local t2 = (a._2 - d)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__mul'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      return (Vec3(206962709, (a._0 * b._0), (a._1 * b._1), (a._2 * b._2)))
    end
    if istype(Vec3, a) and type(b) == 'number' then
      return (Vec3(206962709, (a._0 * b), (a._1 * b), (a._2 * b)))
    end
    if type(a) == 'number' and istype(Vec3, b) then
      return (Vec3(206962709, (a * b._0), (a * b._1), (a * b._2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:mul'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = (a._0 * b._0)
      local t1 = (a._1 * b._1)
      local t2 = (a._2 * b._2)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    if istype(Vec3, a) and type(b) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * b)
      local t2 = (a._2 * b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * c)
      local t2 = (a._2 * d)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3.__div'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      return (Vec3(206962709, (a._0 / b._0), (a._1 / b._1), (a._2 / b._2)))
    end
    if istype(Vec3, a) and type(b) == 'number' then
      return (Vec3(206962709, (a._0 / b), (a._1 / b), (a._2 / b)))
    end
    if type(a) == 'number' and istype(Vec3, b) then
      return (Vec3(206962709, (a / b._0), (a / b._1), (a / b._2)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:div'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = (a._0 / b._0)
      local t1 = (a._1 / b._1)
      local t2 = (a._2 / b._2)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    if istype(Vec3, a) and type(b) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / b)
      local t2 = (a._2 / b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / c)
      local t2 = (a._2 / d)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.vec4'] = function(general)
  local function with5(a, b, c, d, e)
    if type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      return (Vec4(206962711, b, c, d, e))
    end
    return (general(a, b, c, d, e))
  end
  local function with2(a, b)
    if istype(Vec4, b) then
      return (Vec4(206962711, b._0, b._1, b._2, b._3))
    end
    if type(b) == 'number' then
      return (Vec4(206962711, b, b, b, b))
    end
    return (general(a, b))
  end
  local function with1(a)
    if true then
      return (Vec4(206962711, 0, 0, 0, 0))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 5 then return (with5(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.newVec4'] = function(general)
  local function with4(a, b, c, d)
    if type(a) == 'number' and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      return (Vec4(206962711, a, b, c, d))
    end
    return (general(a, b, c, d))
  end
  local function with1(a)
    if istype(Vec4, a) then
      return (Vec4(206962711, a._0, a._1, a._2, a._3))
    end
    if type(a) == 'number' then
      return (Vec4(206962711, a, a, a, a))
    end
    return (general(a))
  end
  local function with0()
    if true then
      return (Vec4(206962711, 0, 0, 0, 0))
    end
    return (general())
  end
  return function(...)
    local count = select('#', ...)
    if count == 4 then return (with4(...)) end
    if count == 1 then return (with1(...)) end
    if count == 0 then return (with0(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:set'] = function(general)
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      a._0 = b
      a._1 = c
      a._2 = d
      a._3 = e
      return a
    end
    return (general(a, b, c, d, e))
  end
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = b._3
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    if istype(Vec4, a) and type(b) == 'number' then
      a._0 = b
      a._1 = b
      a._2 = b
      a._3 = b
      return a
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Vec4, a) then
      a._0 = 0
      a._1 = 0
      a._2 = 0
      a._3 = 0
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 5 then return (with5(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__index'] = function(general)
  local function with2(a, b)
    local method = rawget(metatables.Vec4, b)
    if method ~= nil then return method end
    if istype(Vec4, a) and rawequal(b, "x") then
      return a._0
    end
    if istype(Vec4, a) and rawequal(b, "y") then
      return a._1
    end
    if istype(Vec4, a) and rawequal(b, "z") then
      return a._2
    end
    if istype(Vec4, a) and rawequal(b, "w") then
      return a._3
    end
    if istype(Vec4, a) and rawequal(b, 1) then
      return a._0
    end
    if istype(Vec4, a) and rawequal(b, 2) then
      return a._1
    end
    if istype(Vec4, a) and rawequal(b, 3) then
      return a._2
    end
    if istype(Vec4, a) and rawequal(b, 4) then
      return a._3
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__newindex'] = function(general)
  local function with3(a, b, c)
    if istype(Vec4, a) and rawequal(b, "x") and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, "y") and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, "z") and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, "w") and type(c) == 'number' then
      a._3 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, 1) and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, 2) and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, 3) and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Vec4, a) and rawequal(b, 4) and type(c) == 'number' then
      a._3 = c
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:unpack'] = function(general)
  local function with1(a)
    if istype(Vec4, a) then
      return a._0, a._1, a._2, a._3
    end
    return general(a)
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return with1(...) end
    return general(...)
  end
end
shortcuts['Vec4:length'] = function(general)
  local function with1(a)
    if istype(Vec4, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = a._3
      return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:dot'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      return ((((a._0 * b._0) + (a._1 * b._1)) + (a._2 * b._2)) + (a._3 * b._3))
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      return ((((a._0 * b) + (a._1 * c)) + (a._2 * d)) + (a._3 * e))
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:distance'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      local t2 = (a._2 - b._2)
      local t3 = (a._3 - b._3)
      return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      local t2 = (a._2 - d)
      local t3 = (a._3 - e)
      return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:lerp'] = function(general)
  local function with3(a, b, c)
    if istype(Vec4, a) and istype(Vec4, b) and type(c) == 'number' then
      local t0 = (1 - c)
      local t1 = ((a._0 * t0) + (b._0 * c))
      local t2 = ((a._1 * t0) + (b._1 * c))
      local t3 = ((a._2 * t0) + (b._2 * c))
      local t4 = ((a._3 * t0) + (b._3 * c))
      a._0 = t1
      a._1 = t2
      a._2 = t3
      a._3 = t4
      return a
    end
    return (general(a, b, c))
  end
  local function with6(a, b, c, d, e, f)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' and type(f) == 'number' then
      local t0 = (1 - f)
      local t1 = ((a._0 * t0) + (b * f))
      local t2 = ((a._1 * t0) + (c * f))
      local t3 = ((a._2 * t0) + (d * f))
      local t4 = ((a._3 * t0) + (e * f))
      a._0 = t1
      a._1 = t2
      a._2 = t3
      a._3 = t4
      return a
    end
    return (general(a, b, c, d, e, f))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    if count == 6 then return (with6(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:normalize'] = function(general)
  local function with1(a)
    if istype(Vec4, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = a._3
      local t4 = sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
      local t5 = (1 / (t4 > 0 and t4 or 1))
      local t6 = (t0 * t5)
      local t7 = (t1 * t5)
      local t8 = (t2 * t5)
      local t9 = (t3 * t5)
      a._0 = t6
      a._1 = t7
      a._2 = t8
      a._3 = t9
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__unm'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) then
      return (Vec4(206962711, (-a._0), (-a._1), (-a._2), (-a._3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__len'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = a._3
      return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__add'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      return (Vec4(206962711, (a._0 + b._0), (a._1 + b._1), (a._2 + b._2), (a._3 + b._3)))
    end
    if istype(Vec4, a) and type(b) == 'number' then
      return (Vec4(206962711, (a._0 + b), (a._1 + b), (a._2 + b), (a._3 + b)))
    end
    if type(a) == 'number' and istype(Vec4, b) then
      return (Vec4(206962711, (a + b._0), (a + b._1), (a + b._2), (a + b._3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:add'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = (a._0 + b._0)
      local t1 = (a._1 + b._1)
      local t2 = (a._2 + b._2)
      local t3 = (a._3 + b._3)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    if istype(Vec4, a) and type(b) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + b)
      local t2 = (a._2 + b)
      local t3 = (a._3 + b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (a._0 + b)
      local t1 = (a._1 + c)
      local t2 = (a._2 + d)
      local t3 = (a._3 + e)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__sub'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      return (Vec4(206962711, (a._0 - b._0), (a._1 - b._1), (a._2 - b._2), (a._3 - b._3)))
    end
    if istype(Vec4, a) and type(b) == 'number' then
      return (Vec4(206962711, (a._0 - b), (a._1 - b), (a._2 - b), (a._3 - b)))
    end
    if type(a) == 'number' and istype(Vec4, b) then
      return (Vec4(206962711, (a - b._0), (a - b._1), (a - b._2), (a - b._3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:sub'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = (a._0 - b._0)
      local t1 = (a._1 - b._1)
      local t2 = (a._2 - b._2)
      local t3 = (a._3 - b._3)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    if istype(Vec4, a) and type(b) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - b)
      local t2 = (a._2 - b)
      local t3 = (a._3 - b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (a._0 - b)
      local t1 = (a._1 - c)
      local t2 = (a._2 - d)
      local t3 = (a._3 - e)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__mul'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      return (Vec4(206962711, (a._0 * b._0), (a._1 * b._1), (a._2 * b._2), (a._3 * b._3)))
    end
    if istype(Vec4, a) and type(b) == 'number' then
      return (Vec4(206962711, (a._0 * b), (a._1 * b), (a._2 * b), (a._3 * b)))
    end
    if type(a) == 'number' and istype(Vec4, b) then
      return (Vec4(206962711, (a * b._0), (a * b._1), (a * b._2), (a * b._3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:mul'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = (a._0 * b._0)
      local t1 = (a._1 * b._1)
      local t2 = (a._2 * b._2)
      local t3 = (a._3 * b._3)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    if istype(Vec4, a) and type(b) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * b)
      local t2 = (a._2 * b)
      local t3 = (a._3 * b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * c)
      local t2 = (a._2 * d)
      local t3 = (a._3 * e)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec4.__div'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      return (Vec4(206962711, (a._0 / b._0), (a._1 / b._1), (a._2 / b._2), (a._3 / b._3)))
    end
    if istype(Vec4, a) and type(b) == 'number' then
      return (Vec4(206962711, (a._0 / b), (a._1 / b), (a._2 / b), (a._3 / b)))
    end
    if type(a) == 'number' and istype(Vec4, b) then
      return (Vec4(206962711, (a / b._0), (a / b._1), (a / b._2), (a / b._3)))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Vec4:div'] = function(general)
  local function with2(a, b)
    if istype(Vec4, a) and istype(Vec4, b) then
      local t0 = (a._0 / b._0)
      local t1 = (a._1 / b._1)
      local t2 = (a._2 / b._2)
      local t3 = (a._3 / b._3)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    if istype(Vec4, a) and type(b) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / b)
      local t2 = (a._2 / b)
      local t3 = (a._3 / b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (a._0 / b)
      local t1 = (a._1 / c)
      local t2 = (a._2 / d)
      local t3 = (a._3 / e)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:cross'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Vec3, b) then
      local t0 = a._1
      local t1 = b._2
      local t2 = a._2
      local t3 = b._1
      local t4 = ((t0 * t1) - (t2 * t3))
      local t5 = b._0
      local t6 = a._0
      local t7 = ((t2 * t5) - (t6 * t1))
      local t8 = ((t6 * t3) - (t0 * t5))
      a._0 = t4
      a._1 = t7
      a._2 = t8
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = a._1
      local t1 = a._2
      local t2 = ((t0 * d) - (t1 * c))
      local t3 = a._0
      local t4 = ((t1 * b) - (t3 * d))
      local t5 = ((t3 * c) - (t0 * b))
      a._0 = t2
      a._1 = t4
      a._2 = t5
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.quat'] = function(general)
  local function with5(a, b, c, d, e)
    if type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (b / 2)
      local t1 = sqrt((((c * c) + (d * d)) + (e * e)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      return (Quat(206962713, (c * t2), (d * t2), (e * t2), cos(t0)))
    end
    return (general(a, b, c, d, e))
  end
  local function with3(a, b, c)
    if type(b) == 'number' and istype(Vec3, c) then
      local t0 = c._0
      local t1 = (b / 2)
      local t2 = c._1
      local t3 = c._2
      local t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)))
      local t5 = (sin(t1) / (t4 > 0 and t4 or 1))
      return (Quat(206962713, (t0 * t5), (t2 * t5), (t3 * t5), cos(t1)))
    end
    return (general(a, b, c))
  end
  local function with2(a, b)
    if istype(Quat, b) then
      return (Quat(206962713, b._0, b._1, b._2, b._3))
    end
    return (general(a, b))
  end
  local function with1(a)
    if true then
      return (Quat(206962713, 0, 0, 0, 1))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 5 then return (with5(...)) end
    if count == 3 then return (with3(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.newQuat'] = function(general)
  local function with4(a, b, c, d)
    if type(a) == 'number' and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a / 2)
      local t1 = sqrt((((b * b) + (c * c)) + (d * d)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      return (Quat(206962713, (b * t2), (c * t2), (d * t2), cos(t0)))
    end
    return (general(a, b, c, d))
  end
  local function with2(a, b)
    if type(a) == 'number' and istype(Vec3, b) then
      local t0 = b._0
      local t1 = (a / 2)
      local t2 = b._1
      local t3 = b._2
      local t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)))
      local t5 = (sin(t1) / (t4 > 0 and t4 or 1))
      return (Quat(206962713, (t0 * t5), (t2 * t5), (t3 * t5), cos(t1)))
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Quat, a) then
      return (Quat(206962713, a._0, a._1, a._2, a._3))
    end
    return (general(a))
  end
  local function with0()
    if true then
      return (Quat(206962713, 0, 0, 0, 1))
    end
    return (general())
  end
  return function(...)
    local count = select('#', ...)
    if count == 4 then return (with4(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    if count == 0 then return (with0(...)) end
    return (general(...))
  end
end
shortcuts['Quat:set'] = function(general)
  local function with5(a, b, c, d, e)
    if istype(Quat, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = (b / 2)
      local t1 = sqrt((((c * c) + (d * d)) + (e * e)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      local t3 = (c * t2)
      local t4 = (d * t2)
      local t5 = (e * t2)
      local t6 = cos(t0)
      a._0 = t3
      a._1 = t4
      a._2 = t5
      a._3 = t6
      return a
    end
    return (general(a, b, c, d, e))
  end
  local function with3(a, b, c)
    if istype(Quat, a) and type(b) == 'number' and istype(Vec3, c) then
      local t0 = c._0
      local t1 = (b / 2)
      local t2 = c._1
      local t3 = c._2
      local t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)))
      local t5 = (sin(t1) / (t4 > 0 and t4 or 1))
      local t6 = (t0 * t5)
      local t7 = (t2 * t5)
      local t8 = (t3 * t5)
      local t9 = cos(t1)
      a._0 = t6
      a._1 = t7
      a._2 = t8
      a._3 = t9
      return a
    end
    return (general(a, b, c))
  end
  local function with2(a, b)
    if istype(Quat, a) and istype(Quat, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = b._3
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      return a
    end
    return (general(a, b))
  end
  local function with1(a)
    if istype(Quat, a) then
      a._0 = 0
      a._1 = 0
      a._2 = 0
      a._3 = 1
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 5 then return (with5(...)) end
    if count == 3 then return (with3(...)) end
    if count == 2 then return (with2(...)) end
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Quat.__index'] = function(general)
  local function with2(a, b)
    local method = rawget(metatables.Quat, b)
    if method ~= nil then return method end
    if istype(Quat, a) and rawequal(b, "x") then
      return a._0
    end
    if istype(Quat, a) and rawequal(b, "y") then
      return a._1
    end
    if istype(Quat, a) and rawequal(b, "z") then
      return a._2
    end
    if istype(Quat, a) and rawequal(b, "w") then
      return a._3
    end
    if istype(Quat, a) and rawequal(b, 1) then
      return a._0
    end
    if istype(Quat, a) and rawequal(b, 2) then
      return a._1
    end
    if istype(Quat, a) and rawequal(b, 3) then
      return a._2
    end
    if istype(Quat, a) and rawequal(b, 4) then
      return a._3
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Quat.__newindex'] = function(general)
  local function with3(a, b, c)
    if istype(Quat, a) and rawequal(b, "x") and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, "y") and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, "z") and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, "w") and type(c) == 'number' then
      a._3 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, 1) and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, 2) and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, 3) and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Quat, a) and rawequal(b, 4) and type(c) == 'number' then
      a._3 = c
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Quat.__mul'] = function(general)
  local function with2(a, b)
    if istype(Quat, a) and istype(Vec3, b) then
      local t0 = a._3
      local t1 = a._0
      local t2 = a._1
      local t3 = a._2
      local t4 = ((((t0 * t0) - (t1 * t1)) - (t2 * t2)) - (t3 * t3))
      local t5 = b._0
      local t6 = b._1
      local t7 = b._2
      local t8 = (2 * (((t1 * t5) + (t2 * t6)) + (t3 * t7)))
      local t9 = (2 * t0)
      return (Vec3(206962709, (((t4 * t5) + (t8 * t1)) + (t9 * ((t2 * t7) - (t3 * t6)))), (((t4 * t6) + (t8 * t2)) + (t9 * ((t3 * t5) - (t1 * t7)))), (((t4 * t7) + (t8 * t3)) + (t9 * ((t1 * t6) - (t2 * t5))))))
    end
    if istype(Quat, a) and istype(Quat, b) then
      local t0 = a._3
      local t1 = b._0
      local t2 = b._3
      local t3 = a._0
      local t4 = a._1
      local t5 = b._2
      local t6 = a._2
      local t7 = b._1
      return (Quat(206962713, (((t0 * t1) + (t2 * t3)) + ((t4 * t5) - (t6 * t7))), (((t0 * t7) + (t2 * t4)) + ((t6 * t1) - (t3 * t5))), (((t0 * t5) + (t2 * t6)) + ((t3 * t7) - (t4 * t1))), ((t0 * t2) - (((t3 * t1) + (t4 * t7)) + (t6 * t5)))))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Quat:mul'] = function(general)
  local function with2(a, b)
    if istype(Quat, a) and istype(Vec3, b) then
      local t0 = a._3
      local t1 = a._0
      local t2 = a._1
      local t3 = a._2
      local t4 = ((((t0 * t0) - (t1 * t1)) - (t2 * t2)) - (t3 * t3))
      local t5 = b._0
      local t6 = b._1
      local t7 = b._2
      local t8 = (2 * (((t1 * t5) + (t2 * t6)) + (t3 * t7)))
      local t9 = (2 * t0)
      return (Vec3(206962709, (((t4 * t5) + (t8 * t1)) + (t9 * ((t2 * t7) - (t3 * t6)))), (((t4 * t6) + (t8 * t2)) + (t9 * ((t3 * t5) - (t1 * t7)))), (((t4 * t7) + (t8 * t3)) + (t9 * ((t1 * t6) - (t2 * t5))))))
    end
    if istype(Quat, a) and istype(Quat, b) then
      local t0 = a._3
      local t1 = b._0
      local t2 = b._3
      local t3 = a._0
      local t4 = a._1
      local t5 = b._2
      local t6 = a._2
      local t7 = b._1
      local t8 = (((t0 * t1) + (t2 * t3)) + ((t4 * t5) - (t6 * t7)))
      local t9 = (((t0 * t7) + (t2 * t4)) + ((t6 * t1) - (t3 * t5)))
      local t10 = (((t0 * t5) + (t2 * t6)) + ((t3 * t7) - (t4 * t1)))
      local t11 = ((t0 * t2) - (((t3 * t1) + (t4 * t7)) + (t6 * t5)))
      a._0 = t8
      a._1 = t9
      a._2 = t10
      a._3 = t11
      return a
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Quat:conjugate'] = function(general)
  local function with1(a)
    if istype(Quat, a) then
      local t0 = (-a._0)
      local t1 = (-a._1)
      local t2 = (-a._2)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Quat:normalize'] = function(general)
  local function with1(a)
    if istype(Quat, a) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = a._3
      local t4 = sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)))
      local t5 = (t4 > 0 and t4 or 1)
      local t6 = (t0 / t5)
      local t7 = (t1 / t5)
      local t8 = (t2 / t5)
      local t9 = (t3 / t5)
      a._0 = t6
      a._1 = t7
      a._2 = t8
      a._3 = t9
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Quat:direction'] = function(general)
  local function with1(a)
    if istype(Quat, a) then
      local t0 = a._0
      local t1 = a._2
      local t2 = a._3
      local t3 = a._1
      return (Vec3(206962709, ((-2) * ((t0 * t1) + (t2 * t3))), (2 * ((t2 * t0) - (t3 * t1))), ((2 * ((t0 * t0) + (t3 * t3))) - 1)))
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:rotate'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Quat, b) then
      local t0 = b._3
      local t1 = b._0
      local t2 = b._1
      local t3 = b._2
      local t4 = ((((t0 * t0) - (t1 * t1)) - (t2 * t2)) - (t3 * t3))
      local t5 = a._0
      local t6 = a._1
      local t7 = a._2
      local t8 = (2 * (((t1 * t5) + (t2 * t6)) + (t3 * t7)))
      local t9 = (2 * t0)
      local t10 = (((t4 * t5) + (t8 * t1)) + (t9 * ((t2 * t7) - (t3 * t6))))
      local t11 = (((t4 * t6) + (t8 * t2)) + (t9 * ((t3 * t5) - (t1 * t7))))
      local t12 = (((t4 * t7) + (t8 * t3)) + (t9 * ((t1 * t6) - (t2 * t5))))
      a._0 = t10
      a._1 = t11
      a._2 = t12
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Vec3, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = sqrt((((c * c) + (d * d)) + (e * e)))
      local t1 = (b / 2)
      local t2 = (t0 == 0 and 1 or cos(t1))
      local t3 = (t0 > 0 and (sin(t1) / t0) or 0)
      local t4 = (c * t3)
      local t5 = (d * t3)
      local t6 = (e * t3)
      local t7 = ((((t2 * t2) - (t4 * t4)) - (t5 * t5)) - (t6 * t6))
      local t8 = a._0
      local t9 = a._1
      local t10 = a._2
      local t11 = (2 * (((t4 * t8) + (t5 * t9)) + (t6 * t10)))
      local t12 = (2 * t2)
      local t13 = (((t7 * t8) + (t11 * t4)) + (t12 * ((t5 * t10) - (t6 * t9))))
      local t14 = (((t7 * t9) + (t11 * t5)) + (t12 * ((t6 * t8) - (t4 * t10))))
      local t15 = (((t7 * t10) + (t11 * t6)) + (t12 * ((t4 * t9) - (t5 * t8))))
      a._0 = t13
      a._1 = t14
      a._2 = t15
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.mat4'] = function(general)
  local function with1(a)
    if true then
      return (Mat4(206962715, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1))
    end
    return (general(a))
  end
  local function with2(a, b)
    if istype(Mat4, b) then
      return (Mat4(206962715, b._0, b._1, b._2, b._3, b._4, b._5, b._6, b._7, b._8, b._9, b._10, b._11, b._12, b._13, b._14, b._15))
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec3, b) and istype(Quat, c) then
      local t0 = c._1
      local t1 = ((2 * t0) * t0)
      local t2 = c._2
      local t3 = ((2 * t2) * t2)
      local t4 = c._0
      local t5 = ((2 * t4) * t0)
      local t6 = c._3
      local t7 = ((2 * t6) * t2)
      local t8 = ((2 * t4) * t2)
      local t9 = ((2 * t6) * t0)
      local t10 = ((2 * t4) * t4)
      local t11 = ((2 * t0) * t2)
      local t12 = ((2 * t6) * t4)
      return (Mat4(206962715, ((1 - t1) - t3), (t5 + t7), (t8 - t9), 0, (t5 - t7), ((1 - t10) - t3), (t11 + t12), 0, (t8 + t9), (t11 - t12), ((1 - t10) - t1), 0, b._0, b._1, b._2, 1))
    end
    return (general(a, b, c))
  end
  local function with4(a, b, c, d)
    if istype(Vec3, b) and istype(Vec3, c) and istype(Quat, d) then
      local t0 = d._1
      local t1 = ((2 * t0) * t0)
      local t2 = d._2
      local t3 = ((2 * t2) * t2)
      local t4 = c._0
      local t5 = d._0
      local t6 = ((2 * t5) * t0)
      local t7 = d._3
      local t8 = ((2 * t7) * t2)
      local t9 = ((2 * t5) * t2)
      local t10 = ((2 * t7) * t0)
      local t11 = c._1
      local t12 = ((2 * t5) * t5)
      local t13 = ((2 * t0) * t2)
      local t14 = ((2 * t7) * t5)
      local t15 = c._2
      return (Mat4(206962715, (((1 - t1) - t3) * t4), ((t6 + t8) * t4), ((t9 - t10) * t4), 0, ((t6 - t8) * t11), (((1 - t12) - t3) * t11), ((t13 + t14) * t11), 0, ((t9 + t10) * t15), ((t13 - t14) * t15), (((1 - t12) - t1) * t15), 0, b._0, b._1, b._2, 1))
    end
    return (general(a, b, c, d))
  end
  local function with8(a, b, c, d, e, f, g, h)
    if type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' and type(f) == 'number' and type(g) == 'number' and type(h) == 'number' then
      local t0 = (e / 2)
      local t1 = sqrt((((f * f) + (g * g)) + (h * h)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      local t3 = round((g * t2))
      local t4 = ((2 * t3) * t3)
      local t5 = round((h * t2))
      local t6 = ((2 * t5) * t5)
      local t7 = round((f * t2))
      local t8 = ((2 * t7) * t3)
      local t9 = round(cos(t0))
      local t10 = ((2 * t9) * t5)
      local t11 = ((2 * t7) * t5)
      local t12 = ((2 * t9) * t3)
      local t13 = ((2 * t7) * t7)
      local t14 = ((2 * t3) * t5)
      local t15 = ((2 * t9) * t7)
      return (Mat4(206962715, ((1 - t4) - t6), (t8 + t10), (t11 - t12), 0, (t8 - t10), ((1 - t13) - t6), (t14 + t15), 0, (t11 + t12), (t14 - t15), ((1 - t13) - t4), 0, b, c, d, 1))
    end
    return (general(a, b, c, d, e, f, g, h))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    if count == 4 then return (with4(...)) end
    if count == 8 then return (with8(...)) end
    return (general(...))
  end
end
shortcuts['lovr.math.newMat4'] = function(general)
  local function with0()
    if true then
      return (Mat4(206962715, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1))
    end
    return (general())
  end
  local function with1(a)
    if istype(Mat4, a) then
      return (Mat4(206962715, a._0, a._1, a._2, a._3, a._4, a._5, a._6, a._7, a._8, a._9, a._10, a._11, a._12, a._13, a._14, a._15))
    end
    return (general(a))
  end
  local function with2(a, b)
    if istype(Vec3, a) and istype(Quat, b) then
      local t0 = b._1
      local t1 = ((2 * t0) * t0)
      local t2 = b._2
      local t3 = ((2 * t2) * t2)
      local t4 = b._0
      local t5 = ((2 * t4) * t0)
      local t6 = b._3
      local t7 = ((2 * t6) * t2)
      local t8 = ((2 * t4) * t2)
      local t9 = ((2 * t6) * t0)
      local t10 = ((2 * t4) * t4)
      local t11 = ((2 * t0) * t2)
      local t12 = ((2 * t6) * t4)
      return (Mat4(206962715, ((1 - t1) - t3), (t5 + t7), (t8 - t9), 0, (t5 - t7), ((1 - t10) - t3), (t11 + t12), 0, (t8 + t9), (t11 - t12), ((1 - t10) - t1), 0, a._0, a._1, a._2, 1))
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Vec3, a) and istype(Vec3, b) and istype(Quat, c) then
      local t0 = c._1
      local t1 = ((2 * t0) * t0)
      local t2 = c._2
      local t3 = ((2 * t2) * t2)
      local t4 = b._0
      local t5 = c._0
      local t6 = ((2 * t5) * t0)
      local t7 = c._3
      local t8 = ((2 * t7) * t2)
      local t9 = ((2 * t5) * t2)
      local t10 = ((2 * t7) * t0)
      local t11 = b._1
      local t12 = ((2 * t5) * t5)
      local t13 = ((2 * t0) * t2)
      local t14 = ((2 * t7) * t5)
      local t15 = b._2
      return (Mat4(206962715, (((1 - t1) - t3) * t4), ((t6 + t8) * t4), ((t9 - t10) * t4), 0, ((t6 - t8) * t11), (((1 - t12) - t3) * t11), ((t13 + t14) * t11), 0, ((t9 + t10) * t15), ((t13 - t14) * t15), (((1 - t12) - t1) * t15), 0, a._0, a._1, a._2, 1))
    end
    return (general(a, b, c))
  end
  local function with7(a, b, c, d, e, f, g)
    if type(a) == 'number' and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' and type(f) == 'number' and type(g) == 'number' then
      local t0 = (d / 2)
      local t1 = sqrt((((e * e) + (f * f)) + (g * g)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      local t3 = round((f * t2))
      local t4 = ((2 * t3) * t3)
      local t5 = round((g * t2))
      local t6 = ((2 * t5) * t5)
      local t7 = round((e * t2))
      local t8 = ((2 * t7) * t3)
      local t9 = round(cos(t0))
      local t10 = ((2 * t9) * t5)
      local t11 = ((2 * t7) * t5)
      local t12 = ((2 * t9) * t3)
      local t13 = ((2 * t7) * t7)
      local t14 = ((2 * t3) * t5)
      local t15 = ((2 * t9) * t7)
      return (Mat4(206962715, ((1 - t4) - t6), (t8 + t10), (t11 - t12), 0, (t8 - t10), ((1 - t13) - t6), (t14 + t15), 0, (t11 + t12), (t14 - t15), ((1 - t13) - t4), 0, a, b, c, 1))
    end
    return (general(a, b, c, d, e, f, g))
  end
  return function(...)
    local count = select('#', ...)
    if count == 0 then return (with0(...)) end
    if count == 1 then return (with1(...)) end
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    if count == 7 then return (with7(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:set'] = function(general)
  local function with1(a)
    if istype(Mat4, a) then
      a._0 = 1
      a._1 = 0
      a._2 = 0
      a._3 = 0
      a._4 = 0
      a._5 = 1
      a._6 = 0
      a._7 = 0
      a._8 = 0
      a._9 = 0
      a._10 = 1
      a._11 = 0
      a._12 = 0
      a._13 = 0
      a._14 = 0
      a._15 = 1
      return a
    end
    return (general(a))
  end
  local function with2(a, b)
    if istype(Mat4, a) and istype(Mat4, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = b._3
      local t4 = b._4
      local t5 = b._5
      local t6 = b._6
      local t7 = b._7
      local t8 = b._8
      local t9 = b._9
      local t10 = b._10
      local t11 = b._11
      local t12 = b._12
      local t13 = b._13
      local t14 = b._14
      local t15 = b._15
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      a._4 = t4
      a._5 = t5
      a._6 = t6
      a._7 = t7
      a._8 = t8
      a._9 = t9
      a._10 = t10
      a._11 = t11
      a._12 = t12
      a._13 = t13
      a._14 = t14
      a._15 = t15
      return a
    end
    return (general(a, b))
  end
  local function with3(a, b, c)
    if istype(Mat4, a) and istype(Vec3, b) and istype(Quat, c) then
      local t0 = c._1
      local t1 = ((2 * t0) * t0)
      local t2 = c._2
      local t3 = ((2 * t2) * t2)
      local t4 = ((1 - t1) - t3)
      local t5 = c._0
      local t6 = ((2 * t5) * t0)
      local t7 = c._3
      local t8 = ((2 * t7) * t2)
      local t9 = (t6 + t8)
      local t10 = ((2 * t5) * t2)
      local t11 = ((2 * t7) * t0)
      local t12 = (t10 - t11)
      local t13 = (t6 - t8)
      local t14 = ((2 * t5) * t5)
      local t15 = ((1 - t14) - t3)
      local t16 = ((2 * t0) * t2)
      local t17 = ((2 * t7) * t5)
      local t18 = (t16 + t17)
      local t19 = (t10 + t11)
      local t20 = (t16 - t17)
      local t21 = ((1 - t14) - t1)
      local t22 = b._0
      local t23 = b._1
      local t24 = b._2
      a._0 = t4
      a._1 = t9
      a._2 = t12
      a._3 = 0
      a._4 = t13
      a._5 = t15
      a._6 = t18
      a._7 = 0
      a._8 = t19
      a._9 = t20
      a._10 = t21
      a._11 = 0
      a._12 = t22
      a._13 = t23
      a._14 = t24
      a._15 = 1
      return a
    end
    return (general(a, b, c))
  end
  local function with4(a, b, c, d)
    if istype(Mat4, a) and istype(Vec3, b) and istype(Vec3, c) and istype(Quat, d) then
      local t0 = d._1
      local t1 = ((2 * t0) * t0)
      local t2 = d._2
      local t3 = ((2 * t2) * t2)
      local t4 = c._0
      local t5 = (((1 - t1) - t3) * t4)
      local t6 = d._0
      local t7 = ((2 * t6) * t0)
      local t8 = d._3
      local t9 = ((2 * t8) * t2)
      local t10 = ((t7 + t9) * t4)
      local t11 = ((2 * t6) * t2)
      local t12 = ((2 * t8) * t0)
      local t13 = ((t11 - t12) * t4)
      local t14 = c._1
      local t15 = ((t7 - t9) * t14)
      local t16 = ((2 * t6) * t6)
      local t17 = (((1 - t16) - t3) * t14)
      local t18 = ((2 * t0) * t2)
      local t19 = ((2 * t8) * t6)
      local t20 = ((t18 + t19) * t14)
      local t21 = c._2
      local t22 = ((t11 + t12) * t21)
      local t23 = ((t18 - t19) * t21)
      local t24 = (((1 - t16) - t1) * t21)
      local t25 = b._0
      local t26 = b._1
      local t27 = b._2
      a._0 = t5
      a._1 = t10
      a._2 = t13
      a._3 = 0
      a._4 = t15
      a._5 = t17
      a._6 = t20
      a._7 = 0
      a._8 = t22
      a._9 = t23
      a._10 = t24
      a._11 = 0
      a._12 = t25
      a._13 = t26
      a._14 = t27
      a._15 = 1
      return a
    end
    return (general(a, b, c, d))
  end
  local function with8(a, b, c, d, e, f, g, h)
    if istype(Mat4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' and type(f) == 'number' and type(g) == 'number' and type(h) == 'number' then
      local t0 = (e / 2)
      local t1 = sqrt((((f * f) + (g * g)) + (h * h)))
      local t2 = (sin(t0) / (t1 > 0 and t1 or 1))
      local t3 = round((g * t2))
      local t4 = ((2 * t3) * t3)
      local t5 = round((h * t2))
      local t6 = ((2 * t5) * t5)
      local t7 = ((1 - t4) - t6)
      local t8 = round((f * t2))
      local t9 = ((2 * t8) * t3)
      local t10 = round(cos(t0))
      local t11 = ((2 * t10) * t5)
      local t12 = (t9 + t11)
      local t13 = ((2 * t8) * t5)
      local t14 = ((2 * t10) * t3)
      local t15 = (t13 - t14)
      local t16 = (t9 - t11)
      local t17 = ((2 * t8) * t8)
      local t18 = ((1 - t17) - t6)
      local t19 = ((2 * t3) * t5)
      local t20 = ((2 * t10) * t8)
      local t21 = (t19 + t20)
      local t22 = (t13 + t14)
      local t23 = (t19 - t20)
      local t24 = ((1 - t17) - t4)
      a._0 = t7
      a._1 = t12
      a._2 = t15
      a._3 = 0
      a._4 = t16
      a._5 = t18
      a._6 = t21
      a._7 = 0
      a._8 = t22
      a._9 = t23
      a._10 = t24
      a._11 = 0
      a._12 = b
      a._13 = c
      a._14 = d
      a._15 = 1
      return a
    end
    return (general(a, b, c, d, e, f, g, h))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    if count == 2 then return (with2(...)) end
    if count == 3 then return (with3(...)) end
    if count == 4 then return (with4(...)) end
    if count == 8 then return (with8(...)) end
    return (general(...))
  end
end
shortcuts['Mat4.__index'] = function(general)
  local function with2(a, b)
    local method = rawget(metatables.Mat4, b)
    if method ~= nil then return method end
    if istype(Mat4, a) and rawequal(b, 1) then
      return a._0
    end
    if istype(Mat4, a) and rawequal(b, 2) then
      return a._1
    end
    if istype(Mat4, a) and rawequal(b, 3) then
      return a._2
    end
    if istype(Mat4, a) and rawequal(b, 4) then
      return a._3
    end
    if istype(Mat4, a) and rawequal(b, 5) then
      return a._4
    end
    if istype(Mat4, a) and rawequal(b, 6) then
      return a._5
    end
    if istype(Mat4, a) and rawequal(b, 7) then
      return a._6
    end
    if istype(Mat4, a) and rawequal(b, 8) then
      return a._7
    end
    if istype(Mat4, a) and rawequal(b, 9) then
      return a._8
    end
    if istype(Mat4, a) and rawequal(b, 10) then
      return a._9
    end
    if istype(Mat4, a) and rawequal(b, 11) then
      return a._10
    end
    if istype(Mat4, a) and rawequal(b, 12) then
      return a._11
    end
    if istype(Mat4, a) and rawequal(b, 13) then
      return a._12
    end
    if istype(Mat4, a) and rawequal(b, 14) then
      return a._13
    end
    if istype(Mat4, a) and rawequal(b, 15) then
      return a._14
    end
    if istype(Mat4, a) and rawequal(b, 16) then
      return a._15
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Mat4.__newindex'] = function(general)
  local function with3(a, b, c)
    if istype(Mat4, a) and rawequal(b, 1) and type(c) == 'number' then
      a._0 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 2) and type(c) == 'number' then
      a._1 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 3) and type(c) == 'number' then
      a._2 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 4) and type(c) == 'number' then
      a._3 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 5) and type(c) == 'number' then
      a._4 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 6) and type(c) == 'number' then
      a._5 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 7) and type(c) == 'number' then
      a._6 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 8) and type(c) == 'number' then
      a._7 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 9) and type(c) == 'number' then
      a._8 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 10) and type(c) == 'number' then
      a._9 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 11) and type(c) == 'number' then
      a._10 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 12) and type(c) == 'number' then
      a._11 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 13) and type(c) == 'number' then
      a._12 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 14) and type(c) == 'number' then
      a._13 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 15) and type(c) == 'number' then
      a._14 = c
      return a
    end
    if istype(Mat4, a) and rawequal(b, 16) and type(c) == 'number' then
      a._15 = c
      return a
    end
    return (general(a, b, c))
  end
  return function(...)
    local count = select('#', ...)
    if count == 3 then return (with3(...)) end
    return (general(...))
  end
end
shortcuts['Mat4.__mul'] = function(general)
  local function with2(a, b)
    if istype(Mat4, a) and istype(Vec3, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = ((((a._3 * t0) + (a._7 * t1)) + (a._11 * t2)) + a._15)
      return (Vec3(206962709, (((((a._0 * t0) + (a._4 * t1)) + (a._8 * t2)) + a._12) / t3), (((((a._1 * t0) + (a._5 * t1)) + (a._9 * t2)) + a._13) / t3), (((((a._2 * t0) + (a._6 * t1)) + (a._10 * t2)) + a._14) / t3)))
    end
    if istype(Mat4, a) and istype(Vec4, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = b._3
      return (Vec4(206962711, ((((a._0 * t0) + (a._4 * t1)) + (a._8 * t2)) + (a._12 * t3)), ((((a._1 * t0) + (a._5 * t1)) + (a._9 * t2)) + (a._13 * t3)), ((((a._2 * t0) + (a._6 * t1)) + (a._10 * t2)) + (a._14 * t3)), ((((a._3 * t0) + (a._7 * t1)) + (a._11 * t2)) + (a._15 * t3))))
    end
    if istype(Mat4, a) and istype(Mat4, b) then
      local t0 = a._0
      local t1 = b._0
      local t2 = a._4
      local t3 = b._1
      local t4 = a._8
      local t5 = b._2
      local t6 = a._12
      local t7 = b._3
      local t8 = a._1
      local t9 = a._5
      local t10 = a._9
      local t11 = a._13
      local t12 = a._2
      local t13 = a._6
      local t14 = a._10
      local t15 = a._14
      local t16 = a._3
      local t17 = a._7
      local t18 = a._11
      local t19 = a._15
      local t20 = b._4
      local t21 = b._5
      local t22 = b._6
      local t23 = b._7
      local t24 = b._8
      local t25 = b._9
      local t26 = b._10
      local t27 = b._11
      local t28 = b._12
      local t29 = b._13
      local t30 = b._14
      local t31 = b._15
      return (Mat4(206962715, ((((t0 * t1) + (t2 * t3)) + (t4 * t5)) + (t6 * t7)), ((((t8 * t1) + (t9 * t3)) + (t10 * t5)) + (t11 * t7)), ((((t12 * t1) + (t13 * t3)) + (t14 * t5)) + (t15 * t7)), ((((t16 * t1) + (t17 * t3)) + (t18 * t5)) + (t19 * t7)), ((((t0 * t20) + (t2 * t21)) + (t4 * t22)) + (t6 * t23)), ((((t8 * t20) + (t9 * t21)) + (t10 * t22)) + (t11 * t23)), ((((t12 * t20) + (t13 * t21)) + (t14 * t22)) + (t15 * t23)), ((((t16 * t20) + (t17 * t21)) + (t18 * t22)) + (t19 * t23)), ((((t0 * t24) + (t2 * t25)) + (t4 * t26)) + (t6 * t27)), ((((t8 * t24) + (t9 * t25)) + (t10 * t26)) + (t11 * t27)), ((((t12 * t24) + (t13 * t25)) + (t14 * t26)) + (t15 * t27)), ((((t16 * t24) + (t17 * t25)) + (t18 * t26)) + (t19 * t27)), ((((t0 * t28) + (t2 * t29)) + (t4 * t30)) + (t6 * t31)), ((((t8 * t28) + (t9 * t29)) + (t10 * t30)) + (t11 * t31)), ((((t12 * t28) + (t13 * t29)) + (t14 * t30)) + (t15 * t31)), ((((t16 * t28) + (t17 * t29)) + (t18 * t30)) + (t19 * t31))))
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:mul'] = function(general)
  local function with2(a, b)
    if istype(Mat4, a) and istype(Vec3, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = ((((a._3 * t0) + (a._7 * t1)) + (a._11 * t2)) + a._15)
      return (Vec3(206962709, (((((a._0 * t0) + (a._4 * t1)) + (a._8 * t2)) + a._12) / t3), (((((a._1 * t0) + (a._5 * t1)) + (a._9 * t2)) + a._13) / t3), (((((a._2 * t0) + (a._6 * t1)) + (a._10 * t2)) + a._14) / t3)))
    end
    if istype(Mat4, a) and istype(Vec4, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = b._3
      return (Vec4(206962711, ((((a._0 * t0) + (a._4 * t1)) + (a._8 * t2)) + (a._12 * t3)), ((((a._1 * t0) + (a._5 * t1)) + (a._9 * t2)) + (a._13 * t3)), ((((a._2 * t0) + (a._6 * t1)) + (a._10 * t2)) + (a._14 * t3)), ((((a._3 * t0) + (a._7 * t1)) + (a._11 * t2)) + (a._15 * t3))))
    end
    if istype(Mat4, a) and istype(Mat4, b) then
      local t0 = a._0
      local t1 = b._0
      local t2 = a._4
      local t3 = b._1
      local t4 = a._8
      local t5 = b._2
      local t6 = a._12
      local t7 = b._3
      local t8 = ((((t0 * t1) + (t2 * t3)) + (t4 * t5)) + (t6 * t7))
      local t9 = a._1
      local t10 = a._5
      local t11 = a._9
      local t12 = a._13
      local t13 = ((((t9 * t1) + (t10 * t3)) + (t11 * t5)) + (t12 * t7))
      local t14 = a._2
      local t15 = a._6
      local t16 = a._10
      local t17 = a._14
      local t18 = ((((t14 * t1) + (t15 * t3)) + (t16 * t5)) + (t17 * t7))
      local t19 = a._3
      local t20 = a._7
      local t21 = a._11
      local t22 = a._15
      local t23 = ((((t19 * t1) + (t20 * t3)) + (t21 * t5)) + (t22 * t7))
      local t24 = b._4
      local t25 = b._5
      local t26 = b._6
      local t27 = b._7
      local t28 = ((((t0 * t24) + (t2 * t25)) + (t4 * t26)) + (t6 * t27))
      local t29 = ((((t9 * t24) + (t10 * t25)) + (t11 * t26)) + (t12 * t27))
      local t30 = ((((t14 * t24) + (t15 * t25)) + (t16 * t26)) + (t17 * t27))
      local t31 = ((((t19 * t24) + (t20 * t25)) + (t21 * t26)) + (t22 * t27))
      local t32 = b._8
      local t33 = b._9
      local t34 = b._10
      local t35 = b._11
      local t36 = ((((t0 * t32) + (t2 * t33)) + (t4 * t34)) + (t6 * t35))
      local t37 = ((((t9 * t32) + (t10 * t33)) + (t11 * t34)) + (t12 * t35))
      local t38 = ((((t14 * t32) + (t15 * t33)) + (t16 * t34)) + (t17 * t35))
      local t39 = ((((t19 * t32) + (t20 * t33)) + (t21 * t34)) + (t22 * t35))
      local t40 = b._12
      local t41 = b._13
      local t42 = b._14
      local t43 = b._15
      local t44 = ((((t0 * t40) + (t2 * t41)) + (t4 * t42)) + (t6 * t43))
      local t45 = ((((t9 * t40) + (t10 * t41)) + (t11 * t42)) + (t12 * t43))
      local t46 = ((((t14 * t40) + (t15 * t41)) + (t16 * t42)) + (t17 * t43))
      local t47 = ((((t19 * t40) + (t20 * t41)) + (t21 * t42)) + (t22 * t43))
      a._0 = t8
      a._1 = t13
      a._2 = t18
      a._3 = t23
      a._4 = t28
      a._5 = t29
      a._6 = t30
      a._7 = t31
      a._8 = t36
      a._9 = t37
      a._10 = t38
      a._11 = t39
      a._12 = t44
      a._13 = t45
      a._14 = t46
      a._15 = t47
      return a
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:identity'] = function(general)
  local function with1(a)
    if istype(Mat4, a) then
      a._0 = 1
      a._1 = 0
      a._2 = 0
      a._3 = 0
      a._4 = 0
      a._5 = 1
      a._6 = 0
      a._7 = 0
      a._8 = 0
      a._9 = 0
      a._10 = 1
      a._11 = 0
      a._12 = 0
      a._13 = 0
      a._14 = 0
      a._15 = 1
      return a
    end
    return (general(a))
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return (with1(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:getPosition'] = function(general)
  local function with1(a)
    if istype(Mat4, a) then
      return a._12, a._13, a._14
    end
    return general(a)
  end
  return function(...)
    local count = select('#', ...)
    if count == 1 then return with1(...) end
    return general(...)
  end
end
shortcuts['Mat4:translate'] = function(general)
  local function with2(a, b)
    if istype(Mat4, a) and istype(Vec3, b) then
      local t0 = b._0
      local t1 = b._1
      local t2 = b._2
      local t3 = ((((a._0 * t0) + (a._4 * t1)) + (a._8 * t2)) + a._12)
      local t4 = ((((a._1 * t0) + (a._5 * t1)) + (a._9 * t2)) + a._13)
      local t5 = ((((a._2 * t0) + (a._6 * t1)) + (a._10 * t2)) + a._14)
      local t6 = ((((a._3 * t0) + (a._7 * t1)) + (a._11 * t2)) + a._15)
      a._12 = t3
      a._13 = t4
      a._14 = t5
      a._15 = t6
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Mat4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = ((((a._0 * b) + (a._4 * c)) + (a._8 * d)) + a._12)
      local t1 = ((((a._1 * b) + (a._5 * c)) + (a._9 * d)) + a._13)
      local t2 = ((((a._2 * b) + (a._6 * c)) + (a._10 * d)) + a._14)
      local t3 = ((((a._3 * b) + (a._7 * c)) + (a._11 * d)) + a._15)
      a._12 = t0
      a._13 = t1
      a._14 = t2
      a._15 = t3
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:rotate'] = function(general)
  local function with2(a, b)
    if istype(Mat4, a) and istype(Quat, b) then
      local t0 = a._0
      local t1 = b._1
      local t2 = ((2 * t1) * t1)
      local t3 = b._2
      local t4 = ((2 * t3) * t3)
      local t5 = round(((1 - t2) - t4))
      local t6 = a._4
      local t7 = b._0
      local t8 = ((2 * t7) * t1)
      local t9 = b._3
      local t10 = ((2 * t9) * t3)
      local t11 = round((t8 + t10))
      local t12 = a._8
      local t13 = ((2 * t7) * t3)
      local t14 = ((2 * t9) * t1)
      local t15 = round((t13 - t14))
      local t16 = a._12
      local t17 = ((((t0 * t5) + (t6 * t11)) + (t12 * t15)) + (t16 * 0))
      local t18 = a._1
      local t19 = a._5
      local t20 = a._9
      local t21 = a._13
      local t22 = ((((t18 * t5) + (t19 * t11)) + (t20 * t15)) + (t21 * 0))
      local t23 = a._2
      local t24 = a._6
      local t25 = a._10
      local t26 = a._14
      local t27 = ((((t23 * t5) + (t24 * t11)) + (t25 * t15)) + (t26 * 0))
      local t28 = a._3
      local t29 = a._7
      local t30 = a._11
      local t31 = a._15
      local t32 = ((((t28 * t5) + (t29 * t11)) + (t30 * t15)) + (t31 * 0))
      local t33 = round((t8 - t10))
      local t34 = ((2 * t7) * t7)
      local t35 = round(((1 - t34) - t4))
      local t36 = ((2 * t1) * t3)
      local t37 = ((2 * t9) * t7)
      local t38 = round((t36 + t37))
      local t39 = ((((t0 * t33) + (t6 * t35)) + (t12 * t38)) + (t16 * 0))
      local t40 = ((((t18 * t33) + (t19 * t35)) + (t20 * t38)) + (t21 * 0))
      local t41 = ((((t23 * t33) + (t24 * t35)) + (t25 * t38)) + (t26 * 0))
      local t42 = ((((t28 * t33) + (t29 * t35)) + (t30 * t38)) + (t31 * 0))
      local t43 = round((t13 + t14))
      local t44 = round((t36 - t37))
      local t45 = round(((1 - t34) - t2))
      local t46 = ((((t0 * t43) + (t6 * t44)) + (t12 * t45)) + (t16 * 0))
      local t47 = ((((t18 * t43) + (t19 * t44)) + (t20 * t45)) + (t21 * 0))
      local t48 = ((((t23 * t43) + (t24 * t44)) + (t25 * t45)) + (t26 * 0))
      local t49 = ((((t28 * t43) + (t29 * t44)) + (t30 * t45)) + (t31 * 0))
      local t50 = ((((t0 * 0) + (t6 * 0)) + (t12 * 0)) + t16)
      local t51 = ((((t18 * 0) + (t19 * 0)) + (t20 * 0)) + t21)
      local t52 = ((((t23 * 0) + (t24 * 0)) + (t25 * 0)) + t26)
      local t53 = ((((t28 * 0) + (t29 * 0)) + (t30 * 0)) + t31)
      a._0 = t17
      a._1 = t22
      a._2 = t27
      a._3 = t32
      a._4 = t39
      a._5 = t40
      a._6 = t41
      a._7 = t42
      a._8 = t46
      a._9 = t47
      a._10 = t48
      a._11 = t49
      a._12 = t50
      a._13 = t51
      a._14 = t52
      a._15 = t53
      return a
    end
    return (general(a, b))
  end
  local function with5(a, b, c, d, e)
    if istype(Mat4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' and type(e) == 'number' then
      local t0 = a._0
      local t1 = sqrt((((c * c) + (d * d)) + (e * e)))
      local t2 = (b / 2)
      local t3 = (t1 > 0 and (sin(t2) / t1) or 0)
      local t4 = (d * t3)
      local t5 = ((2 * t4) * t4)
      local t6 = (e * t3)
      local t7 = ((2 * t6) * t6)
      local t8 = round(((1 - t5) - t7))
      local t9 = a._4
      local t10 = (c * t3)
      local t11 = ((2 * t10) * t4)
      local t12 = (t1 == 0 and 1 or cos(t2))
      local t13 = ((2 * t12) * t6)
      local t14 = round((t11 + t13))
      local t15 = a._8
      local t16 = ((2 * t10) * t6)
      local t17 = ((2 * t12) * t4)
      local t18 = round((t16 - t17))
      local t19 = a._12
      local t20 = ((((t0 * t8) + (t9 * t14)) + (t15 * t18)) + (t19 * 0))
      local t21 = a._1
      local t22 = a._5
      local t23 = a._9
      local t24 = a._13
      local t25 = ((((t21 * t8) + (t22 * t14)) + (t23 * t18)) + (t24 * 0))
      local t26 = a._2
      local t27 = a._6
      local t28 = a._10
      local t29 = a._14
      local t30 = ((((t26 * t8) + (t27 * t14)) + (t28 * t18)) + (t29 * 0))
      local t31 = a._3
      local t32 = a._7
      local t33 = a._11
      local t34 = a._15
      local t35 = ((((t31 * t8) + (t32 * t14)) + (t33 * t18)) + (t34 * 0))
      local t36 = round((t11 - t13))
      local t37 = ((2 * t10) * t10)
      local t38 = round(((1 - t37) - t7))
      local t39 = ((2 * t4) * t6)
      local t40 = ((2 * t12) * t10)
      local t41 = round((t39 + t40))
      local t42 = ((((t0 * t36) + (t9 * t38)) + (t15 * t41)) + (t19 * 0))
      local t43 = ((((t21 * t36) + (t22 * t38)) + (t23 * t41)) + (t24 * 0))
      local t44 = ((((t26 * t36) + (t27 * t38)) + (t28 * t41)) + (t29 * 0))
      local t45 = ((((t31 * t36) + (t32 * t38)) + (t33 * t41)) + (t34 * 0))
      local t46 = round((t16 + t17))
      local t47 = round((t39 - t40))
      local t48 = round(((1 - t37) - t5))
      local t49 = ((((t0 * t46) + (t9 * t47)) + (t15 * t48)) + (t19 * 0))
      local t50 = ((((t21 * t46) + (t22 * t47)) + (t23 * t48)) + (t24 * 0))
      local t51 = ((((t26 * t46) + (t27 * t47)) + (t28 * t48)) + (t29 * 0))
      local t52 = ((((t31 * t46) + (t32 * t47)) + (t33 * t48)) + (t34 * 0))
      local t53 = ((((t0 * 0) + (t9 * 0)) + (t15 * 0)) + t19)
      local t54 = ((((t21 * 0) + (t22 * 0)) + (t23 * 0)) + t24)
      local t55 = ((((t26 * 0) + (t27 * 0)) + (t28 * 0)) + t29)
      local t56 = ((((t31 * 0) + (t32 * 0)) + (t33 * 0)) + t34)
      a._0 = t20
      a._1 = t25
      a._2 = t30
      a._3 = t35
      a._4 = t42
      a._5 = t43
      a._6 = t44
      a._7 = t45
      a._8 = t49
      a._9 = t50
      a._10 = t51
      a._11 = t52
      a._12 = t53
      a._13 = t54
      a._14 = t55
      a._15 = t56
      return a
    end
    return (general(a, b, c, d, e))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 5 then return (with5(...)) end
    return (general(...))
  end
end
shortcuts['Mat4:scale'] = function(general)
  local function with2(a, b)
    if istype(Mat4, a) and istype(Vec3, b) then
      local t0 = b._0
      local t1 = (a._0 * t0)
      local t2 = (a._1 * t0)
      local t3 = (a._2 * t0)
      local t4 = (a._3 * t0)
      local t5 = b._1
      local t6 = (a._4 * t5)
      local t7 = (a._5 * t5)
      local t8 = (a._6 * t5)
      local t9 = (a._7 * t5)
      local t10 = b._2
      local t11 = (a._8 * t10)
      local t12 = (a._9 * t10)
      local t13 = (a._10 * t10)
      local t14 = (a._11 * t10)
      a._0 = t1
      a._1 = t2
      a._2 = t3
      a._3 = t4
      a._4 = t6
      a._5 = t7
      a._6 = t8
      a._7 = t9
      a._8 = t11
      a._9 = t12
      a._10 = t13
      a._11 = t14
      return a
    end
    if istype(Mat4, a) and type(b) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * b)
      local t2 = (a._2 * b)
      local t3 = (a._3 * b)
      local t4 = (a._4 * b)
      local t5 = (a._5 * b)
      local t6 = (a._6 * b)
      local t7 = (a._7 * b)
      local t8 = (a._8 * b)
      local t9 = (a._9 * b)
      local t10 = (a._10 * b)
      local t11 = (a._11 * b)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      a._4 = t4
      a._5 = t5
      a._6 = t6
      a._7 = t7
      a._8 = t8
      a._9 = t9
      a._10 = t10
      a._11 = t11
      return a
    end
    return (general(a, b))
  end
  local function with4(a, b, c, d)
    if istype(Mat4, a) and type(b) == 'number' and type(c) == 'number' and type(d) == 'number' then
      local t0 = (a._0 * b)
      local t1 = (a._1 * b)
      local t2 = (a._2 * b)
      local t3 = (a._3 * b)
      local t4 = (a._4 * c)
      local t5 = (a._5 * c)
      local t6 = (a._6 * c)
      local t7 = (a._7 * c)
      local t8 = (a._8 * d)
      local t9 = (a._9 * d)
      local t10 = (a._10 * d)
      local t11 = (a._11 * d)
      a._0 = t0
      a._1 = t1
      a._2 = t2
      a._3 = t3
      a._4 = t4
      a._5 = t5
      a._6 = t6
      a._7 = t7
      a._8 = t8
      a._9 = t9
      a._10 = t10
      a._11 = t11
      return a
    end
    return (general(a, b, c, d))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    if count == 4 then return (with4(...)) end
    return (general(...))
  end
end
shortcuts['Vec3:transform'] = function(general)
  local function with2(a, b)
    if istype(Vec3, a) and istype(Mat4, b) then
      local t0 = a._0
      local t1 = a._1
      local t2 = a._2
      local t3 = ((((b._3 * t0) + (b._7 * t1)) + (b._11 * t2)) + b._15)
      local t4 = (((((b._0 * t0) + (b._4 * t1)) + (b._8 * t2)) + b._12) / t3)
      local t5 = (((((b._1 * t0) + (b._5 * t1)) + (b._9 * t2)) + b._13) / t3)
      local t6 = (((((b._2 * t0) + (b._6 * t1)) + (b._10 * t2)) + b._14) / t3)
      a._0 = t4
      a._1 = t5
      a._2 = t6
      return a
    end
    return (general(a, b))
  end
  return function(...)
    local count = select('#', ...)
    if count == 2 then return (with2(...)) end
    return (general(...))
  end
end
return shortcuts
