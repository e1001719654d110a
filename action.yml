name: code2diagram
description: Architecture diagrams, nightly snapshots, diffs and rules for a Java repository. Needs a JDK 17 or newer and Maven.
inputs:
  command:
    description: generate, snapshot, diff or check
    default: generate
  path:
    description: The folder to read
    default: .
  output:
    description: The folder for generate and snapshot, the .md file for diff, the .sarif file for check
  base:
    description: For diff, the revision to compare the work tree with
    default: ${{ github.event.pull_request.base.sha }}
  arguments:
    description: More options of the command line, one word on each line
outputs:
  output:
    description: The folder or file that was written
    value: ${{ steps.run.outputs.output }}
  changed:
    description: For diff, true when the architecture changed
    value: ${{ steps.run.outputs.changed }}
runs:
  using: composite
  steps:
    - id: run
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/run"'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
