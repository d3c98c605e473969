-- What a call from Lua into lovr costs, as a multiple of a call to a small Lua function.

local REPEATS, ROUNDS = 20000, 21

local function nanoseconds(work, calls)
  local times = {}
  for round = 1, ROUNDS do
    local start = lovr.timer.getTime()
    work()
    times[round] = lovr.timer.getTime() - start
  end
  table.sort(times)
  return times[math.ceil(ROUNDS / 2)] * 1e9 / (REPEATS * calls)
end

function lovr.load()
  local pass = lovr.graphics.newPass(lovr.graphics.newTexture(8, 8))
  local up, turn = vec3(0, 1, 0), quat(1, 1, 0, 0)
  local function blend(a, b, t) return a + (b - a) * t end

  local workloads = {
    { 'a Lua function', 1, function()
      for i = 1, REPEATS do blend(i, 2, .5) end
    end },
    { 'vector arithmetic', 4, function()
      for i = 1, REPEATS do (turn * vec3(i, 0, 1) - up):normalize() end
    end },
    { 'recording a Pass', 2, function()
      pass:reset()
      for i = 1, REPEATS do
        pass:setColor(1, 1 / i, 0)
        pass:box(i, 0, 0, 1, 2, 3, i, 1, 0, 0)
      end
    end },
  }

  local baseline
  for _, workload in ipairs(workloads) do
    local time = nanoseconds(workload[3], workload[2])
    baseline = baseline or time
    print(('%-18s %4.0f ns a call  %4.1f x'):format(workload[1], time, time / baseline))
  end
  lovr.graphics.submit(pass)
  print(('%d boxes took %d GPU draw(s)'):format(REPEATS, pass:getStats().batches))
  lovr.event.quit()
end
