// Assigning automatic executions, and confirming the model's own deals.
import { showShares } from '../../exchange/market/money.ts';
import { explainSplit } from '../../exchange/mechanisms/split/explain.ts';
import { deadlineOf } from '../../exchange/mechanisms/surveillance/duties.ts';
import { advice, priceWords, task, type TaskSource } from './task.ts';

export const assigningTasks: TaskSource = {
  tasks: (context) =>
    context.stock.unassigned.map((execution) => {
      const { order, at, qty, side, price } = execution;
      const duty = context.stock.duties.find((each) => each.rule === '1001' && each.order === order);
      return task(context, `assign ${order}`, {
        kind: 'assign',
        duty: 'assigning',
        order,
        since: at,
        dueAt: duty ? deadlineOf(context.stock, duty) : null,
        text: () => `Assign ${showShares(qty)} ${side === 'sell' ? 'sold' : 'bought'} at ${priceWords(context, price)}`,
        advise: () => advice(context, { do: 'assign', order }, explainSplit(execution).join(' ')),
      });
    }),
};

export const confirmingTasks: TaskSource = {
  tasks: (context) =>
    context.stock.duties
      .filter(({ rule }) => rule === '91' && context.stock.phase !== 'closed')
      .map((duty) =>
        task(context, `confirm ${duty.order} ${duty.at}`, {
          kind: 'confirm',
          duty: 'confirming',
          order: duty.order,
          since: duty.at,
          dueAt: deadlineOf(context.stock, duty),
          text: () => `Confirm your deal with order ${duty.order}`,
          advise: () =>
            advice(
              context,
              { do: 'confirm', order: duty.order },
              'You were both agent and principal, so the firm must accept the trade.',
            ),
        }),
      ),
};
