import assert from 'node:assert/strict';
import { CancellableEvent, Events, On } from '@froglight/api';
import { methodBindingsOf } from '@froglight/api/host';
import { Scope } from '../../src/core/scope.js';
import { Services } from '../../src/core/services.js';
import { EventBus } from '../../src/events/event-bus.js';
import { RecordingLogger } from '../support/recording-logger.js';

class Knock extends CancellableEvent {
  constructor(readonly key?: string | string[]) {
    super();
  }
}

describe('events', () => {
  let log, scope, events, heard;
  const hear = (name, options?) => events.on(Knock, () => heard.push(name), options);

  beforeEach(() => {
    log = new RecordingLogger();
    const services = new Services(log);
    new EventBus(services);
    scope = new Scope('door', log);
    events = services.get(Events, scope);
    heard = [];
  });

  it('runs listeners by priority, then in the order they were added, keyed or not', () => {
    hear('monitor', { priority: 'monitor' });
    hear('one', { key: 'lobby' });
    hear('two');
    hear('first', { priority: 'first', key: 'lobby' });
    events.emit(new Knock('lobby'));
    assert.deepEqual(heard, ['first', 'one', 'two', 'monitor']);
  });

  it('reaches the listeners of each of its keys once, and no others', () => {
    for (const key of ['a', 'b', 'c', undefined]) hear(key ?? 'all', { key });
    events.emit(new Knock(['a', 'b', 'a']));
    assert.deepEqual(heard, ['a', 'b', 'all']);
  });

  it('keeps a cancelled event from those who ignore it', () => {
    events.on(Knock, (event) => event.cancel());
    hear('ignoring', { ignoreCancelled: true });
    hear('watching');
    assert.equal(events.emit(new Knock()).cancelled, true);
    assert.deepEqual(heard, ['watching']);
  });

  it('reports a listener that throws or rejects, and goes on', async () => {
    events.on(Knock, () => assert.fail('thrown'));
    events.on(Knock, async () => assert.fail('rejected'));
    hear('after');
    await events.emitAsync(new Knock());
    assert.deepEqual(heard, ['after']);
    assert.match(log.text, /listener Knock failed.*thrown[^]*rejected/);
  });

  it('awaits async listeners in turn, but not one whose plugin is disabled', async () => {
    events.on(Knock, async () => heard.push(await new Promise((resolve) => setImmediate(resolve, 'slow'))));
    hear('next');
    events.on(Knock, () => new Promise(() => setImmediate(() => scope.dispose())));
    await events.emitAsync(new Knock());
    assert.deepEqual(heard, ['slow', 'next']);
  });

  it('skips a listener that an earlier one removed, and all of a disabled plugin', () => {
    events.on(Knock, () => second.dispose());
    const second = hear('second');
    hear('third');
    events.emit(new Knock());
    scope.dispose();
    events.emit(new Knock());
    assert.deepEqual(heard, ['third']);
  });

  it('delivers a subclass to a decorated method', () => {
    class Bang extends Knock {}
    class Listener {
      @On(Knock)
      knocked(event: Knock) {
        heard.push(event.constructor.name);
      }
    }
    const listener = new Listener();
    for (const { key, register } of methodBindingsOf(listener)) register(listener[key], () => events);
    events.emit(new Bang());
    assert.deepEqual(heard, ['Bang']);
  });

  it('names what is wrong with a listener', () => {
    assert.throws(() => hear('x', { priority: 'HIGH' }), /priority must be one of first.*not "HIGH"/);
    assert.throws(() => events.on(undefined, () => {}), /needs an event class, not undefined/);
    assert.throws(() => events.emit(Knock), /instance of a class, not a function/);
  });
});
