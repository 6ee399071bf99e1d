// The parts of Emscripten's run-time library that the worker uses.

interface FileNode {
  mode: number;
  timestamp: number;
  contents: Record<string, FileNode>;
}

interface FileSystem {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  chmod(path: string, mode: number): void;
  utime(path: string, accessed: number, modified: number): void;
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  lookupPath(path: string): { node: FileNode };
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, data: string | Uint8Array, options?: { flags: string }): void;
  write(stream: { node: FileNode }, ...rest: unknown[]): number;
  truncate(file: string | FileNode, size: number): void;
}

interface EmscriptenModule {
  FS: FileSystem;
  ENV: Record<string, string>;
  HEAPU8: Uint8Array<ArrayBuffer>;
  HEAP16: Int16Array<ArrayBuffer>;
  HEAP32: Int32Array<ArrayBuffer>;
  asm: Record<string, (...values: number[]) => number>;
  UTF8ToString(address: number): string;
  allocateUTF8(text: string): number;
}

declare function createModule(settings: {
  print(line: string): void;
  printErr(line: string): void;
  preRun(module: EmscriptenModule): void;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<EmscriptenModule>;
