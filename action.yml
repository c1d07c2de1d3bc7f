name: droidlint
description: Finds the text that Android will cut off in your fonts

inputs:
  paths:
    description: Files, folders and archives to check, one a line
    default: .
  args:
    description: Further flags, separated by spaces
    default: ""

runs:
  using: composite
  steps:
    - name: Build droidlint
      shell: bash
      run: cargo install --locked --path "$GITHUB_ACTION_PATH" --root "$RUNNER_TEMP/droidlint"
    # Inputs reach the script as variables, so that nothing in them is run as shell code.
    - name: Check the fonts
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        ARGS: ${{ inputs.args }}
      run: |
        paths=()
        while IFS= read -r path; do if [ -n "$path" ]; then paths+=("$path"); fi; done <<< "$PATHS"
        read -r -a args <<< "${ARGS//$'\n'/ }"
        "$RUNNER_TEMP/droidlint/bin/droidlint" check --output-format github \
          --report "markdown=$GITHUB_STEP_SUMMARY" "${args[@]}" -- "${paths[@]}"
