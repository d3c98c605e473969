-- The parts of io and os that WebAssembly's C library lacks, or that Lua 5.1 does otherwise.

local host = ...

local execute, time, exit = os.execute, os.time, os.exit

io.stdout:setvbuf('line')
os.date = host.truncating(os.date, 2, 2)
os.tmpname = host.temporaryFile

if jit.os == 'Windows' then
  local getenv = os.getenv
  function os.getenv(name) return getenv(type(name) == 'string' and name:upper() or name) end
  -- Libraries tell Windows by this.
  package.config = '\\' .. package.config:sub(2) -- luacheck: ignore
end

function os.difftime(later, earlier) return later - (earlier or 0) end

function os.exit(code) exit(type(code) == 'number' and code // 1 or code) end

function os.time(date)
  if date == nil then return time() end
  local whole = {}
  for key, value in pairs(date) do whole[key] = type(value) == 'number' and value // 1 or value end
  return time(whole)
end

function os.execute(command)
  if command == nil then return 1 end
  local _, _, status = execute(command)
  return status
end

local function openAndUnlink(name, mode)
  local file, problem = io.open(name, mode)
  os.remove(name)
  return file, problem
end

function io.tmpfile() return openAndUnlink(os.tmpname(), 'w+b') end

-- The command runs to its end first, so there is no pipe to write to.
function io.popen(command, mode)
  if mode and mode:find('w') then error('io.popen can only read here: it cannot write to a command', 2) end
  local name = os.tmpname()
  execute((jit.os == 'Windows' and '(%s) > "%s"' or '(%s\n) > "%s"'):format(command, name))
  return openAndUnlink(name, 'rb')
end
