import type { ArgumentSyntax, CommandNode, CommandUpdate } from '../../client/updates/commands.js';
import { UNTYPEABLE } from '../text/untypeable.js';
import type { Encoders } from './packet-output.js';

const ROOT = 0;
const LITERAL = 1;
const ARGUMENT = 2;

const PLAIN_PARSERS = {
  boolean: 'brigadier:bool',
  profile: 'minecraft:game_profile',
  position: 'minecraft:vec3',
  blockPosition: 'minecraft:block_pos',
  rotation: 'minecraft:rotation',
  block: 'minecraft:block_state',
  item: 'minecraft:item_stack',
  identifier: 'minecraft:resource_location',
} as const;

// The rest of a line is not `minecraft:message`, which would make the client sign it.
const STRING_KINDS = { word: 'SINGLE_WORD', string: 'QUOTABLE_PHRASE', rest: 'GREEDY_PHRASE' } as const;

function parserOf(syntax: ArgumentSyntax): object {
  switch (syntax.kind) {
    case 'word':
    case 'string':
    case 'rest':
      return { parser: 'brigadier:string', properties: STRING_KINDS[syntax.kind] };
    case 'integer':
    case 'number': {
      const { min, max } = syntax;
      const flags = { min_present: Number(Number.isFinite(min)), max_present: Number(Number.isFinite(max)) };
      const parser = syntax.kind === 'integer' ? 'brigadier:integer' : 'brigadier:double';
      return { parser, properties: { flags, min, max } };
    }
    case 'entity': {
      // minecraft-data's `onlyAllowEntities` is the game's flag for a single target.
      const properties = { onlyAllowEntities: Number(syntax.single), onlyAllowPlayers: Number(syntax.playersOnly) };
      return { parser: 'minecraft:entity', properties };
    }
    default:
      return { parser: PLAIN_PARSERS[syntax.kind] };
  }
}

function nodeFields({ name, argument, asksServer, executable }: CommandNode, children: number[]): object {
  return {
    flags: {
      command_node_type: argument ? ARGUMENT : LITERAL,
      has_command: Number(executable),
      has_custom_suggestions: argument && asksServer ? 1 : 0,
    },
    children,
    extraNodeData: { name, ...(argument && parserOf(argument)), suggestionType: 'minecraft:ask_server' },
  };
}

export const commandEncoders: Encoders<CommandUpdate> = {
  commandTree({ commands }, out) {
    const nodes: object[] = [];
    const indices = new Map<CommandNode, number>();
    const add = (node: CommandNode): number => {
      if (!indices.has(node)) indices.set(node, nodes.push(nodeFields(node, node.children.map(add))) - 1);
      return indices.get(node)!;
    };
    const root = { flags: { command_node_type: ROOT }, children: commands.map(add) };
    out.send('declare_commands', { nodes: [...nodes, root], rootIndex: nodes.length });
  },

  completions({ id, start, length, matches }, out) {
    // A client puts any match into its chat box, and would be dropped for sending back what cannot be typed.
    const offered = matches.filter((match) => !UNTYPEABLE.test(match)).map((match) => ({ match }));
    out.send('tab_complete', { transactionId: id, start, length, matches: offered });
  },
};
