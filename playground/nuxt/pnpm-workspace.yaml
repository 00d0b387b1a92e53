# A workspace of its own, so that the root's install leaves this app out.
packages: []

# Its binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
