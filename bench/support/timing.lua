-- What the benchmarks on LuaJIT share.
local Timing = {}

function Timing.seconds_per_call(work, body, calls)
  collectgarbage()
  local start = os.clock()
  for _ = 1, calls do
    work(body)
  end
  return (os.clock() - start) / calls
end

function Timing.kilobytes_allocated(work, body)
  collectgarbage()
  collectgarbage("stop")
  local before = collectgarbage("count")
  work(body)
  local allocated = collectgarbage("count") - before
  collectgarbage("restart")
  return allocated
end

function Timing.median(values)
  table.sort(values)
  return values[math.ceil(#values / 2)]
end

function Timing.with_range(values)
  local middle = Timing.median(values)
  return string.format("%.2f (%.2f to %.2f)", middle, values[1], values[#values])
end

return Timing
