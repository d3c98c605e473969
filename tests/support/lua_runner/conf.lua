function lovr.conf(t)
  t.identity = 'tests'
  t.window = nil
  t.headset.drivers = { 'simulator' }

  -- A test file may change these in a line such as "-- conf: t.version = '0.18.0'".
  for line in io.lines(arg[1]) do
    local change = line:match('^%-%- conf: (.*)')
    if change then assert(loadstring('local t = ... ' .. change))(t) end
  end
end
