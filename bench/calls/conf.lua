function lovr.conf(t)
  t.window = nil
  t.modules.headset, t.modules.physics = false, false
end
