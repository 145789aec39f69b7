// CHX: setting SuperMAX, and laying off the position that automatic fills build up.
import { showShares } from '../../exchange/market/money.ts';
import { roundLots } from '../../exchange/market/order.ts';
import { opposite } from '../../exchange/market/side.ts';
import { advice, isUnderway, job, type Desk, type Job, type Look } from './task.ts';

const LAY_OFF_PAST = 3000;

export const supermaxDesk: Desk = { jobs: (look) => (isUnderway(look) ? [...setting(look), ...layingOff(look)] : []) };

function setting(look: Look): Job[] {
  const { supermax, symbol, phaseSince, increment } = look.stock;
  if (supermax !== null) return [];
  const why = 'A little improvement on small orders draws order flow, and costs less than the spread earns.';
  return [
    job(look, 'supermax', {
      kind: 'supermax',
      duty: 'quoting',
      since: phaseSince,
      text: () => `Set SuperMAX for ${symbol}`,
      advise: () => advice(look, { do: 'supermax', enabled: true, improve: [{ upTo: 499, by: increment }] }, why),
    }),
  ];
}

function layingOff(look: Look): Job[] {
  const { stock, post } = look;
  const { position } = stock.account;
  const side = position > 0 ? 'sell' : 'buy';
  if (Math.abs(position) < LAY_OFF_PAST || (stock.away[opposite(side)]?.size ?? 0) < stock.lot) return [];
  const qty = roundLots(Math.abs(position), stock.lot);
  return [
    job(look, `lay off ${Math.trunc(position / LAY_OFF_PAST)}`, {
      kind: 'lay-off',
      duty: 'executing',
      since: post.clock,
      text: () => `You are ${position > 0 ? 'long' : 'short'} ${showShares(Math.abs(position))}: lay it off`,
      advise: () =>
        advice(look, { do: 'commit', side, qty }, 'Send a commitment to the best ITS quote before the position grows.'),
    }),
  ];
}
