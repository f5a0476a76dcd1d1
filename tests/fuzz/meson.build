# .ci/sanitize shows the flags that this needs. For a long run, start a target by hand.
names = ['iso', 'loose', 'pattern_new', 'pattern_parse', 'array_parse', 'arrow', 'rules', 'recurrence', 'event']
extension = []
if sqlite.found()
  names += 'time_value'
  extension = declare_dependency(
    compile_args: '-DEXTENSION_PATH="@0@"'.format(sqlite_module.full_path()),
    dependencies: sqlite,
  )
endif
foreach name : names
  words = import('fs').exists(name + '.dict') ? name + '.dict' : 'dates.dict'
  test(
    'fuzz/' + name,
    executable(
      'fuzz_' + name,
      name + '.c',
      include_directories: public_include,
      dependencies: name == 'time_value' ? extension : [],
      link_with: daycalc_static,
      link_args: '-fsanitize=fuzzer',
    ),
    args: ['-seed=1', '-runs=100000', '-max_len=300', '-dict=' + meson.current_source_dir() / words],
    depends: sqlite_module,
    suite: 'fuzz',
    timeout: 600,
  )
endforeach
