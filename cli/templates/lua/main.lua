local angle = 0

function lovr.load()
  lovr.graphics.setBackgroundColor(0x1b1b2b)
end

function lovr.update(dt)
  angle = angle + dt
end

function lovr.draw(pass)
  pass:text('Edit main.lua, and save', 0, 2.4, -3, .2)
  pass:setShader('normal')
  pass:cube(0, 1.5, -3, .7, angle, 1, 1, 0)
end
