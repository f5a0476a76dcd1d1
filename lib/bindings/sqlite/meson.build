# A project that embeds this one gets the extension only if it enables the option.
sqlite_option = get_option('sqlite').disable_auto_if(meson.is_subproject()).require(
  wants_shared,
  error_message: 'it links to the shared library',
)
sqlite = dependency('sqlite3', version: '>= 3.31', required: sqlite_option, include_type: 'system')

sqlite_module = []
if sqlite.found()
  # It lies beside the libraries, where `.load mod_daycalc` finds it.
  sqlite_module = shared_module(
    'mod_daycalc',
    'cache.c',
    'calendars.c',
    'call.c',
    'day_count.c',
    'directives.c',
    'excel.c',
    'extension.c',
    'months.c',
    'occurrences.c',
    'order.c',
    'patterns.c',
    'periods.c',
    'reading.c',
    'table.c',
    'time_value.c',
    'values.c',
    'workdays.c',
    'writing.c',
    name_prefix: '',
    include_directories: public_include,
    # The program that loads an extension supplies SQLite, so only its headers are needed.
    dependencies: sqlite.partial_dependency(compile_args: true, includes: true),
    link_with: daycalc_library,
    # If loading fails half way, SQLite unloads the module but keeps the functions that it added.
    link_args: cc.get_supported_link_arguments('-Wl,-z,nodelete'),
    gnu_symbol_visibility: 'hidden',
    override_options: lib_options,
    install: true,
  )
endif
