local function readBack(buffer)
  local readback = buffer:newReadback()
  lovr.graphics.submit()
  readback:wait()
  return { readback:getData() }
end

test('A Readback gives a lone value bare, and a list as a table', function()
  local counter = lovr.graphics.newBuffer('uint')
  counter:setData(7)
  expect.equal(readBack(counter), { 7 })
  expect.equal(readBack(lovr.graphics.newBuffer('uint', { 7, 8 })), { { 7, 8 } })
end)
