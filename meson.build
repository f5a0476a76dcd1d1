project(
  'libdaycalc',
  'c',
  version: '1.4.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  # A subproject's own default_library would override its parent's choice.
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'warning_level=3'] + (
    meson.is_subproject() ? [] : ['default_library=both']
  ),
)

cc = meson.get_compiler('c')
python = find_program('python3')

subdir('include')
subdir('abi')
subdir('lib')
subdir('lib/bindings/sqlite')
subdir('pkgconfig')

daycalc_dep = declare_dependency(
  link_with: daycalc_library,
  include_directories: public_include,
  variables: {'declarations': declarations.full_path()},
)
meson.override_dependency('daycalc', daycalc_dep)

# A project that embeds this one wants the library alone.
if not meson.is_subproject()
  subdir('docs')
  subdir('tests')
endif
