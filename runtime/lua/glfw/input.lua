-- GLFW's keys, buttons, callbacks and joysticks, on top of lovr.system.

local glfw, kit = ...

local system, put = kit.system, kit.put

local RELEASE, PRESS, REPEAT = 0, 1, 2

-- Keys whose numbers follow one another, by the first number. Printable ones have their ASCII code.
local RUNS = {
  [32] = 'space', [39] = "'", [44] = ', - . / 0 1 2 3 4 5 6 7 8 9', [59] = ';', [61] = '=', [96] = '`',
  [65] = 'a b c d e f g h i j k l m n o p q r s t u v w x y z [ \\ ]',
  [256] = 'escape return tab backspace insert delete right left down up pageup pagedown home end',
  [280] = 'capslock scrolllock numlock',
  [290] = 'f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12',
  [320] = 'kp0 kp1 kp2 kp3 kp4 kp5 kp6 kp7 kp8 kp9 kp. kp/ kp* kp- kp+ kpenter kp=',
  [340] = 'lshift lctrl lalt lgui rshift rctrl ralt rgui'
}

local names, codes = {}, {}
for first, run in pairs(RUNS) do
  local code = first
  for name in run:gmatch('%S+') do names[code], codes[name], code = name, code, code + 1 end
end

function glfw.glfwGetKey(_, code) return names[code] and system.isKeyDown(names[code]) and PRESS or RELEASE end
function glfw.glfwGetMouseButton(_, button) return system.isMouseDown(button + 1) and PRESS or RELEASE end

-- Callbacks. As in LÖVR, setting one takes the place of the event that it would have led to.

local function modifiers()
  local sum = 0
  for index, name in ipairs({ 'shift', 'ctrl', 'alt', 'gui' }) do
    if system.isKeyDown('l' .. name, 'r' .. name) then sum = sum + 2 ^ (index - 1) end
  end
  return sum
end

local function flag(on) return on and 1 or 0 end

-- For each event: its callback, and how its values become that callback's arguments.
local EVENTS = {
  keypressed = { 'Key', function(key, code, again) return codes[key], code, again and REPEAT or PRESS, modifiers() end },
  keyreleased = { 'Key', function(key, code) return codes[key], code, RELEASE, modifiers() end },
  textinput = { 'Char', function(_, code) return code end },
  mousepressed = { 'MouseButton', function(_, _, button) return button - 1, PRESS, modifiers() end },
  mousereleased = { 'MouseButton', function(_, _, button) return button - 1, RELEASE, modifiers() end },
  mousemoved = { 'CursorPos', function(x, y) return x, y end },
  wheelmoved = { 'Scroll', function(x, y) return x, y end },
  resize = { 'WindowSize', system.getWindowDimensions },
  focus = { 'WindowFocus', flag }
}

local callbacks, diverting = {}, false

local function drain(event)
  local taken = {}
  for name, a, b, c, d in event.poll() do taken[#taken + 1] = { name, a, b, c, d } end
  return taken
end

local function divertEvents()
  local event, poll = require('lovr.event'), system.pollEvents
  function system.pollEvents(...)
    local earlier = drain(event)
    poll(...)
    local fresh = drain(event)
    for _, values in ipairs(earlier) do event.push(unpack(values, 1, 5)) end
    for _, values in ipairs(fresh) do
      local route = EVENTS[values[1]]
      local callback = route and callbacks[route[1]]
      if callback then callback(kit.window, route[2](unpack(values, 2, 5))) else event.push(unpack(values, 1, 5)) end
    end
  end
end

for _, route in pairs(EVENTS) do
  local kind = route[1]
  glfw['glfwSet' .. kind .. 'Callback'] = function(_, callback)
    if not diverting then divertEvents() end
    local previous = callbacks[kind]
    callbacks[kind], diverting = callback, true
    return previous
  end
end

-- Joysticks

-- Libraries ask about all sixteen, many times in a frame, so a reading is kept for a moment.
local FRESH_SECONDS = .002
local pads, readAt = {}, -math.huge

local function padAt(id)
  local now = require('lovr.timer').getTime()
  if now - readAt > FRESH_SECONDS then
    pads, readAt = {}, now
    for _, pad in ipairs(system.getGamepads()) do pads[pad.slot - 1] = pad end
  end
  return pads[id] or {}
end

function glfw.glfwJoystickPresent(id) return flag(padAt(id).slot) end
function glfw.glfwJoystickIsGamepad(id) return flag(padAt(id).standard) end
function glfw.glfwGetJoystickName(id) return padAt(id).name end
function glfw.glfwGetJoystickGUID(id) return padAt(id).guid end
function glfw.glfwGetGamepadName(id) return padAt(id).standard and padAt(id).name end

for name, field in pairs({ Axes = 'axes', Buttons = 'buttons', Hats = 'hats' }) do
  glfw['glfwGetJoystick' .. name] = function(id, count)
    local values, array = padAt(id)[field], {}
    put({ count }, values and #values or 0)
    for index, value in ipairs(values or {}) do array[index - 1] = tonumber(value) or flag(value) end
    return values and array
  end
end

-- Where each of GLFW's buttons is among those of lovr.system.getGamepads.
local BUTTONS = { 1, 2, 3, 4, 10, 11, 5, 7, 6, 8, 9, 12, 15, 13, 14 }

function glfw.glfwGetGamepadState(id, pointer)
  local standard, state = padAt(id).standard, kit.struct(pointer)
  if not standard then return 0 end
  for index, source in ipairs(BUTTONS) do state.buttons[index - 1] = flag(standard.buttons[source]) end
  -- GLFW's triggers rest at -1.
  for index, value in ipairs(standard.axes) do state.axes[index - 1] = index > 4 and value * 2 - 1 or value end
  return 1
end

function glfw.glfwUpdateGamepadMappings(text)
  system.addGamepadMappings(kit.text(text))
  readAt = -math.huge
  return 1
end
