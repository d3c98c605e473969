-- Fits LuaJIT into a process that is not its own.

local host = ...

-- Otherwise what Lua prints to a pipe would come after what the runtime prints later. Windows
-- takes 'line' to mean 'full'.
io.stdout:setvbuf(jit.os == 'Windows' and 'no' or 'line')

-- The run ends, and saves its files. The process may have more to do.
function os.exit(code)
  host.exit(code == false and 1 or math.floor(tonumber(code) or 0))
end

-- A plugin looks for Lua's functions among the process's global symbols.
package.loadlib(host.libraryFile(), '*')

-- Every draw and vector is inlined into the project's traces, which outgrow the defaults.
if jit.opt then
  jit.opt.start('maxtrace=8000', 'maxrecord=16000', 'maxsnap=2000', 'maxirconst=2000', 'maxmcode=16384')
end
