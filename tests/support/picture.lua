-- Draws into small canvases whose units are pixels, and reads them back as values to compare.
local picture = {}

local g = lovr.graphics

function picture.texture(width, height, options)
  options = options or {}
  options.usage = options.usage or { 'sample', 'render', 'transfer' }
  if options.linear == nil then options.linear = true end
  if options.layers then return g.newTexture(width, height, options.layers, options) end
  return g.newTexture(width, height, options)
end

-- x runs right and y down from the top left corner. z = 0 is at depth 0.5, and -z is in front.
function picture.camera(pass)
  local width, height = pass:getDimensions()
  for view = 1, pass:getViewCount() do
    pass:setProjection(view, mat4():orthographic(0, width, 0, height, -100, 100))
  end
  return pass
end

function picture.pass(width, height, canvas)
  canvas = canvas or {}
  canvas[1] = canvas[1] or picture.texture(width, height)
  canvas.samples = canvas.samples or 1
  return picture.camera(g.newPass(canvas)), canvas[1]
end

function picture.rectangle(pass, x, y, width, height, z)
  pass:plane(x + width / 2, y + height / 2, z or 0, width, height)
end

function picture.pixel(texture, x, y, layer, mipmap)
  return { texture:getPixels(x or 0, y or 0, layer, mipmap, 1, 1):getPixel(0, 0) }
end

local LETTERS = { [0] = '.', 'r', 'g', 'y', 'b', 'm', 'c', 'w' }

-- A letter for each pixel's nearest pure color, with a space between rows.
function picture.letters(texture, layer, mipmap)
  local image, rows = texture:getPixels(0, 0, layer, mipmap), {}
  for y = 0, image:getHeight() - 1 do
    local row = ''
    for x = 0, image:getWidth() - 1 do
      local red, green, blue = image:getPixel(x, y)
      row = row .. LETTERS[(red > .5 and 1 or 0) + (green > .5 and 2 or 0) + (blue > .5 and 4 or 0)]
    end
    rows[#rows + 1] = row
  end
  return table.concat(rows, ' ')
end

-- The reverse of `letters`.
function picture.image(text, format)
  local rows = {}
  for row in text:gmatch('%S+') do rows[#rows + 1] = row end
  local image = lovr.data.newImage(#rows[1], #rows, format)
  image:mapPixel(function(x, y)
    local bits = ('.rgybmcw'):find(rows[y + 1]:sub(x + 1, x + 1), 1, true) - 1
    return bits % 2, math.floor(bits / 2) % 2, math.floor(bits / 4), 1
  end)
  return image
end

function picture.draw(width, height, draw, canvas)
  local pass, texture = picture.pass(width, height, canvas)
  draw(pass)
  g.submit(pass)
  return picture.letters(texture), texture, pass
end

return picture
