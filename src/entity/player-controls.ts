import { Component } from '../core/component.js';
import { ActionRouter } from './action-router.js';
import { TabList } from './tab-list.js';

/** Hands the actions that concern only a player's own body and view to their parts. */
@Component()
export class PlayerControls {
  constructor(router: ActionRouter, tabList: TabList) {
    router.on('move', (player, action) => player.movement.accept(action));
    router.on('confirmTeleport', (player, { id }) => player.movement.confirm(id));
    router.on('chunkBatchReceived', (player, { chunksPerTick }) => player.view.acknowledge(chunksPerTick));
    router.on('sneak', (player, { active }) => (player.appearance.sneaking = active));
    router.on('sprint', (player, { active }) => (player.appearance.sprinting = active));
    router.on('fly', (player, { active }) => player.abilities.acceptFlying(active));
    router.on('glide', (player) => player.posture.startGliding());
    router.on('swing', (player, { hand }) => player.appearance.swing(hand));
    router.on('settings', (player) => {
      player.view.follow();
      player.appearance.refresh();
      player.appearance.sendOwn();
      tabList.refresh(player);
    });
  }
}
