appId: org.tilesong.studio
productName: Tilesong
copyright: Copyright (c) 2026 The Tilesong contributors
icon: assets/icon.png
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  output: release

files:
  - dist/**
  - assets/**
  - models/**
  - LICENSE
  - NOTICE.md
  # Its library is built for one system and is larger than the rest together. The installers run on WebAssembly.
  - "!node_modules/@tensorflow/tfjs-node/**"
  - "!**/*.map"

# Plain files: workers, WebAssembly and models load as they do under Node, and the LGPL libraries can be replaced.
asar: false
npmRebuild: false

fileAssociations:
  - ext: tilesong
    name: Tilesong project
    description: Tilesong project
    mimeType: application/x-tilesong
    role: Editor

win:
  target: nsis

nsis:
  # File associations need it.
  perMachine: true
  oneClick: false

mac:
  category: public.app-category.developer-tools
  # An ad hoc signature, without which Apple silicon starts nothing. It cannot go with the hardened runtime.
  identity: "-"
  hardenedRuntime: false
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Development
  executableName: tilesong
  maintainer: The Tilesong contributors
  target: [AppImage, deb]
