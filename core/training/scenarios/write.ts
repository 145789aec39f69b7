import { Document, isMap, isSeq, visit, type Node } from 'yaml';
import type { Command } from '../../exchange/engine/commands.ts';
import type { Setup } from '../../exchange/engine/setup.ts';
import { priceText, type Price } from '../../exchange/market/price.ts';
import { timeText, type Time } from '../../exchange/market/time.ts';
import type { FileExtras, StepExtras } from './extras.ts';

const PRICE_FIELDS = new Set(['price', 'stop', 'bid', 'offer', 'by', 'last', 'increment']);

function clockText(time: Time): string {
  return timeText(time).replace(/\.000$/, '');
}

function written(fields: object): Record<string, unknown> {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]: [string, unknown]) => {
      if (PRICE_FIELDS.has(key)) return [key, priceText(value as Price)];
      if (key === 'at' || key === 'until') return [key, clockText(value as Time)];
      return [key, Array.isArray(value) ? value.map(written) : value];
    }),
  );
}

export interface WriteOptions {
  title?: string;
  /** Written as they are, so any price in them must already be text. */
  extras?: FileExtras;
  stepExtras?: (index: number) => StepExtras | undefined;
}

/** Scenario text that reads back as this setup and these commands. */
export function writeScenario(setup: Setup, commands: readonly Command[], options: WriteOptions = {}): string {
  const steps = commands.map(({ do: verb, stock, at, ...fields }, index) => ({
    ...written({
      do: verb,
      ...fields,
      stock: setup.stocks.length > 1 ? stock : undefined,
      at: at === (commands[index - 1]?.at ?? setup.startsAt) ? undefined : at,
    }),
    ...options.stepExtras?.(index),
  }));
  const file = {
    title: options.title,
    ...options.extras,
    rulebook: setup.rulebook,
    start: clockText(setup.startsAt),
    opens: clockText(setup.opensAt),
    close: clockText(setup.closesAt),
    marketDuties: setup.marketDuties,
    stocks: new Map(setup.stocks.map(({ symbol, ...stock }) => [symbol, written(stock)])),
    steps,
  };
  const document = new Document(file, { aliasDuplicateObjects: false });
  const [stocks, list] = [document.get('stocks'), document.get('steps')];
  const rows = [...(isMap(stocks) ? stocks.items.map((pair) => pair.value) : []), ...(isSeq(list) ? list.items : [])];
  for (const row of rows as Node[]) if (isMap(row)) row.flow = true;
  // Bare, this id would be YAML's merge key.
  visit(document, {
    Scalar(_, scalar) {
      if (scalar.value === '<<') scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0 });
}
