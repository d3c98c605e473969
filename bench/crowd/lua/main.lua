-- 2,000 objects move for 10,000 frames, making garbage as projects do. Prints the milliseconds of the
-- median frame and of the 99.9th percentile, without the submit: their gap bounds any pause.

local FRAMES = 10000

local pass = lovr.graphics.newPass({ lovr.graphics.newTexture(16, 16, { mipmaps = false }), samples = 1 })
local walkers, durations = {}, {}
for i = 1, 2000 do walkers[i] = { position = Vec3(i % 50 - 25, i / 50 - 20, -40), heading = i } end

function lovr.update()
  local began = lovr.timer.getTime()
  pass:reset()
  for _, walker in ipairs(walkers) do
    walker.heading = walker.heading + .02
    local facing = quat(walker.heading, 0, 0, 1)
    walker.position:add(facing * vec3(.01, 0, 0))
    pass:plane(walker.position, vec2(.4), facing)
  end
  table.insert(durations, 1000 * (lovr.timer.getTime() - began))
  lovr.graphics.submit(pass)
  if #durations < FRAMES then return end
  table.sort(durations)
  print(durations[FRAMES / 2] .. ' ' .. durations[FRAMES - FRAMES / 1000])
  lovr.event.quit()
end
