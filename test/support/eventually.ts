import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves to the first truthy result of `check`. `describe` words the error if there is none in time. */
export async function eventually(check, describe = () => String(check), seconds = 40) {
  const deadline = performance.now() + seconds * 1000;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
    await sleep(10);
  }
}
