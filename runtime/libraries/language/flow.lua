-- Branches and loops whose functions assign to Lua's own variables. Lua cannot overload assignment,
-- so every variable that such a function can reach is compared before and after it runs.

local language = require 'shaders/language'

local getinfo, getupvalue, setupvalue, upvalueid = debug.getinfo, debug.getupvalue, debug.setupvalue, debug.upvalueid

local LIBRARY = '=[lovr]'
local VALUE = getmetatable(language.float(0))

-- Types settle in a round or two. One that has not by now changes on every turn.
local MOST_REHEARSALS = 8

local function isValue(value) return getmetatable(value) == VALUE end
local function isOperand(value) return isValue(value) or type(value) == 'number' or type(value) == 'boolean' end
local function same(a, b) return rawequal(a, b) or (a ~= a and b ~= b) end
local function pack(...) return { count = select('#', ...), ... } end

local function typeOf(value)
  return isValue(value) and value:getType() or ({ number = 'float', boolean = 'bool' })[type(value)] or type(value)
end

local function fail(message) error(message, 1) end

-- A snapshot has a copy of each table, and the value of each upvalue, that the roots lead to.
local function snapshot(roots)
  local tables, upvalues, seen = {}, {}, { [_G] = true, [lovr] = true, [language] = true, [package] = true }
  local function visit(value)
    if (type(value) ~= 'table' and type(value) ~= 'function') or seen[value] then return end
    seen[value] = true
    if type(value) == 'table' then
      local copy = {}
      table.insert(tables, { table = value, copy = copy })
      for key, item in next, value do copy[key] = item end
      for _, item in next, copy do visit(item) end
    elseif getinfo(value, 'S').what ~= 'C' and getinfo(value, 'S').source ~= LIBRARY then
      for index = 1, getinfo(value, 'u').nups do
        local id, name, item = upvalueid(value, index), getupvalue(value, index)
        if not seen[id] then
          seen[id] = true
          table.insert(upvalues, { id = id, closure = value, index = index, name = name, before = item })
          visit(item)
        end
      end
    end
  end
  for _, root in ipairs(roots) do visit(root) end
  return { tables = tables, upvalues = upvalues }
end

local function read(slot)
  if slot.table then return rawget(slot.table, slot.name) end
  return (select(2, getupvalue(slot.closure, slot.index)))
end

local function write(slot, value)
  if slot.table then rawset(slot.table, slot.name, value) else setupvalue(slot.closure, slot.index, value) end
end

-- Sorted, so that the same source always gives the same code.
local function keysOf(a, b)
  local keys = {}
  for key in next, a do table.insert(keys, key) end
  for key in next, b do if rawget(a, key) == nil then table.insert(keys, key) end end
  table.sort(keys, function(x, y) return tostring(x) < tostring(y) end)
  return keys
end

-- Puts back whatever has changed, and adds it to `slots` with its new value under `outcome`.
local function undo(state, slots, outcome)
  local function note(slot)
    local now = read(slot)
    if same(now, slot.before) then return end
    write(slot, slot.before)
    for _, known in ipairs(slots) do
      if known.id == slot.id and known.table == slot.table and known.name == slot.name then slot = known end
    end
    if not slot.values then table.insert(slots, slot) end
    slot.values = slot.values or {}
    slot.values[outcome] = { now }
  end
  for _, slot in ipairs(state.upvalues) do
    note({ id = slot.id, closure = slot.closure, index = slot.index, name = slot.name, before = slot.before })
  end
  for _, kept in ipairs(state.tables) do
    for _, key in ipairs(keysOf(kept.table, kept.copy)) do note({ table = kept.table, name = key, before = kept.copy[key] }) end
  end
end

local function valueAfter(slot, outcome) return (slot.values[outcome] or { slot.before })[1] end

local function merge(condition, name, a, b)
  if same(a, b) or b == nil then return a end
  if a == nil then return b end
  if type(a) == 'table' and type(b) == 'table' then
    local merged = {}
    for _, key in ipairs(keysOf(a, b)) do merged[key] = merge(condition, key, rawget(a, key), rawget(b, key)) end
    return setmetatable(merged, getmetatable(a))
  end
  local fits, chosen = pcall(language._select, condition, a, b)
  if fits then return chosen end
  fail(("_if: '%s' cannot be a %s after one branch and a %s after the other"):format(tostring(name), typeOf(a), typeOf(b)))
