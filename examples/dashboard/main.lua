-- A glass dashboard with a dial and a live graph, drawn in 2D over a tunnel of rings.

local Canvas = require 'engine/canvas'

local DIAL_FROM, DIAL_SWEEP = .75 * math.pi, 1.5 * math.pi

local function speedAt(time)
  return .62 + .2 * math.sin(time * .7) + .1 * math.sin(time * 2.3)
end

local function gradient(x1, y1, x2, y2, from, to)
  local result = Canvas.createLinearGradient(x1, y1, x2, y2)
  Canvas.colorStop(result, 0, unpack(from))
  Canvas.colorStop(result, 1, unpack(to))
  return result
end

local function label(text, font, x, y, alpha)
  Canvas.setFont(font .. ' "Varela Round"')
  Canvas.setFillColor(235, 242, 255, alpha)
  Canvas.fillText(text, x, y)
end

-- Leaves the origin at the card's corner, and drawing clipped to it, until restoreState.
local function card(x, y, width, height)
  Canvas.saveState()
  Canvas.translate(x, y)
  Canvas.beginPath()
  Canvas.roundRect(0, 0, width, height, 18)
  Canvas.setGradientActive(gradient(0, 0, 0, height, { 40, 48, 92, .85 }, { 12, 14, 34, .9 }))
  Canvas.fill()
  Canvas.setStrokeColor(255, 255, 255, .25)
  Canvas.stroke()
  Canvas.clip()
end

local function dial(speed)
  Canvas.setLineCap('round')
  Canvas.setLineWidth(12)
  Canvas.beginPath()
  Canvas.arc(110, 108, 76, DIAL_FROM, DIAL_FROM + DIAL_SWEEP)
  Canvas.setStrokeColor(255, 255, 255, .1)
  Canvas.stroke()

  Canvas.setTextAlign('center')
  label(('%.0f'):format(speed * 400), '46px', 110, 120, 1)
  label('km/h', '16px', 110, 172, .6)

  Canvas.setShadowColor(120, 170, 255, .8)
  Canvas.setShadowBlurLevel(16)
  Canvas.beginPath()
  Canvas.arc(110, 108, 76, DIAL_FROM, DIAL_FROM + DIAL_SWEEP * speed)
  Canvas.setGradientActive(gradient(30, 0, 190, 0, { 60, 230, 255 }, { 255, 90, 190 }), 'stroke')
  Canvas.stroke()
end

local function graph(time)
  label('The last twelve seconds', '16px', 20, 32, .6)
  Canvas.beginPath()
  for x = -4, 344, 4 do Canvas.lineTo(x, 150 - 110 * speedAt(time - (340 - x) / 340 * 12)) end
  Canvas.setStrokeColor(60, 230, 255)
  Canvas.setLineWidth(3)
  Canvas.stroke()
  Canvas.lineTo(344, 150)
  Canvas.lineTo(-4, 150)
  Canvas.setGradientActive(gradient(0, 50, 0, 150, { 60, 230, 255, .45 }, { 60, 230, 255, 0 }))
  Canvas.fill()
end

function lovr.rendergui()
  local time, width, height = lovr.timer.getTime(), Canvas.getWidth(), Canvas.getHeight()
  Canvas.clear()
  card(32, height - 232, 220, 200)
  dial(speedAt(time))
  Canvas.restoreState()
  card(width - 372, height - 182, 340, 150)
  graph(time)
  Canvas.restoreState()
end

local traveled = 0

function lovr.load()
  lovr.graphics.setBackgroundColor(0x070818)
end

function lovr.update(dt)
  traveled = traveled + speedAt(lovr.timer.getTime()) * dt * 6
end

function lovr.draw(pass)
  for ring = 1, 36 do
    local ahead = ring - traveled % 1
    local hue, light = .5 + .5 * math.sin((ahead + traveled) * .35), 1 - ahead / 38
    pass:setColor((.25 + .75 * hue) * light, (.9 - .55 * hue) * light, light)
    pass:torus(ahead ^ 2 * .004, 1.7 + ahead ^ 2 * .002, -ahead, 2.6, .025)
  end
end
