# The front door. Meson does the building: see docs/reference/building.md.
PREFIX ?= /usr/local
DESTDIR ?=
MESON_OPTIONS ?=
FUZZ_SECONDS ?= 600
export PREFIX DESTDIR MESON_OPTIONS

# The prefix is "/" because an installation finds its own files, wherever it is put.
SETUP = --prefix=/ --libdir=lib -Dhosts=true -Ddosbox=true -Dtests=enabled
COMMANDS = dosbox/cegbox tool/cegtool viewer/cegview bench/cegbench
DOSBOX_SOURCE = build/host/dosbox/dosbox-0.74-3.tar.gz

.PHONY: all run check test test-install test-arm windows test-windows amalgamation bench lint sanitize fuzz \
    web test-web bench-web dosbox-tree dosbox-patches install uninstall package clean help
.NOTPARALLEL:

all: ## Install what is missing, and build the commands into build/
	@sh scripts/packages.sh build
	@if [ ! -f build/build.ninja ]; then \
	    meson setup build $(SETUP) $(MESON_OPTIONS); \
	elif [ "$$(cat build/options 2>/dev/null)" != "$(SETUP) $(MESON_OPTIONS)" ]; then \
	    meson setup --reconfigure build $(SETUP) $(MESON_OPTIONS); \
	fi
	@echo "$(SETUP) $(MESON_OPTIONS)" >build/options
	@ninja -C build
	@for command in $(COMMANDS); do ln -sf "host/$$command" build/; done
	@ln -sf dos/cegdac.img dos/kit/cegcc build/

run: all ## Run the demo in DOSBox; with no display, write a screenshot of it
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then \
	    build/cegbox; \
	else \
	    build/cegbox --headless --frames 240 --screenshot build/cegdemo.png && \
	    echo "There is no display, so here is a screenshot: $$PWD/build/cegdemo.png"; \
	fi

check: ## Run the tests for everyday work, in about a minute
	@sh scripts/packages.sh build test
	@$(MAKE) --no-print-directory all
	@sh scripts/test.sh build --no-suite slow --no-suite install

test: ## Run every test of this build
	@sh scripts/packages.sh build test
	@$(MAKE) --no-print-directory all
	@sh scripts/test.sh build --no-suite install

test-install: ## Test a fresh clone, installations, the package, and use from other projects
	@sh scripts/packages.sh build test deb
	@$(MAKE) --no-print-directory all
	@sh scripts/test.sh build --suite install

test-arm: ## Test the core and the plugin under qemu, for AArch64 and a big-endian CPU
	@sh scripts/packages.sh build arm
	@sh scripts/cross/test-arm.sh

windows: ## Cross-build build/cegdac-VERSION-windows-x64.zip
	@sh scripts/packages.sh build mingw
	@sh packaging/make-zip.sh

test-windows: all windows ## Test that zip under Wine
	@sh scripts/packages.sh test wine
	@sh scripts/cross/test-windows.sh

web: ## Build build/cegdac.html, the whole emulator in one web page
	@sh scripts/packages.sh build node web
	@sh scripts/web/build.sh

test-web: all web ## Test that page in Chromium
	@sh scripts/packages.sh test browser
	@node --test host/web/tests/page.test.js

bench-web: all web ## Measure its size, start and speed
	@sh scripts/packages.sh browser
	@node host/web/tests/bench.js

amalgamation: ## Write the core as build/amalgamation/cegdac.c and cegdac.h
	@sh scripts/amalgamate.sh build/amalgamation

bench: all ## Time the kernels
	@build/cegbench

lint: all ## Run clang-format, clang-tidy, shellcheck, ESLint and tsc
	@sh scripts/packages.sh lint node
	@bash scripts/lint.sh build

sanitize: ## Run the tests that need no DOSBox or window under ASan and UBSan
	@sh scripts/packages.sh build test
	@[ -f build/sanitize/build.ninja ] || meson setup build/sanitize -Dhosts=true -Dtests=enabled \
	    -Db_sanitize=address,undefined -Db_lundef=false -Dc_args=-fno-sanitize-recover=all
	@sh scripts/test.sh build/sanitize --no-suite window

fuzz: ## Fuzz each target for FUZZ_SECONDS
	@sh scripts/packages.sh build fuzz
	@bash scripts/fuzz.sh --seconds $(FUZZ_SECONDS)

dosbox-tree: ## Make build/dosbox-git, a git tree of DOSBox with a commit for each patch
	@mkdir -p $(dir $(DOSBOX_SOURCE))
	@sh host/dosbox/fetch-dosbox.sh $(DOSBOX_SOURCE)
	@sh host/dosbox/patches.sh tree $(DOSBOX_SOURCE) build/dosbox-git

dosbox-patches: ## Write that tree's commits back to host/dosbox/patches
	@sh host/dosbox/patches.sh save build/dosbox-git

install: all ## Install into DESTDIR and PREFIX
	@sh scripts/install.sh build "$$PREFIX" "$$DESTDIR"

uninstall: ## Remove what was installed there
	@sh scripts/install.sh --remove "$$PREFIX" "$$DESTDIR"

package: all ## Build a .deb in build/
	@sh scripts/packages.sh deb
	@sh packaging/make-deb.sh build build

clean: ## Remove build/
	rm -rf build

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]*:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile
