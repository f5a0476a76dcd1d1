symbol_map = meson.current_source_dir() / 'daycalc.map'
abi_scripts = files('headers.py', 'interface.py')

declarations_dir = get_option('datadir') / 'daycalc'
declarations = custom_target(
  'declarations',
  input: topic_headers,
  output: 'daycalc.cdef',
  command: [python, abi_scripts[0], '@INPUT@'],
  capture: true,
  install: true,
  install_dir: declarations_dir,
)
