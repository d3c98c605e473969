-- Lua 5.3's utf8 library, which LÖVR provides and LuaJIT lacks.

local byte, char, floor, concat = string.byte, string.char, math.floor, table.concat
local error, select, tonumber, tostring, type, unpack = error, select, tonumber, tostring, type, unpack

-- By the length of a character: its smallest code, and the bits that mark its first byte.
local SMALLEST, MARK = { 0, 0x80, 0x800, 0x10000 }, { 0, 0xc0, 0xe0, 0xf0 }
local LARGEST = 0x10ffff

local function refuse(name, position, reason, level)
  error(("bad argument #%d to '%s' (%s)"):format(position, name, reason), level or 3)
end

local function checkText(name, text)
  if type(text) == 'string' or type(text) == 'number' then return tostring(text) end
  refuse(name, 1, 'string expected, got ' .. type(text), 4)
end

local function absolute(text, position, name, index)
  position = tonumber(position)
  if not position or position ~= position then refuse(name, index, 'number expected', 4) end
  return position >= 0 and floor(position) or math.max(#text + floor(position) + 1, 0)
end

local function continues(text, position)
  local value = byte(text, position)
  return value ~= nil and value >= 0x80 and value < 0xc0
end

-- Gives the code and the next position, or nothing for bytes that are no character.
local function decode(text, position)
  local first = byte(text, position)
  if first < 0x80 then return first, position + 1 end
  if first < 0xc0 or first >= 0xf8 then return end
  local length = first < 0xe0 and 2 or first < 0xf0 and 3 or 4
  local code = first - MARK[length]
  for i = position + 1, position + length - 1 do
    if not continues(text, i) then return end
    code = code * 64 + byte(text, i) - 0x80
  end
  if code < SMALLEST[length] or code > LARGEST or (code >= 0xd800 and code < 0xe000) then return end
  return code, position + length
end

local utf8 = { charpattern = '[%z\1-\127\194-\253][\128-\191]*' }

function utf8.char(...)
  local characters = {}
  for i = 1, select('#', ...) do
    local code = floor(tonumber((select(i, ...))) or refuse('char', i, 'number expected'))
    if code < 0 or code > LARGEST or code ~= code then refuse('char', i, 'value out of range') end
    local length, tail = 1, ''
    while code >= (SMALLEST[length + 1] or math.huge) do length = length + 1 end
    for _ = 2, length do code, tail = floor(code / 64), char(0x80 + code % 64) .. tail end
    characters[i] = char(MARK[length] + code) .. tail
  end
  return concat(characters)
end

function utf8.len(text, first, last)
  text = checkText('len', text)
  local position, stop, count = absolute(text, first or 1, 'len', 2), absolute(text, last or -1, 'len', 3), 0
  if position < 1 or position > #text + 1 then refuse('len', 2, 'initial position out of bounds') end
  if stop > #text then refuse('len', 3, 'final position out of bounds') end
  while position <= stop do
    local code, following = decode(text, position)
    if not code then return nil, position end
    position, count = following, count + 1
  end
  return count
end

function utf8.codepoint(text, first, last)
  text = checkText('codepoint', text)
  local position = absolute(text, first or 1, 'codepoint', 2)
  local stop, codes = absolute(text, last or position, 'codepoint', 3), {}
  if position < 1 then refuse('codepoint', 2, 'out of bounds') end
  if stop > #text then refuse('codepoint', 3, 'out of bounds') end
  while position <= stop do
    local code, following = decode(text, position)
    codes[#codes + 1], position = code or error('invalid UTF-8 code', 2), following
  end
  return unpack(codes)
end

local function step(text, previous)
  local position = previous > 0 and select(2, decode(text, previous)) or 1
  if position > #text then return end
  return position, decode(text, position) or error('invalid UTF-8 code', 2)
end

function utf8.codes(text) return step, checkText('codes', text), 0 end

function utf8.offset(text, n, from)
  text = checkText('offset', text)
  n = floor(tonumber(n) or refuse('offset', 2, 'number expected'))
  local position = absolute(text, from or n >= 0 and 1 or #text + 1, 'offset', 3)
  if position < 1 or position > #text + 1 then refuse('offset', 3, 'position out of bounds') end
  if n ~= 0 and continues(text, position) then error('initial position is a continuation byte', 2) end
  local direction, left = n > 0 and 1 or -1, n > 0 and n - 1 or -n
  while left > 0 or (position > 1 and continues(text, position)) do
    position = position + direction
    if position < 1 or position > #text + 1 then return nil end
    if not continues(text, position) then left = left - 1 end
  end
  return position
end

_G.utf8, package.loaded.utf8 = utf8, utf8
