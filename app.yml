# What the App asks for when it is registered. Editing this file does not change an App that exists.
name: linephant
description: Reviews the style of PHP pull requests, and reports only what is new.
public: false

default_permissions:
  checks: write
  # With `write`, linephant also resolves its threads and offers Fix all.
  contents: read
  # GitHub asks for this to send the comments on a pull request, for `/linephant check`.
  issues: read
  merge_queues: read
  metadata: read
  pull_requests: write

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
