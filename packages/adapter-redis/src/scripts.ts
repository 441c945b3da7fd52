import { STAMP_FORMAT } from '@larder/core/adapter'

/*
 * The Lua that both adapters run. Each script names all its keys in KEYS, gives a list, and is
 * harmless when it arrives late or twice. Each takes any number of keys, but for the stamps of one
 * entry, which the engine keeps below the 8,000 that `unpack` allows.
 *
 * A held stamp is stored as `!<id>=<deadline>,<id>=<deadline>, <expiry> <stamp>`: its holders, then
 * the stamp that they cover. Times are the server's, and the key expires with its last holder. Where a
 * script may not call TIME, as on ElastiCache Serverless, a key's expiry tells the time.
 */

/** Matches a hold of this format. `CLAIM` decides about any other text that begins like one. */
export const HOLD_FORMAT = /^!(?:[^=,\s]+=\d+,)+ \d+ /

/** A key of the wrong type reads as empty text. */
const GET = `
local function get(key)
  local text = redis.pcall('GET', key)
  if type(text) == 'table' then return '' end
  return text
end`

const HOLDS = `${GET}
local function clock(key)
  local time = redis.pcall('TIME')
  if not time.err then return time[1] * 1000 + math.floor(time[2] / 1000) end
  local left = redis.call('PTTL', key)
  if left >= 0 then return redis.call('PEXPIRETIME', key) - left end
  redis.call('DEL', key)
  redis.call('SET', key, '', 'PX', 1000)
  local expiry = redis.call('PEXPIRETIME', key)
  redis.call('DEL', key)
  return expiry - 1000
end
local now = clock(KEYS[1])

local function load(key)
  local text = get(key) or ''
  local state = { holders = {}, stamp = '', expiry = 0 }
  if text == '' then return state end
  local holders, expiry, stamp = string.match(text, '^!(%S+) (%d+) (.*)$')
  if holders then
    state.stamp, state.expiry = stamp, tonumber(expiry)
    for id, deadline in string.gmatch(holders, '([^=,]+)=(%d+),') do
      if tonumber(deadline) > now then state.holders[id] = tonumber(deadline) else state.stamp = '' end
    end
  elseif string.sub(text, 1, 1) == '!' then
    local left = redis.call('PTTL', key)
    if left > 0 then state.holders['?'] = now + left end
  else
    state.stamp, state.expiry = text, now + redis.call('PTTL', key)
  end
  return state
end

local function save(key, state)
  -- A full Redis lets a script go on writing once it has deleted something.
  redis.call('DEL', key)
  local holders, last = {}, 0
  for id, deadline in pairs(state.holders) do
    holders[#holders + 1] = id .. string.format('=%.0f,', deadline)
    last = math.max(last, deadline)
  end
  local text, expiry = state.stamp, state.expiry
  if last > 0 then
    text, expiry = '!' .. table.concat(holders) .. string.format(' %.0f ', expiry) .. text, last
  end
  if text ~= '' and expiry > now then
    redis.call('SET', key, text, 'PX', string.format('%.0f', expiry - now))
  end
end

local function invalidate(key)
  local state = load(key)
  state.stamp = ''
  save(key, state)
end

local function publish(channel, message)
  local sent = redis.pcall('PUBLISH', channel, message)
  return { type(sent) == 'table' and sent.err or nil }
end`

/**
 * A write that changes nothing, which fails if Redis would refuse an invalidation. A full Redis takes
 * it. It has to come last, because after any write a full Redis would let new stamps in.
 */
const TRY_WRITE = `redis.call('PEXPIRE', KEYS[1], redis.call('PTTL', KEYS[1]))`

/** A claim tries a write if this is its last argument. */
export const WITH_WRITE = 'write'

const TRY_WRITE_IF_ASKED = `if ARGV[#ARGV] == '${WITH_WRITE}' then ${TRY_WRITE} end`

const GET_ALL = `
local texts = {}
for i, key in ipairs(KEYS) do
  local text = redis.pcall('GET', key)
  texts[i] = type(text) == 'string' and text
end`

/** `MGET` as a script, which no replica runs. */
export const GET_ON_PRIMARY = `${GET_ALL}
return texts`

/** Reads as `GET_ON_PRIMARY` does, and also tries a write. */
export const GET_AND_WRITE = `${GET_ALL}
${TRY_WRITE}
return texts`

