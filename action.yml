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
  comment:
    description: For diff, true keeps one comment with the report on the pull request. It needs the permission pull-requests write.
    default: "false"
  history-branch:
    description: For snapshot, a branch that keeps the history between runs. It is created if missing, and needs the permission contents write.
  cache:
    description: Whether to keep the built jar in the cache of GitHub Actions
    default: "true"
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
    - name: Name the cache entry
      id: plan
      if: inputs.cache == 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/build" plan'
    - name: Restore the jar
      id: restore
      if: steps.plan.outputs.key != ''
      uses: actions/cache/restore@v5
      with:
        key: ${{ steps.plan.outputs.key }}
        path: ${{ steps.plan.outputs.folder }}
    - name: Install or build the jar
      if: steps.plan.outputs.key != ''
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/build" make'
      env:
        CACHE_FOLDER: ${{ steps.plan.outputs.folder }}
    # The jar is saved now, since a check that fails the job would prevent a save at its end.
    - name: Save the jar
      if: steps.plan.outputs.key != '' && steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        key: ${{ steps.plan.outputs.key }}
        path: ${{ steps.plan.outputs.folder }}
    - name: Restore the history
      if: inputs.history-branch != ''
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/history" restore'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_HISTORY_BRANCH: ${{ inputs.history-branch }}
        GH_TOKEN: ${{ github.token }}
    - name: Run code2diagram
      id: run
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/run"'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
    - name: Save the history
      if: inputs.history-branch != ''
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/history" save'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_HISTORY_BRANCH: ${{ inputs.history-branch }}
        GH_TOKEN: ${{ github.token }}
    - name: Update the comment
      if: inputs.comment == 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/comment"'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        REPORT: ${{ steps.run.outputs.output }}
        CHANGED: ${{ steps.run.outputs.changed }}
        PULL_REQUEST: ${{ github.event.pull_request.number }}
        HEAD_REPOSITORY: ${{ github.event.pull_request.head.repo.full_name }}
        GH_TOKEN: ${{ github.token }}
