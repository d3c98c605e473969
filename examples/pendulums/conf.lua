function lovr.conf(t)
  t.window.title = 'Pendulums'
  t.window.width, t.window.height = 1024, 576
  t.window.resizable = true
end
