import assert from 'node:assert/strict';
import { Command, inject, Logger, Plugin, Plugins, PluginScope, Service } from '@froglight/api';
import { logText, useTestServers } from '../support/test-servers.js';

describe('injection', () => {
  const start = useTestServers();
  const version = '1.0.0';

  abstract class Money {}

  @Service({ provides: Money })
  class Bank extends Money {
    constructor(readonly log: Logger) {
      super();
    }
    @Command('balance') balance(sender) {
      sender.sendMessage('rich');
    }
  }

  @Plugin({ id: 'economy', version, services: [Bank] })
  class Economy {}

  it("shares a service with dependents under its abstract token, and registers the service's methods", async () => {
    const got = [];
    @Plugin({ id: 'shop', version, depends: { economy: '*' } })
    class Shop {
      constructor(money: Money, bank: Bank) {
        got.push(money, bank, inject(Money));
      }
    }
    const server = await start({ plugins: [Shop, Economy] });
    assert(got[0] instanceof Bank && new Set(got).size === 1);
    got[0].log.info('whose?');
    assert.match(logText(server), /\[economy\] whose\?/);
    assert.deepEqual(await server.run('balance'), ['rich']);
  });

  it('gives undefined for an absent soft dependency, and the service once it is there', async () => {
    const got = [];
    @Plugin({ id: 'shop', version, softDepends: { economy: '*' } })
    class Shop {
      constructor(money?: Money) {
        got.push([money instanceof Bank, inject(Money, { optional: true }) instanceof Bank]);
      }
    }
    const server = await start({ plugins: [Shop, Economy] });
    await server.run('plugin disable economy');
    await server.run('plugin enable economy');
    assert.equal(got.join(' '), 'true,true false,false true,true');
  });

  it('makes a per-plugin service for each user, whose registrations end with that user', async () => {
    const markers = new Set();
    @Service({ perPlugin: true })
    class Markers {
      scope = inject(PluginScope);
      add() {
        markers.add(this.scope.id);
        this.scope.own(() => markers.delete(this.scope.id));
      }
    }
    const user = (id) =>
      Plugin({ id, version, depends: { map: '*' } })(
        class {
          added = inject(Markers).add();
        },
      );
    const map = Plugin({ id: 'map', version, services: [Markers] })(class {});
    const server = await start({ plugins: [map, user('a'), user('b')] });
    await server.run('plugin disable a');
    assert.deepEqual([...markers], ['b']);
  });

  it('explains what it cannot inject', async () => {
    interface Shape {}
    @Plugin({ id: 'erased', version })
    class Erased {
      constructor(readonly shape: Shape) {}
    }
    @Plugin({ id: 'undeclared', version })
    class Undeclared {
      money = inject(Money);
    }
    @Service()
    class Egg {
      hen = inject(Circular);
    }
    @Plugin({ id: 'circular', version })
    class Circular {
      egg = inject(Egg);
    }
    const untyped = Plugin({ id: 'untyped', version })(
      class {
        constructor(readonly log) {}
      },
    );
    const server = await start({ plugins: [Economy, Erased, Undeclared, Circular, untyped] });
    const errorOf = (id) => server.get(Plugins).get(id).lastError.message;
    assert.match(errorOf('erased'), /Parameter 1 of Erased's constructor.*"import type"/);
    assert.match(errorOf('undeclared'), /Money, which nothing provides.*depends/);
    assert.match(errorOf('circular'), /Circular -> Egg -> Circular/);
    assert.match(errorOf('untyped'), /inject\(Token\)/);
    assert.throws(() => inject(Logger), /only in a field initialiser or constructor/);
  });
});
