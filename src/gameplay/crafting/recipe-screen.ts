import { PlayerQuitEvent } from '@froglight/api';
import type { ActionOf } from '../../client/actions.js';
import type { UpdateOf } from '../../client/updates.js';
import type { ShownRecipe } from '../../client/updates/recipes.js';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { Scenes } from '../../entity/scenes.js';
import { EventBus } from '../../events/event-bus.js';
import { WindowClicks } from '../windows/window-clicks.js';
import { Windows } from '../windows/windows.js';
import { gameRecipes, RecipeBook } from './recipe-book.js';
import { fitsGrid, placeRecipe } from './recipe-placing.js';
import { tabOf } from './recipe-tabs.js';
import type { Recipe } from './recipe.js';

/** The ids below it are the game's recipes. */
const FIRST_ADDED_ID = 100_000;

const shown = (recipe: Recipe, id: number): ShownRecipe => ({ ...recipe, id, tab: tabOf(recipe.result) });

/** The recipe book beside a crafting grid. It is filled when a player first opens it, so that joining stays cheap. */
@Component()
export class RecipeScreen {
  readonly #readers = new Set<GamePlayer>();
  readonly #added = new Map<number, ShownRecipe>();
  #nextId = FIRST_ADDED_ID;
  #ofGame: UpdateOf<'recipes'> | undefined;

  constructor(
    router: ActionRouter,
    scenes: Scenes,
    events: EventBus,
    recipes: RecipeBook,
    private readonly windows: Windows,
    private readonly clicks: WindowClicks,
  ) {
    router.on('openRecipeBook', (player) => this.#fill(player));
    router.on('placeRecipe', (player, action) => this.#place(player, action));
    scenes.onShown((player, start) => {
      if (start === 'join') this.#readers.delete(player);
    });
    events.on(PlayerQuitEvent, ({ player }) => void this.#readers.delete(player as GamePlayer));
    recipes.onListed = (recipe) => this.#list(shown(recipe, this.#nextId++));
  }

  #fill(player: GamePlayer): void {
    if (this.#readers.has(player)) return;
    this.#readers.add(player);
    player.send((this.#ofGame ??= { type: 'recipes', recipes: gameRecipes().map(shown) }));
    if (this.#added.size > 0) player.send({ type: 'recipes', recipes: [...this.#added.values()] });
  }

  #list(recipe: ShownRecipe): () => void {
    this.#added.set(recipe.id, recipe);
    this.#tell({ type: 'recipes', recipes: [recipe] });
    return () => {
      this.#added.delete(recipe.id);
      this.#tell({ type: 'recipeRemove', id: recipe.id });
    };
  }

  #tell(update: UpdateOf<'recipes' | 'recipeRemove'>): void {
    for (const player of this.#readers) player.send(update);
  }

  #place(player: GamePlayer, { window: id, recipe: recipeId, all }: ActionOf<'placeRecipe'>): void {
    const window = this.windows.of(player);
    const recipe = this.#added.get(recipeId) ?? this.#ofGame?.recipes[recipeId];
    if (id !== window.id || player.gameMode === 'spectator') return;
    if (!recipe || !fitsGrid(recipe, window.layout.grid.length)) return;
    let isLacking = false;
    const moved = this.clicks.attempt(window, (draft) => (isLacking = placeRecipe(draft, recipe, all) === 'lacking'));
    if (moved) window.sendAll();
    if (isLacking) player.send({ type: 'ghostRecipe', window: id, recipe });
  }
}
