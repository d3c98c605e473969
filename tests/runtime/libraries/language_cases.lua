-- Bodies of pixel shaders, and the colors that they must give. The uniforms are not known until the
-- GPU runs: `two` is 2, `seven` is the int 7, `v` is (3, -4, 12), and `list` is { 1, 2, 4 }.

local cases = {}

local function case(title, body, color) table.insert(cases, { title = title, body = body, color = color }) end

case('operators', 'return two * 3 - 1, -two ^ 2, 1 / two, (-two) ^ 3', { 5, -4, .5, -8 })
case('remainders', 'return -7 % (two + 1), -seven % 3, fmod(-7, two + 1), uint(seven) % 4', { 2, 2, -1, 3 })
case('integers', 'return seven / 2, seven * .5, seven + two, int(-two * 1.4)', { 3, 3.5, 9, -2 })
case('bits', 'return bit_and(seven, 5), bit_xor(bit_or(seven, 8), 1), shift_left(seven, 2), shift_right(-seven, 1)',
  { 5, 14, 28, -4 })
case('swizzles', 'return v.zx, v.g, two.xx[1]', { 12, 3, -4, 2 })
case('indices', 'return v[seven - 5], list[2], list[seven - 6], v[0]', { 12, 4, 2, 3 })
case('assigned components', 'local a = float3(v) local b = a.x + 1 a.zx = float2(two, 5) a[1] = 0 return a, b', { 5, 0, 2, 4 })
case('rounding', 'return floor(-two / 4), ceil(two / 4), round(two + .5), trunc(-two * .9)', { -1, 1, 2, -1 })
case('ranges', 'return clamp(v, -1, 5), saturate(two)', { 3, -1, 5, 1 })
case('blends', 'return lerp(1, 5, 1 / two), step(3, two), smoothstep(0, 8, two), frac(-two / 8)', { 3, 0, .15625, .75 })
case('signs', 'return abs(-seven), sign(v.y), min(two, 1), max(seven, 9)', { 7, -1, 1, 9 })
case('powers', 'return pow(two, 5), sqrt(two), rsqrt(two), rcp(two) + two ^ .5', { 32, 2 ^ .5, .5 ^ .5, .5 + 2 ^ .5 })
case('logarithms', 'return exp(two), exp2(two), log(two), log2(two)', { math.exp(2), 4, math.log(2), 1 })
case('angles', 'return sin(two), cos(two), tan(two), atan2(two, -1)',
  { math.sin(2), math.cos(2), math.tan(2), math.atan2(2, -1) })
case('inverse angles', 'return degrees(asin(1 / two)) / 30, acos(1 / two), atan(two), radians(two * 90)',
  { 1, math.pi / 3, math.atan(2), math.pi })
case('hyperbolas', 'return sinh(two), cosh(two), tanh(two), 0', { math.sinh(2), math.cosh(2), math.tanh(2), 0 })
case('lengths', 'return length(v), distance(v.xy, float2(0)), dot(v, float3(1)), normalize(v).z', { 13, 5, 11, 12 / 13 })
case('a cross product', 'return cross(v, float3(0, 0, 1)), 0', { -4, -3, 0, 0 })
case('rays', 'local up = float2(0, 1) return reflect(v.xy, up), refract(v.xy / 5, up, 1 / two)', { 3, 4, .3, -.91 ^ .5 })
case('matrices, row by row', 'local m = float2x2(1, two, 3, 4) return m * v.xy, mul(v.xy, m)', { -5, -7, -9, -10 })
case('rows and products', 'local m = float2x2(float2(1, two), float2(3, 4)) return (m * m)[0], transpose(m)[0].y, determinant(m)',
  { 7, 10, 3, -2 })
