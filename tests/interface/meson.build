function_table = custom_target(
  'function table',
  output: 'functions.c',
  command: [python, files('make_table.py')],
  depend_files: [topic_headers, symbol_map, abi_scripts],
  capture: true,
)

hostile = executable('hostile', 'hostile.c', function_table, dependencies: suite_deps)
foreach kernel : kernel_names
  test('interface/hostile ' + kernel, hostile, args: kernel, suite: 'unit', timeout: 900)
endforeach
