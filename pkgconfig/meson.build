configure_file(
  input: 'daycalc.pc.in',
  output: 'daycalc.pc',
  configuration: {
    'prefix': get_option('prefix'),
    'libdir': '${prefix}' / get_option('libdir'),
    'includedir': '${prefix}' / get_option('includedir'),
    'declarations': '${prefix}' / declarations_dir / 'daycalc.cdef',
    'version': meson.project_version(),
  },
  install_dir: get_option('libdir') / 'pkgconfig',
)

libdir = get_option('prefix') / get_option('libdir')
library_name = import('fs').name(daycalc_library.full_path())
cmake_settings = {
  'libdir': libdir,
  'includedir': get_option('prefix') / get_option('includedir'),
  'library': libdir / library_name,
  'kind': wants_shared ? 'SHARED' : 'STATIC',
  'linking': wants_shared ? 'IMPORTED_SONAME "libdaycalc.so.1"' : 'IMPORTED_LINK_INTERFACE_LANGUAGES C',
  'pointer_size': cc.sizeof('void *'),
  'version': meson.project_version(),
}
if wants_shared and host_machine.system() == 'windows'
  # Programs run with the DLL, and link its import library.
  cmake_settings += {
    'library': get_option('prefix') / get_option('bindir') / library_name,
    'linking': 'IMPORTED_IMPLIB "${_daycalc_libdir}/libdaycalc.dll.a"',
  }
endif
foreach name : ['daycalc-config.cmake', 'daycalc-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: cmake_settings,
    install_dir: get_option('libdir') / 'cmake' / 'daycalc',
  )
endforeach
