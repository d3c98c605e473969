-- The math functions of Lua 5.1.

local host = ...

local abs, exp, floor, log, huge = math.abs, math.exp, math.floor, math.log, math.huge
local fmod = math.fmod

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

math.random, math.randomseed = host.random, host.randomseed
