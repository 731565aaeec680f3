import { defaultMessage, Failures } from './failures.ts';

/** Collects the failures that the caller's own code finds (1.x). */
export class Validation extends Failures<{ message: string }> {
  /** A name keeps its first message. */
  addFailed(name: string, message?: string): this {
    if (!this.failures.has(name)) this.failures.set(name, { message: message ?? defaultMessage(name) });
    return this;
  }

  failed(): string[] {
    return [...this.failures.keys()];
  }
}
