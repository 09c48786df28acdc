-- For wrk: each request goes to another of the operations, whose number is the first argument.
-- luacheck: globals init request wrk
local requests, turn = {}, 0

function init(arguments)
  for index = 1, tonumber(arguments[1]) do
    requests[index] = wrk.format(nil, (wrk.path:gsub("things%d+", "things" .. index - 1)))
  end
end

function request()
  turn = (turn + 7919) % #requests
  return requests[turn + 1]
end
