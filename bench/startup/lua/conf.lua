function lovr.conf(t) t.window = nil end
