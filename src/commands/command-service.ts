import { Commands, Messages } from '@froglight/api';
import type { CommandInfo, CommandOptions, CommandSender, Text } from '@froglight/api';
import { checkOptionKeys, toText } from '@froglight/api/host';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { Parameters } from './arguments/parameters.js';
import { guardCommandCode } from './command-code.js';
import { CommandDispatcher } from './command-dispatcher.js';
import { CommandRegistry } from './command-registry.js';
import { mainRoute, mayRun, usageOf } from './declaration.js';
import type { Declaration } from './declaration.js';
import { checkNode } from './permission-node.js';

const OPTIONS = ['args', 'aliases', 'permission', 'playersOnly', 'description', 'descriptionKey'] as const;

function splitPath(path: string): string[] {
  const words = typeof path === 'string' ? path.trim().toLowerCase().split(/\s+/) : [''];
  if (words.some((word) => !/^[^\p{C}§:]+$/u.test(word)) || words[0].startsWith('/')) {
    throw new TypeError(
      `A command's path or alias is words without a slash or colon, such as "warp set", not ${JSON.stringify(path)}.`,
    );
  }
  return words;
}

function infoOf(declaration: Declaration): CommandInfo {
  const { owner, path, aliases, permission, playersOnly } = declaration;
  return {
    owner,
    path: path.join(' '),
    aliases: aliases.map((alias) => alias.join(' ')),
    usage: usageOf(mainRoute(declaration)),
    permission,
    playersOnly,
    description: declaration.describe(),
  };
}

/** Provides `Commands`, and turns what is registered through it into declarations. */
@Component()
export class CommandService {
  constructor(
    private readonly registry: CommandRegistry,
    private readonly parameters: Parameters,
    private readonly services: Services,
    dispatcher: CommandDispatcher,
  ) {
    services.provide(Commands, (scope): Commands => ({
      console: dispatcher.console,
      register: (path, options, handler) => scope.own(registry.add(this.#declare(scope, path, options, handler))),
      run(sender, line) {
        if (typeof sender?.hasPermission !== 'function' || typeof line !== 'string') {
          throw new TypeError('commands.run takes a sender, such as a player or commands.console, and then a line.');
        }
        return dispatcher.run(sender, line);
      },
      list: (sender) => this.#list(sender),
    }));
  }

  #list(sender: CommandSender | undefined): CommandInfo[] {
    return [...this.registry.declarations]
      .filter((declaration) => !sender || mayRun(sender, declaration))
      .map(infoOf)
      .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  }

  #declare(scope: Scope, name: string, options: CommandOptions, handler: unknown): Declaration {
    const path = splitPath(name);
    const shown = `/${path.join(' ')}`;
    if (typeof options !== 'object' || options === null || typeof handler !== 'function') {
      throw new TypeError(`${shown} needs an object of options, and then a handler.`);
    }
    checkOptionKeys(shown, options, OPTIONS);
    const { args = [], aliases = [], permission, playersOnly = false, description, descriptionKey } = options;
    if (!Array.isArray(args) || !Array.isArray(aliases)) throw new TypeError(`${shown}: args and aliases are lists.`);
    const describe = (): Text | undefined => {
      if (descriptionKey !== undefined) return this.services.get(Messages, scope).t(descriptionKey);
      return description === undefined ? undefined : toText(description);
    };
    // A handler may well disable its own plugin, so being cut short is not reported as a failure.
    const cutShort = { value: undefined };
    return {
      owner: scope.id,
      builtIn: scope === this.services.serverScope || scope.origin.builtIn,
      path,
      aliases: aliases.map(splitPath),
      parameters: this.parameters.of(shown, args, scope),
      permission: permission === undefined ? undefined : checkNode(permission),
      playersOnly,
      describe,
      describeGroup: () => {
        const [messages, key] = [this.services.get(Messages, scope), `help.group.${path[0]}`];
        return messages.has(key) ? messages.t(key) : undefined;
      },
      run: guardCommandCode(scope, { kind: 'command', name: shown }, handler as Declaration['run'], cutShort),
    };
  }
}
