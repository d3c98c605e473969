function lovr.conf(t)
  t.window.title = 'Tone mapping'
  t.window.width, t.window.height = 1024, 576
  t.window.resizable = true
end
