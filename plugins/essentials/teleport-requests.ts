import { arg, Command, CommandError, Messages, On, PlayerQuitEvent, Scheduler, Service } from '@froglight/api';
import type { Disposable, Player } from '@froglight/api';
import { Settings } from './settings.js';
import { Travel } from './travel.js';

interface Request {
  readonly asker: Player;
  readonly asked: Player;
  /** `to` takes the asker to the other player, and `here` brings the other player. */
  readonly direction: 'to' | 'here';
  readonly expiry: Disposable;
}

const COMMON = { permission: 'essentials.tpa', playersOnly: true } as const;

/** Teleports between players that both agree to. */
@Service()
export class TeleportRequests {
  /** By asker, the oldest first. A player has one open request at a time. */
  private readonly requests = new Map<Player, Request>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly travel: Travel,
  ) {}

  @Command('tpa', { ...COMMON, args: [arg.player('player')], descriptionKey: 'request.about-to' })
  askToVisit(asker: Player, asked: Player): void {
    this.ask(asker, asked, 'to');
  }

  @Command('tpahere', { ...COMMON, args: [arg.player('player')], descriptionKey: 'request.about-here' })
  invite(asker: Player, asked: Player): void {
    this.ask(asker, asked, 'here');
  }

  @Command('tpaccept', { ...COMMON, args: [arg.player('player').optional()], descriptionKey: 'request.about-accept' })
  async accept(player: Player, from: Player | undefined): Promise<void> {
    const { asker, direction } = this.take(player, from);
    this.tellBoth(asker, player, 'request.accepted');
    const [guest, host] = direction === 'to' ? [asker, player] : [player, asker];
    try {
      await this.travel.toPlayer(guest, host);
    } catch (error) {
      // Left alone, the error would reach only the one who typed the command.
      if (error instanceof CommandError) asker.sendMessage(error.text);
      throw error;
    }
  }

  @Command('tpdeny', { ...COMMON, args: [arg.player('player').optional()], descriptionKey: 'request.about-deny' })
  deny(player: Player, from: Player | undefined): void {
    this.tellBoth(this.take(player, from).asker, player, 'request.denied');
  }

  @Command('tpcancel', { ...COMMON, descriptionKey: 'request.about-cancel' })
  cancel(player: Player): void {
    const request = this.requests.get(player);
    if (!request) throw new CommandError(this.messages.t('request.none'));
    this.lapse(request);
  }

  @On(PlayerQuitEvent)
  forget({ player }: PlayerQuitEvent): void {
    for (const request of this.requests.values()) {
      if (request.asker === player || request.asked === player) this.lapse(request);
    }
  }

  private ask(asker: Player, asked: Player, direction: Request['direction']): void {
    if (asker === asked) throw new CommandError(this.messages.t('request.self'));
    // An open request is never replaced, or a visit could be swapped for a summons just before it is accepted.
    const open = this.requests.get(asker);
    if (open) throw new CommandError(this.messages.t('request.open', { player: open.asked.name }));

    const expiry = this.scheduler.later(this.settings.values.requestSeconds * 20, () => this.lapse(request));
    const request: Request = { asker, asked, direction, expiry };
    this.requests.set(asker, request);

    const accept = this.messages.t('request.accept').click('run_command', `/tpaccept ${asker.name}`);
    const deny = this.messages.t('request.deny').click('run_command', `/tpdeny ${asker.name}`);
    asked.sendMessage(this.messages.t(`request.${direction}`, { player: asker.name, accept, deny }));
    asker.sendMessage(this.messages.t('request.sent', { player: asked.name }));
  }

  /** Closes the request that `from` made of a player, or else the newest that anybody made of them. */
  private take(player: Player, from: Player | undefined): Request {
    const received = [...this.requests.values()].filter(({ asked }) => asked === player);
    const request = received.findLast(({ asker }) => from === undefined || asker === from);
    if (!request) throw new CommandError(this.messages.t('request.none'));
    this.close(request);
    return request;
  }

  private lapse(request: Request): void {
    this.close(request);
    this.tellBoth(request.asker, request.asked, 'request.lapsed');
  }

  private close({ asker, expiry }: Request): void {
    this.requests.delete(asker);
    expiry.dispose();
  }

  private tellBoth(asker: Player, asked: Player, key: string): void {
    const message = this.messages.t(key, { asker: asker.name, asked: asked.name });
    asker.sendMessage(message);
    asked.sendMessage(message);
  }
}
