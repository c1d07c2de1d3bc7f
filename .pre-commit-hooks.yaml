- &fonts
  id: droidlint
  name: droidlint
  description: Finds the text that Android will cut off in a font
  entry: droidlint check --force-exclude
  language: rust
  # Fonts, anything in res/font, and string files, which count if the settings name them.
  files: (?i)\.(ttf|otf|ttc|otc|otb|woff2?|arb)$|(^|/)res/font(-[^/]+)?/|(^|/)values[^/]*/[^/]+\.xml$|(^|/)(i18n|l10n|lang|locales?|translations?)/.*\.json$
  # droidlint is parallel itself, and one run reports a family once.
  require_serial: true
- &app
  id: droidlint-app
  name: droidlint (app)
  description: Finds the text that Android will cut off in this app
  entry: droidlint check --app .
  language: rust
  files: (?i)\.(ttf|otf|ttc|otc|xml|arb|json|kts?|java|gradle|toml|properties|dart|ya?ml|[jt]sx?)$
  pass_filenames: false
  require_serial: true
# These build nothing, and run the droidlint that is on the PATH.
- <<: *fonts
  id: droidlint-installed
  language: system
- <<: *app
  id: droidlint-app-installed
  language: system
