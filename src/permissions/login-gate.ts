import { Logger, PlayerJoinEvent, Universe } from '@froglight/api';
import type { GameProfile, Player, Text } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Services } from '../core/services.js';
import { Settings } from '../core/settings.js';
import { EventBus } from '../events/event-bus.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { AccessRecords } from './access-records.js';
import { Accounts } from './accounts.js';
import { normalAddress } from './addresses.js';
import { banValues } from './ban-text.js';
import { isInForce } from './records.js';
import { whitelistSettings } from './whitelist-settings.js';

/** Keeps out the banned and those not on the whitelist. No plugin's listener can overrule it. */
@Component()
export class LoginGate implements Feature {
  constructor(
    private readonly records: AccessRecords,
    private readonly accounts: Accounts,
    private readonly messages: ServerMessages,
    private readonly services: Services,
    private readonly settings: Settings,
    private readonly events: EventBus,
    private readonly log: Logger,
  ) {}

  /** From here on a change, made on any server, also reaches those who are already in. */
  start(): void {
    const { enforce } = this.settings.get(whitelistSettings);
    const { accounts, addressBans, switches } = this.records;
    const review = (): void => {
      for (const player of Array.from(this.services.get(Universe).players)) this.#expel(player, enforce);
    };
    for (const table of [accounts, addressBans, switches]) table.onChanged(review);
    // A ban may come between the check of a login and its end.
    this.events.on(PlayerJoinEvent, ({ player }) => queueMicrotask(() => this.#expel(player, true)));
  }

  /** Why a login is refused, if it is. It asks the store, and refuses if that does not answer. Never rejects. */
  async refusal(profile: GameProfile, address: string): Promise<Text | undefined> {
    try {
      await Promise.all([
        this.accounts.arrive(profile),
        this.records.addressBans.refresh(normalAddress(address) ?? address),
        this.records.switches.refresh('whitelist'),
      ]);
      return this.#judge(profile, address, true);
    } catch (error) {
      const refused = `${profile.name} was refused, because the bans and the whitelist could not be read.`;
      if (error instanceof OperatorError) this.log.error(`${refused} ${error.message}`);
      else this.log.error(refused, error);
      return this.messages.t('ban.unchecked');
    }
  }

  #expel(player: Player, byWhitelist: boolean): void {
    const reason = this.#judge(player.profile, player.address, byWhitelist);
    if (reason && player.connected) player.kick(reason);
  }

  #judge(profile: GameProfile, address: string, byWhitelist: boolean): Text | undefined {
    const { addressBans, switches } = this.records;
    const account = this.accounts.of(profile);
    if (isInForce(account?.ban)) return this.messages.t('ban.refusal', banValues(account.ban, this.messages));
    const addressBan = addressBans.all.size > 0 ? addressBans.get(normalAddress(address) ?? address) : undefined;
    if (isInForce(addressBan)) return this.messages.t('ban.address-refusal', banValues(addressBan, this.messages));
    const listed = account !== undefined && (account.whitelisted || account.operator);
    return byWhitelist && switches.get('whitelist') && !listed ? this.messages.t('whitelist.refusal') : undefined;
  }
}
