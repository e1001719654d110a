# Comments on each pull request that changes the architecture, and fails one that breaks a rule.
# Copy it to .github/workflows/ and replace OWNER.
name: Architecture review
on: pull_request
permissions:
  contents: read
  pull-requests: write
# A run for an older push must not overwrite the comment of a newer one.
concurrency:
  group: architecture-review-${{ github.event.pull_request.number }}
  cancel-in-progress: true
jobs:
  architecture:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # GitHub checks out a merge of the pull request, whose first parent is the target branch.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: OWNER/code2diagram@main
        with:
          command: diff
          base: HEAD^1
          comment: true
      # Remove this step if your code2diagram.yaml has no rules.
      - uses: OWNER/code2diagram@main
        if: ${{ !cancelled() }}
        with:
          command: check
