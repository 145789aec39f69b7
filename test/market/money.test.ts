import { describe, expect, it } from 'vitest';
import { afterTrade, averageCost, openAccount, profit, showMoney } from '../../core/exchange/market/money.ts';
import { CENT, parsePrice, priceText, showPrice, SIXTEENTH } from '../../core/exchange/market/price.ts';

const price = (text: string) => parsePrice(text)!;

describe('prices', () => {
  it.each([
    ['20.10', '20.1'],
    ['$20.10', '20.1'],
    ['20 2/16', '20.125'],
    ['1/64', '0.015625'],
    ['.07', '0.07'],
  ])('reads %s exactly', (text, value) => expect(priceText(price(text))).toBe(value));

  it.each(['', '0', '-1', '20 1/3', '1/0', '20.0000001', '1e3', 'twenty'])('refuses "%s"', (text) => {
    expect(parsePrice(text)).toBeNull();
  });

  it('shows a price as its stock trades', () => {
    expect(showPrice(price('20.1'), CENT)).toBe('20.10');
    expect(showPrice(price('20.125'), SIXTEENTH)).toBe('20 1/8');
    expect(showPrice(price('0.0625'), SIXTEENTH)).toBe('1/16');
    expect(showPrice(price('20.1'), SIXTEENTH)).toBe('20.10');
  });
});

describe('the account', () => {
  it('keeps average cost through adding, cutting and reversing a position', () => {
    let account = afterTrade(openAccount(100, price('20.10')), 300, price('20.14'));
    expect(averageCost(account)?.toFixed()).toBe('20.13');
    account = afterTrade(account, -100, price('20.20'));
    expect(averageCost(account)?.toFixed()).toBe('20.13');
    account = afterTrade(account, -500, price('20.00'));
    expect([account.position, averageCost(account)?.toFixed()]).toEqual([-200, '20']);
    // 100 × 0.07 gained, 300 × 0.13 lost, and 200 short marked 0.05 against him.
    expect(showMoney(profit(account, price('20.05'), 1))).toBe('−$42.00');
    expect(showMoney(profit(account, price('20.05'), 100))).toBe('−$4,200.00');
  });
});
