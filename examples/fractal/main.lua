-- Threads paint a Julia set into one shared Image, a row at a time, while the frames go on.

local SIZE = 384

local image = lovr.data.newImage(SIZE, SIZE)
local rows, finished = lovr.thread.newChannel(), lovr.thread.newChannel()
local texture
local painted = 0

function lovr.load()
  lovr.graphics.setBackgroundColor(0x10101c)
  texture = lovr.graphics.newTexture(image, { usage = { 'sample', 'transfer' }, mipmaps = false })

  for y = 0, SIZE - 1 do rows:push(y) end
  for _ = 1, math.min(lovr.system.getCoreCount(), 4) do
    lovr.thread.newThread('painter.lua'):start(image, rows, finished)
  end

  -- Open on a picture that is half done.
  while painted < SIZE / 2 and finished:pop(10) do painted = painted + 1 end
  texture:setPixels(image)
end

function lovr.update()
  local before = painted
  while finished:pop() do painted = painted + 1 end
  if painted > before then texture:setPixels(image) end
end

function lovr.draw(pass)
  pass:draw(texture, 0, 1.8, -2, 2.4)
  pass:text(('%d of %d rows'):format(painted, SIZE), 0, .45, -2, .12)
end
