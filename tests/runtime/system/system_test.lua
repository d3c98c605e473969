local system = lovr.system

test('with no window, there is no size and no input', function()
  system.pollEvents()
  expect.equal({ system.isWindowOpen(), system.getWindowDensity(), system.getWindowDimensions() }, { false, 0, 0, 0 })
  expect.equal({ system.isKeyDown('a', 'kp+'), system.wasMousePressed(1) }, { false, false })
  expect.raises(function() system.isKeyDown('a', 'spacebar') end, 'KeyCode')
end)

test('settings and the clipboard can be read back', function()
  system.setKeyRepeat(true)
  system.setMouseMode('relative')
  system.setClipboardText('größe')
  expect.equal({ system.hasKeyRepeat(), system.getMouseMode(), system.getClipboardText() },
    { true, 'relative', 'größe' })
end)

test('a permission is granted by an event', function()
  lovr.event.clear()
  system.requestPermission('audiocapture')
  expect.equal({ lovr.event.poll()() }, { 'permission', 'audiocapture', true })
end)

test('a headless window has the size that was first asked for', function()
  expect.raises(function() system.openWindow({ icon = lovr.data.newImage(1, 1, 'r8') }) end,
    'the icon must be rgba8, not r8')
  system.openWindow({ width = 64, height = 48 })
  system.openWindow({ width = 10, height = 10 })
  expect.equal({ system.isWindowOpen(), system.getWindowDensity(), system.getWindowDimensions() }, { true, 1, 64, 48 })
end)
