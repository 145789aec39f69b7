// The orders that make up most of a day on a stock floor.
import { levelAt, levelsOf, ordersAt } from '../../exchange/market/book.ts';
import { roundLots } from '../../exchange/market/order.ts';
import { opposite, SIDES, signOf, type Side } from '../../exchange/market/side.ts';
import { MINUTE } from '../../exchange/market/time.ts';
import type { Episode, Scene } from './scene.ts';

const DEEP_ENOUGH = 7;

/** A small order that wants to trade now: auto-ex where the floor has it. */
function smallOrder(scene: Scene, side: Side, qty: number, owner?: string): void {
  const type = scene.stage.rulebook.directPlus ? 'auto-ex' : undefined;
  scene.order({ side, qty, price: scene.marketable(side), type, owner }, [60, 120]);
}

export function autoExOrder(scene: Scene): void {
  const tail = scene.rng.chance(0.06) ? scene.rng.between(1, 99) : 0;
  smallOrder(scene, scene.keenSide(), scene.lots(2, 10) + tail);
}

export function bookOrder(scene: Scene, side: Side = scene.anySide()): void {
  const { rng } = scene;
  const price = scene.passive(side, rng.pick([0, 0, 1, 1, 2, 2, 3, 4, 5, 6, 8]));
  const qty = scene.lots(1, rng.chance(0.2) ? 20 : 7);
  if (rng.chance(0.04)) scene.order({ side, qty, price, tif: 'gtc' }, [600, 1800]);
  else scene.order({ side, qty, price }, [60, 300]);
}

/** Patient orders fill in behind a thin side. They are away from the quote, so they ask nothing of the specialist. */
export function depthOrders(scene: Scene): void {
  for (const side of SIDES) {
    for (let levels = levelsOf(scene.stock.book, side).length; levels < DEEP_ENOUGH; levels += 2) {
      const price = scene.stepped(side, scene.inside(side), -scene.rng.between(2, DEEP_ENOUGH + 2));
      scene.order({ side, qty: scene.lots(1, 8), price }, [120, 420]);
    }
  }
}

export function auctionOrder(scene: Scene): void {
  const { rng } = scene;
  const side = scene.keenSide();
  const qty = scene.lots(1, rng.chance(0.25) ? 20 : 8);
  if (rng.chance(0.55)) scene.order({ side, qty });
  else scene.order({ side, qty, price: scene.marketable(side, rng.between(0, 1)) }, [60, 180]);
}

/** When the price has strayed from the value, someone trades it back. */
export function bargainHunter(scene: Scene): void {
  for (const side of SIDES) {
    const steps = (signOf(side) * (scene.value - scene.inside(opposite(side)))) / scene.stock.increment;
    if (steps < 2) continue;
    scene.order(
      { side, qty: scene.lots(8, 25), price: scene.stepped(side, scene.inside(opposite(side)), Math.floor(steps) - 1) },
      [60, 180],
    );
  }
}

export function brokerBids(scene: Scene, side: Side = scene.anySide()): void {
  const price = scene.rng.chance(0.7) ? scene.inside(side) : scene.passive(side, 0);
  scene.order({ side, qty: scene.lots(2, 15), price, from: 'crowd', broker: scene.broker() }, [30, 120]);
}

export function silentBroker(scene: Scene): void {
  const side = scene.anySide();
  const price = scene.stepped(side, scene.inside(side), scene.rng.between(1, 2));
  scene.order({ side, qty: scene.lots(3, 20), price, from: 'crowd', broker: scene.broker(), quoted: false }, [30, 90]);
}

/** Several brokers join one price, and small orders then come for it: parity among three or more. */
export function* crowdGathers(scene: Scene): Episode {
  const side = opposite(scene.keenSide());
  const price = scene.inside(side);
  for (let count = scene.rng.between(2, 3); count > 0; count--) {
    scene.order({ side, qty: scene.lots(2, 12), price, from: 'crowd', broker: scene.broker() }, [35, 70]);
  }
  scene.order({ side, qty: scene.lots(1, 6), price }, [60, 120]);
  for (let count = 2; count > 0; count--) {
    yield scene.seconds(6, 12);
    smallOrder(scene, opposite(side), scene.lots(5, 10));
  }
}

/** A broker leaves just as an order comes for his shares: the quote is hit while stale. */
export function* brokerWalksAway(scene: Scene): Episode {
  const side = scene.anySide();
  const price = scene.uncrossed(side, scene.stepped(side, scene.inside(side), 1));
  const id = scene.order({ side, qty: scene.lots(5, 12), price, from: 'crowd', broker: scene.broker() });
  if (scene.rng.chance(0.6)) scene.order({ side, qty: scene.lots(1, 4), price }, [60, 120]);
  yield scene.seconds(7, 12);
  scene.cancel(id);
  // Others follow him, newest first, until what is left cannot fill the order that is coming.
  const level = levelAt(scene.stock.book, side, price);
  for (const other of level ? ordersAt(level).toReversed() : []) {
    if (level!.shares > 500 && other.open <= 2000 && other.from !== 'specialist' && other.parent === null)
      scene.cancel(other.id);
  }
  smallOrder(scene, opposite(side), scene.lots(7, 10));
}

