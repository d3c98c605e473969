function lovr.conf(t)
  t.headset.simulator.room = true
end
