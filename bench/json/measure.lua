-- Times each workload against lua-cjson in alternating rounds of CPU time, collection of garbage included.
local cjson = require("cjson")
local Timing = dofile("bench/support/timing.lua")

local kilobytes_allocated, seconds_per_call = Timing.kilobytes_allocated, Timing.seconds_per_call
local median, with_range = Timing.median, Timing.with_range

local ROUNDS, CALLS = 15, 40

local function check(workload, sample)
  assert(workload.extract(sample.body) == sample.answer, "edgec's answer is wrong")
  assert(cjson.decode(sample.body).summary.count == sample.count, "cjson's answer is wrong")
  assert(not workload.extract(sample.body:sub(1, -2)), "edgec accepts a body that is cut short")
end

local function measure(workload)
  local extract, usual, tenfold = workload.extract, workload.usual.body, workload.tenfold.body
  check(workload, workload.usual)
  check(workload, workload.tenfold)
  local ours, theirs, ratios, growths = {}, {}, {}, {}
  for round = 1, ROUNDS do
    theirs[round] = seconds_per_call(cjson.decode, usual, CALLS)
    ours[round] = seconds_per_call(extract, usual, CALLS)
    ratios[round] = ours[round] / theirs[round]
    growths[round] = seconds_per_call(extract, tenfold, CALLS / 10) / ours[round]
  end
  local memory_growth = kilobytes_allocated(extract, tenfold) / kilobytes_allocated(extract, usual)
  print(string.format("| `%s` | %.2f | %.2f | %s | %s | %.1f |", workload.label, 1000 * median(ours),
    1000 * median(theirs), with_range(ratios), with_range(growths), memory_growth))
end

return function(workloads)
  print(string.format("JSONPath on 100 KB, %s. Medians of %d rounds, with their range.\n", jit.version, ROUNDS))
  print("| Path | edgec, ms | cjson, ms | Ratio | Time at tenfold size | Memory at tenfold size |")
  print("|---|---|---|---|---|---|")
  for _, workload in ipairs(workloads) do
    measure(workload)
  end
end
