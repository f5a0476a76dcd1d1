lib_include = [public_include, include_directories('.')]
lib_args = ['-DDC_VERSION="@0@"'.format(meson.project_version())]
lib_args += cc.get_supported_arguments(
  # The library's calls to its own public functions are direct.
  '-fno-semantic-interposition',
  # Binding a call to libc at its first use would take some KB of stack, below the library's own.
  host_machine.system() == 'linux' ? '-fno-plt' : [],
  # These follow a parent project's flags, and undo those that would change a result.
  '-fno-fast-math',
  '-fno-single-precision-constant',
  '-Wno-overriding-t-option',
  '-Wno-overriding-option',
  host_machine.cpu_family() == 'x86_64' ? '-mfpmath=sse' : [],
  '-Wcast-qual',
  '-Wconversion',
  '-Wdouble-promotion',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)
if cc.get_id() == 'gcc'
  # Padding before the targets of jumps takes 10 KB, and gains nothing in the benchmark.
  lib_args += '-falign-jumps=1'
endif
# Files share the names of static functions, and a static program links only those that it calls.
lib_options = ['c_std=c11', 'unity=off']
if get_option('optimization') == '3'
  # The loops that matter are vectorised by hand, so level 3 only adds a tenth to the size.
  lib_options += 'optimization=2'
endif

wants_static = get_option('default_library') != 'shared'
wants_shared = get_option('default_library') != 'static'
pic = wants_shared or get_option('b_staticpic')

# Only the kernels get instruction set flags, so the rest runs on any CPU of the family.
cpus = {}
if host_machine.cpu_family() == 'x86_64'
  cpus = {
    'sse4': ['-msse4.2'],
    'avx2': ['-mavx2'],
    'avx512': ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl'],
  }
elif host_machine.cpu_family() == 'aarch64' and host_machine.endian() == 'little'
  cpus = {'neon': []}
endif
# A CPU keeps its number when the option leaves out others. See array/dispatch.h.
kernel_names = ['scalar']
cpu_list = ''
number = 0
foreach cpu, flags : cpus
  number += 1
  if cpu in get_option('kernels')
    kernel_names += cpu
    cpu_list += 'each(call,@0@,@1@)'.format(number, cpu)
  endif
endforeach
lib_args += '-DDC_FOR_EACH_CPU(each,call)=' + cpu_list
# Without this, GCC 12 rebuilds every vector constant from an integer register in each pass.
kernel_args = cc.get_supported_arguments('-mtune-ctrl=^inter_unit_moves_to_vec')
if cc.get_id() == 'gcc'
  # This part of the debug information takes a third of their compile time.
  kernel_args += '-fno-var-tracking-assignments'
endif
if host_machine.system() == 'windows'
  # GCC spills vectors there as if the stack were aligned for them, which it is not.
  kernel_args += cc.get_supported_arguments('-Wa,-muse-unaligned-vector-move')
endif

# Each topic has its calls in a folder, and their kernels in vector/ below that.
topics = {
  'array': ['date', 'day_count', 'months', 'periods', 'tick_column', 'ticks', 'validity', 'workdays'],
  'column': ['detect', 'read', 'scan', 'write'],
}
topic_sources = []
kernel_sources = ['array/vector/shared.c']
foreach folder, names : topics
  foreach name : names
    topic_sources += folder / name + '.c'
    kernel_sources += folder / 'vector' / name + '.c'
  endforeach
endforeach

kernel_objects = []
foreach cpu, flags : cpus
  if cpu not in kernel_names
    continue
  endif
  kernel_objects += static_library(
    'kernels-' + cpu,
    kernel_sources,
    c_pch: cpu.startswith('avx') and cc.get_id() == 'gcc' ? 'array/cpu/precompiled/x86.h' : [],
    c_args: [lib_args, kernel_args, flags, '-DDC_CPU_HEADER="array/cpu/@0@.h"'.format(cpu)],
    include_directories: lib_include,
    implicit_include_directories: false,
    gnu_symbol_visibility: 'hidden',
    override_options: lib_options,
    pic: pic,
  ).extract_all_objects(recursive: false)
