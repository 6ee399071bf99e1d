// Declares the functions of system/web/page.h to Emscripten. The worker supplies the real ones.
/* global LibraryManager */
for (const name of ["tell", "show", "play", "keep_files", "wait", "next_event"]) {
  LibraryManager.library[`page_${name}`] = function () {};
}

// Emscripten's files have no extended attributes, and its C library lacks the calls for them.
for (const name of ["getxattr", "fsetxattr"]) {
  LibraryManager.library[name] = function () {
    return -1;
  };
}