/** Claims the first `count` keys. ARGV: a new stamp, ttl. Leaves what `CLAIM` gives in `reply`. */
const CLAIMS = `${GET}
local format, ttl = '${STAMP_FORMAT}', tonumber(ARGV[2])
-- The slack spares most claims a write.
local lifetime = string.format('%.0f', ttl * 1.125)
local reply, expiring, problem, base = {}, {}, '', nil

for i = 1, count do
  local key = KEYS[i]
  local text = get(key)
  if text and string.sub(text, 1, #format) == format then
    if redis.call('PTTL', key) < ttl then expiring[#expiring + 1] = key end
  elseif text and string.sub(text, 1, 1) == '!' and redis.call('PTTL', key) >= 0 then
    text = '!'
  else
    if text then problem = 'A stamp was unreadable and has been replaced.' end
    if not base then
      -- The time keeps a second delivery from creating the same stamp again.
      local time = redis.pcall('TIME')
      if time.err then
        redis.pcall('SET', key, '', 'PX', lifetime)
        time = { '', string.format('%.0f', redis.call('PEXPIRETIME', key)) }
      end
      base = ARGV[1] .. '.' .. string.sub(time[1], -3) .. time[2] .. '.'
    end
    text = base .. i
    local stored = redis.pcall('SET', key, text, 'PX', lifetime)
    if type(stored) == 'table' and stored.err then
      if not string.find(stored.err, 'OOM') then return stored end
      text, problem = '', stored.err
    end
  end
  reply[i] = text
end

-- Last, because after any write a full Redis would let the new stamps in.
for _, key in ipairs(expiring) do redis.call('PEXPIRE', key, lifetime) end
${TRY_WRITE_IF_ASKED}
reply[count + 1] = problem`

/** ARGV: a new stamp, ttl. Gives the stamps, then what went wrong or empty text. */
export const CLAIM = `
local count = #KEYS${CLAIMS}
return reply`

/**
 * KEYS: stamps, spare stamps, and perhaps an entry. ARGV: a new stamp, ttl, the number of stamps
 * without and with the spare ones, and the stamps that the caller knows, joined by spaces. If those
 * are current, gives an empty list. Otherwise claims, and adds the entry and its time left.
 */
export const READ_AND_CLAIM = `
local count = tonumber(ARGV[4])
local entry = KEYS[count + 1]
if ARGV[5] ~= '' then
  local stamps = redis.call('MGET', unpack(KEYS, 1, tonumber(ARGV[3])))
  local complete, present = pcall(table.concat, stamps, ' ')
  if complete and present == ARGV[5] and (not entry or redis.call('PTTL', entry) ~= -2) then
    ${TRY_WRITE_IF_ASKED}
    return {}
  end
end${CLAIMS}
if entry then reply[count + 2], reply[count + 3] = get(entry), redis.call('PTTL', entry) end
return reply`

/** ARGV: channel, message, id, ttl. Gives the error of publishing, if any. */
export const HOLD = `${HOLDS}
for _, key in ipairs(KEYS) do
  local state = load(key)
  state.holders[ARGV[3]] = now + ARGV[4]
  save(key, state)
end
return publish(ARGV[1], ARGV[2])`

/**
 * ARGV: channel, message, id, count. Invalidates the first `count` keys and lifts the hold from the
 * others. Gives the error of publishing, if any.
 */
export const RELEASE = `${HOLDS}
local count = tonumber(ARGV[4])
for i, key in ipairs(KEYS) do
  if i <= count then
    invalidate(key)
  else
    local state = load(key)
    if state.holders[ARGV[3]] then
      state.holders[ARGV[3]] = nil
      save(key, state)
    end
  end
end
return count > 0 and publish(ARGV[1], ARGV[2]) or {}`

/**
 * KEYS: the record of servers, the global epoch. ARGV: channel, message, servers, ttl. Invalidates
 * the global epoch unless it was last trusted on these same servers.
 */
export const ADOPT = `${HOLDS}
if get(KEYS[1]) == ARGV[3] then return { redis.call('PEXPIRE', KEYS[1], ARGV[4]) } end
invalidate(KEYS[2])
redis.call('SET', KEYS[1], ARGV[3], 'PX', ARGV[4])
return publish(ARGV[1], ARGV[2])`

/** Gives one key's text and the time that it has left. */
export const READ = `${GET}
return { get(KEYS[1]), redis.call('PTTL', KEYS[1]) }`

/** ARGV: id, ttl. */
export const LOCK = `${GET}
local holder = get(KEYS[1])
if holder and holder ~= ARGV[1] and redis.call('PTTL', KEYS[1]) >= 0 then return { 0 } end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return { 1 }`

/** ARGV: id. */
export const UNLOCK = `${GET}
if get(KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end
return {}`
