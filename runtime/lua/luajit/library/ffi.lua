-- Adds the stand-in for GLFW to ffi.C, and to what ffi.load gives for GLFW's library.

local host = ...

local ffi = require 'ffi'

-- Projects look in package.loaded to tell whether they have made their declarations yet. So the
-- runtime's own Lua takes the library from package.preload, and leaves no trace there.
package.loaded.ffi, package.preload.ffi = nil, function() return ffi end

local C, loadLibrary, sub, type = ffi.C, ffi.load, string.sub, type
local glfw

local function openGlfw(open, ...) return assert(loadstring(open, '=[lovr]'))(ffi, ...) end

-- For a name that is a constant, the compiler folds all of this away.
ffi.C = setmetatable({}, {
  __newindex = C,
  __index = function(_, name)
    if type(name) ~= 'string' or sub(name, 1, 4) ~= 'glfw' and name ~= 'os_get_glfw_window' then return C[name] end
    glfw = glfw or openGlfw(host.glfwSources())
    return glfw[name]
  end
})

function ffi.load(name, ...)
  if type(name) == 'string' and (name:match('[^/\\]*$'):gsub('^lib', '')):find('^glfw') then return ffi.C end
  return loadLibrary(name, ...)
end
