import { CommandError } from '@froglight/api';
import type { CustomArgOptions } from '@froglight/api';
import { toText } from '@froglight/api/host';
import type { Scope } from '../../core/scope.js';
import type { ServerMessages } from '../../i18n/server-messages.js';
import { guardCommandCode } from '../command-code.js';
import type { CodeResult } from '../command-code.js';
import type { ArgumentParser } from './argument-parser.js';
import { TEXT_EXTENTS } from './plain-parsers.js';

/** Thrown when a plugin's parser broke, as opposed to refusing its input. The cause has been logged. */
export class BrokenParserError extends Error {}

function valueOf(result: CodeResult): unknown {
  if (result === undefined) throw new BrokenParserError();
  if (result instanceof CommandError) throw result;
  return result.value;
}

export function customParser(
  name: string,
  options: CustomArgOptions<unknown>,
  scope: Scope,
  messages: ServerMessages,
): ArgumentParser {
  if (typeof options?.parse !== 'function') throw new TypeError(`arg.custom("${name}") needs a parse function.`);
  const { reads = 'word', expected } = options;
  if (!Object.hasOwn(TEXT_EXTENTS, reads)) throw new RangeError(`reads must be word, string or rest, not "${reads}".`);
  const parse = guardCommandCode(scope, { kind: 'callback', name: `parse of <${name}>` }, options.parse.bind(options));
  return {
    extent: TEXT_EXTENTS[reads],
    // The client's plain word allows few characters. A profile is the one syntax that takes all up to a space.
    syntax: { kind: reads === 'word' ? 'profile' : reads },
    asksServer: true,
    costly: true,
    expected: () => (expected === undefined ? messages.t('command.expected.other') : toText(expected)),
    parse(input, sender) {
      const result = parse(input, sender);
      return result instanceof Promise ? result.then(valueOf) : valueOf(result);
    },
  };
}
