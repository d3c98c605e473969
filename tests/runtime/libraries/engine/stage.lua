-- What the scene's tests share.
local SceneObject = require 'engine/sceneobject'
local Promise = require 'engine/promise'

local stage = {}

function stage.add(type, options, parent)
  return Promise.await(SceneObject.create(type, options, parent))
end

-- Each starts from an empty scene.
function stage.test(title, body)
  test(title, function()
    for _, object in ipairs(SceneObject.getRoots()) do object:delete() end
    body()
  end)
end

function stage.run(seconds)
  for _ = 1, math.floor(seconds * 60 + .5) do SceneObject.update(1 / 60) end
end

function stage.at(vector, x, y, z, tolerance)
  expect.near({ vector:unpack() }, { x, y, z }, tolerance or 1e-4)
end

function stage.place(object)
  return object:getWorldTransform().position
end

function stage.names(objects)
  local names = {}
  for i, object in ipairs(objects) do names[i] = object:getName() end
  return table.concat(names, ' ')
end

return stage
