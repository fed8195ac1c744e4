name: cargo-thaw
description: Cache a Rust build so that a job compiles only what changed, workspace crates included.
branding:
  icon: sun
  color: orange

inputs:
  command:
    description: Cargo commands to run, one a line, in each workspace. No shell is involved. Empty means only restore and save, with Cargo run by later steps.
  upload:
    description: Artifact types to upload, by comma or line, or `all`. Needs `command`.
  artifact-name:
    description: The start of each artifact's name, before `-<type>`. The default is unique across a matrix.
  retention-days:
    description: How long GitHub keeps the artifacts. The default is the repository's setting.
  restore-from:
    description: Another job's `cache-key`, whose units are tried first.
  wrap-cargo:
    description: Put a `cargo` first on `PATH` for later steps, which checks restored units just before each build and answers calls of rustc from the cache.
    default: 'true'
  trace:
    description: On Linux, record what build scripts and macros read, so that they are reused. `false` keeps the `cargo` of `wrap-cargo`, and loads nothing into the build.
    default: 'true'
  verify:
    description: Build the workspace's own units instead of restoring them, and fail if the cache had any of them wrong.
    default: 'false'
  untracked-inputs:
    description: '`guard` also counts what build scripts and macros read without declaring it. `ignore` counts only what Cargo sees.'
    default: guard
  extra-inputs:
    description: Globs of files that every local unit depends on, by comma or line.
  allow-variables:
    description: Secret-looking variables whose values may be saved in the cache, by comma or line.
  incremental:
    description: Compile debug profiles incrementally, even if `CARGO_INCREMENTAL` is 0, and carry rustc's state. Release profiles stay as they are.
    default: 'false'
  cache-tests:
    description: Reuse the pass of a test whose executable and inputs are unchanged, under `cargo test` and nextest.
    default: 'false'
  cache-provider:
    description: '`github`, `directory` or `s3`. The default is what `cache-url` implies, or else `github`.'
  cache-url:
    description: A directory, or `s3://bucket/prefix`.
  cache-timeout:
    description: Seconds that a transfer may make no progress, keep failing (40 at most) or be told to wait, before it is given up.
    default: '60'
  prefix-key:
    description: The start of the key. Change it to begin a new cache.
    default: v0-rust
  shared-key:
    description: Names the cache in place of `key` and the job's id, so that several jobs share it.
  key:
    description: A further part of the key, to keep jobs with one id apart.
  add-job-id-key:
    description: Put the job's id in the key.
    default: 'true'
  add-rust-environment-hash-key:
    description: Put the hashes of the environment and of the dependencies in the key.
    default: 'true'
  env-vars:
    description: Prefixes of further variables to put in the key, by space, comma or line.
  workspaces:
    description: The workspaces, each `directory` or `directory -> target`, by comma or line.
    default: .
  cache-directories:
    description: Other files, directories or globs to cache, by space, comma or line. `!` excludes.
  cache-targets:
    description: Cache built units. When false, only Cargo's home and `cache-directories` are cached.
    default: 'true'
  cache-on-failure:
    description: Save even when the job fails.
    default: 'false'
  cache-all-crates:
    description: Also cache crates that the lockfiles do not name, such as those of `cargo install`.
    default: 'false'
  cache-workspace-crates:
    description: Cache the units of the workspace's own packages and path dependencies.
    default: 'true'
  save-if:
    description: '`false` only restores. `auto` saves as `true` does, but not in a merge queue without a `shared-key`, where no later run could read it.'
    default: auto
  prune-token:
    description: "A token with `actions: write`. A save then deletes those of our entries in GitHub's cache that no run will use again."
  cache-bin:
    description: Cache the binaries that the job adds to Cargo's `bin`, with their install records, but none built from the checkout.
    default: 'true'
  lookup-only:
    description: Set `cache-hit`, and download nothing.
    default: 'false'
  cmd-format:
    description: Wraps each call of `cargo` and `rustc`, which stands at `{0}`, as in `nix develop -c {0}`.
    default: '{0}'
  job-index:
    description: Tells the jobs of a matrix apart, in artifact names and in a shared cache. There is no need to set it.
    default: ${{ strategy.job-index }}
  job-status:
    description: Tells the post step whether the job failed. There is no need to set it.
    default: ${{ job.status }}

outputs:
  cache-key:
    description: This job's key, valid for `restore-from` and for actions/cache. It holds no hash of the sources.
  matched-key:
    description: The key of the snapshot that was found, or empty.
  cache-hit:
    description: '`true` when a snapshot under this `cache-key` was found.'
  units-restored:
    description: How many units were put in place or proven on disk.
  units-rebuilt:
    description: How many units were really compiled or run. Only with `command`.
  artifacts:
    description: A JSON array of `{type, package, target, path, size, sha256}` for all the workspace's artifacts, uploaded or not.
  report:
    description: The path of the JSON report. The post step adds the save to it.

runs:
  using: node24
  main: dist/main.js
  post: dist/post.js
  post-if: success() || env.CACHE_ON_FAILURE == 'true' || env.CARGO_THAW_REPORT == 'true'
