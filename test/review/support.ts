import { join } from 'node:path';
import { playScenario } from '../../core/training/scenarios/play.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';
import { saveScenarioDay } from '../../db/scenario-file.ts';
import { tempDir } from '../support/temp.ts';

export function saveScenario(path: string, yaml: string) {
  const scenario = readScenario(yaml, 'day.yaml');
  saveScenarioDay(path, scenario, playScenario(scenario), false);
  return path;
}

/** A scenario saved as a day that lasts until the running test ends. */
export function scenarioDay(yaml: string) {
  return saveScenario(join(tempDir(), 'day.postday'), yaml);
}

/**
 * A hundred seconds whose figures can be worked out by hand: a right split with a forced contra, a wrong one that
 * empties the offer, an order routed by the default, and an improved price.
 */
export const WORKED = `
title: A worked day
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 2000, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 400, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 300, price: 20.12, from: crowd, broker: Kay }
  - { do: order, id: s3, side: sell, qty: 1000, price: 20.14 }
  - { do: quote }
  - { do: cancel, order: s2, at: "10:00:10" }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 700, price: 20.12 }
  - { do: assign, order: a1, shares: { s1: 400, specialist: 300 }, at: "10:00:14" }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.14, at: "10:00:15" }
  - { do: execute, order: a2, price: 20.14, at: "10:00:20" }
  - { do: quote, at: "10:00:30" }
  - { do: order, id: a3, type: auto-ex, side: sell, qty: 500, price: 20.08, at: "10:00:40" }
  - { do: execute, order: a3 }
  - { do: quote }
  - { do: order, id: a4, type: auto-ex, side: sell, qty: 200, price: 20.08, at: "10:00:50" }
  - { do: assign, order: a4, shares: { specialist: 200 }, at: "10:00:58" }
  - { do: quote, at: "10:01:00" }
  - { do: order, id: m1, side: buy, qty: 100, at: "10:01:10" }
  - { do: deal, order: m1, qty: 100, price: 20.11 }
  - { do: confirm, order: m1 }
  - { do: wait, at: "10:01:40" }
`;
