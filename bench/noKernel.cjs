// Preloaded to run twofill as it does where WebAssembly cannot start.
delete globalThis.WebAssembly;
