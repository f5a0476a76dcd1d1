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
