# Reports what a merge request changes in the architecture, and fails one that breaks a rule.
# Add it to .gitlab-ci.yml, with the jar in tools/.
architecture:
  image: eclipse-temurin:17
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
  script:
    # The first variable is set only in a merged results pipeline, where the second would be too old a base.
    - base=${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}
    - java -jar tools/code2diagram.jar diff "$base" . -o changes.md -o changes.svg
    # Remove this line if your code2diagram.yaml has no rules.
    - java -jar tools/code2diagram.jar check .
  artifacts:
    when: always
    paths: [changes.md, changes.svg]
