import type { Vec3 } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import type { GameEntity } from '../game-entity.js';

/** How far a seated player's feet hang below the seat. */
const SEATED_DROP = 0.6;

export function passengersUpdate(vehicle: GameEntity): Update {
  return { type: 'passengers', entityId: vehicle.id, passengerIds: vehicle.passengers.map(({ id }) => id) };
}

export function mount(vehicle: GameEntity, rider: GameEntity): void {
  if (vehicle.removed || rider.removed || rider.vehicle === vehicle) return;
  if (rider.world !== vehicle.world) throw new Error('A passenger must be in the world of its vehicle.');
  for (let below: GameEntity | undefined = vehicle; below; below = below.vehicle) {
    if (below === rider) throw new Error('An entity cannot ride itself, or one of its own passengers.');
  }
  unseat(rider);
  rider.vehicle = vehicle;
  setPassengers(vehicle, [...vehicle.passengers, rider]);
  carryPassengers(vehicle);
}

/** Takes a rider off its vehicle and leaves it where it is. For a player, the caller sends a position. */
export function unseat(rider: GameEntity): void {
  const { vehicle } = rider;
  if (!vehicle) return;
  rider.vehicle = undefined;
  rider.image.resync();
  setPassengers(
    vehicle,
    vehicle.passengers.filter((each) => each !== rider),
  );
}

/** Takes a rider off its vehicle and stands it on top. */
export function dismount(rider: GameEntity): void {
  const { vehicle } = rider;
  if (!vehicle) return;
  unseat(rider);
  rider.alight(above(vehicle, 0));
}

/** For an entity that leaves its world. */
export function untie(entity: GameEntity): void {
  unseat(entity);
  for (const passenger of entity.passengers) dismount(passenger);
}

export function carryPassengers(vehicle: GameEntity): void {
  for (const passenger of vehicle.passengers) passenger.carryTo(above(vehicle, passenger.client ? SEATED_DROP : 0));
}

function above({ position: { x, y, z }, height }: GameEntity, drop: number): Vec3 {
  return { x, y: y + Math.max(0, height - drop), z };
}

function setPassengers(vehicle: GameEntity, passengers: readonly GameEntity[]): void {
  vehicle.passengers = Object.freeze(passengers);
  // At once, because a client ignores a teleport while it believes that it rides.
  vehicle.image.tellNow(passengersUpdate(vehicle));
}
