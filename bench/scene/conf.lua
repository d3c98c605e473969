function lovr.conf(t)
  t.window = nil
  t.modules.headset = false
end
