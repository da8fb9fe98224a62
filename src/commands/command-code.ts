import { CommandError } from '@froglight/api';
import { OperatorError } from '../core/operator-error.js';
import type { Scope, Work } from '../core/scope.js';

/** What plugin code returned, the `CommandError` that it threw, or `undefined` if it broke or was disabled meanwhile. */
export type CodeResult = { readonly value: unknown } | CommandError | undefined;

function resultOf(error: unknown, scope: Scope): CodeResult {
  if (error instanceof CommandError) return error;
  if (!scope.origin.builtIn || !(error instanceof OperatorError)) throw error;
  // Such as a database that is away. It says all that the operator needs, and the command's code is not at fault.
  scope.log.error(error.message);
  return undefined;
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
  const failed = (error: unknown): CodeResult => resultOf(error, scope);
  const guarded = scope.guard({ ...work, source: code }, (...args: A): CodeResult | Promise<CodeResult> => {
    try {
      const value = code(...args);
      return value instanceof Promise ? value.then((settled) => ({ value: settled }), failed) : { value };
    } catch (error) {
      return failed(error);
    }
  });
  return (...args) => {
    const result = guarded(...args);
    return result instanceof Promise ? whileEnabled(scope, result, whenDisabled) : result;
  };
}
