local fs = lovr.filesystem

local function count(...) return select('#', ...) end

test('write replaces, append extends and remove deletes', function()
  assert(fs.write('notes.txt', 'a long first draft'))
  expect.equal({ fs.write('notes.txt', 'one') }, { true })
  expect.equal(fs.append('notes.txt', lovr.data.newBlob('\0\255')), 2)
  expect.equal({ fs.read('notes.txt'), fs.getSize('notes.txt') }, { 'one\0\255', 5 })
  expect.near(fs.getLastModified('notes.txt'), os.time(), 60)
  expect.equal({ fs.remove('notes.txt'), fs.isFile('notes.txt') }, { true, false })
end)

test('read gives one value, and the count too when given a limit', function()
  fs.write('word.txt', 'lantern')
  expect.equal(count(fs.read('word.txt')), 1)
  expect.equal({ { fs.read('word.txt', 3) }, { fs.read('word.txt', -1) } }, { { 'lan', 3 }, { 'lantern', 7 } })
end)

test('a failure is returned with its reason', function()
  fs.createDirectory('shelf/box')
  expect.equal({ fs.read('absent.txt') }, { nil, "cannot read 'absent.txt': no such file" })
  expect.equal({ fs.read('shelf') }, { nil, "cannot read 'shelf': it is a folder" })
  expect.equal({ fs.write('attic/a', '') },
    { false, "cannot write 'attic/a': the save directory has no folder 'attic'; make it with createDirectory" })
  expect.equal({ fs.remove('shelf') },
    { false, "cannot remove 'shelf' from the save directory: the folder is not empty" })
  expect.equal({ fs.remove('/') },
    { false, "cannot remove '/' from the save directory: it is the save directory itself" })
end)

test('a path cannot climb', function()
  expect.equal({ fs.write('../a', '') }, { false, "cannot write '../a': a path cannot go through '..' or '.'" })
  expect.equal({ fs.isDirectory('..'), fs.getDirectoryItems('..'), (fs.newFile('a/../../b', 'w')) }, { false, {} })
  expect.raises(function() fs.setIdentity('../other') end, "the identity must be the name of a folder")
end)

test('a path wrong only in letter case names the real file', function()
  fs.createDirectory('Art')
  fs.write('Art/Sky.png', '')
  expect.equal(select(2, fs.newBlob('art/sky.PNG')),
    "cannot read 'art/sky.PNG': no such file, but there is 'Art/Sky.png', and letter case matters")
end)

test('extra slashes and a leading dot are ignored', function()
  fs.createDirectory('a/b')
  fs.write('/a//b/c', 'x')
  expect.equal({ fs.read('./a/b/c'), fs.getDirectoryItems('a/b/') }, { 'x', { 'c' } })
end)

test('a File reads and writes a piece at a time', function()
  local writer = fs.newFile('log.txt', 'w')
  writer:write('one two three', 7)
  writer:seek(0)
  writer:write('ONE')
  expect.equal({ writer:read() }, { nil, "cannot read 'log.txt': it was opened for writing" })
  expect.raises(function() writer:write('ab', 3) end, 'File:write: cannot write 3 bytes of only 2')
  writer:release()
  fs.newFile('log.txt', 'a'):write('!')

  local reader = fs.newFile('log.txt', 'r')
  expect.equal({ { reader:read(3) }, reader:tell(), reader:isEOF() }, { { 'ONE', 3 }, 3, false })
  expect.equal({ { reader:read(2 ^ 50) }, { reader:read() }, reader:isEOF() }, { { ' two!', 5 }, { '', 0 }, true })
  expect.equal({ reader:write('x') }, { false, "cannot write 'log.txt': it was opened for reading" })
end)

test('load compiles without running', function()
  fs.write('double.lua', 'return 2 * ...')
  fs.write('broken.lua', '\nreturn return')
  expect.equal(fs.load('double.lua')(4), 8)
  expect.raises(function() fs.load('broken.lua') end, 'broken.lua:2:')
  expect.equal({ fs.load('absent.lua') }, { nil, "cannot read 'absent.lua': no such file" })
end)

test('the require path can be changed and put back', function()
  fs.createDirectory('vendor')
  fs.write('vendor/greeting.lua', 'return "hello"')
  fs.setRequirePath('vendor/?.lua')
  expect.equal((require('greeting')), 'hello')
  fs.setRequirePath()
  expect.equal(fs.getRequirePath(), '?.lua;?/init.lua')
end)
