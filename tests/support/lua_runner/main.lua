-- Runs the test file named by arg[1], and writes each title and its problem (if any) to arg[2].
-- A test file can require the Lua files beside it, and those in tests/support.

local tests = {}

rawset(_G, 'expect', require 'expect')
rawset(_G, 'test', function(title, body) tests[#tests + 1] = { title = title, body = body } end)

function lovr.load(arg)
  local folder, name = arg[1]:match('^(.*)[/\\](.-)$')
  package.path = ('%s/?.lua;%s/../?.lua'):format(folder, lovr.filesystem.getSource())
  local source = assert(io.open(arg[1], 'rb'))
  assert(loadstring(source:read('*a'), '@' .. name))()
  source:close()

  local report = assert(io.open(arg[2], 'wb'))
  for _, case in ipairs(tests) do
    local ok, problem = xpcall(case.body, debug.traceback)
    report:write(case.title, '\31', ok and '' or tostring(problem), '\30')
  end
  report:close()
  lovr.event.quit()
end
