-- Many projects carry lovr-mouse, which reaches GLFW through the ffi. There is no GLFW here.

local function standIn()
  local system = lovr.system
  local mouse = {
    getX = system.getMouseX,
    getY = system.getMouseY,
    getPosition = system.getMousePosition,
    getScale = system.getWindowDensity
  }
  function mouse.isDown(button, ...)
    return button ~= nil and (system.isMouseDown(button) or mouse.isDown(...))
  end
  function mouse.getRelativeMode() return system.getMouseMode() == 'relative' end
  function mouse.setRelativeMode(enable) system.setMouseMode(enable and 'relative' or 'normal') end
  for _, name in ipairs({ 'setX', 'setY', 'setPosition', 'newCursor', 'getSystemCursor', 'setCursor' }) do
    mouse[name] = function() error("lovr-mouse's " .. name .. ' needs GLFW, which this runtime does not use', 2) end
  end
  return mouse
end

-- A project's own file is used if it gets by without GLFW.
package.preload['lovr-mouse'] = function(name)
  local loader = package.loaders[2](name)
  if type(loader) ~= 'function' then loader = package.loaders[3](name) end
  if type(loader) ~= 'function' then error(("module '%s' not found"):format(name), 3) end
  local ok, module = pcall(loader, name)
  if ok then return module end
  local problem = tostring(module)
  if not (problem:find("require 'ffi' needs LuaJIT", 1, true) or problem:lower():find('glfw')) then error(module, 0) end
  return standIn()
end
