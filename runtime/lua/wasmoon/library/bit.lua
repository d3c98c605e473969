-- LuaJIT's bit library: operations on signed 32-bit numbers.

local tointeger, tonumber, select = math.tointeger, tonumber, select

local MASK, SIGN, EXACT = 0xffffffff, 0x80000000, 1 << 51
local ROUNDER = 2 ^ 52 + 2 ^ 51 -- Adding and taking this away rounds half to even.

local function unsigned(x)
  local integer = tointeger(x)
  if integer and integer < EXACT and integer > -EXACT then return integer & MASK end
  local number = tonumber(x) or error(('bad argument to a bit operation (number expected, got %s)'):format(type(x)), 3)
  if number < EXACT and number > -EXACT then return tointeger(number + ROUNDER - ROUNDER) & MASK end
  -- Out here LuaJIT gives the sum's lowest bits, which are not the number's. Hashes depend on it.
  return (string.unpack('<I4', string.pack('<d', number + ROUNDER)))
end

local function signed(x) return ((x & MASK) ~ SIGN) - SIGN end

bit = {}

function bit.tobit(x) return signed(unsigned(x)) end
function bit.bnot(x) return signed(~unsigned(x)) end
function bit.lshift(x, n) return signed(unsigned(x) << (unsigned(n) & 31)) end
function bit.rshift(x, n) return signed(unsigned(x) >> (unsigned(n) & 31)) end
function bit.arshift(x, n) return signed(unsigned(x)) // (1 << (unsigned(n) & 31)) end

local function rotate(x, left) return signed(x << left | x >> (32 - left)) end

function bit.rol(x, n) return rotate(unsigned(x), unsigned(n) & 31) end
function bit.ror(x, n) return rotate(unsigned(x), -unsigned(n) & 31) end

function bit.bswap(x) return signed((string.unpack('<I4', string.pack('>I4', unsigned(x))))) end

local function folding(combine)
  return function(first, ...)
    local result = unsigned(first)
    for i = 1, select('#', ...) do result = combine(result, unsigned((select(i, ...)))) end
    return signed(result)
  end
end

bit.band = folding(function(a, b) return a & b end)
bit.bor = folding(function(a, b) return a | b end)
bit.bxor = folding(function(a, b) return a ~ b end)

function bit.tohex(x, width)
  width = signed(unsigned(width or 8))
  local digits = (width < 0 and '%08X' or '%08x'):format(unsigned(x))
  return digits:sub(9 - math.min(math.abs(width), 8))
end

package.loaded.bit = bit