/** Two brokers trade with each other, and tell the specialist a little later. */
export function* crowdTrade(scene: Scene): Episode {
  const quoted = scene.rng.chance(0.5) ? [...scene.stock.orders.values()] : [];
  const standing = quoted.find(
    ({ from, place, side, limit, open }) =>
      from === 'crowd' && place === 'resting' && open >= 100 && limit === scene.inside(side),
  );
  const side = standing?.side ?? scene.anySide();
  const price = standing?.limit ?? scene.uncrossed(side, scene.stepped(side, scene.inside(side), 1));
  // Brokers do not trade ahead of the book's orders at the same price.
  if (!standing && price === scene.inside(side)) return;
  const qty = standing ? roundLots(standing.open, scene.stock.lot) : scene.lots(5, 30);
  const silent = (on: Side): string =>
    scene.order({ side: on, qty, price, from: 'crowd', broker: scene.broker(), quoted: false }, [10, 12]);
  const [one, other] = [standing?.id ?? silent(side), silent(opposite(side))];
  const id = scene.stage.nextId();
  scene.send({ do: 'agree', id, buy: side === 'buy' ? one : other, sell: side === 'buy' ? other : one, qty, price });
  yield scene.seconds(1, 4);
  scene.send({ do: 'report', trade: id });
}

export function changeOfMind(scene: Scene): void {
  const resting = [...scene.stock.orders.values()].filter(
    ({ place, from, open, parent }) => place === 'resting' && from === 'book' && open >= 200 && parent === null,
  );
  if (resting.length === 0) return;
  const { id, side } = scene.rng.pick(resting);
  if (scene.rng.chance(0.5)) scene.send({ do: 'cancel', order: id, qty: 100 });
  else scene.send({ do: 'change', order: id, price: scene.passive(side, scene.rng.between(0, 2)) });
}

/** Odd lots, short sales and the other orders with a condition on them. */
export function unusualOrder(scene: Scene): void {
  const side = scene.keenSide();
  const qty = scene.lots(2, 10);
  const price = scene.marketable(side);
  const tickets = [
    { side, qty: scene.rng.between(1, 99) },
    { side, qty, price, tif: 'ioc' },
    { side, qty, price, tif: 'fok' },
    { side: 'sell', qty, price: scene.inside('sell'), short: true },
    { side: 'sell', qty, short: true },
    { side, qty, tickSensitive: true },
  ] as const;
  scene.order(scene.rng.pick(tickets), [45, 90]);
}

/** A firm breaks Rule 1005. */
export function* eagerFirm(scene: Scene): Episode {
  const [side, owner] = [scene.keenSide(), scene.firm()];
  if (scene.rng.chance(0.5)) {
    scene.order({ side, qty: 1000, price: scene.marketable(side), type: 'auto-ex', owner, partOf: 3000 }, [60, 120]);
    return;
  }
  smallOrder(scene, side, scene.lots(2, 6), owner);
  yield scene.seconds(8, 20);
  smallOrder(scene, side, scene.lots(2, 6), owner);
}

export function stopOrder(scene: Scene): void {
  const side = scene.keenSide();
  const stop = scene.stepped(side, scene.stock.last, scene.rng.between(1, 3));
  const price = scene.rng.chance(0.3) ? scene.stepped(side, stop, 2) : undefined;
  scene.order({ side, qty: scene.lots(2, 10), stop, price }, [300, 600]);
}

export function percentageOrder(scene: Scene): void {
  const side = scene.anySide();
  scene.order({ side, qty: scene.lots(15, 25), type: 'percentage', price: scene.marketable(side, 2) }, [120, 240]);
}

/** Other markets usually quote a little outside this one. */
export function awayQuote(scene: Scene): void {
  const wide = (side: Side): ReturnType<Scene['stepped']> =>
    scene.stepped(side, scene.inside(side), -scene.rng.between(2, 5));
  const size = (): number => (scene.rng.chance(0.7) ? 100 : scene.lots(2, 5));
  scene.send({ do: 'away', bid: wide('buy'), bidSize: size(), offer: wide('sell'), offerSize: size() });
}

/** For a while another market has the best price, and an order comes for it. */
export function* betterAway(scene: Scene): Episode {
  const side = scene.anySide();
  const price = scene.uncrossed(side, scene.stepped(side, scene.inside(side), 1));
  const size = scene.lots(3, 10);
  scene.send(
    side === 'buy' ? { do: 'away', bid: price, bidSize: size } : { do: 'away', offer: price, offerSize: size },
  );
  yield scene.seconds(2, 5);
  smallOrder(scene, opposite(side), scene.lots(2, 8));
  yield scene.seconds(10, 15);
  awayQuote(scene);
}

export function onCloseOrder(scene: Scene, side: Side = scene.anySide(), scale: number = 1): void {
  if (scene.timeLeft > 20 * MINUTE) return;
  const price = scene.rng.chance(0.35) ? scene.marketable(side, scene.rng.between(0, 6)) : undefined;
  scene.order({ side, qty: scene.lots(2, 15) * scale, price, tif: 'close' });
}

/** The value has moved since yesterday's close, so the opening price has to be found. */
export function overnight(scene: Scene): void {
  const side = scene.anySide();
  scene.value += signOf(side) * scene.rng.between(1, 3) * scene.stock.increment;
  gather(scene, side, 1);
}

/** The orders that gather before an opening or a reopening. `pressure` is the side that has more at the market. */
export function gather(scene: Scene, pressure: Side, scale: number): void {
  for (const side of SIDES) {
    for (const steps of [0, 1, 1, 2, 3, 4, 5, 7]) {
      const qty = scene.lots(2, 9) * (side === pressure ? 1 : scale);
      scene.order({ side, qty, price: scene.passive(side, steps) }, [90, 400]);
    }
    for (let count = side === pressure ? 3 : 2; count > 0; count--) {
      scene.order({ side, qty: scene.lots(3, 12) * (side === pressure ? scale : 1) });
    }
  }
}
