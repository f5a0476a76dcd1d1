symbol_map = meson.current_source_dir() / 'daycalc.map'

declarations_dir = get_option('datadir') / 'daycalc'
declarations = custom_target(
  'declarations',
  input: topic_headers,
  output: 'daycalc.cdef',
  command: [python, files('headers.py'), '@INPUT@'],
  capture: true,
  install: true,
  install_dir: declarations_dir,
)
