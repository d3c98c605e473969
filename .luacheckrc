std = 'luajit'
max_line_length = 130
codes = true
exclude_files = { 'node_modules', '.deno', '**/generated' }

-- A project assigns its callbacks to lovr, and may add methods to the vector types.
globals = { 'lovr', 'vec2', 'vec3', 'vec4', 'quat', 'mat4', 'Vec2', 'Vec3', 'Vec4', 'Quat', 'Mat4' }

files['tests'] = { read_globals = { 'test', 'expect' } }

-- The runtime's own Lua runs on 5.4 or on LuaJIT, and its job is to define the standard library.
files['runtime/lua'] = {
  std = 'lua54',
  ignore = { '121', '122', '142', '143' },
  globals = { 'bit', 'gcinfo', 'getfenv', 'jit', 'loadstring', 'module', 'newproxy', 'setfenv', 'unpack' },
}
files['runtime/lua/luajit'] = { std = 'luajit' }

-- A shader's file runs among the globals of the shader language, and shares its own with its imports.
local shader = { ignore = { '111', '112', '113' } }
files['**/*.shader.lua'], files['runtime/libraries/language/common.lua'] = shader, shader
