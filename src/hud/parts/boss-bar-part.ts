import type { UpdateOf } from '../../client/updates.js';
import type { BossBarLook } from '../../client/updates/hud.js';
import { ScreenPart } from './screen-part.js';
import type { Shown } from './screen-part.js';

type Change = UpdateOf<'bossBar'>['change'];

/** One state of a boss bar. Its updates are made once, so that they are encoded once for all viewers. */
export class BossBarState {
  readonly #updates: Partial<Record<Change, UpdateOf<'bossBar'>>> = {};

  constructor(
    readonly uuid: string,
    readonly look: BossBarLook,
  ) {}

  update(change: Change): UpdateOf<'bossBar'> {
    return (this.#updates[change] ??= { type: 'bossBar', uuid: this.uuid, change, look: this.look });
  }
}

export interface BossBarSource extends Shown {
  readonly state: BossBarState;
}

export class BossBarPart extends ScreenPart<BossBarSource> {
  readonly #sent = new Map<BossBarSource, BossBarState>();

  draw(_tick: number, retranslate: boolean): undefined {
    for (const [bar, state] of this.#sent) {
      if (this.elements.has(bar)) continue;
      this.#sent.delete(bar);
      this.player.send(state.update('remove'));
    }
    for (const bar of this.elements) {
      const sent = this.#sent.get(bar);
      const changes: Change[] = sent ? changesBetween(sent.look, bar.state.look, retranslate) : ['add'];
      for (const change of changes) this.player.send(bar.state.update(change));
      this.#sent.set(bar, bar.state);
    }
  }

  forget(): void {
    this.#sent.clear();
  }
}

function changesBetween(old: BossBarLook, now: BossBarLook, retranslate: boolean): Change[] {
  const changes: Change[] = [];
  if (retranslate || old.title !== now.title) changes.push('title');
  if (old.progress !== now.progress) changes.push('progress');
  if (old.color !== now.color || old.segments !== now.segments) changes.push('style');
  if (old.darkenSky !== now.darkenSky || old.music !== now.music || old.fog !== now.fog) changes.push('effects');
  return changes;
}