endforeach

# These run once for a whole text or a handle, so their size matters more than their speed.
for_size = get_option('optimization') in ['2', '3'] ? ['optimization=s'] : []
compact_objects = static_library(
  'compact',
  'business/rules/cells.c',
  'business/rules/clauses.c',
  'business/rules/dates.c',
  'business/rules/header.c',
  'business/rules/mistakes.c',
  'business/rules/parse.c',
  'business/rules/rows.c',
  'business/rules/statement.c',
  'business/rules/tokens.c',
  'business/rules/world.c',
  'business/rules/yearly.c',
  'explain/date.c',
  'explain/explain.c',
  'explain/line.c',
  'explain/sentences.c',
  'text/pattern/compile.c',
  'text/reader/handle.c',
  'text/reader/settings.c',
  'business/combine.c',
  'column/names.c',
  'column/order.c',
  'column/spellings.c',
  c_args: lib_args,
  include_directories: lib_include,
  gnu_symbol_visibility: 'hidden',
  override_options: lib_options + for_size,
  pic: pic,
).extract_all_objects(recursive: false)

daycalc_static = static_library(
  'daycalc',
  'base.c',
  'calendar/arithmetic.c',
  'calendar/date.c',
  'calendar/easter.c',
  'calendar/epoch.c',
  'calendar/excel.c',
  'calendar/historical.c',
  'calendar/month_days.c',
  'calendar/tm.c',
  'calendar/week.c',
  'world/chinese.c',
  'world/coptic.c',
  'world/hebrew.c',
  'world/indian.c',
  'world/islamic.c',
  'world/persian.c',
  'world/world.c',
  'text/caseless.c',
  'text/cursor.c',
  'text/template.c',
  'text/utf8.c',
  'text/zone.c',
  'text/iso/format.c',
  'text/iso/parse.c',
  'text/loose/date.c',
  'text/loose/interpret.c',
  'text/loose/names.c',
  'text/loose/parse.c',
  'text/loose/simplify.c',
  'text/loose/template.c',
  'text/loose/time.c',
  'text/loose/verdict.c',
  'text/loose/whole.c',
  'text/loose/zone.c',
  'text/pattern/format.c',
  'text/pattern/parse.c',
  'text/pattern/resolve.c',
  'text/reader/markers.c',
  'text/reader/parse.c',
  'text/reader/template.c',
  'text/reader/write.c',
  'business/day_count.c',
  'business/index.c',
  'business/schedule.c',
  'business/rules/place.c',
  'business/workdays.c',
  'recurrence/changes.c',
  'recurrence/compile.c',
  'recurrence/event.c',
  'recurrence/lines.c',
  'recurrence/moment.c',
  'recurrence/queries.c',
  'recurrence/rule.c',
  'recurrence/tabulate.c',
  'recurrence/walk.c',
  'array/dispatch.c',
  'array/job.c',
  'column/learnt.c',
  'column/pieces.c',
  'column/routes.c',
  'column/tally.c',
  'column/texts.c',
  topic_sources,
  'arrow/column.c',
  'arrow/read.c',
  objects: [compact_objects, kernel_objects],
  c_args: lib_args,
  include_directories: lib_include,
  gnu_symbol_visibility: 'hidden',
  override_options: lib_options,
  pic: pic,
  install: wants_static,
)

# What programs link: the shared library, if there is one.
daycalc_library = daycalc_static
if wants_shared
  daycalc_library = shared_library(
    'daycalc',
    objects: daycalc_static.extract_all_objects(recursive: true),
    version: meson.project_version(),
    soversion: '1',
    link_args: ['-Wl,--version-script=' + symbol_map, '-Wl,-Bsymbolic-functions'],
    link_depends: symbol_map,
    override_options: lib_options,
    install: true,
  )
endif
