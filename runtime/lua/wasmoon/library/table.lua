-- Lua 5.1's tables, and LuaJIT's two optional functions.

local host = ...

local insert, remove = table.insert, table.remove
local error, next, rawlen, select, tonumber, type = error, next, rawlen, select, tonumber, type

table.concat = host.truncating(table.concat, 3, 4)
table.unpack = host.truncating(table.unpack, 2, 3)
unpack = table.unpack

local function refuse(name, position, expected, value)
  error(("bad argument #%d to '%s' (%s expected, got %s)"):format(position, name, expected, type(value)), 3)
end

-- Neither function minds a position outside the list.

function table.insert(list, ...)
  if type(list) ~= 'table' then refuse('insert', 1, 'table', list) end
  local count, position, value = select('#', ...), ...
  if count == 1 then return insert(list, position) end
  if count ~= 2 then error("wrong number of arguments to 'insert'", 2) end
  position = (tonumber(position) or refuse('insert', 2, 'number', position)) // 1
  local length = rawlen(list)
  if position >= 1 and position <= length then return insert(list, position, value) end
  for index = length, position, -1 do list[index + 1] = list[index] end
  list[position] = value
end

function table.remove(list, position)
  if type(list) ~= 'table' then refuse('remove', 1, 'table', list) end
  local length = rawlen(list)
  position = position and (tonumber(position) or refuse('remove', 2, 'number', position)) // 1 or length
  if position >= 1 and position <= length then return remove(list, position) end
end

function table.getn(list) return rawlen(list) end

function table.maxn(list)
  local highest = 0
  for key in next, list do
    if type(key) == 'number' and key > highest then highest = key end
  end
  return highest
end

local function visitor(iterate)
  return function(list, visit)
    for key, value in iterate(list) do
      local result = visit(key, value)
      if result ~= nil then return result end
    end
  end
end

table.foreach, table.foreachi = visitor(pairs), visitor(ipairs)

package.preload['table.new'] = function()
  function table.new() return {} end
  return table.new
end

package.preload['table.clear'] = function()
  function table.clear(list)
    for key in next, list do list[key] = nil end
  end
  return table.clear
end
