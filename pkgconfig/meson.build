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

cmake_settings = {
  'libdir': get_option('prefix') / get_option('libdir'),
  'includedir': get_option('prefix') / get_option('includedir'),
  'library': import('fs').name(daycalc_library.full_path()),
  'kind': wants_shared ? 'SHARED' : 'STATIC',
  'pointer_size': cc.sizeof('void *'),
  'version': meson.project_version(),
}
if wants_shared and host_machine.system() == 'windows'
  cmake_settings += {'library': 'libdaycalc.dll.a', 'kind': 'UNKNOWN'}
endif
foreach name : ['daycalc-config.cmake', 'daycalc-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: cmake_settings,
    install_dir: get_option('libdir') / 'cmake' / 'daycalc',
  )
endforeach
