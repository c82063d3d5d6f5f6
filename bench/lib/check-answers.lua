-- For wrk. Counts the answers that are not a 200 with the body in the file that follows the URL.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  expected = assert(io.open(args[1], "rb")):read("*a")
  wrong = 0
end

function response(status, headers, body)
  if status ~= 200 or body ~= expected then wrong = wrong + 1 end
end

function done(summary)
  local errors = summary.errors
  local total = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do total = total + thread:get("wrong") end
  print(string.format('{"operations":%d,"seconds":%f,"wrong":%d}', summary.requests, summary.duration / 1e6, total))
end
