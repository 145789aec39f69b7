// The big moments of a day.
import { CENT } from '../../exchange/market/price.ts';
import { opposite, signOf } from '../../exchange/market/side.ts';
import { MINUTE, SECOND } from '../../exchange/market/time.ts';
import { NO_XPRESS_BEFORE_CLOSE_MS } from '../../exchange/mechanisms/xpress/mechanism.ts';
import { bookOrder, gather, onCloseOrder, silentBroker } from './everyday.ts';
import type { Episode, Scene } from './scene.ts';

const GOOD_NEWS = ['wins a large contract', 'raises its forecast', 'is upgraded by an analyst'];
const BAD_NEWS = ['loses a large customer', 'cuts its forecast', 'is downgraded by an analyst'];

export function news(scene: Scene): void {
  const isGood = scene.rng.chance(0.5);
  scene.send({ do: 'news', headline: `${scene.stock.symbol} ${scene.rng.pick(isGood ? GOOD_NEWS : BAD_NEWS)}.` });
  scene.value += (isGood ? 1 : -1) * Math.max(scene.value * 0.003, 2 * scene.stock.increment);
}

/** An institution shows size, and another takes it once it has stood long enough. */
export function* xpressOrder(scene: Scene): Episode {
  const rules = scene.stage.rulebook.xpress;
  if (rules === null || scene.timeLeft < NO_XPRESS_BEFORE_CLOSE_MS + rules.minMs + 15 * SECOND) return;
  const side = opposite(scene.keenSide());
  const price = scene.uncrossed(side, scene.stepped(side, scene.inside(side), 1));
  const pair = scene.rng.chance(0.3);
  scene.order({ side, qty: rules.minShares * (pair ? 2 : 1) + scene.lots(40, 90), price }, [60, 70]);
  yield rules.minMs + scene.seconds(8, 12);
  if (scene.rng.chance(0.5)) silentBroker(scene);
  const take = (): string =>
    scene.order({ side: opposite(side), qty: rules.minShares + scene.lots(0, 20), price, type: 'xpress' });
  take();
  if (!pair) return;
  scene.order({ side: opposite(side), qty: scene.lots(5, 10), price }, [60, 120]);
  take();
}

export function* blockCross(scene: Scene): Episode {
  if (scene.timeLeft < MINUTE) return;
  const side = scene.anySide();
  const steps = Math.max(2, Math.round((scene.rng.between(8, 14) * CENT) / scene.stock.increment));
  const price = scene.marketable(side, steps);
  const [id, contra] = [scene.stage.nextId(), scene.stage.nextId()];
  scene.send({ do: 'block', id, contra, side, qty: scene.lots(30, 60) * 10, price, owner: scene.broker() });
  scene.value += (signOf(side) * steps * scene.stock.increment) / 2;
  yield scene.seconds(2, 4);
  scene.order(
    { side: opposite(side), qty: scene.lots(3, 8), price: scene.stepped(opposite(side), price, 1) },
    [60, 120],
  );
  yield scene.seconds(6, 9);
  for (let count = 0; count < 5; count++) bookOrder(scene, opposite(side));
}

/** Market orders pour in on one side. The other side answers a few seconds later. */
export function* influx(scene: Scene): Episode {
  if (scene.timeLeft < MINUTE) return;
  const side = scene.anySide();
  const price = scene.marketable(side, 4);
  for (let count = 0; count < 3; count++) scene.order({ side, qty: scene.lots(50, 70) });
  scene.value = price;
  yield scene.seconds(3, 5);
  for (let count = 0; count < 2; count++) {
    scene.order(
      { side: opposite(side), qty: scene.lots(50, 80), price, from: 'crowd', broker: scene.broker() },
      [30, 50],
    );
  }
}

export function* newsHalt(scene: Scene): Episode {
  const pause = Math.min(2 * MINUTE, Math.round(scene.timeLeft / 5));
  scene.send({
    do: 'news',
    headline: `${scene.stock.symbol} says that it will restate its earnings. Trading is halted.`,
  });
  scene.send({ do: 'halt', until: scene.stage.now() + pause });
  scene.send({ do: 'news', headline: `${scene.stock.symbol} may reopen in ${Math.round(pause / SECOND)} seconds.` });
  scene.value *= 1 - scene.rng.between(20, 40) / 1000;
  // Those who can, get out of the way; sellers arrive at once, and buyers lower down.
  for (const order of Array.from(scene.stock.orders.values())) {
    const mayLeave =
      order.side === 'buy' && order.place === 'resting' && order.from !== 'specialist' && order.parent === null;
    if (mayLeave && scene.rng.chance(0.8)) scene.cancel(order.id);
  }
  gather(scene, 'sell', 4);
  yield Math.round(pause / 2);
  for (let count = 0; count < 4; count++) bookOrder(scene, 'buy');
}

/** Funds send large on-close orders, mostly one way. */
export function* heavyClose(scene: Scene): Episode {
  const side = scene.anySide();
  scene.send({ do: 'news', headline: `An index change: funds must ${side} ${scene.stock.symbol} at the close.` });
  const gap = Math.floor(scene.timeLeft / 10);
  for (let count = 0; count < 8; count++) {
    onCloseOrder(scene, side, 5);
    const other = opposite(side);
    scene.order({ side: other, qty: scene.lots(15, 45), price: scene.passive(other, count), tif: 'close' });
    yield gap;
  }
}
