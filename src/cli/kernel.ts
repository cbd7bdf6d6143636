import { Kernel } from '../kernel/kernel.js';

/** The compiled kernel in Base64, put in by the build. */
declare const KERNEL_BINARY: string;

/** A new kernel, or undefined where it cannot run. */
export function loadKernel(): Kernel | undefined {
  return Kernel.load(Buffer.from(KERNEL_BINARY, 'base64'));
}
