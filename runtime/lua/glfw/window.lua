-- GLFW's window, monitor and cursor functions, on top of lovr.system.

local glfw, kit = ...

local system, put, handle = kit.system, kit.put, kit.handle

local TRUE, DECORATED, CURSOR_MODE, RAW_MOTION = 1, 0x20005, 0x33001, 0x33005
local NORMAL, HIDDEN, DISABLED = 0x34001, 0x34002, 0x34003
local FIRST_SHAPE = 0x36001
local SHAPES = { 'arrow', 'text', 'crosshair', 'hand', 'horizontal', 'vertical', 'falling', 'rising', 'move', 'forbidden' }

function glfw.glfwInit() return TRUE end
function glfw.os_get_glfw_window() return kit.window end
glfw.glfwGetCurrentContext = glfw.os_get_glfw_window

function glfw.glfwGetTime() return require('lovr.timer').getTime() end
function glfw.glfwGetClipboardString() return system.getClipboardText() end
function glfw.glfwSetClipboardString(_, text) system.setClipboardText(kit.text(text)) end

-- The window

function glfw.glfwGetWindowPos(_, x, y) put({ x, y }, system.getWindowPosition()) end
function glfw.glfwSetWindowPos(_, x, y) system.setWindowPosition(x, y) end
function glfw.glfwGetWindowSize(_, width, height) put({ width, height }, system.getWindowDimensions()) end
function glfw.glfwSetWindowSize(_, width, height) system.setWindowDimensions(width, height) end
function glfw.glfwSetWindowTitle(_, title) system.setWindowTitle(kit.text(title)) end

function glfw.glfwGetFramebufferSize(_, width, height)
  local density = system.getWindowDensity()
  put({ width, height }, system.getWindowWidth() * density, system.getWindowHeight() * density)
end

local decorated = true

local attributes = {
  [0x20001] = system.isWindowFocused,
  [0x20004] = system.isWindowVisible,
  [DECORATED] = function() return decorated end
}

function glfw.glfwGetWindowAttrib(_, attribute)
  local get = attributes[attribute] or kit.refuse(('the window attribute 0x%x'):format(attribute))
  return get() and 1 or 0
end

function glfw.glfwSetWindowAttrib(_, attribute, value)
  if attribute ~= DECORATED then kit.refuse(('the window attribute 0x%x'):format(attribute)) end
  decorated = value and value ~= 0
  system.setWindowBorder(decorated)
end

-- Monitors

local monitors = {}

local function monitorAt(index)
  monitors[index] = monitors[index] or handle(index)
  return monitors[index]
end

local function screenOf(monitor)
  return system.getScreens()[kit.valueOf(monitor) or 0] or error('that is not a monitor')
end

function glfw.glfwGetPrimaryMonitor() return monitorAt(1) end
function glfw.glfwGetMonitorName(monitor) return screenOf(monitor).name end

function glfw.glfwGetMonitors(count)
  local all, screens = {}, system.getScreens()
  for index = 1, #screens do all[index - 1] = monitorAt(index) end
  put({ count }, #screens)
  return all
end

function glfw.glfwGetMonitorPos(monitor, x, y)
  local screen = screenOf(monitor)
  put({ x, y }, screen.x, screen.y)
end

function glfw.glfwGetVideoMode(monitor)
  local mode = screenOf(monitor)
  mode.redBits, mode.greenBits, mode.blueBits, mode[0] = 8, 8, 8, mode
  return mode
end

function glfw.glfwGetWindowMonitor()
  if not system.isWindowFullscreen() then return nil end
  local x, y = system.getWindowPosition()
  for index, screen in ipairs(system.getScreens()) do
    if screen.x == x and screen.y == y then return monitorAt(index) end
  end
  return monitorAt(1)
end

function glfw.glfwSetWindowMonitor(_, monitor, x, y, width, height)
  system.setWindowFullscreen(false)
  if monitor == nil then
    system.setWindowDimensions(width, height)
    system.setWindowPosition(x, y)
  else
    local screen = screenOf(monitor)
    system.setWindowPosition(screen.x, screen.y)
    system.setWindowFullscreen(true)
  end
end

-- The cursor

local hidden, cursor = false, { 'arrow' }

local function showCursor()
  if hidden then system.setCursor('none') else system.setCursor(unpack(cursor)) end
end

function glfw.glfwGetCursorPos(_, x, y) put({ x, y }, system.getMousePosition()) end
function glfw.glfwSetCursorPos(_, x, y) system.setMousePosition(x, y) end

-- A captured mouse always reports raw motion.
function glfw.glfwRawMouseMotionSupported() return TRUE end

function glfw.glfwGetInputMode(_, mode)
  if mode == RAW_MOTION then return TRUE end
  if mode ~= CURSOR_MODE then kit.refuse(('the input mode 0x%x'):format(mode)) end
  return system.getMouseMode() == 'relative' and DISABLED or hidden and HIDDEN or NORMAL
end

function glfw.glfwSetInputMode(_, mode, value)
  if mode == RAW_MOTION then return end
  if mode ~= CURSOR_MODE then kit.refuse(('the input mode 0x%x'):format(mode)) end
  if value < NORMAL or value > DISABLED then kit.refuse(('the cursor mode 0x%x'):format(value)) end
  hidden = value == HIDDEN
  system.setMouseMode(value == DISABLED and 'relative' or 'normal')
  showCursor()
end

local standardCursors = {}

function glfw.glfwCreateStandardCursor(shape)
  local name = SHAPES[shape - FIRST_SHAPE + 1]
  if not name then return nil end
  standardCursors[name] = standardCursors[name] or handle({ name })
  return standardCursors[name]
end

function glfw.glfwCreateCursor(picture, x, y)
  local data = require('lovr.data')
  local pixels = data.newBlob(kit.text(picture.pixels, picture.width * picture.height * 4))
  return handle({ data.newImage(picture.width, picture.height, 'rgba8', pixels), x, y })
end

function glfw.glfwDestroyCursor(old)
  local found = kit.valueOf(old)
  if found and not standardCursors[found[1]] then kit.forget(old) end
end

function glfw.glfwSetCursor(_, new)
  cursor = new == nil and { 'arrow' } or kit.valueOf(new) or error('that is not a cursor')
  showCursor()
end
