- id: droidlint
  name: droidlint
  description: Finds the text that Android will cut off in a font
  entry: droidlint check --force-exclude
  language: rust
  files: (?i)\.(ttf|otf|ttc|otc|otb|woff2?)$
  # droidlint is parallel itself, and one run reports a family once.
  require_serial: true
