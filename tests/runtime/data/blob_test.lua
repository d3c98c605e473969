local newBlob = lovr.data.newBlob

test('a Blob is zeros, a string or a copy', function()
  expect.equal({ newBlob(2):getString(), newBlob('12'):getString(), newBlob(''):getString() }, { '\0\0', '12', '' })
  local copy = newBlob(newBlob('a\255', 'original'), 'copy')
  expect.equal({ copy:getString(), copy:getSize(), copy:getName() }, { 'a\255', 2, 'copy' })
end)

test('numbers are little-endian, at any offset', function()
  local blob = newBlob('\9\254\255\255\255\0\0\128\63\0\0\0\0\0\0\0\192')
  expect.equal({ blob:getU8(0, 2) }, { 9, 254 })
  expect.equal({ blob:getI8(1), blob:getI16(1), blob:getI32(1) }, { -2, -2, -2 })
  expect.equal({ blob:getU16(1), blob:getU32(1), blob:getF32(5), blob:getF64(9) }, { 65534, 4294967294, 1, -2 })
end)

test('a read must lie inside the Blob', function()
  local blob = newBlob('abcdef')
  expect.equal({ blob:getString(4), blob:getString(1, 2) }, { 'ef', 'bc' })
  expect.raises(function() blob:getU32(3) end, 'Blob:getU32: cannot read 4 bytes at offset 3 of a Blob of 6 bytes')
  expect.raises(function() blob:getString(7) end, 'at offset 7 of a Blob of 6 bytes')
end)

test('a huge Blob is refused', function()
  expect.raises(function() newBlob(2 ^ 40) end, 'the Blob would take 1048576 MiB, and the limit is 2048 MiB')
end)
