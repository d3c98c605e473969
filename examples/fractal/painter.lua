local image, rows, finished = ...

local STEPS = 120
local size = image:getWidth()

local function color(column, row)
  local x, y = (row / size - .5) * 2.2 + (column / size - .5) * 1.7, (column / size - .5) * 2.2 - (row / size - .5) * 1.7
  local step = 0
  while step < STEPS and x * x + y * y < 16 do
    x, y, step = x * x - y * y - .79, 2 * x * y + .15, step + 1
  end
  local glow = step / STEPS
  return .06 + glow ^ 1.2, .06 + .85 * glow ^ 1.8, .11 + .9 * glow ^ .7 * (1 - .5 * glow), 1
end

for row in function() return rows:pop() end do
  image:mapPixel(color, 0, row, size, 1)
  finished:push(row)
end
