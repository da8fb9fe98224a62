import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** An authentication service on loopback. Give a server `url` as its `auth.url`. */
export class MockAuth {
  /** The URLs that were asked for with GET. */
  requests = [];
  /** Set to `(response) => ...` to answer every GET in place of the service. */
  misbehave = undefined;
  #accounts = new Map();
  #joins = new Map();
  #server = createServer((request, response) => this.#answer(request, response));

  static async start() {
    const auth = new MockAuth();
    await once(auth.#server.listen(0, '127.0.0.1'), 'listening');
    auth.url = `http://127.0.0.1:${auth.#server.address().port}`;
    return auth;
  }

  /** The account of this name, which is made if need be. */
  account(name) {
    if (!this.#accounts.has(name.toLowerCase())) {
      const uuid = randomUUID();
      const textures = { profileName: name, textures: { SKIN: { url: `${this.url}/skins/${name}` } } };
      const skin = { value: Buffer.from(JSON.stringify(textures)).toString('base64'), signature: 'c2lnbmVk' };
      this.#accounts.set(name.toLowerCase(), { uuid, name, skin });
    }
    return this.#accounts.get(name.toLowerCase());
  }

  /** What a game does before it answers an encryption request. */
  join(name, serverId) {
    this.#joins.set(serverId, this.account(name));
  }

  /** Options with which minecraft-protocol or mineflayer logs in online, through this service. */
  clientOptions(name) {
    const selectedProfile = { id: this.account(name).uuid.replaceAll('-', ''), name };
    const auth = (client, options) => {
      Object.assign(client, { username: name, session: { selectedProfile } });
      Object.assign(options, { accessToken: name, haveCredentials: true });
      options.connect(client);
    };
    return { auth, sessionServer: this.url, disableChatSigning: true };
  }

  async stop() {
    this.#server.closeAllConnections();
    await once(this.#server.close(), 'close');
  }

  async #answer(request, response) {
    const url = new URL(request.url, this.url);
    if (request.method === 'POST') {
      const { accessToken, serverId } = await json(request);
      this.join(accessToken, serverId);
      return response.writeHead(204).end();
    }
    this.requests.push(url);
    if (this.misbehave) return this.misbehave(response);
    const last = url.pathname.split('/').at(-1);
    const byName = url.pathname.startsWith('/users/profiles/minecraft/');
    let account;
    if (byName) account = this.#accounts.get(last.toLowerCase());
    else if (url.pathname === '/session/minecraft/hasJoined') account = this.#joined(url.searchParams);
    else account = [...this.#accounts.values()].find(({ uuid }) => uuid.replaceAll('-', '') === last);
    if (!account) return response.writeHead(byName ? 404 : 204).end();
    const properties = byName ? undefined : [{ name: 'textures', ...account.skin }];
    response.end(JSON.stringify({ id: account.uuid.replaceAll('-', ''), name: account.name, properties }));
  }

  #joined(query) {
    const account = this.#joins.get(query.get('serverId'));
    return account?.name.toLowerCase() === query.get('username').toLowerCase() ? account : undefined;
  }
}
