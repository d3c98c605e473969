function lovr.conf(t)
  t.window.title = 'Meadow'
  t.window.width, t.window.height = 1024, 576
  t.window.resizable = true
end
