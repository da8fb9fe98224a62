// The thread of a `Sentinel`.
import { writeSync } from 'node:fs';
import { Session } from 'node:inspector';
import type { Debugger } from 'node:inspector';
import { parentPort, workerData } from 'node:worker_threads';
import { BundleMap } from './bundle-map.js';
import type { SentinelData, SentinelMessage } from './sentinel.js';

const MOST_FRAMES = 10;
const STANDARD_ERROR = 2;

const { beats, beatMs, limitMs } = workerData as SentinelData;
const maps = new Map<string, BundleMap>();
let lastBeat = 0;
let silentMs = 0;

function describe({ functionName, location }: Debugger.CallFrame, urls: ReadonlyMap<string, string>): string {
  const url = urls.get(location.scriptId) ?? 'unknown';
  const [line, column] = [location.lineNumber + 1, (location.columnNumber ?? 0) + 1];
  return `    at ${functionName || '<anonymous>'} (${maps.get(url)?.find(line, column) ?? `${url}:${line}:${column}`})`;
}

/** Pauses the game thread for a look at its stack. The log belongs to that thread, so this writes past it. */
function report(): void {
  const session = new Session();
  const urls = new Map<string, string>();
  const beat = lastBeat;
  session.connectToMainThread();
  session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
  session.on('Debugger.paused', ({ params }) => {
    const isStuck = Atomics.load(beats, 0) === beat;
    session.post('Debugger.resume', () => session.disconnect());
    if (!isStuck) return;
    const heading = `The server has been stuck for ${Math.floor(limitMs / 1000)} seconds, in code that the watchdog cannot interrupt:`;
    const frames = params.callFrames.slice(0, MOST_FRAMES).map((frame) => describe(frame, urls));
    writeSync(STANDARD_ERROR, `${[heading, ...frames].join('\n')}\n`);
  });
  session.post('Debugger.enable');
  session.post('Debugger.pause');
}

parentPort?.on('message', ({ filename, json }: SentinelMessage) => {
  if (json === undefined) maps.delete(filename);
  else maps.set(filename, new BundleMap(filename, json));
});

// It counts its own beats, not the clock, so that a machine which was asleep is not taken for stuck.
setInterval(() => {
  const beat = Atomics.load(beats, 0);
  silentMs = beat === lastBeat ? silentMs + beatMs : 0;
  lastBeat = beat;
  if (silentMs >= limitMs && silentMs - beatMs < limitMs) report();
}, beatMs);
