local expect = {}

local function show(value)
  if type(value) == 'string' then return ('%q'):format(value) end
  if type(value) ~= 'table' then return tostring(value) end
  local parts = {}
  for i, item in ipairs(value) do parts[i] = show(item) end
  for key, item in pairs(value) do
    if not parts[key] then parts[#parts + 1] = ('[%s] = %s'):format(show(key), show(item)) end
  end
  return '{ ' .. table.concat(parts, ', ') .. ' }'
end

local function same(a, b, tolerance)
  if type(a) == 'number' and type(b) == 'number' then
    return a == b or math.abs(a - b) <= tolerance or (a ~= a and b ~= b)
  end
  if type(a) ~= 'table' or type(b) ~= 'table' or a == b then return a == b end
  for key in pairs(b) do if a[key] == nil then return false end end
  for key in pairs(a) do if not same(a[key], b[key], tolerance) then return false end end
  return true
end

local function compare(actual, expected, tolerance)
  if not same(actual, expected, tolerance) then
    error(('expected %s, got %s'):format(show(expected), show(actual)), 3)
  end
end

function expect.equal(actual, expected) compare(actual, expected, 0) end

function expect.near(actual, expected, tolerance) compare(actual, expected, tolerance or 1e-5) end

-- Returns the whole message.
function expect.raises(action, text)
  assert(type(text) == 'string', 'say what the error is')
  local ok, message = pcall(action)
  if ok then error(('expected an error with %q, got none'):format(text), 2) end
  if not tostring(message):find(text, 1, true) then
    error(('expected an error with %q, got %q'):format(text, tostring(message)), 2)
  end
  return message
end

return expect
