-- conf: t.modules.graphics = false

local enet = require 'enet'

local function connected()
  local server, client = enet.host_create('127.0.0.1:*', 3, 2), enet.host_create('127.0.0.1:*', 1, 2)
  local peer = client:connect(server:get_socket_address(), 2, 77)
  local function nextEvent(host)
    local other = host == server and client or server
    for _ = 1, 10000 do
      other:flush()
      local event = host:service(1)
      if event then return event end
    end
  end
  local event, answer
  for _ = 1, 10000 do
    event, answer = event or server:service(1), answer or client:service(1)
    client:flush()
    if event and answer then break end
  end
  expect.equal({ event.type, event.data, answer.type, answer.peer == peer }, { 'connect', 77, 'connect', true })
  return server, client, event.peer, peer, nextEvent
end

test('Packets of any bytes go both ways, on their channels', function()
  local server, client, caller, callee, nextEvent = connected()
  expect.equal(callee:send('\0\255hello', 1), 0)
  expect.equal(nextEvent(server), { type = 'receive', peer = caller, data = '\0\255hello', channel = 1 })
  server:broadcast('')
  caller:send(('x'):rep(5000), 0, 'reliable')
  expect.equal({ nextEvent(client).data, #nextEvent(client).data }, { '', 5000 })
  expect.equal({ server:total_sent_data() > 5000, client:total_received_data() > 5000, client:total_sent_data() < 5000 },
    { true, true, true })
  expect.raises(function() callee:send('a', 2) end, 'there is no channel 2: the connection has 2')
  callee:disconnect_now(9)
  local event = nextEvent(server)
  expect.equal({ event.type, event.data, caller:state(), callee:send('late') }, { 'disconnect', 9, 'disconnected', -1 })
end)

test('A peer knows its address, its slot and its settings', function()
  local server, _, caller, callee = connected()
  expect.equal({ tostring(callee), caller:state(), caller:connect_id() == callee:connect_id() },
    { server:get_socket_address(), 'connected', true })
  expect.equal({ server:peer_count(), server:get_peer(1) == caller, server:get_peer(3):index() }, { 3, true, 3 })
  expect.equal({ caller:timeout() }, { 32, 5000, 30000 })
  expect.equal({ caller:timeout(nil, 1000) }, { 32, 1000, 30000 })
  expect.equal({ caller:ping_interval(), caller:ping_interval(250), server:get_peer(2):round_trip_time() }, { 500, 250, 500 })
end)

test('A port in use is a returned error, and a destroyed Host a raised one', function()
  local host = enet.host_create('127.0.0.1:*')
  local address, peer = host:get_socket_address(), host:get_peer(1)
  expect.equal({ enet.host_create(address) }, { nil, 'cannot listen on ' .. address .. ': is it in use?' })
  host:destroy()
  expect.raises(function() host:service() end, 'the Host has been destroyed')
  expect.raises(function() peer:state() end, 'the Host has been destroyed')
  expect.equal(enet.host_create(address):get_socket_address(), address)
  expect.raises(function() enet.host_create('127.0.0.1') end, "must be like 'localhost:6789'")
end)

test('A Peer keeps its Host open', function()
  local peer = enet.host_create('127.0.0.1:*'):get_peer(1)
  collectgarbage()
  expect.equal(peer:state(), 'disconnected')
end)
