import { arg, Universe } from '@froglight/api';
import type { Arg } from '@froglight/api';
import { closest, distance } from 'fastest-levenshtein';
import { quoteIfNeeded } from '../../commands/arguments/tokens.js';
import { CommandRegistry } from '../../commands/command-registry.js';
import { isNode } from '../../commands/permission-node.js';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AccessRecords } from '../access-records.js';
import { DeclaredNodes } from '../declared-nodes.js';
import { DEFAULT_GROUP } from '../records.js';
import { patternsOf } from '../rights.js';

/** The options of one form of `/perm`. */
export function permOptions(about: string): { readonly permission: string; readonly descriptionKey: string } {
  return { permission: 'froglight.command.perm', descriptionKey: `perm.about-${about}` };
}

/** The arguments of `/perm`. */
@Component()
export class PermArguments {
  constructor(
    private readonly records: AccessRecords,
    private readonly declared: DeclaredNodes,
    private readonly registry: CommandRegistry,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  /** `default` exists before anything is stored for it. */
  get groupNames(): string[] {
    return [...new Set([DEFAULT_GROUP, ...this.records.groups.all.keys()])].sort();
  }

  node(): Arg<string> {
    return arg.custom('node', {
      parse: (input) => (isNode(input) ? input.toLowerCase() : undefined),
      suggest: () => this.#knownNodes(),
      expected: this.messages.t('perm.expected-node'),
    });
  }

  /** The built-in node that one which nothing asks for is probably a slip for. Plugins need not declare theirs. */
  meantNode(node: string): string | undefined {
    const known = this.#knownNodes();
    if (known.has(node)) return undefined;
    const ours = node.replace(/^(\/|(minecraft|bukkit)\.command\.)/, 'froglight.command.');
    const nearest = closest(ours, [...known]);
    return ours.startsWith('froglight.') && distance(ours, nearest) <= 2 ? nearest : undefined;
  }

  /** Any name, since a world may be granted in before it exists. */
  world(): Arg<string | undefined> {
    const names = (): string[] => this.services.get(Universe).worlds.map(({ name }) => name);
    return arg
      .custom('world', {
        reads: 'string',
        parse: (input) => {
          const loaded = names().find((name) => name.toLowerCase() === input.toLowerCase());
          return input === '' ? undefined : (this.services.get(Universe).getWorld(input)?.name ?? loaded ?? input);
        },
        suggest: () => names().map(quoteIfNeeded),
      })
      .optional();
  }

  group(name: string): Arg<string> {
    return arg.custom(name, {
      parse: (input) => this.groupNames.find((group) => group === input.toLowerCase()),
      suggest: () => this.groupNames,
      expected: this.messages.t('perm.expected-group'),
    });
  }

  newGroup(): Arg<string> {
    return arg.custom('name', {
      parse: (input) => (/^[\w-]{1,32}$/.test(input) ? input.toLowerCase() : undefined),
      expected: this.messages.t('perm.expected-group-name'),
    });
  }

  #knownNodes(): Set<string> {
    const ofCommands = [...this.registry.declarations].flatMap(({ permission }) => permission ?? []);
    return new Set([...ofCommands, ...this.declared.names].flatMap(patternsOf));
  }
}