end

local function checkBody(name, body)
  if type(body) ~= 'function' then fail(('%s: needs a function to run, got %s'):format(name, typeOf(body))) end
end

-- `globals` holds the global variables of the shader's files.
return function(globals)
  local flow, loops = {}, {}

  function flow._if(condition, whenTrue, whenFalse)
    whenFalse = whenFalse or function() end
    checkBody('_if', whenTrue)
    checkBody('_if', whenFalse)
    if type(condition) == 'boolean' then return (condition and whenTrue or whenFalse)() end
    if typeOf(condition) == 'bool' then condition = language.variable(condition) end

    local state, slots, results = snapshot({ globals, whenTrue, whenFalse }), {}, {}
    local function arm(outcome, body)
      return function()
        results[outcome] = pack(body())
        undo(state, slots, outcome)
      end
    end
    language._if(condition, arm(1, whenTrue), arm(2, whenFalse))
    for _, slot in ipairs(slots) do write(slot, merge(condition, slot.name, valueAfter(slot, 1), valueAfter(slot, 2))) end
    local merged, count = {}, math.max(results[1].count, results[2].count)
    for i = 1, count do merged[i] = merge(condition, 'result ' .. i, results[1][i], results[2][i]) end
    return unpack(merged, 1, count)
  end

  -- Copies first, since one variable's new value may be another's old one.
  local function carry(carried)
    local copies = {}
    for i, slot in ipairs(carried) do copies[i] = language.variable(read(slot)) end
    for i, slot in ipairs(carried) do language.assign(slot.variable, copies[i]) end
  end

  -- Runs a loop's body with each slot that it changes held in a variable on the GPU.
  local function perform(name, run, body, carried, watch)
    for _, slot in ipairs(carried) do
      local convert = language[slot.type]
      local fits, first = pcall(convert, slot.before)
      if not fits or (typeOf(slot.before) == 'bool') ~= (slot.type == 'bool') then
        fail(("%s: '%s' cannot be a %s before the loop and a %s in it"):format(name, slot.name, typeOf(slot.before), slot.type))
      end
      slot.variable = language.variable(first)
      write(slot, slot.variable)
    end
    table.insert(loops, watch and {} or carried)
    run(function(...)
      body(...)
      if watch then return watch() end
      carry(carried)
    end)
    table.remove(loops)
  end

  local function loop(name, roots, run, body)
    local state, carried = snapshot(roots), {}
    for rehearsal = 1, MOST_REHEARSALS + 1 do
      if rehearsal > MOST_REHEARSALS then fail(name .. ': a variable changes its type on every turn') end
      -- A rehearsal finds out what the body changes. No code is written for a branch never taken.
      local slots, settled = {}, true
      language._if(false, function() perform(name, run, body, carried, function() undo(state, slots, 1) end) end)
      for _, slot in ipairs(slots) do
        local after, known = valueAfter(slot, 1), nil
        for _, other in ipairs(carried) do
          if other.id == slot.id and other.table == slot.table and other.name == slot.name then known = other end
        end
        if slot.before ~= nil and not (isOperand(slot.before) and isOperand(after)) then
          fail(("%s: '%s' is replaced in the loop, which works only for numbers and shader values"):format(name, slot.name))
        end
        local wanted = isValue(after) and typeOf(after) or known and known.type or typeOf(slot.before)
        local hasFraction = isValue(slot.before) and typeOf(slot.before):find('float')
          or type(slot.before) == 'number' and slot.before % 1 ~= 0
        if hasFraction then wanted = wanted:gsub('^u?int', 'float') end
        if slot.before ~= nil and not (known and known.type == wanted) then
          if not known then table.insert(carried, slot) end
          (known or slot).type, settled = wanted, false
        end
      end
      if settled then break end
    end
    perform(name, run, body, carried)
    for _, slot in ipairs(carried) do write(slot, slot.variable) end
  end

  function flow._for(first, last, body)
    checkBody('_for', body)
    loop('_for', { globals, body }, function(step) language._for(first, last, step) end, body)
  end

  function flow._while(test, body)
    checkBody('_while', test)
    checkBody('_while', body)
    loop('_while', { globals, test, body }, function(step) language._while(test, step) end, body)
  end

  function flow._break()
    carry(loops[#loops] or {})
    language._break()
  end

  return flow
end
