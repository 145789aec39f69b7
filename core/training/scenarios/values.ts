import { Decimal } from 'decimal.js';
import { z } from 'zod';
import { parsePrice, type Price } from '../../exchange/market/price.ts';
import { parseTime, type Time } from '../../exchange/market/time.ts';

/** JSON writers may put a number this way. */
const EXPONENT = /^\d+(?:\.\d+)?e[+-]?\d{1,2}$/i;

/** Far longer than any price or time, even one printed from a float. Parsing a very long one takes seconds. */
const LONGEST = 100;

function readBy<T>(parse: (text: string) => T | null, requirement: string): z.ZodType<T, string> {
  return z.string().transform((text, context) => {
    const value = text.trim().length > LONGEST ? null : parse(text.trim());
    if (value !== null) return value;
    context.issues.push({ code: 'custom', message: requirement, input: text });
    return z.NEVER;
  });
}

export const writtenPrice: z.ZodType<Price, string> = readBy(
  (text) => parsePrice(EXPONENT.test(text) ? new Decimal(text).toFixed() : text),
  'a price above zero, such as 20.10 or "20 1/16", with at most six decimals',
);
export const writtenTime: z.ZodType<Time, string> = readBy(parseTime, 'a time of day as HH:MM:SS or HH:MM:SS.fff');
