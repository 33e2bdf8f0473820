packages:
  - packages/*
  - test
  - bench

# Lets `pnpm test` and `pnpm start` work in a bare clone.
verifyDepsBeforeRun: install
# Packages name each other by plain version, so that npm can pack them too.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
# Frameworks come from the root alone: two copies of Nest do not recognise each other's classes.
autoInstallPeers: false
# Neither needs its install script.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
