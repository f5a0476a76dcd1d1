# .ci/sanitize shows the flags that this needs. For a long run, start a target by hand.
foreach name : ['iso', 'loose', 'pattern_new', 'pattern_parse', 'array_parse', 'arrow', 'rules', 'recurrence', 'event']
  words = import('fs').exists(name + '.dict') ? name + '.dict' : 'dates.dict'
  test(
    'fuzz/' + name,
    executable(
      'fuzz_' + name,
      name + '.c',
      include_directories: public_include,
      link_with: daycalc_static,
      link_args: '-fsanitize=fuzzer',
    ),
    args: ['-seed=1', '-runs=100000', '-max_len=300', '-dict=' + meson.current_source_dir() / words],
    suite: 'fuzz',
    timeout: 600,
  )
endforeach
