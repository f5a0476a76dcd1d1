doxygen = find_program('doxygen', required: get_option('man'))
doxygen2man = find_program('doxygen2man', required: get_option('man'))

manual_pages = []
if doxygen.found() and doxygen2man.found()
  manual_pages = custom_target(
    'manual pages',
    input: [main_header, topic_headers],
    output: 'man3',
    command: [python, files('man/generate.py'), '@OUTPUT@', meson.project_version(), '@INPUT@'],
    depend_files: 'man/Doxyfile',
    build_always_stale: true, # it takes its examples from every page here
    install: true,
    install_dir: get_option('mandir'),
  )
endif
