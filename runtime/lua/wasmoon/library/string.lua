-- Lua 5.1's strings: counts may have fractions, and a replacement may escape any character.

local host = ...

local truncating = host.truncating

string.byte = truncating(string.byte, 2, 3)
string.char = truncating(string.char, 1)
string.find = truncating(string.find, 3, 3)
string.format = truncating(string.format)
string.match = truncating(string.match, 3, 3)
string.rep = truncating(string.rep, 2, 2)
string.sub = truncating(string.sub, 2, 3)
utf8.char = truncating(utf8.char, 1)

local gsub, find, type = truncating(string.gsub, 4, 4), string.find, type

local function unescape(character)
  if not find(character, '[%d%%]') then return character end
end

function string.gsub(text, pattern, replacement, limit)
  if type(replacement) == 'string' and find(replacement, '%%[^%d]') then
    replacement = gsub(replacement, '%%(.)', unescape)
  end
  return gsub(text, pattern, replacement, limit)
end
