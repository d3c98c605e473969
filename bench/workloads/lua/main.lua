-- Times the workload that the first argument names, and prints its median milliseconds and its checksum.
-- It runs on LÖVR too.

local UNTIMED, TIMED = 5, 15

local function report(name)
  local work, checksum = require('workloads')[name]()
  local durations = {}
  for turn = 1, UNTIMED + TIMED do
    local began = lovr.timer.getTime()
    work(turn)
    lovr.math.drain()
    if turn > UNTIMED then table.insert(durations, 1000 * (lovr.timer.getTime() - began)) end
  end
  table.sort(durations)
  print(durations[(TIMED + 1) / 2] .. ' ' .. checksum())
end

function lovr.load(arg)
  report(arg[1])
  lovr.event.quit()
end

function lovr.errhand(message) io.stderr:write(message, '\n') end
