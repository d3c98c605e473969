-- Runs GLSL that WGSL lacks or spells differently, and checks the numbers that it gives.

local graphics = lovr.graphics

--- The values that the body passes to `put`. `one` is 1, but the compiler cannot know that.
local function evaluate(declarations, body, values, options)
  local out = graphics.newBuffer('float', 64)
  local pass = graphics.newPass()
  pass:setShader(graphics.newShader(([[
    buffer Out { float count; float results[]; };
    uniform float one;
    void put(float value) { results[int(count++)] = value; }
    void put(vec2 v) { put(v.x); put(v.y); }
    void put(vec4 v) { put(v.xy); put(v.zw); }
    %s
    void lovrmain() { %s }
  ]]):format(declarations, body), options))
  pass:send('Out', out)
  pass:send('one', 1)
  for name, value in pairs(values or {}) do pass:send(name, value) end
  pass:compute(1)
  graphics.submit(pass)
  return out:getData(2, out:getData(1, 1)[1])
end

test('switch cases fall through', function()
  expect.equal(evaluate('', [[
    for (int i = 0; i < 6; i++) {
      int sum = 0;
      switch (i * int(one)) {
        case 0: sum += 1;
        case 1: case 5: sum += 10; if (i == 5) break;
        default: sum += 100; if (i == 4) continue;
        case 2: sum += 1000;
      }
      put(sum);
    }
  ]]), { 1111, 1110, 1000, 1100, 10 })
end)

test('a function may return from inside an endless loop', function()
  expect.equal(evaluate([[
    float grow(float x) { while (true) { if (x > 9.) return x; x *= 2.; } }
    float once(float x) { do { return x; } while (x > 0.); }
  ]], 'put(grow(one)); put(once(one));'), { 16, 1 })
end)

test('infinities and NaN can be written and told apart', function()
  expect.equal(evaluate('const float FAR = 1. / 0.;', [[
    vec4 values = vec4(FAR, -FAR, 0. / 0., 3e38 * one);
    put(vec4(isinf(values)));
    put(vec4(isnan(values)));
  ]]), { 1, 1, 0, 0, 0, 0, 1, 0 })
end)

test('modf, frexp and outerProduct', function()
  expect.equal(evaluate('', [[
    float whole; int power;
    put(modf(-2.75 * one, whole)); put(whole);
    put(frexp(-48. * one, power)); put(power);
    put(outerProduct(vec2(1, 2) * one, vec3(3, 4, 5))[2]);
    put(reflect(one, 1.)); put(normalize(-3. * one));
  ]]), { -.75, -2, -.75, 6, 5, 10, -1, -1 })
end)

test('integer arithmetic keeps every bit', function()
  expect.equal(evaluate('', [[
    uint u = uint(one), high, low; int top, bottom;
    put(2000000011 * int(u) % 10); put(-7 * int(u) % 3);
    put(bitCount(0xf0f0u * u)); put(findMSB(u - 1u)); put(findLSB(u << 9));
    put(uaddCarry(0xffffffffu, 3u * u, high)); put(high);
    put(usubBorrow(u, 2u, high) >> 28); put(high);
    umulExtended(0xfffffffeu, 0x80000001u * u, high, low); put(high - 0x7ffffff0u); put(~low);
    imulExtended(-3 * int(u), 0x40000000, top, bottom); put(top); put(bottom >> 30);
  ]]), { 1, 2, 8, -1, 9, 2, 1, 15, 1, 15, 1, -1, 1 })
end)

test('loose uniforms of every shape arrive', function()
  expect.equal(evaluate([[
    struct Pair { float a; vec2 b; };
    uniform float floats[3], grid[2][2];
    uniform vec2 points[2];
    uniform mat2 turn;
    uniform mat4x3 wide;
    uniform bvec2 switches;
    uniform Pair pairs[2];
    uniform struct { int only; } nameless;
    uniform float unsent = 5.;
  ]], [[
    int i = int(one);
    put(floats[i + 1]); put(grid[i][0]); put(points[i]); put(turn[i]); put(wide[3].yz);
    put(vec2(switches)); put(pairs[i].b); put(nameless.only); put(unsent);
  ]], {
    floats = { 1, 2, 3 },
    grid = { { 4, 5 }, { 6, 7 } },
    points = { 0, 0, 8, 9 },
    turn = { 0, 0, 10, 11 },
    wide = mat4():translate(0, 12, 13),
    switches = { false, true },
    pairs = { { a = 0 }, { b = vec2(14, 15) } },
    nameless = { only = 16 }
  }), { 3, 6, 8, 9, 10, 11, 12, 13, 0, 1, 14, 15, 16, 0 })
end)

test('Constants and push constants are uniforms', function()
  expect.equal(evaluate([[
    Constants { float a; vec2 b; };
    layout(push_constant) uniform Pushed { float c; } pushed;
  ]], 'put(a); put(b); put(pushed.c);', { a = 1, b = { 2, 3 }, c = 4 }), { 1, 2, 3, 4 })
end)

