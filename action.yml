name: linephant
description: Reviews the style of PHP changes, and reports only what is new
branding:
  icon: check-square
  color: purple
inputs:
  preset:
    description: Presets to use in place of the repository's configuration, separated by commas.
    default: ''
  with:
    description: Set it to `phpcs` to run the project's own PHP_CodeSniffer too. Install that in an earlier step.
    default: ''
  token:
    description: Reads the change. With write access to pull requests and checks, it also posts comments.
    default: ${{ github.token }}
runs:
  using: composite
  steps:
    - name: Build linephant
      shell: bash
      run: |
        if ! node -e 'process.exit(process.versions.node.localeCompare("20.18.1", "en", { numeric: true }) < 0 ? 1 : 0)'; then
          echo '::error::linephant needs Node.js 20.18.1 or later. Add actions/setup-node before it.'
          exit 2
        fi
        node "$GITHUB_ACTION_PATH/scripts/build.js" --without-app "$RUNNER_TEMP/linephant"
    - name: Review
      shell: bash
      run: node "$RUNNER_TEMP/linephant/dist/action.js"
      env:
        INPUT_PRESET: ${{ inputs.preset }}
        INPUT_WITH: ${{ inputs.with }}
        GITHUB_TOKEN: ${{ inputs.token }}
