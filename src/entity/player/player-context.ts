import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Settings } from '../../core/settings.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { PermissionChecks } from '../../permissions/permission-checks.js';
import { Ticker } from '../../scheduler/ticker.js';
import { ChunkStreamer } from '../chunk-streamer.js';
import { OdometerSwitch } from '../movement/odometer.js';
import { Teleports } from '../movement/teleports.js';
import { Scenes } from '../scenes.js';
import { playerSettings } from '../settings.js';
import { TabList } from '../tab-list.js';
import { EntityTracker } from '../tracking/entity-tracker.js';

const TICK_MILLISECONDS = 50;

/** What the parts of a player need of the server. */
@Component()
export class PlayerContext {
  readonly checksMovement: boolean;
  /** A client's time in ticks. It is real time, since clients do not slow down when the server does. */
  readonly now: () => number;

  constructor(
    settings: Settings,
    environment: Environment,
    ticker: Ticker,
    readonly events: EventBus,
    readonly messages: ServerMessages,
    readonly odometers: OdometerSwitch,
    readonly permissions: PermissionChecks,
    readonly scenes: Scenes,
    readonly streamer: ChunkStreamer,
    readonly tabList: TabList,
    readonly teleports: Teleports,
    readonly tracker: EntityTracker,
  ) {
    this.checksMovement = settings.get(playerSettings).checkMovement;
    this.now = environment.manualClock ? () => ticker.current : () => performance.now() / TICK_MILLISECONDS;
  }
}