test('row-major matrices and scalar blocks are read where they lie', function()
  expect.equal(evaluate([[
    layout(row_major) uniform Rows { mat3x2 rows; };
    layout(scalar) buffer Tight { float lead; vec3 tight[]; };
  ]], 'put(rows[int(one)]); put(rows * vec3(0, 0, 1)); put(tight[1].yz); put(tight.length());', {
    Rows = graphics.newBuffer('vec4', { 1, 2, 3, 0, 4, 5, 6, 0 }),
    Tight = graphics.newBuffer('float', { 0, 1, 2, 3, 4, 5, 6 })
  }), { 2, 5, 3, 6, 5, 6, 2 })
end)

test('atomics work in a struct that is also copied, and on part of a vector', function()
  local cells = graphics.newBuffer('int', { 5, -5, 0, 0, 0, 0 })
  expect.equal(evaluate([[
    struct Cell { uint count; int low; };
    buffer Cells { Cell cells[2]; uvec2 pair; };
  ]], [[
    put(atomicAdd(cells[0].count, 2u)); atomicMin(cells[0].low, -9); atomicOr(pair.y, 6u);
    cells[1] = cells[0];
  ]], { Cells = cells }), { 5 })
  expect.equal(cells:getData(), { 7, -9, 7, -9, 0, 6 })
end)

test('texture sizes count layers, and fetches keep their offsets', function()
  local image = lovr.data.newImage(4, 2)
  image:setPixel(3, 1, 1, 0, 1, 1)
  expect.equal(evaluate([[
    uniform texture2DArray layers;
    uniform sampler2D picture;
    uniform writeonly image2DArray target;
  ]], [[
    put(vec4(textureSize(layers, 0), imageSize(target).z));
    put(texelFetchOffset(picture, ivec2(1, 0), 0, ivec2(2, 1)));
  ]], {
    layers = graphics.newTexture(8, 4, 3),
    picture = graphics.newTexture(image),
    target = graphics.newTexture(2, 2, 5, { usage = { 'storage' }, linear = true })
  }), { 8, 4, 3, 5, 1, 0, 1, 1 })
end)

test('a layer is fetched and stored by code that has no ivec2', function()
  local target = graphics.newTexture(1, 1, 2, { usage = { 'storage', 'transfer' }, linear = true })
  local red = lovr.data.newImage(1, 1)
  red:setPixel(0, 0, 1, 0, 0, 1)
  local pass = graphics.newPass()
  pass:setShader(graphics.newShader([[
    uniform texture2DArray layers;
    layout(rgba8) uniform writeonly image2DArray target;
    void lovrmain() { imageStore(target, ivec3(0, 0, 1), texelFetch(layers, ivec3(0, 0, 1), 0)); }
  ]]))
  pass:send('layers', graphics.newTexture({ lovr.data.newImage(1, 1), red }))
  pass:send('target', target)
  pass:compute()
  graphics.submit(pass)
  expect.equal({ target:getPixels(0, 0, 2):getPixel(0, 0) }, { 1, 0, 0, 1 })
end)

test('an image without a format takes that of its texture', function()
  local texture = graphics.newTexture(1, 1, { format = 'r32f', usage = { 'storage', 'transfer' } })
  texture:clear(2.5, 0, 0, 0)
  evaluate('uniform image2D level;', [[
    imageStore(level, ivec2(0), imageLoad(level, ivec2(0)) * 100.);
  ]], { level = texture })
  expect.equal(texture:getPixels():getPixel(0, 0), 250)
end)

test('flags size arrays and workgroups, and feed other constants', function()
  expect.equal(evaluate([[
    layout(constant_id = 0) const int flag_count = 1;
    layout(constant_id = 1) const bool loud = false;
    layout(local_size_x_id = 2) in;
    const int TWICE = loud ? flag_count * 2 : -1;
    shared float scratch[flag_count + 1];
  ]], 'if (LocalThreadIndex == 0) { put(TWICE); put(scratch.length()); put(WorkgroupSize.x); }',
    nil, { flags = { count = 4, loud = true, [2] = 8 } }), { 8, 5, 8 })
end)

test('declarations may come from macros and conditions', function()
  expect.equal(evaluate([[
    #define DECLARE(type, name) uniform type name ## Value;
    #define LEVEL (1 + 2)
    #if defined(GL_COMPUTE_SHADER) && LEVEL * 2 == 6 && !defined GL_VERTEX_SHADER
    DECLARE(float,
      first)
    #elif 1
    #error wrong branch
    #else
    uniform vec4 firstValue;
    #endif
    #define firstValue (firstValue + \
      1.) /* It names itself, and so stops. */
  ]], 'put(firstValue);', { firstValue = 2 }), { 3 })
end)

test('a function of the project wins over a stand-in of the same name', function()
  expect.equal(evaluate('float modf(float x) { return 7.; }', 'put(modf(one));'), { 7 })
end)

test('the helpers convert colors and pack normals', function()
  expect.near(evaluate('', [[
    put(gammaToLinear(vec3(.02, .5, 0) * one).xy); put(linearToGamma(vec3(.214041 * one)).x);
    put(unpackSnorm10x3(packSnorm10x3(vec4(-1, .5, 1, .5) * one)));
  ]]), { .001548, .214041, .5, -1, .5, 1, 1 }, .002)
end)
