import { Universe } from '@froglight/api';
import type { ChunkTicket, TicketOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { checkChunkPosition, checkInteger } from './checks.js';
import type { ChunkSlot } from './chunks/chunk-slot.js';
import type { LoadedChunks } from './chunks/loaded-chunks.js';
import type { GameWorld } from './game-world.js';
import { Worlds } from './worlds.js';

/** Gives each plugin its `Universe`. */
@Component()
export class UniverseService {
  constructor(services: Services, worlds: Worlds) {
    services.provide(Universe, (scope) => ({
      get defaultWorld() {
        return worlds.defaultWorld;
      },
      get worlds() {
        return worlds.all;
      },
      get players() {
        return worlds.population.all();
      },
      getWorld: (name) => worlds.get(name),
      getPlayer: (nameOrUuid) => worlds.population.find(nameOrUuid),
      broadcast: (message) => worlds.population.announce(message),
      createWorld: (name, options) => worlds.create(name, options, scope),
      loadWorld: (name) => worlds.load(name),
      shareWorld: (source, name, options) => worlds.derive('share', source, name, options, scope),
      copyWorld: (source, name, options) => worlds.derive('copy', source, name, options, scope),
      unloadWorld: (name) => worlds.unload(name),
      removeWorld: (name) => worlds.remove(name),
      addTicket: (world, chunkX, chunkZ, options = {}) => addTicket(scope, worlds.of(world), chunkX, chunkZ, options),
    }));
  }
}

function addTicket(
  scope: Scope,
  world: GameWorld,
  chunkX: number,
  chunkZ: number,
  options: TicketOptions,
): ChunkTicket {
  checkChunkPosition(chunkX, chunkZ);
  const radius = checkInteger("A ticket's radius", options.radius ?? 0, 0, 32);
  const { chunks } = world.store;
  const slots: ChunkSlot[] = [];
  for (let x = chunkX - radius; x <= chunkX + radius; x++) {
    for (let z = chunkZ - radius; z <= chunkZ + radius; z++) slots.push(chunks.hold(x, z));
  }
  const loaded = Promise.all(slots.map(({ x, z }) => chunks.load(x, z))).then(() => undefined);
  // The failure is in the log, and nobody has to wait for a ticket.
  loaded.catch(() => undefined);
  const ticket = { loaded, dispose: (): void => registration.dispose() };
  const registration = scope.own(releaser(world, chunks, slots, ticket), { thing: ticket });
  if (!scope.disposed) world.tickets.add(ticket);
  return ticket;
}

function releaser(world: GameWorld, chunks: LoadedChunks, slots: ChunkSlot[], ticket: ChunkTicket): () => void {
  return () => {
    world.tickets.delete(ticket);
    for (const slot of slots.splice(0)) chunks.release(slot);
  };
}
