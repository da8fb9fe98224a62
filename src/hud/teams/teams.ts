import { EntityDamageEvent, EntityRemoveEvent, Events } from '@froglight/api';
import type { Entity, Team, TeamOptions } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { Services } from '../../core/services.js';
import type { GameEntity } from '../../entity/game-entity.js';
import { GamePlayer } from '../../entity/game-player.js';
import { foremost } from '../parts/screen-part.js';
import { Screens } from '../screens.js';
import { GameTeam } from './game-team.js';
import type { TeamRegister } from './game-team.js';
import { TeamBoard } from './team-board.js';

/** Which teams each entity is in, one for each plugin, and which of them it is shown in. */
@Component()
export class Teams implements TeamRegister {
  /** In the order they were joined. */
  readonly #teamsOf = new Map<Entity, GameTeam[]>();
  #listening = false;

  constructor(
    private readonly board: TeamBoard,
    private readonly services: Services,
    screens: Screens,
  ) {
    screens.watchers.add({ quit: (player) => this.#leaveAll(player) });
  }

  create(scope: Scope, name: string, options: TeamOptions = {}): Team {
    if (!this.#listening) this.#listen();
    return new GameTeam(this, scope, name, options);
  }

  join(entity: GameEntity, team: GameTeam): void {
    if (isGone(entity)) return;
    this.#teamsOf
      .get(entity)
      ?.find(({ owner }) => owner === team.owner)
      ?.remove(entity);
    team.entities.add(entity);
    this.#teamsOf.set(entity, [...(this.#teamsOf.get(entity) ?? []), team]);
    this.#show(entity);
  }

  leave(entity: GameEntity, team: GameTeam): void {
    team.entities.delete(entity);
    const others = this.#teamsOf.get(entity)!.filter((other) => other !== team);
    if (others.length > 0) this.#teamsOf.set(entity, others);
    else this.#teamsOf.delete(entity);
    this.#show(entity);
  }

  changed(team: GameTeam): void {
    this.board.changeTeam(team);
    for (const entity of team.entities) this.#show(entity);
  }

  /** Not before the first team, so that a server without teams makes no events for them. */
  #listen(): void {
    this.#listening = true;
    const events = this.services.get(Events);
    events.on(EntityRemoveEvent, ({ entity }) => this.#leaveAll(entity), { priority: 'monitor' });
    events.on(EntityDamageEvent, (event) => this.#spareFriend(event), { priority: 'first' });
  }

  #spareFriend(event: EntityDamageEvent): void {
    const { entity, attacker } = event;
    if (!attacker || attacker === entity) return;
    if (this.#teamsOf.get(entity)?.some((team) => !team.look.friendlyFire && team.has(attacker))) event.cancel();
  }

  #leaveAll(entity: Entity): void {
    for (const team of this.#teamsOf.get(entity) ?? []) team.remove(entity);
  }

  #show(entity: GameEntity): void {
    const team = foremost(this.#teamsOf.get(entity) ?? []);
    if (team === entity.team) return;
    entity.team = team;
    this.board.place(entity instanceof GamePlayer ? entity.name : entity.uuid, team);
  }
}

function isGone(entity: GameEntity): boolean {
  return entity instanceof GamePlayer ? !entity.connected : 'removed' in entity && entity.removed === true;
}
