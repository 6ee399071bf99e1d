# It needs Wine and the zip, so scripts/cross/test-windows.sh runs it, and 'meson test' does not.
executable('test-windows', 'windows.c', dependencies: image_test_dep)
