// Lets WebAssembly wait for a promise, through the calls that Binaryen's Asyncify adds to a module.

const REWINDING = 2;
const STACK_BYTES = 1 << 20;

export class Unwinder {
  #module;
  /** The address of the place where the unwound stack is kept. */
  #store;
  /** @type {Promise<void> | undefined} */
  #awaited;

  /** @param {EmscriptenModule} module */
  constructor(module) {
    this.#module = module;
    this.#store = module.asm.malloc(STACK_BYTES);
  }

  /**
   * For an imported function. The module calls that again after the wait, to go on from there.
   * @param {() => Promise<void>} begin
   */
  waitFor(begin) {
    const { asm, HEAP32 } = this.#module;
    if (asm.asyncify_get_state() === REWINDING) {
      asm.asyncify_stop_rewind();
      return;
    }
    HEAP32.set([this.#store + 8, this.#store + STACK_BYTES], this.#store >> 2);
    this.#awaited = begin();
    asm.asyncify_start_unwind(this.#store);
  }

  /** @param {() => number} call calls an exported function */
  async run(call) {
    const { asm } = this.#module;
    let result = call();
    while (this.#awaited) {
      asm.asyncify_stop_unwind();
      await this.#awaited;
      this.#awaited = undefined;
      asm.asyncify_start_rewind(this.#store);
      result = call();
    }
    return result;
  }
}
