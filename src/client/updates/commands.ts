/** How the client reads and colours an argument. */
export type ArgumentSyntax =
  | { readonly kind: 'word' | 'string' | 'rest' | 'boolean' | 'profile' | 'position' | 'blockPosition' }
  | { readonly kind: 'block' | 'item' | 'identifier' | 'rotation' }
  | { readonly kind: 'integer' | 'number'; readonly min?: number; readonly max?: number }
  | { readonly kind: 'entity'; readonly single: boolean; readonly playersOnly: boolean };

export interface CommandNode {
  readonly name: string;
  /** Absent for a literal word. */
  readonly argument?: ArgumentSyntax;
  /** Whether the client asks the server to complete this argument. */
  readonly asksServer?: boolean;
  readonly executable: boolean;
  /** One node may be the child of several, but never its own descendant. */
  readonly children: readonly CommandNode[];
}

export type CommandUpdate =
  | { readonly type: 'commandTree'; readonly commands: readonly CommandNode[] }
  /** `start` and `length` say which part of the requested text the matches replace. */
  | {
      readonly type: 'completions';
      readonly id: number;
      readonly start: number;
      readonly length: number;
      readonly matches: readonly string[];
    };
