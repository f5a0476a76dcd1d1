public_include = include_directories('.')

main_header = files('daycalc.h')
# A header comes after those whose types it uses, as the declarations file needs.
topic_headers = files(
  'daycalc/base.h',
  'daycalc/date.h',
  'daycalc/arithmetic.h',
  'daycalc/week.h',
  'daycalc/epoch.h',
  'daycalc/historical.h',
  'daycalc/world.h',
  'daycalc/text.h',
  'daycalc/workdays.h',
  'daycalc/day_count.h',
  'daycalc/schedule.h',
  'daycalc/recurrence.h',
  'daycalc/explain.h',
  'daycalc/array.h',
  'daycalc/arrow.h',
)

install_headers(main_header)
install_headers(topic_headers, subdir: 'daycalc')
