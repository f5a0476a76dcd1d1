wanted = get_option('benchmarks').require(wants_shared, error_message: 'it loads the shared library')
if wanted.disabled() or not add_languages('cpp', native: false, required: wanted)
  subdir_done()
endif

bench_deps = []
foreach name : ['benchmark', 'glib-2.0', 'erfa', 'quantlib', 'libical', 'icu-i18n', 'icu-uc']
  bench_deps += dependency(name, required: wanted, disabler: true, include_type: 'system')
endforeach
bench_options = ['cpp_std=c++20', 'optimization=3', 'debug=false']

# The peers get their best flags and both compilers, and report.py takes the fastest.
peer_flags = {'native': ['-march=native']}
if host_machine.cpu_family() == 'x86_64'
  peer_flags += {
    'wide': ['-march=native', '-mprefer-vector-width=512'],
    'v3': ['-march=x86-64-v3'],
    'v2': ['-march=x86-64-v2'],
  }
endif
peers = []
foreach compiler : ['g++', 'clang++']
  program = find_program(compiler, required: wanted, disabler: true)
  foreach name, flags : peer_flags
    label = name + '_' + compiler.strip('+')
    peers += custom_target(
      input: 'peers.cc',
      output: 'peers_@0@.o'.format(label),
      command: [
        [program, '-std=c++20', '-O3', '-fPIC', flags, '-DPEER_BUILD="@0@"'.format(label)],
        ['-c', '@INPUT@', '-o', '@OUTPUT@'],
      ],
      depend_files: ['joffe.h', 'peers.h'],
    )
  endforeach
endforeach

bench = executable(
  'bench',
  'arrays.cc',
  'columns.cc',
  'main.cc',
  'raw_columns.cc',
  'recurrence.cc',
  'rules.cc',
  'single.cc',
  'spellings.cc',
  'text.cc',
  'workdays.cc',
  'world.cc',
  peers,
  cpp_args: ['-fno-plt', '-DLIBRARY_PATH="@0@"'.format(daycalc_library.full_path())],
  include_directories: public_include,
  link_with: daycalc_library,
  dependencies: [bench_deps, dependency('dl')],
  override_options: bench_options,
  build_by_default: false,
)

benchmark(
  'report',
  system_python,
  args: [files('report.py'), bench, meson.current_build_dir()],
  env: library_env,
  depends: [daycalc_library, declarations, sqlite_module],
  timeout: 1800,
  verbose: true,
)
