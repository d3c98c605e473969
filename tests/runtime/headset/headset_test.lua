local headset = lovr.headset

test('the head starts at eye height, and is the default device', function()
  expect.near({ headset.getPose() }, { 0, 1.7, 0, 0, 0, 0, 0 })
  expect.near({ headset.getViewPose(1) }, { headset.getPose('head') })
  expect.equal({ headset.getDriver(), headset.getHands(), headset.isTracked('left') },
    { 'simulator', { 'hand/left' }, true })
end)

test('what the simulator lacks is zero, nil or false', function()
  expect.equal({ headset.getPose('right') }, { 0, 0, 0, 0, 0, 0, 0 })
  expect.equal({ { headset.getAxis('left', 'thumbstick') }, { headset.getAxis('left', 'grip') } }, { { 0, 0 }, { 0 } })
  expect.equal({ headset.isDown('left', 'a'), headset.getSkeleton('left'), headset.newModel('left') }, {})
  expect.equal({ headset.getRefreshRate(), headset.getBoundsGeometry(), (headset.getViewPose(2)) }, {})
  expect.equal({ headset.vibrate('left'), headset.setFoveation('high'), headset.getFeatures().handTracking },
    { false, false, false })
end)

test('only opaque passthrough can be chosen', function()
  local set = headset.setPassthrough
  expect.equal({ set(), set(false), set('opaque'), set(true), set('add') }, { true, true, true, false, false })
end)

test('there is a pass only with a window and a session', function()
  expect.equal(headset.getPass(), nil)
  lovr.system.openWindow({ width = 40, height = 30 })
  expect.equal({ headset.getPass():getDimensions() }, { 40, 30 })
  headset.stop()
  expect.equal({ headset.isActive(), headset.update(), headset.getPass(), headset.getTexture() }, { false, 0 })
  expect.equal({ headset.start(), headset.getTexture():getWidth() }, { true, 40 })
end)

test('the pass sees from the head, within the clip distance, over the background', function()
  local function centre()
    local pass = headset.getPass()
    pass:setColor(1, 0, 0)
    pass:plane(0, 1.7, -2, .5, .5)
    lovr.graphics.submit(pass)
    return { headset.getTexture():getPixels():getPixel(20, 15) }
  end
  lovr.graphics.setBackgroundColor(0, 0, 1)
  expect.near(centre(), { 1, 0, 0, 1 })
  headset.setClipDistance(3, 0)
  expect.near(centre(), { 0, 0, 1, 1 })
end)

test('getHands fills a table that it is given', function()
  local hands = { 'a', 'b', 'c' }
  expect.equal({ rawequal(headset.getHands(hands), hands), hands }, { true, { 'hand/left' } })
  expect.equal({ headset.getSkeleton('left', {}), headset.getBoundsGeometry({}) }, {})
end)
