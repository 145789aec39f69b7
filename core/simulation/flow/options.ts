// The ISE's order flow, in contracts.
import { opposite, type Side } from '../../exchange/market/side.ts';
import { SECOND } from '../../exchange/market/time.ts';
import type { Episode, Scene } from './scene.ts';

export function memberQuotes(scene: Scene, side: Side = scene.anySide()): void {
  const price = scene.passive(side, scene.rng.pick([0, 0, 0, 1, 2]));
  scene.order({ side, qty: scene.lots(2, 12) * 5, price, from: 'crowd', broker: scene.broker('Member') }, [40, 120]);
}

export function customerOrder(scene: Scene): void {
  const side = scene.anySide();
  scene.order({ side, qty: scene.lots(1, 15), price: scene.passive(side, scene.rng.between(0, 2)) }, [60, 200]);
}

export function incomingOrder(scene: Scene): void {
  const side = scene.keenSide();
  const qty = scene.rng.chance(0.3) ? scene.lots(1, 5) : scene.lots(10, 90);
  scene.order({ side, qty, price: scene.marketable(side, 0) }, [20, 60]);
}

export function openSeries(scene: Scene): void {
  for (const side of ['buy', 'sell', 'buy', 'sell', 'buy', 'sell'] as const) memberQuotes(scene, side);
  customerOrder(scene);
}

function* responses(scene: Scene, to: string, side: Side, price: ReturnType<Scene['inside']>): Episode {
  for (let count = scene.rng.between(1, 3); count > 0; count--) {
    yield scene.seconds(3, 8);
    const better = scene.stepped(side, price, scene.rng.chance(0.25) ? 1 : 0);
    scene.send({
      do: 'respond',
      id: scene.stage.nextId(),
      to,
      qty: scene.lots(2, 10) * 10,
      price: better,
      broker: scene.broker('Member'),
    });
  }
}

export function* facilitation(scene: Scene): Episode {
  if (scene.timeLeft < 90 * SECOND) return;
  const side = scene.anySide();
  const other = opposite(side);
  const isDodge = scene.rng.chance(0.15);
  const price = scene.stepped(other, scene.inside(other), isDodge ? -1 : 0);
  const terms = { do: 'facilitate', side, qty: scene.lots(5, 30) * 10, price, owner: scene.firm() } as const;
  const facilitate = (): string => {
    const id = scene.stage.nextId();
    scene.send({ ...terms, id, contra: scene.stage.nextId() });
    return id;
  };
  const id = facilitate();
  if (!isDodge) return yield* responses(scene, id, other, price);

  // The firm would rather keep the trade than let its customer have the better price.
  yield scene.seconds(8, 15);
  scene.cancel(id);
  for (let tries = 0; tries < 40 && scene.timeLeft > 40 * SECOND; tries++) {
    yield 5 * SECOND;
    const best = scene.stock.quote[other]?.price;
    if (best === undefined || (side === 'sell' ? best <= price : best >= price))
      return yield* responses(scene, facilitate(), other, price);
  }
}

export function* blockOrder(scene: Scene): Episode {
  if (scene.timeLeft < 40 * SECOND) return;
  const side = scene.anySide();
  const [id, price] = [scene.stage.nextId(), scene.marketable(side)];
  scene.send({ do: 'solicit', id, side, qty: scene.lots(5, 30) * 10, price, owner: scene.firm() });
  yield* responses(scene, id, opposite(side), price);
}
