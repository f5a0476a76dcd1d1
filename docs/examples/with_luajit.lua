-- libdaycalc from LuaJIT. The declarations file gives every signature and constant.
local ffi = require("ffi")

local path = assert(io.popen("pkg-config --variable=declarations daycalc")):read("*l")
ffi.cdef(assert(io.open(path)):read("*a"))
local lib = ffi.load("libdaycalc.so.1")

local day = ffi.new("daycalc_day[1]")
for _, text in ipairs({ "2024-02-29", "2023-02-29" }) do
  local status = lib.daycalc_parse_iso(text, #text, day, nil)
  if status == lib.DAYCALC_OK then
    print(text .. " is Unix day " .. day[0] - lib.DAYCALC_EPOCH_UNIX)
  else
    print(text .. ": " .. ffi.string(lib.daycalc_strerror(status)))
  end
end
