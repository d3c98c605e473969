function lovr.conf(t)
  t.modules.audio, t.modules.headset, t.window = false, false, nil
end