case('a sent Mat4', 'return transform_vec(float4(v, 1), moved).xyz, (float3x3(moved + moved * 2) / 3 * v).x', { 4, -2, 15, 3 })
case('comparisons', 'return less(two, 2), less_equal(two, 2), greater(v.xy, 0)', { 0, 1, 1, 0 })
case('logic', [[local yes = greater_equal(seven, 7)
  return _and(yes, true, equal(two, 3)), _or(not_equal(two, 2), yes), _not(_or(less(v.xy, 0), false))]], { 0, 1, 1, 0 })
case('choices', 'return _select(less(v, 0), 9, v), _select(all(less(v, 0)), 1, _select(any(less(v, 0)), 2, 3))', { 3, 9, 12, 2 })
case('derivatives', 'local p = sv_screen_pos() return ddx(p.x * two), ddy(p.y), fwidth(p.x - p.y), p.x', { 2, 1, 2, .5 })

case('a branch returns', [[
  local a, b = _if(greater(two, 1), function() return v * 2, 1 end, function() return 0, two end)
  return a, b]], { 6, -8, 24, 1 })
case("a branch assigns Lua's variables", [[
  local a, b, t = 1, two, { c = 5 }
  d = 1
  local function bump() a = a + two end
  _if(greater(two, 1), function()
    bump()
    _if(less(two, 1), function() b = 100 end, function() t.c = t.c * b end)
  end, function() b, d = 50, 60 end)
  return a, b, t.c, d]], { 3, 2, 10, 1 })
case('a branch gives a table', [[
  local t = _if(less(two, 1), function() return { a = 1, b = v } end, function() return { a = seven, b = -v } end)
  return t.a, t.b]], { 7, -3, 4, -12 })
case('a branch changes a component', [[
  local a = float4(0)
  _if(greater(two, 1), function() a.x = 1 end, function() a.y = 1 end)
  _if(false, function() a.z = 1 end, function() a.w = 1 end)
  return a]], { 1, 0, 0, 1 })
case('a loop carries its variables', [[
  local sum, a, b, last = 0, 0, 1, .5
  _for(1, seven, function(i) sum, a, b, last = sum + float2(i, 1), b, a + b, i end)
  return sum, a, last]], { 28, 7, 13, 7 })
case('loops nest, and break', [[
  local state = { count = 0, found = -1 }
  _for(0, 2, function(i)
    _for(0, 9, function(j)
      state.count = state.count + 1
      _if(equal(j, i), function() state.found = list[j] _break() end)
    end)
  end)
  return state.count, state.found, 0, 0]], { 6, 4, 0, 0 })
case('a loop that may not run', [[
  local x, y, n = two, .5, variable(0)
  _while(function() return less(x, 100) end, function() x = x * x assign(n, n + 1) end)
  _for(1, seven - 7, function(i) y = i end)
  return x, y, n, 0]], { 256, .5, 3, 0 })
case('a discarded pixel', 'clip(v) return 1, 1, 1, 1', { 0, 0, 0, 0 })
case('textures', [[
  local size = tex_size(picture)
  return tex_load(picture, int2(1, 0)).g, tex_sample(picture, state, float2(.5)).r,
    _if(greater(two, 1), function() return tex_sample(picture, state, float2(.75, .5)).g end, function() return 0 end), size.x]],
  { 1, .5, 1, 2 })
case('other shapes of texture', [[
  return tex_sample(cube, state, v).r, tex_sample_lod(volume, state, v, 0).r, tex_load(stack, int3(0)).r, 0]], { 1, 1, 1, 0 })
case('the Pass', 'return pass_resolution(), camera_position().x, view_matrix()[0].w + min(pass_time(), 0)', { 1, 1, 5, -5 })

for _, item in ipairs(cases) do
  item.source = ([[
    uniform_block 'given' : float 'two' : int 'seven' : float3 'v' : float('list', 3) : float4x4 'moved'
    texture_2d 'picture' texture_cube 'cube' texture_3d 'volume' texture_2d_array 'stack' sampler 'state'
    local function body() %s end
    return link_shader(compile_ps(function() out.color = float4(body()) end))]]):format(item.body)
end

return cases
