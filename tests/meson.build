# These targets have no Check, and cannot start a process for each test.
bare = host_machine.system() in ['wasi', 'windows']
if bare and not get_option('tests').disabled()
  check = declare_dependency(include_directories: 'support/bare')
else
  check = dependency('check', required: get_option('tests'), disabler: true)
endif

test_args = [
  '-DPROJECT_VERSION="@0@"'.format(meson.project_version()),
  '-D_DEFAULT_SOURCE',
  '-D_XOPEN_SOURCE=700',
]
support_headers = declare_dependency(
  compile_args: test_args,
  include_directories: [public_include, include_directories('support', 'array')],
  dependencies: [check, bare ? [] : dependency('threads'), cc.find_library('m', required: false)],
)
support = declare_dependency(
  link_with: static_library(
    'support',
    bare ? 'support/bare/runner.c' : 'support/runner.c',
    'support/guarded.c',
    'support/main.c',
    'support/stack.c',
    'support/testing.c',
    'array/invent.c',
    'array/perform.c',
    'array/predict.c',
    'arrow/build.c',
    dependencies: support_headers,
  ),
  dependencies: support_headers,
)
suite_deps = [support, declare_dependency(link_with: daycalc_library)]

# Each of these is one Check suite. True runs it once for each kernel.
suites = {
  'unit': {
    'base': false,
    'explain': false,
    'little_stack': true,
    'calendar/method': false,
    'calendar/date': false,
    'calendar/arithmetic': false,
    'calendar/periods': false,
    'calendar/week': false,
    'calendar/epoch': false,
    'calendar/historical': false,
    'world/known': false,
    'world/counter': false,
    'text/iso': false,
    'text/pattern': false,
    'text/pattern_settings': false,
    'text/loose': false,
    'text/loose_systems': false,
    'text/dirty': false,
    'text/explain': false,
    'business/workdays': false,
    'business/workdays_walk': false,
    'business/day_count': false,
    'business/coverage': true,
    'business/rules': false,
    'business/schedule': false,
    'recurrence/event': false,
    'recurrence/known': false,
    'recurrence/walk': false,
    'array/contract': true,
    'array/columns': true,
    'array/validity': true,
    'column/order': true,
    'column/rule': true,
    'column/text': true,
    'arrow/malformed': true,
    'arrow/random': true,
  },
  'exhaustive': {'exhaustive/single': false, 'exhaustive/kernel': true, 'exhaustive/window': true},
}
foreach suite, members : suites
  foreach name, per_kernel : members
    program = executable(name.underscorify(), name + '.c', dependencies: suite_deps)
    foreach args : per_kernel ? kernel_names : [[]]
      test(' '.join([name, args]), program, args: args, suite: suite, timeout: 900)
    endforeach
  endforeach
endforeach

if bare
  message('Skipped: array/first_use needs a new process for each test')
else
  test(
    'array/first_use',
    executable(
      'array_first_use',
      'array/first_use.c',
      c_args: '-DBUILT_KERNELS="@0@"'.format(','.join(kernel_names)),
      dependencies: suite_deps,
    ),
    env: {'CK_FORK': 'yes'},
    suite: 'unit',
    timeout: 900,
  )
endif

test(
  'allocation',
  executable(
    'allocation',
    'allocation.c',
    dependencies: support,
    link_with: daycalc_static,
    link_args: ['-Wl,--wrap=calloc', '-Wl,--wrap=free'],
  ),
  suite: 'unit',
)

subdir('interface')
if get_option('fuzzers')
  subdir('fuzz')
endif

# The distribution's Python, which has its NumPy and cffi, even where another is first in PATH.
system_python = find_program('/usr/bin/python3', 'python3')
library_env = {
  'LD_LIBRARY_PATH': meson.project_build_root() / 'lib',
  'DAYCALC_BUILD': meson.project_build_root(),
  'DAYCALC_DECLARATIONS': declarations.full_path(),
  'PYTHONPATH': ':'.join(
    [meson.current_source_dir() / 'support', meson.project_source_root() / 'lib/bindings/python'],
  ),
  'PYTHONDONTWRITEBYTECODE': '1',
}

integration = get_option('integration').require(
  wants_shared and wants_static,
  error_message: 'they use both the shared and the static library',
)
glib = dependency('glib-2.0', required: integration, disabler: true, include_type: 'system')
erfa = dependency('erfa', required: integration, disabler: true)
test(
  'oracles/c_libraries',
  executable('c_libraries', 'oracles/c_libraries.c', dependencies: [suite_deps, glib, erfa]),
  suite: 'oracles',
  timeout: 300,
)

pytest_modules = 'import cffi, convertdate, dask, dateutil, distributed, ephem, icu, lunardate, numpy, pandas, pytest, QuantLib, workalendar'
has_pytest = (
  not integration.disabled()
  and run_command(system_python, '-c', pytest_modules, check: integration.enabled()).returncode() == 0
)
summary({'Check suites': not is_disabler(check), 'Python suites': has_pytest}, section: 'Tests', bool_yn: true)
folders = ['oracles', 'consumers', 'docs', 'python', 'abi'] + (sqlite.found() ? ['sqlite'] : [])
foreach folder : has_pytest ? folders : []
  test(
    folder + '/pytest',
    system_python,
    args: ['-m', 'pytest', '-qrs', '-p', 'no:cacheprovider', meson.current_source_dir() / folder],
    env: library_env,
    depends: [daycalc_library, daycalc_static, declarations, manual_pages, sqlite_module],
    suite: folder,
    priority: 1,
    timeout: 900,
  )
endforeach

subdir('bench')

# These two take minutes, so they run only when named with --suite.
add_test_setup('quick', exclude_suites: ['exhaustive', 'abi'], is_default: true)
