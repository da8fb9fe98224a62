import type { TextLike } from '@froglight/api';
import { Component } from '../core/component.js';
import { patternsOf } from './rights.js';

export interface DeclaredNode {
  readonly node: string;
  readonly owner: string;
  readonly everyone: boolean;
  readonly description: TextLike | undefined;
}

/** The defaults that plugins have declared. */
@Component()
export class DeclaredNodes {
  readonly #declared = new Map<string, readonly DeclaredNode[]>();

  get names(): Iterable<string> {
    return this.#declared.keys();
  }

  /** Returns what removes it. */
  add(declared: DeclaredNode): () => void {
    const { node } = declared;
    this.#declared.set(node, [...(this.#declared.get(node) ?? []), declared]);
    return () => {
      const others = this.#declared.get(node)?.filter((other) => other !== declared) ?? [];
      if (others.length > 0) this.#declared.set(node, others);
      else this.#declared.delete(node);
    };
  }

  /** The narrowest declaration that covers a node. Where plugins disagree, the stricter one counts. */
  covering(node: string): DeclaredNode | undefined {
    const all = patternsOf(node).map((pattern) => this.#declared.get(pattern));
    const narrowest = all.find((declared) => declared !== undefined);
    return narrowest?.find(({ everyone }) => !everyone) ?? narrowest?.[0];
  }
}
