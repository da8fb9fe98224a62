import { text } from '@froglight/api';
import type { GameProfile, Hand, Skin, Text } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import type { GamePlayer } from '../game-player.js';

const SNEAKING = 0x02;
const SPRINTING = 0x08;
const SWIMMING = 0x10;
const INVISIBLE = 0x20;
const GLIDING = 0x80;

/** Plugins are handed the same object that the server reads. */
function frozen(profile: GameProfile): GameProfile {
  Object.freeze(profile.skin);
  return Object.freeze(profile);
}

/** How a player looks: name, skin, stance and gestures. */
export class Appearance {
  /** The account, with the skin now shown. */
  profile: GameProfile;
  /** Set by a plugin. */
  customName: Text | undefined;
  #sneaking = false;
  #sprinting = false;
  #invisible = false;
  readonly #swings: Partial<Record<Hand, Update>> = {};

  constructor(private readonly player: GamePlayer) {
    this.profile = frozen(player.client.profile);
  }

  get displayName(): Text {
    return this.customName ?? text(this.player.name);
  }

  get sneaking(): boolean {
    return this.#sneaking;
  }

  set sneaking(sneaking: boolean) {
    if (sneaking === this.#sneaking) return;
    this.#sneaking = sneaking;
    this.refresh();
  }

  get sprinting(): boolean {
    return this.#sprinting;
  }

  set sprinting(sprinting: boolean) {
    if (sprinting === this.#sprinting) return;
    this.#sprinting = sprinting;
    this.refresh();
  }

  /** For a client that makes its player anew. It then stands still, and does not say that it has stopped. */
  resetStance(): void {
    this.#sneaking = this.#sprinting = false;
    this.refresh();
  }

  /** Only notes the skin. Clients take a new one with a new tab entry and a new entity. */
  wear(skin: Skin | undefined): void {
    const own = this.player.client.profile;
    if (skin === undefined) this.profile = own;
    else if (isSkin(skin)) this.profile = frozen({ ...own, skin: { value: skin.value, signature: skin.signature } });
    else throw new TypeError('A skin must be { value, signature } in Base64, as in the skin of a profile.');
  }

  swing(hand: Hand): void {
    this.player.image.play((this.#swings[hand] ??= { type: 'swing', entityId: this.player.id, hand }));
  }

  /** Shows others what has changed. */
  refresh(): void {
    const { image, gameMode, posture } = this.player;
    posture.update();
    const wasInvisible = this.#invisible;
    this.#invisible = gameMode === 'spectator';
    for (const [name, value] of Object.entries(this.#ownFields())) image.setField(name, value);
    image.setField('pose', posture.pose);
    if (this.#invisible !== wasInvisible) this.sendOwn();
  }

  /** The client draws its own skin layers only once told to. Its stance is not echoed, which would stutter under lag. */
  sendOwn(): void {
    const fields = this.#ownFields();
    fields.shared_flags = Number(fields.shared_flags) | this.player.image.effectFlags;
    this.player.send({ type: 'metadata', entityId: this.player.id, entityType: 'player', fields });
  }

  #ownFields(): Record<string, unknown> {
    const { skinParts, mainArm } = this.player.client.settings;
    const { swimming, gliding } = this.player.posture;
    return {
      shared_flags:
        (this.#sneaking ? SNEAKING : 0) |
        (this.#sprinting ? SPRINTING : 0) |
        (swimming ? SWIMMING : 0) |
        (this.#invisible ? INVISIBLE : 0) |
        (gliding ? GLIDING : 0),
      player_mode_customisation: skinParts,
      player_main_hand: mainArm,
    };
  }
}

/** A longer value or signature would disconnect every client that is sent it. */
export function isSkin(skin: Skin | null): boolean {
  const isBase64 = (value: unknown, maxLength: number): boolean =>
    typeof value === 'string' && value.length <= maxLength && /^[A-Za-z0-9+/]+={0,2}$/.test(value);
  return isBase64(skin?.value, 32_767) && (skin?.signature === undefined || isBase64(skin.signature, 1024));
}
