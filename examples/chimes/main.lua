-- A ring of chimes that sound from where they hang. Turn your head, or walk among them.

local RATE, SCALE = 48000, { 0, 2, 4, 7, 9, 12, 14, 16 }

local chimes = {}
local untilNext = 0

-- A struck tube rings at a few pitches that are no harmonics of each other, the higher ones briefly.
local function newChimeSound()
  local samples = {}
  for i = 1, 2 * RATE do
    local t = i / RATE
    local phase = 2 * math.pi * 440 * t
    samples[i] = .4 * math.sin(phase) * math.exp(-3 * t) + .2 * math.sin(2.76 * phase) * math.exp(-8 * t)
  end
  local sound = lovr.data.newSound(#samples, 'f32', 'mono', RATE)
  sound:setFrames(samples)
  return sound
end

function lovr.load()
  lovr.graphics.setBackgroundColor(0x101820)
  local sound = newChimeSound()
  for i, semitones in ipairs(SCALE) do
    local source = lovr.audio.newSource(sound)
    local angle = (i - 4.5) * .2
    source:setPosition(2.5 * math.sin(angle), 2.4, -2.5 * math.cos(angle) - .6)
    source:setPitch(2 ^ (semitones / 12))
    chimes[i] = { source = source, glow = 0 }
  end
end

function lovr.update(dt)
  for _, chime in ipairs(chimes) do chime.glow = chime.glow * math.exp(-2 * dt) end
  untilNext = untilNext - dt
  if untilNext > 0 then return end
  untilNext = .15 + .5 * lovr.math.random()

  local chime = chimes[lovr.math.random(#chimes)]
  chime.glow = 1
  chime.source:stop()
  chime.source:play()
end

function lovr.draw(pass)
  for i, chime in ipairs(chimes) do
    local top = vec3(chime.source:getPosition())
    local sway = .08 * chime.glow * math.sin(lovr.headset.getTime() * 6 + i)
    local bottom = top + vec3(sway, -1.7 / chime.source:getPitch() ^ .8, 0)
    pass:setColor(.25, .32, .38)
    pass:line(top, top + vec3.up * 5)
    pass:setColor(.3 + .7 * chime.glow, .45 + .4 * chime.glow, .55 - .1 * chime.glow)
    pass:capsule(top, bottom, .06)
  end
end
