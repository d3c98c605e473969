-- lua: wasmoon
-- Where the Lua in WebAssembly does otherwise than LuaJIT.

test('A module that fails can be required again, and a loop is named', function()
  local tries = 0
  package.preload.flaky = function() tries = tries + 1 return tries > 1 or error('not yet') end
  expect.raises(function() require 'flaky' end, 'not yet')
  expect.equal(require 'flaky', true)
  package.preload.snake = function() return require 'snake' end
  expect.raises(function() require 'snake' end, "module 'snake' requires itself")
end)

test('ffi says why it is missing, and jit that it is off', function()
  expect.raises(function() require 'ffi' end, "wasmoon_test.lua:14: require 'ffi' needs LuaJIT")
  expect.equal({ jit.status(), type(jit.os) }, { false, 'string' })
end)

test('A command cannot be written to', function()
  expect.raises(function() io.popen('cat', 'w') end, 'can only read')
end)
