-- Lua 5.1's patterns: a replacement may escape any character, and an empty match may follow another
-- match, so that ('a,b'):gmatch('[^,]*') gives 'a', '', 'b' and ''.

local host = ...

local gsub, gmatch = host.truncating(string.gsub, 4, 4), string.gmatch
local byte, find, match, sub = string.byte, string.find, string.match, string.sub
local concat, pcall, type = table.concat, pcall, type

local CARET, MOST_REMEMBERED = byte('^'), 256
local verdicts, remembered = {}, 0

-- Only such a pattern needs the slower ways below.
local function matchesNothing(pattern)
  if type(pattern) ~= 'string' then return false end
  if remembered == MOST_REMEMBERED then verdicts, remembered = {}, 0 end
  local valid, found = pcall(find, '', pattern)
  local verdict = valid and found ~= nil and byte(pattern) ~= CARET
  verdicts[pattern], remembered = verdict, remembered + 1
  return verdict
end

function string.gmatch(text, pattern)
  local slow = verdicts[pattern]
  if slow == nil then slow = matchesNothing(pattern) end
  if not slow or type(text) ~= 'string' then return gmatch(text, pattern) end
  local from = 1
  return function()
    local first, last = find(text, pattern, from)
    if not first then return end
    from = last < first and first + 1 or last + 1
    return match(text, pattern, first)
  end
end

local function replaceOne(replacement, whole, ...)
  local kind, captures = type(replacement), { ... }
  if kind == 'string' or kind == 'number' then
    return (gsub(replacement, '%%(.)', function(escaped)
      if escaped == '%' then return escaped end
      return escaped == '0' and whole or captures[tonumber(escaped)] or error('invalid capture index in replacement string')
    end))
  end
  local value
  if kind == 'table' then value = replacement[...] else value = replacement(...) end
  if value and type(value) ~= 'string' and type(value) ~= 'number' then
    error(('invalid replacement value (a %s)'):format(type(value)))
  end
  return value or whole
end

local function replaceAll(text, pattern, replacement, limit)
  local parts, count, copied, from = {}, 0, 0, 1
  while count + 1 <= limit do
    local first, last = find(text, pattern, from)
    if not first then break end
    parts[2 * count + 1] = sub(text, copied + 1, first - 1)
    parts[2 * count + 2] = replaceOne(replacement, sub(text, first, last), match(text, pattern, first))
    count, copied, from = count + 1, last, last < first and first + 1 or last + 1
  end
  return concat(parts) .. sub(text, copied + 1), count
end

local function unescape(character)
  if not find(character, '[%d%%]') then return character end
end

function string.gsub(text, pattern, replacement, limit)
  if type(replacement) == 'string' and find(replacement, '%%[^%d]') then
    replacement = gsub(replacement, '%%(.)', unescape)
  end
  local slow = verdicts[pattern]
  if slow == nil then slow = matchesNothing(pattern) end
  if slow and type(text) == 'string' and replacement then
    return replaceAll(text, pattern, replacement, tonumber(limit) or math.huge)
  end
  return gsub(text, pattern, replacement, limit)
end
