// Reads recorded market data, and says what day it makes. Nothing is written here.
import { Decimal } from 'decimal.js';
import { BadInput } from '../../core/bad-input.ts';
import { dollarsOf, priceText, type Price } from '../../core/exchange/market/price.ts';
import type { ImportChoices, ImportResult } from '../../core/protocol/import.ts';
import { incrementOf } from './increment.ts';
import { readFiles, shapesOf } from './read/files.ts';
import { columnsOf, layoutOf, type Layout } from './read/layout.ts';
import type { InputFile } from './read/lines.ts';
import { Reading, type ProgressOptions } from './read/reading.ts';
import type { Recording, Trades } from './records.ts';

/** For files that name no stock. */
const STAND_IN_SYMBOL = 'XYZ';
const VWAP_PLACES = 6;

export interface RecordedDay {
  layouts: Layout[];
  reading: Reading;
  recording: Recording;
  symbol: string;
  date: string | null;
  increment: Price;
}

export async function dayFrom(layouts: Layout[], choices: ImportChoices, reading: Reading): Promise<RecordedDay> {
  const recording = await readFiles(layouts, choices, reading);
  const date = reading.date.value;
  const symbol = reading.symbol.value ?? STAND_IN_SYMBOL;
  return { layouts, reading, recording, symbol, date, increment: incrementOf(recording, date) };
}

export async function readDay(
  files: InputFile[],
  choices: ImportChoices,
  watch: ProgressOptions = {},
): Promise<RecordedDay> {
  if ((choices.columns?.length ?? 0) > files.length)
    throw new BadInput('Columns are named for more files than are given.');
  const shapes = await shapesOf(files);
  const layouts = shapes.map((shape, index) => layoutOf(shape, columnsOf(shape, choices.columns?.[index]), choices));
  return dayFrom(layouts, choices, new Reading(layouts, choices, watch));
}

export function summaryOf(trades: Trades): ImportResult['recorded'] {
  const [prices, sizes] = [trades.column('price'), trades.column('size')];
  const sharesAt = new Map<number, number>();
  for (const [row, price] of prices.entries()) sharesAt.set(price, (sharesAt.get(price) ?? 0) + sizes[row]!);
  let [volume, dollars] = [new Decimal(0), new Decimal(0)];
  for (const [price, shares] of sharesAt) {
    volume = volume.plus(shares);
    dollars = dollars.plus(dollarsOf(price as Price).times(shares));
  }
  const close = prices.at(-1);
  return {
    trades: trades.length,
    volume: volume.round().toNumber(),
    vwap: close === undefined ? null : dollars.div(volume).toDecimalPlaces(VWAP_PLACES).toFixed(),
    close: close === undefined ? null : priceText(close as Price),
  };
}
