# libdaycalc from Ruby, through Fiddle in its standard library.
require "fiddle/import"

module Daycalc
  extend Fiddle::Importer
  dlload "libdaycalc.so.1"
  extern "int32_t daycalc_from_ymd(int32_t, int32_t, int32_t, int32_t *)"
  extern "const char *daycalc_strerror(int32_t)"

  EPOCH_UNIX = 719_468

  def self.unix_day(year, month, mday)
    day = [0].pack("l")
    status = daycalc_from_ymd(year, month, mday, day)
    raise ArgumentError, daycalc_strerror(status).to_s unless status.zero?

    day.unpack1("l") - EPOCH_UNIX
  end
end

[2024, 2023].each do |year|
  puts "#{year}-02-29 is Unix day #{Daycalc.unix_day(year, 2, 29)}"
rescue ArgumentError => e
  puts "#{year}-02-29: #{e.message}"
end
