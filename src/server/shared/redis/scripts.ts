// The Lua that Redis runs, each script as one atomic step. docs/ssh/shared-state.md describes the
// keys. Their format is a promise: later releases must read it, and earlier ones may be running.

/** A value of up to this many bytes travels with the news of it. A larger one is fetched. */
export const largestInline = 65_536;

const week = 7 * 24 * 60 * 60;

const stamps = `
  local versions, values, histories, turns, receipt = unpack(KEYS)
  local function stampOf(key)
    local size = redis.call('HEXISTS', values, key) == 1 and redis.call('HSTRLEN', values, key) or -1
    local history = redis.call('HGET', histories, key) or ''
    return (redis.call('HGET', versions, key) or 0) .. ' ' .. size .. ' ' .. history, size
  end`;

/** The queue is a list of `[writer, the time at which it loses its place]`. */
const queue = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local queue = {}
  for _, place in ipairs(cjson.decode(redis.call('GET', turns) or '[]')) do
    if place[2] > now then table.insert(queue, place) end
  end
  local function saveQueue()
    local last = now
    for _, place in ipairs(queue) do last = math.max(last, place[2]) end
    if last == now then redis.call('DEL', turns)
    else redis.call('SET', turns, cjson.encode(queue), 'PX', last - now) end
  end
  local function answer(flag, key, known)
    local stamp, size = stampOf(key)
    if stamp == known or size < 0 or size > ${largestInline} then return {flag, stamp} end
    return {flag, stamp, redis.call('HGET', values, key)}
  end`;

export const readStampsScript = `${stamps}
  local result = {}
  for index, key in ipairs(ARGV) do result[index] = stampOf(key) end
  return result`;

export const readValuesScript = `${stamps}
  local result = {}
  for index, key in ipairs(ARGV) do
    result[index] = {(stampOf(key)), redis.call('HGET', values, key) or ''}
  end
  return result`;

/** Joins a key's queue, or keeps the place in it, and answers whether that place is the first. */
export const queueScript = `${stamps}${queue}
  local key, known, writer, lease = unpack(ARGV)
  local index = 1
  while queue[index] and queue[index][1] ~= writer do index = index + 1 end
  queue[index] = {writer, now + lease}
  saveQueue()
  if index > 1 then return {0, known} end
  return answer(1, key, known)`;

/**
 * Stores a value if the key is as the writer last saw it. The receipt lets a write whose reply was
 * lost be sent again: it is then reported as applied, and not applied twice.
 *
 * Platen 0.1 listens on the first channel alone and needs every value, so while such a server is
 * subscribed, large values are published too.
 */
export const writeScript = `${stamps}${queue}
  local key, expected, version, json, history, writer, id, manner, isInline, channel, notices, quotedKey =
    unpack(ARGV)
  if id ~= '' and redis.call('GET', receipt) == id then return {1, expected} end
  local isFirst = queue[1] and queue[1][1] == writer
  local isAllowed = (isFirst or not queue[1] or manner ~= 'in turn') and stampOf(key) == expected
  if manner == 'over older' and tonumber(redis.call('HGET', versions, key) or 0) < tonumber(version) then
    isAllowed = true
  end
  if isAllowed then
    redis.call('HSET', values, key, json)
    redis.call('HSET', versions, key, version)
    redis.call('HSET', histories, key, history)
    if id ~= '' then redis.call('SET', receipt, id, 'EX', ${week}) end
  end
  if isFirst then
    table.remove(queue, 1)
    saveQueue()
  end
  if not isAllowed then return answer(0, key, expected) end

  local function hasOldListeners()
    local counts = redis.pcall('PUBSUB', 'NUMSUB', channel, notices)
    return not counts.err and counts[2] > counts[4]
  end
  local news = '{"key":' .. quotedKey .. ',"version":' .. version .. ',"history":' .. history
  if queue[1] then news = news .. ',"next":' .. cjson.encode(queue[1][1]) end
  if isInline == 'true' or hasOldListeners() then
    redis.call('PUBLISH', channel, news .. ',"json":' .. cjson.encode(json) .. '}')
  else
    redis.call('PUBLISH', notices, news .. '}')
  end
  return {1, expected}`;
