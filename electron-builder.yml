appId: app.greyline.desktop
productName: Greyline
directories:
  output: release
  buildResources: resources
files:
  - out/**
  - '!node_modules/better-sqlite3/{deps,src}/**'
# better-sqlite3 uses Node-API, so the same binary loads in Node and in Electron.
npmRebuild: false
asarUnpack:
  - '**/*.node'
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
linux:
  target: tar.gz
  category: Science
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.utilities
