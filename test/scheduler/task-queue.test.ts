import assert from 'node:assert/strict';
import { Scheduler } from '@froglight/api';
import { Scope } from '../../src/core/scope.js';
import { Services } from '../../src/core/services.js';
import { TaskQueue } from '../../src/scheduler/task-queue.js';
import { Ticker } from '../../src/scheduler/ticker.js';
import { RecordingLogger } from '../support/recording-logger.js';

describe('the scheduler', () => {
  let log, ticker, scope, scheduler, ran;
  const note = () => ran.push(scheduler.currentTick);
  const advance = async (ticks) => {
    while (ticks-- > 0) await ticker.tick();
  };

  beforeEach(() => {
    log = new RecordingLogger();
    const services = new Services(log);
    ticker = new Ticker(log);
    new TaskQueue(ticker, services);
    scope = new Scope('clock', log);
    scheduler = services.get(Scheduler, scope);
    ran = [];
  });

  it('runs a task once, never in the tick that asked for it', async () => {
    scheduler.later(3, () => scheduler.later(0, note));
    await advance(10);
    assert.deepEqual(ran, [4]);
  });

  it('repeats on the beat, also after a run that threw, until the task ends itself', async () => {
    const task = scheduler.every(
      5,
      function beat() {
        if (note() === 3) task.dispose();
        throw new Error('off beat');
      },
      { delay: 2 },
    );
    await advance(30);
    assert.deepEqual(ran, [2, 7, 12]);
    assert.match(log.text, /task beat failed.*off beat/s);
  });

  it('resumes after a wait, but not once the plugin is disabled', async () => {
    void scheduler.wait(2).then(note);
    void scheduler.wait(6).then(note);
    scheduler.every(6, note);
    await advance(5);
    scope.dispose();
    scheduler.later(1, note);
    await advance(10);
    assert.deepEqual(ran, [2]);
  });

  it('names a period or delay that is no number of ticks', () => {
    assert.throws(() => scheduler.every(0, note), /period must be a whole number of ticks, 1 or more, not 0/);
    assert.throws(() => scheduler.later(NaN, note), /not NaN/);
  });
});
