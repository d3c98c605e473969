-- The Lua half of a host function.

local error, rawequal, select, sethook = error, rawequal, select, debug.sethook

-- A host function that fails returns this, and then its error.
local raised = {}

local function check(...)
  if rawequal((...), raised) then error(select(2, ...), 0) end
  return ...
end

local function raising(call)
  return function(...) return check(call(...)) end
end

local function interrupt() error('the run has ended', 0) end

-- Makes every instruction raise, so that no pcall can keep Lua running.
local function halt() sethook(interrupt, '', 1) end

return { raised = raised, raising = raising, halt = halt }
