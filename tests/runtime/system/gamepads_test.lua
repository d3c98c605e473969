-- lua: luajit
-- The ffi plugs SDL's own virtual device into the SDL that the runtime reads.

local ffi = require 'ffi'

ffi.cdef [[
  int SDL_JoystickAttachVirtual(int type, int axes, int buttons, int hats);
  int SDL_JoystickDetachVirtual(int index);
  void* SDL_JoystickOpen(int index);
  int SDL_JoystickSetVirtualAxis(void* joystick, int axis, int16_t value);
  int SDL_JoystickSetVirtualButton(void* joystick, int button, uint8_t value);
  int SDL_JoystickSetVirtualHat(void* joystick, int hat, uint8_t value);
  typedef struct { unsigned char buttons[15]; float axes[6]; } GLFWgamepadstate;
]]

local sdl, C, system = ffi.load('libSDL2-2.0.so.0'), ffi.C, lovr.system
local before = #system.getGamepads()
local index = sdl.SDL_JoystickAttachVirtual(0, 2, 3, 1)
local joystick = sdl.SDL_JoystickOpen(index)

local function pad() return system.getGamepads()[before + 1] end

test('A device reports its axes, buttons and hats', function()
  pad()
  sdl.SDL_JoystickSetVirtualAxis(joystick, 0, -32768)
  sdl.SDL_JoystickSetVirtualAxis(joystick, 1, 32767)
  sdl.SDL_JoystickSetVirtualButton(joystick, 2, 1)
  sdl.SDL_JoystickSetVirtualHat(joystick, 0, 3)
  local read = pad()
  expect.equal({ read.axes, read.buttons, read.hats, #read.guid }, { { -1, 1 }, { false, false, true }, { 3 }, 32 })
end)

test('A mapping gives it the standard layout, unless that is for another system', function()
  local line = pad().guid .. ',Test pad,leftshoulder:b2,righty:a0,lefttrigger:a1,'
  system.addGamepadMappings('# Two lines\r\n' .. line .. '\r\n' .. pad().guid .. ',Other,a:b2,platform:Amiga,\n')
  pad() -- SDL puts the triggers at rest when it first applies a mapping.
  local standard = pad().standard
  expect.equal({ standard.axes, standard.buttons[10], standard.buttons[1] }, { { 0, 0, 0, -1, 1, 0 }, true, false })
  expect.raises(function() system.addGamepadMappings('\nnonsense') end, 'cannot read the mapping on line 2')
end)

test("GLFW's joystick functions read the same device", function()
  local count, state = ffi.new('int[1]'), ffi.new('GLFWgamepadstate')
  expect.equal({ C.glfwJoystickPresent(before), C.glfwJoystickPresent(before + 1) }, { 1, 0 })
  expect.equal({ C.glfwGetJoystickButtons(before, count)[2], count[0] }, { 1, 3 })
  expect.equal(C.glfwGetGamepadState(before, state), 1)
  expect.equal({ state.buttons[4], state.axes[3], state.axes[4], state.axes[5] }, { 1, -1, 1, -1 })
end)

test('An unplugged device is gone', function()
  sdl.SDL_JoystickDetachVirtual(index)
  expect.equal(#system.getGamepads(), before)
end)
