-- What projects ask of GLFW through the ffi. The window is off screen here.

local loadedAtFirst = vec3(1) + vec3(2) and package.loaded.ffi

-- The runner's chunks have no file in the project, so the ffi is asked for by one that names GLFW.
local ffi = loadstring("local ffi = require 'ffi' return ffi -- for glfwInit")()
local C, system = ffi.load('glfw3'), lovr.system

ffi.cdef [[
  enum { GLFW_CURSOR = 0x00033001, /* modes */ GLFW_CURSOR_NORMAL = 0x34001, GLFW_CURSOR_HIDDEN, GLFW_CURSOR_DISABLED };
  typedef struct GLFWwindow GLFWwindow;
  typedef struct { int width, height; unsigned char* pixels; } GLFWimage;
]]

system.openWindow({ width = 64, height = 32 })
local window = ffi.C.os_get_glfw_window()

local function pair(kind, get, from)
  local a, b = ffi.new(kind .. '[1]'), ffi.new(kind .. '[1]')
  get(from or window, a, b)
  return { a[0], b[0] }
end

test('The ffi is not among the loaded modules until a project requires it', function()
  expect.equal(loadedAtFirst, nil)
end)

test('The cursor mode is the mouse mode', function()
  C.glfwSetInputMode(window, C.GLFW_CURSOR, C.GLFW_CURSOR_DISABLED)
  expect.equal({ system.getMouseMode(), C.glfwGetInputMode(window, C.GLFW_CURSOR) }, { 'relative', 0x34003 })
  C.glfwSetInputMode(window, C.GLFW_CURSOR, C.GLFW_CURSOR_HIDDEN)
  expect.equal({ system.getMouseMode(), C.glfwGetInputMode(window, C.GLFW_CURSOR) }, { 'normal', 0x34002 })
end)

test('Results come through pointers, which may be missing', function()
  C.glfwSetCursorPos(window, 3.5, 7)
  expect.equal(pair('double', C.glfwGetCursorPos), { 3.5, 7 })
  expect.equal(pair('int', C.glfwGetCursorPos), { 3, 7 })
  local y = ffi.new('double[1]')
  C.glfwGetCursorPos(window, nil, y)
  expect.equal(y[0], 7)
end)

test('The window moves, resizes, and covers a monitor', function()
  local count = ffi.new('int[1]')
  local monitor = C.glfwGetMonitors(count)[0]
  expect.equal({ count[0], monitor == C.glfwGetPrimaryMonitor(), C.glfwGetVideoMode(monitor).width }, { 1, true, 1920 })
  C.glfwSetWindowMonitor(window, monitor, 0, 0, 1920, 1080, 60)
  expect.equal({ system.isWindowFullscreen(), C.glfwGetWindowMonitor(window) == monitor }, { true, true })
  C.glfwSetWindowMonitor(window, nil, 5, 6, 100, 50, 0)
  system.pollEvents()
  expect.equal({ pair('int', C.glfwGetWindowPos), pair('int', C.glfwGetWindowSize) }, { { 5, 6 }, { 100, 50 } })
  expect.equal({ lovr.event.poll()() }, { 'resize', 100, 50 })
end)

test('A callback gets the events of its kind from the window, and the queue keeps the rest', function()
  local heard
  C.glfwSetWindowSizeCallback(window, function(...) heard = { ... } end)
  lovr.event.push('resize', 1, 2)
  C.glfwSetWindowSize(window, 20, 10)
  system.pollEvents()
  local poll = lovr.event.poll()
  expect.equal({ heard, { poll() }, { (poll()) } }, { { window, 20, 10 }, { 'resize', 1, 2 }, {} })
end)

test('Cursors are pointers that the collector can free', function()
  C.glfwSetCursor(window, ffi.gc(C.glfwCreateStandardCursor(0x36004), C.glfwDestroyCursor))
  C.glfwSetCursor(window, nil)
  expect.equal(C.glfwCreateStandardCursor(1) == nil, true)
  expect.raises(function() C.glfwSetCursor(window, ffi.cast('void*', 999)) end, 'that is not a cursor')
end)

test('A cursor may be a picture', function()
  local image, setCursor, shown = lovr.data.newImage(2, 1), system.setCursor, nil
  image:setPixel(1, 0, 1, 0, 1, 1)
  local cursor = C.glfwCreateCursor(ffi.new('GLFWimage', 2, 1, image:getPointer()), 1, 0)
  C.glfwSetInputMode(window, C.GLFW_CURSOR, C.GLFW_CURSOR_NORMAL)
  function system.setCursor(picture, x, y) shown = { x, y, picture:getPixel(1, 0) } end
  C.glfwSetCursor(window, cursor)
  system.setCursor = setCursor
  expect.equal(shown, { 1, 0, 1, 0, 1, 1 })
end)

test('The rest of GLFW says that it is missing', function()
  expect.raises(function() C.glfwSwapBuffers(window) end, 'glfwSwapBuffers is a part of GLFW that this runtime does not')
  expect.raises(function() C.glfwSetWindowAttrib(window, 0x20007, 1) end, 'the window attribute 0x20007 is a part')
end)

test('A cursor picture is checked', function()
  local image = lovr.data.newImage(4, 4)
  expect.raises(function() system.setCursor(image, 4, 0) end, 'pixel 4, 0 is outside the 4x4 image')
  expect.raises(function() system.setCursor(lovr.data.newImage(4, 4, 'r8')) end, 'must be rgba8, not r8')
end)
