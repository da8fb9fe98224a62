import type { BlockLike, EquipmentSlot, ItemStack, Skin, Text } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { NpcLook, SpawnDetails } from '../../client/updates/entities.js';
import { checkChoice } from '../../world/checks.js';
import type { Values } from '../metadata/field.js';
import { fieldsOf, withChanges } from '../metadata/metadata-fields.js';
import { STACK } from '../metadata/value-kinds.js';
import type { Spawned } from './spawned.js';

const SLOTS: readonly EquipmentSlot[] = ['main_hand', 'off_hand', 'head', 'chest', 'legs', 'feet'];
const NOTHING: Values = Object.freeze({});
const ALL_SKIN_LAYERS = 0x7f;
const SLIME_UNIT = 0.52;
/** A client takes primed TNT away when its fuse has run down. */
const LONGEST_FUSE = 2 ** 31 - 1;

/** The metadata and equipment of a spawned entity, and the size that follows from them. */
export class EntityLooks {
  values: Values = NOTHING;
  equipment: Readonly<Partial<Record<EquipmentSlot, ItemStack>>> = NOTHING;
  /** Before its `scale`. */
  width: number = 0;
  height: number = 0;

  constructor(private readonly entity: Spawned) {
    const { image, type, id: entityId, uuid } = entity;
    this.#measure();
    image.spawnWith(() => this.#spawnDetails());
    if (type === 'tnt') image.setField('fuse', LONGEST_FUSE);
    if (type !== 'mannequin') return;
    image.setField('player_mode_customisation', ALL_SKIN_LAYERS);
    image.setField('description', undefined);
    image.farewell = { type: 'forgetNpc', entityId, uuid };
  }

  change(changes: Values): void {
    const { kind, image, type, id } = this.entity;
    const before = this.values;
    this.values = withChanges(kind, before, changes);
    const changed = Object.keys(changes).filter((name) => this.values[name] !== before[name]);
    for (const name of changed) {
      const shown = fieldsOf(kind)[name].shown(this.values[name] as never, this.values);
      for (const [field, value] of Object.entries(shown))
        image.setField(field, value, field.endsWith('start_delta_ticks'));
    }
    this.#measure();
    if (changed.includes('skin') || (type === 'falling_block' && changed.includes('block'))) {
      image.showAnew();
    } else if (type === 'mannequin' && changed.some((name) => name.startsWith('customName'))) {
      image.detailsChanged();
      image.play({ type: 'renameNpc', entityId: id, name: this.#npcLook().name });
    }
  }

  wornAt(slot: EquipmentSlot): ItemStack | undefined {
    return this.equipment[checkChoice('An equipment slot', slot, SLOTS)];
  }

  wear(slot: EquipmentSlot, stack: ItemStack | undefined): void {
    checkChoice('An equipment slot', slot, SLOTS);
    if (stack !== undefined) STACK.check('Equipment', stack as never);
    this.equipment = { ...this.equipment, [slot]: stack };
    if (this.entity.kind.living) this.entity.image.setEquipment(slot, stack);
  }

  #measure(): void {
    const { kind, type } = this.entity;
    const { baby, small, marker, size = 1, width = 1, height = 1 } = this.values;
    const factor = marker ? 0 : baby || small ? 0.5 : 1;
    if (type === 'interaction') [this.width, this.height] = [width as number, height as number];
    else if (type === 'slime' || type === 'magma_cube') this.width = this.height = SLIME_UNIT * (size as number);
    else [this.width, this.height] = [kind.width * factor, kind.height * factor];
    this.entity.cell?.grid.resized(this.entity);
  }

  #npcLook(): NpcLook {
    const { skin, customName, customNameVisible } = this.values;
    return { skin: skin as Skin | undefined, name: customNameVisible ? (customName as Text | undefined) : undefined };
  }

  #spawnDetails(): SpawnDetails {
    const { type, velocity, shooter } = this.entity;
    if (type === 'mannequin') return { velocity, npc: this.#npcLook() };
    if (type === 'falling_block') return { velocity, state: stateId((this.values.block as BlockLike) ?? 'sand') };
    return {
      velocity,
      ownerId: this.entity.kind.motion === 'projectile' || type === 'fishing_bobber' ? shooter?.id : 0,
    };
  }
}
