import { BlockBreakEvent, BlockHarvestEvent, BlockInteractEvent, BlockPlaceEvent } from '@froglight/api';
import { EntityDamageEvent, Events, ItemDropEvent, Messages, PlayerDeathEvent } from '@froglight/api';
import { PlayerHungerEvent, PlayerTeleportEvent, Service } from '@froglight/api';
import type { CancellableEvent, Disposable, Token } from '@froglight/api';
import type { Match } from './match.js';
import { Scores } from './scores.js';

const FORBIDDEN: readonly Token<CancellableEvent>[] = [
  BlockHarvestEvent,
  BlockInteractEvent,
  BlockPlaceEvent,
  EntityDamageEvent,
  ItemDropEvent,
  PlayerDeathEvent,
  PlayerHungerEvent,
];

/** What may happen in an arena. Its listeners are keyed by the arena's name, so no match hears of another. */
@Service()
export class ArenaRules {
  constructor(
    private readonly events: Events,
    private readonly messages: Messages,
    private readonly scores: Scores,
  ) {}

  enforce(match: Match): Disposable[] {
    const here = { key: match.arena.name };
    return [
      ...FORBIDDEN.map((type) => this.events.on(type, (event) => event.cancel(), here)),
      this.events.on(BlockBreakEvent, (event) => this.dig(match, event), { ...here, ignoreCancelled: true }),
      // A teleport is keyed by the world that it starts in, so those into the arena are heard only without a key.
      this.events.on(PlayerTeleportEvent, (event) => this.keepApart(match, event)),
    ];
  }

  private dig(match: Match, event: BlockBreakEvent): void {
    const allowed = match.phase === 'playing' && match.players.has(event.player) && event.block.name === match.floor;
    if (allowed) this.scores.count(event.player, 'blocks');
    else event.cancel();
  }

  /** Players of the match get one teleport, into the arena. Nobody else gets in. */
  private keepApart({ arena, players }: Match, event: PlayerTeleportEvent): void {
    const { player, from, to } = event;
    if (!players.has(player)) {
      if (to.world === arena) event.cancel();
    } else if (from.world === arena || to.world !== arena) {
      event.cancel();
      player.sendMessage(this.messages.t('match.stay'));
    }
  }
}
