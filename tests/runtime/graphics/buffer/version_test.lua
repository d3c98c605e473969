-- conf: t.version = '0.18.0'

test('A project for 0.18 is refused flat numbers for several structs, and told the way out', function()
  local buffer = lovr.graphics.newBuffer({ { 'x', 'float' }, { 'y', 'float' } }, 2)
  expect.raises(function() buffer:setData({ 1, 2, 3, 4 }) end, 'to give flat numbers, remove t.version')
  buffer:setData({ { 1, 2 }, { 3, 4 } })
  expect.equal(buffer:getData(), { { x = 1, y = 2 }, { x = 3, y = 4 } })
end)
