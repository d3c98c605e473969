-- The math functions of Lua 5.1.

local abs, exp, floor, log, huge = math.abs, math.exp, math.floor, math.log, math.huge
local fmod, random, randomseed = math.fmod, math.random, math.randomseed

math.atan2 = math.atan

function math.pow(base, exponent) return base ^ exponent end
function math.log10(x) return log(x, 10) end
function math.sinh(x) return abs(x) < 1e-5 and x or (exp(x) - exp(-x)) / 2 end
function math.cosh(x) return (exp(x) + exp(-x)) / 2 end
function math.tanh(x) return abs(x) < 1e-5 and x or 1 - 2 / (exp(2 * x) + 1) end

-- Integers would raise on a divisor of zero.
function math.fmod(x, y) return fmod(x + 0.0, y) end

-- In two steps, since the whole power can overflow where the result does not.
function math.ldexp(mantissa, exponent)
  local half = exponent // 2
  return mantissa * 2 ^ half * 2 ^ (exponent // 1 - half)
end

function math.frexp(x)
  if x == 0 or x ~= x or abs(x) == huge then return x, 0 end
  local exponent = floor(log(abs(x), 2)) + 1
  local mantissa = math.ldexp(x, -exponent)
  if abs(mantissa) < .5 then return mantissa * 2, exponent - 1 end
  if abs(mantissa) >= 1 then return mantissa / 2, exponent + 1 end
  return mantissa, exponent
end

-- LuaJIT takes any numbers here, and an empty range is no error.
function math.random(low, high)
  if low == nil then return random() end
  if high == nil then low, high = 1, low end
  return floor(random() * (high - low + 1)) + low
end

function math.randomseed(seed)
  local number = tonumber(seed) or error("bad argument #1 to 'randomseed' (number expected)", 2)
  randomseed((string.unpack('i8', string.pack('d', number))))
end

-- As in LuaJIT, a project that never seeds gets the same numbers on every run.
randomseed(0)
