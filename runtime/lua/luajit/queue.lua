-- Writes calls into the command buffer, with no call to C, so that the loops around them stay compiled.
-- queue.ts explains which calls may go there.

local layout, stateAt, outcomesAt, commandsAt, flush, structs = ...

local ffi = package.preload.ffi()
local istype, select, setmetatable, type, loadstring = ffi.istype, select, setmetatable, type, loadstring
local band, lshift, concat = bit.band, bit.lshift, table.concat

local state, outcomes = ffi.cast('int32_t*', stateAt), ffi.cast('int32_t*', outcomesAt)
local commands = ffi.cast('double*', commandsAt)
local Vec2, Vec3, Vec4, Quat, Mat4 = structs.Vec2, structs.Vec3, structs.Vec4, structs.Quat, structs.Mat4

local NIL, TRUE, FALSE, NUMBER, NAMED, OTHER, KINDS = 0, 1, 2, 3, 4, 5, 11
local VEC2, VEC3, VEC4, QUAT, MAT4 = 6, 7, 8, 9, 10
local SIZES = { [VEC2] = 2, [VEC3] = 3, [VEC4] = 4, [QUAT] = 4, [MAT4] = 16 }

-- A trace knows the type of every value, so there this is a constant.
local function kindOf(value)
  local name = type(value)
  if name == 'number' then return NUMBER end
  if name == 'string' then return NAMED end
  if name == 'nil' then return NIL end
  if name == 'boolean' then return value and TRUE or FALSE end
  if name ~= 'userdata' then return OTHER end
  return istype(Vec3, value) and VEC3 or istype(Quat, value) and QUAT or istype(Mat4, value) and MAT4 or
    istype(Vec2, value) and VEC2 or istype(Vec4, value) and VEC4 or NAMED
end

local function parameters(count)
  local names = { 'self' }
  for i = 1, count do names[i + 1] = 'a' .. i end
  return concat(names, ', ')
end

-- Code of its own gives each function traces of its own.
local function compile(source, ...)
  return assert(loadstring((source:gsub('%u[%u_]+', layout)), '=[lovr]'))(...)
end

local ENCODER = [=[
  local known, state, outcomes, commands, flush = ...
  return function(%s)
    local node = known[self] %s
    local id = node and node[state[CONDITION]]
    if not id or outcomes[id] == 0 then return false end
    if state[LENGTH] > FULL then flush() end
    local at = state[LENGTH]
    commands[at] = id %s
    state[LENGTH], state[CONDITION] = at + %d, outcomes[id]
    return true
  end]=]

local WEAK_KEYS = { __mode = 'k' }

-- One method with one list of argument types. Its known calls are found by object, then by each
-- argument that must be the same again, then by condition.
local function newShape(...)
  local shape, steps, stores = { known = setmetatable({}, WEAK_KEYS), keys = {} }, {}, {}
  local function store(value) stores[#stores + 1] = ('commands[at + %d] = %s'):format(#stores + 1, value) end
  for i = 1, select('#', ...) do
    local kind = kindOf((select(i, ...)))
    if kind == NAMED or (kind == NUMBER and band(state[layout.JUDGED], lshift(1, i - 1)) ~= 0) then
      shape.keys[#shape.keys + 1] = i
      steps[#steps + 1] = ('node = node and node[a%d]'):format(i)
    end
    if kind == NUMBER then store('a' .. i) end
    for component = 1, SIZES[kind] or 0 do store(('a%d._%d'):format(i, component - 1)) end
  end
  local source = ENCODER:format(parameters(select('#', ...)), concat(steps, ' '), concat(stores, ' '), #stores + 1)
  shape.encode = compile(source, shape.known, state, outcomes, commands, flush)
  return shape
end

local function child(node, key)
  if not node[key] then node[key] = setmetatable({}, WEAK_KEYS) end
  return node[key]
end

local everyShape = {}

local function remember(shapes, signature, self, ...)
  local id, condition = state[layout.LEARNED], state[layout.LEARNED_UNDER]
  state[layout.LEARNED] = 0
  if id == 1 then -- The host has started its numbering again.
    for _, shape in ipairs(everyShape) do
      for object in pairs(shape.known) do shape.known[object] = nil end
    end
  end
  if not shapes[signature] then
    shapes[signature] = newShape(...)
    everyShape[#everyShape + 1] = shapes[signature]
  end
  local node = child(shapes[signature].known, self)
  for _, position in ipairs(shapes[signature].keys) do node = child(node, (select(position, ...))) end
  node[condition] = id
end

jit.off(remember, true)
jit.off(newShape, true)

local DISPATCHER = [=[
  local shapes, kindOf, direct, remember, state = ...
  return function(%s)
    local signature = 0 %s
    local shape = shapes[signature]
    if shape and shape.encode(%s) then return end
    direct(%s)
    if state[LEARNED] ~= 0 then remember(shapes, signature, %s) end
  end]=]

local function newDispatcher(direct, count)
  local names, terms = parameters(count), {}
  for i = 1, count do terms[i] = ('+ kindOf(a%d) * %.0f'):format(i, KINDS ^ (i - 1)) end
  local source = DISPATCHER:format(names, concat(terms, ' '), names, names, names)
  return compile(source, {}, kindOf, direct, remember, state)
end

-- A table cannot be queued, but one that is a color says no more than its numbers do.
local function spreadingColor(withValue, withNumbers)
  return function(self, color)
    if type(color) == 'table' then
      local r, g, b, a = rawget(color, 1), rawget(color, 2), rawget(color, 3), rawget(color, 4)
      if a == nil then a = 1 end
      if type(r) == 'number' and type(g) == 'number' and type(b) == 'number' and type(a) == 'number' then
        withNumbers(self, r, g, b, a)
        return
      end
    end
    withValue(self, color)
  end
end

-- A function of ... can count its arguments, but starts no trace of its own.
return function(direct, takesColor)
  local byCount = setmetatable({ [0] = direct }, {
    __index = function(made, count)
      made[count] = count - 1 <= layout.ARGUMENTS and newDispatcher(direct, count - 1) or direct
      return made[count]
    end
  })
  if takesColor then byCount[2] = spreadingColor(byCount[2], byCount[5]) end
  return function(...) byCount[select('#', ...)](...) end
end
