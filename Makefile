SHELL := bash
# rustup's toolchain goes before an older one of the system.
export PATH := $(or $(CARGO_HOME),$(HOME)/.cargo)/bin:$(PATH)

TARGET := $(or $(CARGO_TARGET_DIR),target)
BVS := $(TARGET)/release/bvs
GENERATOR := $(TARGET)/release/examples/generator

# Ubuntu's Chromium is a snap, which cannot see the tests' files in /tmp.
SNAP_TMPDIR := $(if $(wildcard /snap),TMPDIR="$(abspath $(TARGET))/tmp")

# Unit tests compile the crate once more: quickly, and with the checks that a release leaves out.
UNIT_TEST_BUILD := $(addprefix --config profile.release.package.bvs.,opt-level=1 debug-assertions=true overflow-checks=true)

.PHONY: demo test bench corpus network release

demo: release
	$(BVS) convert scans -o out/demo
	$(BVS) publish corpus -o out/corpus
	@echo
	@echo "Open in a browser:"
	@echo "  out/demo/index.html         the converted scans, and the misprint in them"
	@echo "  out/corpus/data/index.html  five real regulations: pick a route and play it"
	@echo "To mend the misprint: $(BVS) review out/demo"

# Everything is in the release profile, so that the tests use what `make demo` built.
test:
	@.ci/setup test
	cargo fmt --check
	cargo clippy --locked --release --all-targets -- -D warnings
	cargo test --locked --release --lib $(UNIT_TEST_BUILD)
	cargo build --locked --release --example generator
	@mkdir -p "$(TARGET)/tmp"
	$(SNAP_TMPDIR) cargo test --locked --release --test it

# For some parts only: make bench PARTS="specimens speed"
bench: release
	@.ci/setup bench
	cargo build --locked --release --example generator
	python3 tests/bench --bvs $(BVS) --generator $(GENERATOR) $(PARTS)

corpus: release
	$(if $(TRANSCRIPTS),,$(error Name the folder of transcripts: make corpus TRANSCRIPTS=FOLDER))
	BVS="$(abspath $(BVS))" corpus/rebuild "$(TRANSCRIPTS)"

# Trains the network that recognises glyphs again, in about a quarter of an hour.
network:
	@.ci/setup network
	/usr/bin/python3 -B tests/trainer src/read/ocr/network.bin /usr/share/fonts /usr/share/texmf/fonts $(TARGET)/fonts

release:
	@.ci/setup build
	cargo build --locked --release
