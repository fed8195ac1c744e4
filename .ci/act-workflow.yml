# .ci/act runs this twice. It uses no remote action, so that act needs nothing from github.com.
name: act
on: push

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - name: Check out the project and the action
        run: |
          git clone --quiet "$PROJECT" .
          cp -R "$ACTION" .cargo-thaw
      - id: thaw
        uses: ./.cargo-thaw
        with:
          command: build --locked
          upload: executable
      - name: Record the outputs
        env:
          HIT: ${{ steps.thaw.outputs.cache-hit }}
          REBUILT: ${{ steps.thaw.outputs.units-rebuilt }}
        run: echo "cache-hit=$HIT units-rebuilt=$REBUILT" > "$OUTPUTS"
