import type { Arg, CommandSender, Suggester } from '@froglight/api';
import { DeclaredArg } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { guardCommandCode } from '../command-code.js';
import type { ArgumentParser, Parameter } from './argument-parser.js';
import { customParser } from './custom-parser.js';
import { EntityParsers } from './entity-parsers.js';
import { booleanParser, choiceParser, durationParser, numberParser, textParser } from './plain-parsers.js';
import { PlayerParsers } from './player-parsers.js';
import { WorldParsers } from './world-parsers.js';

function guardSuggester(name: string, suggester: Suggester, scope: Scope): Suggester {
  // The values are listed under the guard, since an iterable may run more of the plugin's code.
  const list = async (sender: CommandSender, typed: string): Promise<string[]> =>
    Array.from(await suggester(sender, typed), String);
  const guarded = guardCommandCode(scope, { kind: 'callback', name: `suggest of <${name}>` }, list);
  return async (sender, typed) => {
    const result = await guarded(sender, typed);
    return result && 'value' in result ? (result.value as string[]) : [];
  };
}

/** Gives declared arguments their parsers. */
@Component()
export class Parameters {
  constructor(
    private readonly players: PlayerParsers,
    private readonly entities: EntityParsers,
    private readonly worlds: WorldParsers,
    private readonly messages: ServerMessages,
  ) {}

  /** Throws, naming the command, for a list that no line could fit. */
  of(command: string, args: readonly Arg<unknown>[], scope: Scope): Parameter[] {
    const parameters: Parameter[] = [];
    for (const declared of args) {
      if (!(declared instanceof DeclaredArg)) {
        throw new TypeError(`${command}: each of args must come from arg, as in arg.word("name").`);
      }
      const { name, fallback, rule } = declared;
      const previous = parameters.at(-1);
      if (previous?.extent === 'rest') {
        throw new TypeError(
          `${command}: <${name}> cannot follow <${previous.name}>, which takes the rest of the line.`,
        );
      }
      if (previous?.fallback && !fallback) {
        throw new TypeError(`${command}: <${name}> must be optional, since [${previous.name}] before it is.`);
      }
      const suggester = declared.suggester ?? (rule.kind === 'custom' ? rule.options?.suggest : undefined);
      const completion = suggester && { suggest: guardSuggester(name, suggester, scope), asksServer: true };
      parameters.push({ ...this.#parserOf(declared, scope), ...completion, name, fallback });
    }
    return parameters;
  }

  #parserOf({ name, rule }: DeclaredArg<unknown>, scope: Scope): ArgumentParser {
    switch (rule.kind) {
      case 'word':
      case 'string':
      case 'rest':
        return textParser(rule.kind, this.messages);
      case 'integer':
      case 'number':
        return numberParser(rule.kind, rule, this.messages);
      case 'boolean':
        return booleanParser();
      case 'choice':
        return choiceParser(rule.values);
      case 'duration':
        return durationParser(this.messages);
      case 'player':
      case 'players':
      case 'profile':
        return this.players[rule.kind]();
      case 'entity':
      case 'entities':
        return this.entities[rule.kind]();
      case 'position':
        return this.worlds.position(rule.center ?? false);
      case 'blockPosition':
      case 'rotation':
      case 'world':
      case 'block':
      case 'blockWithNbt':
      case 'item':
        return this.worlds[rule.kind]();
      case 'custom':
        return customParser(name, rule.options, scope, this.messages);
    }
  }
}
