-- Lua 5.1's strings: counts may have fractions.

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
