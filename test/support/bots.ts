import { once } from 'node:events';
import { eventually } from './eventually.js';

/**
 * Joins a mineflayer bot on loopback and resolves once it stands in the world. It gains `seen` (its chat lines),
 * `waitForMessage(pattern, from?)`, `run(command, answer)` and `leave()`.
 */
export async function joinBot(port, username, { version = '1.21.4', ...options } = {}) {
  const { createBot } = await import('mineflayer');
  const bot = createBot({ host: '127.0.0.1', port, username, version, auth: 'offline', logErrors: false, ...options });
  let ended, spawned;
  bot.seen = [];
  bot.on('messagestr', (line) => bot.seen.push(line));
  bot.on('kicked', (reason) => (ended = `kicked: ${JSON.stringify(reason)}`));
  bot.on('error', (error) => (ended ??= error.stack));
  bot.on('end', (reason) => (ended ??= reason));
  bot.once('forcedMove', () => (spawned = true));
  bot.waitForMessage = (pattern, from = 0) =>
    eventually(
      () => bot.seen.slice(from).find((line) => pattern.test(line)),
      () => `${username} to see ${pattern} among ${JSON.stringify(bot.seen.slice(from))} ${ended ?? ''}`,
    );
  bot.run = (command, answer) => {
    const from = bot.seen.length;
    bot.chat(command);
    return bot.waitForMessage(answer, from);
  };
  bot.leave = async () => {
    if (ended) return;
    bot.quit();
    await once(bot, 'end');
  };
  await eventually(
    () => ended || (spawned && bot.blockAt(bot.entity.position)),
    () => `${username} to join`,
  );
  if (ended) throw new Error(`${username} could not join: ${ended}`);
  return bot;
}
