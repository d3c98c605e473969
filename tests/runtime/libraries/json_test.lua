-- conf: t.modules.graphics = false

local json = require 'json'

test('Tables become arrays and objects, with their keys in order', function()
  expect.equal(json.encode({ b = { 1, 2.5, 'é\n' }, a = {}, [1] = true, c = vec2(.1, 2) }),
    '{"1":true,"a":[],"b":[1,2.5,"é\\n"],"c":[0.1,2]}')
  expect.equal({ json.encode({ [1] = 'a', [3] = 'c' }), json.encode({ [500] = 1 }), json.encode() },
    { '["a",null,"c"]', '{"500":1}', 'null' })
  expect.equal(json.encode({ a = { 1 } }, 2), '{\n  "a": [\n    1\n  ]\n}')
end)

test('What JSON cannot hold is placed', function()
  expect.raises(function() json.encode({ a = { 1, 0 / 0 } }) end, 'value.a[2] is the number NaN, which JSON cannot hold')
  expect.raises(function() json.encode({ '\255' }) end, 'value[1] is a binary string')
  expect.raises(function() json.encode(lovr.data.newBlob(1)) end, 'value is a Blob')
end)

test('Text is read, with nil for null', function()
  expect.equal(json.decode('\239\187\191{"a":[1,null,"\\u00e9"],"__proto__":{"b":false},"c":null}'),
    { a = { 1, nil, 'é' }, __proto__ = { b = false } })
end)

test('A mistake has its line', function()
  expect.raises(function() json.decode('{\n  "a": 1,\n}') end, '(line 3 column 1)')
  expect.raises(function() json.decode(('['):rep(5000) .. (']'):rep(5000)) end, 'nested more than 1000 deep')
end)

test('A file of the project\'s comes before a library', function()
  package.loaded.json = nil
  lovr.filesystem.write('json.lua', 'return "mine"')
  expect.equal(require 'json', 'mine')
end)
