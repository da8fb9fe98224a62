import { CommandError } from '@froglight/api';
import type { Scope, Work } from '../core/scope.js';

/** What plugin code returned, the `CommandError` that it threw, or `undefined` if it broke or was disabled meanwhile. */
export type CodeResult = { readonly value: unknown } | CommandError | undefined;

function refusalOf(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  throw error;
}

/** A disabled plugin's timers are cancelled, so what waits for them never settles by itself. */
function whileEnabled(scope: Scope, pending: Promise<CodeResult>, otherwise: CodeResult): Promise<CodeResult> {
  return new Promise((resolve) => {
    const waiting = scope.own(() => resolve(otherwise));
    void pending.then((result) => {
      resolve(result);
      waiting.dispose();
    });
  });
}

/** Like `scope.guard`, except that a `CommandError` is an answer and not a fault. Synchronous code stays so. */
export function guardCommandCode<A extends unknown[]>(
  scope: Scope,
  work: Work,
  code: (...args: A) => unknown,
  whenDisabled?: CodeResult,
): (...args: A) => CodeResult | Promise<CodeResult> {
  const guarded = scope.guard({ ...work, source: code }, (...args: A): CodeResult | Promise<CodeResult> => {
    try {
      const value = code(...args);
      return value instanceof Promise ? value.then((settled) => ({ value: settled }), refusalOf) : { value };
    } catch (error) {
      return refusalOf(error);
    }
  });
  return (...args) => {
    const result = guarded(...args);
    return result instanceof Promise ? whileEnabled(scope, result, whenDisabled) : result;
  };
}
