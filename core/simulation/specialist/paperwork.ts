// Assigning automatic executions, and confirming his own deals.
import { showShares } from '../../exchange/market/money.ts';
import { explainSplit } from '../../exchange/mechanisms/split/explain.ts';
import { deadlineOf } from '../../exchange/mechanisms/surveillance/duties.ts';
import { advice, job, priceWords, type Desk } from './task.ts';

export const assigningDesk: Desk = {
  jobs: (look) =>
    look.stock.unassigned.map((execution) => {
      const { order, at, qty, side, price } = execution;
      const duty = look.stock.duties.find((each) => each.rule === '1001' && each.order === order);
      return job(look, `assign ${order}`, {
        kind: 'assign',
        duty: 'assigning',
        order,
        since: at,
        dueAt: duty ? deadlineOf(look.stock, duty) : null,
        text: () => `Assign ${showShares(qty)} ${side === 'sell' ? 'sold' : 'bought'} at ${priceWords(look, price)}`,
        advise: () => advice(look, { do: 'assign', order }, explainSplit(execution).join(' ')),
      });
    }),
};

export const confirmingDesk: Desk = {
  jobs: (look) =>
    look.stock.duties
      .filter(({ rule }) => rule === '91' && look.stock.phase !== 'closed')
      .map((duty) =>
        job(look, `confirm ${duty.order} ${duty.at}`, {
          kind: 'confirm',
          duty: 'confirming',
          order: duty.order,
          since: duty.at,
          dueAt: deadlineOf(look.stock, duty),
          text: () => `Confirm your deal with order ${duty.order}`,
          advise: () =>
            advice(
              look,
              { do: 'confirm', order: duty.order },
              'You were both agent and principal, so the firm must accept the trade.',
            ),
        }),
      ),
};
