function lovr.conf(t)
  t.modules.headset, t.window = false, nil
end
