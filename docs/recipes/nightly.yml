# Publishes a history of the architecture on GitHub Pages every night.
# Copy it to .github/workflows/, replace OWNER, and set Settings > Pages > Source to "GitHub Actions".
name: Architecture history
on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
permissions: {}
concurrency: architecture-history
jobs:
  snapshot:
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          path: code
          # The site shows which parts change most often, and reads that from recent commits.
          fetch-depth: 500
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: OWNER/code2diagram@main
        with:
          command: snapshot
          path: code
          output: history
          history-branch: architecture-history
          arguments: |
            --if-changed
            --keep=90
            --keep-whole=3
      - name: Check that the history fits on Pages
        run: |
          megabytes=$(du -s --apparent-size --block-size=MB history | tr -dc 0-9)
          echo "The history takes $megabytes MB."
          if [ "$megabytes" -ge 1000 ]; then
            echo "::error::GitHub Pages allows 1 GB. Lower --keep or --keep-whole in this workflow."
            exit 1
          fi
      - uses: actions/upload-pages-artifact@v4
        with:
          path: history
  deploy:
    needs: snapshot
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
